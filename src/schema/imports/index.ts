import { Float, ID, Int } from 'type-graphql';
import type { DoubtCode, ImportState, ImportStep } from '../../entities/import';
import { MAX_FAULTS, MEBIBYTE } from '../../files/limits';
import { FIRST_CELLS } from '../../services/imports/check-cells';
import { KEPT_DAYS, MAX_INLINE_BYTES } from '../../services/imports/start';
import { WORST_CELLS } from '../../services/imports/tally';
import { connectionOf, LocationType, NodeType, payloadOf, TechnologyEnum, UserErrorCodeEnum } from '../common';
import { enumOf, Input, NonNull, Nullable, Output } from '../decorators';
import { StationChangesType } from '../portal/changes';
import { DateTime, LocalDate } from '../scalars';
import { VerdictStatusEnum } from '../verdicts';
import { ImportColumnType, ImportKindEnum, ImportReadingInput } from './mappings';

export const ImportStateEnum = enumOf<ImportState>(
  'ImportState',
  'How far an import has come. All but RUNNING are final.',
  {
    RUNNING: 'It goes on: see `progress`.',
    SUCCEEDED: 'All of the file is stored, or in a dry run would be: see `report`.',
    REFUSED: 'The file has `faults`. Nothing was stored.',
    FAILED: 'The hub failed, or was stopped. Nothing was stored, so send the file again.',
  },
);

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
const SHEET = 'The sheet or file, where several were read.';

@Output('ImportFault', 'One reason why a file is refused.')
class ImportFaultType {
  @Nullable(() => String, SHEET) sheet?: string | null;
  @Nullable(() => Int, `${ROW} Null for a fault of the whole file.`) row!: number | null;
  @Nullable(() => String, 'The header, as the file spells it.') column!: string | null;
  @NonNull(() => UserErrorCodeEnum, 'The kind of fault.') code!: string;
  @NonNull(() => String, 'The cause, for people.') message!: string;
}

const DoubtCodeEnum = enumOf<DoubtCode>('ImportDoubtCode', 'A kind of doubt. More may be added.', {
  STEEP_TILT: 'A tilt that may be in tenths of a degree.',
  TILT_SIGN: 'Most tilts point upwards.',
  AZIMUTH_UNIT: 'Azimuths that may be in gon, mils or radians.',
  NO_DIRECTION: 'Antennas with the azimuth 0 or 360 and no beamwidth, which may have no direction.',
  RESOURCE_BLOCKS: 'A bandwidth that LTE or NR does not have.',
  HIGH_POWER: 'A power that may be in dBm under a header in dBW.',
  LOW_POWER: 'A power that may be that of one resource element, or in dBW under a header in dBm.',
  LOW_GAIN: 'A gain that may stand for one that is not known.',
  HIGH_LOSS: 'A feeder loss that may be in tenths of a decibel.',
  NARROW_BEAM: 'A horizontal beamwidth that may be the vertical one.',
  HIGH_ANTENNA: 'A height that may be above sea level.',
  BAND_AS_CENTRE: 'Every centre frequency is the name of a band, such as 800 or 2600.',
  ZERO_HEIGHT: 'An effective height of 0, which may stand for one that is not known.',
  WHOLE_DEGREES: 'A position without decimals or minutes.',
  AT_SEA: 'A station in the sea.',
  FAR_FROM_OTHERS: 'A station far from all the others.',
  PATTERN_BAND: 'An antenna pattern of another band.',
  PATTERN_TILT: "An antenna pattern whose tilt is unusual, or is not the row's.",
  UNREAD_COLUMN: 'A column that was not read, and looks as if it could change a verdict.',
  UNREAD_ROWS: 'Rows that were left out, or may be missing.',
  TWIN_NAME: 'A name that is a stored one but for zeros that a spreadsheet drops.',
});

@Output('ImportDoubt', 'Something legal but unlikely, which the file was accepted with. Show it beside the verdicts.')
class ImportDoubtType {
  @NonNull(() => DoubtCodeEnum, 'Its kind.') code!: string;
  @Nullable(() => String, SHEET) sheet!: string | null;
  @Nullable(() => Int, 'The first row that it is about.') row!: number | null;
  @Nullable(() => String, 'The header, as the file spells it.') column!: string | null;
  @NonNull(() => Int, 'How many rows it is about. 0 for a whole column or sheet.') rows!: number;
  @NonNull(() => String, 'The cause, what was done, and how to settle it.') message!: string;
}

@Output('CellAsRead', "A cell of a file, in the hub's units.")
class CellAsReadType {
  @Nullable(() => String, SHEET) sheet?: string;
  @NonNull(() => Int, ROW) row!: number;
  @NonNull(() => String, "Its station's name.") station!: string;
  @NonNull(() => String, 'Its name.') cell!: string;
  @NonNull(() => LocationType, "Its station's position.") location!: object;
  @NonNull(() => TechnologyEnum, 'Its technology.') technology!: string;
  @NonNull(() => Float, "The downlink's centre.") centreMHz!: number;
  @NonNull(() => Float, "The carrier's width.") bandwidthMHz!: number;
  @NonNull(() => Float, 'Of the whole carrier, in the main beam.') erpDbw!: number;
  @NonNull(() => Float, "The antenna's, above the ground.") heightM!: number;
  @Nullable(() => Float, 'Null for an antenna with no direction.') azimuthDeg!: number | null;
  @Nullable(() => Float, 'The horizontal one.') beamwidthDeg!: number | null;
  @Nullable(() => Float, 'The electrical tilt, positive downwards.') downtiltDeg!: number | null;
  @Nullable(() => String, "Its antenna's pattern.") patternName!: string | null;
}

