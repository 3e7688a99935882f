import type { Policy } from '../decision/policy.js';
import type { Feature } from '../feature.js';
import { describeChanges } from './describe-changes.js';
import { Draft } from './draft.js';
import { dropDanglingReferences } from './drop-dangling.js';
import type { Edit, WriteRequest, Written } from './policy-writer.js';

/** Runs the edit and every guard. It stores nothing, and so needs no store. */
export async function workOut<T>(
  features: readonly Feature[],
  { action, actor, dryRun = false, admit }: WriteRequest,
  before: Policy,
  edit: Edit<T>,
): Promise<{ written: Written<T>; draft: Draft }> {
  const viewer = admit?.(before) ?? null;
  const draft = new Draft(before, Date.now(), viewer?.sees);
  const result = await edit(draft);
  await dropDanglingReferences(draft);
  const records = await draft.recordChanges();
  const after = draft.snapshot();
  const changes = (await describeChanges(before, after, records)).concat(draft.notes);
  const write = { action, actor, viewer, now: draft.now, dryRun, before, after, records, changes };
  for (const feature of features) {
    for (const guard of feature.guards ?? []) {
      await guard(write);
      await draft.breathe();
    }
  }
  return { written: { write, result }, draft };
}
