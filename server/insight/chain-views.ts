import type { Viewer } from '../administration/viewer.js';
import { localNameOf } from '../policy/names.js';
import type { Chain, Step } from './chains.js';
import type { ChainStep, ChainView } from './explain.types.js';
import { titleOf } from './items.js';
import { STEP_KINDS } from './names.types.js';

function stepView(viewer: Viewer, step: Step): ChainStep {
  const kind = STEP_KINDS[step.kind];
  if (step.kind === 'user')
    return { kind, key: step.record.username, title: step.record.displayName };
  if (!viewer.sees(step.kind, step.record)) return { kind, key: null, title: null };
  const key = localNameOf(viewer.policy, step.kind, step.record);
  const isHolder = step.kind === 'group' || step.kind === 'role';
  return { kind, key, title: isHolder ? step.record.name : titleOf(step) };
}

/** Roles and groups that the viewer may not see keep their place and lose their names. */
export const chainViews = (viewer: Viewer, chains: readonly Chain[]): ChainView[] =>
  chains.map((chain) => ({ ...chain, steps: chain.steps.map((step) => stepView(viewer, step)) }));

/** One line for each chain, such as `group sales → role seller → permission view`. */
export function chainsAsText(chains: readonly ChainView[]): string {
  const lines = chains.map(({ steps, signIn, endsAt }) => {
    const way = steps
      .filter(({ kind }) => kind !== 'USER')
      .map(({ kind, key }) => `${kind.toLowerCase()} ${key ?? '(hidden)'}`)
      .join(' → ');
    const until = endsAt === null ? '' : ` (until ${new Date(endsAt).toISOString()})`;
    return way + (signIn === 'MFA' ? ' (second factor)' : '') + until;
  });
  return lines.join('\n') || 'needs no role';
}
