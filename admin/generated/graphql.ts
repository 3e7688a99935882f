import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** A moment in RFC 3339 form, such as `2027-01-31T09:00:00Z`. */
  DateTime: { input: string; output: string; }
  /** Any JSON value. */
  JSON: { input: unknown; output: unknown; }
};

/** What one user sees of one application. */
export type Access = {
  /** The visible button codes of a page. */
  buttons: Array<Scalars['String']['output']>;
  /** The codes of the application's permissions that are held. */
  permissions: Array<Scalars['String']['output']>;
  /** Why the user sees nothing at all; null if they may enter. */
  refusal: Maybe<DecisionReason>;
  /** The visible page tree in order, ready for the router: an array of {path, name, component, redirect, meta, children}, with any other fields that the pages were imported with. */
  routes: Scalars['JSON']['output'];
};


/** What one user sees of one application. */
export type AccessButtonsArgs = {
  page: Scalars['String']['input'];
};

/** An application and a person. Give `token` or `user`, not both. */
export type AccessInput = {
  /** The application's resourceId. */
  resourceId: Scalars['String']['input'];
  /** An access token, with or without `Bearer `. */
  token?: InputMaybe<Scalars['String']['input']>;
  /** A username or UUID, to ask without a token. */
  user?: InputMaybe<Scalars['String']['input']>;
};

/** Who did something, as they were called then. */
export type Actor = {
  /** The id of the user, key or application. */
  id: Maybe<Scalars['ID']['output']>;
  /** The username, key name or application code. */
  name: Scalars['String']['output'];
  /** The kind of caller. */
  type: ActorType;
};

/** What kind of caller did something. */
export type ActorType =
  /** Someone who did not prove who they are. */
  | 'ANONYMOUS'
  /** A script with an API key. */
  | 'API_KEY'
  /** An application with its own credentials. */
  | 'APPLICATION'
  /** Doorward itself, or a command run on its store. */
  | 'SYSTEM'
  /** A person. */
  | 'USER';

/** An API rule that a permission grants directly. */
export type ApiGrant = {
  /** The rule. */
  apiRule: ApiRule;
  /** How the caller must have signed in. */
  signIn: RequiredSignIn;
};

/** An API rule to grant. */
export type ApiGrantInput = {
  /** The rule's key, such as `GET /customers/**`. */
  api: Scalars['String']['input'];
  /** By default ANY. */
  signIn?: InputMaybe<RequiredSignIn>;
};

/** A credential for scripts. It may do what its roles allow in Doorward. */
export type ApiKey = {
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** A disabled key is refused. */
  enabled: Scalars['Boolean']['output'];
  /** When it stops working. Null: never. */
  expiresAt: Maybe<Scalars['DateTime']['output']>;
  /** The key's last characters. */
  hint: Scalars['String']['output'];
  /** Never changes, even on a rename. */
  id: Scalars['ID']['output'];
  /** Unique; the audit log shows it. */
  name: Scalars['String']['output'];
  /** The roles that it holds. */
  roles: Array<Role>;
  /** When it last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** Grows with every change. Send it as `expectedVersion` to catch a stale edit. */
  version: Scalars['Int']['output'];
};

/** One page of a list of ApiKey. */
export type ApiKeyConnection = {
  /** The same items, with cursors. */
  edges: Array<ApiKeyEdge>;
  /** The items of this page. */
  nodes: Array<ApiKey>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One ApiKey in a list. */
export type ApiKeyEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: ApiKey;
};

/** Names an API key. */
export type ApiKeyInput = {
  /** The key's name. */
  apiKey: Scalars['String']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
};

/** The outcome of a change to an API key. */
export type ApiKeyPayload = WritePayload & {
  /** The key afterwards. */
  apiKey: Maybe<ApiKey>;
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
};

/** Says who may make the requests that match a method and a pattern. */
export type ApiRule = {
  /** The application that it belongs to. */
  application: Application;
  /** Who may call. By default PERMISSION. */
  authType: AuthType;
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** What the route does. */
  description: Maybe<Scalars['String']['output']>;
  /** Never changes, even on a rename. */
  id: Scalars['ID']['output'];
  /** The method and the pattern, such as `GET /customers/**`. */
  key: Scalars['String']['output'];
  /** An HTTP method, or `ANY`. `GET` also covers `HEAD`. */
  method: Scalars['String']['output'];
  /** Of the matching rules the lowest order wins, then the most specific. By default 0. */
  order: Scalars['Int']['output'];
  /** An Ant-style path pattern, such as `/customers/{id}` or `/files/**`. */
  pattern: Scalars['String']['output'];
  /** When it last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** Grows with every change. Send it as `expectedVersion` to catch a stale edit. */
  version: Scalars['Int']['output'];
};

/** One page of a list of ApiRule. */
export type ApiRuleConnection = {
  /** The same items, with cursors. */
  edges: Array<ApiRuleEdge>;
  /** The items of this page. */
  nodes: Array<ApiRule>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One ApiRule in a list. */
export type ApiRuleEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: ApiRule;
};

/** Names an API rule. */
export type ApiRuleInput = {
  /** The rule's key, such as `GET /customers/**`. */
  apiRule: Scalars['String']['input'];
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
};

/** A new order for one rule. */
export type ApiRuleOrderInput = {
  /** The rule's key, such as `GET /customers/**`. */
  apiRule: Scalars['String']['input'];
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The lowest wins. */
  order: Scalars['Int']['input'];
};

/** The outcome of a change to an API rule. */
export type ApiRulePayload = WritePayload & {
  /** The rule afterwards. */
  apiRule: Maybe<ApiRule>;
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
};

/** The outcome of a change to several API rules. */
export type ApiRulesPayload = WritePayload & {
  /** The named rules afterwards. */
  apiRules: Array<ApiRule>;
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
};

/** Something that people sign in to, and whose backend asks for decisions. */
export type Application = {
  /** Who may enter. By default GRANTED. */
  access: ApplicationAccess;
  /** Its API rules, in the order in which they win. */
  apiRules: ApiRuleConnection;
  /** Other applications that its tokens may call. */
  audiences: Array<Application>;
  /** Where OpenID Connect logout tokens are posted. */
  backchannelLogoutUri: Maybe<Scalars['String']['output']>;
  /** Where its API lives. */
  backendUrl: Maybe<Scalars['String']['output']>;
  /** Whether it stands for Doorward itself. */
  builtIn: Scalars['Boolean']['output'];
  /** Its name in scripts, and its OAuth `client_id`. It never changes. */
  code: Scalars['String']['output'];
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** What it is for. */
  description: Maybe<Scalars['String']['output']>;
  /** Disabling it denies every request and ends its tokens. */
  enabled: Scalars['Boolean']['output'];
  /** Where people open it. Its origin is admitted by CORS. */
  frontendUrl: Maybe<Scalars['String']['output']>;
  /** Whether it has a client secret. */
  hasSecret: Scalars['Boolean']['output'];
  /** An http(s) address, or a data: URL of up to 1 MB. */
  icon: Maybe<Scalars['String']['output']>;
  /** Never changes, even on a rename. */
  id: Scalars['ID']['output'];
  /** Seconds without a check after which a sign-in ends. By default 30 minutes. */
  idleTimeout: Scalars['Int']['output'];
  /** Its router ignores letter case in paths. */
  ignoreCase: Scalars['Boolean']['output'];
  /** What people call it. */
  name: Scalars['String']['output'];
  /** When the secret that was last replaced stops working, if it still works. */
  oldSecretExpiresAt: Maybe<Scalars['DateTime']['output']>;
  /** Its pages in menu order: a page, all under it, then its next sibling. */
  pages: PageConnection;
  /** Its permissions, by code. */
  permissions: PermissionConnection;
  /** Where a sign-out may return to, matched exactly. */
  postLogoutRedirectUris: Array<Scalars['String']['output']>;
  /** It has no secret, and must use PKCE. */
  publicClient: Scalars['Boolean']['output'];
  /** Where a sign-in may return to, matched exactly. */
  redirectUris: Array<Scalars['String']['output']>;
  /** Everyone must sign in to it with a second factor. */
  requireMfa: Scalars['Boolean']['output'];
  /** What its backend gives to `authorize`, and what its tokens carry in `aud`. By default the code. */
  resourceId: Scalars['String']['output'];
  /** The roles that its machine tokens hold. */
  roles: Array<Role>;
  /** What it overrides of the global sign-in page. */
  signInPage: SignInPage;
  /** A new sign-in ends the same user's older one here. */
  singleSession: Scalars['Boolean']['output'];
  /** Seconds for which an access token is valid. By default 12 hours. */
  tokenLifetime: Scalars['Int']['output'];
  /** When it last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** Grows with every change. Send it as `expectedVersion` to catch a stale edit. */
  version: Scalars['Int']['output'];
};


