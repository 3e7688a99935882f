import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { expectOnRecovery, SOON } from '../faults/traffic.js';
import { applyShop, check, newSeller } from '../support/cluster.js';
import { Doorward } from '../support/doorward.js';
import { findProgram } from '../support/programs.js';
import { RedisServer } from '../support/redis-server.js';
import { Person } from '../support/sign-in.js';
import { createClusterStore } from '../support/store.js';

class Sentinel extends RedisServer {
  constructor(private readonly master: RedisServer) {
    super();
  }

  protected override command() {
    const lines = [
      `port ${this.port}`,
      'bind 127.0.0.1',
      `sentinel monitor main 127.0.0.1 ${this.master.port} 1`,
    ];
    writeFileSync(join(this.folder, 'sentinel.conf'), `${lines.join('\n')}\n`);
    return [findProgram('redis')!, 'sentinel.conf', '--sentinel'];
  }
}

class TlsRedis extends RedisServer {
  protected override command() {
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1
      -subj /CN=test -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem`;
    execFileSync('openssl', request.split(/\s+/), { cwd: this.folder, stdio: 'ignore' });
    const settings = `--port 0 --bind 127.0.0.1 --tls-port ${this.port} --tls-cert-file cert.pem
      --tls-key-file key.pem --tls-auth-clients no --requirepass test/only`;
    return [findProgram('redis')!, ...settings.split(/\s+/)];
  }
}

function started<T extends { start(): Promise<T>; stop(): Promise<unknown> }>(server: T) {
  onTestFinished(async () => void (await server.stop()));
  return server.start();
}

it('follows a Sentinel to a replica that lagged, and revives no sign-in', async () => {
  const [master, replica] = [await started(new RedisServer()), await started(new RedisServer())];
  await replica.call('REPLICAOF', '127.0.0.1', master.port);
  await expect.poll(() => master.call('INFO', 'replication'), SOON).toContain('state=online');
  const sentinel = await started(new Sentinel(master));
  const store = await createClusterStore({
    redis: `redis+sentinel://127.0.0.1:${sentinel.port}/main`,
  });
  const node = await started(new Doorward({ store }));
  await applyShop(node);
  const [kept, ended] = [await newSeller([node], 'kept'), await newSeller([node], 'ended')];
  const leasesOn = async (server: RedisServer) => (await server.call('KEYS', '*:lease:*')).sort();
  await expect.poll(() => leasesOn(replica), SOON).toEqual(await leasesOn(master));

  // The replica is cut off, and so misses the logout.
  await replica.call('CONFIG', 'SET', 'masteruser', 'nobody', 'masterauth', 'wrong');
  await master.call('CLIENT', 'KILL', 'TYPE', 'replica');
  await new Person(node).logOut(ended.idToken);
  expect(await leasesOn(replica)).not.toEqual(await leasesOn(master));
  await master.kill();
  expect(await check(node, { token: kept.token })).toBe('UNAVAILABLE');
  await expect.poll(() => sentinel.call('SENTINEL', 'FAILOVER', 'main'), SOON).toBe('OK');

  await expectOnRecovery([node], { token: ended.token }, 'TOKEN_EXPIRED');
  await expectOnRecovery([node], { token: kept.token }, 'GRANTED');
});

const hasOpenssl = !spawnSync('openssl', ['version']).error;

it.runIf(hasOpenssl || process.env.DOORWARD_TEST_NO_SKIPS)(
  'speaks TLS, to a trusted certificate only',
  async () => {
    const redis = await started(new TlsRedis());
    const store = await createClusterStore({
      redis: `rediss://:test%2Fonly@127.0.0.1:${redis.port}`,
    });
    await expect(started(new Doorward({ store }))).rejects.toThrow(
      /:\ndoorward: Redis at DOORWARD_REDIS_URL cannot be used: self.signed certificate.*\n$/,
    );
    const env = { NODE_EXTRA_CA_CERTS: join(redis.folder, 'cert.pem') };
    const node = await started(new Doorward({ store, env }));
    await applyShop(node);
    expect(await check(node, { user: 'shop.seller' })).toBe('GRANTED');
  },
);
