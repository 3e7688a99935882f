import { parseCookie, stringifySetCookie } from 'cookie';
import type { PlainRequest } from '../exchange.js';
import type { Site } from '../options.js';

const MAX_COOKIE_BYTES = 4096;

/** Encrypted, HttpOnly cookies. They are all the state there is, so any process can serve anyone. */
export class CookieJar {
  readonly #prefix: string;
  readonly #secure: boolean;
  readonly #secret: string;
  #key: Promise<Uint8Array> | undefined;

  constructor(clientId: string, site: Site) {
    this.#secure = site.home.protocol === 'https:';
    // Ports share cookies, so the name says whose it is. `__Host-` keeps sibling domains out.
    this.#prefix = `${this.#secure ? '__Host-' : ''}dw.${encodeURIComponent(clientId)}.`;
    this.#secret = site.cookieSecret;
  }

  /** The bytes that each of a request's cookies takes, oldest first, by the name given to `write`. */
  sizes(request: PlainRequest): Map<string, number> {
    return new Map(
      Object.entries(parseCookie(request.header('cookie') ?? ''))
        .filter(([name]) => name.startsWith(this.#prefix))
        .map(([name, value = '']) => [name.slice(this.#prefix.length), name.length + value.length]),
    );
  }

  /** A cookie that is altered, expired or written under another name counts as absent. */
  async read<Value>(request: PlainRequest, name: string): Promise<Value | undefined> {
    const audience = this.#prefix + name;
    const sealed = parseCookie(request.header('cookie') ?? '')[audience];
    if (!sealed) return undefined;
    const { jwtDecrypt } = await import('jose');
    return jwtDecrypt<{ value: Value }>(sealed, await this.#deriveKey(), {
      audience,
      keyManagementAlgorithms: ['dir'],
      contentEncryptionAlgorithms: ['A256GCM'],
    }).then(
      ({ payload }) => payload.value,
      () => undefined,
    );
  }

  /** Without `maxAge` (seconds), the cookie lasts until the browser closes. */
  async write(name: string, value: unknown, maxAge?: number): Promise<string> {
    const { EncryptJWT } = await import('jose');
    const jwt = new EncryptJWT({ value })
      .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
      .setAudience(this.#prefix + name);
    if (maxAge !== undefined) jwt.setExpirationTime(`${maxAge}s`);
    const cookie = this.#setCookie(name, await jwt.encrypt(await this.#deriveKey()), maxAge);
    if (cookie.length > MAX_COOKIE_BYTES) {
      throw new Error(`the ${name} cookie would be larger than browsers accept`);
    }
    return cookie;
  }

  clear(name: string): string {
    return this.#setCookie(name, '', 0);
  }

  #setCookie(name: string, value: string, maxAge: number | undefined): string {
    return stringifySetCookie(this.#prefix + name, value, {
      path: '/',
      httpOnly: true,
      sameSite: 'lax',
      secure: this.#secure,
      maxAge,
    });
  }

  #deriveKey(): Promise<Uint8Array> {
    return (this.#key ??= deriveKey(this.#secret));
  }
}

async function deriveKey(secret: string): Promise<Uint8Array> {
  const encoder = new TextEncoder();
  const material = await crypto.subtle.importKey('raw', encoder.encode(secret), 'HKDF', false, [
    'deriveBits',
  ]);
  const info = encoder.encode('doorward cookie');
  const hkdf = { name: 'HKDF', hash: 'SHA-256', salt: new Uint8Array(), info };
  return new Uint8Array(await crypto.subtle.deriveBits(hkdf, material, 256));
}
