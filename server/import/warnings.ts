const MAX_WARNINGS = 500;
const MAX_LENGTH = 2000;
const MAX_NAMED = 10;

/** Collects warnings once each, and counts those beyond what anyone would read. */
export class Warnings {
  private readonly all: Set<string>;

  constructor(earlier: readonly string[] = []) {
    this.all = new Set(earlier);
  }

  readonly add = (warning: string): void => void this.all.add(warning.slice(0, MAX_LENGTH));

  list(): string[] {
    const shown = [...this.all].slice(
      0,
      this.all.size > MAX_WARNINGS ? MAX_WARNINGS - 1 : undefined,
    );
    const more = this.all.size - shown.length;
    return more > 0 ? [...shown, `There are ${more} more warnings.`] : shown;
  }
}

export type Warn = Warnings['add'];

/** "a, b, c and 12 more". */
export function someOf(names: readonly string[]): string {
  const more = names.length - MAX_NAMED;
  return names.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
