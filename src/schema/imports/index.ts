import { Float, ID, Int } from 'type-graphql';
import type { Technology } from '../../engine/types';
import type { ImportKind, ImportState, ImportStep } from '../../entities/import';
import { MAX_FAULTS, MEBIBYTE } from '../../files/limits';
import { KEPT_DAYS, MAX_INLINE_BYTES } from '../../services/imports/start';
import { WORST_CELLS } from '../../services/imports/tally';
import { connectionOf, NodeType, payloadOf, TechnologyEnum, UserErrorCodeEnum } from '../common';
import { enumOf, Input, NonNull, Nullable, Output } from '../decorators';
import { DateTime, LocalDate } from '../scalars';
import { VerdictStatusEnum } from '../verdicts';

const ImportKindEnum = enumOf<ImportKind>('ImportKind', 'What a file holds.', {
  CELLS: 'One row a cell. Each station in the file is replaced whole, and others are left alone.',
  LICENCES: "One row a block, with its holder. For an administration's own country.",
  USES: 'One row a carrier in use.',
});

const ImportStateEnum = enumOf<ImportState>('ImportState', 'How far an import has come. All but RUNNING are final.', {
  RUNNING: 'It goes on: see `progress`.',
  SUCCEEDED: 'All of the file is stored, or in a dry run would be: see `report`.',
  REFUSED: 'The file has `faults`. Nothing was stored.',
  FAILED: 'The hub failed, or was stopped. Nothing was stored, so send the file again.',
});

const ImportStepEnum = enumOf<ImportStep>('ImportStep', 'What a running import is doing, in this order.', {
  READING: 'Reading the file.',
  CHECKING: 'Checking it against the licences and what is stored.',
  COMPUTING: 'Computing the field strengths of new and changed stations.',
  STORING: 'Storing it.',
});

@Output('ImportProgress', 'Where a running import is.')
class ImportProgressType {
  @NonNull(() => ImportStepEnum, 'The present step.') step!: string;
  @NonNull(() => Int, 'The cells that this step has done.') done!: number;
  @NonNull(() => Int, 'The cells that this step must do. 0 where it cannot be measured.') total!: number;
}

const ROW = "A text file's line, a sheet's row, or the number of a GeoJSON feature or HCM record.";

@Output('ImportFault', 'One reason why a file is refused.')
class ImportFaultType {
  @Nullable(() => Int, `${ROW} Null for a fault of the whole file.`) row!: number | null;
  @Nullable(() => String, 'The header, as the file spells it.') column!: string | null;
  @NonNull(() => UserErrorCodeEnum, 'The kind of fault.') code!: string;
  @NonNull(() => String, 'The cause, for people.') message!: string;
}

@Output('ImportColumn', 'A column, and what it was read as.')
@Input('ImportColumnInput', 'A column, and what to read it as.')
export class ImportColumnType {
  @NonNull(() => String, 'As the file spells it.') header!: string;
  @NonNull(() => String, 'A field with its unit, such as `erp_dbw`. As input, `ignore` passes over the column.')
  field!: string;
}

@Output('ImportCounts', 'What an import did to the records of one kind, or in a dry run would do.')
class ImportCountsType {
  @NonNull(() => Int, 'New ones.') created!: number;
  @NonNull(() => Int, 'Those that were stored with other values.') changed!: number;
  @NonNull(() => Int, 'Those that were stored as the file has them. They are not touched.') unchanged!: number;
  @NonNull(() => Int, 'Only cells are ever removed: those of a station in the file that the file leaves out.')
  removed!: number;
}

const PROVISIONAL = 'A pass that rests on something unknown.';

@Output('ImportVerdictTotal', "How many of a file's cells have one verdict.")
class ImportVerdictTotalType {
  @NonNull(() => VerdictStatusEnum, 'Their status.') status!: string;
  @NonNull(() => Boolean, PROVISIONAL) provisional!: boolean;
  @NonNull(() => Int, 'How many.') cells!: number;
}

@Output('ImportedCell', 'A cell of a file, with the verdict that it had at the import.')
class ImportedCellType {
  @NonNull(() => Int, ROW) row!: number;
  @NonNull(() => String, "Its station's name.") station!: string;
  @NonNull(() => String, 'Its name.') cell!: string;
  @NonNull(() => VerdictStatusEnum, 'Its status.') status!: string;
  @NonNull(() => Boolean, PROVISIONAL) provisional!: boolean;
  @NonNull(() => Float, 'The least margin of its checks. Negative over a limit.') marginDb!: number;
  @NonNull(() => Float, 'The highest e.r.p. within its limits.') maxErpDbw!: number;
  @NonNull(() => String, 'The verdict in words.') explanation!: string;
}

