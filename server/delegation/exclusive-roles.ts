import { z } from 'zod';
import { SETTINGS_ID, type SettingsRecord } from '../decision/records.js';
import { at, invalid } from '../errors/mistake.js';
import { names } from '../policy/fields.js';
import { idList } from '../policy/lookup.js';
import type { Draft } from '../writes/draft.js';

export const exclusiveRolesField = z.array(names.max(100)).max(1000);

/** Replaces all the sets. Mistakes are reported under `exclusiveRoles`. */
export function saveExclusiveRoles(
  draft: Draft,
  sets: readonly (readonly string[])[],
): SettingsRecord {
  const idSets = sets.map((codes, index) =>
    at(['exclusiveRoles', index], () => {
      const ids = idList(codes.map((code, place) => draft.lookup.one('role', code, place).id));
      if (ids.length < 2) throw invalid('An exclusive set needs at least two different roles.');
      return ids;
    }),
  );
  // Sorted and without repeats, so that the same sets in another order are no change.
  const exclusiveRoleIds = idList(idSets.map((ids) => ids.join())).map((ids) => ids.split(','));
  return draft.update('settings', SETTINGS_ID, { exclusiveRoleIds });
}
