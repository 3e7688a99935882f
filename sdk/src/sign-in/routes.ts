import type { Client } from '../client/client.js';
import { toDoorwardError } from '../error.js';
import {
  type PlainRequest,
  json,
  notice,
  type PlainResponse,
  type SignInRoutes,
} from '../exchange.js';
import type { Settings } from '../options.js';
import type { SignInFlow } from './flow.js';

type Handler = (request: PlainRequest, query: URLSearchParams) => Promise<PlainResponse>;

export function createSignInRoutes(
  settings: Settings,
  client: Client,
  flow: SignInFlow,
): SignInRoutes {
  const { authPath } = flow.site;

  const forPeople =
    (handler: Handler, retry = 'login', cookiesOnFailure: string[] = []): Handler =>
    (request, query) =>
      handler(request, query).catch((error: unknown) => {
        settings.onError(toDoorwardError(error));
        const link = { href: `${authPath}/${retry}`, text: 'Try again' };
        return notice(503, 'The sign-in service is not available.', link, cookiesOnFailure);
      });

  const access: Handler = async (request, query) => {
    let cookies: readonly string[] = [];
    try {
      const current = await flow.sessions.current(request);
      cookies = current.cookies;
      if (!current.session) return json(401, { reason: 'TOKEN_MISSING' }, cookies);
      const { accessToken: token, user } = current.session;
      const answer = await client.access({ token, page: query.get('page') ?? undefined });
      return json(200, { user, ...answer }, cookies);
    } catch (cause) {
      const error = toDoorwardError(cause);
      if (error.reason === 'UNAVAILABLE') settings.onError(error);
      return json(error.status, { reason: error.reason }, cookies);
    }
  };

  const logout = forPeople((request) => flow.logout(request), 'logout', flow.sessions.clear());
  const routes = new Map<string, Partial<Record<string, Handler>>>([
    [`${authPath}/login`, { GET: forPeople((request, query) => flow.login(request, query)) }],
    [`${authPath}/callback`, { GET: forPeople((request, query) => flow.callback(request, query)) }],
    [`${authPath}/logout`, { GET: logout, POST: logout }],
    [`${authPath}/access`, { GET: access }],
  ]);

  return {
    paths: [...routes.keys()],
    async handle(request) {
      const [path = ''] = request.url.split('?', 1);
      const handler = routes.get(path)?.[request.method.toUpperCase()];
      return handler?.(request, new URLSearchParams(request.url.slice(path.length)));
    },
  };
}
