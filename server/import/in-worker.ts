import { Mutex } from 'async-mutex';
import { Worker } from 'node:worker_threads';
import { invalid, Mistake, type Problem } from '../errors/mistake.js';

export interface Job {
  readonly module: string;
  readonly name: string;
  readonly args: readonly unknown[];
}

export type Outcome = { readonly value: unknown } | { readonly problems: readonly Problem[] };

const TIME_LIMIT_MS = 120_000;
const MEMORY_LIMIT_MB = 1536;
/** A dry run is usually followed by the real one, which then finds the parsers loaded. */
const KEEP_WARM_MS = 10_000;

/** One file at a time, so that imports take at most one core from decisions. */
const turn = new Mutex();
let warm: { worker: Worker; timer: NodeJS.Timeout } | undefined;

export type Arguments<Export> = Export extends (...args: infer Given) => unknown ? Given : never;
export type Result<Export> = Export extends (...args: never) => infer Value
  ? Awaited<Value>
  : never;

/**
 * Calls a module's exported function on another thread. Arguments and result are cloned, so a
 * Buffer arrives as a Uint8Array. A `Mistake` is thrown again on this side.
 */
export function inWorker<Module, Name extends keyof Module = keyof Module>(
  module: URL,
  name: Name & string,
  ...args: Arguments<Module[Name]>
): Promise<Result<Module[Name]>> {
  return turn.runExclusive(async () => {
    const worker = takeWorker();
    const outcome = await run(worker, { module: module.href, name, args }).catch(
      async (error: NodeJS.ErrnoException) => {
        await worker.terminate();
        throw error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooCostly('memory') : error;
      },
    );
    if (args.some(isLargeFile)) await worker.terminate();
    else keepWarm(worker);
    if ('problems' in outcome) throw new Mistake(outcome.problems);
    return outcome.value as Result<Module[Name]>;
  });
}

/** A worker keeps the heap that such a file made it grow, just when the write needs memory too. */
const isLargeFile = (given: unknown): boolean =>
  given instanceof Uint8Array && given.length > 4 * 1024 * 1024;

const tooCostly = (what: string): Mistake =>
  invalid(`The file is too large: reading it takes too much ${what}. Split it.`);

function takeWorker(): Worker {
  clearTimeout(warm?.timer);
  const worker =
    warm?.worker ??
    new Worker(new URL('./worker-thread.js', import.meta.url), {
      resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB, maxYoungGenerationSizeMb: 96 },
    });
  warm = undefined;
  return worker;
}

function keepWarm(worker: Worker): void {
  const timer = setTimeout(() => {
    warm = undefined;
    void worker.terminate();
  }, KEEP_WARM_MS);
  warm = { worker, timer: timer.unref() };
  worker.unref();
}

function run(worker: Worker, job: Job): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(tooCostly('time')), TIME_LIMIT_MS);
    const fail = (error: Error): void => {
      clearTimeout(timer);
      reject(error);
    };
    worker.once('error', fail).once('message', (outcome: Outcome) => {
      clearTimeout(timer);
      worker.off('error', fail);
      resolve(outcome);
    });
    worker.postMessage(job);
  });
}
