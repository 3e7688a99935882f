import type { Request, RequestHandler, Response } from 'express';
import type { Subject } from './answers.js';
import type { Doorward } from './doorward.js';
import type { PlainRequest, PlainResponse } from './exchange.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- how Express's types are extended
  namespace Express {
    interface Request {
      /** Set by Doorward's guard. Null for nobody, on an `ANONYMOUS` rule. */
      subject?: Subject | null;
      /** Set by Doorward's guard: the caller's access token. */
      accessToken?: string;
    }
  }
}

/** Lets a request through only if Doorward allows it. */
export function guard(doorward: Doorward): RequestHandler {
  return (request, response, next) => {
    doorward
      .check(plainRequest(request))
      .then((verdict) => {
        if (!verdict.allowed) return send(response, verdict.response);
        request.subject = verdict.subject;
        request.accessToken = verdict.accessToken;
        for (const cookie of verdict.cookies) response.append('set-cookie', cookie);
        next();
      })
      .catch(next);
  };
}

/** Serves `login`, `callback`, `logout` and `access` under `authPath`. Mount it before the guard. */
export function signInRoutes(doorward: Doorward): RequestHandler {
  const routes = doorward.signInRoutes();
  return (request, response, next) => {
    routes
      .handle(plainRequest(request))
      .then((answer) => (answer ? send(response, answer) : next()))
      .catch(next);
  };
}

function plainRequest(request: Request): PlainRequest {
  // Under a mounted router, `url` has lost its prefix.
  return { method: request.method, url: request.originalUrl, header: (name) => request.get(name) };
}

function send(response: Response, { status, headers, cookies, body }: PlainResponse): void {
  for (const cookie of cookies) response.append('set-cookie', cookie);
  response.status(status).set(headers).end(body);
}
