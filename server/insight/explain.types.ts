import { InputType, ObjectType } from 'type-graphql';
import { ApiRule } from '../api-rules/api-rule.types.js';
import { DecisionReasonEnum } from '../authorization/decision.types.js';
import type { DecisionReason } from '../decision/reasons.js';
import type { ApiRuleRecord, RequiredSignIn, RoleRecord } from '../decision/records.js';
import type { RuleCriterion } from '../decision/rule-order.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { enumType } from '../graphql/enums.js';
import { Requires } from '../graphql/requires.js';
import { DateTime } from '../graphql/scalars.js';
import { RequiredSignInEnum } from '../permissions/permission.types.js';
import { Role } from '../roles/role.types.js';
import type { FailedStep } from './explain.js';
import { StepKindEnum, type StepKind } from './names.types.js';

const FailedStepEnum = enumType<FailedStep>('FailedStep', 'The steps of a decision, in order.', {
  APPLICATION: 'The application is disabled.',
  PATH: 'The path is ambiguous.',
  RULE: 'No rule matches, or the winner is a DENY.',
  IDENTITY: 'Nobody is signed in, or the user is disabled.',
  ENTRY: 'The user may not enter the application.',
  GRANT: 'No held permission grants it.',
  SECOND_FACTOR: 'It takes a second factor.',
});

const RuleCriterionEnum = enumType<RuleCriterion>('RuleCriterion', 'What ranks rules, in order.', {
  ORDER: 'The lowest `order` wins.',
  SPECIFICITY: 'The most specific pattern wins, segment by segment from the left.',
  METHOD: 'An exact method wins over ANY.',
  STRICTNESS: 'The stricter `authType` wins.',
  TEXT: "The pattern's text settles a tie.",
});

@InputType({ description: 'Names exactly one page, button, API rule or permission.' })
export class ItemInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @Nullable(() => String, "A page's key.")
  page?: string | null;

  @Nullable(() => String, 'A button, as `Customers#add`.')
  button?: string | null;

  @Nullable(() => String, 'An API rule, as `GET /customers/**`.')
  apiRule?: string | null;

  @Nullable(() => String, "A permission's code.")
  permission?: string | null;
}

@InputType({
  description:
    'A request (`method` and `path`), or one page, button, API rule or permission; and a user, a role, or neither for somebody who has not signed in.',
})
export class ExplainInput extends ItemInput {
  @Nullable(() => String, 'The HTTP method.')
  method?: string | null;

  @Nullable(() => String, 'The path as a backend receives it.')
  path?: string | null;

  @Nullable(() => String, 'A username or UUID.')
  user?: string | null;

  @Nullable(() => String, "A role's code: somebody who holds only this role.")
  role?: string | null;

  @Nullable(
    () => Boolean,
    "Answer as for the user's token, signed in with or without a second factor. Null answers as `authorize` does for a `user`.",
  )
  secondFactor?: boolean | null;
}

@ObjectType({ description: 'One link of a chain.' })
@Requires('parent')
export class ChainStep {
  @NonNull(() => StepKindEnum, 'What it is.')
  kind!: StepKind;

  @Nullable(() => String, 'Its username, code or key. Null if the viewer may not see it.')
  key!: string | null;

  @Nullable(() => String, 'What people call it.')
  title!: string | null;
}

@ObjectType('Chain', { description: 'One way in which somebody has something.' })
@Requires('parent')
export class ChainView {
  @NonNull(
    () => [ChainStep],
    'User, groups, roles and permission; then the button or inner page that brings it along, if any.',
  )
  steps!: ChainStep[];

  @NonNull(() => RequiredSignInEnum, 'How the user must have signed in to use this way.')
  signIn!: RequiredSignIn;

  @Nullable(() => DateTime, 'When the assignment that it starts from ends.')
  endsAt!: number | null;
}

@ObjectType({ description: 'A rule that matches a request.' })
@Requires('parent')
class RuleMatch {
  @NonNull(() => ApiRule, 'The rule.')
  apiRule!: ApiRuleRecord;

  @NonNull(() => Boolean, 'Whether it won. Two do when ignoring letter case gives another winner.')
  won!: boolean;

  @Nullable(() => RuleCriterionEnum, 'What the winner beat it on.')
  lostOn!: RuleCriterion | null;

  @NonNull(() => Boolean, 'It matches only for a router that ignores letter case.')
  onlyIgnoringCase!: boolean;
}

@ObjectType('Explanation', { description: 'A decision, and how it came about.' })
@Requires('parent')
export class ExplanationView {
  @NonNull(() => Boolean, 'Whether the request is allowed, or the thing is held.')
  allowed!: boolean;

  @NonNull(() => DecisionReasonEnum, 'Why.')
  reason!: DecisionReason;

  @Nullable(() => FailedStepEnum, 'The step that denied it.')
  failedStep!: FailedStep | null;

  @Nullable(() => String, 'What makes the path ambiguous, in English.')
  pathProblem!: string | null;

  @NonNull(() => [RuleMatch], 'For a request: the rule that won, then those that it beat.')
  rules!: readonly RuleMatch[];

  @NonNull(
    () => [ChainView],
    'The ways in which it is granted, shortest first. Empty if it takes no role.',
  )
  chains!: ChainView[];

  @NonNull(() => [Role], 'For NOT_GRANTED: the roles that would grant it, the smallest first.')
  wouldGrant!: RoleRecord[];
}
