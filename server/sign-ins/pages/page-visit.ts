import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Policy } from '../../decision/policy.js';
import type { ApplicationRecord, SignInPageStyle, UserRecord } from '../../decision/records.js';
import { randomSecret } from '../../secrets/random-secrets.js';
import type { Services } from '../../services.js';
import { settingsOf } from '../../settings/save-settings.js';
import { BrowserSessions, SESSION_COOKIE, type SignedIn } from '../browser-sessions.js';
import type { Attempt } from '../throttle.js';
import { visitorOf, type Visitor } from '../visitor.js';
import { languageOf, WORDS, type Language } from './language.js';
import { renderPage, type Frame, type Page, type Remarks } from './layout.js';
import type { Words } from './words-english.js';

export const FORM_COOKIE = 'doorward_form';
const LANGUAGE_COOKIE = 'doorward_language';

/** No `form-action`: browsers hold the redirect to the application to it too. */
export const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy':
    "default-src 'none'; style-src 'unsafe-inline'; img-src data: http: https:; base-uri 'none'; frame-ancestors 'none'",
  'x-frame-options': 'DENY',
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store',
};

/** One request for a server-rendered page. */
export class PageVisit implements Frame {
  readonly visitor: Visitor;
  readonly language: Language;
  readonly words: Words;
  application: ApplicationRecord | undefined;
  here = '/account';
  private issuedFormToken: string | undefined;

  constructor(
    readonly services: Services,
    readonly policy: Policy,
    readonly request: FastifyRequest,
    private readonly reply: FastifyReply,
  ) {
    this.visitor = visitorOf(request);
    const chosen = languageOf(this.field('lang'));
    if (chosen) this.setCookie(LANGUAGE_COOKIE, chosen);
    this.language =
      chosen ??
      languageOf(this.cookie(LANGUAGE_COOKIE) ?? '') ??
      languageOf(request.headers['accept-language'] ?? '') ??
      'en';
    this.words = WORDS[this.language];
  }

  get style(): SignInPageStyle {
    return { ...settingsOf(this.policy).signInPage, ...this.application?.signInPage };
  }

  get formToken(): string {
    const known = this.issuedFormToken ?? this.cookie(FORM_COOKIE);
    if (known) return known;
    this.issuedFormToken = randomSecret();
    this.setCookie(FORM_COOKIE, this.issuedFormToken);
    return this.issuedFormToken;
  }

  dressFor(application: ApplicationRecord | undefined, here: string): void {
    this.application = application;
    this.here = here;
  }

  href(path: string): string {
    return this.services.config.basePath + path;
  }

  /** From a POST's form, or else the query. Empty if it is missing or repeated. */
  field(name: string): string {
    const { method, body, query } = this.request;
    const value = (Object(method === 'POST' ? body : query) as Record<string, unknown>)[name];
    return typeof value === 'string' ? value : '';
  }

  cookie(name: string): string | undefined {
    // Null when the request failed before its cookies were read.
    return (this.request.cookies as FastifyRequest['cookies'] | null)?.[name];
  }

  /** For as long as the browser runs. An empty value removes the cookie. */
  setCookie(name: string, value: string): void {
    const { url, basePath } = this.services.config;
    this.reply.setCookie(name, value, {
      path: basePath || '/',
      httpOnly: true,
      sameSite: 'lax',
      secure: url.startsWith('https:'),
      ...(value === '' && { expires: new Date(0), maxAge: 0 }),
    });
  }

  signedIn(): Promise<SignedIn | undefined> {
    return this.services.get(BrowserSessions).resume(this.policy, this.cookie(SESSION_COOKIE));
  }

  async startSession(user: UserRecord, secondFactor: boolean): Promise<SignedIn> {
    const proof = { user, secondFactor, visitor: this.visitor };
    const started = await this.services
      .get(BrowserSessions)
      .start(this.policy, this.cookie(SESSION_COOKIE), proof);
    this.setCookie(SESSION_COOKIE, started.cookie);
    return started;
  }

  show(page: Page, { status = 200, ...remarks }: Remarks & { status?: number } = {}): void {
    const text = renderPage(this, page, remarks);
    void this.reply.code(status).headers(PAGE_HEADERS).send(text);
  }

  showFailure(page: Page, attempt: Attempt, problem: string): void {
    if (attempt.outcome !== 'throttled') return this.show(page, { status: 400, problem });
    const seconds = Math.max(1, Math.ceil((attempt.retryAt - Date.now()) / 1000));
    this.reply.header('retry-after', seconds);
    this.show(page, { status: 429, problem: this.words.throttled(Math.ceil(seconds / 60)) });
  }

  /** To one of Doorward's own paths, at its public address, where its cookies are. */
  redirect(path: string): void {
    this.leaveFor(this.services.config.url + path);
  }

  leaveFor(address: string): void {
    void this.reply.header('cache-control', 'no-store').redirect(address, 303);
  }
}
