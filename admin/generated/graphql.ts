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
  /** The same pages as `routes`, flat and in menu order, with their buttons. */
  menu: Array<MenuEntry>;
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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
};


/** The outcome of a change to an API key. */
export type ApiKeyPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
};


/** The outcome of a change to an API rule. */
export type ApiRulePayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** The outcome of a change to several API rules. */
export type ApiRulesPayload = WritePayload & {
  /** The named rules afterwards. */
  apiRules: Array<ApiRule>;
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
};


/** The outcome of a change to several API rules. */
export type ApiRulesPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
};


/** The outcome of a change to an application. */
export type ApplicationPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
};


/** The outcome of a change that makes a client secret. */
export type ApplicationSecretPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** What an application learns of a user who may enter it. */
export type ApplicationUser = {
  /** The name to show. */
  displayName: Maybe<Scalars['String']['output']>;
  /** The email address. */
  email: Maybe<Scalars['String']['output']>;
  /** The user's UUID, as in the `sub` of tokens. It never changes. */
  id: Scalars['ID']['output'];
  /** The phone number. */
  phone: Maybe<Scalars['String']['output']>;
  /** The name to sign in with. */
  username: Scalars['String']['output'];
};

/** One page of a list of ApplicationUser. */
export type ApplicationUserConnection = {
  /** The same items, with cursors. */
  edges: Array<ApplicationUserEdge>;
  /** The items of this page. */
  nodes: Array<ApplicationUser>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One ApplicationUser in a list. */
export type ApplicationUserEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: ApplicationUser;
};

/** A policy document to apply. Nothing is deleted unless `prune` is set. */
export type ApplyPolicyInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The document, as YAML or JSON. */
  file: FileInput;
  /** Delete what is missing from the lists that the document has. Built-in things stay. */
  prune?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The outcome of applying a policy document. */
export type ApplyPolicyPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
};


/** The outcome of applying a policy document. */
export type ApplyPolicyPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
};


/** The outcome of a change to a button. */
export type ButtonPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** One way in which somebody has something. */
export type Chain = {
  /** When the assignment that it starts from ends. */
  endsAt: Maybe<Scalars['DateTime']['output']>;
  /** How the user must have signed in to use this way. */
  signIn: RequiredSignIn;
  /** User, groups, roles and permission; then the button or inner page that brings it along, if any. */
  steps: Array<ChainStep>;
};

/** One link of a chain. */
export type ChainStep = {
  /** Its username, code or key. Null if the viewer may not see it. */
  key: Maybe<Scalars['String']['output']>;
  /** What it is. */
  kind: StepKind;
  /** What people call it. */
  title: Maybe<Scalars['String']['output']>;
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
  /** Such as `application`, `page`, `button`, `apiRule`, `permission`, `role`, `group` or `user`; `grant` is a grant that goes because what it granted was deleted; `hidden` counts changes that the viewer may not see. */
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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The key itself. It is shown only here. */
  secret: Maybe<Scalars['String']['output']>;
};


/** The outcome of making an API key. */
export type CreateApiKeyPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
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

/** A new webhook. */
export type CreateWebhookInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The events to send. Null means all. */
  events?: InputMaybe<Array<WebhookEvent>>;
  /** The http(s) address to which events are posted. */
  url: Scalars['String']['input'];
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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
};


/** The outcome of a delete. `changes` lists all that goes with the thing. */
export type DeletePayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** One webhook event or logout notice for an application. */
export type Delivery = {
  /** How often it was tried, since it was queued or last resent. */
  attempts: Scalars['Int']['output'];
  /** When it was queued. */
  createdAt: Scalars['DateTime']['output'];
  /** Why the last attempt failed. */
  error: Maybe<Scalars['String']['output']>;
  /** For an event, also its `webhook-id` header. */
  id: Scalars['ID']['output'];
  /** When it was last tried. */
  lastAttemptAt: Maybe<Scalars['DateTime']['output']>;
  /** Null unless it is pending. */
  nextAttemptAt: Maybe<Scalars['DateTime']['output']>;
  /** An event's body, or whom a logout notice is about. Null for a caller who neither owns the application nor may view users. */
  payload: Maybe<Scalars['JSON']['output']>;
  /** The HTTP status of the last attempt, if it was answered. */
  responseStatus: Maybe<Scalars['Int']['output']>;
  /** How far it is. */
  status: DeliveryStatus;
  /** `logout`, or the type of an event, such as `user.created`. */
  type: Scalars['String']['output'];
  /** Where it goes. */
  url: Scalars['String']['output'];
  /** Null for a logout notice. */
  webhookId: Maybe<Scalars['ID']['output']>;
};

/** One page of a list of Delivery. */
export type DeliveryConnection = {
  /** The same items, with cursors. */
  edges: Array<DeliveryEdge>;
  /** The items of this page. */
  nodes: Array<Delivery>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One Delivery in a list. */
export type DeliveryEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Delivery;
};

/** One delivery. */
export type DeliveryInput = {
  /** Its id. */
  delivery: Scalars['ID']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The outcome of a change to a delivery. */
export type DeliveryPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Null if there are errors. */
  delivery: Maybe<Delivery>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
};


/** The outcome of a change to a delivery. */
export type DeliveryPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** How far a delivery is. */
export type DeliveryStatus =
  /** The receiver answered with a 2xx status. */
  | 'DELIVERED'
  /** Every attempt failed, for about three days. It can be resent. */
  | 'FAILED'
  /** It has not been accepted yet, and will be tried. */
  | 'PENDING';

/** Unmatched requests to forget. */
export type DismissUnmatchedRequestsInput = {
  /** The application's code. */
  application: Scalars['String']['input'];
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** Only this one. By default, all of them. */
  id?: InputMaybe<Scalars['ID']['input']>;
};

/** Something that a user has. */
export type Entitlement = {
  /** How they have it. Empty if it takes no role. */
  chains: Array<Chain>;
  /** The item's id. */
  id: Scalars['ID']['output'];
  /** What they have. */
  item: Item;
};

