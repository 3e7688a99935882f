import type { Policy } from '../decision/policy.js';
import { compareText } from '../decision/rule-order.js';
import { localNameOf } from '../policy/names.js';
import { forEachPaced } from '../writes/pacer.js';
import { Audiences, NOBODY, type Audience, type Shift } from './impact-audiences.js';
import { regionsOf, type Region, type Winners } from './impact-regions.js';
import { itemOf, nameItem, type Item, type ItemName } from './items.js';
import type { SampleRequest } from './sample-requests.js';

/** A page, a button or some requests, which somebody may gain or lose. */
export interface Stake {
  readonly applicationId: string;
  readonly name: ItemName;
  readonly example: SampleRequest | null;
}

/** Things that the same people gain and lose, so that one count serves them all. */
export interface Lot {
  /** Several, for a rule whose requests fare differently. Gaining by any of them is a gain. */
  readonly shifts: readonly Shift[];
  readonly things: Thing[];
}

export interface Thing {
  readonly item: Item;
  /** One for each shift. */
  readonly examples: readonly (SampleRequest | null)[];
}

const KIND_ORDER = ['page', 'button', 'apiRule'];

export const compareStakes = ({ name: a }: Stake, { name: b }: Stake): number =>
  compareText(a.application, b.application) ||
  KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) ||
  compareText(a.key, b.key);

/** Sorts what the applications have, before or after a change, into lots. */
export class Stakes {
  private readonly audiences: { readonly before: Audiences; readonly after: Audiences };
  private readonly numbers = new Map<Audience, number>();
  private readonly byKey = new Map<string, Lot>();

  constructor(
    private readonly before: Policy,
    private readonly after: Policy,
    /** False for a shift that can move nobody. */
    private readonly matters: (shift: Shift) => boolean,
  ) {
    this.audiences = { before: new Audiences(before), after: new Audiences(after) };
  }

  get lots(): Lot[] {
    return [...this.byKey.values()];
  }

  async addApplication(applicationId: string): Promise<void> {
    await this.addPagesAndButtons(applicationId);
    await this.addRules(applicationId);
  }

  stakeOf({ item, examples }: Thing, shift: number): Stake {
    const { id, applicationId } = item.record;
    const policy = this.after.table(item.kind).get(id) === item.record ? this.after : this.before;
    return { applicationId, name: nameItem(policy, item), example: examples[shift] ?? null };
  }

  private async addPagesAndButtons(applicationId: string): Promise<void> {
    const before = this.audiences.before.ofPagesAndButtons(applicationId);
    const after = this.audiences.after.ofPagesAndButtons(applicationId);
    await forEachPaced(new Set([...before.keys(), ...after.keys()]), (id) => {
      const shift = { before: [before.get(id) ?? NOBODY], after: [after.get(id) ?? NOBODY] };
      if (!this.matters(shift)) return;
      for (const kind of ['page', 'button'] as const) {
        const record = this.after.table(kind).get(id) ?? this.before.table(kind).get(id);
        if (record) this.add([shift], { item: itemOf(kind, record), examples: [] });
      }
    });
  }

  /** People see the regions that go by the name of one rule as one thing. */
  private async addRules(applicationId: string): Promise<void> {
    const matters = (winners: Winners): boolean => this.matters(this.shiftOf(winners));
    const byName = new Map<string, [Region, ...Region[]]>();
    for (const region of await regionsOf(this.before, this.after, applicationId, matters)) {
      const name = localNameOf(this.after, 'apiRule', region.label);
      if (!byName.get(name)?.push(region)) byName.set(name, [region]);
    }
    await forEachPaced(byName.values(), (regions) => {
      const shifts = regions.map((region) => this.shiftOf(region));
      const examples = regions.map(({ example }) => example);
      this.add(shifts, { item: itemOf('apiRule', regions[0].label), examples });
    });
  }

  private shiftOf({ before, after }: Winners): Shift {
    return {
      before: before.map((rule) => this.audiences.before.ofRule(rule)),
      after: after.map((rule) => this.audiences.after.ofRule(rule)),
    };
  }

  private add(shifts: readonly Shift[], thing: Thing): void {
    const key = shifts
      .map(({ before, after }) => `${this.keyOf(before)}>${this.keyOf(after)}`)
      .join(' ');
    const lot = this.byKey.get(key);
    if (lot) lot.things.push(thing);
    else this.byKey.set(key, { shifts, things: [thing] });
  }

  private keyOf(audiences: readonly Audience[]): string {
    const { numbers } = this;
    for (const audience of audiences)
      if (!numbers.has(audience)) numbers.set(audience, numbers.size);
    return audiences.map((audience) => numbers.get(audience)).join();
  }
}
