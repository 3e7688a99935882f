import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('signing_keys')
export class SigningKeyEntity {
  /** The `kid`. */
  @PrimaryColumn('varchar') id!: string;
  @Column('text') sealedKey!: string;
  @Column('bigint') createdAt!: number;
  /** Null for the one key that signs. The others only verify, until then. */
  @Column('bigint', { nullable: true }) retiresAt!: number | null;
}
