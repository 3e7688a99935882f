import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { JsonObject } from '../decision/records.js';
import type { ChangeAction } from '../writes/change.js';
import type { ActorType } from '../writes/write.js';

export type AuditCategory = 'CHANGE' | 'SIGN_IN';

@Entity('audit_entries')
export class AuditEntryEntity {
  /** Sorts by time. */
  @PrimaryColumn('varchar') id!: string;
  @Column('bigint') at!: number;
  @Column('varchar') category!: AuditCategory;
  @Column('varchar') action!: string;
  @Column('varchar') actorType!: ActorType;
  @Column('varchar', { nullable: true }) actorId!: string | null;
  @Column('varchar') actorName!: string;
  /** The folded `actorName`, for searching. */
  @Column('varchar') actorKey!: string;
  @Column('varchar', { nullable: true }) address!: string | null;
  @Column('varchar', { nullable: true }) requestId!: string | null;
  /** For a sign-in event. Changes name their own applications. */
  @Column('varchar', { nullable: true }) applicationId!: string | null;
  @Column('text', { nullable: true }) detail!: string | null;
}

@Entity('audit_changes')
export class AuditChangeEntity {
  @PrimaryColumn('varchar') entryId!: string;
  @PrimaryColumn('integer') position!: number;
  @Column('varchar') action!: ChangeAction;
  @Column('varchar') kind!: string;
  @Column('text') key!: string;
  @Column('varchar', { nullable: true }) applicationId!: string | null;
  @Column('simple-json', { nullable: true }) before!: JsonObject | null;
  @Column('simple-json', { nullable: true }) after!: JsonObject | null;
}
