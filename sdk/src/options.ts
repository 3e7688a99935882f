import type { DoorwardError } from './error.js';

export interface DoorwardOptions {
  /** Doorward's public address, its `DOORWARD_URL`. */
  url: string;
  /** The application's code. */
  clientId: string;
  /** Typed to take an environment variable as it is. A missing one throws. */
  clientSecret: string | undefined;
  /** Default: `clientId`. */
  resourceId?: string;
  /** Milliseconds to wait for a decision. Default: 3000. */
  timeout?: number;
  /** This application's public address. The sign-in routes and their cookie need it. */
  appUrl?: string;
  /** Where the sign-in routes are, below `appUrl`. Default: `/auth`. */
  authPath?: string;
  /** Encrypts the cookie. Default: `clientSecret`, whose rotation then drops everyone's cookie. */
  cookieSecret?: string;
  /** Front ends on origins other than `appUrl`'s that may use the cookie and be returned to. */
  trustedOrigins?: readonly string[];
  /** Hears the cause of every 503 and failed sign-in. Default: one line on `console.error`. */
  onError?: (error: DoorwardError) => void;
}

export interface Settings {
  /** Without a trailing slash. */
  readonly url: string;
  readonly clientId: string;
  readonly clientSecret: string;
  readonly resourceId: string;
  readonly timeout: number;
  readonly onError: (error: DoorwardError) => void;
  readonly site: Site | undefined;
}

/** The application as browsers see it. */
export interface Site {
  readonly home: URL;
  /** From the origin's root, without a trailing slash. */
  readonly authPath: string;
  readonly cookieSecret: string;
  readonly origins: ReadonlySet<string>;
}

const MIN_SECRET_LENGTH = 32;

export function readOptions(options: DoorwardOptions): Settings {
  const clientId = required('clientId', options.clientId);
  const clientSecret = required('clientSecret', options.clientSecret);
  const timeout = options.timeout ?? 3000;
  if (!Number.isInteger(timeout) || timeout <= 0) {
    refuse('timeout', 'must be a positive whole number of milliseconds');
  }
  return {
    url: address('url', options.url).href.replace(/\/+$/, ''),
    clientId,
    clientSecret,
    resourceId: options.resourceId ?? clientId,
    timeout,
    onError: options.onError ?? ((error) => console.error(`Doorward: ${error.message}`)),
    site: options.appUrl === undefined ? undefined : readSite(options, clientSecret),
  };
}

function readSite(options: DoorwardOptions, clientSecret: string): Site {
  const { authPath = '/auth', cookieSecret = clientSecret, trustedOrigins = [] } = options;
  if (!/^(\/[\w.~-]+)+$/.test(authPath)) refuse('authPath', 'must look like /auth');
  if (cookieSecret.length < MIN_SECRET_LENGTH) {
    const name = options.cookieSecret === undefined ? 'clientSecret' : 'cookieSecret';
    refuse(name, `must have at least ${MIN_SECRET_LENGTH} characters`);
  }
  const home = address('appUrl', options.appUrl);
  const prefix = home.pathname.replace(/\/+$/, '');
  home.pathname = `${prefix}/`;
  const others = trustedOrigins.map((origin) => address('trustedOrigins', origin).origin);
  return {
    home,
    authPath: prefix + authPath,
    cookieSecret,
    origins: new Set([home.origin, ...others]),
  };
}

function address(name: string, value: string | undefined): URL {
  const text = required(name, value);
  if (!/^https?:\/\/[^@?#]+$/i.test(text) || !URL.canParse(text)) {
    refuse(name, 'must be an http(s) address without credentials, query or fragment');
  }
  return new URL(text);
}

function required(name: string, value: string | undefined): string {
  return typeof value === 'string' && value !== '' ? value : refuse(name, 'is missing');
}

function refuse(name: string, problem: string): never {
  throw new TypeError(`The Doorward option \`${name}\` ${problem}.`);
}
