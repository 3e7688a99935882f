import type { Viewer } from '../administration/viewer.js';
import { holdingsOf } from '../decision/holdings.js';
import { forbidden } from '../errors/mistake.js';
import type { Write } from '../writes/write.js';
import { authorityAt, turningPointsOf, userOf } from './authority.js';
import { added } from './differences.js';
import { contentsOf } from './role-contents.js';

/** Whatever the way, the writer ends up with nothing, at any time, that they could not have handed on then. */
export function preventSelfPromotion(write: Write, viewer: Viewer): void {
  const was = userOf(viewer);
  const is = was && write.after.table('user').get(was.id);
  if (!is) return;
  for (const moment of [was, is].flatMap((user) => turningPointsOf(user, write.now))) {
    const roleIds = holdingsOf(write.after, is, moment).roleIds;
    const before = contentsOf(write.before, holdingsOf(write.before, was, moment).roleIds);
    const had = new Set([...before.permissions].map(({ id }) => id));
    const { permissions, ownedApplicationIds } = contentsOf(write.after, roleIds);
    const gained = {
      permissions: new Set([...permissions].filter(({ id }) => !had.has(id))),
      ownedApplicationIds: new Set(
        added([...before.ownedApplicationIds], [...ownedApplicationIds]),
      ),
    };
    if (!authorityAt(viewer, moment).lacks(write.after, gained)) continue;
    throw forbidden(
      `This would leave you with more than you would otherwise have at ${new Date(moment).toISOString()}.`,
    );
  }
}
