import { Column, Entity } from 'typeorm';
import type { SignInPageStyle } from '../decision/records.js';
import { RecordColumns } from '../storage/record-columns.js';

@Entity('settings')
export class SettingsEntity extends RecordColumns {
  @Column('simple-json') signInPage!: SignInPageStyle;
  @Column('simple-json') exclusiveRoleIds!: string[][];
  @Column('integer', { nullable: true }) auditRetentionDays!: number | null;
}
