import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Requests that matched no rule, and that one new rule would match. */
@Entity('unmatched_requests')
export class UnmatchedRequestEntity {
  /** A hash of the application, method and pattern. */
  @PrimaryColumn('varchar') id!: string;
  @Column('varchar') applicationId!: string;
  @Column('varchar') method!: string;
  @Column('text') pattern!: string;
  /** The latest of them, without its query. */
  @Column('text') path!: string;
  @Column('bigint') hits!: number;
  @Column('bigint') lastSeenAt!: number;
}
