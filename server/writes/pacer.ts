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
