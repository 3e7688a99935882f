import type { Doorward } from './doorward.js';
import type { Caller, PlainRequest, PlainResponse } from './exchange.js';

export type { Caller };

/** Wraps a handler, such as a Next.js route's, so that it runs only if Doorward allows the request. */
export function guard<Req extends Request, Rest extends unknown[]>(
  doorward: Doorward,
  handler: (request: Req, caller: Caller, ...rest: Rest) => Response | Promise<Response>,
): (request: Req, ...rest: Rest) => Promise<Response> {
  return async (request, ...rest) => {
    const verdict = await doorward.check(plainRequest(request));
    if (!verdict.allowed) return toResponse(verdict.response);
    const caller = { subject: verdict.subject, accessToken: verdict.accessToken };
    return withCookies(await handler(request, caller, ...rest), verdict.cookies);
  };
}

/** The part of Hono's context that the guard uses. */
interface HonoContext {
  readonly req: { readonly raw: Request };
  set(key: 'subject' | 'accessToken', value: never): void;
  header(name: string, value: string, options: { append: boolean }): void;
}

/** Hono middleware. It sets the variables of `Caller`: declare `new Hono<{ Variables: Caller }>()`. */
export function honoGuard(
  doorward: Doorward,
): (context: HonoContext, next: () => Promise<void>) => Promise<Response | undefined> {
  return async (context, next) => {
    const verdict = await doorward.check(plainRequest(context.req.raw));
    if (!verdict.allowed) return toResponse(verdict.response);
    // `never` is the one value type that fits whatever variables the application declares.
    context.set('subject', verdict.subject as never);
    context.set('accessToken', verdict.accessToken as never);
    await next();
    for (const cookie of verdict.cookies) context.header('set-cookie', cookie, { append: true });
    return undefined;
  };
}

/** A handler for everything under `authPath`: `login`, `callback`, `logout` and `access`. */
export function signInRoutes(doorward: Doorward): (request: Request) => Promise<Response> {
  const routes = doorward.signInRoutes();
  return async (request) => {
    const answer = await routes.handle(plainRequest(request));
    return answer ? toResponse(answer) : new Response('Not Found', { status: 404 });
  };
}

function plainRequest({ method, url, headers }: Request): PlainRequest {
  return {
    method,
    // Cut, not parsed: `new URL` could tidy a path that the router goes on to read untidied.
    url: url.replace(/^[a-z]+:\/\/[^/]*/i, ''),
    header: (name) => headers.get(name) ?? undefined,
  };
}

function toResponse({ status, headers, cookies, body }: PlainResponse): Response {
  return withCookies(new Response(body, { status, headers }), cookies);
}

function withCookies(response: Response, cookies: readonly string[]): Response {
  if (cookies.length === 0) return response;
  // The headers of a fetched or redirecting response cannot be changed.
  const copy = new Response(response.body, response);
  for (const cookie of cookies) copy.headers.append('set-cookie', cookie);
  return copy;
}
