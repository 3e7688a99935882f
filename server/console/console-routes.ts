import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { fileURLToPath } from 'node:url';
import { CONSOLE_LOGIN_PATH } from '../oauth/console-login.js';
import { ConsoleSessions } from '../oauth/console-sessions.js';
import type { Services } from '../services.js';
import { ConsoleFiles, type ConsoleFile } from './console-files.js';

/** This file runs from dist/server/console. */
const EXPORTED_CONSOLE = fileURLToPath(new URL('../../../admin/out', import.meta.url));

const securityPolicyOf = ({ inlineScripts }: ConsoleFile): string =>
  [
    "default-src 'none'",
    ["script-src 'self'", ...inlineScripts].join(' '),
    // Mantine and CodeMirror write style elements.
    "style-src 'self' 'unsafe-inline'",
    // Icons and sign-in page pictures are addresses that administrators choose.
    "img-src 'self' data: http: https:",
    "font-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

function send(file: ConsoleFile, { headers }: FastifyRequest, reply: FastifyReply): FastifyReply {
  reply.type(file.type).headers({
    'content-security-policy': securityPolicyOf(file),
    'referrer-policy': 'same-origin',
    etag: file.etag,
    vary: 'accept-encoding',
  });
  if (reply.statusCode === 200 && headers['if-none-match'] === file.etag)
    return reply.code(304).send();
  if (file.gzipped && /\bgzip\b/.test(headers['accept-encoding'] ?? '')) {
    return reply.header('content-encoding', 'gzip').send(file.gzipped);
  }
  return reply.send(file.plain);
}

export function registerConsole(app: FastifyInstance, services: Services): void {
  const { basePath } = services.config;
  const files = new ConsoleFiles(EXPORTED_CONSOLE, basePath);

  /** Only spares a browser the wait for a console that cannot load. The files hold no secret. */
  const mustSignIn = async ({ headers }: FastifyRequest): Promise<boolean> =>
    !!headers.accept?.includes('text/html') &&
    (await services.get(ConsoleSessions).check(headers.cookie)).kind !== 'token';

  async function serve(
    path: string,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<FastifyReply> {
    const asset = await files.find(path);
    const namedByContent = asset && path.startsWith('_next/static/');
    reply.header(
      'cache-control',
      namedByContent ? 'public, max-age=31536000, immutable' : 'no-cache',
    );
    if (asset) return send(asset, request, reply);

    const page = await files.find(`${path.replace(/\/$/, '') || 'index'}.html`);
    const shown = page ?? (await files.find('404.html'));
    if (!shown)
      return reply.code(503).send('The console is not built. Run "npm run build", then restart.');
    if (page && (await mustSignIn(request))) {
      const returnTo = encodeURIComponent(basePath + request.url);
      return reply.redirect(`${basePath}${CONSOLE_LOGIN_PATH}?returnTo=${returnTo}`);
    }
    return send(shown, request, reply.code(page ? 200 : 404));
  }

  app.get('/admin', (request, reply) => serve('', request, reply));
  app.get<{ Params: { '*': string } }>('/admin/*', (request, reply) =>
    serve(request.params['*'], request, reply),
  );
}
