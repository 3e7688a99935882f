import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { SCRIPTS, type ScriptName } from '../../server/storage/redis-scripts.js';

/** Stands between a node and Redis, to stop the node at a chosen step. */
export class RedisProxy {
  private trap: { signs: string[]; spring(release: () => void): void } | undefined;
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer((node) => this.relay(node));
  private redisPort = 0;

  get url() {
    return `redis://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  async start(redisPort: number) {
    this.redisPort = redisPort;
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
  }

  /** Resolves when the node next runs the script. That, and all after it, waits for the function given. */
  holdBack(script: ScriptName): Promise<() => void> {
    const signs = [SCRIPTS[script], createHash('sha1').update(SCRIPTS[script]).digest('hex')];
    return new Promise((spring) => (this.trap = { signs, spring }));
  }

  cut() {
    for (const socket of this.sockets) socket.destroy();
  }

  stop() {
    this.server.close();
    this.cut();
  }

  private relay(node: Socket) {
    const redis = connect({ port: this.redisPort, host: '127.0.0.1', noDelay: true });
    for (const socket of [node.setNoDelay(), redis]) {
      this.sockets.add(socket);
      socket.on('error', () => undefined);
      socket.on('close', () => [node, redis].forEach((one) => this.sockets.delete(one.destroy())));
    }
    redis.pipe(node);
    node.on('data', (bytes) => {
      const { trap } = this;
      if (!trap?.signs.some((sign) => bytes.includes(sign))) return void redis.write(bytes);
      this.trap = undefined;
      node.pause();
      trap.spring(() => {
        redis.write(bytes);
        node.resume();
      });
    });
  }
}
