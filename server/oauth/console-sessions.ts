import type { CheckedToken } from '../decision/caller.js';
import type { MaybePromise } from '../maybe-promise.js';

export class ConsoleSessions {
  /** The sign-in to the built-in application that a Cookie header stands for. */
  check(_cookieHeader: string | undefined): MaybePromise<CheckedToken> {
    return { kind: 'invalid' };
  }
}