/** Something that people sign in to, and whose backend asks for decisions. */
export type ApplicationApiRulesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  authType?: InputMaybe<AuthType>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


/** Something that people sign in to, and whose backend asks for decisions. */
export type ApplicationPagesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


/** Something that people sign in to, and whose backend asks for decisions. */
export type ApplicationPermissionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};

/** Who may enter an application. */
export type ApplicationAccess =
  /** Every enabled user. */
  | 'EVERYONE'
  /** Users who hold one of its permissions. */
  | 'GRANTED';

/** One page of a list of Application. */
export type ApplicationConnection = {
  /** The same items, with cursors. */
  edges: Array<ApplicationEdge>;
  /** The items of this page. */
  nodes: Array<Application>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One Application in a list. */
export type ApplicationEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Application;
};

/** Names an application. */
export type ApplicationInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
};

/** The outcome of a change to an application. */
export type ApplicationPayload = WritePayload & {
  /** The application afterwards. */
  application: Maybe<Application>;
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
};

/** The outcome of a change that makes a client secret. */
export type ApplicationSecretPayload = WritePayload & {
  /** The application afterwards. */
  application: Maybe<Application>;
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** The generated secret. It is shown only here. */
  clientSecret: Maybe<Scalars['String']['output']>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
};

/** A user, a role and optional dates. */
export type AssignRoleInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** When it ends. Null: never. */
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** The role's code. */
  role: Scalars['String']['input'];
  /** When it comes into force. Null: at once. */
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** A username or UUID. */
  user: Scalars['String']['input'];
};

/** Some users, some roles and optional dates. */
export type AssignRolesInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** When it ends. Null: never. */
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** Role codes. */
  roles: Array<Scalars['String']['input']>;
  /** When it comes into force. Null: at once. */
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** Usernames or UUIDs. */
  users: Array<Scalars['String']['input']>;
};

/** A role given to a user directly. */
export type Assignment = {
  /** When it ends. Null: never. */
  endsAt: Maybe<Scalars['DateTime']['output']>;
  /** Whether the present moment lies within its dates. */
  inForce: Scalars['Boolean']['output'];
  /** The role. */
  role: Role;
  /** When it comes into force. Null: at once. */
  startsAt: Maybe<Scalars['DateTime']['output']>;
};

/** A role, with optional dates. */
export type AssignmentInput = {
  /** When it ends. Null: never. */
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** The role's code. */
  role: Scalars['String']['input'];
  /** When it comes into force. Null: at once. */
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
};

/** What an audit entry is about. */
export type AuditCategory =
  /** A write. */
  | 'CHANGE'
  /** A sign-in, a failed one, a sign-out or the like. */
  | 'SIGN_IN';

/** One write or sign-in event. */
export type AuditEntry = {
  /** The mutation's name, or the event's. */
  action: Scalars['String']['output'];
  /** Who did it. */
  actor: Actor;
  /** The IP address that it came from. */
  address: Maybe<Scalars['String']['output']>;
  /** The application of a sign-in event, unless it has been deleted since. */
  applicationCode: Maybe<Scalars['String']['output']>;
  /** When it happened. */
  at: Scalars['DateTime']['output'];
  /** A change or a sign-in event. */
  category: AuditCategory;
  /** What a write changed. */
  changes: ChangeConnection;
  /** More about a sign-in event, such as why it failed. */
  detail: Maybe<Scalars['String']['output']>;
  /** Sorts by time. */
  id: Scalars['ID']['output'];
  /** The id under which the request was logged. */
  requestId: Maybe<Scalars['String']['output']>;
};


/** One write or sign-in event. */
export type AuditEntryChangesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** One page of a list of AuditEntry. */
export type AuditEntryConnection = {
  /** The same items, with cursors. */
  edges: Array<AuditEntryEdge>;
  /** The items of this page. */
  nodes: Array<AuditEntry>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One AuditEntry in a list. */
export type AuditEntryEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: AuditEntry;
};

/** All given conditions must hold. */
export type AuditFilter = {
  /** Such as `assignRole` or `signInFailed`. */
  action?: InputMaybe<Scalars['String']['input']>;
  /** A username or key name, in any letter case. */
  actor?: InputMaybe<Scalars['String']['input']>;
  /** An application's code. */
  application?: InputMaybe<Scalars['String']['input']>;
  /** Only changes, or only sign-in events. */
  category?: InputMaybe<AuditCategory>;
  /** At or after this moment. */
  from?: InputMaybe<Scalars['DateTime']['input']>;
  /** Text in the key of something changed, such as `seller` or `crm:Customers`. */
  target?: InputMaybe<Scalars['String']['input']>;
  /** Before this moment. */
  to?: InputMaybe<Scalars['DateTime']['input']>;
};

/** Who may call what an API rule matches. */
export type AuthType =
  /** Anyone, with or without a token. */
  | 'ANONYMOUS'
  /** Whoever may enter the application. */
  | 'AUTHENTICATED'
  /** Nobody. */
  | 'DENY'
  /** Whoever holds a permission that grants the rule. */
  | 'PERMISSION';

/** One request to a backend. Give `token` or `user`, not both. */
export type AuthorizeInput = {
  /** The HTTP method, in any letter case. */
  method: Scalars['String']['input'];
  /** The path as it was received, not decoded. A query string is ignored. */
  path: Scalars['String']['input'];
  /** The application's resourceId. */
  resourceId: Scalars['String']['input'];
  /** An access token, with or without `Bearer `. */
  token?: InputMaybe<Scalars['String']['input']>;
  /** A username or UUID, to ask without a token. */
  user?: InputMaybe<Scalars['String']['input']>;
};

/** An action on a page. Granting it grants its page and the API rules that it calls. */
export type Button = {
  /** The API rules that it calls. */
  apiRules: Array<ApiRule>;
  /** Unique in its page. */
  code: Scalars['String']['output'];
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** What it does. */
  description: Maybe<Scalars['String']['output']>;
  /** Every other field that the button was imported with. */
  extra: Scalars['JSON']['output'];
  /** Never changes, even on a rename. */
  id: Scalars['ID']['output'];
  /** The page's key and the code, such as `Customers#add`. */
  key: Scalars['String']['output'];
  /** The page that it is on. */
  page: Page;
  /** When it last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** Grows with every change. Send it as `expectedVersion` to catch a stale edit. */
  version: Scalars['Int']['output'];
};

/** Names a button. */
export type ButtonInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** The button's key, such as `Customers#add`. */
  button: Scalars['String']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
};

/** The outcome of a change to a button. */
export type ButtonPayload = WritePayload & {
  /** The button afterwards. */
  button: Maybe<Button>;
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
};

/** One thing that a write creates, updates or deletes. */
export type Change = {
  /** What happens to it. */
  action: ChangeAction;
  /** Its fields after; for an update, those that differ. Never a secret. */
  after: Maybe<Scalars['JSON']['output']>;
  /** Its fields before; for an update, those that differ. Never a secret. */
  before: Maybe<Scalars['JSON']['output']>;
  /** Its name, such as `seller`, `crm:view` or `crm:Customers#add`. */
  key: Scalars['String']['output'];
  /** Such as `application`, `page`, `button`, `apiRule`, `permission`, `role`, `group` or `user`; `grant` is a grant that goes because what it granted was deleted. */
  kind: Scalars['String']['output'];
};

