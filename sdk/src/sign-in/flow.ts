import type { IDToken } from 'openid-client';
import type { Profile } from '../answers.js';
import { type Incoming, notice, type Outgoing, redirect } from '../exchange.js';
import type { Settings, Site } from '../options.js';
import { CookieJar } from './cookie-jar.js';
import { loginAddress } from './login-address.js';
import { isCrossOrigin, returnAddress } from './origins.js';
import { lazyProvider, oauthErrorOf, type Provider } from './provider.js';
import { Sessions } from './sessions.js';

/** What the callback needs to remember of the login that led to it. */
interface Attempt {
  readonly verifier: string;
  readonly returnTo: string;
  readonly stepUp: boolean;
}

const ATTEMPT = 'login.';
const ATTEMPT_SECONDS = 3600;
const MAX_ATTEMPTS = 5;

/** The authorization code flow with PKCE, and logout. */
export class SignInFlow {
  readonly site: Site;
  readonly sessions: Sessions;
  readonly #jar: CookieJar;
  readonly #provider: () => Promise<Provider>;
  readonly #callbackUrl: string;

  constructor(settings: Settings, site: Site) {
    this.site = site;
    this.#jar = new CookieJar(settings.clientId, site);
    this.#provider = lazyProvider(settings);
    this.#callbackUrl = `${site.home.origin}${site.authPath}/callback`;
    this.sessions = new Sessions(this.#jar, this.#provider);
  }

  async login(request: Incoming, query: URLSearchParams): Promise<Outgoing> {
    const { openid, config } = await this.#provider();
    const state = openid.randomState();
    const attempt: Attempt = {
      verifier: openid.randomPKCECodeVerifier(),
      returnTo: returnAddress(query.get('returnTo'), this.site),
      stepUp: query.get('stepUp') === 'true',
    };
    const address = openid.buildAuthorizationUrl(config, {
      redirect_uri: this.#callbackUrl,
      scope: 'openid profile email',
      state,
      code_challenge: await openid.calculatePKCECodeChallenge(attempt.verifier),
      code_challenge_method: 'S256',
      ...(attempt.stepUp && { acr_values: 'mfa' }),
    });
    // Each tab has its own attempt. Abandoned ones go before they overflow the Cookie header.
    const abandoned = this.#jar
      .names(request)
      .filter((name) => /^login\.[\w-]+$/.test(name))
      .slice(0, 1 - MAX_ATTEMPTS);
    return redirect(address.href, [
      ...abandoned.map((name) => this.#jar.clear(name)),
      await this.#jar.write(ATTEMPT + state, attempt, ATTEMPT_SECONDS),
    ]);
  }

  async callback(request: Incoming, query: URLSearchParams): Promise<Outgoing> {
    const state = query.get('state') ?? '';
    const attempt = await this.#jar.read<Attempt>(request, ATTEMPT + state);
    if (!attempt)
      return this.#failure(400, 'This sign-in has expired, or began in another browser.');
    const spent = [this.#jar.clear(ATTEMPT + state)];
    const { openid, config } = await this.#provider();
    try {
      const tokens = await openid.authorizationCodeGrant(
        config,
        new URL(`${this.#callbackUrl}?${query}`),
        { expectedState: state, pkceCodeVerifier: attempt.verifier, idTokenExpected: true },
      );
      const claims = tokens.claims() as IDToken;
      // `acr_values` is only a wish. Going on without the factor would bounce the person for ever.
      if (attempt.stepUp && claims.acr !== 'mfa') {
        return this.#failure(403, 'This needs a second factor, and none was used.', attempt, spent);
      }
      const cookies = await this.sessions.start(tokens, profileOf(claims));
      return redirect(attempt.returnTo, [...cookies, ...spent]);
    } catch (error) {
      switch (oauthErrorOf(error)) {
        case 'access_denied':
          return this.#failure(403, 'You may not enter this application.', attempt, spent);
        case 'invalid_grant':
          return this.#failure(400, 'This sign-in has expired.', attempt, spent);
        default:
          throw error;
      }
    }
  }

  async logout(request: Incoming): Promise<Outgoing> {
    if (isCrossOrigin(request, this.site)) {
      const link = { href: `${this.site.authPath}/logout`, text: 'Sign out' };
      return notice(403, 'Another site asked to sign you out.', link);
    }
    const { session, idToken } = await this.sessions.stored(request);
    const { openid, config } = await this.#provider();
    // The tokens end here, even if the browser never reaches Doorward.
    if (session) await openid.tokenRevocation(config, session.refreshToken ?? session.accessToken);
    const address = openid.buildEndSessionUrl(config, {
      post_logout_redirect_uri: this.site.home.href,
      ...(idToken && { id_token_hint: idToken }),
    });
    return redirect(address.href, this.sessions.clear());
  }

  #failure(status: number, message: string, attempt?: Attempt, cookies?: string[]): Outgoing {
    const link = { href: loginAddress(this.site.authPath, attempt), text: 'Sign in again' };
    return notice(status, message, link, cookies);
  }
}

function profileOf(claims: IDToken): Profile {
  const text = (value: unknown): string | null => (typeof value === 'string' ? value : null);
  return {
    id: claims.sub,
    username: text(claims.preferred_username),
    displayName: text(claims.name),
    email: text(claims.email),
  };
}
