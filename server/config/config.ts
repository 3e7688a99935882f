import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { z } from 'zod';
import { StartupError } from '../errors/startup-error.js';
import { readMysqlAddress, readRedisAddress } from './store-addresses.js';

const address = (protocol: RegExp, example: string): z.ZodURL =>
  z.url({ protocol, error: `must be an address such as ${example}` });
const atLeast = (length: number): z.ZodString =>
  z.string().min(length, `must have at least ${length} characters`);

function isAddressRange(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/%]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const family = isIP(address);
  return family !== 0 && Number(bits) >= 1 && Number(bits) <= (family === 4 ? 32 : 128);
}

const PORT_RULE = 'must be a number from 1 to 65535';

/** Every setting, with its default and its description. */
export const environmentSchema = z.object({
  DOORWARD_PORT: z
    .string()
    .regex(/^\d+$/, PORT_RULE)
    .transform(Number)
    .refine((port) => port >= 1 && port <= 65535, PORT_RULE)
    .default(4000)
    .describe('The port to listen on.'),
  DOORWARD_HOST: z.string().default('127.0.0.1').describe('The address to listen on.'),
  DOORWARD_URL: address(/^https?$/, 'https://id.example.com')
    .refine((url) => !/[?#@]/.test(url), 'must have no query, fragment or credentials')
    .optional()
    .describe(
      'The public address and token issuer. It may have a path prefix. Unset: `http://localhost:PORT`.',
    ),
  DOORWARD_DATA_DIR: z
    .string()
    .default('./data')
    .describe('The folder of the embedded store and the generated secret.'),
  DOORWARD_DATABASE_URL: z
    .string()
    .optional()
    .describe(
      'MySQL, for a cluster: `mysql://user:password@host/doorward`. Unset: the embedded store.',
    ),
  DOORWARD_REDIS_URL: z
    .string()
    .optional()
    .describe(
      'Redis, for a cluster: `redis://`, `rediss://`, `redis+sentinel://` or `rediss+sentinel://`.',
    ),
  DOORWARD_REDIS_PREFIX: z
    .string()
    .optional()
    .describe(
      "Begins every Redis key, and must be the same on all nodes. Unset: `doorward:`, the MySQL database's name, and `:`.",
    ),
  DOORWARD_SECRET: atLeast(16)
    .optional()
    .describe('Encrypts keys at rest. Generated when embedded; a cluster must set it.'),
  DOORWARD_ADMIN_PASSWORD: z
    .string()
    .optional()
    .describe('First start only: the password of `admin`. Unset: a random one, printed once.'),
  DOORWARD_ADMIN_API_KEY: atLeast(16)
    .regex(/^[\x21-\x7e]+$/, 'must be printable ASCII without spaces')
    .optional()
    .describe('First start only: an API key with every power. Unset: none.'),
  DOORWARD_TRUSTED_PROXIES: z
    .string()
    .transform((list) => list.split(',').map((one) => one.trim()))
    .refine(
      (list) => list.every(isAddressRange),
      'must be addresses or ranges such as 10.0.0.0/8, with commas between',
    )
    .optional()
    .describe('Comma-separated addresses or CIDR ranges whose `X-Forwarded-For` is believed.'),
  DOORWARD_LOG_LEVEL: z
    .enum(
      ['debug', 'info', 'warn', 'error', 'silent'],
      'must be debug, info, warn, error or silent',
    )
    .default('info')
    .describe('One of `debug`, `info`, `warn`, `error` and `silent`.'),
  DOORWARD_METRICS_TOKEN: atLeast(16)
    .optional()
    .describe('The bearer token for `/metrics`. Unset: metrics are not served.'),
  DOORWARD_SMTP_URL: address(/^smtps?$/, 'smtps://user:password@host')
    .optional()
    .describe('Sends invitation and reset links. Unset: an administrator copies them.'),
  DOORWARD_MAIL_FROM: z.string().optional().describe('The sender of those messages.'),
});

export interface Config {
  readonly port: number;
  readonly host: string;
  /** The public address, without a trailing slash. */
  readonly url: string;
  /** The path prefix of `url`: empty, or such as `/id`. */
  readonly basePath: string;
  readonly dataDir: string;
  readonly databaseUrl: string | undefined;
  readonly redisUrl: string | undefined;
  readonly redisPrefix: string | undefined;
  readonly secret: string | undefined;
  readonly adminPassword: string | undefined;
  readonly adminApiKey: string | undefined;
  readonly trustedProxies: readonly string[];
  readonly logLevel: string;
  readonly metricsToken: string | undefined;
  readonly smtpUrl: string | undefined;
  readonly mailFrom: string | undefined;
}

export function readConfig(environment: NodeJS.ProcessEnv): Config {
  const given = Object.entries(environment).filter(([, value]) => value !== '');
  const parsed = environmentSchema.safeParse(Object.fromEntries(given));
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new StartupError(`${String(issue?.path[0])} ${issue?.message}.`);
  }
  const env = parsed.data;
  if (env.DOORWARD_DATABASE_URL) readMysqlAddress(env.DOORWARD_DATABASE_URL);
  if (env.DOORWARD_REDIS_URL) readRedisAddress(env.DOORWARD_REDIS_URL);
  if (env.DOORWARD_DATABASE_URL ?? env.DOORWARD_REDIS_URL) {
    const needed = ['DOORWARD_DATABASE_URL', 'DOORWARD_REDIS_URL', 'DOORWARD_SECRET'] as const;
    const missing = needed.filter((name) => !env[name]);
    if (missing.length > 0)
      throw new StartupError(`A cluster also needs ${missing.join(' and ')}.`);
  }
  const url = new URL(env.DOORWARD_URL ?? `http://localhost:${env.DOORWARD_PORT}`);
  const basePath = url.pathname.replace(/\/+$/, '');
  return {
    port: env.DOORWARD_PORT,
    host: env.DOORWARD_HOST,
    url: url.origin + basePath,
    basePath,
    dataDir: resolve(env.DOORWARD_DATA_DIR),
    databaseUrl: env.DOORWARD_DATABASE_URL,
    redisUrl: env.DOORWARD_REDIS_URL,
    redisPrefix: env.DOORWARD_REDIS_PREFIX,
    secret: env.DOORWARD_SECRET,
    adminPassword: env.DOORWARD_ADMIN_PASSWORD,
    adminApiKey: env.DOORWARD_ADMIN_API_KEY,
    trustedProxies: env.DOORWARD_TRUSTED_PROXIES ?? [],
    logLevel: env.DOORWARD_LOG_LEVEL,
    metricsToken: env.DOORWARD_METRICS_TOKEN,
    smtpUrl: env.DOORWARD_SMTP_URL,
    mailFrom: env.DOORWARD_MAIL_FROM,
  };
}
