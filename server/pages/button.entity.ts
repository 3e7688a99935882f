import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { JsonObject } from '../decision/records.js';
import { RecordColumns } from '../storage/record-columns.js';

@Entity('buttons')
export class ButtonEntity extends RecordColumns {
  @Column('varchar') applicationId!: string;
  @Column('varchar') pageId!: string;
  @Column('varchar') code!: string;
  @Column('integer') position!: number;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('simple-json') extra!: JsonObject;
}

@Entity('button_api_rules')
export class ButtonApiRuleEntity {
  @PrimaryColumn('varchar') buttonId!: string;
  @PrimaryColumn('varchar') apiRuleId!: string;
}