/** What happens to a thing. */
export type ChangeAction =
  /** It is made. */
  | 'CREATE'
  /** It is deleted. */
  | 'DELETE'
  /** It is edited. */
  | 'UPDATE';

/** One page of a list of Change. */
export type ChangeConnection = {
  /** The same items, with cursors. */
  edges: Array<ChangeEdge>;
  /** The items of this page. */
  nodes: Array<Change>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One Change in a list. */
export type ChangeEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Change;
};

/** A new API key. */
export type CreateApiKeyInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** A disabled key is refused. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** When it stops working. Null: never. */
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** Unique; the audit log shows it. */
  name: Scalars['String']['input'];
  /** Codes of the roles that it holds. */
  roles?: InputMaybe<Array<Scalars['String']['input']>>;
};

/** The outcome of making an API key. */
export type CreateApiKeyPayload = WritePayload & {
  /** The new key. */
  apiKey: Maybe<ApiKey>;
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** The key itself. It is shown only here. */
  secret: Maybe<Scalars['String']['output']>;
};

/** A new API rule. */
export type CreateApiRuleInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Who may call. By default PERMISSION. */
  authType?: InputMaybe<AuthType>;
  /** What the route does. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** An HTTP method, or `ANY`. `GET` also covers `HEAD`. */
  method: Scalars['String']['input'];
  /** Of the matching rules the lowest order wins, then the most specific. By default 0. */
  order?: InputMaybe<Scalars['Int']['input']>;
  /** An Ant-style path pattern, such as `/customers/{id}` or `/files/**`. */
  pattern: Scalars['String']['input'];
};

/** A new application. */
export type CreateApplicationInput = {
  /** Who may enter. By default GRANTED. */
  access?: InputMaybe<ApplicationAccess>;
  /** Codes of other applications that its tokens may call. */
  audiences?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Where OpenID Connect logout tokens are posted. */
  backchannelLogoutUri?: InputMaybe<Scalars['String']['input']>;
  /** Where its API lives. */
  backendUrl?: InputMaybe<Scalars['String']['input']>;
  /** 32 characters or more. By default one is generated, unless the client is public. */
  clientSecret?: InputMaybe<Scalars['String']['input']>;
  /** Letters, digits, `.`, `_` and `-`. */
  code: Scalars['String']['input'];
  /** What it is for. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** Disabling it denies every request and ends its tokens. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** Where people open it. Its origin is admitted by CORS. */
  frontendUrl?: InputMaybe<Scalars['String']['input']>;
  /** An http(s) address, or a data: URL of up to 1 MB. */
  icon?: InputMaybe<Scalars['String']['input']>;
  /** Seconds without a check after which a sign-in ends. By default 30 minutes. */
  idleTimeout?: InputMaybe<Scalars['Int']['input']>;
  /** Its router ignores letter case in paths. */
  ignoreCase?: InputMaybe<Scalars['Boolean']['input']>;
  /** What people call it. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Where a sign-out may return to, matched exactly. */
  postLogoutRedirectUris?: InputMaybe<Array<Scalars['String']['input']>>;
  /** It has no secret, and must use PKCE. */
  publicClient?: InputMaybe<Scalars['Boolean']['input']>;
  /** Where a sign-in may return to, matched exactly. */
  redirectUris?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Everyone must sign in to it with a second factor. */
  requireMfa?: InputMaybe<Scalars['Boolean']['input']>;
  /** What its backend gives to `authorize`, and what its tokens carry in `aud`. By default the code. */
  resourceId?: InputMaybe<Scalars['String']['input']>;
  /** Codes of the roles that its machine tokens hold. */
  roles?: InputMaybe<Array<Scalars['String']['input']>>;
  /** What it overrides of the global sign-in page. */
  signInPage?: InputMaybe<SignInPageInput>;
  /** A new sign-in ends the same user's older one here. */
  singleSession?: InputMaybe<Scalars['Boolean']['input']>;
  /** Seconds for which an access token is valid. By default 12 hours. */
  tokenLifetime?: InputMaybe<Scalars['Int']['input']>;
};

/** A new button. */
export type CreateButtonInput = {
  /** The API rules that it calls, each as `METHOD pattern`. */
  apis?: InputMaybe<Array<Scalars['String']['input']>>;
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Unique in the page. */
  code: Scalars['String']['input'];
  /** What it does. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The page's key. */
  page: Scalars['String']['input'];
};

/** A new group. */
export type CreateGroupInput = {
  /** Its name in scripts. */
  code: Scalars['String']['input'];
  /** What it is for. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** What people call it. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** The parent's code. Null is the top level. */
  parent?: InputMaybe<Scalars['String']['input']>;
  /** Codes of the roles that its members hold. */
  roles?: InputMaybe<Array<Scalars['String']['input']>>;
};

/** A new page. */
export type CreatePageInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** What the front end renders. */
  component?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** Further fields to hand to the front end. */
  extra?: InputMaybe<Scalars['JSON']['input']>;
  /** Its place among its siblings, from 0. By default the last. */
  index?: InputMaybe<Scalars['Int']['input']>;
  /** Unique in the application. For a new page, by default its name, else its full path. */
  key?: InputMaybe<Scalars['String']['input']>;
  /** Free-form data for the front end, such as title and icon. */
  meta?: InputMaybe<Scalars['JSON']['input']>;
  /** The route's name. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** The parent's key. By default the page is a top-level one. */
  parent?: InputMaybe<Scalars['String']['input']>;
  /** Absolute, relative to the parent's, or an external address. */
  path?: InputMaybe<Scalars['String']['input']>;
  /** Where the route leads instead. */
  redirect?: InputMaybe<Scalars['String']['input']>;
};

/** A new permission. */
export type CreatePermissionInput = {
  /** The API rules that it grants directly. */
  apis?: InputMaybe<Array<ApiGrantInput>>;
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Keys of the buttons that it grants, such as `Customers#add`. */
  buttons?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Unique in the application. */
  code: Scalars['String']['input'];
  /** What it is for. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** What people call it. By default the code. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Keys of the pages that it grants. */
  pages?: InputMaybe<Array<Scalars['String']['input']>>;
};

/** A new role. */
export type CreateRoleInput = {
  /** Its name in scripts. */
  code: Scalars['String']['input'];
  /** What it is for. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** A disabled role gives nothing, not even the roles that it includes. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** Codes of roles whose permissions it also gives. */
  includes?: InputMaybe<Array<Scalars['String']['input']>>;
  /** What people call it. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Codes of applications that its holders administer in Doorward. */
  owns?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Each as `application:code`. */
  permissions?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Its holders must sign in with a second factor. */
  requireMfa?: InputMaybe<Scalars['Boolean']['input']>;
};

/** A new user. */
export type CreateUserInput = {
  /** What people call them. */
  displayName?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** Also signs in. */
  email?: InputMaybe<Scalars['String']['input']>;
  /** Disabling a user ends their sign-ins for good. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** Codes of the groups that they are in. */
  groups?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Whether they must choose their own at the next sign-in. By default true. */
  mustChangePassword?: InputMaybe<Scalars['Boolean']['input']>;
  /** Without one, the user cannot sign in yet. */
  password?: InputMaybe<Scalars['String']['input']>;
  /** Also signs in, however it is spaced. */
  phone?: InputMaybe<Scalars['String']['input']>;
  /** The roles given directly. */
  roles?: InputMaybe<Array<AssignmentInput>>;
  /** No username, email or phone may name two users. */
  username: Scalars['String']['input'];
};

/** A denial is an answer, not a GraphQL error. */
export type Decision = {
  /** Whether the request may go ahead. */
  allowed: Scalars['Boolean']['output'];
  /** Why. */
  reason: DecisionReason;
  /** The HTTP status for the backend to give its own caller. */
  status: Scalars['Int']['output'];
  /** The caller, if they were identified. */
  subject: Maybe<Subject>;
};

