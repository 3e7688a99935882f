import type { Subject } from './answers.js';

/** What the guard and the sign-in routes need of a request, in any framework. */
export interface Incoming {
  readonly method: string;
  /** The path and query as the client sent them, from the origin's root. */
  readonly url: string;
  header(name: string): string | undefined;
}

export interface Outgoing {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  /** `Set-Cookie` values. */
  readonly cookies: readonly string[];
  readonly body?: string;
}

export type Verdict =
  | {
      readonly allowed: true;
      /** Null on an `ANONYMOUS` rule. */
      readonly subject: Subject | null;
      /** The caller's access token, for calling the applications in `audiences`. */
      readonly token: string | undefined;
      /** `Set-Cookie` values that the response must carry. */
      readonly cookies: readonly string[];
    }
  | { readonly allowed: false; readonly response: Outgoing };

export interface SignInRoutes {
  /** From the origin's root. */
  readonly paths: readonly string[];
  /** Resolves to undefined for a request that is not for one of these routes. */
  handle(request: Incoming): Promise<Outgoing | undefined>;
}

const PRIVATE = { 'cache-control': 'no-store' };

export function json(status: number, value: object, cookies: readonly string[] = []): Outgoing {
  const headers = { ...PRIVATE, 'content-type': 'application/json; charset=utf-8' };
  return { status, headers, cookies, body: JSON.stringify(value) };
}

export function redirect(location: string, cookies: readonly string[] = []): Outgoing {
  return { status: 303, headers: { ...PRIVATE, location }, cookies };
}

/** A page of one sentence and one link, for a person whose sign-in went wrong. */
export function notice(
  status: number,
  message: string,
  link: { href: string; text: string },
  cookies: readonly string[] = [],
): Outgoing {
  const body = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<title>Sign-in</title><body style="font:1rem/1.5 system-ui;margin:20vh auto;max-width:28rem;padding:1rem">
<p>${escapeHtml(message)}</p><a href="${escapeHtml(link.href)}">${escapeHtml(link.text)}</a></body></html>`;
  const headers = { ...PRIVATE, 'content-type': 'text/html; charset=utf-8' };
  return { status, headers, cookies, body };
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
