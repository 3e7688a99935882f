import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Kind } from '../decision/records.js';

/** One row. Updating it is the lock that makes writers on all nodes take turns. */
@Entity('policy_head')
export class PolicyHeadEntity {
  @PrimaryColumn('integer') id!: number;
  @Column('bigint') revision!: number;
}

/** What a recent revision touched, so that a node that is behind reloads only that. */
@Entity('policy_revisions')
export class PolicyRevisionEntity {
  @PrimaryColumn('bigint') revision!: number;
  @Column('simple-json') touchedIds!: Partial<Record<Kind, string[]>>;
}
