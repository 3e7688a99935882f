import { reasonUnder } from '../decision/decide.js';
import type { GrantTable } from '../decision/grant-table.js';
import { grantersOf } from '../decision/grants.js';
import { admits } from '../decision/holdings.js';
import type { Identified } from '../decision/identify.js';
import { addTo } from '../decision/lists-by-key.js';
import type { Policy } from '../decision/policy.js';
import type { ApiRuleRecord, ApplicationRecord } from '../decision/records.js';
import { roleReachesOf, type RoleReach } from '../decision/role-reach.js';
import { sightOf } from '../decision/sight.js';

/** Who has something: even callers who have not signed in, every enabled user, or the holders of some roles. */
export type Audience = 'anyone' | 'everyUser' | readonly string[];

export const NOBODY: Audience = [];

/** Who has something on each side of a change. Requests with two winning rules take both audiences. */
export interface Shift {
  readonly before: readonly Audience[];
  readonly after: readonly Audience[];
}

/** Whether the shift leaves alone everybody whose roles stay the same. */
export const isStill = ({ before, after }: Shift): boolean =>
  before.length === after.length &&
  before.every((was, index) => {
    const is = after[index] ?? NOBODY;
    if (typeof was === 'string' || typeof is === 'string') return was === is;
    return was.length === is.length && was.every((roleId, place) => roleId === is[place]);
  });

/** The engine's answer to somebody who got in with no role shows what a rule asks for. */
const ROLELESS: Identified = {
  holder: { roleIds: [] },
  subject: null,
  strength: 'unproven',
  reaches: [],
};

const NO_GRANTS: Pick<GrantTable, 'verdict'> = { verdict: () => 'NOT_GRANTED' };

/** The engine's tables of one policy, read backwards: from a thing to the roles that give it. */
export class Audiences {
  private readonly reaches = new Map<string, RoleReach>();
  private readonly rolesByPermission = new Map<string, string[]>();
  /** Things with the same cause share one audience, and so are compared once. */
  private readonly byCause = new Map<string, Audience>();

  constructor(private readonly policy: Policy) {
    const reaches = roleReachesOf(policy);
    for (const { id } of policy.table('role').values()) {
      const reach = reaches.of(id);
      if (!reach) continue;
      this.reaches.set(id, reach);
      for (const permissionId of reach.permissions.keys()) {
        addTo(this.rolesByPermission, permissionId, id);
      }
    }
  }

  /** By the id of each page and button of the application that some permission shows. */
  ofPagesAndButtons(applicationId: string): Map<string, Audience> {
    const { policy } = this;
    if (!policy.table('application').get(applicationId)?.enabled) return new Map();
    const showing = new Map<string, string[]>();
    for (const permission of policy.table('permission').of(applicationId).values()) {
      if (!this.rolesByPermission.has(permission.id)) continue;
      const { visiblePageIds, buttonIds } = sightOf(policy, applicationId, [permission]);
      for (const id of [...visiblePageIds, ...buttonIds]) addTo(showing, id, permission.id);
    }
    return new Map([...showing].map(([id, permissionIds]) => [id, this.holding(permissionIds)]));
  }

  /** For the requests that the rule wins. */
  ofRule(rule: ApiRuleRecord): Audience {
    const application = this.policy.table('application').get(rule.applicationId);
    if (!application?.enabled) return NOBODY;
    switch (reasonUnder(NO_GRANTS, [{ authType: rule.authType, rank: 0 }], ROLELESS)) {
      case 'ANONYMOUS':
        return 'anyone';
      case 'AUTHENTICATED':
        return this.entering(application);
      case 'NOT_GRANTED':
        return this.holding([...grantersOf(this.policy, rule).keys()]);
      default:
        return NOBODY;
    }
  }

  private entering(application: ApplicationRecord): Audience {
    if (admits(application, [])) return 'everyUser';
    return this.shared(`entry to ${application.id}`, () =>
      [...this.reaches].flatMap(([id, reach]) => (admits(application, [reach]) ? id : [])),
    );
  }

  private holding(permissionIds: readonly string[]): Audience {
    return this.shared(permissionIds.join(), () =>
      permissionIds.flatMap((id) => this.rolesByPermission.get(id) ?? []),
    );
  }

  private shared(cause: string, findRoleIds: () => string[]): Audience {
    let audience = this.byCause.get(cause);
    if (!audience) this.byCause.set(cause, (audience = [...new Set(findRoleIds())].sort()));
    return audience;
  }
}
