import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { freePort } from './free-port.js';

export interface Received {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

/** An application's end of webhooks and logout notices, on loopback. */
export class Receiver {
  port = 0;
  readonly received: Received[] = [];
  /** By path. Any other path answers 204. */
  readonly answers = new Map<string, (response: ServerResponse) => void>();
  private readonly server = createServer(async (request, response) => {
    const path = request.url!;
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    this.received.push({ path, headers: request.headers, body });
    const answer = this.answers.get(path);
    if (answer) answer(response);
    else response.writeHead(204).end();
  });

  /** Also starts it again after `stop`, on the same port. */
  async start() {
    this.port ||= await freePort();
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
    return this;
  }

  async stop() {
    if (!this.server.listening) return;
    const closed = once(this.server.close(), 'close');
    this.server.closeAllConnections();
    await closed;
  }

  url(path: string) {
    return `http://127.0.0.1:${this.port}${path}`;
  }

  at(path: string) {
    return this.received.filter((one) => one.path === path);
  }
}
