import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks } from '../support/docs.js';
import { findProgram } from '../support/programs.js';
import { ServerProcess } from '../support/server-process.js';

export interface Wiring {
  doorwardPort: number;
  backendPort: number;
  credentials: string;
}

/** Runs the configuration in docs/gateways.md, with only its addresses and credentials filled in. */
abstract class DocumentedGateway extends ServerProcess {
  constructor(private readonly wiring: Wiring) {
    super();
  }

  protected documented(language: string) {
    const values: Record<string, string | number> = {
      4000: this.wiring.doorwardPort,
      9000: this.wiring.backendPort,
      8080: this.port,
      CREDENTIALS: this.wiring.credentials,
    };
    const [block] = codeBlocks('docs/gateways.md', language);
    return block!.code.replace(/4000|9000|8080|CREDENTIALS/g, (name) => String(values[name]));
  }

  protected write(name: string, text: string) {
    writeFileSync(join(this.folder, name), text);
    return join(this.folder, name);
  }
}

export class Nginx extends DocumentedGateway {
  protected readonly readyLine = /using the "\w+" event method/;

  protected command() {
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
      (kind) => `${kind}_temp_path ${kind};`,
    );
    const file = this.write(
      'nginx.conf',
      `daemon off; master_process off; pid nginx.pid; error_log stderr notice; events {}
      http { access_log off; ${temporary.join(' ')} ${this.documented('nginx').replace('listen ', 'listen 127.0.0.1:')} }`,
    );
    return [findProgram('nginx')!, '-p', this.folder, '-c', file];
  }
}

export class Caddy extends DocumentedGateway {
  protected readonly readyLine = /serving initial configuration/;

  protected command() {
    const file = this.write(
      'Caddyfile',
      `{\n\tadmin off\n\tdefault_bind 127.0.0.1\n}\n${this.documented('caddyfile')}`,
    );
    const home = ['XDG_CONFIG_HOME', 'XDG_DATA_HOME'].map((name) => `${name}=${this.folder}`);
    return [
      'env',
      ...home,
      findProgram('caddy')!,
      'run',
      '--config',
      file,
      '--adapter',
      'caddyfile',
    ];
  }
}
