import type { UserRecord } from '../decision/records.js';
import { compareStakes, type Slot, type Stake } from './impact-slots.js';

export const SAMPLE_SIZE = 5;

export interface Tally {
  count: number;
  /** A few of the usernames. */
  sample: string[];
}

export interface StakeImpact {
  readonly stake: Stake;
  readonly gained: Tally;
  readonly lost: Tally;
}

/** How many users gain, or lose, each slot. Disabling an application adds to it tens of millions of times. */
export class SlotCounts {
  private readonly counts: Int32Array;
  private readonly samples = new Map<number, string[]>();

  constructor(private readonly slots: readonly Slot[]) {
    this.counts = new Int32Array(slots.length);
  }

  add(slots: Int32Array, users: readonly UserRecord[]): void {
    const [counts, weight] = [this.counts, users.length];
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index] ?? 0;
      const count = counts[slot] ?? 0;
      if (count < SAMPLE_SIZE) this.sample(slot, users);
      counts[slot] = count + weight;
    }
  }

  *tallies(): Generator<[Stake, Tally]> {
    for (const [slot, sample] of this.samples) {
      const stake = this.slots[slot]?.stake;
      if (stake) yield [stake, { count: this.counts[slot] ?? 0, sample }];
    }
  }

  private sample(slot: number, users: readonly UserRecord[]): void {
    const names = users.slice(0, SAMPLE_SIZE).map((user) => user.username);
    this.samples.set(slot, names.concat(this.samples.get(slot) ?? []));
  }
}

export function stakeImpactsOf(gains: SlotCounts, losses: SlotCounts): StakeImpact[] {
  const impacts = new Map<number, StakeImpact>();
  const none = (): Tally => ({ count: 0, sample: [] });
  for (const [direction, counts] of [
    ['gained', gains],
    ['lost', losses],
  ] as const) {
    for (const [stake, { count, sample }] of counts.tallies()) {
      const impact = impacts.get(stake.number) ?? { stake, gained: none(), lost: none() };
      impacts.set(stake.number, impact);
      const tally = impact[direction];
      tally.count += count;
      tally.sample = tally.sample.concat(sample).sort().slice(0, SAMPLE_SIZE);
    }
  }
  return [...impacts.values()].sort((a, b) => compareStakes(a.stake, b.stake));
}