/** Why a request is allowed or denied. */
export type DecisionReason =
  /** Allowed: the rule is open to everyone. */
  | 'ANONYMOUS'
  /** The application is disabled. */
  | 'APPLICATION_DISABLED'
  /** No application has this resourceId. */
  | 'APPLICATION_UNKNOWN'
  /** Allowed: the rule is open to everyone who may enter the application. */
  | 'AUTHENTICATED'
  /** The winning rule is a DENY. */
  | 'DENIED_BY_RULE'
  /** Allowed: a held permission grants the rule. */
  | 'GRANTED'
  /** Routers could read the path in more than one way, or it is too long. */
  | 'MALFORMED_PATH'
  /** The caller must sign in with a second factor first. */
  | 'MFA_REQUIRED'
  /** The user may not enter the application, or holds no permission that grants the rule. */
  | 'NOT_GRANTED'
  /** No API rule matches the method and path. */
  | 'NO_MATCHING_RULE'
  /** The token has expired, lain idle too long, or been ended. */
  | 'TOKEN_EXPIRED'
  /** The token is not an access token that this Doorward signed. */
  | 'TOKEN_INVALID'
  /** The rule needs a signed-in caller, and neither token nor user was given. */
  | 'TOKEN_MISSING'
  /** The user is unknown or disabled. */
  | 'USER_INACTIVE'
  /** The token was not issued for this application. */
  | 'WRONG_AUDIENCE';

/** The outcome of a delete. `changes` lists all that goes with the thing. */
export type DeletePayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
};

/** The kind of a mistake. */
export type ErrorCode =
  /** The input clashes with what is stored: a taken name, a stale edit, a rule to be kept. */
  | 'CONFLICT'
  /** The change is beyond the caller's own power. */
  | 'FORBIDDEN'
  /** A value, or what it would bring about, is not acceptable. */
  | 'INVALID'
  /** Something that the input names does not exist. */
  | 'NOT_FOUND';

/** One cell of the permission matrix. Give one of `page`, `button` and `apiRule`. */
export type GrantCellInput = {
  /** An API rule's key. */
  apiRule?: InputMaybe<Scalars['String']['input']>;
  /** A button's key. */
  button?: InputMaybe<Scalars['String']['input']>;
  /** Whether the permission grants it. */
  granted: Scalars['Boolean']['input'];
  /** A page's key. */
  page?: InputMaybe<Scalars['String']['input']>;
  /** The permission's code. */
  permission: Scalars['String']['input'];
  /** For an API rule. Omitted, it stays as it is, or is ANY for a new grant. */
  signIn?: InputMaybe<RequiredSignIn>;
};

/** What a permission grants directly, by key: one column of the permission matrix. */
export type GrantKeys = {
  /** API rule keys. */
  apiRules: Array<Scalars['String']['output']>;
  /** Button keys. */
  buttons: Array<Scalars['String']['output']>;
  /** Those of `apiRules` that need a second factor. */
  mfaApiRules: Array<Scalars['String']['output']>;
  /** Page keys. */
  pages: Array<Scalars['String']['output']>;
};

/** A department or team. Its members hold its roles and those of its ancestors. */
export type Group = {
  /** The groups right under it. */
  children: Array<Group>;
  /** Its name in scripts. */
  code: Scalars['String']['output'];
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** What it is for. */
  description: Maybe<Scalars['String']['output']>;
  /** Never changes, even on a rename. */
  id: Scalars['ID']['output'];
  /** How many direct members it has. */
  memberCount: Scalars['Int']['output'];
  /** Its direct members, by username. */
  members: UserConnection;
  /** What people call it. */
  name: Scalars['String']['output'];
  /** Null at the top level. */
  parent: Maybe<Group>;
  /** The roles that it was given directly. */
  roles: Array<Role>;
  /** When it last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** Grows with every change. Send it as `expectedVersion` to catch a stale edit. */
  version: Scalars['Int']['output'];
};


/** A department or team. Its members hold its roles and those of its ancestors. */
export type GroupMembersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** One page of a list of Group. */
export type GroupConnection = {
  /** The same items, with cursors. */
  edges: Array<GroupEdge>;
  /** The items of this page. */
  nodes: Array<Group>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One Group in a list. */
export type GroupEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Group;
};

/** Names a group. */
export type GroupInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The group's code. */
  group: Scalars['String']['input'];
};

/** A group and some users. */
export type GroupMembersInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The group's code. */
  group: Scalars['String']['input'];
  /** Usernames or UUIDs. */
  users: Array<Scalars['String']['input']>;
};

/** The outcome of a change to a group. */
export type GroupPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** The group afterwards. */
  group: Maybe<Group>;
};

/** A new place for a page and all under it. */
export type MovePageInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** Its place among its new siblings once moved, from 0. By default the last. */
  index?: InputMaybe<Scalars['Int']['input']>;
  /** The page's key. */
  page: Scalars['String']['input'];
  /** The new parent's key. Null is the top level; omitted, the parent stays. */
  parent?: InputMaybe<Scalars['String']['input']>;
};

export type Mutation = {
  /** Puts users in a group. */
  addGroupMembers: GroupPayload;
  /** Gives a user a role. If they have it already, its dates are replaced. */
  assignRole: UserPayload;
  /** Gives each of some users each of some roles, all or none. */
  assignRoles: UsersPayload;
  /** Makes an API key. */
  createApiKey: CreateApiKeyPayload;
  /** Adds an API rule. */
  createApiRule: ApiRulePayload;
  /** Registers an application. */
  createApplication: ApplicationSecretPayload;
  /** Adds a button to a page. */
  createButton: ButtonPayload;
  /** Adds a group. */
  createGroup: GroupPayload;
  /** Adds a page. */
  createPage: PagePayload;
  /** Adds a permission. */
  createPermission: PermissionPayload;
  /** Adds a role. */
  createRole: RolePayload;
  /** Registers a user. */
  createUser: UserPayload;
  /** Deletes an API key. */
  deleteApiKey: DeletePayload;
  /** Deletes an API rule and its grants. */
  deleteApiRule: DeletePayload;
  /** Deletes an application with its pages, API rules and permissions. */
  deleteApplication: DeletePayload;
  /** Deletes a button and its grants. */
  deleteButton: DeletePayload;
  /** Deletes a group with all groups under it. Their members stay, without those roles. */
  deleteGroup: DeletePayload;
  /** Deletes a page with all under it, their buttons and their grants. */
  deletePage: DeletePayload;
  /** Deletes a permission, and takes it from its roles. */
  deletePermission: DeletePayload;
  /** Deletes a role, and takes it from all who hold it. */
  deleteRole: DeletePayload;
  /** Deletes a user, with their assignments and sign-ins. */
  deleteUser: DeletePayload;
  /** Refuses an API key until it is enabled. */
  disableApiKey: ApiKeyPayload;
  /** Denies all of an application's requests, and ends its tokens. */
  disableApplication: ApplicationPayload;
  /** Makes a role give nothing, while its holders keep it. */
  disableRole: RolePayload;
  /** Ends a user's sign-ins and tokens, and refuses new ones. */
  disableUser: UserPayload;
  /** Accepts an API key again. */
  enableApiKey: ApiKeyPayload;
  /** Enables an application. Its old tokens stay dead. */
  enableApplication: ApplicationPayload;
  /** Makes a role give its permissions again. */
  enableRole: RolePayload;
  /** Lets a user sign in again. Their old tokens stay dead. */
  enableUser: UserPayload;
  /** Reorders a page, or gives it another parent. */
  movePage: PagePayload;
  /** Takes users out of a group. */
  removeGroupMembers: GroupPayload;
  /** Sets the order of several rules at once. */
  reorderApiRules: ApiRulesPayload;
  /** Takes a role that was given directly from a user. If they lack it, nothing changes. */
  revokeRole: UserPayload;
  /** Takes each of some roles from each of some users, all or none. */
  revokeRoles: UsersPayload;
  /** Gives an application a new secret. */
  rotateClientSecret: ApplicationSecretPayload;
  /** Sets a user's password, and ends their sign-ins and tokens. */
  setPassword: UserPayload;
  /** Edits an API key. */
  updateApiKey: ApiKeyPayload;
  /** Edits an API rule. */
  updateApiRule: ApiRulePayload;
  /** Edits an application. */
  updateApplication: ApplicationPayload;
  /** Edits a button. */
  updateButton: ButtonPayload;
  /** Sets many cells of a permission matrix, all or none. */
  updateGrants: PermissionsPayload;
  /** Edits or moves a group. */
  updateGroup: GroupPayload;
  /** Edits a page. Its grants follow a new key. */
  updatePage: PagePayload;
  /** Edits a permission. */
  updatePermission: PermissionPayload;
  /** Edits a role. */
  updateRole: RolePayload;
  /** Sets many cells of the role matrix, all or none. */
  updateRolePermissions: RolesPayload;
  /** Edits the settings. */
  updateSettings: SettingsPayload;
  /** Edits a user. */
  updateUser: UserPayload;
};


