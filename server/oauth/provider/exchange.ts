import type { IncomingMessage } from 'node:http';
import type { KoaContextWithOIDC } from 'oidc-provider';
import type { Policy } from '../../decision/policy.js';
import type { ApplicationRecord } from '../../decision/records.js';
import { findByName } from '../../policy/names.js';
import type { SignedIn } from '../../sign-ins/browser-sessions.js';
import type { Frame } from '../../sign-ins/pages/layout.js';
import type { SignInEntity } from '../../sign-ins/sign-in.entity.js';
import type { Visitor } from '../../sign-ins/visitor.js';

export const AUTHORIZATION_PATH = '/oauth/authorize';
export const TOKEN_PATH = '/oauth/token';
export const JWKS_PATH = '/oauth/jwks';

/** What Doorward knows of a request that it hands to oidc-provider. */
export interface Exchange {
  readonly policy: Policy;
  readonly visitor: Visitor;
  /** For drawing an error page. */
  readonly frame: Frame;
  /** At the authorization endpoint. */
  readonly signedIn: SignedIn | undefined;
  /** At the token endpoint, once the code's or refresh token's grant has been looked up. */
  signIn?: SignInEntity | undefined;
}

export const exchanges = new WeakMap<IncomingMessage, Exchange>();

export function exchangeOf(context: { req: IncomingMessage } | undefined): Exchange {
  const exchange = context && exchanges.get(context.req);
  if (!exchange) throw new Error('oidc-provider was reached outside a request.');
  return exchange;
}

export function applicationOfClient(context: KoaContextWithOIDC): ApplicationRecord {
  const code = context.oidc.client?.clientId ?? '';
  const application = findByName(exchangeOf(context).policy, 'application', code);
  if (!application) throw new Error('The request has no client.');
  return application;
}
