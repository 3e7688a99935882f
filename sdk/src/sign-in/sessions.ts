import type { Profile } from '../answers.js';
import type { Incoming } from '../exchange.js';
import type { CookieJar } from './cookie-jar.js';
import { oauthErrorOf, type Provider } from './provider.js';

export interface Session {
  readonly accessToken: string;
  readonly refreshToken: string | undefined;
  /** When to refresh, in milliseconds since the epoch. */
  readonly refreshAt: number;
  readonly user: Profile;
}

export interface CurrentSession {
  readonly session: Session | undefined;
  /** To be set on the response: the refresh token in the old cookie is spent. */
  readonly cookies: readonly string[];
}

interface Tokens {
  readonly access_token: string;
  readonly refresh_token?: string;
  readonly expires_in?: number;
}

const SESSION = 'session';
// Apart from the session, to keep each cookie well under 4 KB.
const ID_TOKEN = 'id';
const REFRESH_MARGIN_SECONDS = 30;

/** Keeps a person's tokens in cookies. Whether they are still good is always Doorward's to say. */
export class Sessions {
  readonly #jar: CookieJar;
  readonly #provider: () => Promise<Provider>;
  readonly #refreshing = new Map<string, Promise<CurrentSession>>();

  constructor(jar: CookieJar, provider: () => Promise<Provider>) {
    this.#jar = jar;
    this.#provider = provider;
  }

  start(tokens: Tokens & { id_token?: string }, user: Profile): Promise<string[]> {
    return Promise.all([
      this.#jar.write(SESSION, sessionOf(tokens, user)),
      this.#jar.write(ID_TOKEN, tokens.id_token),
    ]);
  }

  isSentWith(request: Incoming): boolean {
    return this.#jar.names(request).includes(SESSION);
  }

  /** The request's session, refreshed if its access token is about to expire. */
  async current(request: Incoming): Promise<CurrentSession> {
    const session = await this.#jar.read<Session>(request, SESSION);
    if (!session?.refreshToken || Date.now() < session.refreshAt) return { session, cookies: [] };

    // A page's parallel requests share one refresh.
    const { refreshToken } = session;
    let refresh = this.#refreshing.get(refreshToken);
    if (!refresh) {
      refresh = this.#refresh(session, refreshToken).finally(() =>
        this.#refreshing.delete(refreshToken),
      );
      this.#refreshing.set(refreshToken, refresh);
    }
    return refresh;
  }

  async stored(request: Incoming): Promise<{ session?: Session; idToken?: string }> {
    return {
      session: await this.#jar.read<Session>(request, SESSION),
      idToken: await this.#jar.read<string>(request, ID_TOKEN),
    };
  }

  clear(): string[] {
    return [this.#jar.clear(SESSION), this.#jar.clear(ID_TOKEN)];
  }

  async #refresh(old: Session, refreshToken: string): Promise<CurrentSession> {
    const { openid, config } = await this.#provider();
    try {
      const tokens = await openid.refreshTokenGrant(config, refreshToken);
      const session = sessionOf({ refresh_token: refreshToken, ...tokens }, old.user);
      return { session, cookies: [await this.#jar.write(SESSION, session)] };
    } catch (error) {
      if (oauthErrorOf(error) !== 'invalid_grant') throw error;
      return { session: old, cookies: [this.#jar.clear(SESSION)] };
    }
  }
}

function sessionOf(tokens: Tokens, user: Profile): Session {
  const lifetime = tokens.expires_in ?? 0;
  const margin = Math.min(REFRESH_MARGIN_SECONDS, lifetime / 2);
  return {
    accessToken: tokens.access_token,
    refreshToken: tokens.refresh_token,
    refreshAt: Date.now() + (lifetime - margin) * 1000,
    user,
  };
}
