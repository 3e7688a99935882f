import { useEffect } from 'react';

interface UnsavedEdits {
  /** The URL parameters whose change leaves the edits in place, such as a filter. */
  readonly survives: readonly string[];
}

const unsaved = new Set<UnsavedEdits>();

/** While `dirty`, leaving asks first. A change of only the parameters in `survives` does not. */
export function useUnsavedWarning(dirty: boolean, survives: readonly string[] = []): void {
  const names = survives.join(' ');
  useEffect(() => {
    if (!dirty) return;
    const edits = { survives: names.split(' ') };
    const warn = (event: BeforeUnloadEvent) => {
      if (unsaved.has(edits)) event.preventDefault();
    };
    unsaved.add(edits);
    window.addEventListener('beforeunload', warn);
    return () => {
      unsaved.delete(edits);
      window.removeEventListener('beforeunload', warn);
    };
  }, [dirty, names]);
}

export function wouldLoseEdits(fromAddress: string, toAddress: string): boolean {
  const from = new URL(fromAddress, location.origin);
  const to = new URL(toAddress, location.origin);
  const changed = [...from.searchParams.keys(), ...to.searchParams.keys()].filter(
    (name) => from.searchParams.get(name) !== to.searchParams.get(name),
  );
  return [...unsaved].some(
    ({ survives }) =>
      from.pathname !== to.pathname || changed.some((name) => !survives.includes(name)),
  );
}
