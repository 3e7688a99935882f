import { CAPABILITY_SUBJECTS, type Viewer } from '../administration/viewer.js';
import { KINDS, type Json, type JsonObject } from '../decision/records.js';
import { findByName, KIND_LABELS } from '../policy/names.js';
import type { Change } from '../writes/change.js';
import type { Write } from '../writes/write.js';

/** The lists in a change that name other records, which the viewer may not see. */
const NAMING_FIELDS = { audiences: 'application', roles: 'role', includes: 'role' } as const;

class ChangeFilter {
  constructor(
    private readonly write: Write,
    private readonly viewer: Viewer,
  ) {}

  shows({ kind, key, applicationId }: Change): boolean {
    if (applicationId !== null) return this.viewer.canIn(applicationId, 'applications.read');
    // A lost grant is named after its holder, as in "role seller → permission crm:view".
    const holder = KINDS.find((one) =>
      kind === 'grant' ? key.startsWith(`${KIND_LABELS[one]} `) : one === kind,
    );
    if (!holder || this.viewer.can(`${CAPABILITY_SUBJECTS[holder]}.read`)) return true;
    if (holder !== 'role') return false;
    return this.sees(
      'role',
      kind === 'grant' ? key.slice('role '.length, key.lastIndexOf(' → ')) : key,
    );
  }

  cleaned(fields: JsonObject | null): JsonObject | null {
    if (!fields) return null;
    const shown = { ...fields };
    for (const [field, kind] of Object.entries(NAMING_FIELDS)) {
      const names = shown[field];
      const isSeen = (name: Json): boolean => typeof name === 'string' && this.sees(kind, name);
      if (Array.isArray(names)) shown[field] = names.filter(isSeen);
    }
    return shown;
  }

  private sees(kind: 'application' | 'role', name: string): boolean {
    const { viewer, write } = this;
    if (viewer.can(`${CAPABILITY_SUBJECTS[kind]}.read`)) return true;
    if (kind === 'application')
      return viewer.ownedApplicationIds.has(findByName(write.before, kind, name)?.id ?? '');
    return [write.before, write.after].some((policy) => {
      const role = findByName(policy, 'role', name);
      return role && viewer.ownsRole(role, policy);
    });
  }
}

/** A write's changes as its author may see them. A delete can reach further; the rest is only counted. */
export function visibleChanges(write: Write): readonly Change[] {
  const { viewer, changes } = write;
  if (!viewer || viewer.isAdministrator) return changes;
  const filter = new ChangeFilter(write, viewer);
  const shown = changes.filter((change) => filter.shows(change));
  const hiddenCount = changes.length - shown.length;
  const visible = viewer.can('roles.read')
    ? shown
    : shown.map((change) => ({
        ...change,
        before: filter.cleaned(change.before),
        after: filter.cleaned(change.after),
      }));
  if (hiddenCount === 0) return visible;
  const key = `${hiddenCount} more, in what you may not see`;
  return [
    ...visible,
    { action: 'UPDATE', kind: 'hidden', key, applicationId: null, before: null, after: null },
  ];
}