export type MutationAddGroupMembersArgs = {
  input: GroupMembersInput;
};


export type MutationAssignRoleArgs = {
  input: AssignRoleInput;
};


export type MutationAssignRolesArgs = {
  input: AssignRolesInput;
};


export type MutationCreateApiKeyArgs = {
  input: CreateApiKeyInput;
};


export type MutationCreateApiRuleArgs = {
  input: CreateApiRuleInput;
};


export type MutationCreateApplicationArgs = {
  input: CreateApplicationInput;
};


export type MutationCreateButtonArgs = {
  input: CreateButtonInput;
};


export type MutationCreateGroupArgs = {
  input: CreateGroupInput;
};


export type MutationCreatePageArgs = {
  input: CreatePageInput;
};


export type MutationCreatePermissionArgs = {
  input: CreatePermissionInput;
};


export type MutationCreateRoleArgs = {
  input: CreateRoleInput;
};


export type MutationCreateUserArgs = {
  input: CreateUserInput;
};


export type MutationDeleteApiKeyArgs = {
  input: ApiKeyInput;
};


export type MutationDeleteApiRuleArgs = {
  input: ApiRuleInput;
};


export type MutationDeleteApplicationArgs = {
  input: ApplicationInput;
};


export type MutationDeleteButtonArgs = {
  input: ButtonInput;
};


export type MutationDeleteGroupArgs = {
  input: GroupInput;
};


export type MutationDeletePageArgs = {
  input: PageInput;
};


export type MutationDeletePermissionArgs = {
  input: PermissionInput;
};


export type MutationDeleteRoleArgs = {
  input: RoleInput;
};


export type MutationDeleteUserArgs = {
  input: UserInput;
};


export type MutationDisableApiKeyArgs = {
  input: ApiKeyInput;
};


export type MutationDisableApplicationArgs = {
  input: ApplicationInput;
};


export type MutationDisableRoleArgs = {
  input: RoleInput;
};


export type MutationDisableUserArgs = {
  input: UserInput;
};


export type MutationEnableApiKeyArgs = {
  input: ApiKeyInput;
};


export type MutationEnableApplicationArgs = {
  input: ApplicationInput;
};


export type MutationEnableRoleArgs = {
  input: RoleInput;
};


export type MutationEnableUserArgs = {
  input: UserInput;
};


export type MutationMovePageArgs = {
  input: MovePageInput;
};


export type MutationRemoveGroupMembersArgs = {
  input: GroupMembersInput;
};


export type MutationReorderApiRulesArgs = {
  input: ReorderApiRulesInput;
};


export type MutationRevokeRoleArgs = {
  input: RevokeRoleInput;
};


export type MutationRevokeRolesArgs = {
  input: RevokeRolesInput;
};


export type MutationRotateClientSecretArgs = {
  input: RotateClientSecretInput;
};


export type MutationSetPasswordArgs = {
  input: SetPasswordInput;
};


export type MutationUpdateApiKeyArgs = {
  input: UpdateApiKeyInput;
};


export type MutationUpdateApiRuleArgs = {
  input: UpdateApiRuleInput;
};


export type MutationUpdateApplicationArgs = {
  input: UpdateApplicationInput;
};


export type MutationUpdateButtonArgs = {
  input: UpdateButtonInput;
};


export type MutationUpdateGrantsArgs = {
  input: UpdateGrantsInput;
};


export type MutationUpdateGroupArgs = {
  input: UpdateGroupInput;
};


export type MutationUpdatePageArgs = {
  input: UpdatePageInput;
};


export type MutationUpdatePermissionArgs = {
  input: UpdatePermissionInput;
};


export type MutationUpdateRoleArgs = {
  input: UpdateRoleInput;
};


export type MutationUpdateRolePermissionsArgs = {
  input: UpdateRolePermissionsInput;
};


export type MutationUpdateSettingsArgs = {
  input: UpdateSettingsInput;
};


export type MutationUpdateUserArgs = {
  input: UpdateUserInput;
};

/** A node of an application's menu and route tree. */
export type Page = {
  /** The application that it belongs to. */
  application: Application;
  /** Its buttons, in order. */
  buttons: Array<Button>;
  /** The pages right under it, in order. */
  children: Array<Page>;
  /** What the front end renders. */
  component: Maybe<Scalars['String']['output']>;
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** Every other field that the page was imported with. */
  extra: Scalars['JSON']['output'];
  /** Its path from the root. */
  fullPath: Maybe<Scalars['String']['output']>;
  /** Never changes, even on a rename. */
  id: Scalars['ID']['output'];
  /** Unique in the application. Imports match pages by it. */
  key: Scalars['String']['output'];
  /** Free-form data for the front end, such as title and icon. */
  meta: Maybe<Scalars['JSON']['output']>;
  /** The route's name. */
  name: Maybe<Scalars['String']['output']>;
  /** Null at the top level. */
  parent: Maybe<Page>;
  /** Absolute, relative to the parent's, or an external address. */
  path: Maybe<Scalars['String']['output']>;
  /** Where the route leads instead. */
  redirect: Maybe<Scalars['String']['output']>;
  /** When it last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** Grows with every change. Send it as `expectedVersion` to catch a stale edit. */
  version: Scalars['Int']['output'];
};

/** One page of a list of Page. */
export type PageConnection = {
  /** The same items, with cursors. */
  edges: Array<PageEdge>;
  /** The items of this page. */
  nodes: Array<Page>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One Page in a list. */
export type PageEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Page;
};

/** Where a page lies in its list. */
export type PageInfo = {
  /** The last edge's cursor. */
  endCursor: Maybe<Scalars['String']['output']>;
  /** Whether more follow. */
  hasNextPage: Scalars['Boolean']['output'];
  /** Whether the page was asked for with `after`. */
  hasPreviousPage: Scalars['Boolean']['output'];
  /** The first edge's cursor. */
  startCursor: Maybe<Scalars['String']['output']>;
};

/** Names a page. */
export type PageInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The page's key. */
  page: Scalars['String']['input'];
};

/** The outcome of a change to a page. */
export type PagePayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** The page afterwards. */
  page: Maybe<Page>;
};

/** A set of one application's pages, buttons and API rules. */
export type Permission = {
  /** The API rules that it grants directly. */
  apiGrants: Array<ApiGrant>;
  /** The application that it belongs to. */
  application: Application;
  /** The buttons that it grants. */
  buttons: Array<Button>;
  /** Unique in its application. */
  code: Scalars['String']['output'];
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** What it is for. */
  description: Maybe<Scalars['String']['output']>;
  /** The same as `pages`, `buttons` and `apiGrants`, and far cheaper for a large matrix. */
  grantKeys: GrantKeys;
  /** Never changes, even on a rename. */
  id: Scalars['ID']['output'];
  /** The application's code and its own, such as `crm:view`. */
  key: Scalars['String']['output'];
  /** What people call it. */
  name: Scalars['String']['output'];
  /** The pages that it grants directly. */
  pages: Array<Page>;
  /** The roles that give it directly. */
  roles: Array<Role>;
  /** When it last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** Grows with every change. Send it as `expectedVersion` to catch a stale edit. */
  version: Scalars['Int']['output'];
};

