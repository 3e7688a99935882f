import { LRUCache } from 'lru-cache';
import type { CheckedToken, LiveToken } from '../decision/caller.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import type { Services } from '../services.js';
import { SigningKeys } from './signing-keys.js';
import {
  ACCESS_TOKEN_TYPE,
  accessTokenClaims,
  liveTokenOf,
  type AccessTokenClaims,
} from './token-claims.js';

const MOST_REMEMBERED = 50_000;
const LONGEST_TOKEN = 16_384;
/** A map hashes all of its key, and the end of the signature tells tokens apart just as well. */
const TAIL = -24;

export const INVALID: CheckedToken = { kind: 'invalid' };
export const EXPIRED: CheckedToken = { kind: 'expired' };

interface Signed {
  readonly token: string;
  readonly keyId: string;
  readonly leaseId: string;
  readonly expiresAt: number;
  readonly identity: LiveToken;
}

export class AccessTokens {
  /** Signatures only. Liveness is asked every time. */
  private readonly verified = new LRUCache<string, Signed>({ max: MOST_REMEMBERED });
  private readonly keys: SigningKeys;

  constructor(private readonly services: Services) {
    this.keys = services.get(SigningKeys);
  }

  /** Checks a token's signature and liveness, and slides its idle deadline. */
  check(token: string): MaybePromise<CheckedToken> {
    const known = this.verified.get(token.slice(TAIL));
    if (known?.token === token && this.keys.has(known.keyId)) return this.checkLiveness(known);
    return andThen(this.read(token), (read) => {
      if (!read) return INVALID;
      const { claims, keyId } = read;
      // A copy, since a slice of a request would keep the whole request in memory.
      const copy = Buffer.from(token, 'latin1').toString('latin1');
      const identity = liveTokenOf(claims);
      const signed = {
        token: copy,
        keyId,
        leaseId: claims.sid,
        expiresAt: claims.exp * 1000,
        identity,
      };
      this.verified.set(copy.slice(TAIL), signed);
      return this.checkLiveness(signed);
    });
  }

  /** What an access token of Doorward's says, whether or not it still lives. */
  read(token: string): MaybePromise<{ claims: AccessTokenClaims; keyId: string } | undefined> {
    if (token.length > LONGEST_TOKEN) return undefined;
    return andThen(this.keys.verify(token, ACCESS_TOKEN_TYPE), (verified) => {
      const claims = accessTokenClaims.safeParse(verified?.claims).data;
      return verified && claims && { claims, keyId: verified.keyId };
    });
  }

  private checkLiveness({ expiresAt, leaseId, identity }: Signed): MaybePromise<CheckedToken> {
    if (expiresAt <= Date.now()) return EXPIRED;
    return andThen(this.services.shared.touchLease(leaseId), (lives) =>
      lives ? identity : EXPIRED,
    );
  }
}
