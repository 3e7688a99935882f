import { Args, Ctx, Query, Resolver } from 'type-graphql';
import { isBuiltIn } from '../administration/built-ins.js';
import { DAY } from '../audit/sign-in-activity.js';
import type { Policy } from '../decision/policy.js';
import {
  BUILT_IN_APPLICATION,
  type ApplicationRecord,
  type RoleRecord,
} from '../decision/records.js';
import { contentsOf } from '../delegation/role-contents.js';
import { searchList, type Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { badInputError, Requires } from '../graphql/requires.js';
import { localNameOf } from '../policy/names.js';
import { applicationsToAsk } from './asking.js';
import {
  endingAssignments,
  ruleFindings,
  unusedPermissions,
  unusedRoles,
  type Finding,
  type FindingKind,
} from './findings.js';
import {
  DEFAULT_ENDING_DAYS,
  FindingConnection,
  FindingKindEnum,
  FindingsArgs,
  type FindingView,
} from './findings.types.js';
import { nameItem } from './items.js';
import { itemView } from './names.types.js';

function viewOf(
  policy: Policy,
  { kind, item, role, user, endsAt, ...finding }: Finding,
): FindingView {
  const name = item && nameItem(policy, item);
  const subject = name ? `${name.key} in ${name.application}` : role?.code;
  const shadowedBy = finding.shadowedBy && localNameOf(policy, 'apiRule', finding.shadowedBy);
  const messages: Record<FindingKind, string> = {
    BROAD_ANONYMOUS_RULE: `${subject} opens many paths to people who have not signed in.`,
    SHADOWED_RULE: `${subject} never applies, because ${shadowedBy} always wins.`,
    UNGRANTED_RULE: `No permission grants ${subject}, so nobody can call it.`,
    UNUSED_PERMISSION: `No role gives the permission ${subject}.`,
    UNUSED_ROLE: `Nobody holds the role ${subject}.`,
    ENDING_ASSIGNMENT: `The role ${subject} of ${user?.username} ends at ${new Date(endsAt ?? 0).toISOString()}.`,
  };
  return {
    id: [kind, item?.record.id, role?.id, user?.id].filter(Boolean).join(' '),
    kind,
    message: messages[kind],
    item: name && itemView(name),
    shadowedBy,
    role,
    username: user?.username,
    endsAt,
  };
}

async function roleFindings(
  { policy, viewer }: Context,
  args: FindingsArgs,
  only: ApplicationRecord | undefined,
): Promise<Finding[]> {
  const days = args.endingWithinDays ?? DEFAULT_ENDING_DAYS;
  if (days < 0) throw badInputError('`endingWithinDays` must not be negative.');
  const concerns = (role: RoleRecord): boolean =>
    !only ||
    [...contentsOf(policy, [role.id]).permissions].some((one) => one.applicationId === only.id);
  const shown = new Set(
    [...policy.table('role').values()].filter(
      (role) => viewer.sees('role', role) && concerns(role),
    ),
  );
  const unused = await unusedRoles(policy, viewer.now);
  const ending = await endingAssignments(policy, viewer.now, viewer.now + days * DAY);
  return [
    ...unused.filter(({ role }) => role && shown.has(role) && !isBuiltIn(policy, 'role', role)),
    ...ending.filter(
      ({ role }) => role && shown.has(role) && (viewer.can('users.read') || viewer.ownsRole(role)),
    ),
  ];
}

@Resolver()
export class FindingsResolver {
  @Query(() => FindingConnection, { description: 'What deserves a look, the gravest kinds first.' })
  @Requires('applications.read or owner')
  async findings(
    @Args(() => FindingsArgs) args: FindingsArgs,
    @Ctx() context: Context,
  ): Promise<Connection<FindingView>> {
    const { policy } = context;
    const asked = applicationsToAsk(context, args.application, 'applications.read');
    const applications = asked.filter(({ id }) => id !== BUILT_IN_APPLICATION);
    const parts = [
      unusedPermissions(policy, applications),
      await roleFindings(context, args, args.application == null ? undefined : asked[0]),
    ];
    for (const application of applications) parts.push(await ruleFindings(policy, application));
    const findings = parts.flat();
    const views = (args.kind ? [args.kind] : Object.values(FindingKindEnum))
      .flatMap((kind) => findings.filter((finding) => finding.kind === kind))
      .map((finding) => viewOf(policy, finding));
    return searchList(views, args, ({ message }) => [message]);
  }
}
