import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Lets the embedded store's sign-ins survive a restart. A cluster keeps its leases in Redis. */
@Entity('leases')
export class LeaseEntity {
  @PrimaryColumn('varchar') id!: string;
  @Column('bigint') idleTimeout!: number;
  @Column('bigint') deadline!: number;
  @Column('bigint') expiresAt!: number;
}
