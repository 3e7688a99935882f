import { ArgsType, InputType, Int, ObjectType } from 'type-graphql';
import type { ApiRuleRecord, AuthType } from '../decision/records.js';
import { connectionType, SearchArgs } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { enumType } from '../graphql/enums.js';
import { ExpectedVersion, Payload, WriteInput, WritePayload } from '../graphql/payload.js';
import { RecordView } from '../graphql/record-view.js';
import { Requires } from '../graphql/requires.js';

export const AuthTypeEnum = enumType<AuthType>(
  'AuthType',
  'Who may call what an API rule matches.',
  {
    ANONYMOUS: 'Anyone, with or without a token.',
    AUTHENTICATED: 'Whoever may enter the application.',
    PERMISSION: 'Whoever holds a permission that grants the rule.',
    DENY: 'Nobody.',
  },
);

@ObjectType({ description: 'Says who may make the requests that match a method and a pattern.' })
@Requires('applications.read or owner')
export class ApiRule extends RecordView {
  @NonNull(() => String, 'An HTTP method, or `ANY`. `GET` also covers `HEAD`.')
  method!: string;

  @NonNull(() => String, 'An Ant-style path pattern, such as `/customers/{id}` or `/files/**`.')
  pattern!: string;

  @Nullable(() => String, 'What the route does.')
  description!: string | null;

  @NonNull(() => AuthTypeEnum, 'Who may call. By default PERMISSION.')
  authType!: AuthType;

  @NonNull(
    () => Int,
    'Of the matching rules the lowest order wins, then the most specific. By default 0.',
  )
  order!: number;
}

export const ApiRuleConnection = connectionType('ApiRule', () => ApiRule);

@ArgsType()
export class ApiRulesArgs extends SearchArgs {
  @Nullable(() => AuthTypeEnum, 'Only rules of this type.')
  authType?: AuthType | null;
}

@InputType({ description: 'A new API rule.' })
export class CreateApiRuleInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @NonNull(() => String, 'An HTTP method, or `ANY`. `GET` also covers `HEAD`.')
  method!: string;

  @NonNull(() => String, 'An Ant-style path pattern, such as `/customers/{id}` or `/files/**`.')
  pattern!: string;

  @Nullable(() => String, 'What the route does.')
  description?: string | null;

  @Nullable(() => AuthTypeEnum, 'Who may call. By default PERMISSION.')
  authType?: AuthType | null;

  @Nullable(
    () => Int,
    'Of the matching rules the lowest order wins, then the most specific. By default 0.',
  )
  order?: number | null;
}

@InputType({ description: 'Names an API rule.' })
export class ApiRuleInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @NonNull(() => String, "The rule's key, such as `GET /customers/**`.")
  apiRule!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;
}

@InputType({
  description: 'Omitted fields stay as they are. Grants follow a new method or pattern.',
})
export class UpdateApiRuleInput extends ApiRuleInput {
  @Nullable(() => String, 'An HTTP method, or `ANY`. `GET` also covers `HEAD`.')
  method?: string | null;

  @Nullable(() => String, 'An Ant-style path pattern, such as `/customers/{id}` or `/files/**`.')
  pattern?: string | null;

  @Nullable(() => String, 'What the route does.')
  description?: string | null;

  @Nullable(() => AuthTypeEnum, 'Who may call. By default PERMISSION.')
  authType?: AuthType | null;

  @Nullable(
    () => Int,
    'Of the matching rules the lowest order wins, then the most specific. By default 0.',
  )
  order?: number | null;
}

@InputType({ description: 'A new order for one rule.' })
export class ApiRuleOrderInput {
  @NonNull(() => String, "The rule's key, such as `GET /customers/**`.")
  apiRule!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;

  @NonNull(() => Int, 'The lowest wins.')
  order!: number;
}

@InputType({ description: 'New orders for some of the rules of an application.' })
export class ReorderApiRulesInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @NonNull(() => [ApiRuleOrderInput], 'Rules not named keep their order.')
  orders!: ApiRuleOrderInput[];
}

@Payload('The outcome of a change to an API rule.')
export class ApiRulePayload extends WritePayload {
  @Nullable(() => ApiRule, 'The rule afterwards.')
  apiRule!: ApiRuleRecord;
}

@Payload('The outcome of a change to several API rules.')
export class ApiRulesPayload extends WritePayload {
  @NonNull(() => [ApiRule], 'The named rules afterwards.')
  apiRules!: ApiRuleRecord[];
}
