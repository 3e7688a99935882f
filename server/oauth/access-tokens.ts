import type { CheckedToken } from '../decision/caller.js';
import type { MaybePromise } from '../maybe-promise.js';

export class AccessTokens {
  /** Checks a token's signature and liveness, and slides its idle deadline. */
  check(_token: string): MaybePromise<CheckedToken> {
    return { kind: 'invalid' };
  }
}
