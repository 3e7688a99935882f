import type { Caller, LiveToken } from '../decision/caller.js';
import { holdingsOf } from '../decision/holdings.js';
import { identify } from '../decision/identify.js';
import type { Policy } from '../decision/policy.js';
import {
  BUILT_IN_APPLICATION,
  type ApiKeyRecord,
  type Kind,
  type Records,
  type RoleRecord,
} from '../decision/records.js';
import type { Visibility } from '../policy/lookup.js';
import { applicationIdOf } from '../policy/names.js';
import { CAPABILITIES, isCapable, type Capability } from './capabilities.js';

/** What a request's credential proved. */
export type Principal =
  | { readonly kind: 'anonymous' }
  /** An application's code and secret. */
  | { readonly kind: 'application'; readonly applicationId: string }
  | { readonly kind: 'apiKey'; readonly apiKeyId: string }
  /** An access token, or the console's cookie. */
  | LiveToken;

/** The subject whose `.read` and `.write` capabilities cover each kind. */
export const CAPABILITY_SUBJECTS = {
  application: 'applications',
  apiRule: 'applications',
  page: 'applications',
  button: 'applications',
  permission: 'applications',
  role: 'roles',
  group: 'users',
  user: 'users',
  apiKey: 'apiKeys',
  settings: 'settings',
} as const satisfies Record<Kind, string>;

export const isUsable = (key: ApiKeyRecord, now: number): boolean =>
  key.enabled && (key.expiresAt === null || now < key.expiresAt);

/** What one principal may do in Doorward itself, under one snapshot of the policy. */
export class Viewer {
  private verdicts: Map<Capability, boolean> | undefined;
  private owned: ReadonlySet<string> | undefined;

  constructor(
    readonly policy: Policy,
    readonly principal: Principal,
    readonly now: number = Date.now(),
  ) {}

  /** The principal as the built-in application sees it. */
  get caller(): Caller {
    const { principal } = this;
    if (principal.kind === 'token' && principal.applicationId === BUILT_IN_APPLICATION) {
      return principal;
    }
    const key = principal.kind === 'apiKey' && this.policy.table('apiKey').get(principal.apiKeyId);
    return key && isUsable(key, this.now)
      ? { kind: 'roles', roleIds: key.roleIds }
      : { kind: 'nobody' };
  }

  can(capability: Capability): boolean {
    this.verdicts ??= new Map();
    let verdict = this.verdicts.get(capability);
    if (verdict === undefined) {
      verdict = isCapable(this.policy, this.caller, capability, this.now);
      this.verdicts.set(capability, verdict);
    }
    return verdict;
  }

  get capabilities(): Capability[] {
    return CAPABILITIES.filter((capability) => this.can(capability));
  }

  get isAdministrator(): boolean {
    return CAPABILITIES.every((capability) => this.can(capability));
  }

  get ownedApplicationIds(): ReadonlySet<string> {
    if (this.owned) return this.owned;
    const builtIn = this.policy.table('application').get(BUILT_IN_APPLICATION);
    const identity = builtIn && identify(this.policy, builtIn, this.caller, this.now);
    this.owned =
      identity && !('refusal' in identity)
        ? holdingsOf(this.policy, identity.holder, this.now).ownedApplicationIds
        : new Set();
    return this.owned;
  }

  /** Whether the viewer has the capability everywhere, or owns this application. */
  canIn(applicationId: string, capability: Capability): boolean {
    return this.can(capability) || this.ownedApplicationIds.has(applicationId);
  }

  /** Whether the role gives something, and nothing but permissions of the viewer's applications. */
  ownsRole(role: RoleRecord, policy: Policy = this.policy): boolean {
    const roles = new Set([role]);
    let givesSomething = false;
    for (const { permissionIds, includedRoleIds, ownedApplicationIds } of roles) {
      if (ownedApplicationIds.length > 0) return false;
      for (const id of permissionIds) {
        const applicationId = policy.table('permission').get(id)?.applicationId ?? '';
        if (!this.ownedApplicationIds.has(applicationId)) return false;
        givesSomething = true;
      }
      for (const id of includedRoleIds) {
        const included = policy.table('role').get(id);
        if (included) roles.add(included);
      }
    }
    return givesSomething;
  }

  readonly sees: Visibility = (kind, record) => this.reaches(kind, record, 'read');

  /** Whether the record lies within what the viewer manages. */
  manages<K extends Kind>(kind: K, record: Records[K]): boolean {
    return this.reaches(kind, record, 'write');
  }

  private reaches(kind: Kind, record: Records[Kind], verb: 'read' | 'write'): boolean {
    if (this.can(`${CAPABILITY_SUBJECTS[kind]}.${verb}`)) return true;
    if (kind === 'role') return this.ownsRole(record as RoleRecord);
    return this.ownedApplicationIds.has(applicationIdOf(kind, record) ?? '');
  }
}