/** One page of a list of Entitlement. */
export type EntitlementConnection = {
  /** The same items, with cursors. */
  edges: Array<EntitlementEdge>;
  /** The items of this page. */
  nodes: Array<Entitlement>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One Entitlement in a list. */
export type EntitlementEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Entitlement;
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

/** Roles of which no user may hold two at once. */
export type ExclusiveRoleSet = {
  /** The roles, by code. */
  roles: Array<Role>;
};

/** A request (`method` and `path`), or one page, button, API rule or permission; and a user, a role, or neither for somebody who has not signed in. */
export type ExplainInput = {
  /** An API rule, as `GET /customers/**`. */
  apiRule?: InputMaybe<Scalars['String']['input']>;
  /** The application's code. */
  application: Scalars['String']['input'];
  /** A button, as `Customers#add`. */
  button?: InputMaybe<Scalars['String']['input']>;
  /** The HTTP method. */
  method?: InputMaybe<Scalars['String']['input']>;
  /** A page's key. */
  page?: InputMaybe<Scalars['String']['input']>;
  /** The path as a backend receives it. */
  path?: InputMaybe<Scalars['String']['input']>;
  /** A permission's code. */
  permission?: InputMaybe<Scalars['String']['input']>;
  /** A role's code: somebody who holds only this role. */
  role?: InputMaybe<Scalars['String']['input']>;
  /** Answer as for the user's token, signed in with or without a second factor. Null answers as `authorize` does for a `user`. */
  secondFactor?: InputMaybe<Scalars['Boolean']['input']>;
  /** A username or UUID. */
  user?: InputMaybe<Scalars['String']['input']>;
};

/** A decision, and how it came about. */
export type Explanation = {
  /** Whether the request is allowed, or the thing is held. */
  allowed: Scalars['Boolean']['output'];
  /** The ways in which it is granted, shortest first. Empty if it takes no role. */
  chains: Array<Chain>;
  /** The step that denied it. */
  failedStep: Maybe<FailedStep>;
  /** What makes the path ambiguous, in English. */
  pathProblem: Maybe<Scalars['String']['output']>;
  /** Why. */
  reason: DecisionReason;
  /** For a request: the rule that won, then those that it beat. */
  rules: Array<RuleMatch>;
  /** For NOT_GRANTED: the roles that would grant it, the smallest first. */
  wouldGrant: Array<Role>;
};

/** The steps of a decision, in order. */
export type FailedStep =
  /** The application is disabled. */
  | 'APPLICATION'
  /** The user may not enter the application. */
  | 'ENTRY'
  /** No held permission grants it. */
  | 'GRANT'
  /** Nobody is signed in, or the user is disabled. */
  | 'IDENTITY'
  /** The path is ambiguous. */
  | 'PATH'
  /** No rule matches, or the winner is a DENY. */
  | 'RULE'
  /** It takes a second factor. */
  | 'SECOND_FACTOR';

/** A route table's own field names, where they are not recognised. */
export type FieldMappingInput = {
  /** The field with a button's code. */
  buttonCode?: InputMaybe<Scalars['String']['input']>;
  /** What marks a node as a button, such as `menuType=2`. */
  buttonType?: InputMaybe<Scalars['String']['input']>;
  /** The field, on a page or in its `meta`, that lists the page's buttons. */
  buttons?: InputMaybe<Scalars['String']['input']>;
  /** The field with a page's children. */
  children?: InputMaybe<Scalars['String']['input']>;
  /** The field with a page's component. */
  component?: InputMaybe<Scalars['String']['input']>;
  /** In a flat list, the field with a row's id. */
  id?: InputMaybe<Scalars['String']['input']>;
  /** The dotted path from the top of the file to the routes, such as `result.menus`. */
  list?: InputMaybe<Scalars['String']['input']>;
  /** The field with a page's name. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** In a flat list, the field with the id of a row's parent. */
  parentId?: InputMaybe<Scalars['String']['input']>;
  /** The field with a page's path. */
  path?: InputMaybe<Scalars['String']['input']>;
  /** The field with a page's redirect. */
  redirect?: InputMaybe<Scalars['String']['input']>;
};

/** A file of up to 32 MB. Give one of `text` and `base64`. */
export type FileInput = {
  /** The bytes as saved, in any usual encoding. */
  base64?: InputMaybe<Scalars['String']['input']>;
  /** The encoding of the bytes, such as `gbk`, where it cannot be detected. */
  encoding?: InputMaybe<Scalars['String']['input']>;
  /** The file's name; its ending helps to tell the format. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** The content as text. */
  text?: InputMaybe<Scalars['String']['input']>;
};

/** Something in the policy that deserves a look. */
export type Finding = {
  /** When it ends. */
  endsAt: Maybe<Scalars['DateTime']['output']>;
  /** Stays the same while the finding lasts. */
  id: Scalars['ID']['output'];
  /** The API rule or permission. */
  item: Maybe<Item>;
  /** What it is about. */
  kind: FindingKind;
  /** The finding, in English. */
  message: Scalars['String']['output'];
  /** The role that is unused, or about to end. */
  role: Maybe<Role>;
  /** The rule that wins instead, as `METHOD pattern`. */
  shadowedBy: Maybe<Scalars['String']['output']>;
  /** Whose assignment is about to end. */
  username: Maybe<Scalars['String']['output']>;
};

/** One page of a list of Finding. */
export type FindingConnection = {
  /** The same items, with cursors. */
  edges: Array<FindingEdge>;
  /** The items of this page. */
  nodes: Array<Finding>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One Finding in a list. */
export type FindingEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Finding;
};

/** What a finding is about. */
export type FindingKind =
  /** An anonymous rule with `**`, with a wildcard as its first segment, or with a wildcard and the method ANY. */
  | 'BROAD_ANONYMOUS_RULE'
  /** A user's role is about to end. */
  | 'ENDING_ASSIGNMENT'
  /** Another rule wins every request that this one matches. */
  | 'SHADOWED_RULE'
  /** The rule takes a permission, and none grants it. */
  | 'UNGRANTED_RULE'
  /** No role gives the permission. */
  | 'UNUSED_PERMISSION'
  /** No user, API key or application holds the role, however indirectly. */
  | 'UNUSED_ROLE';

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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
};


/** The outcome of a change to a group. */
export type GroupPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** A user who has something. */
export type Holder = {
  /** How they have it. Empty if it takes no role. */
  chains: Array<Chain>;
  /** What people call them. */
  displayName: Maybe<Scalars['String']['output']>;
  /** The user's UUID. */
  id: Scalars['ID']['output'];
  /** Their username. */
  username: Scalars['String']['output'];
};

/** One page of a list of Holder. */
export type HolderConnection = {
  /** The same items, with cursors. */
  edges: Array<HolderEdge>;
  /** The items of this page. */
  nodes: Array<Holder>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One Holder in a list. */
export type HolderEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Holder;
};

/** Which users gain and lose which pages, buttons and APIs, in the applications that the viewer sees. Users are named only to their application's owner and to those who may view users. */
export type Impact = {
  /** How many users gain or lose anything. */
  affectedUserCount: Scalars['Int']['output'];
  /** APIs that open to callers who have not signed in. */
  becomesAnonymous: Array<Item>;
  /** How many users gain something. */
  gainingUserCount: Scalars['Int']['output'];
  /** What somebody gains or loses, by application, kind and key. */
  items: ItemImpactConnection;
  /** How many users lose something. */
  losingUserCount: Scalars['Int']['output'];
  /** APIs that close to them. */
  stopsBeingAnonymous: Array<Item>;
  /** The users who gain or lose something, by username. */
  users: UserImpactConnection;
};


/** Which users gain and lose which pages, buttons and APIs, in the applications that the viewer sees. Users are named only to their application's owner and to those who may view users. */
export type ImpactItemsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


/** Which users gain and lose which pages, buttons and APIs, in the applications that the viewer sees. Users are named only to their application's owner and to those who may view users. */
export type ImpactUsersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};

/** The outcome of importing an OpenAPI document. */
export type ImportApiRulesPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The operations that the file holds. */
  ruleCount: Scalars['Int']['output'];
  /** What was left out, guessed or kept, and why. */
  warnings: Array<Scalars['String']['output']>;
};


/** The outcome of importing an OpenAPI document. */
export type ImportApiRulesPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** A file to import into an application. */
export type ImportInput = {
  /** For API rules: make a new rule ANONYMOUS if its operation has no security. */
  anonymousWithoutSecurity?: InputMaybe<Scalars['Boolean']['input']>;
  /** The application's code. */
  application: Scalars['String']['input'];
  /** For API rules: the prefix of every pattern, in place of the document's. `/` for none. */
  basePath?: InputMaybe<Scalars['String']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** A route table, or an OpenAPI document. */
  file: FileInput;
  /** For pages: the file's own field names. */
  mapping?: InputMaybe<FieldMappingInput>;
  /** For API rules: make the permissions `TAG.read` and `TAG.write`. */
  permissionsPerTag?: InputMaybe<Scalars['Boolean']['input']>;
  /** Delete what the file lacks, with its grants. Without this, nothing is deleted. */
  prune?: InputMaybe<Scalars['Boolean']['input']>;
};

/** What a file was imported as. */
export type ImportKind =
  /** An OpenAPI document. */
  | 'API_RULES'
  /** A route table, or buttons by page. */
  | 'PAGES';

/** The outcome of importing a route table. The counts are of what the file holds. */
export type ImportPagesPayload = WritePayload & {
  /** Each code on each page. */
  buttonCount: Scalars['Int']['output'];
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The nodes that are not buttons. */
  pageCount: Scalars['Int']['output'];
  /** What was left out, guessed or kept, and why. */
  warnings: Array<Scalars['String']['output']>;
};


/** The outcome of importing a route table. The counts are of what the file holds. */
export type ImportPagesPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** A list of users to import. */
export type ImportUsersInput = {
  /** Let a blank cell clear a user's value, roles or groups. By default it changes nothing. */
  clearBlanks?: InputMaybe<Scalars['Boolean']['input']>;
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** CSV or xlsx, with a header row in English or Chinese. */
  file: FileInput;
  /** The name of a workbook's sheet. By default, the one that looks most like a user list. */
  sheet?: InputMaybe<Scalars['String']['input']>;
};

/** The outcome of importing users. The `field` of an error in a cell is `["file", row, column]`. */
export type ImportUsersPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The users that the file holds. */
  userCount: Scalars['Int']['output'];
  /** What was left out, guessed or kept, and why. */
  warnings: Array<Scalars['String']['output']>;
};


/** The outcome of importing users. The `field` of an error in a cell is `["file", row, column]`. */
export type ImportUsersPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** The original of a file that was imported. */
export type ImportedFile = {
  /** The bytes, exactly as they were sent. */
  base64: Scalars['String']['output'];
  /** Names it in `importedFile`. */
  id: Scalars['ID']['output'];
  /** When it was imported. */
  importedAt: Scalars['DateTime']['output'];
  /** The username, or the name of the API key. */
  importedBy: Scalars['String']['output'];
  /** What it was imported as. */
  kind: ImportKind;
  /** The name that it was sent with. */
  name: Maybe<Scalars['String']['output']>;
  /** The SHA-256 of its bytes, in hexadecimal. */
  sha256: Scalars['String']['output'];
  /** In bytes. */
  size: Scalars['Int']['output'];
};

