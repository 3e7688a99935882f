import { Pacer } from '../writes/pacer.js';

/** Visits every item and lets decisions through meanwhile, without a promise for each round. */
export async function forEachPaced<T>(items: Iterable<T>, visit: (item: T) => void): Promise<void> {
  const pacer = new Pacer();
  for (const item of items) {
    visit(item);
    const pause = pacer.breathe();
    if (pause) await pause;
  }
}
