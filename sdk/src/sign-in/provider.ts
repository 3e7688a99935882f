import type * as OpenId from 'openid-client';
import type { Settings } from '../options.js';

/** A code or a refresh token works once, so giving up on one early costs the person a sign-in. */
const MIN_TIMEOUT_SECONDS = 15;

export interface Provider {
  readonly openid: typeof OpenId;
  readonly config: OpenId.Configuration;
}

/**
 * Discovers Doorward on first use, so that an application can start before it does. `openid-client`
 * is ESM only: `import()` loads it from CommonJS too.
 */
export function lazyProvider(settings: Settings): () => Promise<Provider> {
  let provider: Promise<Provider> | undefined;
  return () =>
    (provider ??= discover(settings).catch((error: unknown) => {
      provider = undefined;
      throw error;
    }));
}

async function discover({ url, clientId, clientSecret, timeout }: Settings): Promise<Provider> {
  const openid = await import('openid-client');
  const issuer = new URL(url);
  const config = await openid.discovery(
    issuer,
    clientId,
    {},
    openid.ClientSecretBasic(clientSecret),
    {
      timeout: Math.max(MIN_TIMEOUT_SECONDS, Math.ceil(timeout / 1000)),
      execute: issuer.protocol === 'http:' ? [openid.allowInsecureRequests] : [],
    },
  );
  return { openid, config };
}

/** The OAuth `error` code that Doorward answered with, if that is what went wrong. */
export function oauthErrorOf(error: unknown): string | undefined {
  const code = (Object(error) as { error?: unknown }).error;
  return typeof code === 'string' ? code : undefined;
}