/** A page, button, API rule or permission, by name. */
export type Item = {
  /** Its application's code. */
  application: Scalars['String']['output'];
  /** Such as `Customers`, `Customers#add`, `GET /customers/**` or `view`. */
  key: Scalars['String']['output'];
  /** Which of them. */
  kind: ItemKind;
  /** A page's title, a permission's name, or else its description. */
  title: Maybe<Scalars['String']['output']>;
};

/** Who gains and loses one page, button or API. */
export type ItemImpact = {
  /** Where rules changed: one such request, with `~` for any segment. */
  exampleRequest: Maybe<Scalars['String']['output']>;
  /** The usernames of up to 5 who gain it. */
  gainedBy: Array<Scalars['String']['output']>;
  /** How many users gain it. */
  gainedByCount: Scalars['Int']['output'];
  /** Unique in this list. */
  id: Scalars['ID']['output'];
  /** What is gained or lost. An API rule stands for some or all of its requests. */
  item: Item;
  /** The usernames of up to 5 who lose it. */
  lostBy: Array<Scalars['String']['output']>;
  /** How many users lose it. */
  lostByCount: Scalars['Int']['output'];
};

/** One page of a list of ItemImpact. */
export type ItemImpactConnection = {
  /** The same items, with cursors. */
  edges: Array<ItemImpactEdge>;
  /** The items of this page. */
  nodes: Array<ItemImpact>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One ItemImpact in a list. */
export type ItemImpactEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: ItemImpact;
};

/** Names exactly one page, button, API rule or permission. */
export type ItemInput = {
  /** An API rule, as `GET /customers/**`. */
  apiRule?: InputMaybe<Scalars['String']['input']>;
  /** The application's code. */
  application: Scalars['String']['input'];
  /** A button, as `Customers#add`. */
  button?: InputMaybe<Scalars['String']['input']>;
  /** A page's key. */
  page?: InputMaybe<Scalars['String']['input']>;
  /** A permission's code. */
  permission?: InputMaybe<Scalars['String']['input']>;
};

/** What a person can have in an application. */
export type ItemKind =
  /** An API rule. */
  | 'API_RULE'
  /** A button. */
  | 'BUTTON'
  /** A page. */
  | 'PAGE'
  /** A permission. */
  | 'PERMISSION';

/** A visible button. */
export type MenuButton = {
  /** Unique in its page. */
  code: Scalars['String']['output'];
  /** What it does. */
  description: Maybe<Scalars['String']['output']>;
};

/** A visible page. */
export type MenuEntry = {
  /** Its visible buttons. */
  buttons: Array<MenuButton>;
  /** 0 at the top level. */
  depth: Scalars['Int']['output'];
  /** False if it is shown only as a container. */
  granted: Scalars['Boolean']['output'];
  /** The page's key. */
  key: Scalars['String']['output'];
  /** Its path from the root. */
  path: Maybe<Scalars['String']['output']>;
  /** Its title, or else its name or key. */
  title: Scalars['String']['output'];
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
  /** Creates and updates what the document names, in one transaction. Omitted fields stay as they are. */
  applyPolicy: ApplyPolicyPayload;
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
  /** Subscribes an application to news of its users, from now on. */
  createWebhook: WebhookSecretPayload;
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
  /** Deletes a webhook with its deliveries, pending ones too. */
  deleteWebhook: DeletePayload;
  /** Refuses an API key until it is enabled. */
  disableApiKey: ApiKeyPayload;
  /** Denies all of an application's requests, and ends its tokens. */
  disableApplication: ApplicationPayload;
  /** Makes a role give nothing, while its holders keep it. */
  disableRole: RolePayload;
  /** Ends a user's sign-ins and tokens, and refuses new ones. */
  disableUser: UserPayload;
  /** Forgets unmatched requests, until they are made again. */
  dismissUnmatchedRequests: DeletePayload;
  /** Accepts an API key again. */
  enableApiKey: ApiKeyPayload;
  /** Enables an application. Its old tokens stay dead. */
  enableApplication: ApplicationPayload;
  /** Makes a role give its permissions again. */
  enableRole: RolePayload;
  /** Lets a user sign in again. Their old tokens stay dead. */
  enableUser: UserPayload;
  /** Makes a rule for each operation of a Swagger 2.0 or OpenAPI 3 document. Rules that exist keep their type, order and grants. */
  importApiRules: ImportApiRulesPayload;
  /** Reads pages and buttons from JSON, YAML or a router file. Pages that exist keep their grants. */
  importPages: ImportPagesPayload;
  /** Creates and updates users from CSV or xlsx, all or nothing. It deletes no user. */
  importUsers: ImportUsersPayload;
  /** Reorders a page, or gives it another parent. */
  movePage: PagePayload;
  /** Takes users out of a group. */
  removeGroupMembers: GroupPayload;
  /** Sets the order of several rules at once. */
  reorderApiRules: ApiRulesPayload;
  /** Queues a delivery again, whatever its status, under the same id. */
  resendDelivery: DeliveryPayload;
  /** Takes a role that was given directly from a user. If they lack it, nothing changes. */
  revokeRole: UserPayload;
  /** Takes each of some roles from each of some users, all or none. */
  revokeRoles: UsersPayload;
  /** Gives an application a new secret. */
  rotateClientSecret: ApplicationSecretPayload;
  /** Gives a webhook a new secret. */
  rotateWebhookSecret: WebhookSecretPayload;
  /** Declares roles mutually exclusive. It is refused while some user holds two of a set. */
  setExclusiveRoles: SettingsPayload;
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
  /** Edits, disables or enables a webhook. Pending events follow a new address. */
  updateWebhook: WebhookPayload;
};


export type MutationAddGroupMembersArgs = {
  input: GroupMembersInput;
};


