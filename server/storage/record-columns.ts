import { Column, PrimaryColumn } from 'typeorm';

/** The columns that every policy record has. */
export abstract class RecordColumns {
  @PrimaryColumn('varchar') id!: string;
  @Column('integer') version!: number;
  @Column('bigint') createdAt!: number;
  @Column('bigint') updatedAt!: number;
}
