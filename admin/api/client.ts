import { Client, fetchExchange } from 'urql';
import { serverPath } from '@/navigation/address';

/** Posts with the console's HttpOnly cookie. Without a live sign-in, goes to the sign-in page. */
export async function fetchSignedIn(
  resource: RequestInfo | URL,
  options?: RequestInit,
): Promise<Response> {
  const headers = new Headers(options?.headers);
  headers.set('X-Doorward-Console', '1');
  const response = await fetch(resource, { ...options, headers });
  if (response.status !== 401) return response;
  const returnTo = encodeURIComponent(location.pathname + location.search);
  location.assign(serverPath(`/oauth/console/login?returnTo=${returnTo}`));
  return response;
}

let client: Client | undefined;

/** It has no cache: what an administrator sees of a policy is always fresh from the server. */
export function apiClient(): Client {
  client ??= new Client({
    url: serverPath('/graphql'),
    exchanges: [fetchExchange],
    preferGetMethod: false,
    fetch: fetchSignedIn,
  });
  return client;
}
