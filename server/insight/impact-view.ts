import { memo } from '../decision/memo.js';
import { knownTo } from '../delegation/known-users.js';
import type { Write } from '../writes/write.js';
import { impactOf } from './impact.js';
import { ImpactView } from './impact.types.js';

async function viewOf({ before, after, now, viewer }: Write): Promise<ImpactView> {
  const impact = await impactOf(
    before,
    after,
    now,
    (id) => viewer?.canIn(id, 'applications.read') ?? false,
  );
  const namesUsers = impact.stakes.every(({ stake }) =>
    viewer?.canIn(stake.applicationId, 'users.read'),
  );
  return new ImpactView(
    impact,
    viewer && namesUsers ? knownTo(viewer, [before, after]) : () => false,
  );
}

/** A write's impact as its author may see it, worked out once however often it is asked for. */
export const impactViewOf = memo(viewOf);
