import type { Viewer } from '../administration/viewer.js';
import { memo } from '../decision/memo.js';
import type { Write } from '../writes/write.js';
import { impactOf } from './impact.js';
import { ImpactView } from './impact.types.js';

async function viewOf({ before, after, now }: Write, viewer: Viewer | null): Promise<ImpactView> {
  const impact = await impactOf(
    before,
    after,
    now,
    (id) => viewer?.canIn(id, 'applications.read') ?? false,
  );
  const namesUsers = impact.stakes.every(({ stake }) =>
    viewer?.canIn(stake.applicationId, 'users.read'),
  );
  return new ImpactView(impact, namesUsers);
}

/** A write's impact as its author may see it, worked out once however often it is asked for. */
export const impactViewOf = memo((write: Write) => viewOf(write, write.viewer));
