import { grantsOf } from '../decision/grants.js';
import { groupLineage, isInForce, type Holder } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import type {
  ApiRuleRecord,
  PermissionRecord,
  Records,
  RequiredSignIn,
} from '../decision/records.js';
import { sightOf } from '../decision/sight.js';
import { applicationOf, itemOf, type Item } from './items.js';

/** Roles that include each other in diamonds have exponentially many. */
const MOST_CHAINS = 50;

type HolderKind = 'user' | 'group' | 'role';
export type Step =
  Item | { [K in HolderKind]: { readonly kind: K; readonly record: Records[K] } }[HolderKind];

/** One way from a user to a permission, and on to the button or page that brings an item with it. */
export interface Chain {
  readonly steps: readonly Step[];
  readonly signIn: RequiredSignIn;
  /** When the assignment that it starts from ends. */
  readonly endsAt: number | null;
}

type Ending = Pick<Chain, 'steps' | 'signIn'>;
const DIRECT: Ending = { steps: [], signIn: 'ANY' };
const through = (item: Item): Ending => ({ steps: [item], signIn: 'ANY' });

/** Finds the chains to one item, remembering each role's part. */
export class ChainFinder {
  private readonly byRole = new Map<string, readonly Ending[]>();

  constructor(
    private readonly policy: Policy,
    private readonly item: Item,
    private readonly now: number,
  ) {}

  /** Shortest first. */
  of(holder: Holder): Chain[] {
    const from = (steps: Step[], roleId: string, endsAt: number | null = null): Chain[] =>
      this.ofRole(roleId).map((rest) => ({ ...rest, steps: [...steps, ...rest.steps], endsAt }));
    if (!('assignments' in holder)) return holder.roleIds.flatMap((roleId) => from([], roleId));

    const user: Step = { kind: 'user', record: holder };
    const chains = holder.assignments
      .filter((assignment) => isInForce(assignment, this.now))
      .flatMap(({ roleId, endsAt }) => from([user], roleId, endsAt));
    for (const groupId of holder.groupIds) {
      const steps: Step[] = [user];
      for (const record of groupLineage(this.policy.table('group'), groupId)) {
        steps.push({ kind: 'group', record });
        chains.push(...record.roleIds.flatMap((roleId) => from(steps, roleId)));
      }
    }
    return shortest(chains);
  }

  private ofRole(roleId: string): readonly Ending[] {
    const known = this.byRole.get(roleId);
    if (known) return known;
    this.byRole.set(roleId, []);
    const record = this.policy.table('role').get(roleId);
    if (!record?.enabled) return [];
    const endings = shortest([
      ...record.permissionIds.flatMap((id) => this.ofPermission(id)),
      ...record.includedRoleIds.flatMap((id) => this.ofRole(id)),
    ]).map(({ steps, signIn }): Ending => ({
      steps: [{ kind: 'role', record }, ...steps],
      signIn: record.requireMfa ? 'MFA' : signIn,
    }));
    this.byRole.set(roleId, endings);
    return endings;
  }

  private ofPermission(id: string): Ending[] {
    const permission = this.policy.table('permission').of(this.item.record.applicationId).get(id);
    const ending = permission && this.wayFrom(permission);
    if (!permission || !ending) return [];
    return [{ ...ending, steps: [itemOf('permission', permission), ...ending.steps] }];
  }

  private wayFrom(permission: PermissionRecord): Ending | undefined {
    const { kind, record } = this.item;
    if (kind === 'apiRule') return this.wayToRule(permission, record);
    if (kind === 'page') return this.wayToPage(permission, record.id);
    if (kind === 'permission') return permission.id === record.id ? DIRECT : undefined;
    return grantsOf(this.policy, permission).buttonIds.has(record.id) ? DIRECT : undefined;
  }

  private wayToRule(permission: PermissionRecord, rule: ApiRuleRecord): Ending | undefined {
    if (rule.authType === 'AUTHENTICATED') {
      // Any permission lets its holder enter, where that takes one.
      return applicationOf(this.policy, this.item).access === 'GRANTED' ? DIRECT : undefined;
    }
    const signIn = grantsOf(this.policy, permission).apiRules.get(rule.id);
    if (rule.authType !== 'PERMISSION' || !signIn) return undefined;
    if (permission.apiGrants.some((grant) => grant.apiRuleId === rule.id))
      return { steps: [], signIn };
    return this.throughButton(permission, (button) => button.apiRuleIds.includes(rule.id));
  }

  private wayToPage(permission: PermissionRecord, pageId: string): Ending | undefined {
    const sight = sightOf(this.policy, permission.applicationId, [permission]);
    if (!sight.visiblePageIds.has(pageId)) return undefined;
    if (permission.pageIds.includes(pageId)) return DIRECT;
    let node = sight.pages.tree.nodes.get(pageId);
    while (node && !sight.grantedPageIds.has(node.page.id)) {
      node = node.children.find((child) => sight.visiblePageIds.has(child.page.id));
    }
    if (node && node.page.id !== pageId) return through(itemOf('page', node.page));
    return this.throughButton(permission, (button) => button.pageId === pageId);
  }

  private throughButton(
    permission: PermissionRecord,
    brings: (button: Records['button']) => boolean,
  ): Ending | undefined {
    const buttons = permission.buttonIds.flatMap((id) => this.policy.table('button').get(id) ?? []);
    const button = buttons.find(brings);
    return button && through(itemOf('button', button));
  }
}

const shortest = <T extends Ending>(chains: T[]): T[] =>
  chains.sort((a, b) => a.steps.length - b.steps.length).slice(0, MOST_CHAINS);
