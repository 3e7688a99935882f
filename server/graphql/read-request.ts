import type { IncomingMessage } from 'node:http';
import { authenticate } from '../administration/authenticate.js';
import type { Viewer } from '../administration/viewer.js';
import { HttpError } from '../http/http-error.js';
import type { Services } from '../services.js';
import { LIMITS } from './limits.js';

export type BodyRead = { readonly value: unknown } | { readonly failure: unknown };
type Done = (body: BodyRead) => void;

const bodiesRead = new WeakMap<IncomingMessage, BodyRead>();

/**
 * The limit depends on the caller, so Fastify's fixed one will not do. It takes a callback because
 * every decision comes through here, and promises are costly once async hooks are on.
 */
export function readGraphqlBody(services: Services, request: IncomingMessage, done: Done): void {
  const { headers } = request;
  if (Number(headers['content-length']) <= LIMITS.anonymousBody) {
    return readJson(request, LIMITS.anonymousBody, done);
  }
  Promise.resolve()
    .then(() => authenticate(services, headers))
    .then(bodyLimitOf)
    .then(
      (limit) => readJson(request, limit, done),
      (failure: unknown) => done({ failure }),
    );
}

/** A body can be read only once, so the fast path leaves it here when it passes a request on. */
export function handOver(request: IncomingMessage, body: BodyRead): void {
  bodiesRead.set(request, body);
}

export async function graphqlBodyOf(
  services: Services,
  request: IncomingMessage,
): Promise<unknown> {
  const body =
    bodiesRead.get(request) ??
    (await new Promise<BodyRead>((resolve) => readGraphqlBody(services, request, resolve)));
  if ('failure' in body) throw body.failure;
  return body.value;
}

function bodyLimitOf(viewer: Viewer): number {
  if (viewer.principal.kind === 'anonymous') return LIMITS.anonymousBody;
  const administers =
    viewer.caller.kind !== 'nobody' &&
    (viewer.ownedApplicationIds.size > 0 ||
      viewer.capabilities.some((one) => one.endsWith('.write')));
  return administers ? LIMITS.administratorBody : LIMITS.backendBody;
}

function tooLarge(limit: number): BodyRead {
  const message = `With this credential, a request may have at most ${limit} bytes.`;
  return { failure: new HttpError(413, 'BODY_TOO_LARGE', message) };
}

/** If the sender goes away first there is nobody to answer, and `done` is not called. */
function readJson(request: IncomingMessage, limit: number, done: Done): void {
  if (Number(request.headers['content-length']) > limit) return done(tooLarge(limit));
  const chunks: Buffer[] = [];
  let length = 0;
  request.on('data', (chunk: Buffer) => {
    if (length > limit) return;
    length += chunk.length;
    if (length > limit) done(tooLarge(limit));
    else chunks.push(chunk);
  });
  request.on('end', () => {
    if (length <= limit) done(parsed(chunks.splice(0)));
  });
}

function parsed(chunks: readonly Buffer[]): BodyRead {
  try {
    const bytes = (chunks.length === 1 && chunks[0]) || Buffer.concat(chunks);
    return { value: JSON.parse(bytes.toString()) };
  } catch {
    return { failure: new HttpError(400, 'BAD_REQUEST', 'The body is not valid JSON.') };
  }
}
