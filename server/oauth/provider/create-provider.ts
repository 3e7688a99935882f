import type { RequestListener } from 'node:http';
import Provider, { errors, type Configuration, type KoaContextWithOIDC } from 'oidc-provider';
import { acceptsSecret } from '../../applications/client-secrets.js';
import { describeFailure } from '../../http/http-error.js';
import { findByName } from '../../policy/names.js';
import type { Services } from '../../services.js';
import { SESSION_COOKIE } from '../../sign-ins/browser-sessions.js';
import { LOGOUT_PATH } from '../logout.js';
import type { SigningKey } from '../signing-keys.js';
import { CLAIMS_BY_SCOPE, MFA } from '../token-claims.js';
import { INTROSPECTION_PATH, REVOCATION_PATH, USERINFO_PATH } from '../token-routes.js';
import { adaptersOf } from './adapters.js';
import { authorizationSettings, reserveSignIn } from './authorization.js';
import { AUTHORIZATION_PATH, exchangeOf, JWKS_PATH, TOKEN_PATH } from './exchange.js';
import { issuingSettings, openSignIn } from './issuing.js';
import { RESOURCE, SCOPES } from './scopes.js';

const CLIENT_AUTH_METHODS = ['client_secret_basic', 'client_secret_post', 'none'] as const;
const ALLOW_ORIGIN = 'access-control-allow-origin';
const OFF = { enabled: false };

const protocolSettings = (url: string, keys: readonly SigningKey[]): Configuration => ({
  jwks: {
    keys: keys.map(({ id, privateKey }) => ({
      ...privateKey.export({ format: 'jwk' }),
      kid: id,
      alg: 'RS256',
      use: 'sig',
    })),
  },
  routes: { authorization: AUTHORIZATION_PATH, token: TOKEN_PATH, jwks: JWKS_PATH },
  cookies: { names: { session: SESSION_COOKIE } },
  responseTypes: ['code'],
  scopes: SCOPES,
  claims: CLAIMS_BY_SCOPE,
  acrValues: ['pwd', MFA],
  conformIdTokenClaims: false,
  clientAuthMethods: CLIENT_AUTH_METHODS,
  enabledJWA: { idTokenSigningAlgValues: ['RS256'] },
  features: {
    clientCredentials: { enabled: true },
    resourceIndicators: {
      enabled: true,
      defaultResource: () => RESOURCE,
      useGrantedResource: () => true,
      getResourceServerInfo(_context, resource) {
        if (resource === RESOURCE) return { scope: SCOPES.join(' '), accessTokenFormat: 'jwt' };
        throw new errors.InvalidTarget(
          "leave resource out: aud follows the application's audiences",
        );
      },
    },
    devInteractions: OFF,
    dPoP: OFF,
    pushedAuthorizationRequests: OFF,
    rpInitiatedLogout: OFF,
    userinfo: OFF,
  },
  discovery: {
    userinfo_endpoint: url + USERINFO_PATH,
    introspection_endpoint: url + INTROSPECTION_PATH,
    introspection_endpoint_auth_methods_supported: CLIENT_AUTH_METHODS,
    revocation_endpoint: url + REVOCATION_PATH,
    revocation_endpoint_auth_methods_supported: CLIENT_AUTH_METHODS,
    end_session_endpoint: url + LOGOUT_PATH,
    backchannel_logout_supported: true,
    backchannel_logout_session_supported: true,
    ui_locales_supported: ['en', 'zh'],
  },
});

/** oidc-provider runs the authorization and token endpoints, discovery and the JWKS. */
export function createProvider(services: Services, keys: readonly SigningKey[]): RequestListener {
  const { config, log } = services;
  const provider = new Provider(config.url, {
    adapter: adaptersOf(services),
    ...protocolSettings(config.url, keys),
    ...authorizationSettings(),
    ...issuingSettings(services),
  });
  provider.proxy = true;
  provider.Client.prototype.includeSid = () => true;
  provider.Client.prototype.compareClientSecret = function (secret) {
    const application = findByName(exchangeOf(Provider.ctx).policy, 'application', this.clientId);
    return application !== undefined && acceptsSecret(application, secret);
  };
  provider.on('server_error', (_context, err) => log.error({ err }, 'an OAuth request failed'));
  provider.on('grant.error', (_context, { error, error_detail: cause }) =>
    log.info({ error, cause }, 'a token request was refused'),
  );

  provider.use(async (context, next) => {
    const isRegisteredOrigin = context.res.hasHeader(ALLOW_ORIGIN);
    await next();
    // Cookies and CORS are Doorward's own.
    context.remove('set-cookie');
    if (!isRegisteredOrigin) context.remove(ALLOW_ORIGIN);
    try {
      const answered = context as KoaContextWithOIDC;
      if (context.path === AUTHORIZATION_PATH) await reserveSignIn(services, answered);
      if (context.path === TOKEN_PATH) await openSignIn(services, answered);
    } catch (error) {
      const { status, message } = describeFailure(error, log);
      context.remove('location');
      context.status = status;
      context.body = { error: 'server_error', error_description: message };
    }
  });
  const handle = provider.callback();
  return (request, response) => void handle(request, response);
}