/** One page of a list of Permission. */
export type PermissionConnection = {
  /** The same items, with cursors. */
  edges: Array<PermissionEdge>;
  /** The items of this page. */
  nodes: Array<Permission>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One Permission in a list. */
export type PermissionEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Permission;
};

/** Names a permission. */
export type PermissionInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The permission's code. */
  permission: Scalars['String']['input'];
};

/** The outcome of a change to a permission. */
export type PermissionPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** The permission afterwards. */
  permission: Maybe<Permission>;
};

/** The outcome of a change to several permissions. */
export type PermissionsPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** The named permissions afterwards. */
  permissions: Array<Permission>;
};

export type Query = {
  /** What one user sees of one application. With neither token nor user: the caller. */
  access: Access;
  /** One API key. */
  apiKey: Maybe<ApiKey>;
  /** API keys, by name. */
  apiKeys: ApiKeyConnection;
  /** One API rule. */
  apiRule: Maybe<ApiRule>;
  /** One application. */
  application: Maybe<Application>;
  /** Applications, by code. */
  applications: ApplicationConnection;
  /** Changes and sign-in events, newest first. */
  auditEntries: AuditEntryConnection;
  /** One audit entry. */
  auditEntry: Maybe<AuditEntry>;
  /** May this caller make this request? */
  authorize: Decision;
  /** Several decisions from one policy, in the order asked. */
  authorizeMany: Array<Decision>;
  /** One button. */
  button: Maybe<Button>;
  /** The matching entries as CSV, newest first, with a row for each change. */
  exportAudit: Scalars['String']['output'];
  /** One group. */
  group: Maybe<Group>;
  /** Groups of every level, by code. */
  groups: GroupConnection;
  /** Doorward's public address, which is also the `iss` of its tokens. */
  issuer: Scalars['String']['output'];
  /** One page. */
  page: Maybe<Page>;
  /** One permission. */
  permission: Maybe<Permission>;
  /** Permissions of all applications, by key. */
  permissions: PermissionConnection;
  /** One role. */
  role: Maybe<Role>;
  /** Roles, by code. */
  roles: RoleConnection;
  /** The settings of the whole installation. */
  settings: Settings;
  /** Sign-ins on each of the last days, oldest first. */
  signInActivity: Array<SignInDay>;
  /** One user. */
  user: Maybe<User>;
  /** Users, by username. The search covers username, display name, email, phone and UUID. */
  users: UserConnection;
  /** The caller. */
  viewer: Viewer;
};


export type QueryAccessArgs = {
  input: AccessInput;
};


export type QueryApiKeyArgs = {
  name: Scalars['String']['input'];
};


export type QueryApiKeysArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryApiRuleArgs = {
  application: Scalars['String']['input'];
  key: Scalars['String']['input'];
};


export type QueryApplicationArgs = {
  code: Scalars['String']['input'];
};


export type QueryApplicationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryAuditEntriesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<AuditFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryAuditEntryArgs = {
  id: Scalars['ID']['input'];
};


export type QueryAuthorizeArgs = {
  input: AuthorizeInput;
};


export type QueryAuthorizeManyArgs = {
  inputs: Array<AuthorizeInput>;
};


export type QueryButtonArgs = {
  application: Scalars['String']['input'];
  key: Scalars['String']['input'];
};


export type QueryExportAuditArgs = {
  filter?: InputMaybe<AuditFilter>;
};


export type QueryGroupArgs = {
  code: Scalars['String']['input'];
};


export type QueryGroupsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPageArgs = {
  application: Scalars['String']['input'];
  key: Scalars['String']['input'];
};


export type QueryPermissionArgs = {
  application: Scalars['String']['input'];
  code: Scalars['String']['input'];
};


export type QueryPermissionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  application?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryRoleArgs = {
  code: Scalars['String']['input'];
};


export type QueryRolesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QuerySignInActivityArgs = {
  days?: Scalars['Int']['input'];
};


export type QueryUserArgs = {
  user: Scalars['String']['input'];
};


export type QueryUsersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  group?: InputMaybe<Scalars['String']['input']>;
  role?: InputMaybe<Scalars['String']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};

/** New orders for some of the rules of an application. */
export type ReorderApiRulesInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** Rules not named keep their order. */
  orders: Array<ApiRuleOrderInput>;
};

/** How a caller must have signed in. */
export type RequiredSignIn =
  /** In any way. */
  | 'ANY'
  /** With a second factor. */
  | 'MFA';

/** A user and a role. */
export type RevokeRoleInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The role's code. */
  role: Scalars['String']['input'];
  /** A username or UUID. */
  user: Scalars['String']['input'];
};

/** Some users and some roles. */
export type RevokeRolesInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** Role codes. */
  roles: Array<Scalars['String']['input']>;
  /** Usernames or UUIDs. */
  users: Array<Scalars['String']['input']>;
};

/** Permissions of any applications, and other roles. */
export type Role = {
  /** What someone with only this role would see of an application. */
  access: Access;
  /** Whether Doorward itself keeps it. */
  builtIn: Scalars['Boolean']['output'];
  /** Its name in scripts. */
  code: Scalars['String']['output'];
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** What it is for. */
  description: Maybe<Scalars['String']['output']>;
  /** A disabled role gives nothing, not even the roles that it includes. */
  enabled: Scalars['Boolean']['output'];
  /** The groups that were given it directly. */
  groups: Array<Group>;
  /** Never changes, even on a rename. */
  id: Scalars['ID']['output'];
  /** The roles whose permissions it also gives. */
  includes: Array<Role>;
  /** How many users were given it directly. */
  memberCount: Scalars['Int']['output'];
  /** The users who were given it directly, by username. */
  members: UserConnection;
  /** What people call it. */
  name: Scalars['String']['output'];
  /** The applications that its holders administer in Doorward. */
  owns: Array<Application>;
  /** The permissions that it gives directly. */
  permissions: Array<Permission>;
  /** Its holders must sign in with a second factor. */
  requireMfa: Scalars['Boolean']['output'];
  /** When it last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** Grows with every change. Send it as `expectedVersion` to catch a stale edit. */
  version: Scalars['Int']['output'];
};


/** Permissions of any applications, and other roles. */
export type RoleAccessArgs = {
  application: Scalars['String']['input'];
};


/** Permissions of any applications, and other roles. */
export type RoleMembersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** One cell of the role matrix. */
export type RoleCellInput = {
  /** Whether the role gives it directly. */
  granted: Scalars['Boolean']['input'];
  /** As `application:code`. */
  permission: Scalars['String']['input'];
  /** The role's code. */
  role: Scalars['String']['input'];
};

/** One page of a list of Role. */
export type RoleConnection = {
  /** The same items, with cursors. */
  edges: Array<RoleEdge>;
  /** The items of this page. */
  nodes: Array<Role>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One Role in a list. */
export type RoleEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Role;
};

/** Names a role. */
export type RoleInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The role's code. */
  role: Scalars['String']['input'];
};

/** The outcome of a change to a role. */
export type RolePayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** The role afterwards. */
  role: Maybe<Role>;
};

/** The outcome of a change to several roles. */
export type RolesPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** The named roles afterwards. */
  roles: Array<Role>;
};

/** Names an application, and says how long its old secret lasts. */
export type RotateClientSecretInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** How long the old secret keeps working. By default it stops at once. */
  overlapSeconds?: InputMaybe<Scalars['Int']['input']>;
};

/** A new password for a user. */
export type SetPasswordInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** Whether they must choose their own at the next sign-in. By default true. */
  mustChangePassword?: InputMaybe<Scalars['Boolean']['input']>;
  /** The new password. */
  password: Scalars['String']['input'];
  /** A username or UUID. */
  user: Scalars['String']['input'];
};

