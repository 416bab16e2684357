// A doubt is a value that is legal but unlikely. Each rule is a file here, with its tests in test/files/doubts.test.ts.
import { quote } from '../file-error';
import { doubtAt, qualified } from '../file-report';
import type { FileStation } from '../gather-stations';
import { columnName, type Unit } from '../table/field';
import { asNumber } from '../table/parsers';
import type { Reading } from '../table/read-table';
import type { Table, TableColumn } from '../table/table';
import { AT_SEA } from './at-sea';
import { AZIMUTH_UNIT } from './azimuth-unit';
import { BAND_AS_CENTRE } from './band-as-centre';
import { FAR_FROM_OTHERS } from './far-from-others';
import { HIGH_ANTENNA } from './high-antenna';
import { HIGH_LOSS } from './high-loss';
import { HIGH_POWER } from './high-power';
import { LOW_GAIN } from './low-gain';
import { LOW_POWER } from './low-power';
import { NARROW_BEAM } from './narrow-beam';
import { NO_DIRECTION } from './no-direction';
import { BANDWIDTH_IN_BLOCKS, NR_BANDWIDTH_IN_BLOCKS } from './resource-blocks';
import type { ColumnRule, StationRule, Survey } from './rule';
import { STEEP_TILT } from './steep-tilt';
import { TILT_SIGN } from './tilt-sign';
import { unreadColumnDoubts } from './unread-column';
import { WHOLE_DEGREES } from './whole-degrees';
import { ZERO_HEIGHT } from './zero-height';

const COLUMN_RULES: ColumnRule[] = [
  STEEP_TILT,
  TILT_SIGN,
  AZIMUTH_UNIT,
  NARROW_BEAM,
  BAND_AS_CENTRE,
  BANDWIDTH_IN_BLOCKS,
  NR_BANDWIDTH_IN_BLOCKS,
  HIGH_POWER,
  LOW_POWER,
  LOW_GAIN,
  HIGH_LOSS,
  HIGH_ANTENNA,
  ZERO_HEIGHT,
];
const STATION_RULES: StationRule[] = [NO_DIRECTION, WHOLE_DEGREES, AT_SEA, FAR_FROM_OTHERS];

function surveyOf(table: Table, each: TableColumn): Survey {
  const values = new Float64Array(table.size).map((_, index) => {
    const value = each.valueAt(index);
    const read = value === '' || typeof value === 'object' || table.mayBeTotals(index) ? null : asNumber(value, each);
    return typeof read === 'number' ? read : NaN;
  });
  const filled = values.filter((value) => !Number.isNaN(value));
  return { column: each.column, values, filled, rowAt: (index) => table.rowAt(index) };
}

function applyRule(rule: ColumnRule, survey: Survey, each: TableColumn, { report, faults }: Reading): void {
  const suspicion = rule.examine(survey);
  if (!suspicion) return;
  const { isOdd, units = [], settledAs, isMild, isImpossible } = suspicion;
  const { column, values } = survey;
  const first = values.findIndex(isOdd);
  if (first < 0) return;
  const [place, cause] = [each.placeAt(first), suspicion.cause(values[first])];
  const flagsFor = (some: readonly (Unit | null)[]): string =>
    some
      .map((unit) => `--column ${quote(`${qualified(column.header, place?.sheet)}=${columnName(column.field, unit)}`)}`)
      .join(' or ');
  const isOpen = column.unitFrom === null && !isMild;
  if (isOpen && !settledAs) {
    const other = units.length > 0 ? `${isImpossible ? 'Say its unit, as' : 'If so, say'} ${flagsFor(units)}. ` : '';
    const same = isImpossible ? '' : `If it is right, say ${flagsFor([column.unit])}.`;
    return faults.add(place, column.header, `${cause} ${other}${same}`.trim());
  }
  const advice =
    isOpen && settledAs !== column.unit
      ? `The rest of the column agrees, so it was read as ${columnName(column.field, settledAs)}. If that is wrong, say ${flagsFor([column.unit])}.`
      : `It was kept${units.length > 0 && !each.isGiven ? `; to change that, say ${flagsFor(units)}` : ''}.`;
  if (isOpen && settledAs) column.unit = settledAs;
  const doubt = doubtAt(rule.code, place, column.header, values.filter(isOdd).length, `${cause} ${advice}`);
  // Sheets of cells may share one of transmitters.
  if (
    !report.doubts.some(
      ({ code, sheet, column }) => code === doubt.code && sheet === doubt.sheet && column === doubt.column,
    )
  )
    report.doubts.push(doubt);
}

/** Runs before the rows are read, since a rule may settle a column's unit. Refuses what it cannot settle. */
export function settleColumns(reading: Reading): void {
  const before = reading.faults.count;
  for (const table of reading.tables) {
    for (const field of new Set(COLUMN_RULES.flatMap(({ fields }) => fields))) {
      for (const each of table.columnsOf(field)) {
        let [survey, { unit }] = [surveyOf(table, each), each.column];
        for (const rule of COLUMN_RULES.filter(({ fields }) => fields.includes(field))) {
          if (each.column.unit !== unit) [survey, unit] = [surveyOf(table, each), each.column.unit];
          applyRule(rule, survey, each, reading);
        }
      }
    }
  }
  if (reading.faults.count > before) reading.faults.refuseAny();
}

export function doubtStations({ report, unread, tables }: Reading, stations: readonly FileStation[]): void {
  for (const rule of STATION_RULES) {
    const { places = [], message = '' } = rule.examine(stations) ?? {};
    if (places.length > 0) report.doubts.push(doubtAt(rule.code, places[0], null, places.length, message));
  }
  report.doubts.push(...unreadColumnDoubts(unread, tables));
}
