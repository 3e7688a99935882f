import { setImmediate as nextTurn } from 'node:timers/promises';

const LONGEST_STRETCH = 4;

/** Lets decisions through during long work on the main thread. */
export class Pacer {
  private since = performance.now();

  /** Await it in every round of a long loop; it pauses only every few milliseconds. */
  breathe(): Promise<void> | undefined {
    if (performance.now() - this.since < LONGEST_STRETCH) return undefined;
    return nextTurn().then(() => {
      this.since = performance.now();
    });
  }
}

/** Visits every item and lets decisions through meanwhile, without a promise for each round. */
export async function forEachPaced<T>(items: Iterable<T>, visit: (item: T) => void): Promise<void> {
  const pacer = new Pacer();
  for (const item of items) {
    visit(item);
    const pause = pacer.breathe();
    if (pause) await pause;
  }
}
