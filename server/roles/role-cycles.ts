import type { RoleRecord } from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import type { Write } from '../writes/write.js';

/** Depth first, with a stack of its own: a chain of roles may be longer than the call stack. */
export function refuseRoleCycles({ records, after }: Write): void {
  const cleared = new Set<string>();
  for (const { after: start } of records.role) {
    if (!start) continue;
    const trail: RoleRecord[] = [start];
    const onTrail = new Set(trail);
    for (let role = trail.at(-1); role; role = trail.at(-1)) {
      const next = after
        .table('role')
        .get(role.includedRoleIds.find((id) => !cleared.has(id)) ?? '');
      if (!next) {
        cleared.add(role.id);
        onTrail.delete(role);
        trail.pop();
      } else if (onTrail.has(next)) {
        const cycle = [...trail.slice(trail.indexOf(next)), next]
          .map((one) => one.code)
          .join(' → ');
        throw invalid(`Roles cannot include each other in a cycle: ${cycle}.`, 'includes');
      } else {
        trail.push(next);
        onTrail.add(next);
      }
    }
  }
}
