import { CLAIMS_BY_SCOPE } from '../token-claims.js';

export const SCOPES = [...Object.keys(CLAIMS_BY_SCOPE), 'offline_access'];

/** Of a `scope` parameter. A plain OAuth client may name no scope, or its own, which are ignored. */
export function knownScopesOf(asked: unknown): string | undefined {
  const names = typeof asked === 'string' ? asked.split(' ') : [];
  return [...new Set(names)].filter((name) => SCOPES.includes(name)).join(' ') || undefined;
}

/** oidc-provider issues JWTs only for a resource. The real `aud` is set when one is signed. */
export const RESOURCE = 'urn:doorward:applications';

/** Scopes choose claims and grant nothing, so a registered application gets those that it asks for. */
export const grantedScopes = (): object => ({
  openid: { scope: SCOPES.join(' ') },
  resources: { [RESOURCE]: SCOPES.join(' ') },
});
