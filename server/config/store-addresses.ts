import { StartupError } from '../errors/startup-error.js';

/** No message here quotes an address, since it may hold a password. */

interface Server {
  readonly host: string;
  readonly port: number;
}

export interface MysqlAddress extends Server {
  readonly user: string;
  readonly password: string;
  readonly database: string;
  readonly tls: boolean;
}

export interface RedisAddress {
  /** One Redis, or the Sentinels that know `master`. */
  readonly servers: readonly Server[];
  readonly master: string | undefined;
  readonly db: number;
  readonly tls: boolean;
  readonly username: string | undefined;
  readonly password: string | undefined;
  readonly sentinelUsername: string | undefined;
  readonly sentinelPassword: string | undefined;
}

const serverOf = ({ hostname, port }: URL, usualPort: number): Server => ({
  host: hostname.replace(/^\[|\]$/g, ''),
  port: Number(port || usualPort),
});

/** An option that was silently dropped could be the one that asked for encryption. */
function refuseUnknownOptions(setting: string, url: URL, known: readonly string[]): void {
  if ([...url.searchParams.keys()].every((name) => known.includes(name))) return;
  const taken = known.length > 0 ? `no option but ${known.join(' and ')}` : 'no options';
  throw new StartupError(`${setting} takes ${taken} after the "?".`);
}

function reading<T>(setting: string, example: string, read: () => T | undefined): T {
  try {
    const address = read();
    if (address) return address;
  } catch (error) {
    if (error instanceof StartupError) throw error;
  }
  throw new StartupError(`${setting} must be an address such as ${example}.`);
}

export function readMysqlAddress(text: string): MysqlAddress {
  const setting = 'DOORWARD_DATABASE_URL';
  return reading(setting, 'mysql://user:password@host/doorward', () => {
    const url = new URL(text);
    const database = decodeURIComponent(url.pathname.slice(1));
    if (url.protocol !== 'mysql:' || !url.hostname || !database || url.hash) return undefined;
    refuseUnknownOptions(setting, url, ['ssl']);
    const ssl = url.searchParams.get('ssl') ?? 'false';
    if (ssl !== 'true' && ssl !== 'false') {
      throw new StartupError(`${setting} takes ssl=true or ssl=false.`);
    }
    return {
      ...serverOf(url, 3306),
      user: decodeURIComponent(url.username),
      password: decodeURIComponent(url.password),
      database,
      tls: ssl === 'true',
    };
  });
}

export function readRedisAddress(text: string): RedisAddress {
  const setting = 'DOORWARD_REDIS_URL';
  const examples = 'redis://host:6379 or redis+sentinel://host1:26379,host2:26379/master';
  return reading(setting, examples, () => {
    // A URL has one host, so the list of Sentinels is taken out first.
    const parts = /^redis(s?)(\+sentinel)?:\/\/([^/?#]*@)?([^/?#@]+)([^#]*)$/.exec(text);
    if (!parts) return undefined;
    const [, secure, sentinel, login = '', hosts = '', rest] = parts;
    const url = new URL(`redis://${login}host${rest}`);
    refuseUnknownOptions(setting, url, sentinel ? ['sentinelUsername', 'sentinelPassword'] : []);
    const servers = hosts
      .split(',')
      .map((host) => serverOf(new URL(`redis://${host}`), sentinel ? 26379 : 6379));
    const path = url.pathname.split('/').filter(Boolean).map(decodeURIComponent);
    const master = sentinel ? path.shift() : undefined;
    if (sentinel ? !master : servers.length > 1) return undefined;
    if (!/^\d*$/.test(path.join('/')) || servers.some(({ host }) => !host)) return undefined;
    return {
      servers,
      master,
      db: Number(path[0] ?? 0),
      tls: secure === 's',
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || undefined,
      sentinelUsername: url.searchParams.get('sentinelUsername') ?? undefined,
      sentinelPassword: url.searchParams.get('sentinelPassword') ?? undefined,
    };
  });
}
