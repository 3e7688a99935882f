import type { IDToken } from 'openid-client';
import type { Profile } from '../answers.js';
import { type PlainRequest, notice, type PlainResponse, redirect } from '../exchange.js';
import type { Settings, Site } from '../options.js';
import { CookieJar } from './cookie-jar.js';
import { loginAddress } from './login-address.js';
import { isCrossOrigin, isUnasked, returnAddress } from './origins.js';
import { lazyProvider, oauthErrorOf, type Provider } from './provider.js';
import { Sessions } from './sessions.js';

/** What the callback needs to remember of the login that led to it. */
interface Attempt {
  readonly verifier: string;
  readonly returnTo: string;
  readonly stepUp: boolean;
  readonly streak: number;
}

const ATTEMPT = 'login.';
const ATTEMPT_SECONDS = 3600;
/** With the session's cookies, within the 8 KB that nginx accepts in one header. */
const MAX_ATTEMPT_BYTES = 3500;
const MAX_STREAK = 5;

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

  async login(request: PlainRequest, query: URLSearchParams): Promise<PlainResponse> {
    const streak = await this.sessions.streak(request);
    // Single sign-on asks nothing, so a page that stays refused would go round for ever.
    if (streak >= MAX_STREAK) {
      return this.#failure(409, 'You are signed in, but the application keeps asking you to.');
    }
    const { openid, config } = await this.#provider();
    const state = openid.randomState();
    const attempt: Attempt = {
      verifier: openid.randomPKCECodeVerifier(),
      returnTo: returnAddress(query.get('returnTo'), this.site),
      stepUp: query.get('stepUp') === 'true',
      streak,
    };
    const address = openid.buildAuthorizationUrl(config, {
      redirect_uri: this.#callbackUrl,
      scope: 'openid profile email',
      state,
      code_challenge: await openid.calculatePKCECodeChallenge(attempt.verifier),
      code_challenge_method: 'S256',
      ...(attempt.stepUp && { acr_values: 'mfa' }),
    });
    const cookie = await this.#jar.write(ATTEMPT + state, attempt, ATTEMPT_SECONDS);
    return redirect(address.href, [...this.#makeRoom(request, cookie.length), cookie]);
  }

  async callback(request: PlainRequest, query: URLSearchParams): Promise<PlainResponse> {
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
      const cookies = await this.sessions.start(tokens, profileOf(claims), attempt.streak);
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

  async logout(request: PlainRequest): Promise<PlainResponse> {
    if (isCrossOrigin(request, this.site) || isUnasked(request)) {
      const link = { href: `${this.site.authPath}/logout`, text: 'Sign out' };
      return notice(403, 'Do you want to sign out?', link);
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

  /** Each tab has its own attempt. The oldest go before they overflow the Cookie header. */
  #makeRoom(request: PlainRequest, needed: number): string[] {
    let bytes = needed;
    return [...this.#jar.sizes(request)]
      .filter(([name]) => /^login\.[\w-]+$/.test(name))
      .reverse()
      .filter(([, size]) => (bytes += size) > MAX_ATTEMPT_BYTES)
      .map(([name]) => this.#jar.clear(name));
  }

  #failure(status: number, message: string, attempt?: Attempt, cookies?: string[]): PlainResponse {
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
