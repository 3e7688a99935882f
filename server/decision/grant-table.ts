import { compileGrants } from './grants.js';
import type { ButtonRecord, PermissionRecord } from './records.js';
import type { RoleReach } from './role-reach.js';
import type { CompiledRule, RuleTrie } from './rule-trie.js';

/** `unproven` is a caller who has not signed in as a person: a machine, a key or a bare name. */
export type SignInStrength = 'secondFactor' | 'oneFactor' | 'unproven';

export type GrantVerdict = 'GRANTED' | 'MFA_REQUIRED' | 'NOT_GRANTED';

/** A higher level asks less of the caller, and the highest of several grants counts. */
const LEVELS = { none: 0, secondFactorOnly: 1, throughMfaRole: 2, anySignIn: 3 } as const;

const UNFILLED = -1;
const EMPTY_ROW = 0;

/**
 * Which role grants which API rule of one application. A row is filled in when first read. Rows lie
 * end to end in one array, four levels to a byte, since a decision's time goes on cache misses.
 */
export class GrantTable {
  /** By `RoleReach.index`: where its row starts in `cells`. */
  private readonly rowStarts: number[] = [];
  private readonly rowLength: number;
  private cells: Uint8Array;
  private end: number;

  constructor(
    private readonly trie: RuleTrie,
    private readonly permissions: ReadonlyMap<string, PermissionRecord>,
    private readonly buttons: ReadonlyMap<string, ButtonRecord>,
  ) {
    this.rowLength = Math.ceil(trie.rules.size / 4);
    this.cells = new Uint8Array(this.rowLength);
    this.end = this.rowLength;
  }

  verdict(
    { rank }: Pick<CompiledRule, 'rank'>,
    reaches: readonly RoleReach[],
    strength: SignInStrength,
  ): GrantVerdict {
    // Any other rank would be read from a neighbouring role's row.
    if (!(rank >= 0 && rank < this.trie.rules.size)) return 'NOT_GRANTED';
    let level: number = LEVELS.none;
    for (const reach of reaches) {
      const start = this.rowStarts[reach.index] ?? UNFILLED;
      level = Math.max(level, this.levelAt(start === UNFILLED ? this.fill(reach) : start, rank));
      if (level === LEVELS.anySignIn) return 'GRANTED';
    }
    if (level === LEVELS.none) return 'NOT_GRANTED';
    if (strength === 'secondFactor') return 'GRANTED';
    return level === LEVELS.throughMfaRole && strength === 'unproven' ? 'GRANTED' : 'MFA_REQUIRED';
  }

  private levelAt(rowStart: number, rank: number): number {
    return ((this.cells[rowStart + (rank >> 2)] ?? 0) >> ((rank & 3) * 2)) & 3;
  }

  private raise(rowStart: number, rank: number, level: number): void {
    const rise = Math.max(0, level - this.levelAt(rowStart, rank));
    const at = rowStart + (rank >> 2);
    this.cells[at] = (this.cells[at] ?? 0) + (rise << ((rank & 3) * 2));
  }

  private addRow(): number {
    const start = this.end;
    this.end += this.rowLength;
    if (this.end > this.cells.length) {
      const filled = this.cells;
      this.cells = new Uint8Array(2 * this.end);
      this.cells.set(filled);
    }
    return start;
  }

  private fill(reach: RoleReach): number {
    let start: number | undefined;
    for (const [permissionId, throughMfaRole] of reach.permissions) {
      const permission = this.permissions.get(permissionId);
      if (!permission) continue;
      start ??= this.addRow();
      const usual = throughMfaRole ? LEVELS.throughMfaRole : LEVELS.anySignIn;
      for (const [ruleId, signIn] of compileGrants(permission, this.buttons).apiRules) {
        const rank = this.trie.rules.get(ruleId)?.rank;
        if (rank === undefined) continue;
        this.raise(start, rank, signIn === 'MFA' ? LEVELS.secondFactorOnly : usual);
      }
    }
    // Growing in order keeps the array dense, and so quick to read.
    while (this.rowStarts.length < reach.index) this.rowStarts.push(UNFILLED);
    return (this.rowStarts[reach.index] = start ?? EMPTY_ROW);
  }
}
