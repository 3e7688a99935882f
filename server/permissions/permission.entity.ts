import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { RequiredSignIn } from '../decision/records.js';
import { RecordColumns } from '../storage/record-columns.js';

@Entity('permissions')
export class PermissionEntity extends RecordColumns {
  @Column('varchar') applicationId!: string;
  @Column('varchar') code!: string;
  @Column('varchar') name!: string;
  @Column('text', { nullable: true }) description!: string | null;
}

@Entity('permission_pages')
export class PermissionPageEntity {
  @PrimaryColumn('varchar') permissionId!: string;
  @PrimaryColumn('varchar') pageId!: string;
}

@Entity('permission_buttons')
export class PermissionButtonEntity {
  @PrimaryColumn('varchar') permissionId!: string;
  @PrimaryColumn('varchar') buttonId!: string;
}

@Entity('permission_api_rules')
export class PermissionApiRuleEntity {
  @PrimaryColumn('varchar') permissionId!: string;
  @PrimaryColumn('varchar') apiRuleId!: string;
  @Column('varchar') signIn!: RequiredSignIn;
}
