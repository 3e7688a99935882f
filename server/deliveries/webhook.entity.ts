import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('webhooks')
export class WebhookEntity {
  @PrimaryColumn('varchar') id!: string;
  @Column('integer') version!: number;
  @Column('bigint') createdAt!: number;
  @Column('bigint') updatedAt!: number;
  @Column('varchar') applicationId!: string;
  @Column('text') url!: string;
  /** Null subscribes to all, also to those that a later release adds. */
  @Column('simple-json', { nullable: true }) events!: string[] | null;
  @Column('boolean') enabled!: boolean;
  /** Sealed, like `outgoingSecret`. */
  @Column('text') secret!: string;
  @Column('text', { nullable: true }) outgoingSecret!: string | null;
  @Column('bigint', { nullable: true }) outgoingSecretEndsAt!: number | null;
  /** The queued events describe the current policy as it stood at this moment. */
  @Column('bigint') reportedUntil!: number;
}
