import { chmodSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../support/free-port.js';
import { ServerProcess } from '../support/server-process.js';
import { shotOf, type Shot } from './load.js';
import type { Organisation, Question, Rule } from './organisation.js';

const FOLDER = join(import.meta.dirname, '../benchmark');
const CERBOS = join(FOLDER, 'node_modules/@cerbos/cerbos-linux-x64/cerbos-linux-x64');

export class BareServer extends ServerProcess {
  protected readonly readyLine = /listening/;

  protected command() {
    return [process.execPath, join(FOLDER, 'bare-server.js'), String(this.port)];
  }
}

const kindOf = (rule: Rule) => `${rule.application}_${rule.resource}`;

/** It is handed the user's roles and the matched resource, so it checks no token and matches no path. */
export class Cerbos extends ServerProcess {
  static readonly isInstalled = existsSync(CERBOS);
  /** At the level that announces its start, it would also log every request. */
  protected readonly readyLine = /(?!)/;
  private grpcPort = 0;

  constructor(private readonly organisation: Organisation) {
    super();
  }

  static shotFor({ username, roles, rule, allowed }: Question): Shot {
    const resources = [{ actions: [rule.action], resource: { kind: kindOf(rule), id: '1' } }];
    const body = { principal: { id: username, roles }, resources };
    return shotOf('/api/check/resources', body, allowed ? 'EFFECT_ALLOW' : 'EFFECT_DENY');
  }

  override async start() {
    this.grpcPort = await freePort();
    this.port = await freePort();
    await Promise.race([super.start(), this.healthy()]);
    return this;
  }

  private async healthy() {
    for (let tries = 0; tries < 600; tries++) {
      const health = await fetch(`http://127.0.0.1:${this.port}/_cerbos/health`).catch(() => null);
      if (health?.ok) return;
      await sleep(200);
    }
    throw new Error('Cerbos did not start.');
  }

  protected command() {
    const directory = join(this.folder, 'policies');
    mkdirSync(directory);
    for (const [resource, rules] of this.rulesByKind()) {
      const resourcePolicy = { version: 'default', resource, rules };
      const text = JSON.stringify({ apiVersion: 'api.cerbos.dev/v1', resourcePolicy });
      writeFileSync(join(directory, `${resource}.json`), text);
    }
    const config = {
      server: {
        httpListenAddr: `127.0.0.1:${this.port}`,
        grpcListenAddr: `127.0.0.1:${this.grpcPort}`,
        metricsEnabled: false,
      },
      storage: { driver: 'disk', disk: { directory, watchForChanges: false } },
      telemetry: { disabled: true },
    };
    writeFileSync(join(this.folder, 'config.yaml'), JSON.stringify(config));
    chmodSync(CERBOS, 0o755);
    return [CERBOS, 'server', '--config=config.yaml', '--log-level=warn'];
  }

  private rulesByKind() {
    const holders = new Map<string, string[]>();
    for (const { code, permissions } of this.organisation.roles.values()) {
      for (const name of permissions) holders.set(name, [...(holders.get(name) ?? []), code]);
    }
    const byKind = new Map<string, object[]>();
    for (const rule of this.organisation.rules) {
      const roles = holders.get(rule.permission);
      if (!roles) continue;
      const entry = { actions: [rule.action], effect: 'EFFECT_ALLOW', roles };
      byKind.set(kindOf(rule), [...(byKind.get(kindOf(rule)) ?? []), entry]);
    }
    return byKind;
  }
}

const CASBIN_MODEL = `
[request_definition]
r = sub, app, path, method
[policy_definition]
p = sub, app, path, method
[role_definition]
g = _, _
[policy_effect]
e = some(where (p.eft == allow))
[matchers]
m = r.app == p.app && r.method == p.method && keyMatch2(r.path, p.path) && g(r.sub, p.sub)
`;

/** node-casbin, in this process. */
export async function casbinDecider({ rules, roles, users }: Organisation) {
  const { newEnforcer, newModelFromString } = createRequire(join(FOLDER, 'package.json'))('casbin');
  const model = newModelFromString(CASBIN_MODEL);
  const enforcer = await newEnforcer(model);
  // Its own way of adding compares each line with all the others.
  model.model.get('p').get('p').policy = rules.map((rule) => [
    rule.permission,
    rule.application,
    rule.pattern.replace('{id}', ':id').replace('**', '*'),
    rule.method,
  ]);
  model.model.get('g').get('g').policy = [
    ...[...roles.values()].flatMap(({ code, permissions, includes }) =>
      [...permissions, ...includes].map((held) => [code, held]),
    ),
    ...users.flatMap((user) => user.roles.map((role) => [user.username, role])),
  ];
  await enforcer.buildRoleLinks();
  return ({ username, rule, path }: Question): boolean =>
    enforcer.enforceSync(username, rule.application, path, rule.method);
}
