import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './free-port.js';

/** A server program with a folder and a loopback port of its own, which it keeps across restarts. */
export abstract class ServerProcess {
  port = 0;
  folder = '';
  process!: ChildProcess;

  protected abstract readonly readyLine: RegExp;
  protected abstract command(): string[];

  async start() {
    this.folder ||= mkdtempSync(join(tmpdir(), 'doorward-test-'));
    this.port ||= await freePort();
    const [program, ...parameters] = this.command();
    const child = (this.process = spawn(program!, parameters, { cwd: this.folder }));
    const killChild = () => child.kill('SIGKILL');
    process.once('exit', killChild);
    child.once('exit', () => process.off('exit', killChild));
    let output = '';
    await new Promise<void>((resolve, reject) => {
      const listen = (text: Buffer) => {
        output = (output + String(text)).slice(-10_000);
        if (this.readyLine.test(output)) resolve();
      };
      child.stdout.on('data', listen);
      child.stderr.on('data', listen);
      child.on('error', reject);
      child.on('close', (code) => reject(new Error(`${program} exited with ${code}:\n${output}`)));
    });
    return this;
  }

  freeze() {
    this.process.kill('SIGSTOP');
  }

  thaw() {
    this.process.kill('SIGCONT');
  }

  /** Ends the process and keeps its folder. */
  async kill(signal: NodeJS.Signals = 'SIGKILL') {
    if (!this.process?.pid || this.process.exitCode !== null || this.process.signalCode) return;
    const exited = once(this.process, 'exit');
    this.process.kill(signal);
    await exited;
  }

  async stop() {
    await this.kill();
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
  }
}
