import { Args, ArgsType, Ctx, ID, ObjectType, Query, Resolver } from 'type-graphql';
import { resourceKey } from '../decision/keys.js';
import { connectionType, PageArgs, type Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { badInputError, forbiddenError, Requires } from '../graphql/requires.js';
import { usersOfApplication } from './application-users.js';
import type { Profile } from './user-events.js';

@ObjectType({ description: 'What an application learns of a user who may enter it.' })
@Requires('parent')
class ApplicationUser implements Profile {
  @NonNull(() => ID, "The user's UUID, as in the `sub` of tokens. It never changes.")
  id!: string;

  @NonNull(() => String, 'The name to sign in with.')
  username!: string;

  @Nullable(() => String, 'The name to show.')
  displayName!: string | null;

  @Nullable(() => String, 'The email address.')
  email!: string | null;

  @Nullable(() => String, 'The phone number.')
  phone!: string | null;
}

const ApplicationUserConnection = connectionType('ApplicationUser', () => ApplicationUser);

@ArgsType()
class ApplicationUsersArgs extends PageArgs {
  @NonNull(() => String, "The application's resourceId.")
  resourceId!: string;
}

@Resolver()
export class ApplicationUserResolver {
  @Query(() => ApplicationUserConnection, {
    description:
      'The users who may enter an application, by id. The application asks with its own code and secret.',
  })
  @Requires('any credential')
  applicationUsers(
    @Args(() => ApplicationUsersArgs) args: ApplicationUsersArgs,
    @Ctx() context: Context,
  ): Promise<Connection<Profile>> {
    const { viewer, policy } = context;
    const application = policy.table('application').find(resourceKey(args.resourceId));
    const isItself =
      viewer.principal.kind === 'application' && viewer.principal.applicationId === application?.id;
    if (!isItself && !viewer.canIn(application?.id ?? '', 'users.read')) {
      throw forbiddenError(
        "Listing users needs that application's code and secret, or the permission doorward:users.read.",
      );
    }
    if (!application) throw badInputError('No application has this resourceId.');
    return usersOfApplication(context, application, args);
  }
}
