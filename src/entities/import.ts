import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { VerdictStatus } from '../engine/agreement/verdict-types';
import type { Day } from '../engine/days';
import type { FaultCode } from '../engine/faults';
import type { Carrier, Country, Location, Technology } from '../engine/types';
import type { StationChanges } from './history/changes';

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
  sheet?: string | null;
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
  sheet?: string;
  row: number;
  station: string;
  cell: string;
  status: VerdictStatus;
  provisional: boolean;
  marginDb: number | null;
  maxErpDbw: number | null;
  explanation: string;
}

export interface VerdictTotal {
  status: VerdictStatus;
  provisional: boolean;
  cells: number;
}

export interface ImportVerdicts {
  on: Day;
  totals: VerdictTotal[];
  /** From the lowest band. Absent in a report of the first release, like every optional member below. */
  bands?: { band: string; totals: VerdictTotal[] }[];
  worstCells: ImportedCell[];
}

export type DoubtCode =
  | 'STEEP_TILT'
  | 'TILT_SIGN'
  | 'AZIMUTH_UNIT'
  | 'NO_DIRECTION'
  | 'RESOURCE_BLOCKS'
  | 'HIGH_POWER'
  | 'LOW_POWER'
  | 'LOW_GAIN'
  | 'HIGH_LOSS'
  | 'NARROW_BEAM'
  | 'HIGH_ANTENNA'
  | 'ZERO_HEIGHT'
  | 'BAND_AS_CENTRE'
  | 'WHOLE_DEGREES'
  | 'AT_SEA'
  | 'FAR_FROM_OTHERS'
  | 'PATTERN_BAND'
  | 'PATTERN_TILT'
  | 'UNREAD_COLUMN'
  | 'UNREAD_ROWS'
  | 'TWIN_NAME';

/** Something legal but unlikely, which a file was accepted with. It is told once, at the first row that has it. */
export interface Doubt {
  code: DoubtCode;
  sheet: string | null;
  row: number | null;
  column: string | null;
  /** How many rows it is about. 0 for a whole column or sheet. */
  rows: number;
  message: string;
}

/** One of a file's first cells, in the hub's units, so that a user can see that it was read as it was meant. */
export interface CellAsRead extends Carrier {
  sheet?: string;
  row: number;
  station: string;
  cell: string;
  location: Location;
  erpDbw: number;
  heightM: number;
  azimuthDeg: number | null;
  beamwidthDeg: number | null;
  downtiltDeg: number | null;
  patternName: string | null;
}

/** What a file did, or would do. Each kind of file counts its own records. */
export interface ImportOutcome extends Partial<
  Record<'stations' | 'cells' | 'patterns' | 'holders' | 'blocks' | 'uses', ImportCounts>
> {
  verdicts?: ImportVerdicts;
  changes?: StationChanges;
  firstCells?: CellAsRead[];
}

export interface ImportReport extends ImportOutcome {
  format: string;
  columns: { header: string; field: string; sheet?: string }[];
  ignoredColumns: string[];
  notes: string[];
  doubts?: Doubt[];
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

/** How to read a file, beyond what it says itself. It is plain data, so that it can be saved and used again. */
export interface Mapping {
  /** From a header, or `Sheet!Header`, to a field or to "ignore". */
  columns?: Record<string, string> | null;
  /** The sheets to read. By default, every visible one that holds such a table. */
  sheets?: readonly string[] | null;
  /** The grid of eastings and northings, such as `EPSG:3006`. */
  crs?: string | null;
  /** For cells that name none: HCM has no field for it. */
  technology?: Technology | null;
  /** From a field to its value in the rows that have none. */
  set?: Record<string, string> | null;
}

@Entity('import_mapping')
export class StoredMapping {
  @PrimaryColumn('text') id!: string;
  @Column('text') holderId!: string;
  @Column('text') country!: Country;
  @Column('text') name!: string;
  @Column('text') kind!: ImportKind;
  @Column('simple-json') mapping!: Mapping;
  /** A digest of the sheets and headers of the file that it was made for. */
  @Column('text', { nullable: true }) layoutKey!: string | null;
  @Column('text') savedAt!: string;
}

export const IMPORT_ENTITIES: (new () => object)[] = [StoredImport, StoredMapping];
