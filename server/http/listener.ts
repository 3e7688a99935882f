import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { Server as TcpServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Config } from '../config/config.js';
import { StartupError } from '../errors/startup-error.js';

const LONGEST_DRAIN = 25_000;
/** For a request that is already on its way over a kept connection. */
const LAST_CALL = 250;
/** Longer than the minute for which load balancers keep a connection. */
const KEEP_ALIVE = 72_000;

const stillStarting: RequestListener = (request, response) => {
  const status = request.url?.endsWith('/healthz') ? 200 : 503;
  response.writeHead(status, { 'content-type': 'application/json' }).end('{"status":"starting"}');
};

/** Holds the port from the first moment, so that a taken one stops the start before anything is stored. */
export class Listener {
  handler = stillStarting;
  private readonly sockets = new Set<Socket>();
  private readonly server: Server = createServer(
    { keepAliveTimeout: KEEP_ALIVE },
    (request, response) => this.handler(request, response),
  );

  async listen({ port, host }: Config): Promise<void> {
    this.server.on('connection', (socket) => {
      this.sockets.add(socket.once('close', () => this.sockets.delete(socket)));
    });
    try {
      await once(this.server.listen(port, host), 'listening');
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new StartupError(
        code === 'EADDRINUSE'
          ? `Port ${port} is taken. Set DOORWARD_PORT to a free one.`
          : `Cannot listen on DOORWARD_HOST ${host}, DOORWARD_PORT ${port} (${code}).`,
      );
    }
  }

  /** Takes no new connection, and lets requests in flight finish. */
  async drain(): Promise<void> {
    const { handler } = this;
    this.handler = (request, response) => {
      response.shouldKeepAlive = false;
      handler(request, response);
    };
    // The HTTP server's own `close` would cut kept connections at once.
    const closed = once(TcpServer.prototype.close.call(this.server), 'close');
    await Promise.race([closed, sleep(LAST_CALL)]);
    const sweeping = setInterval(() => {
      this.server.closeIdleConnections();
      for (const socket of this.sockets) if (socket.bytesRead === 0) socket.destroy();
    }, LAST_CALL);
    const deadline = setTimeout(() => this.server.closeAllConnections(), LONGEST_DRAIN);
    await closed;
    clearInterval(sweeping);
    clearTimeout(deadline);
  }
}