export type MutationApplyPolicyArgs = {
  input: ApplyPolicyInput;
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


export type MutationCreateWebhookArgs = {
  input: CreateWebhookInput;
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


export type MutationDeleteWebhookArgs = {
  input: WebhookInput;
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


export type MutationDismissUnmatchedRequestsArgs = {
  input: DismissUnmatchedRequestsInput;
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


export type MutationImportApiRulesArgs = {
  input: ImportInput;
};


export type MutationImportPagesArgs = {
  input: ImportInput;
};


export type MutationImportUsersArgs = {
  input: ImportUsersInput;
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


export type MutationResendDeliveryArgs = {
  input: DeliveryInput;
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


export type MutationRotateWebhookSecretArgs = {
  input: RotateWebhookSecretInput;
};


export type MutationSetExclusiveRolesArgs = {
  input: SetExclusiveRolesInput;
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


export type MutationUpdateWebhookArgs = {
  input: UpdateWebhookInput;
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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The page afterwards. */
  page: Maybe<Page>;
};


/** The outcome of a change to a page. */
export type PagePayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The permission afterwards. */
  permission: Maybe<Permission>;
};


/** The outcome of a change to a permission. */
export type PermissionPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** The outcome of a change to several permissions. */
export type PermissionsPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The named permissions afterwards. */
  permissions: Array<Permission>;
};


/** The outcome of a change to several permissions. */
export type PermissionsPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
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
  /** The users who may enter an application, by id. The application asks with its own code and secret. */
  applicationUsers: ApplicationUserConnection;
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
  /** An application's webhook events and logout notices, newest first. */
  deliveries: DeliveryConnection;
  /** All that a user has, and from where: by application, its permissions, pages, buttons and API rules. Anonymous rules are left out. */
  entitlements: EntitlementConnection;
  /** Why somebody may, or may not, do or see something. */
  explain: Explanation;
  /** The matching entries as CSV, newest first, with a row for each change. */
  exportAudit: Scalars['String']['output'];
  /** All of `entitlements` as CSV, with a row for each item. */
  exportEntitlements: Scalars['String']['output'];
  /** An application's page tree, as JSON text that `importPages` reads back. */
  exportPages: Scalars['String']['output'];
  /** A document that `applyPolicy` accepts. It holds no secret. */
  exportPolicy: Scalars['JSON']['output'];
  /** Every user, as CSV text that `importUsers` reads back. It holds no secret. */
  exportUsers: Scalars['String']['output'];
  /** All of `whoCan` as CSV, with a row for each user. */
  exportWhoCan: Scalars['String']['output'];
  /** What deserves a look, the gravest kinds first. */
  findings: FindingConnection;
  /** One group. */
  group: Maybe<Group>;
  /** Groups of every level, by code. */
  groups: GroupConnection;
  /** One imported file, if it is still kept. */
  importedFile: Maybe<ImportedFile>;
  /** The files imported into an application, newest first: the last 10 of each kind. */
  importedFiles: Array<ImportedFile>;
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
  /** Requests of the last 30 days that still match no rule, newest first, up to 200 for each application. */
  unmatchedRequests: UnmatchedRequestConnection;
  /** One user. */
  user: Maybe<User>;
  /** Users, by username. The search covers username, display name, email, phone and UUID. */
  users: UserConnection;
  /** The caller. */
  viewer: Viewer;
  /** An application's webhooks, oldest first. It can have 10. */
  webhooks: Array<Webhook>;
  /** Every enabled user who has a page, button, API rule or permission, however indirectly, by username. */
  whoCan: HolderConnection;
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


export type QueryApplicationUsersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  resourceId: Scalars['String']['input'];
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


export type QueryDeliveriesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  application: Scalars['String']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  status?: InputMaybe<DeliveryStatus>;
  webhook?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryEntitlementsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  application?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  kind?: InputMaybe<ItemKind>;
  search?: InputMaybe<Scalars['String']['input']>;
  user: Scalars['String']['input'];
};


export type QueryExplainArgs = {
  input: ExplainInput;
};


export type QueryExportAuditArgs = {
  filter?: InputMaybe<AuditFilter>;
};


export type QueryExportEntitlementsArgs = {
  application?: InputMaybe<Scalars['String']['input']>;
  user: Scalars['String']['input'];
};


export type QueryExportPagesArgs = {
  application: Scalars['String']['input'];
};


export type QueryExportWhoCanArgs = {
  input: ItemInput;
};


export type QueryFindingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  application?: InputMaybe<Scalars['String']['input']>;
  endingWithinDays?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  kind?: InputMaybe<FindingKind>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryGroupArgs = {
  code: Scalars['String']['input'];
};


export type QueryGroupsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryImportedFileArgs = {
  application: Scalars['String']['input'];
  id: Scalars['ID']['input'];
};


export type QueryImportedFilesArgs = {
  application: Scalars['String']['input'];
  kind?: InputMaybe<ImportKind>;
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


export type QueryUnmatchedRequestsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  application?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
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


export type QueryWebhooksArgs = {
  application: Scalars['String']['input'];
};


export type QueryWhoCanArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  input: ItemInput;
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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The role afterwards. */
  role: Maybe<Role>;
};


/** The outcome of a change to a role. */
export type RolePayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** The outcome of a change to several roles. */
export type RolesPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The named roles afterwards. */
  roles: Array<Role>;
};


/** The outcome of a change to several roles. */
export type RolesPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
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

/** A webhook that is to get a new secret. */
export type RotateWebhookSecretInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** For how long events are signed with the old secret too. By default, not at all. */
  overlapSeconds?: InputMaybe<Scalars['Int']['input']>;
  /** Its id. */
  webhook: Scalars['ID']['input'];
};

/** What ranks rules, in order. */
export type RuleCriterion =
  /** An exact method wins over ANY. */
  | 'METHOD'
  /** The lowest `order` wins. */
  | 'ORDER'
  /** The most specific pattern wins, segment by segment from the left. */
  | 'SPECIFICITY'
  /** The stricter `authType` wins. */
  | 'STRICTNESS'
  /** The pattern's text settles a tie. */
  | 'TEXT';

/** A rule that matches a request. */
export type RuleMatch = {
  /** The rule. */
  apiRule: ApiRule;
  /** What the winner beat it on. */
  lostOn: Maybe<RuleCriterion>;
  /** It matches only for a router that ignores letter case. */
  onlyIgnoringCase: Scalars['Boolean']['output'];
  /** Whether it won. Two do when ignoring letter case gives another winner. */
  won: Scalars['Boolean']['output'];
};

/** All the sets of mutually exclusive roles. */
export type SetExclusiveRolesInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** Lists of role codes, such as `[["buyer", "approver"]]`. They replace all others. */
  exclusiveRoles: Array<Array<Scalars['String']['input']>>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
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
  /** The sets of mutually exclusive roles. */
  exclusiveRoles: Array<ExclusiveRoleSet>;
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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The settings afterwards. */
  settings: Maybe<Settings>;
};


/** The outcome of a change to the settings. */
export type SettingsPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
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

/** What a chain passes through. */
export type StepKind =
  /** An API rule. */
  | 'API_RULE'
  /** A button. */
  | 'BUTTON'
  /** The user's group, or the parent of the group before. */
  | 'GROUP'
  /** A page. */
  | 'PAGE'
  /** A permission. */
  | 'PERMISSION'
  /** A role that is given, or that the role before includes. */
  | 'ROLE'
  /** The user that it starts from. */
  | 'USER';

/** Whom a decision is about. */
export type Subject = {
  /** The user's UUID; for a machine token, its application's code. */
  id: Scalars['ID']['output'];
  /** Null for a machine token. */
  username: Maybe<Scalars['String']['output']>;
};

/** Requests that matched no rule, and that one new rule would match. */
export type UnmatchedRequest = {
  /** The application's code. */
  application: Scalars['String']['output'];
  /** How many were seen, at least. */
  count: Scalars['Float']['output'];
  /** Stays the same for one application, method and pattern. */
  id: Scalars['ID']['output'];
  /** When the last one was seen, within a few seconds. */
  lastSeenAt: Scalars['DateTime']['output'];
  /** The HTTP method. */
  method: Scalars['String']['output'];
  /** A recent path, without its query string. */
  path: Scalars['String']['output'];
  /** A pattern for a new rule, with `{id}` where the path seems to have one. */
  suggestedPattern: Scalars['String']['output'];
};

/** One page of a list of UnmatchedRequest. */
export type UnmatchedRequestConnection = {
  /** The same items, with cursors. */
  edges: Array<UnmatchedRequestEdge>;
  /** The items of this page. */
  nodes: Array<UnmatchedRequest>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One UnmatchedRequest in a list. */
export type UnmatchedRequestEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: UnmatchedRequest;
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

/** An edit of a webhook. Omitted fields stay as they are. */
export type UpdateWebhookInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** While it is disabled, nothing is sent and no new event is queued. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** The events to send. Null means all. */
  events?: InputMaybe<Array<WebhookEvent>>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The http(s) address to which events are posted. */
  url?: InputMaybe<Scalars['String']['input']>;
  /** Its id. */
  webhook: Scalars['ID']['input'];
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

/** What a change does for one user. */
export type UserImpact = {
  /** What people call them. */
  displayName: Maybe<Scalars['String']['output']>;
  /** The pages, buttons and APIs that they gain. */
  gains: Array<Item>;
  /** The user's UUID. */
  id: Scalars['ID']['output'];
  /** Those that they lose. */
  losses: Array<Item>;
  /** Their username. */
  username: Scalars['String']['output'];
};

/** One page of a list of UserImpact. */
export type UserImpactConnection = {
  /** The same items, with cursors. */
  edges: Array<UserImpactEdge>;
  /** The items of this page. */
  nodes: Array<UserImpact>;
  /** Where this page lies. */
  pageInfo: PageInfo;
  /** How many items the whole list has. */
  totalCount: Scalars['Int']['output'];
};

/** One UserImpact in a list. */
export type UserImpactEdge = {
  /** Pass it as `after` to go on from here. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: UserImpact;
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
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The user afterwards. */
  user: Maybe<User>;
};


/** The outcome of a change to a user. */
export type UserPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** The outcome of a change to several users. */
export type UsersPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The named users afterwards. */
  users: Array<User>;
};


/** The outcome of a change to several users. */
export type UsersPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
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

/** An application's subscription to news of its users. */
export type Webhook = {
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** While it is disabled, nothing is sent and no new event is queued. */
  enabled: Scalars['Boolean']['output'];
  /** The events to send. Null means all. */
  events: Maybe<Array<WebhookEvent>>;
  /** Never changes, even on a rename. */
  id: Scalars['ID']['output'];
  /** When it last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** The http(s) address to which events are posted. */
  url: Scalars['String']['output'];
  /** Grows with every change. Send it as `expectedVersion` to catch a stale edit. */
  version: Scalars['Int']['output'];
};

/** What can happen to a user who may, or until now could, enter the application. */
export type WebhookEvent =
  /** `user.access_gained`: an existing user may now enter. */
  | 'USER_ACCESS_GAINED'
  /** `user.access_lost`: the user may no longer enter. */
  | 'USER_ACCESS_LOST'
  /** `user.created`: a new user may enter. */
  | 'USER_CREATED'
  /** `user.deleted`: the user was deleted. */
  | 'USER_DELETED'
  /** `user.disabled`: the user was disabled. */
  | 'USER_DISABLED'
  /** `user.enabled`: the user was enabled, and may enter. */
  | 'USER_ENABLED'
  /** `user.updated`: the username, display name, email or phone changed. */
  | 'USER_UPDATED';

/** One webhook. */
export type WebhookInput = {
  /** Work the change out and report it, but change nothing. */
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  /** The `version` that was read. If it has moved on, the answer is a CONFLICT. */
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** Its id. */
  webhook: Scalars['ID']['input'];
};

/** The outcome of a change to a webhook. */
export type WebhookPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** Null if there are errors. */
  webhook: Maybe<Webhook>;
};


