import { Column, Entity } from 'typeorm';
import type { JsonObject, PageRecord } from '../decision/records.js';
import { RecordColumns } from '../storage/record-columns.js';

@Entity('pages')
export class PageEntity extends RecordColumns {
  @Column('varchar') applicationId!: string;
  @Column('varchar') key!: string;
  @Column('varchar', { nullable: true }) parentId!: string | null;
  @Column('integer') position!: number;
  @Column('text', { nullable: true }) path!: string | null;
  @Column('text', { nullable: true }) name!: string | null;
  @Column('text', { nullable: true }) component!: string | null;
  @Column('text', { nullable: true }) redirect!: string | null;
  @Column('simple-json', { nullable: true }) meta!: JsonObject | null;
  @Column('simple-json') extra!: JsonObject;
  @Column('simple-json') aliases!: PageRecord['aliases'];
}
