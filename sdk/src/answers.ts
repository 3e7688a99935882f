/** Doorward's reasons, and the SDK's own `UNAVAILABLE` (503) and `CROSS_ORIGIN` (403). */
export type Reason =
  | 'ANONYMOUS'
  | 'AUTHENTICATED'
  | 'GRANTED'
  | 'APPLICATION_UNKNOWN'
  | 'APPLICATION_DISABLED'
  | 'MALFORMED_PATH'
  | 'NO_MATCHING_RULE'
  | 'DENIED_BY_RULE'
  | 'TOKEN_MISSING'
  | 'TOKEN_INVALID'
  | 'TOKEN_EXPIRED'
  | 'USER_INACTIVE'
  | 'WRONG_AUDIENCE'
  | 'MFA_REQUIRED'
  | 'NOT_GRANTED'
  | 'UNAVAILABLE'
  | 'CROSS_ORIGIN';

export interface Subject {
  readonly id: string;
  /** Null for an application's machine token. */
  readonly username: string | null;
}

export interface Decision {
  readonly allowed: boolean;
  readonly reason: Reason;
  /** The HTTP status to give your own caller. */
  readonly status: number;
  readonly subject: Subject | null;
}

/** A visible page. It also has every other field that it was imported with. */
export interface Route {
  readonly path?: string | null;
  readonly name?: string | null;
  readonly component?: string | null;
  readonly redirect?: string | null;
  readonly meta?: Readonly<Record<string, unknown>> | null;
  readonly children?: readonly Route[] | null;
  readonly [field: string]: unknown;
}

export interface Access {
  readonly routes: readonly Route[];
  readonly permissions: readonly string[];
  /** The visible buttons of the page that was asked about; empty if none was. */
  readonly buttons: readonly string[];
}

/** The signed-in person, as of their sign-in. */
export interface Profile {
  readonly id: string;
  readonly username: string | null;
  readonly displayName: string | null;
  readonly email: string | null;
}
