import Provider, { errors, type Adapter, type AdapterPayload } from 'oidc-provider';
import { BUILT_IN_APPLICATION, type ApplicationRecord } from '../../decision/records.js';
import { findByName } from '../../policy/names.js';
import type { Services } from '../../services.js';
import { SignIns } from '../../sign-ins/sign-ins.js';
import { actorOf } from '../../sign-ins/visitor.js';
import type { ArtefactKind } from '../artefact.entity.js';
import { Artefacts, isSpent } from '../artefacts.js';
import { strengthClaims } from '../token-claims.js';
import { exchangeOf } from './exchange.js';
import { grantedScopes, knownScopesOf } from './scopes.js';

const nothing = (): Promise<undefined> => Promise.resolve(undefined);
const seconds = (milliseconds: number): number => Math.floor(milliseconds / 1000);

const KEEPS_NOTHING: Adapter = {
  upsert: nothing,
  find: nothing,
  findByUid: nothing,
  findByUserCode: nothing,
  consume: nothing,
  destroy: nothing,
  revokeByGrantId: nothing,
};

function clientMetadata(application: ApplicationRecord): AdapterPayload {
  const { code, redirectUris, publicClient, enabled } = application;
  const signsPeopleIn = redirectUris.length > 0;
  return {
    client_id: code,
    redirect_uris: [...redirectUris],
    response_types: signsPeopleIn ? ['code'] : [],
    grant_types: [
      ...(signsPeopleIn ? ['authorization_code', 'refresh_token'] : []),
      ...(enabled && !publicClient ? ['client_credentials'] : []),
    ],
    token_endpoint_auth_method: publicClient ? 'none' : 'client_secret_basic',
    // The schema wants one. `compareClientSecret` never reads it.
    ...(!publicClient && { client_secret: 'kept as a hash' }),
  };
}

/** oidc-provider caches clients by their metadata's hash, so an edit takes effect at once. */
const clients: Partial<Adapter> = {
  find(code) {
    const application = findByName(exchangeOf(Provider.ctx).policy, 'application', code);
    const isClient = application?.code === code && application.id !== BUILT_IN_APPLICATION;
    return Promise.resolve(isClient ? clientMetadata(application) : undefined);
  },
};

/** A read-only view of Doorward's own session. */
const sessions: Partial<Adapter> = {
  find(cookie) {
    const session = exchangeOf(Provider.ctx).signedIn?.session;
    return Promise.resolve(
      session && {
        jti: cookie,
        uid: session.id,
        accountId: session.userId,
        loginTs: seconds(session.signedInAt),
        exp: seconds(session.expiresAt),
        ...strengthClaims(session.secondFactor),
      },
    );
  },
};

/** A grant is a sign-in. */
const grants = (signIns: SignIns): Partial<Adapter> => ({
  async find(id) {
    const exchange = exchangeOf(Provider.ctx);
    const signIn = (exchange.signIn = await signIns.find(id));
    const application = exchange.policy.table('application').get(signIn?.applicationId ?? '');
    if (!signIn || !application) return undefined;
    const exp = seconds(signIn.expiresAt);
    return {
      jti: id,
      accountId: signIn.userId,
      clientId: application.code,
      exp,
      ...grantedScopes(),
    };
  },
  /** A spent code or refresh token came back, so what it gave may be in the wrong hands. */
  async destroy() {
    const { signIn, policy, visitor } = exchangeOf(Provider.ctx);
    if (signIn?.state !== 'open') return;
    const actor = actorOf(policy.table('user').get(signIn.userId), visitor);
    await signIns.end(signIn, { action: 'tokenReused', actor });
  },
});

const artefactsOf = (artefacts: Artefacts, kind: ArtefactKind): Partial<Adapter> => ({
  upsert(value, payload, expiresIn) {
    return artefacts.save(value, {
      kind,
      signInId: payload.grantId ?? '',
      // `jti` is the code or token itself.
      payload: { ...payload, jti: undefined },
      expiresAt: Date.now() + (expiresIn ?? 0) * 1000,
    });
  },
  async find(value) {
    // Many clients repeat their first `scope` at each refresh. This is the last hook before its check.
    const params = Provider.ctx?.oidc.params;
    if (params && kind === 'RefreshToken') params.scope = knownScopesOf(params.scope);
    const artefact = await artefacts.find(kind, value);
    return artefact && { ...artefact.payload, jti: value, consumed: isSpent(artefact) };
  },
  async consume(value) {
    const isFirst = await artefacts.consume(value);
    if (!isFirst && kind === 'AuthorizationCode')
      throw new errors.InvalidGrant('code already used');
  },
});

/** Interactions are not stored: the sign-in page carries its own `Destination`. */
export function adaptersOf(services: Services): (model: string) => Adapter {
  const adapters: Record<string, Partial<Adapter>> = {
    Client: clients,
    Session: sessions,
    Grant: grants(services.get(SignIns)),
    AuthorizationCode: artefactsOf(services.get(Artefacts), 'AuthorizationCode'),
    RefreshToken: artefactsOf(services.get(Artefacts), 'RefreshToken'),
  };
  return (model) => ({ ...KEEPS_NOTHING, ...adapters[model] });
}
