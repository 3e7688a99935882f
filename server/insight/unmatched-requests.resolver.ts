import {
  Args,
  ArgsType,
  Ctx,
  Float,
  ID,
  InputType,
  Mutation,
  ObjectType,
  Query,
  Resolver,
} from 'type-graphql';
import { applicationOfInput } from '../applications/named-in.js';
import { forbidden } from '../errors/mistake.js';
import { connectionType, SearchArgs, searchList, type Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { Input, NonNull, Nullable } from '../graphql/decorators.js';
import { DeletePayload, WriteInput } from '../graphql/payload.js';
import { Requires } from '../graphql/requires.js';
import { DateTime } from '../graphql/scalars.js';
import { applicationsToAsk } from './asking.js';
import { UnmatchedRequestEntity } from './unmatched-request.entity.js';
import { MOST_UNMATCHED, UNMATCHED_DAYS, UnmatchedRequests } from './unmatched-requests.js';

@ObjectType({ description: 'Requests that matched no rule, and that one new rule would match.' })
@Requires('parent')
class UnmatchedRequest {
  @NonNull(() => ID, 'Stays the same for one application, method and pattern.')
  id!: string;

  @NonNull(() => String, "The application's code.")
  application!: string;

  @NonNull(() => String, 'The HTTP method.')
  method!: string;

  @NonNull(() => String, 'A recent path, without its query string.')
  path!: string;

  @NonNull(() => String, 'A pattern for a new rule, with `{id}` where the path seems to have one.')
  suggestedPattern!: string;

  @NonNull(() => Float, 'How many were seen, at least.')
  count!: number;

  @NonNull(() => DateTime, 'When the last one was seen, within a few seconds.')
  lastSeenAt!: number;
}

const UnmatchedRequestConnection = connectionType('UnmatchedRequest', () => UnmatchedRequest);

@ArgsType()
class UnmatchedRequestsArgs extends SearchArgs {
  @Nullable(() => String, 'Only to the application with this code.')
  application?: string | null;
}

@InputType({ description: 'Unmatched requests to forget.' })
class DismissUnmatchedRequestsInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @Nullable(() => ID, 'Only this one. By default, all of them.')
  id?: string | null;
}

@Resolver()
export class UnmatchedRequestsResolver {
  @Query(() => UnmatchedRequestConnection, {
    description: `Requests of the last ${UNMATCHED_DAYS} days that still match no rule, newest first, up to ${MOST_UNMATCHED} for each application.`,
  })
  @Requires('applications.read or owner')
  async unmatchedRequests(
    @Args(() => UnmatchedRequestsArgs) args: UnmatchedRequestsArgs,
    @Ctx() context: Context,
  ): Promise<Connection<UnmatchedRequest>> {
    const applications = applicationsToAsk(context, args.application, 'applications.read');
    const rows = await context.services.get(UnmatchedRequests).list(context.policy, applications);
    const requests = rows.map((row) => ({
      ...row,
      application: context.linked('application', row.applicationId).code,
      suggestedPattern: row.pattern,
      count: row.hits,
    }));
    return searchList(requests, args, ({ method, path }) => [`${method} ${path}`]);
  }

  @Mutation(() => DeletePayload, {
    description: 'Forgets unmatched requests, until they are made again.',
  })
  @Requires('applications.write or owner')
  async dismissUnmatchedRequests(
    @Input(() => DismissUnmatchedRequestsInput) input: DismissUnmatchedRequestsInput,
    @Ctx() context: Context,
  ): Promise<DeletePayload> {
    await context.services.get(UnmatchedRequests).flush();
    return context.write(input, (draft) => {
      const application = applicationOfInput(draft, input);
      if (!context.viewer.manages('application', application)) {
        throw forbidden(`You do not manage ${application.code}.`, 'application');
      }
      const applicationId = application.id;
      const which = input.id == null ? { applicationId } : { applicationId, id: input.id };
      draft.note({
        action: 'DELETE',
        kind: 'unmatchedRequests',
        key: application.code,
        applicationId,
      });
      draft.also((transaction) => transaction.delete(UnmatchedRequestEntity, which));
      return {};
    });
  }
}
