import { randomUUID } from 'node:crypto';
import { errors, type Configuration, type KoaContextWithOIDC } from 'oidc-provider';
import { mayEnter, needsSecondFactor } from '../../decision/holdings.js';
import type { UserRecord } from '../../decision/records.js';
import type { Services } from '../../services.js';
import { isCurrent, SignIns } from '../../sign-ins/sign-ins.js';
import { actorOf } from '../../sign-ins/visitor.js';
import { applicationClaims, signInClaims, userClaims } from '../token-claims.js';
import { applicationOfClient, exchangeOf } from './exchange.js';

const CODE_LIFETIME = 60;

/** Refresh bypasses the authorization endpoint, so access is checked here as well. */
function isStillAdmitted(context: KoaContextWithOIDC, user: UserRecord): boolean {
  const { policy, signIn } = exchangeOf(context);
  const [application, now] = [applicationOfClient(context), Date.now()];
  if (!signIn || !isCurrent(policy, signIn) || !mayEnter(policy, application, user, now)) {
    return false;
  }
  return signIn.secondFactor || !needsSecondFactor(policy, application, user, now);
}

function secondsLeft(context: KoaContextWithOIDC): number {
  const expiresAt = exchangeOf(context).signIn?.expiresAt ?? Infinity;
  return Math.max(1, Math.floor((expiresAt - Date.now()) / 1000));
}

const tokenLifetime = (context: KoaContextWithOIDC): number =>
  Math.min(applicationOfClient(context).tokenLifetime, secondsLeft(context));

/** A machine token has a lease so that it can be revoked. It does not idle out. */
async function machineClaims({ shared }: Services, lifetime: number): Promise<object> {
  const sid = randomUUID();
  await shared.startLease(sid, lifetime, Date.now() + lifetime);
  return { sid };
}

/** What the token endpoint checks, and what its tokens say. */
export const issuingSettings = (services: Services): Configuration => ({
  async findAccount(context, id, source) {
    const { policy, signIn } = exchangeOf(context);
    const user = policy.table('user').get(id);
    if (!user || (source && !isStillAdmitted(context, user))) return undefined;
    if (source?.kind === 'RefreshToken') {
      if (signIn?.state !== 'open' || !(await services.shared.touchLease(signIn.id))) {
        return undefined;
      }
    }
    return { accountId: id, claims: () => userClaims(user) };
  },
  formats: {
    customizers: {
      async jwt(context, token, jwt) {
        const { policy, signIn } = exchangeOf(context);
        const user = policy.table('user').get(signIn?.userId ?? '');
        const holder =
          signIn && user
            ? signInClaims(signIn, user)
            : await machineClaims(services, token.expiration * 1000);
        Object.assign(jwt.payload, applicationClaims(policy, applicationOfClient(context)), holder);
      },
    },
  },
  issueRefreshToken: () => true,
  rotateRefreshToken: true,
  // Ending a session ends its sign-ins, and these their tokens.
  expiresWithSession: () => false,
  ttl: {
    AuthorizationCode: CODE_LIFETIME,
    AccessToken: tokenLifetime,
    ClientCredentials: tokenLifetime,
    IdToken: tokenLifetime,
    RefreshToken: secondsLeft,
    // These three are never stored, but oidc-provider wants a number.
    Grant: 1,
    Interaction: 1,
    Session: 1,
  },
});

/** Runs when a code's tokens have been made, before the application gets them. */
export async function openSignIn(services: Services, context: KoaContextWithOIDC): Promise<void> {
  const { policy, signIn, visitor } = exchangeOf(context);
  if (!signIn || !context.oidc.entities.AuthorizationCode || context.status !== 200) return;
  // The request comes from the application's server; the person is where the code was given.
  const from = { ...visitor, address: signIn.address ?? visitor.address };
  const actor = actorOf(policy.table('user').get(signIn.userId), from);
  if (await services.get(SignIns).open(signIn, policy, actor)) return;
  const { error, error_description } = new errors.InvalidGrant('signed out meanwhile');
  context.status = 400;
  context.body = { error, error_description };
}
