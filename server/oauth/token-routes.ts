import formBody from '@fastify/formbody';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { isTokenCurrent } from '../decision/identify.js';
import type { Policy } from '../decision/policy.js';
import { bearerOf } from '../secrets/authorization-header.js';
import type { Services } from '../services.js';
import { EndedSignIns } from '../sign-ins/ended-sign-ins.js';
import type { SignInEntity } from '../sign-ins/sign-in.entity.js';
import { isCurrent, SignIns } from '../sign-ins/sign-ins.js';
import { actorOf, visitorOf } from '../sign-ins/visitor.js';
import { AccessTokens } from './access-tokens.js';
import { Artefacts, isSpent } from './artefacts.js';
import { authenticateClient, formField, refuseSecretInAddress } from './client-authentication.js';
import { answerInOAuthErrors, OAuthError } from './oauth-error.js';
import { TOKEN_PATH } from './provider/exchange.js';
import { CLAIMS_BY_SCOPE, userClaims, type AccessTokenClaims } from './token-claims.js';

export const USERINFO_PATH = '/oauth/userinfo';
export const INTROSPECTION_PATH = '/oauth/introspect';
export const REVOCATION_PATH = '/oauth/revoke';

/** By the same check as a decision. */
async function liveClaims(
  services: Services,
  policy: Policy,
  token: string,
): Promise<AccessTokenClaims | undefined> {
  const tokens = services.get(AccessTokens);
  const checked = await tokens.check(token);
  if (checked.kind !== 'token' || !isTokenCurrent(policy, checked)) return undefined;
  return (await tokens.read(token))?.claims;
}

function tokenOf(request: FastifyRequest): string {
  const token = formField(request, 'token');
  if (token) return token;
  throw new OAuthError(400, 'invalid_request', 'The form body must have one `token`.');
}

async function userInfo(services: Services, request: FastifyRequest): Promise<object> {
  const token = bearerOf(request.headers.authorization) ?? formField(request, 'access_token');
  if (!token)
    throw new OAuthError(401, 'invalid_token', 'Send a bearer token.', 'Bearer realm="doorward"');
  const policy = await services.policies.fresh();
  const claims = await liveClaims(services, policy, token);
  const user = policy.table('user').get(claims?.user_uuid ?? '');
  if (!claims || !user) {
    const description = "This is not a user's live access token.";
    throw new OAuthError(401, 'invalid_token', description, 'Bearer error="invalid_token"');
  }
  const scopes = ['openid', ...(claims.scope?.split(' ') ?? [])];
  const names = Object.entries(CLAIMS_BY_SCOPE).flatMap(([scope, names]) =>
    scopes.includes(scope) ? names : [],
  );
  const all = userClaims(user);
  return Object.fromEntries(names.map((name) => [name, all[name]]));
}

async function signInOfRefreshToken(
  services: Services,
  token: string,
): Promise<(SignInEntity & { isSpent: boolean }) | undefined> {
  const artefact = await services.get(Artefacts).find('RefreshToken', token);
  const signIn = artefact && (await services.get(SignIns).find(artefact.signInId));
  return artefact && signIn && { ...signIn, isSpent: isSpent(artefact) };
}

/** An application learns only of tokens that were issued to it, or that may call it. */
async function introspect(services: Services, request: FastifyRequest): Promise<object> {
  const policy = await services.policies.fresh();
  const client = authenticateClient(policy, request);
  const token = tokenOf(request);
  const claims = await liveClaims(services, policy, token);
  if (claims) {
    const isAudience = !client.publicClient && claims.aud.includes(client.resourceId);
    const mayKnow = client.enabled && (isAudience || claims.app_uuid === client.id);
    return mayKnow ? { ...claims, active: true, token_type: 'Bearer' } : { active: false };
  }
  const signIn = await signInOfRefreshToken(services, token);
  if (signIn?.applicationId !== client.id || signIn.isSpent || !isCurrent(policy, signIn)) {
    return { active: false };
  }
  const [deadline] = await services.shared.leaseDeadlines([signIn.id]);
  if (!deadline) return { active: false };
  const exp = Math.floor(deadline / 1000);
  return { active: true, sub: signIn.userId, client_id: client.code, sid: signIn.id, exp };
}

/** Either kind of token ends its whole sign-in. An unknown one is no error (RFC 7009). */
async function revoke(services: Services, request: FastifyRequest): Promise<void> {
  const policy = await services.policies.fresh();
  const client = authenticateClient(policy, request);
  const token = tokenOf(request);
  const signIns = services.get(SignIns);
  const claims = (await services.get(AccessTokens).read(token))?.claims;
  const signIn = await (claims ? signIns.find(claims.sid) : signInOfRefreshToken(services, token));
  if ((claims?.app_uuid ?? signIn?.applicationId ?? client.id) !== client.id) {
    throw new OAuthError(400, 'invalid_request', 'The token was issued to another application.');
  }
  if (signIn) {
    const actor = actorOf(policy.table('user').get(signIn.userId), visitorOf(request));
    await signIns.end(signIn, { action: 'tokenRevoked', actor });
  } else if (claims) {
    await services.shared.endLeases([claims.sid]);
  } else {
    // This may be the retry of a revocation that an outage cut short.
    await services.get(EndedSignIns).settle();
  }
}

function refuseGet(request: FastifyRequest, reply: FastifyReply): never {
  refuseSecretInAddress(request);
  reply.header('allow', 'POST');
  throw new OAuthError(405, 'invalid_request', 'Send a POST with a form body.');
}

/** oidc-provider does not take its own JWT access tokens at these three. */
export async function tokenRoutes(app: FastifyInstance, services: Services): Promise<void> {
  await app.register(formBody);
  answerInOAuthErrors(app);
  app.addHook('onRequest', (_request, reply, done) => {
    reply.header('cache-control', 'no-store');
    done();
  });
  app.get(USERINFO_PATH, (request) => userInfo(services, request));
  app.post(USERINFO_PATH, (request) => userInfo(services, request));
  app.post(INTROSPECTION_PATH, (request) => introspect(services, request));
  app.post(REVOCATION_PATH, async (request, reply) => {
    await revoke(services, request);
    return reply.send();
  });
  for (const path of [TOKEN_PATH, INTROSPECTION_PATH, REVOCATION_PATH]) app.get(path, refuseGet);
}