@Output('ImportCounts', 'What an import did to the records of one kind, or in a dry run would do.')
class ImportCountsType {
  @NonNull(() => Int, 'New ones.') created!: number;
  @NonNull(() => Int, 'Those that were stored with other values.') changed!: number;
  @NonNull(() => Int, 'Those that were stored as the file has them. They are not touched.') unchanged!: number;
  @NonNull(
    () => Int,
    "The cells that the file leaves out of its stations, and in a mirror the holder's other stations.",
  )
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
  @Nullable(() => String, SHEET) sheet?: string;
  @NonNull(() => Int, ROW) row!: number;
  @NonNull(() => String, "Its station's name.") station!: string;
  @NonNull(() => String, 'Its name.') cell!: string;
  @NonNull(() => VerdictStatusEnum, 'Its status.') status!: string;
  @NonNull(() => Boolean, PROVISIONAL) provisional!: boolean;
  @NonNull(() => Float, 'The least margin of its checks. Negative over a limit.') marginDb!: number;
  @NonNull(() => Float, 'The highest e.r.p. within its limits.') maxErpDbw!: number;
  @NonNull(() => String, 'The verdict in words.') explanation!: string;
}

@Output('ImportBandTotals', "The verdicts on a file's cells in one band.")
class ImportBandTotalsType {
  @NonNull(() => String, 'As planners say it, such as `800` or `3600 TDD`.') band!: string;
  @NonNull(() => [ImportVerdictTotalType], 'Worst first.') totals!: object[];
}

@Output('ImportVerdicts', "The verdicts on a file's cells, unchanged ones too.")
class ImportVerdictsType {
  @NonNull(() => LocalDate, 'The day of the import.') on!: string;
  @NonNull(() => [ImportVerdictTotalType], 'Worst first. Verdicts that no cell has are left out.') totals!: object[];
  @NonNull(() => [ImportBandTotalsType], 'The same for each band that the file has, from the lowest.') bands!: object[];
  @NonNull(() => [ImportedCellType], `Up to ${WORST_CELLS} of the cells that have a margin: by status, then by margin.`)
  worstCells!: object[];
}

@Output('ImportReport', 'How a file was read, and what it did or would do.')
class ImportReportType {
  @NonNull(() => String, '`csv`, `tsv`, `xlsx`, `ods`, `zip`, `geojson` or `hcm`, as found from the content.')
  format!: string;
  @NonNull(() => [ImportColumnType], 'The columns that were read.') columns!: object[];
  @NonNull(() => [String], 'The headers of those that were not.') ignoredColumns!: string[];
  @NonNull(() => [String], 'What else a user should know of the reading.') notes!: string[];
  @NonNull(() => [ImportDoubtType], 'What may have been misread.') doubts!: object[];
  @NonNull(() => [CellAsReadType], `Up to ${FIRST_CELLS} cells from the top of the file.`) firstCells!: object[];
  @Nullable(() => StationChangesType, 'For a file of cells: the stations by name, the flips and the lost covers.')
  changes?: object;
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

@Input('MirrorInput', "The holder's stations become those of the file.")
class MirrorInput {
  @Nullable(() => Boolean, 'Cells in bands that the file does not have stay as they are.') onlyItsBands?:
    boolean | null;
  @Nullable(() => Int, 'How many stored stations the file may lack. By default, a tenth of them.') maxRemovals?:
    number | null;
}

@Input('ImportFileInput', 'A small file, as CSV, TSV, XLSX, ODS, GeoJSON or HCM, or a zip archive of linked CSV files.')
export class ImportFileInput extends ImportReadingInput {
  @NonNull(() => String, `The file's bytes, at most ${MAX_INLINE_BYTES / MEBIBYTE} MiB.`) contentBase64!: string;
  @Nullable(
    () => ID,
    "Whose cells or uses these are: by default the caller's own. An administration may leave it to the file.",
  )
  holderId?: string | null;
  @Nullable(() => Boolean, 'Only report what would happen.') dryRun?: boolean | null;
  @Nullable(() => String, 'To know the import by. It does not affect the reading.') fileName?: string | null;
  @Nullable(() => String, 'The same as one in `sheets`.') sheet?: string | null;
  @Nullable(() => String, "The name of one of the holder's `importMappings`. What is given here comes before it.")
  mapping?: string | null;
  @Nullable(() => MirrorInput, "Also removes the holder's stations that the file lacks.") mirror?: MirrorInput | null;
}
export const ImportFilePayload = payloadOf('importFile', {
  import: [() => ImportType, 'The ended import. Read its `state`: the faults of the file itself are listed there.'],
});
