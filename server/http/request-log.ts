import type { Logger } from 'pino';
import type { Services } from '../services.js';

/** How the log and the metrics name decision queries that were answered ahead of Fastify. */
export const FAST_PATH_ROUTE = '/graphql (fast path)';

/** Asked for so often that a line each would cost more than the answer. */
const FREQUENT_ROUTES =
  /^\/(graphql \(|healthz|readyz|metrics|forward-auth|access\/v1|oauth\/introspect|admin\/\*)/;

export interface Answer {
  readonly requestId: string;
  readonly method: string;
  /** The route's pattern. The address itself is never logged: it may hold a code or a token. */
  readonly route: string;
  readonly status: number;
  readonly milliseconds: number;
  readonly address: string | undefined;
}

/** One line for each answered request; for the frequent ones, only at the `debug` level. */
export class RequestLog {
  onAnswer: ((answer: Answer) => void) | undefined;
  private readonly log: Logger;
  private readonly logsEverything: boolean;

  constructor({ log }: Services) {
    this.log = log;
    this.logsEverything = log.isLevelEnabled('debug');
  }

  /** Whether anything would come of noting a frequent request. */
  get wantsEveryAnswer(): boolean {
    return this.logsEverything || this.onAnswer !== undefined;
  }

  note(answer: Answer): void {
    this.onAnswer?.(answer);
    const isFrequent = FREQUENT_ROUTES.test(answer.route);
    if (isFrequent && !this.logsEverything) return;
    const milliseconds = Math.round(answer.milliseconds * 10) / 10;
    this.log[isFrequent ? 'debug' : 'info']({ ...answer, milliseconds }, 'answered');
  }
}
