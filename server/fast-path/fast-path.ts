import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { Decisions } from '../authorization/decisions.js';
import type { Policy } from '../decision/policy.js';
import { Context } from '../graphql/context.js';
import { failureBody } from '../graphql/format-error.js';
import { handOver, readGraphqlBody, type BodyRead } from '../graphql/read-request.js';
import { ServedSchema } from '../graphql/served-schema.js';
import { isRegisteredOrigin } from '../http/cors.js';
import { describeFailure } from '../http/http-error.js';
import { requestIdOf } from '../http/request-id.js';
import { FAST_PATH_ROUTE, RequestLog } from '../http/request-log.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import type { Services } from '../services.js';
import { CompiledQueries, decisionCallOf, type DecisionCall } from './compiled-queries.js';
import { decisionSchemaOf } from './decision-schema.js';
import { viewerUnder } from './known-applications.js';

const JSON_TYPE = /^application\/json(; ?charset=utf-8)?$/i;
/** Only writes record where they came from. */
const NO_ORIGIN = { address: null, requestId: null };

interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly body: BodyRead;
  readonly next: RequestListener;
  /** When the body was in, if answers are being timed. */
  readonly since: number | undefined;
}

interface Outcome {
  readonly policy: Policy;
  readonly text: string;
}

/**
 * Answers decision queries ahead of Fastify and Apollo. It gives only answers that are free of
 * errors: anything else is handed over and asked again, so errors are Apollo's own. That is safe
 * because these queries change nothing.
 */
export class FastPath {
  readonly queries: CompiledQueries;
  private readonly requestLog: RequestLog;
  private readonly prefixedPath: string;
  private readonly waiting: Exchange[] = [];

  constructor(private readonly services: Services) {
    const whole = services.get(ServedSchema).schema;
    const decisions = decisionSchemaOf(whole, services.get(Decisions));
    this.queries = new CompiledQueries({ whole, decisions });
    this.requestLog = services.get(RequestLog);
    this.prefixedPath = `${services.config.basePath}/graphql`;
  }

  aheadOf(next: RequestListener): RequestListener {
    return (request, response) => {
      const { method, url, headers } = request;
      const isGraphql = method === 'POST' && (url === '/graphql' || url === this.prefixedPath);
      if (!isGraphql || !JSON_TYPE.test(headers['content-type'] ?? '')) {
        return next(request, response);
      }
      readGraphqlBody(this.services, request, (body) => {
        const since = this.requestLog.wantsEveryAnswer ? performance.now() : undefined;
        this.enqueue({ request, response, body, next, since });
      });
    };
  }

  private enqueue(exchange: Exchange): void {
    if (this.waiting.push(exchange) === 1) setImmediate(() => this.serveWaiting());
  }

  /**
   * Works out all that arrived in this turn of the event loop before it sends any answer. Each send
   * is a system call that evicts the engine's code and data from the processor's caches.
   */
  private serveWaiting(): void {
    const exchanges = this.waiting.splice(0);
    const outcomes = exchanges.map(({ request, body }) => {
      const call = 'value' in body ? decisionCallOf(body.value) : undefined;
      return call && this.answer(request, call);
    });
    exchanges.forEach((exchange, index) => this.settle(exchange, outcomes[index]));
  }

  private settle(exchange: Exchange, pending: MaybePromise<Outcome | undefined>): void {
    if (!(pending instanceof Promise)) return this.finish(exchange, pending);
    pending.then(
      (outcome) => this.finish(exchange, outcome),
      (error: unknown) => {
        const failure = describeFailure(error, this.services.log);
        this.send(exchange, failure.status, JSON.stringify(failureBody(failure)));
      },
    );
  }

  private finish(exchange: Exchange, outcome: Outcome | undefined): void {
    const { request, response, body, next } = exchange;
    if (!outcome) {
      handOver(request, body);
      return next(request, response);
    }
    const { origin } = request.headers;
    if (origin !== undefined && isRegisteredOrigin(outcome.policy, origin)) {
      response.setHeader('access-control-allow-origin', origin);
    }
    this.send(exchange, 200, outcome.text);
  }

  private send({ request, response, since }: Exchange, status: number, text: string): void {
    const requestId = requestIdOf(request);
    // prettier-ignore
    response.writeHead(status, [
      'content-type', 'application/json; charset=utf-8',
      'content-length', String(Buffer.byteLength(text)),
      'cache-control', 'no-store',
      'x-content-type-options', 'nosniff',
      'x-request-id', requestId,
      'vary', 'Origin',
    ]);
    response.end(text);
    if (since === undefined) return;
    this.requestLog.note({
      requestId,
      method: 'POST',
      route: FAST_PATH_ROUTE,
      status,
      milliseconds: performance.now() - since,
      address: request.socket.remoteAddress,
    });
  }

  /**
   * In a cluster the answer is worked out from the policy at hand while the revision is being read,
   * so that both share one round trip to Redis. It stands only if that policy proves to be fresh.
   */
  private answer(request: IncomingMessage, call: DecisionCall): MaybePromise<Outcome | undefined> {
    const { policies } = this.services;
    const fresh = policies.fresh();
    if (!(fresh instanceof Promise)) return this.attempt(request, call, fresh);
    const atHand = policies.current;
    const early = this.attempt(request, call, atHand);
    return fresh.then((policy) =>
      policy === atHand ? early : this.attempt(request, call, policy),
    );
  }

  /** Never fails: undefined leaves the request to Apollo. */
  private attempt(
    { headers }: IncomingMessage,
    call: DecisionCall,
    policy: Policy,
  ): MaybePromise<Outcome | undefined> {
    const { services } = this;
    try {
      const outcome = andThen(viewerUnder(services, policy, headers), (viewer) => {
        if (viewer.principal.kind === 'anonymous') return undefined;
        const context = new Context(services, viewer, NO_ORIGIN);
        return andThen(this.queries.run(call, context), (result) =>
          result && !result.errors ? { policy, text: `${JSON.stringify(result)}\n` } : undefined,
        );
      });
      return outcome instanceof Promise ? outcome.catch(() => undefined) : outcome;
    } catch {
      return undefined;
    }
  }
}
