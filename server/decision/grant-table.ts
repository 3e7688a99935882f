import { compileGrants } from './grants.js';
import type { ButtonRecord, PermissionRecord } from './records.js';
import type { RoleReach } from './role-reach.js';
import type { CompiledRule, RuleTrie } from './rule-trie.js';

/** `unproven` is a caller who has not signed in as a person: a machine, a key or a bare name. */
export type SignInStrength = 'secondFactor' | 'oneFactor' | 'unproven';

export type GrantVerdict = 'GRANTED' | 'MFA_REQUIRED' | 'NOT_GRANTED';

/** A higher level asks less of the caller, and the highest of several grants counts. */
const LEVELS = { none: 0, secondFactorOnly: 1, throughMfaRole: 2, anySignIn: 3 } as const;

/** Which role grants which API rule of one application. A row is filled in when first read. */
export class GrantTable {
  /** By `RoleReach.index`, then by `CompiledRule.rank`. */
  private readonly rows: (Uint8Array | undefined)[] = [];
  private readonly emptyRow: Uint8Array;

  constructor(
    private readonly trie: RuleTrie,
    private readonly permissions: ReadonlyMap<string, PermissionRecord>,
    private readonly buttons: ReadonlyMap<string, ButtonRecord>,
  ) {
    this.emptyRow = new Uint8Array(trie.rules.size);
  }

  verdict(
    rule: Pick<CompiledRule, 'rank'>,
    reaches: readonly RoleReach[],
    strength: SignInStrength,
  ): GrantVerdict {
    let level: number = LEVELS.none;
    for (const reach of reaches) {
      const row = this.rows[reach.index] ?? this.fill(reach);
      level = Math.max(level, row[rule.rank] ?? LEVELS.none);
      if (level === LEVELS.anySignIn) return 'GRANTED';
    }
    if (level === LEVELS.none) return 'NOT_GRANTED';
    if (strength === 'secondFactor') return 'GRANTED';
    return level === LEVELS.throughMfaRole && strength === 'unproven' ? 'GRANTED' : 'MFA_REQUIRED';
  }

  private fill(reach: RoleReach): Uint8Array {
    let row: Uint8Array | undefined;
    for (const [permissionId, throughMfaRole] of reach.permissions) {
      const permission = this.permissions.get(permissionId);
      if (!permission) continue;
      row ??= new Uint8Array(this.trie.rules.size);
      const usual = throughMfaRole ? LEVELS.throughMfaRole : LEVELS.anySignIn;
      for (const [ruleId, signIn] of compileGrants(permission, this.buttons).apiRules) {
        const rank = this.trie.rules.get(ruleId)?.rank;
        if (rank === undefined) continue;
        row[rank] = Math.max(row[rank] ?? 0, signIn === 'MFA' ? LEVELS.secondFactorOnly : usual);
      }
    }
    // Growing in order keeps the array dense, and so quick to read.
    while (this.rows.length < reach.index) this.rows.push(undefined);
    return (this.rows[reach.index] = row ?? this.emptyRow);
  }
}
