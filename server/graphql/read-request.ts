import type { IncomingMessage } from 'node:http';
import { authenticate } from '../administration/authenticate.js';
import type { Viewer } from '../administration/viewer.js';
import { HttpError } from '../http/http-error.js';
import type { Services } from '../services.js';
import { LIMITS } from './limits.js';

const bodiesRead = new WeakMap<IncomingMessage, Promise<unknown>>();

/** The limit depends on the caller, so Fastify's fixed one will not do. */
export function readGraphqlBody(services: Services, request: IncomingMessage): Promise<unknown> {
  const { headers } = request;
  if (Number(headers['content-length']) <= LIMITS.anonymousBody) {
    return readJsonBody(request, LIMITS.anonymousBody);
  }
  return Promise.resolve()
    .then(() => authenticate(services, headers))
    .then((viewer) => readJsonBody(request, bodyLimitOf(viewer)));
}

/** A body can be read only once, so the fast path leaves it here when it passes a request on. */
export function handOver(request: IncomingMessage, body: Promise<unknown>): void {
  bodiesRead.set(request, body);
}

export const handedOverBody = (request: IncomingMessage): Promise<unknown> | undefined =>
  bodiesRead.get(request);

function bodyLimitOf(viewer: Viewer): number {
  if (viewer.principal.kind === 'anonymous') return LIMITS.anonymousBody;
  const administers =
    viewer.caller.kind !== 'nobody' &&
    (viewer.ownedApplicationIds.size > 0 ||
      viewer.capabilities.some((one) => one.endsWith('.write')));
  return administers ? LIMITS.administratorBody : LIMITS.backendBody;
}

function readJsonBody(request: IncomingMessage, limit: number): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    const refuse = (): void =>
      reject(
        new HttpError(
          413,
          'BODY_TOO_LARGE',
          `With this credential, a request may have at most ${limit} bytes.`,
        ),
      );
    if (Number(request.headers['content-length']) > limit) return refuse();
    request.on('data', (chunk: Buffer) => {
      length += chunk.length;
      if (length > limit) refuse();
      else chunks.push(chunk);
    });
    request.on('error', () =>
      reject(new HttpError(400, 'BAD_REQUEST', 'The request was cut short.')),
    );
    request.on('end', () => {
      try {
        resolve(JSON.parse(String(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks))));
      } catch {
        reject(new HttpError(400, 'BAD_REQUEST', 'The body is not valid JSON.'));
      }
    });
  });
}
