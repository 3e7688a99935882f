import { Column, Entity, PrimaryColumn } from 'typeorm';

export type DeliveryStatus = 'PENDING' | 'DELIVERED' | 'FAILED';

@Entity('deliveries')
export class DeliveryEntity {
  /** Sorts by time. */
  @PrimaryColumn('varchar') id!: string;
  @Column('varchar') applicationId!: string;
  /** The webhook's id; for a logout notice, the application's. */
  @Column('varchar') receiverId!: string;
  @Column('varchar') type!: string;
  /** Where it last went, or was first meant to go. */
  @Column('text') url!: string;
  /** JSON: a webhook's body, or the claims of a logout token. */
  @Column('text') payload!: string;
  @Column('bigint') createdAt!: number;
  @Column('varchar') status!: DeliveryStatus;
  /** Null unless pending. During an attempt: when another node may take over. */
  @Column('bigint', { nullable: true }) dueAt!: number | null;
  /** Marks the attempt that is under way. */
  @Column('varchar', { nullable: true }) claim!: string | null;
  @Column('integer') attempts!: number;
  @Column('bigint', { nullable: true }) lastAttemptAt!: number | null;
  @Column('integer', { nullable: true }) responseStatus!: number | null;
  @Column('text', { nullable: true }) error!: string | null;
}
