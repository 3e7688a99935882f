import type { Profile } from '../answers.js';
import type { PlainRequest } from '../exchange.js';
import type { CookieJar } from './cookie-jar.js';
import { oauthErrorOf, type Provider } from './provider.js';
import { Refreshes } from './refreshes.js';

export interface Session {
  readonly accessToken: string;
  readonly refreshToken: string | undefined;
  /** When to refresh, in milliseconds since the epoch. */
  readonly refreshAt: number;
  readonly user: Profile;
  /** How many sign-ins in quick succession led to this one, and when that stops counting. */
  readonly streak?: { readonly length: number; readonly until: number };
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
const STREAK_MILLISECONDS = 10_000;

/** Keeps a person's tokens in cookies. Whether they are still good is always Doorward's to say. */
export class Sessions {
  readonly #jar: CookieJar;
  readonly #provider: () => Promise<Provider>;
  readonly #refreshes = new Refreshes<CurrentSession>();

  constructor(jar: CookieJar, provider: () => Promise<Provider>) {
    this.#jar = jar;
    this.#provider = provider;
  }

  start(
    tokens: Tokens & { id_token?: string },
    user: Profile,
    streakBefore: number,
  ): Promise<string[]> {
    const streak = { length: streakBefore + 1, until: Date.now() + STREAK_MILLISECONDS };
    return Promise.all([
      this.#jar.write(SESSION, { ...sessionOf(tokens, user), streak }),
      this.#jar.write(ID_TOKEN, tokens.id_token),
    ]);
  }

  /** How many times in a row this browser has signed in and come straight back for another. */
  async streak(request: PlainRequest): Promise<number> {
    const { streak } = (await this.#jar.read<Session>(request, SESSION)) ?? {};
    return streak && Date.now() < streak.until ? streak.length : 0;
  }

  isSentWith(request: PlainRequest): boolean {
    return this.#jar.sizes(request).has(SESSION);
  }

  /** The request's session, refreshed if its access token is about to expire. */
  async current(request: PlainRequest): Promise<CurrentSession> {
    let current: CurrentSession = { session: await this.#jar.read(request, SESSION), cookies: [] };
    const spent = new Set<string>();
    // An earlier refresh's token may by now be due in its turn.
    while (current.session?.refreshToken && Date.now() >= current.session.refreshAt) {
      const { refreshToken } = current.session;
      if (spent.has(refreshToken)) break;
      spent.add(refreshToken);
      const earlier = this.#refreshes.find(refreshToken);
      if (!earlier) {
        return this.#refreshes.keep(refreshToken, this.#refresh(current.session, refreshToken));
      }
      current = await earlier;
    }
    return current;
  }

  async stored(request: PlainRequest): Promise<{ session?: Session; idToken?: string }> {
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
