import { TIME_ZONE } from '../engine/days';
import { rangeFaults, type Range } from '../engine/faults';
import type { Location } from '../engine/types';
import { crsOption, POSITION_FIELDS, positionLacks, readPosition } from './fields/position';
import { HEIGHT_UNITS } from './fields/units';
import { lacking, list, type Field, type TableKind } from './table/field';
import { asNumber, keyword } from './table/parsers';
import type { FileReport } from './file-report';
import { readTable, type TableOptions } from './table/read-table';
import type { Parser, Row } from './table/table';
import { dateOrderOf, parseInstant, type Instant } from './values/dates';
import { Unreadable } from './values/value';

export interface FileMeasurement {
  /** ISO 8601, in UTC. */
  measuredAt: string;
  location: Location;
  receiverHeightM: number;
  fieldStrengthDbuVm: number;
  row: number;
}

export interface MeasurementFile {
  measurements: FileMeasurement[];
  report: FileReport;
}

const TIME: Field = {
  name: 'measured_at',
  aliases: list(
    'time, timestamp, date time, date and time, tid, tidspunkt, måletid, klokkeslett, tidpunkt, mättid, klockslag',
  ),
  units: [
    { id: '', spellings: ['local', 'localtime', 'lokal', 'lokaltid'] },
    { id: 'utc', spellings: ['utc', 'gmt'] },
  ],
  bare: 'first-unit',
};
const DATE: Field = { name: 'date', aliases: list('dato, datum, måledato, mätdatum') };
const HEIGHT: Field & { plausible: Range } = {
  name: 'receiver_height',
  aliases:
    list(`height, rx height, antenna height, mottakerhøyde, målehøyde, antennehøyde, høyde, mottagarhöjd, mäthöjd,
    antennhöjd, höjd`),
  units: HEIGHT_UNITS,
  bare: 'first-unit-noted',
  plausible: { min: 0, max: 1000, unit: 'm' },
};
const FIELD_STRENGTH: Field & { plausible: Range } = {
  name: 'field_strength',
  aliases: list('field, level, feltstyrke, fältstyrka'),
  units: [{ id: 'dbuv_m', spellings: ['dbuvm'] }],
  plausible: { min: -50, max: 200, unit: 'dB(µV/m)' },
};
const MEASUREMENTS: TableKind = {
  noun: 'measurements',
  fields: [TIME, DATE, ...POSITION_FIELDS, HEIGHT, FIELD_STRENGTH],
  lacks: (has) => [
    ...(has(DATE) ? [] : lacking(has, TIME)),
    ...positionLacks(has),
    ...lacking(has, HEIGHT, FIELD_STRENGTH),
  ],
};

const TIME_ALONE = /^\d\d?[:.]\d\d(?![.]\d{4})/;

function readInRange(row: Row, field: Field & { plausible: Range }): number | null {
  const value = row.required(field, asNumber);
  row.adopt(rangeFaults([], value, field.plausible), () => field);
  return value;
}

/** From one column, or from a date and a time of day side by side. */
function readTime(row: Row): string | null {
  const [dates] = row.table.columnsOf(DATE);
  const date = row.optional(DATE, keyword(String));
  const asInstant: Parser<string> = keyword((text, column) => {
    const inUtc = column.column.unit?.id === 'utc';
    const joined = date !== null && TIME_ALONE.test(text) && column !== dates;
    const order = (): ReturnType<typeof dateOrderOf> => (joined ? dates : column).habit(dateOrderOf);
    const read: Instant | Unreadable = parseInstant(
      joined ? `${date} ${text}` : text,
      inUtc ? 'utc' : TIME_ZONE,
      order,
    );
    if (read instanceof Unreadable) return read;
    if (!read.zoned && !inUtc) row.table.note(`Times that name no zone were read as ${TIME_ZONE} time.`);
    return read.iso;
  });
  return row.required(row.table.columnsOf(TIME).length > 0 ? TIME : DATE, asInstant);
}

/** The measurements behind a complaint of interference. */
export async function readMeasurements(
  bytes: Buffer,
  options: TableOptions & { crs?: string | null } = {},
): Promise<MeasurementFile> {
  const crs = crsOption(options.crs);
  const { readRows, report } = await readTable(bytes, MEASUREMENTS, options);
  const measurements: FileMeasurement[] = [];
  readRows((row) => {
    const measuredAt = readTime(row);
    const location = readPosition(row, crs)?.location;
    const receiverHeightM = readInRange(row, HEIGHT);
    const fieldStrengthDbuVm = readInRange(row, FIELD_STRENGTH);
    if (measuredAt === null || !location || receiverHeightM === null || fieldStrengthDbuVm === null) return;
    measurements.push({ measuredAt, location, receiverHeightM, fieldStrengthDbuVm, row: row.row });
  });
  return { measurements, report };
}
