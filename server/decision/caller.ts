/** A token whose signature and liveness have been checked. */
export interface LiveToken {
  readonly kind: 'token';
  /** Null for an application's machine token. */
  readonly userId: string | null;
  /** The application that the token was issued to. */
  readonly applicationId: string;
  /** Resource ids. */
  readonly audience: readonly string[];
  readonly secondFactor: boolean;
  /** The `tokenEpoch`s at sign-in. If either has grown since, the token is dead. */
  readonly userEpoch: number;
  readonly applicationEpoch: number;
}

export type CheckedToken = LiveToken | { readonly kind: 'invalid' } | { readonly kind: 'expired' };

/** Whom a decision is about. */
export type Caller =
  | CheckedToken
  | { readonly kind: 'nobody' }
  /** Asked about by username or UUID, without a token. */
  | { readonly kind: 'user'; readonly name: string }
  /** A bare set of roles: an API key, or a role on its own in a preview or a policy test. */
  | { readonly kind: 'roles'; readonly roleIds: readonly string[] };
