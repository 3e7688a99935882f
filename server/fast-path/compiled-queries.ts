import type { ExecutionResult } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Context } from '../graphql/context.js';
import type { MaybePromise } from '../maybe-promise.js';
import {
  compileShape,
  MOST_OUTCOMES,
  type CompiledShape,
  type Schemas,
  type Variables,
} from './compile-shape.js';
import { shapeOf } from './query-shape.js';

const LONGEST_SHAPE = 16_000;
/** Compiled code outweighs a short text, so this holds at most 250 shapes. */
const CACHE = { maxSize: 500_000, sizeOfAny: 2000 };

export interface DecisionCall {
  readonly query: string;
  readonly operationName: string | undefined;
  readonly variables: Variables;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The call in a request's body, if it is well formed and may be a decision query. */
export function decisionCallOf(body: unknown): DecisionCall | undefined {
  if (!isObject(body)) return undefined;
  const { query, extensions } = body;
  const operationName = body.operationName ?? undefined;
  const variables = body.variables ?? {};
  if (typeof query !== 'string' || !isObject(variables)) return undefined;
  if (operationName !== undefined && typeof operationName !== 'string') return undefined;
  if (extensions != null && (!isObject(extensions) || 'persistedQuery' in extensions)) {
    return undefined;
  }
  return /authorize|access/.test(query) ? { query, operationName, variables } : undefined;
}

type Entry = CompiledShape | 'seen once' | 'for Apollo';

/** A shape is compiled when it comes a second time, so that one which never repeats costs nothing. */
export class CompiledQueries {
  compilations = 0;
  /** By shape, then by operation name. */
  private readonly shapes = new LRUCache<string, Map<string | undefined, Entry>>({
    maxSize: CACHE.maxSize,
  });

  constructor(private readonly schemas: Schemas) {}

  get size(): number {
    return this.shapes.size;
  }

  /** Undefined if the call has no compiled form. */
  run(call: DecisionCall, context: Context): MaybePromise<ExecutionResult> | undefined {
    const { text, strings } = shapeOf(call.query);
    if (text.length > LONGEST_SHAPE) return undefined;
    const entry = this.shapes.get(text)?.get(call.operationName);
    const next =
      entry === undefined || entry === 'seen once' ? this.learn(text, call, entry) : entry;
    return typeof next === 'function' ? next(context, call.variables, strings) : undefined;
  }

  private learn(text: string, { operationName }: DecisionCall, entry: Entry | undefined): Entry {
    // A copy, since the cache weighs an entry only when it is a new one.
    const operations = new Map(this.shapes.get(text));
    if (operationName !== undefined && !text.includes(operationName)) return 'for Apollo';
    // Set first, in case compiling throws.
    operations.set(operationName, entry ? 'for Apollo' : 'seen once');
    const forms = operations.size * (text.includes('@') ? MOST_OUTCOMES : 1);
    this.shapes.set(text, operations, { size: forms * (text.length + CACHE.sizeOfAny) });
    const compiled = entry && compileShape(this.schemas, text, operationName);
    if (!compiled) return 'for Apollo';
    this.compilations++;
    operations.set(operationName, compiled);
    return compiled;
  }
}
