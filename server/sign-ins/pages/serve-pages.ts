import cookies from '@fastify/cookie';
import formBody from '@fastify/formbody';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Mistake } from '../../errors/mistake.js';
import { describeFailure } from '../../http/http-error.js';
import { hashSecret } from '../../secrets/random-secrets.js';
import type { Services } from '../../services.js';
import { decodeDestination } from '../destination.js';
import { FORM_TOKEN_FIELD, link } from './forms.js';
import { FORM_COOKIE, PageVisit } from './page-visit.js';

type Handler = (visit: PageVisit) => void | Promise<void>;

export interface PageRoutes {
  get(path: string, handler: Handler): void;
  /** A POST of one of Doorward's own forms. Any other is refused. */
  form(path: string, handler: Handler): void;
  /** A POST from anywhere. */
  post(path: string, handler: Handler): void;
}

/** Browsers say where a POST comes from. Other clients hold no one else's cookies. */
export function isFromOwnPage({ request, services }: PageVisit): boolean {
  const { 'sec-fetch-site': site, origin } = request.headers;
  if (site !== undefined) return site === 'same-origin';
  if (origin === undefined || origin === new URL(services.config.url).origin) return true;
  return URL.canParse(origin) && new URL(origin).host === request.host;
}

function hasFormToken(visit: PageVisit): boolean {
  const expected = visit.cookie(FORM_COOKIE);
  return !!expected && hashSecret(expected) === hashSecret(visit.field(FORM_TOKEN_FIELD));
}

export function showNotice(visit: PageVisit, status: number, heading: string, lead: string): void {
  const { returnTo } = decodeDestination(visit.field('to'));
  const body = link(visit, returnTo, visit.words.startAgain, 'button primary');
  visit.show({ heading, lead, body }, { status });
}

/** Sets a Fastify scope up for pages: cookies, forms, and failures told as pages. */
export async function servePages(app: FastifyInstance, services: Services): Promise<PageRoutes> {
  await app.register(cookies);
  app.removeAllContentTypeParsers();
  await app.register(formBody);
  app.setErrorHandler((error, request, reply) => {
    const visit = new PageVisit(services, services.policies.current, request, reply);
    const { words } = visit;
    if (error instanceof Mistake) return showNotice(visit, 409, words.didNotWork, words.overtaken);
    const { status, message } = describeFailure(error, request.log);
    showNotice(visit, status, words.didNotWork, status < 500 ? message : words.tryLater);
  });
  const visiting = (handler: Handler) => async (request: FastifyRequest, reply: FastifyReply) => {
    await handler(new PageVisit(services, await services.policies.fresh(), request, reply));
    return reply;
  };
  const guarded =
    (handler: Handler): Handler =>
    (visit) =>
      isFromOwnPage(visit) && hasFormToken(visit)
        ? handler(visit)
        : showNotice(visit, 403, visit.words.didNotWork, visit.words.staleForm);
  return {
    // A link checker's HEAD must not sign anyone in or out.
    get: (path, handler) => app.get(path, { exposeHeadRoute: path === '/' }, visiting(handler)),
    form: (path, handler) => app.post(path, visiting(guarded(handler))),
    post: (path, handler) => app.post(path, visiting(handler)),
  };
}
