import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { fileURLToPath } from 'node:url';
import { ConsoleFiles } from './console-files.js';

/** This file runs from dist/server/console. */
const EXPORTED_CONSOLE = fileURLToPath(new URL('../../../admin/out', import.meta.url));

const SECURITY_HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    "script-src 'self'",
    // Mantine and CodeMirror write style elements.
    "style-src 'self' 'unsafe-inline'",
    // Icons and sign-in page pictures are addresses that administrators choose.
    "img-src 'self' data: http: https:",
    "font-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
};

/** Serves the console at `/admin` of `app`. `prefix` is the public address's path: '' or '/sso'. */
export function registerConsole(app: FastifyInstance, prefix: string): void {
  const files = new ConsoleFiles(EXPORTED_CONSOLE, prefix);

  async function serve(
    path: string,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<FastifyReply> {
    const found =
      (await files.find(path)) ?? (await files.find(`${path.replace(/\/$/, '') || 'index'}.html`));
    const file = found ?? (await files.find('404.html'));
    reply.headers(SECURITY_HEADERS);
    if (!file)
      return reply.code(503).send('The console is not built. Run "npm run build", then restart.');

    const namedByContent = found && path.startsWith('_next/static/');
    reply.type(file.type).headers({
      'cache-control': namedByContent ? 'public, max-age=31536000, immutable' : 'no-cache',
      etag: file.etag,
      vary: 'accept-encoding',
    });
    if (!found) reply.code(404);
    else if (request.headers['if-none-match'] === file.etag) return reply.code(304).send();
    if (file.gzipped && /\bgzip\b/.test(request.headers['accept-encoding'] ?? '')) {
      return reply.header('content-encoding', 'gzip').send(file.gzipped);
    }
    return reply.send(file.plain);
  }

  app.get('/admin', (request, reply) => serve('', request, reply));
  app.get<{ Params: { '*': string } }>('/admin/*', (request, reply) =>
    serve(request.params['*'], request, reply),
  );
}
