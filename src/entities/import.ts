import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { VerdictStatus } from '../engine/agreement/verdict-types';
import type { Day } from '../engine/days';
import type { FaultCode } from '../engine/faults';
import type { Country } from '../engine/types';

export const IMPORT_KINDS = ['CELLS', 'LICENCES', 'USES'] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];
export type ImportState = 'RUNNING' | 'SUCCEEDED' | 'REFUSED' | 'FAILED';
export type ImportStep = 'READING' | 'CHECKING' | 'COMPUTING' | 'STORING';

export interface ImportProgress {
  step: ImportStep;
  done: number;
  /** 0 where the step cannot be measured. */
  total: number;
}

export interface ImportFault {
  row: number | null;
  column: string | null;
  code: FaultCode;
  message: string;
}

export interface ImportCounts {
  created: number;
  changed: number;
  unchanged: number;
  removed: number;
}

export interface ImportedCell {
  row: number;
  station: string;
  cell: string;
  status: VerdictStatus;
  provisional: boolean;
  marginDb: number | null;
  maxErpDbw: number | null;
  explanation: string;
}

export interface ImportVerdicts {
  on: Day;
  totals: { status: VerdictStatus; provisional: boolean; cells: number }[];
  worstCells: ImportedCell[];
}

/** What a file did, or would do. Each kind of file counts its own records. */
export interface ImportOutcome extends Partial<
  Record<'stations' | 'cells' | 'patterns' | 'holders' | 'blocks' | 'uses', ImportCounts>
> {
  verdicts?: ImportVerdicts;
}

export interface ImportReport extends ImportOutcome {
  format: string;
  columns: { header: string; field: string }[];
  ignoredColumns: string[];
  notes: string[];
}

/** A file sent to the API. The file itself is not kept. */
@Entity('file_import')
export class StoredImport {
  @PrimaryColumn('text') id!: string;
  /** Null for an administration's file that names its own holders. */
  @Column('text', { nullable: true }) holderId!: string | null;
  @Column('text') country!: Country;
  @Column('text') kind!: ImportKind;
  @Column('text', { nullable: true }) fileName!: string | null;
  @Column('boolean') dryRun!: boolean;
  @Column('text') state!: ImportState;
  @Column('text') startedAt!: string;
  @Column('text', { nullable: true }) finishedAt!: string | null;
  /** Its process keeps moving this on. Once it has passed, a running import has failed, and may store nothing. */
  @Column('text') aliveUntil!: string;
  @Column('simple-json', { nullable: true }) progress!: ImportProgress | null;
  @Column('simple-json', { nullable: true }) report!: ImportReport | null;
  @Column('simple-json') faults!: ImportFault[];
}

export const IMPORT_ENTITIES: (new () => object)[] = [StoredImport];
