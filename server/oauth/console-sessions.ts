import { fastifyCookie } from '@fastify/cookie';
import type { CheckedToken, LiveToken } from '../decision/caller.js';
import { needsSecondFactor } from '../decision/holdings.js';
import { BUILT_IN_APPLICATION } from '../decision/records.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import type { Services } from '../services.js';
import type { SignInEntity } from '../sign-ins/sign-in.entity.js';
import { identityOf } from '../sign-ins/sign-ins.js';
import { EXPIRED, INVALID } from './access-tokens.js';

export const CONSOLE_COOKIE = 'doorward_console';

interface Ticket {
  readonly consoleSignIn: string;
  readonly identity: LiveToken;
}

/** The console's cookie is a sealed ticket, so that checking it takes no SQL. */
export class ConsoleSessions {
  constructor(private readonly services: Services) {}

  cookieFor(signIn: SignInEntity): string {
    const identity = identityOf(signIn, BUILT_IN_APPLICATION, [BUILT_IN_APPLICATION]);
    const ticket: Ticket = { consoleSignIn: signIn.id, identity };
    return this.services.secrets.seal(JSON.stringify(ticket));
  }

  /** The sign-in to the built-in application that a Cookie header stands for. */
  check(cookieHeader: string | undefined): MaybePromise<CheckedToken> {
    const ticket = this.read(cookieHeader);
    if (!ticket) return INVALID;
    if (this.lacksSecondFactor(ticket.identity)) return EXPIRED;
    return andThen(this.services.shared.touchLease(ticket.consoleSignIn), (lives) =>
      lives ? ticket.identity : EXPIRED,
    );
  }

  read(cookieHeader: string | undefined): Ticket | undefined {
    try {
      const cookie = fastifyCookie.parse(cookieHeader ?? '')[CONSOLE_COOKIE] ?? '';
      const ticket = JSON.parse(this.services.secrets.open(cookie)) as Partial<Ticket>;
      // Other things are sealed under the same key.
      return ticket.consoleSignIn ? (ticket as Ticket) : undefined;
    } catch {
      return undefined;
    }
  }

  /** A requirement that came after the sign-in sends the person back through the sign-in page. */
  private lacksSecondFactor({ secondFactor, userId }: LiveToken): boolean {
    const policy = this.services.policies.current;
    const user = policy.table('user').get(userId ?? '');
    const builtIn = policy.table('application').get(BUILT_IN_APPLICATION);
    if (secondFactor || !user || !builtIn) return false;
    return needsSecondFactor(policy, builtIn, user, Date.now());
  }
}
