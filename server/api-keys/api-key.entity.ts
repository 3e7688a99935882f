import { Column, Entity, PrimaryColumn } from 'typeorm';
import { RecordColumns } from '../storage/record-columns.js';

@Entity('api_keys')
export class ApiKeyEntity extends RecordColumns {
  @Column('varchar') name!: string;
  @Column('varchar') hash!: string;
  @Column('varchar') hint!: string;
  @Column('boolean') enabled!: boolean;
  @Column('bigint', { nullable: true }) expiresAt!: number | null;
}

@Entity('api_key_roles')
export class ApiKeyRoleEntity {
  @PrimaryColumn('varchar') apiKeyId!: string;
  @PrimaryColumn('varchar') roleId!: string;
}
