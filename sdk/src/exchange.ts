import type { Subject } from './answers.js';

/** What the guard and the sign-in routes need of a request, in any framework. */
export interface PlainRequest {
  readonly method: string;
  /** The path and query as the client sent them, from the origin's root. */
  readonly url: string;
  /** `name` is in lower case. */
  header(name: string): string | undefined;
}

export interface PlainResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  /** `Set-Cookie` values. */
  readonly cookies: readonly string[];
  readonly body?: string;
}

export interface Caller {
  /** Null for nobody, whom only an `ANONYMOUS` rule lets through. */
  readonly subject: Subject | null;
  /** For calling the applications in `audiences`. */
  readonly accessToken: string | undefined;
}

export type Verdict =
  | (Caller & {
      readonly allowed: true;
      /** `Set-Cookie` values that the response must carry. */
      readonly cookies: readonly string[];
    })
  | { readonly allowed: false; readonly response: PlainResponse };

export interface SignInRoutes {
  /** From the origin's root. */
  readonly paths: readonly string[];
  /** Resolves to undefined for a request that is not for one of these routes. */
  handle(request: PlainRequest): Promise<PlainResponse | undefined>;
}

const PRIVATE = { 'cache-control': 'no-store' };

export function json(
  status: number,
  value: object,
  cookies: readonly string[] = [],
): PlainResponse {
  const headers = { ...PRIVATE, 'content-type': 'application/json; charset=utf-8' };
  return { status, headers, cookies, body: JSON.stringify(value) };
}

export function redirect(location: string, cookies: readonly string[] = []): PlainResponse {
  return { status: 303, headers: { ...PRIVATE, location }, cookies };
}

/** A page of one sentence and one link, for a person whose sign-in went wrong. */
export function notice(
  status: number,
  message: string,
  link: { href: string; text: string },
  cookies: readonly string[] = [],
): PlainResponse {
  const body = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<title>Sign-in</title><body style="font:1rem/1.5 system-ui;margin:20vh auto;max-width:28rem;padding:1rem">
<p>${escapeHtml(message)}</p><a href="${escapeHtml(link.href)}">${escapeHtml(link.text)}</a></body></html>`;
  const headers = { ...PRIVATE, 'content-type': 'text/html; charset=utf-8' };
  return { status, headers, cookies, body };
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
