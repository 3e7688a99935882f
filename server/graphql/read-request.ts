import type { IncomingMessage } from 'node:http';
import type { Viewer } from '../administration/viewer.js';
import { HttpError } from '../http/http-error.js';
import { LIMITS } from './limits.js';

export function bodyLimitOf(viewer: Viewer): number {
  if (viewer.principal.kind === 'anonymous') return LIMITS.anonymousBody;
  const administers =
    viewer.caller.kind !== 'nobody' &&
    (viewer.ownedApplicationIds.size > 0 ||
      viewer.capabilities.some((one) => one.endsWith('.write')));
  return administers ? LIMITS.administratorBody : LIMITS.backendBody;
}

/** Reads a JSON body. The limit depends on the caller, so Fastify's fixed one will not do. */
export function readJsonBody(request: IncomingMessage, limit: number): Promise<unknown> {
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
        resolve(JSON.parse(Buffer.concat(chunks).toString()));
      } catch {
        reject(new HttpError(400, 'BAD_REQUEST', 'The body is not valid JSON.'));
      }
    });
  });
}
