import { Column, Entity, PrimaryColumn } from 'typeorm';
import { RecordColumns } from '../storage/record-columns.js';

@Entity('user_groups')
export class GroupEntity extends RecordColumns {
  @Column('varchar') code!: string;
  @Column('varchar') name!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('varchar', { nullable: true }) parentId!: string | null;
}

@Entity('group_roles')
export class GroupRoleEntity {
  @PrimaryColumn('varchar') groupId!: string;
  @PrimaryColumn('varchar') roleId!: string;
}
