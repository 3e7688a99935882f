import { Ctx, ObjectType, Query, Resolver } from 'type-graphql';
import { Application } from '../applications/application.types.js';
import type { ApplicationRecord } from '../decision/records.js';
import type { Context } from '../graphql/context.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { CAPABILITIES } from './capabilities.js';

@ObjectType('Viewer', { description: 'The caller, and what they may do in Doorward.' })
@Requires('parent')
class ViewerView {
  @NonNull(() => String, "The username, or the API key's name.")
  name!: string;

  @Nullable(() => String, "The user's display name.")
  displayName!: string | null;

  @NonNull(() => [String], `What the caller may do everywhere, out of: ${CAPABILITIES.join(', ')}.`)
  capabilities!: string[];

  @NonNull(
    () => [Application],
    'Applications whose pages, API rules, permissions and roles the caller manages as their owner.',
  )
  ownedApplications!: ApplicationRecord[];
}

@Resolver()
export class ViewerResolver {
  @Query(() => ViewerView, { description: 'The caller.' })
  @Requires('any credential')
  viewer(@Ctx() context: Context): ViewerView {
    const { viewer, actor } = context;
    return {
      name: actor.name,
      displayName: context.policy.table('user').get(actor.id ?? '')?.displayName ?? null,
      capabilities: viewer.capabilities,
      ownedApplications: context.visible('application', viewer.ownedApplicationIds),
    };
  }
}
