import { Redis } from 'ioredis';
import { findProgram } from './programs.js';
import { ServerProcess } from './server-process.js';

export class RedisServer extends ServerProcess {
  protected readonly readyLine = /Ready to accept connections|\+monitor master/;

  /** It saves no snapshot unless told to, and loads one if it finds one. */
  protected command() {
    const settings = ['--port', String(this.port), '--bind', '127.0.0.1', '--save', ''];
    return [findProgram('redis')!, ...settings, '--repl-diskless-sync-delay', '0'];
  }

  get url() {
    return `redis://127.0.0.1:${this.port}`;
  }

  async call(command: string, ...operands: (string | number)[]): Promise<any> {
    const client = new Redis(this.url, { protocol: 2 });
    try {
      return await client.call(command, ...operands);
    } finally {
      client.disconnect();
    }
  }
}
