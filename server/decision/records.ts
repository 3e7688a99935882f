/**
 * The policy as plain, immutable records. Records name each other by id, so that a rename changes
 * one record. Times are milliseconds since the epoch; durations are seconds.
 */

export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

export interface Stored {
  readonly id: string;
  /** Grows by one with every write that changes the record. */
  readonly version: number;
  readonly createdAt: number;
  readonly updatedAt: number;
}

export interface InApplication extends Stored {
  readonly applicationId: string;
}

export const AUTH_TYPES = ['ANONYMOUS', 'AUTHENTICATED', 'PERMISSION', 'DENY'] as const;
export type AuthType = (typeof AUTH_TYPES)[number];

export const APPLICATION_ACCESSES = ['GRANTED', 'EVERYONE'] as const;
export type ApplicationAccess = (typeof APPLICATION_ACCESSES)[number];

export const REQUIRED_SIGN_INS = ['ANY', 'MFA'] as const;
export type RequiredSignIn = (typeof REQUIRED_SIGN_INS)[number];

/** A missing value falls back to the global one, then to Doorward's own look. */
export interface SignInPageStyle {
  readonly title?: string;
  /** An http(s) or data: URL, like `background`. */
  readonly logo?: string;
  readonly background?: string;
  /** `#rrggbb`. */
  readonly color?: string;
  readonly footer?: string;
}

export interface ClientSecret {
  readonly hash: string;
  /** Set on the outgoing secret for the overlap of a rotation. */
  readonly expiresAt: number | null;
}

export interface ApplicationRecord extends Stored {
  readonly code: string;
  readonly resourceId: string;
  readonly name: string;
  readonly description: string | null;
  /** An http(s) or data: URL. */
  readonly icon: string | null;
  readonly enabled: boolean;
  readonly frontendUrl: string | null;
  readonly backendUrl: string | null;
  readonly redirectUris: readonly string[];
  readonly postLogoutRedirectUris: readonly string[];
  readonly backchannelLogoutUri: string | null;
  readonly publicClient: boolean;
  readonly secrets: readonly ClientSecret[];
  /** Other applications that this one's tokens may call. */
  readonly audienceIds: readonly string[];
  readonly access: ApplicationAccess;
  readonly tokenLifetime: number;
  readonly idleTimeout: number;
  readonly singleSession: boolean;
  readonly ignoreCase: boolean;
  readonly requireMfa: boolean;
  /** What the application's own machine tokens hold. */
  readonly roleIds: readonly string[];
  readonly signInPage: SignInPageStyle;
  /** Grows when the application is disabled. A token of an older epoch is dead for good. */
  readonly tokenEpoch: number;
}

export type PageField = 'path' | 'name' | 'component' | 'redirect';

export interface PageRecord extends InApplication {
  readonly key: string;
  readonly parentId: string | null;
  /** Sorts siblings. Gaps mean nothing. */
  readonly position: number;
  readonly path: string | null;
  readonly name: string | null;
  readonly component: string | null;
  readonly redirect: string | null;
  readonly meta: JsonObject | null;
  /** Every other field that the page was imported with. */
  readonly extra: JsonObject;
  /** The application's own names for standard fields, such as `{ redirect: 'redirectTo' }`. */
  readonly aliases: Readonly<Partial<Record<PageField, string>>>;
}

export interface ButtonRecord extends InApplication {
  readonly pageId: string;
  readonly code: string;
  readonly position: number;
  readonly description: string | null;
  readonly apiRuleIds: readonly string[];
  /** Every other field that the button was imported with. */
  readonly extra: JsonObject;
}

export interface ApiRuleRecord extends InApplication {
  /** An upper-case HTTP method, or `ANY`. */
  readonly method: string;
  readonly pattern: string;
  readonly description: string | null;
  readonly authType: AuthType;
  readonly order: number;
}

export interface ApiGrant {
  readonly apiRuleId: string;
  readonly signIn: RequiredSignIn;
}

export interface PermissionRecord extends InApplication {
  readonly code: string;
  readonly name: string;
  readonly description: string | null;
  readonly pageIds: readonly string[];
  readonly buttonIds: readonly string[];
  /** A rule listed here takes this entry's `signIn`, even if one of the buttons calls it too. */
  readonly apiGrants: readonly ApiGrant[];
}

export interface RoleRecord extends Stored {
  readonly code: string;
  readonly name: string;
  readonly description: string | null;
  /** A disabled role gives nothing, not even the roles that it includes. */
  readonly enabled: boolean;
  readonly requireMfa: boolean;
  readonly permissionIds: readonly string[];
  readonly includedRoleIds: readonly string[];
  /** Applications that this role's holders administer in Doorward. */
  readonly ownedApplicationIds: readonly string[];
}

export interface GroupRecord extends Stored {
  readonly code: string;
  readonly name: string;
  readonly description: string | null;
  readonly parentId: string | null;
  readonly roleIds: readonly string[];
}

/** In force from `startsAt` up to, and not including, `endsAt`. */
export interface Assignment {
  readonly roleId: string;
  readonly startsAt: number | null;
  readonly endsAt: number | null;
}

export interface UserRecord extends Stored {
  readonly username: string;
  readonly email: string | null;
  readonly phone: string | null;
  readonly displayName: string | null;
  readonly enabled: boolean;
  /** At most one for each role. */
  readonly assignments: readonly Assignment[];
  readonly groupIds: readonly string[];
  readonly passwordHash: string | null;
  readonly mustChangePassword: boolean;
  /** Encrypted. */
  readonly totpSecret: string | null;
  /** Grows on disabling and on a password change. A sign-in of an older epoch is dead for good. */
  readonly tokenEpoch: number;
}

export interface ApiKeyRecord extends Stored {
  readonly name: string;
  readonly hash: string;
  /** The key's last characters, by which people tell keys apart. */
  readonly hint: string;
  readonly enabled: boolean;
  readonly expiresAt: number | null;
  readonly roleIds: readonly string[];
}

/** There is one, with the id `SETTINGS_ID`. */
export interface SettingsRecord extends Stored {
  readonly signInPage: SignInPageStyle;
  /** No user may hold two roles of one set. */
  readonly exclusiveRoleIds: readonly (readonly string[])[];
  /** Null keeps audit entries for ever. */
  readonly auditRetentionDays: number | null;
}

export const SETTINGS_ID = 'settings';

/** The id, code and `resourceId` of the application that stands for Doorward itself. */
export const BUILT_IN_APPLICATION = 'doorward';

export interface Records {
  application: ApplicationRecord;
  apiRule: ApiRuleRecord;
  page: PageRecord;
  button: ButtonRecord;
  permission: PermissionRecord;
  role: RoleRecord;
  group: GroupRecord;
  user: UserRecord;
  apiKey: ApiKeyRecord;
  settings: SettingsRecord;
}

export type Kind = keyof Records;

export const KINDS = [
  'application',
  'apiRule',
  'page',
  'button',
  'permission',
  'role',
  'group',
  'user',
  'apiKey',
  'settings',
] as const satisfies readonly Kind[];