/** The outcome of a change to a webhook. */
export type WebhookPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** A webhook with its new secret. */
export type WebhookSecretPayload = WritePayload & {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
  /** The `whsec_` secret, shown only here. Null in a dry run. */
  secret: Maybe<Scalars['String']['output']>;
  /** Null if there are errors. */
  webhook: Maybe<Webhook>;
};


/** A webhook with its new secret. */
export type WebhookSecretPayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

/** What every change to the policy answers. */
export type WritePayload = {
  /** All that was changed, or in a dry run would be. */
  changes: Array<Change>;
  /** Empty on success. With any error, nothing was changed. */
  errors: Array<UserError>;
  /** Who gains and loses what by it. With `dryRun`, a preview. Null if there are errors. */
  impact: Maybe<Impact>;
};


/** What every change to the policy answers. */
export type WritePayloadImpactArgs = {
  dryRunOnly?: Scalars['Boolean']['input'];
};

export type ErrorFieldsFragment = { code: ErrorCode, message: string, field: Array<string> | null };

export type ChangeFieldsFragment = { action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null };

export type PageInfoFieldsFragment = { hasNextPage: boolean, endCursor: string | null };

type Written_ApiKeyPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ApiRulePayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ApiRulesPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ApplicationPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ApplicationSecretPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ApplyPolicyPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ButtonPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_CreateApiKeyPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_DeletePayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_DeliveryPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_GroupPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ImportApiRulesPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ImportPagesPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_ImportUsersPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_PagePayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_PermissionPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_PermissionsPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_RolePayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_RolesPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_SettingsPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_UserPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_UsersPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_WebhookPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

type Written_WebhookSecretPayload_Fragment = { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> };

export type WrittenFragment =
  | Written_ApiKeyPayload_Fragment
  | Written_ApiRulePayload_Fragment
  | Written_ApiRulesPayload_Fragment
  | Written_ApplicationPayload_Fragment
  | Written_ApplicationSecretPayload_Fragment
  | Written_ApplyPolicyPayload_Fragment
  | Written_ButtonPayload_Fragment
  | Written_CreateApiKeyPayload_Fragment
  | Written_DeletePayload_Fragment
  | Written_DeliveryPayload_Fragment
  | Written_GroupPayload_Fragment
  | Written_ImportApiRulesPayload_Fragment
  | Written_ImportPagesPayload_Fragment
  | Written_ImportUsersPayload_Fragment
  | Written_PagePayload_Fragment
  | Written_PermissionPayload_Fragment
  | Written_PermissionsPayload_Fragment
  | Written_RolePayload_Fragment
  | Written_RolesPayload_Fragment
  | Written_SettingsPayload_Fragment
  | Written_UserPayload_Fragment
  | Written_UsersPayload_Fragment
  | Written_WebhookPayload_Fragment
  | Written_WebhookSecretPayload_Fragment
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

