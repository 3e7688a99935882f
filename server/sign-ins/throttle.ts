import ipaddr from 'ipaddr.js';
import type { SharedState } from '../storage/shared-state.js';

const WINDOW = 15 * 60_000;
const FAILURES_PER_ADDRESS = 100;

export interface Limit {
  readonly key: string;
  readonly most: number;
}

export type Attempt =
  | { readonly outcome: 'right' | 'wrong' }
  | { readonly outcome: 'throttled'; readonly retryAt: number };

/** One IPv6 customer has a whole /64. */
export function networkOf(address: string): string {
  if (!ipaddr.isValid(address)) return address;
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}

export const addressLimit = (address: string): Limit => ({
  key: `failures from ${networkOf(address)}`,
  most: FAILURES_PER_ADDRESS,
});

/** Counts first and takes back all but a failure, so that concurrent guesses cannot overrun a limit. */
export async function attempt(
  shared: SharedState,
  limits: readonly Limit[],
  verify: () => Promise<boolean>,
): Promise<Attempt> {
  const add = (amount: number): Promise<{ isOver: boolean; resetsAt: number }[]> =>
    Promise.all(
      limits.map(async ({ key, most }) => {
        const { total, resetsAt } = await shared.count(key, amount, WINDOW);
        return { isOver: total > most, resetsAt };
      }),
    );
  const over = (await add(1)).filter(({ isOver }) => isOver);
  if (over.length === 0 && !(await verify())) return { outcome: 'wrong' };
  await add(-1);
  if (over.length === 0) return { outcome: 'right' };
  return { outcome: 'throttled', retryAt: Math.max(...over.map(({ resetsAt }) => resetsAt)) };
}
