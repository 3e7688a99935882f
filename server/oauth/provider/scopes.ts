import { CLAIMS_BY_SCOPE } from '../token-claims.js';

export const SCOPES = [...Object.keys(CLAIMS_BY_SCOPE), 'offline_access'];

/** oidc-provider issues JWTs only for a resource. The real `aud` is set when one is signed. */
export const RESOURCE = 'urn:doorward:applications';

/** Scopes choose claims and grant nothing, so a registered application gets those that it asks for. */
export const grantedScopes = (): object => ({
  openid: { scope: SCOPES.join(' ') },
  resources: { [RESOURCE]: SCOPES.join(' ') },
});
