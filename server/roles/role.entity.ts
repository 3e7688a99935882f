import { Column, Entity, PrimaryColumn } from 'typeorm';
import { RecordColumns } from '../storage/record-columns.js';

@Entity('roles')
export class RoleEntity extends RecordColumns {
  @Column('varchar') code!: string;
  @Column('varchar') name!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('boolean') enabled!: boolean;
  @Column('boolean') requireMfa!: boolean;
}

@Entity('role_permissions')
export class RolePermissionEntity {
  @PrimaryColumn('varchar') roleId!: string;
  @PrimaryColumn('varchar') permissionId!: string;
}

@Entity('role_inclusions')
export class RoleInclusionEntity {
  @PrimaryColumn('varchar') roleId!: string;
  @PrimaryColumn('varchar') includedRoleId!: string;
}

@Entity('role_ownerships')
export class RoleOwnershipEntity {
  @PrimaryColumn('varchar') roleId!: string;
  @PrimaryColumn('varchar') applicationId!: string;
}
