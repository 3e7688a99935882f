import { once } from 'node:events';
import { request, type IncomingMessage, type OutgoingHttpHeaders, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** Sends the path and the headers exactly as given, where `fetch` would tidy or drop them. */
export async function sendRaw(
  port: number,
  method: string,
  path: string,
  headers: OutgoingHttpHeaders = {},
) {
  const sent = request({ host: '127.0.0.1', port, method, path, headers, agent: false }).end();
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  const body = await text(response);
  const isJson = body !== '' && response.headers['content-type']?.startsWith('application/json');
  return {
    status: response.statusCode!,
    headers: response.headers,
    body: isJson ? JSON.parse(body) : body,
  };
}

/** Resolves to the loopback port. */
export async function listen(server: Server, port = 0) {
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

export function close(server: Server) {
  server.close();
  server.closeAllConnections();
}
