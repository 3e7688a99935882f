import { Column, Entity } from 'typeorm';
import type { AuthType } from '../decision/records.js';
import { RecordColumns } from '../storage/record-columns.js';

@Entity('api_rules')
export class ApiRuleEntity extends RecordColumns {
  @Column('varchar') applicationId!: string;
  @Column('varchar') method!: string;
  @Column('varchar') pattern!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('varchar') authType!: AuthType;
  @Column('integer') order!: number;
}
