import type { Policy } from '../decision/policy.js';
import type { ApiRuleRecord } from '../decision/records.js';
import { compareText } from '../decision/rule-order.js';
import { regionsOf } from './impact-regions.js';
import { itemOf, nameItem, type Item, type ItemName } from './items.js';
import { forEachPaced } from './paced.js';
import type { SampleRequest } from './sample-requests.js';

/** A page, a button or some requests, which somebody may gain or lose. */
export interface Stake {
  /** Shared by the regions that go by the name of one rule, which people see as one thing. */
  readonly number: number;
  readonly applicationId: string;
  readonly name: ItemName;
  readonly example: SampleRequest | null;
}

/** What a slot stands for on one side of a change: a page or button's id, or a rule. */
export type Occupant = string | ApiRuleRecord | undefined;

/** One bit of what a user has. */
export interface Slot {
  readonly stake: Stake;
  readonly before: Occupant;
  readonly after: Occupant;
}

/** Requests with two winning rules take two slots, and those pairs come first. */
export async function slotsOf(
  before: Policy,
  after: Policy,
  applicationIds: Iterable<string>,
): Promise<{ slots: Slot[]; pairCount: number }> {
  const numbers = new Map<string, number>();
  const stakeOf = (item: Item, example: SampleRequest | null): Stake => {
    const { id, applicationId } = item.record;
    const name = nameItem(after.table(item.kind).get(id) === item.record ? after : before, item);
    const key = item.kind === 'apiRule' ? `${applicationId} ${name.key}` : id;
    const number = numbers.get(key) ?? numbers.size;
    numbers.set(key, number);
    return { number, applicationId, name, example };
  };
  const [paired, single]: [Slot[], Slot[]] = [[], []];
  for (const applicationId of applicationIds) {
    for (const kind of ['page', 'button'] as const) {
      const records = new Map(
        [before, after].flatMap((policy) => [...policy.table(kind).of(applicationId)]),
      );
      await forEachPaced(records, ([id, record]) => {
        single.push({ stake: stakeOf(itemOf(kind, record), null), before: id, after: id });
      });
    }
    await forEachPaced(await regionsOf(before, after, applicationId), (region) => {
      const stake = stakeOf(itemOf('apiRule', region.label), region.example);
      const slotAt = (index: number): Slot => ({
        stake,
        before: region.before.at(index),
        after: region.after.at(index),
      });
      if (region.before.length > 1 || region.after.length > 1) paired.push(slotAt(0), slotAt(-1));
      else single.push(slotAt(0));
    });
  }
  return { slots: paired.concat(single), pairCount: paired.length / 2 };
}

const KIND_ORDER = ['page', 'button', 'apiRule'];

export const compareStakes = ({ name: a }: Stake, { name: b }: Stake): number =>
  compareText(a.application, b.application) ||
  KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) ||
  compareText(a.key, b.key);
