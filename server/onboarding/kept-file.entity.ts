import { Column, Entity, PrimaryColumn } from 'typeorm';

export type ImportKind = 'PAGES' | 'API_RULES';

@Entity('kept_files')
export class KeptFileEntity {
  @PrimaryColumn('varchar') id!: string;
  @Column('varchar') applicationId!: string;
  @Column('varchar') kind!: ImportKind;
  /** Counts up within an application, whatever the nodes' clocks say. */
  @Column('integer') sequence!: number;
  @Column('text', { nullable: true }) name!: string | null;
  @Column('integer') size!: number;
  @Column('varchar') sha256!: string;
  @Column('bigint') importedAt!: number;
  @Column('varchar') importedBy!: string;
}

/** A file is kept in parts, each of which fits MySQL's `max_allowed_packet`. */
@Entity('kept_file_parts')
export class KeptFilePartEntity {
  @PrimaryColumn('varchar') fileId!: string;
  @PrimaryColumn('integer') position!: number;
  @Column('blob') bytes!: Buffer;
}