export type GroupChoicesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type GroupChoicesQuery = { groups: { nodes: Array<{ code: string, name: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ExclusiveRolesQueryVariables = Exact<{ [key: string]: never; }>;


export type ExclusiveRolesQuery = { settings: { version: number, exclusiveRoles: Array<{ roles: Array<{ code: string }> }> } };

export type SetExclusiveRolesMutationVariables = Exact<{
  input: SetExclusiveRolesInput;
}>;


export type SetExclusiveRolesMutation = { setExclusiveRoles: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }> } };

export type MenuFieldsFragment = { refusal: DecisionReason | null, menu: Array<{ key: string, title: string, path: string | null, depth: number, granted: boolean, buttons: Array<{ code: string, description: string | null }> }> };

export type ChainFieldsFragment = { signIn: RequiredSignIn, endsAt: string | null, steps: Array<{ kind: StepKind, key: string | null, title: string | null }> };

export type ExplanationFieldsFragment = { allowed: boolean, reason: DecisionReason, failedStep: FailedStep | null, pathProblem: string | null, rules: Array<{ won: boolean, lostOn: RuleCriterion | null, onlyIgnoringCase: boolean, apiRule: { key: string, method: string, pattern: string, description: string | null, authType: AuthType, order: number } }>, chains: Array<{ signIn: RequiredSignIn, endsAt: string | null, steps: Array<{ kind: StepKind, key: string | null, title: string | null }> }>, wouldGrant: Array<{ code: string, name: string }> };

export type ExplainQueryVariables = Exact<{
  input: ExplainInput;
}>;


export type ExplainQuery = { explain: { allowed: boolean, reason: DecisionReason, failedStep: FailedStep | null, pathProblem: string | null, rules: Array<{ won: boolean, lostOn: RuleCriterion | null, onlyIgnoringCase: boolean, apiRule: { key: string, method: string, pattern: string, description: string | null, authType: AuthType, order: number } }>, chains: Array<{ signIn: RequiredSignIn, endsAt: string | null, steps: Array<{ kind: StepKind, key: string | null, title: string | null }> }>, wouldGrant: Array<{ code: string, name: string }> } };

export type UserMenuQueryVariables = Exact<{
  resourceId: Scalars['String']['input'];
  user: Scalars['String']['input'];
}>;


export type UserMenuQuery = { access: { refusal: DecisionReason | null, menu: Array<{ key: string, title: string, path: string | null, depth: number, granted: boolean, buttons: Array<{ code: string, description: string | null }> }> } };

export type AskableApplicationsQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type AskableApplicationsQuery = { applications: { nodes: Array<{ code: string, name: string, resourceId: string, builtIn: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type AskablePermissionsQueryVariables = Exact<{
  application: Scalars['String']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type AskablePermissionsQuery = { permissions: { nodes: Array<{ code: string, name: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type GroupDetailsFragment = { id: string, code: string, name: string, description: string | null, version: number, memberCount: number, parent: { code: string } | null, roles: Array<{ code: string, name: string }> };

export type GroupsQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type GroupsQuery = { groups: { nodes: Array<{ id: string, code: string, name: string, description: string | null, version: number, memberCount: number, parent: { code: string } | null, roles: Array<{ code: string, name: string }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type CreateGroupMutationVariables = Exact<{
  input: CreateGroupInput;
}>;


export type CreateGroupMutation = { createGroup: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }> } };

export type UpdateGroupMutationVariables = Exact<{
  input: UpdateGroupInput;
}>;


export type UpdateGroupMutation = { updateGroup: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type DeleteGroupMutationVariables = Exact<{
  input: GroupInput;
}>;


export type DeleteGroupMutation = { deleteGroup: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type AddGroupMembersMutationVariables = Exact<{
  input: GroupMembersInput;
}>;


export type AddGroupMembersMutation = { addGroupMembers: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type RemoveGroupMembersMutationVariables = Exact<{
  input: GroupMembersInput;
}>;


export type RemoveGroupMembersMutation = { removeGroupMembers: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type MatrixPagesQueryVariables = Exact<{
  application: Scalars['String']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type MatrixPagesQuery = { application: { pages: { nodes: Array<{ key: string, name: string | null, fullPath: string | null, component: string | null, redirect: string | null, meta: unknown | null, extra: unknown, parent: { key: string } | null, buttons: Array<{ key: string, code: string, description: string | null, apiRules: Array<{ key: string }> }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type MatrixApiRulesQueryVariables = Exact<{
  application: Scalars['String']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type MatrixApiRulesQuery = { application: { apiRules: { nodes: Array<{ key: string, method: string, pattern: string, description: string | null, authType: AuthType }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type MatrixPermissionFragment = { id: string, code: string, name: string, description: string | null, version: number, grantKeys: { pages: Array<string>, buttons: Array<string>, apiRules: Array<string>, mfaApiRules: Array<string> } };

export type MatrixPermissionsQueryVariables = Exact<{
  application: Scalars['String']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type MatrixPermissionsQuery = { application: { permissions: { nodes: Array<{ id: string, code: string, name: string, description: string | null, version: number, grantKeys: { pages: Array<string>, buttons: Array<string>, apiRules: Array<string>, mfaApiRules: Array<string> } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type MatrixApplicationQueryVariables = Exact<{
  application: Scalars['String']['input'];
}>;


export type MatrixApplicationQuery = { application: { builtIn: boolean } | null };

export type UpdateGrantsMutationVariables = Exact<{
  input: UpdateGrantsInput;
}>;


export type UpdateGrantsMutation = { updateGrants: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type CreatePermissionMutationVariables = Exact<{
  input: CreatePermissionInput;
}>;


export type CreatePermissionMutation = { createPermission: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }> } };

export type UpdatePermissionMutationVariables = Exact<{
  input: UpdatePermissionInput;
}>;


export type UpdatePermissionMutation = { updatePermission: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }> } };

export type DeletePermissionMutationVariables = Exact<{
  input: PermissionInput;
}>;


export type DeletePermissionMutation = { deletePermission: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type ExportPolicyQueryVariables = Exact<{ [key: string]: never; }>;


export type ExportPolicyQuery = { exportPolicy: unknown };

export type ApplyPolicyMutationVariables = Exact<{
  input: ApplyPolicyInput;
}>;


export type ApplyPolicyMutation = { applyPolicy: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type RolesQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type RolesQuery = { roles: { totalCount: number, nodes: Array<{ code: string, name: string, description: string | null, enabled: boolean, builtIn: boolean, requireMfa: boolean, version: number, memberCount: number, includes: Array<{ code: string, name: string }>, permissions: Array<{ id: string }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type RoleDetailsFragment = { id: string, code: string, name: string, description: string | null, enabled: boolean, builtIn: boolean, requireMfa: boolean, version: number, includes: Array<{ code: string }>, owns: Array<{ code: string }>, groups: Array<{ code: string, name: string }> };

export type RoleQueryVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type RoleQuery = { role: { id: string, code: string, name: string, description: string | null, enabled: boolean, builtIn: boolean, requireMfa: boolean, version: number, includes: Array<{ code: string }>, owns: Array<{ code: string }>, groups: Array<{ code: string, name: string }> } | null };

export type MatrixRolesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type MatrixRolesQuery = { roles: { nodes: Array<{ id: string, code: string, name: string, version: number, enabled: boolean, builtIn: boolean, includes: Array<{ id: string }>, permissions: Array<{ key: string }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type RoleMatrixPermissionsQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type RoleMatrixPermissionsQuery = { permissions: { nodes: Array<{ key: string, code: string, name: string, application: { code: string, name: string, builtIn: boolean }, grantKeys: { pages: Array<string>, buttons: Array<string>, apiRules: Array<string> } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type PermissionChoicesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type PermissionChoicesQuery = { permissions: { nodes: Array<{ key: string, name: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type CreateRoleMutationVariables = Exact<{
  input: CreateRoleInput;
}>;


export type CreateRoleMutation = { createRole: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, role: { code: string } | null } };

export type UpdateRoleMutationVariables = Exact<{
  input: UpdateRoleInput;
}>;


export type UpdateRoleMutation = { updateRole: { role: { code: string } | null, errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type DeleteRoleMutationVariables = Exact<{
  input: RoleInput;
}>;


export type DeleteRoleMutation = { deleteRole: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type UpdateRolePermissionsMutationVariables = Exact<{
  input: UpdateRolePermissionsInput;
}>;


export type UpdateRolePermissionsMutation = { updateRolePermissions: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type RoleMenuQueryVariables = Exact<{
  role: Scalars['String']['input'];
  application: Scalars['String']['input'];
}>;


export type RoleMenuQuery = { role: { access: { refusal: DecisionReason | null, menu: Array<{ key: string, title: string, path: string | null, depth: number, granted: boolean, buttons: Array<{ code: string, description: string | null }> }> } } | null };

export type DraftRoleMenuMutationVariables = Exact<{
  input: UpdateRoleInput;
  application: Scalars['String']['input'];
}>;


export type DraftRoleMenuMutation = { updateRole: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, role: { access: { refusal: DecisionReason | null, menu: Array<{ key: string, title: string, path: string | null, depth: number, granted: boolean, buttons: Array<{ code: string, description: string | null }> }> } } | null } };

export type UserRowFragment = { id: string, username: string, displayName: string | null, email: string | null, phone: string | null, enabled: boolean, version: number, assignments: Array<{ startsAt: string | null, endsAt: string | null, inForce: boolean, role: { code: string, name: string } }>, groups: Array<{ code: string, name: string }> };

export type UserDetailsFragment = { hasPassword: boolean, hasSecondFactor: boolean, mustChangePassword: boolean, createdAt: string, id: string, username: string, displayName: string | null, email: string | null, phone: string | null, enabled: boolean, version: number, assignments: Array<{ startsAt: string | null, endsAt: string | null, inForce: boolean, role: { code: string, name: string } }>, groups: Array<{ code: string, name: string }> };

export type UsersQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  role?: InputMaybe<Scalars['String']['input']>;
  group?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type UsersQuery = { users: { totalCount: number, nodes: Array<{ id: string, username: string, displayName: string | null, email: string | null, phone: string | null, enabled: boolean, version: number, assignments: Array<{ startsAt: string | null, endsAt: string | null, inForce: boolean, role: { code: string, name: string } }>, groups: Array<{ code: string, name: string }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type UserChoicesQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
}>;


export type UserChoicesQuery = { users: { nodes: Array<{ username: string, displayName: string | null }> } };

export type UserQueryVariables = Exact<{
  user: Scalars['String']['input'];
}>;


export type UserQuery = { user: { hasPassword: boolean, hasSecondFactor: boolean, mustChangePassword: boolean, createdAt: string, id: string, username: string, displayName: string | null, email: string | null, phone: string | null, enabled: boolean, version: number, assignments: Array<{ startsAt: string | null, endsAt: string | null, inForce: boolean, role: { code: string, name: string } }>, groups: Array<{ code: string, name: string }> } | null };

export type ExportUsersQueryVariables = Exact<{ [key: string]: never; }>;


export type ExportUsersQuery = { exportUsers: string };

export type CreateUserMutationVariables = Exact<{
  input: CreateUserInput;
}>;


export type CreateUserMutation = { createUser: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, user: { id: string } | null } };

export type UpdateUserMutationVariables = Exact<{
  input: UpdateUserInput;
}>;


export type UpdateUserMutation = { updateUser: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type DeleteUserMutationVariables = Exact<{
  input: UserInput;
}>;


export type DeleteUserMutation = { deleteUser: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type SetPasswordMutationVariables = Exact<{
  input: SetPasswordInput;
}>;


export type SetPasswordMutation = { setPassword: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }> } };

export type AssignRolesMutationVariables = Exact<{
  input: AssignRolesInput;
}>;


export type AssignRolesMutation = { assignRoles: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type RevokeRolesMutationVariables = Exact<{
  input: RevokeRolesInput;
}>;


export type RevokeRolesMutation = { revokeRoles: { errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type ImportUsersMutationVariables = Exact<{
  input: ImportUsersInput;
}>;


export type ImportUsersMutation = { importUsers: { userCount: number, warnings: Array<string>, errors: Array<{ code: ErrorCode, message: string, field: Array<string> | null }>, changes: Array<{ action: ChangeAction, kind: string, key: string, before: unknown | null, after: unknown | null }> } };

export type EntitlementsQueryVariables = Exact<{
  user: Scalars['String']['input'];
  application?: InputMaybe<Scalars['String']['input']>;
  kind?: InputMaybe<ItemKind>;
  search?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type EntitlementsQuery = { entitlements: { totalCount: number, nodes: Array<{ id: string, item: { application: string, kind: ItemKind, key: string, title: string | null }, chains: Array<{ signIn: RequiredSignIn, endsAt: string | null, steps: Array<{ kind: StepKind, key: string | null, title: string | null }> }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ExportEntitlementsQueryVariables = Exact<{
  user: Scalars['String']['input'];
  application?: InputMaybe<Scalars['String']['input']>;
}>;


export type ExportEntitlementsQuery = { exportEntitlements: string };

export type WhoCanQueryVariables = Exact<{
  input: ItemInput;
  search?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type WhoCanQuery = { whoCan: { totalCount: number, nodes: Array<{ id: string, username: string, displayName: string | null, chains: Array<{ signIn: RequiredSignIn, endsAt: string | null, steps: Array<{ kind: StepKind, key: string | null, title: string | null }> }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ExportWhoCanQueryVariables = Exact<{
  input: ItemInput;
}>;


export type ExportWhoCanQuery = { exportWhoCan: string };

export const PageInfoFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<PageInfoFieldsFragment, unknown>;
export const ErrorFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<ErrorFieldsFragment, unknown>;
export const ChangeFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}}]} as unknown as DocumentNode<ChangeFieldsFragment, unknown>;
export const WrittenFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}}]} as unknown as DocumentNode<WrittenFragment, unknown>;
export const MenuFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"MenuFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Access"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"refusal"}},{"kind":"Field","name":{"kind":"Name","value":"menu"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"depth"}},{"kind":"Field","name":{"kind":"Name","value":"granted"}},{"kind":"Field","name":{"kind":"Name","value":"buttons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"description"}}]}}]}}]}}]} as unknown as DocumentNode<MenuFieldsFragment, unknown>;
export const ChainFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChainFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Chain"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signIn"}},{"kind":"Field","name":{"kind":"Name","value":"endsAt"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"title"}}]}}]}}]} as unknown as DocumentNode<ChainFieldsFragment, unknown>;
export const ExplanationFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"allowed"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"failedStep"}},{"kind":"Field","name":{"kind":"Name","value":"pathProblem"}},{"kind":"Field","name":{"kind":"Name","value":"rules"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"won"}},{"kind":"Field","name":{"kind":"Name","value":"lostOn"}},{"kind":"Field","name":{"kind":"Name","value":"onlyIgnoringCase"}},{"kind":"Field","name":{"kind":"Name","value":"apiRule"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"pattern"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"authType"}},{"kind":"Field","name":{"kind":"Name","value":"order"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"chains"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChainFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"wouldGrant"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChainFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Chain"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signIn"}},{"kind":"Field","name":{"kind":"Name","value":"endsAt"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"title"}}]}}]}}]} as unknown as DocumentNode<ExplanationFieldsFragment, unknown>;
export const GroupDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"GroupDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Group"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"memberCount"}},{"kind":"Field","name":{"kind":"Name","value":"parent"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"roles"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<GroupDetailsFragment, unknown>;
export const MatrixPermissionFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"MatrixPermission"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Permission"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"grantKeys"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pages"}},{"kind":"Field","name":{"kind":"Name","value":"buttons"}},{"kind":"Field","name":{"kind":"Name","value":"apiRules"}},{"kind":"Field","name":{"kind":"Name","value":"mfaApiRules"}}]}}]}}]} as unknown as DocumentNode<MatrixPermissionFragment, unknown>;
export const RoleDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"RoleDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Role"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"enabled"}},{"kind":"Field","name":{"kind":"Name","value":"builtIn"}},{"kind":"Field","name":{"kind":"Name","value":"requireMfa"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"includes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"owns"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"groups"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<RoleDetailsFragment, unknown>;
export const UserRowFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"UserRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"displayName"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"enabled"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"assignments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"startsAt"}},{"kind":"Field","name":{"kind":"Name","value":"endsAt"}},{"kind":"Field","name":{"kind":"Name","value":"inForce"}}]}},{"kind":"Field","name":{"kind":"Name","value":"groups"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<UserRowFragment, unknown>;
export const UserDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"UserDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"UserRow"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"hasSecondFactor"}},{"kind":"Field","name":{"kind":"Name","value":"mustChangePassword"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"UserRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"displayName"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"enabled"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"assignments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"startsAt"}},{"kind":"Field","name":{"kind":"Name","value":"endsAt"}},{"kind":"Field","name":{"kind":"Name","value":"inForce"}}]}},{"kind":"Field","name":{"kind":"Name","value":"groups"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<UserDetailsFragment, unknown>;
export const ViewerDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"displayName"}},{"kind":"Field","name":{"kind":"Name","value":"capabilities"}},{"kind":"Field","name":{"kind":"Name","value":"ownedApplications"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}}]}}]} as unknown as DocumentNode<ViewerQuery, ViewerQueryVariables>;
export const RoleChoicesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"RoleChoices"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"roles"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<RoleChoicesQuery, RoleChoicesQueryVariables>;
export const ApplicationChoicesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ApplicationChoices"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"applications"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<ApplicationChoicesQuery, ApplicationChoicesQueryVariables>;
export const GroupChoicesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"GroupChoices"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"groups"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<GroupChoicesQuery, GroupChoicesQueryVariables>;
export const ExclusiveRolesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ExclusiveRoles"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"settings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"exclusiveRoles"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"roles"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}}]}}]}}]} as unknown as DocumentNode<ExclusiveRolesQuery, ExclusiveRolesQueryVariables>;
export const SetExclusiveRolesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SetExclusiveRoles"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SetExclusiveRolesInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"setExclusiveRoles"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<SetExclusiveRolesMutation, SetExclusiveRolesMutationVariables>;
export const ExplainDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Explain"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ExplainInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"explain"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ExplanationFields"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChainFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Chain"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signIn"}},{"kind":"Field","name":{"kind":"Name","value":"endsAt"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"title"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ExplanationFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Explanation"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"allowed"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"failedStep"}},{"kind":"Field","name":{"kind":"Name","value":"pathProblem"}},{"kind":"Field","name":{"kind":"Name","value":"rules"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"won"}},{"kind":"Field","name":{"kind":"Name","value":"lostOn"}},{"kind":"Field","name":{"kind":"Name","value":"onlyIgnoringCase"}},{"kind":"Field","name":{"kind":"Name","value":"apiRule"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"pattern"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"authType"}},{"kind":"Field","name":{"kind":"Name","value":"order"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"chains"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChainFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"wouldGrant"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<ExplainQuery, ExplainQueryVariables>;
export const UserMenuDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"UserMenu"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"resourceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"user"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"access"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"resourceId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"resourceId"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"user"},"value":{"kind":"Variable","name":{"kind":"Name","value":"user"}}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"MenuFields"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"MenuFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Access"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"refusal"}},{"kind":"Field","name":{"kind":"Name","value":"menu"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"depth"}},{"kind":"Field","name":{"kind":"Name","value":"granted"}},{"kind":"Field","name":{"kind":"Name","value":"buttons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"description"}}]}}]}}]}}]} as unknown as DocumentNode<UserMenuQuery, UserMenuQueryVariables>;
export const AskableApplicationsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AskableApplications"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"applications"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"resourceId"}},{"kind":"Field","name":{"kind":"Name","value":"builtIn"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<AskableApplicationsQuery, AskableApplicationsQueryVariables>;
export const AskablePermissionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AskablePermissions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"application"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"permissions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"application"},"value":{"kind":"Variable","name":{"kind":"Name","value":"application"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<AskablePermissionsQuery, AskablePermissionsQueryVariables>;
export const GroupsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Groups"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"groups"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"GroupDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"GroupDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Group"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"memberCount"}},{"kind":"Field","name":{"kind":"Name","value":"parent"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"roles"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<GroupsQuery, GroupsQueryVariables>;
export const CreateGroupDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreateGroup"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CreateGroupInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"createGroup"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CreateGroupMutation, CreateGroupMutationVariables>;
export const UpdateGroupDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateGroup"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UpdateGroupInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateGroup"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<UpdateGroupMutation, UpdateGroupMutationVariables>;
export const DeleteGroupDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeleteGroup"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"GroupInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deleteGroup"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<DeleteGroupMutation, DeleteGroupMutationVariables>;
export const AddGroupMembersDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AddGroupMembers"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"GroupMembersInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"addGroupMembers"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<AddGroupMembersMutation, AddGroupMembersMutationVariables>;
export const RemoveGroupMembersDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RemoveGroupMembers"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"GroupMembersInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"removeGroupMembers"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<RemoveGroupMembersMutation, RemoveGroupMembersMutationVariables>;
export const MatrixPagesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MatrixPages"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"application"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"application"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pages"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"fullPath"}},{"kind":"Field","name":{"kind":"Name","value":"component"}},{"kind":"Field","name":{"kind":"Name","value":"redirect"}},{"kind":"Field","name":{"kind":"Name","value":"meta"}},{"kind":"Field","name":{"kind":"Name","value":"extra"}},{"kind":"Field","name":{"kind":"Name","value":"parent"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}}]}},{"kind":"Field","name":{"kind":"Name","value":"buttons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"apiRules"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}}]}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<MatrixPagesQuery, MatrixPagesQueryVariables>;
export const MatrixApiRulesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MatrixApiRules"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"application"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"application"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"apiRules"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"pattern"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"authType"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<MatrixApiRulesQuery, MatrixApiRulesQueryVariables>;
export const MatrixPermissionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MatrixPermissions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"application"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"application"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"permissions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"200"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"MatrixPermission"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"MatrixPermission"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Permission"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"grantKeys"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pages"}},{"kind":"Field","name":{"kind":"Name","value":"buttons"}},{"kind":"Field","name":{"kind":"Name","value":"apiRules"}},{"kind":"Field","name":{"kind":"Name","value":"mfaApiRules"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<MatrixPermissionsQuery, MatrixPermissionsQueryVariables>;
export const MatrixApplicationDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MatrixApplication"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"application"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"application"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"builtIn"}}]}}]}}]} as unknown as DocumentNode<MatrixApplicationQuery, MatrixApplicationQueryVariables>;
export const UpdateGrantsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateGrants"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UpdateGrantsInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateGrants"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<UpdateGrantsMutation, UpdateGrantsMutationVariables>;
export const CreatePermissionDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreatePermission"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CreatePermissionInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"createPermission"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CreatePermissionMutation, CreatePermissionMutationVariables>;
export const UpdatePermissionDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdatePermission"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UpdatePermissionInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updatePermission"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<UpdatePermissionMutation, UpdatePermissionMutationVariables>;
export const DeletePermissionDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeletePermission"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"PermissionInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deletePermission"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<DeletePermissionMutation, DeletePermissionMutationVariables>;
export const ExportPolicyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ExportPolicy"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"exportPolicy"}}]}}]} as unknown as DocumentNode<ExportPolicyQuery, ExportPolicyQueryVariables>;
export const ApplyPolicyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ApplyPolicy"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ApplyPolicyInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"applyPolicy"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<ApplyPolicyMutation, ApplyPolicyMutationVariables>;
export const RolesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Roles"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"roles"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"enabled"}},{"kind":"Field","name":{"kind":"Name","value":"builtIn"}},{"kind":"Field","name":{"kind":"Name","value":"requireMfa"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"memberCount"}},{"kind":"Field","name":{"kind":"Name","value":"includes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"permissions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<RolesQuery, RolesQueryVariables>;
export const RoleDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Role"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"code"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"code"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"RoleDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"RoleDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Role"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"enabled"}},{"kind":"Field","name":{"kind":"Name","value":"builtIn"}},{"kind":"Field","name":{"kind":"Name","value":"requireMfa"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"includes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"owns"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"groups"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<RoleQuery, RoleQueryVariables>;
export const MatrixRolesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MatrixRoles"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"roles"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"200"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"enabled"}},{"kind":"Field","name":{"kind":"Name","value":"builtIn"}},{"kind":"Field","name":{"kind":"Name","value":"includes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"permissions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<MatrixRolesQuery, MatrixRolesQueryVariables>;
export const RoleMatrixPermissionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"RoleMatrixPermissions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"permissions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"200"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"application"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"builtIn"}}]}},{"kind":"Field","name":{"kind":"Name","value":"grantKeys"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pages"}},{"kind":"Field","name":{"kind":"Name","value":"buttons"}},{"kind":"Field","name":{"kind":"Name","value":"apiRules"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<RoleMatrixPermissionsQuery, RoleMatrixPermissionsQueryVariables>;
export const PermissionChoicesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"PermissionChoices"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"permissions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<PermissionChoicesQuery, PermissionChoicesQueryVariables>;
export const CreateRoleDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreateRole"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CreateRoleInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"createRole"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"role"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CreateRoleMutation, CreateRoleMutationVariables>;
export const UpdateRoleDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateRole"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UpdateRoleInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateRole"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}},{"kind":"Field","name":{"kind":"Name","value":"role"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<UpdateRoleMutation, UpdateRoleMutationVariables>;
export const DeleteRoleDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeleteRole"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"RoleInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deleteRole"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<DeleteRoleMutation, DeleteRoleMutationVariables>;
export const UpdateRolePermissionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateRolePermissions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UpdateRolePermissionsInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateRolePermissions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<UpdateRolePermissionsMutation, UpdateRolePermissionsMutationVariables>;
export const RoleMenuDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"RoleMenu"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"role"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"application"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"role"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"access"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"application"},"value":{"kind":"Variable","name":{"kind":"Name","value":"application"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"MenuFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"MenuFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Access"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"refusal"}},{"kind":"Field","name":{"kind":"Name","value":"menu"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"depth"}},{"kind":"Field","name":{"kind":"Name","value":"granted"}},{"kind":"Field","name":{"kind":"Name","value":"buttons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"description"}}]}}]}}]}}]} as unknown as DocumentNode<RoleMenuQuery, RoleMenuQueryVariables>;
export const DraftRoleMenuDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DraftRoleMenu"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UpdateRoleInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"application"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateRole"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"role"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"access"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"application"},"value":{"kind":"Variable","name":{"kind":"Name","value":"application"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"MenuFields"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"MenuFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Access"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"refusal"}},{"kind":"Field","name":{"kind":"Name","value":"menu"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"path"}},{"kind":"Field","name":{"kind":"Name","value":"depth"}},{"kind":"Field","name":{"kind":"Name","value":"granted"}},{"kind":"Field","name":{"kind":"Name","value":"buttons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"description"}}]}}]}}]}}]} as unknown as DocumentNode<DraftRoleMenuMutation, DraftRoleMenuMutationVariables>;
export const UsersDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Users"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"enabled"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"role"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"group"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"users"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"enabled"},"value":{"kind":"Variable","name":{"kind":"Name","value":"enabled"}}},{"kind":"Argument","name":{"kind":"Name","value":"role"},"value":{"kind":"Variable","name":{"kind":"Name","value":"role"}}},{"kind":"Argument","name":{"kind":"Name","value":"group"},"value":{"kind":"Variable","name":{"kind":"Name","value":"group"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"UserRow"}}]}},{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"UserRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"displayName"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"enabled"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"assignments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"startsAt"}},{"kind":"Field","name":{"kind":"Name","value":"endsAt"}},{"kind":"Field","name":{"kind":"Name","value":"inForce"}}]}},{"kind":"Field","name":{"kind":"Name","value":"groups"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<UsersQuery, UsersQueryVariables>;
export const UserChoicesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"UserChoices"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"users"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"20"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"displayName"}}]}}]}}]}}]} as unknown as DocumentNode<UserChoicesQuery, UserChoicesQueryVariables>;
export const UserDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"User"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"user"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"user"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"user"},"value":{"kind":"Variable","name":{"kind":"Name","value":"user"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"UserDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"UserRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"displayName"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"enabled"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"assignments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"startsAt"}},{"kind":"Field","name":{"kind":"Name","value":"endsAt"}},{"kind":"Field","name":{"kind":"Name","value":"inForce"}}]}},{"kind":"Field","name":{"kind":"Name","value":"groups"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"UserDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"UserRow"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"hasSecondFactor"}},{"kind":"Field","name":{"kind":"Name","value":"mustChangePassword"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<UserQuery, UserQueryVariables>;
export const ExportUsersDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ExportUsers"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"exportUsers"}}]}}]} as unknown as DocumentNode<ExportUsersQuery, ExportUsersQueryVariables>;
export const CreateUserDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreateUser"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CreateUserInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"createUser"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CreateUserMutation, CreateUserMutationVariables>;
export const UpdateUserDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateUser"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UpdateUserInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateUser"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<UpdateUserMutation, UpdateUserMutationVariables>;
export const DeleteUserDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeleteUser"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UserInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deleteUser"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<DeleteUserMutation, DeleteUserMutationVariables>;
export const SetPasswordDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SetPassword"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SetPasswordInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"setPassword"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<SetPasswordMutation, SetPasswordMutationVariables>;
export const AssignRolesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AssignRoles"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AssignRolesInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"assignRoles"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<AssignRolesMutation, AssignRolesMutationVariables>;
export const RevokeRolesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RevokeRoles"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"RevokeRolesInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"revokeRoles"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<RevokeRolesMutation, RevokeRolesMutationVariables>;
export const ImportUsersDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ImportUsers"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ImportUsersInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"importUsers"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Written"}},{"kind":"Field","name":{"kind":"Name","value":"userCount"}},{"kind":"Field","name":{"kind":"Name","value":"warnings"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ErrorFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChangeFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Change"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Written"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WritePayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ErrorFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChangeFields"}}]}}]}}]} as unknown as DocumentNode<ImportUsersMutation, ImportUsersMutationVariables>;
export const EntitlementsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Entitlements"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"user"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"application"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"kind"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ItemKind"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"entitlements"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"user"},"value":{"kind":"Variable","name":{"kind":"Name","value":"user"}}},{"kind":"Argument","name":{"kind":"Name","value":"application"},"value":{"kind":"Variable","name":{"kind":"Name","value":"application"}}},{"kind":"Argument","name":{"kind":"Name","value":"kind"},"value":{"kind":"Variable","name":{"kind":"Name","value":"kind"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"item"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"title"}}]}},{"kind":"Field","name":{"kind":"Name","value":"chains"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChainFields"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChainFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Chain"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signIn"}},{"kind":"Field","name":{"kind":"Name","value":"endsAt"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"title"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<EntitlementsQuery, EntitlementsQueryVariables>;
export const ExportEntitlementsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ExportEntitlements"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"user"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"application"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"exportEntitlements"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"user"},"value":{"kind":"Variable","name":{"kind":"Name","value":"user"}}},{"kind":"Argument","name":{"kind":"Name","value":"application"},"value":{"kind":"Variable","name":{"kind":"Name","value":"application"}}}]}]}}]} as unknown as DocumentNode<ExportEntitlementsQuery, ExportEntitlementsQueryVariables>;
export const WhoCanDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"WhoCan"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ItemInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"whoCan"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"displayName"}},{"kind":"Field","name":{"kind":"Name","value":"chains"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ChainFields"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PageInfoFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ChainFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Chain"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signIn"}},{"kind":"Field","name":{"kind":"Name","value":"endsAt"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"title"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PageInfoFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<WhoCanQuery, WhoCanQueryVariables>;
export const ExportWhoCanDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ExportWhoCan"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ItemInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"exportWhoCan"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}]}]}}]} as unknown as DocumentNode<ExportWhoCanQuery, ExportWhoCanQueryVariables>;