import { invalid, Mistake, type FieldPath, type Problem } from '../errors/mistake.js';
import { quoted } from '../errors/nearest-name.js';
import { Pacer } from '../writes/pacer.js';

const MOST_PROBLEMS = 100;

/** Such as `applications[0].pages[2].name`. */
export const pathText = (path: FieldPath): string =>
  path
    .map((part) => {
      if (typeof part === 'number') return `[${part}]`;
      return /^[\w$]{1,100}$/.test(part) ? `.${part}` : `[${quoted(part)}]`;
    })
    .join('')
    .replace(/^\./, '');

/** Puts each path in its message too, for clients that show nothing else. */
export const withPlaces = (problems: readonly Problem[]): Mistake =>
  new Mistake(
    problems
      .slice(0, MOST_PROBLEMS)
      .map((problem) =>
        problem.field.length === 0
          ? problem
          : { ...problem, message: `${pathText(problem.field)}: ${problem.message}` },
      ),
  );

/** Gathers the mistakes in a document's entries, so that one attempt reports many. */
export class Problems {
  private readonly found: Problem[] = [];
  private readonly pacer = new Pacer();

  /** Runs `step` on each entry of the list at `path`. A faulty entry does not stop the next. */
  async each<T>(
    entries: readonly T[] | undefined,
    path: FieldPath,
    step: (entry: T, index: number) => unknown,
  ): Promise<void> {
    for (const [index, entry] of (entries ?? []).entries()) {
      if (this.found.length >= MOST_PROBLEMS) return;
      await this.within([...path, index], () => step(entry, index));
      await this.pacer.breathe();
    }
  }

  /** Runs `step` on the part of the document at `path`. */
  async within(path: FieldPath, step: () => unknown): Promise<void> {
    try {
      await step();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.found.push(...error.under(path).problems);
    }
  }

  throwIfAny(): void {
    if (this.found.length > 0) throw withPlaces(this.found);
  }
}

/** Makes a check that refuses a name which it has seen before. */
export function repeatCheck(label: string): (name: string, path: FieldPath, field: string) => void {
  const firstPlaces = new Map<string, FieldPath>();
  return (name, path, field) => {
    const first = firstPlaces.get(name);
    if (first) {
      throw invalid(`The ${label} ${quoted(name)} is also listed at ${pathText(first)}.`, field);
    }
    firstPlaces.set(name, path);
  };
}