@Output('ImportVerdicts', "The verdicts on a file's cells, unchanged ones too.")
class ImportVerdictsType {
  @NonNull(() => LocalDate, 'The day of the import.') on!: string;
  @NonNull(() => [ImportVerdictTotalType], 'Worst first. Verdicts that no cell has are left out.') totals!: object[];
  @NonNull(() => [ImportedCellType], `Up to ${WORST_CELLS} of the cells that have a margin: by status, then by margin.`)
  worstCells!: object[];
}

@Output('ImportReport', 'How a file was read, and what it did or would do.')
class ImportReportType {
  @NonNull(() => String, '`csv`, `tsv`, `xlsx`, `geojson` or `hcm`, as found from the content.') format!: string;
  @NonNull(() => [ImportColumnType], 'The columns that were read.') columns!: object[];
  @NonNull(() => [String], 'The headers of those that were not.') ignoredColumns!: string[];
  @NonNull(() => [String], 'What else a user should know of the reading.') notes!: string[];
  @Nullable(() => ImportCountsType, 'For a file of cells.') stations?: object;
  @Nullable(() => ImportCountsType, 'For a file of cells.') cells?: object;
  @Nullable(() => ImportCountsType, 'For a file of licences.') holders?: object;
  @Nullable(() => ImportCountsType, 'For a file of licences.') blocks?: object;
  @Nullable(() => ImportCountsType, 'For a file of uses.') uses?: object;
  @Nullable(() => ImportVerdictsType, 'For a file of cells, while an agreement is in force.') verdicts?: object;
}

@Output(
  'Import',
  `A file sent to \`POST /imports\` or \`importFile\`. Only its holder and that administration see it. It is kept for ${KEPT_DAYS} days.`,
  NodeType,
)
export class ImportType {
  @NonNull(() => ImportKindEnum, 'What the file holds.') kind!: string;
  @Nullable(() => String, 'The name that the sender gave.') fileName!: string | null;
  @NonNull(() => Boolean, 'It only reports, and stores nothing.') dryRun!: boolean;
  @NonNull(() => ImportStateEnum, 'Its state now.') state!: string;
  @NonNull(() => DateTime, 'When the whole file had arrived.') startedAt!: string;
  @Nullable(() => DateTime, 'When it ended.') finishedAt!: string | null;
  @Nullable(() => ImportProgressType, 'While it is RUNNING.') progress!: object | null;
  @Nullable(() => ImportReportType, 'Once it has SUCCEEDED.') report!: object | null;
  @NonNull(
    () => [ImportFaultType],
    `Why it was REFUSED, by row. After ${MAX_FAULTS}, a last one says that there are more.`,
  )
  faults!: object[];
}
export const ImportConnection = connectionOf('Import', () => ImportType);

@Input('ImportFileInput', 'A small file, as CSV, TSV, XLSX, GeoJSON or HCM.')
export class ImportFileInput {
  @NonNull(() => String, `The file's bytes, at most ${MAX_INLINE_BYTES / MEBIBYTE} MiB.`) contentBase64!: string;
  @Nullable(() => ImportKindEnum, 'CELLS by default.') kind?: ImportKind | null;
  @Nullable(
    () => ID,
    "Whose cells or uses these are: by default the caller's own. An administration may leave it to the file.",
  )
  holderId?: string | null;
  @Nullable(() => Boolean, 'Only report what would happen.') dryRun?: boolean | null;
  @Nullable(() => String, 'To know the import by. It does not affect the reading.') fileName?: string | null;
  @Nullable(() => [ImportColumnType], 'For headers that the hub does not know, or would read otherwise.') columns?:
    ImportColumnType[] | null;
  @Nullable(() => String, 'The sheet to read, where several could be meant.') sheet?: string | null;
  @Nullable(() => String, 'The grid of eastings and northings, such as `EPSG:3006`.') crs?: string | null;
  @Nullable(() => TechnologyEnum, 'For cells that name none, as in HCM files.') technology?: Technology | null;
}
export const ImportFilePayload = payloadOf('importFile', {
  import: [() => ImportType, 'The ended import. Read its `state`: the faults of the file itself are listed there.'],
});
