import { CAPABILITY_SUBJECTS, type Viewer } from '../administration/viewer.js';
import { KINDS, type Kind } from '../decision/records.js';
import { forbidden } from '../errors/mistake.js';
import { KIND_LABELS } from '../policy/names.js';
import type { Write } from '../writes/write.js';

function checkKind<K extends Kind>(write: Write, viewer: Viewer, kind: K): void {
  const capability = `${CAPABILITY_SUBJECTS[kind]}.write` as const;
  if (viewer.can(capability)) return;
  for (const { before, after, isKnockOn } of write.records[kind]) {
    if (isKnockOn) continue;
    // A role is judged by what it is made of, which for a new one only the new policy knows.
    const records = kind === 'role' ? [before] : [before, after];
    const isWhole = kind === 'application' && !(before && after);
    if (isWhole || records.some((record) => record && !viewer.manages(kind, record))) {
      throw forbidden(
        `Changing this ${KIND_LABELS[kind]} needs the permission doorward:${capability}.`,
      );
    }
  }
}

/** Whatever a mutation lets through, an administrator changes only what they manage. */
export function keepWithinScope(write: Write, viewer: Viewer): void {
  for (const kind of KINDS) checkKind(write, viewer, kind);
  if (viewer.can('roles.write')) return;
  for (const { after: role, isKnockOn } of write.records.role) {
    if (!role || isKnockOn || viewer.ownsRole(role, write.after)) continue;
    throw forbidden(
      `The role ${role.code} must give at least one permission of your applications, and nothing else. Delete it if it is no longer needed.`,
      'permissions',
    );
  }
}