/** What holds for the whole installation. */
export type Settings = {
  /** Audit entries older than this are deleted. Null keeps them for ever. */
  auditRetentionDays: Maybe<Scalars['Int']['output']>;
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** Never changes, even on a rename. */
  id: Scalars['ID']['output'];
  /** The sign-in page of every application that does not override it. */
  signInPage: SignInPage;
  /** When it last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** Grows with every change. Send it as `expectedVersion` to catch a stale edit. */
  version: Scalars['Int']['output'];
};

/** The outcome of a change to the settings. */
export type SettingsPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** The settings afterwards. */
  settings: Maybe<Settings>;
};

/** The sign-ins of one day, in UTC. */
export type SignInDay = {
  /** Such as `2027-01-31`. */
  day: Scalars['String']['output'];
  /** Attempts that failed. */
  failed: Scalars['Int']['output'];
  /** Sign-ins that succeeded. */
  succeeded: Scalars['Int']['output'];
};

/** The look of the sign-in page. A null part falls back to the global one, then to the default. */
export type SignInPage = {
  /** An image, as an http(s) address or a data: URL. */
  background: Maybe<Scalars['String']['output']>;
  /** The accent colour, as `#rrggbb`. */
  color: Maybe<Scalars['String']['output']>;
  /** Plain text under the form. */
  footer: Maybe<Scalars['String']['output']>;
  /** An http(s) address or a data: URL. */
  logo: Maybe<Scalars['String']['output']>;
  /** The heading. */
  title: Maybe<Scalars['String']['output']>;
};

/** Replaces the whole look. An omitted part falls back. */
export type SignInPageInput = {
  /** An image, as an http(s) address or a data: URL. */
  background?: InputMaybe<Scalars['String']['input']>;
  /** The accent colour, as `#rrggbb`. */
  color?: InputMaybe<Scalars['String']['input']>;
  /** Plain text under the form. */
  footer?: InputMaybe<Scalars['String']['input']>;
  /** An http(s) address or a data: URL. */
  logo?: InputMaybe<Scalars['String']['input']>;
  /** The heading. */
  title?: InputMaybe<Scalars['String']['input']>;
};

/** Whom a decision is about. */
export type Subject = {
  /** The user's UUID; for a machine token, its application's code. */
  id: Scalars['ID']['output'];
  /** Null for a machine token. */
  username: Maybe<Scalars['String']['output']>;
};

/** Omitted fields stay as they are; a list replaces that list. */
export type UpdateApiKeyInput = {
  /** The key's name. */
  apiKey: Scalars['String']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** A disabled key is refused. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** When it stops working. Null: never. */
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** A new name. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Codes of the roles that it holds. */
  roles?: InputMaybe<Array<Scalars['String']['input']>>;
};

/** Omitted fields stay as they are. Grants follow a new method or pattern. */
export type UpdateApiRuleInput = {
  /** The rule's key, such as `GET /customers/**`. */
  apiRule: Scalars['String']['input'];
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Who may call. By default PERMISSION. */
  authType?: InputMaybe<AuthType>;
  /** What the route does. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** An HTTP method, or `ANY`. `GET` also covers `HEAD`. */
  method?: InputMaybe<Scalars['String']['input']>;
  /** Of the matching rules the lowest order wins, then the most specific. By default 0. */
  order?: InputMaybe<Scalars['Int']['input']>;
  /** An Ant-style path pattern, such as `/customers/{id}` or `/files/**`. */
  pattern?: InputMaybe<Scalars['String']['input']>;
};

/** Omitted fields stay as they are; a list replaces that list. */
export type UpdateApplicationInput = {
  /** Who may enter. By default GRANTED. */
  access?: InputMaybe<ApplicationAccess>;
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Codes of other applications that its tokens may call. */
  audiences?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Where OpenID Connect logout tokens are posted. */
  backchannelLogoutUri?: InputMaybe<Scalars['String']['input']>;
  /** Where its API lives. */
  backendUrl?: InputMaybe<Scalars['String']['input']>;
  /** What it is for. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** Disabling it denies every request and ends its tokens. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** Where people open it. Its origin is admitted by CORS. */
  frontendUrl?: InputMaybe<Scalars['String']['input']>;
  /** An http(s) address, or a data: URL of up to 1 MB. */
  icon?: InputMaybe<Scalars['String']['input']>;
  /** Seconds without a check after which a sign-in ends. By default 30 minutes. */
  idleTimeout?: InputMaybe<Scalars['Int']['input']>;
  /** Its router ignores letter case in paths. */
  ignoreCase?: InputMaybe<Scalars['Boolean']['input']>;
  /** What people call it. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Where a sign-out may return to, matched exactly. */
  postLogoutRedirectUris?: InputMaybe<Array<Scalars['String']['input']>>;
  /** It has no secret, and must use PKCE. */
  publicClient?: InputMaybe<Scalars['Boolean']['input']>;
  /** Where a sign-in may return to, matched exactly. */
  redirectUris?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Everyone must sign in to it with a second factor. */
  requireMfa?: InputMaybe<Scalars['Boolean']['input']>;
  /** What its backend gives to `authorize`, and what its tokens carry in `aud`. By default the code. */
  resourceId?: InputMaybe<Scalars['String']['input']>;
  /** Codes of the roles that its machine tokens hold. */
  roles?: InputMaybe<Array<Scalars['String']['input']>>;
  /** What it overrides of the global sign-in page. */
  signInPage?: InputMaybe<SignInPageInput>;
  /** A new sign-in ends the same user's older one here. */
  singleSession?: InputMaybe<Scalars['Boolean']['input']>;
  /** Seconds for which an access token is valid. By default 12 hours. */
  tokenLifetime?: InputMaybe<Scalars['Int']['input']>;
};

/** Omitted fields stay as they are; a list replaces that list. */
export type UpdateButtonInput = {
  /** The API rules that it calls, each as `METHOD pattern`. */
  apis?: InputMaybe<Array<Scalars['String']['input']>>;
  /** The application's code. */
  application: Scalars['String']['input'];
  /** The button's key, such as `Customers#add`. */
  button: Scalars['String']['input'];
  /** A new code. */
  code?: InputMaybe<Scalars['String']['input']>;
  /** What it does. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
};

/** Cells of one application's permission matrix. */
export type UpdateGrantsInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Cells not named stay as they are. */
  cells: Array<GrantCellInput>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The versions at which the permissions were read. */
  expectedVersions?: InputMaybe<Array<VersionInput>>;
};

/** Omitted fields stay as they are; a list replaces that list. */
export type UpdateGroupInput = {
  /** A new code. */
  code?: InputMaybe<Scalars['String']['input']>;
  /** What it is for. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The group's code. */
  group: Scalars['String']['input'];
  /** What people call it. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** The parent's code. Null is the top level. */
  parent?: InputMaybe<Scalars['String']['input']>;
  /** Codes of the roles that its members hold. */
  roles?: InputMaybe<Array<Scalars['String']['input']>>;
};

/** Omitted fields stay as they are. */
export type UpdatePageInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** What the front end renders. */
  component?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** Further fields to hand to the front end. */
  extra?: InputMaybe<Scalars['JSON']['input']>;
  /** Unique in the application. For a new page, by default its name, else its full path. */
  key?: InputMaybe<Scalars['String']['input']>;
  /** Free-form data for the front end, such as title and icon. */
  meta?: InputMaybe<Scalars['JSON']['input']>;
  /** The route's name. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** The page's present key. */
  page: Scalars['String']['input'];
  /** Absolute, relative to the parent's, or an external address. */
  path?: InputMaybe<Scalars['String']['input']>;
  /** Where the route leads instead. */
  redirect?: InputMaybe<Scalars['String']['input']>;
};

