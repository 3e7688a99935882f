import { Column, Entity, PrimaryColumn } from 'typeorm';
import { RecordColumns } from '../storage/record-columns.js';

@Entity('users')
export class UserEntity extends RecordColumns {
  @Column('varchar') username!: string;
  @Column('varchar', { nullable: true }) email!: string | null;
  @Column('varchar', { nullable: true }) phone!: string | null;
  @Column('varchar', { nullable: true }) displayName!: string | null;
  @Column('boolean') enabled!: boolean;
  @Column('varchar', { nullable: true }) passwordHash!: string | null;
  @Column('boolean') mustChangePassword!: boolean;
  @Column('text', { nullable: true }) totpSecret!: string | null;
  @Column('integer') tokenEpoch!: number;
  /** The folded username, by which members are sorted and paged. */
  @Column('varchar') sortKey!: string;
}

@Entity('assignments')
export class AssignmentEntity {
  @PrimaryColumn('varchar') userId!: string;
  @PrimaryColumn('varchar') roleId!: string;
  @Column('bigint', { nullable: true }) startsAt!: number | null;
  @Column('bigint', { nullable: true }) endsAt!: number | null;
}

@Entity('group_members')
export class GroupMemberEntity {
  @PrimaryColumn('varchar') userId!: string;
  @PrimaryColumn('varchar') groupId!: string;
}
