import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { environmentSchema, readConfig } from '../../server/config/config.js';
import { readMysqlAddress, readRedisAddress } from '../../server/config/store-addresses.js';
import { StartupError } from '../../server/errors/startup-error.js';
import { ROOT } from '../support/docs.js';

const reference = readFileSync(join(ROOT, 'docs/settings.md'), 'utf8');
const rowsStarting = (start: RegExp) =>
  reference
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    )
    .filter(([first = '']) => start.test(first));

it('the reference has every setting, with its default and description', () => {
  const declared = Object.entries(environmentSchema.shape).map(([name, schema]) => {
    const byDefault = schema.parse(undefined);
    return [`\`${name}\``, byDefault === undefined ? '' : `\`${byDefault}\``, schema.description];
  });
  expect(rowsStarting(/^`DOORWARD_/)).toEqual(declared);
});

it('takes every store address that the reference shows', () => {
  const addresses = rowsStarting(/^`(mysql|redis)/).map(([cell]) => cell!.slice(1, -1));
  expect(addresses.length).toBeGreaterThan(5);
  for (const address of addresses) {
    const read = address.startsWith('mysql') ? readMysqlAddress : readRedisAddress;
    expect(read(address).tls).toBe(/^rediss|ssl=true/.test(address));
  }
});

it('reads each part of an address', () => {
  expect(readMysqlAddress('mysql://me:p%40ss@[::1]/id')).toEqual({
    host: '::1',
    port: 3306,
    user: 'me',
    password: 'p@ss',
    database: 'id',
    tls: false,
  });
  expect(readRedisAddress('redis+sentinel://me:p%2Fw@a:1,b/main/2?sentinelPassword=s')).toEqual({
    servers: [
      { host: 'a', port: 1 },
      { host: 'b', port: 26379 },
    ],
    master: 'main',
    db: 2,
    tls: false,
    username: 'me',
    password: 'p/w',
    sentinelPassword: 's',
  });
});

it.each([
  ['DOORWARD_DATABASE_URL', 'mysql://me:private@host'],
  ['DOORWARD_DATABASE_URL', 'mysql://me:private%@host/id'],
  ['DOORWARD_DATABASE_URL', 'mysql://me:private@host/id?sslmode=require'],
  ['DOORWARD_DATABASE_URL', 'mysql://me:private@host/id?ssl=yes'],
  ['DOORWARD_REDIS_URL', 'redis://:private@a,b'],
  ['DOORWARD_REDIS_URL', 'redis://:private@host/zero'],
  ['DOORWARD_REDIS_URL', 'redis://:private@host:99999'],
  ['DOORWARD_REDIS_URL', 'redis://:private@host?tls=true'],
  ['DOORWARD_REDIS_URL', 'redis+sentinel://:private@a,b'],
  ['DOORWARD_TRUSTED_PROXIES', 'proxy.internal'],
  ['DOORWARD_TRUSTED_PROXIES', '10.0.0.0/33'],
  ['DOORWARD_TRUSTED_PROXIES', '0.0.0.0/0'],
  ['DOORWARD_TRUSTED_PROXIES', '10.0.0.1,'],
])('refuses %s=%s by name, without quoting it', (name, value) => {
  const read = () => readConfig({ [name]: value });
  expect(read).toThrow(StartupError);
  expect(read).toThrow(new RegExp(`^${name} (?!.*private).*$`));
});
