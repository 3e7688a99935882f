import { parentPort } from 'node:worker_threads';
import { Mistake } from '../errors/mistake.js';
import type { Job, Outcome } from './in-worker.js';

async function perform({ module, name, args }: Job): Promise<Outcome> {
  const exported = (await import(module)) as Record<string, (...given: unknown[]) => unknown>;
  const task = exported[name];
  if (!task) throw new Error(`${module} does not export ${name}.`);
  try {
    return { value: await task(...args) };
  } catch (error) {
    if (error instanceof Mistake) return { problems: error.problems };
    throw error;
  }
}

// Any other failure ends the thread, and reaches the caller as the worker's `error` event.
parentPort?.on('message', (job: Job) => {
  perform(job)
    .then((outcome) => parentPort?.postMessage(outcome))
    .catch((error: unknown) =>
      queueMicrotask(() => {
        throw error;
      }),
    );
});