/** Omitted fields stay as they are; a list replaces that list. */
export type UpdatePermissionInput = {
  /** The API rules that it grants directly. */
  apis?: InputMaybe<Array<ApiGrantInput>>;
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Keys of the buttons that it grants, such as `Customers#add`. */
  buttons?: InputMaybe<Array<Scalars['String']['input']>>;
  /** A new code. */
  code?: InputMaybe<Scalars['String']['input']>;
  /** What it is for. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** What people call it. By default the code. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Keys of the pages that it grants. */
  pages?: InputMaybe<Array<Scalars['String']['input']>>;
  /** The permission's present code. */
  permission: Scalars['String']['input'];
};

/** Omitted fields stay as they are; a list replaces that list. */
export type UpdateRoleInput = {
  /** A new code. */
  code?: InputMaybe<Scalars['String']['input']>;
  /** What it is for. */
  description?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** A disabled role gives nothing, not even the roles that it includes. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** Codes of roles whose permissions it also gives. */
  includes?: InputMaybe<Array<Scalars['String']['input']>>;
  /** What people call it. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** Codes of applications that its holders administer in Doorward. */
  owns?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Each as `application:code`. */
  permissions?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Its holders must sign in with a second factor. */
  requireMfa?: InputMaybe<Scalars['Boolean']['input']>;
  /** The role's code. */
  role: Scalars['String']['input'];
};

/** Cells of the role matrix. */
export type UpdateRolePermissionsInput = {
  /** Cells not named stay as they are. */
  cells: Array<RoleCellInput>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The versions at which the roles were read. */
  expectedVersions?: InputMaybe<Array<VersionInput>>;
};

/** Omitted fields stay as they are. */
export type UpdateSettingsInput = {
  /** Null keeps audit entries for ever. */
  auditRetentionDays?: InputMaybe<Scalars['Int']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The global look of the sign-in page. */
  signInPage?: InputMaybe<SignInPageInput>;
};

/** Omitted fields stay as they are; a list replaces that list. */
export type UpdateUserInput = {
  /** What people call them. */
  displayName?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** Also signs in. */
  email?: InputMaybe<Scalars['String']['input']>;
  /** Disabling a user ends their sign-ins for good. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** Codes of the groups that they are in. */
  groups?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Also signs in, however it is spaced. */
  phone?: InputMaybe<Scalars['String']['input']>;
  /** The roles given directly. */
  roles?: InputMaybe<Array<AssignmentInput>>;
  /** A username or UUID. */
  user: Scalars['String']['input'];
  /** A new username. */
  username?: InputMaybe<Scalars['String']['input']>;
};

/** A person who signs in. */
export type User = {
  /** The roles that they were given directly, by code. */
  assignments: Array<Assignment>;
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** What people call them. */
  displayName: Maybe<Scalars['String']['output']>;
  /** Also signs in. */
  email: Maybe<Scalars['String']['output']>;
  /** Disabling a user ends their sign-ins for good. */
  enabled: Scalars['Boolean']['output'];
  /** The groups that they are in directly. */
  groups: Array<Group>;
  /** Without one, the user cannot sign in yet. */
  hasPassword: Scalars['Boolean']['output'];
  /** Whether they have enrolled an authenticator. */
  hasSecondFactor: Scalars['Boolean']['output'];
  /** Never changes, even on a rename. */
  id: Scalars['ID']['output'];
  /** They must choose a new password at the next sign-in. */
  mustChangePassword: Scalars['Boolean']['output'];
  /** Also signs in, however it is spaced. */
  phone: Maybe<Scalars['String']['output']>;
  /** When it last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** Signs in, in any letter case. */
  username: Scalars['String']['output'];
  /** Grows with every change. Send it as `expectedVersion` to catch a stale edit. */
  version: Scalars['Int']['output'];
};

/** One page of a list of User. */
export type UserConnection = {
  /** The same items, with cursors. */
  edges: Array<UserEdge>;
  /** The items of this page. */
  nodes: Array<User>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One User in a list. */
export type UserEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: User;
};

/** A mistake that the caller can mend. With any error, nothing was changed. */
export type UserError = {
  /** The kind of mistake. */
  code: ErrorCode;
  /** The path of the faulty value, within the input or the file. */
  field: Maybe<Array<Scalars['String']['output']>>;
  /** What is wrong, in English. */
  message: Scalars['String']['output'];
};

/** Names a user. */
export type UserInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** A username or UUID. */
  user: Scalars['String']['input'];
};

/** The outcome of a change to a user. */
export type UserPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** The user afterwards. */
  user: Maybe<User>;
};

/** The outcome of a change to several users. */
export type UsersPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** The named users afterwards. */
  users: Array<User>;
};

/** The `version` at which a thing was read. */
export type VersionInput = {
  /** The thing's code. */
  code: Scalars['String']['input'];
  /** If the version has moved on, the answer is a CONFLICT. */
  version: Scalars['Int']['input'];
};

/** The caller, and what they may do in Doorward. */
export type Viewer = {
  /** What the caller may do everywhere, out of: applications.read, applications.write, roles.read, roles.write, users.read, users.write, apiKeys.read, apiKeys.write, settings.read, settings.write, audit.read, decisions.check, policy.read, policy.write. */
  capabilities: Array<Scalars['String']['output']>;
  /** The user's display name. */
  displayName: Maybe<Scalars['String']['output']>;
  /** The username, or the API key's name. */
  name: Scalars['String']['output'];
  /** Applications whose pages, API rules, permissions and roles the caller manages as their owner. */
  ownedApplications: Array<Application>;
};

/** What every change to the policy answers. */
export type WritePayload = {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
};

export type ErrorFieldsFragment = { code: ErrorCode, message: string, field: Array<string> | null };

export type ChangeFieldsFragment = { action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null };

export type PageInfoFieldsFragment = { hasNextPage: boolean, endCursor: string | null };

type Written_ApiKeyPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ApiRulePayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ApiRulesPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ApplicationPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ApplicationSecretPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ButtonPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_CreateApiKeyPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_DeletePayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_GroupPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_PagePayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_PermissionPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_PermissionsPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_RolePayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_RolesPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_SettingsPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_UserPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_UsersPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

export type WrittenFragment =
  | Written_ApiKeyPayload_Fragment
  | Written_ApiRulePayload_Fragment
  | Written_ApiRulesPayload_Fragment
  | Written_ApplicationPayload_Fragment
  | Written_ApplicationSecretPayload_Fragment
  | Written_ButtonPayload_Fragment
  | Written_CreateApiKeyPayload_Fragment
  | Written_DeletePayload_Fragment
  | Written_GroupPayload_Fragment
  | Written_PagePayload_Fragment
  | Written_PermissionPayload_Fragment
  | Written_PermissionsPayload_Fragment
  | Written_RolePayload_Fragment
  | Written_RolesPayload_Fragment
  | Written_SettingsPayload_Fragment
  | Written_UserPayload_Fragment
  | Written_UsersPayload_Fragment
;

export type ViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type ViewerQuery = { viewer: { name: string, displayName: string | null, capabilities: Array<string>, ownedApplications: Array<{ code: string }> } };

export type RoleChoicesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type RoleChoicesQuery = { roles: { nodes: Array<{ code: string, name: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ApplicationChoicesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ApplicationChoicesQuery = { applications: { nodes: Array<{ code: string, name: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export const PageInfoFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<PageInfoFieldsFragment, unknown>;
export const ErrorFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<ErrorFieldsFragment, unknown>;
export const ChangeFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}}]} as unknown as DocumentNode<ChangeFieldsFragment, unknown>;
export const WrittenFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}}]} as unknown as DocumentNode<WrittenFragment, unknown>;
export const ViewerDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"displayName"}},{"kind":"Field","name":{"kind":"Name","value":"capabilities"}},{"kind":"Field","name":{"kind":"Name","value":"ownedApplications"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}}]}}]} as unknown as DocumentNode<ViewerQuery, ViewerQueryVariables>;
export const RoleChoicesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"RoleChoices"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"roles"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<RoleChoicesQuery, RoleChoicesQueryVariables>;
export const ApplicationChoicesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ApplicationChoices"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"applications"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<ApplicationChoicesQuery, ApplicationChoicesQueryVariables>;