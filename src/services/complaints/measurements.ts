import type { Measurement } from '../../engine/agreement/measurements';
import { dayAt } from '../../engine/days';
import { fault, InputError, rangeFaults, refuse, refuseAny, under, type Fault } from '../../engine/faults';
import type { Location } from '../../engine/types';
import { locationFaults, textFaults } from '../../engine/validate';
import { MAX_FAULTS } from '../../files/limits';
import { decodeBase64 } from '../base64';
import type { Context } from '../context';
import type { Register } from '../register/register';

export const MAX_MEASUREMENTS = 2000;
export const MAX_FILE_MIB = 2;
const MAX_MAPPED_COLUMNS = 50;
/** An instrument's clock may run a little ahead. */
const CLOCK_SLACK_MS = 5 * 60_000;

export interface MeasurementsInput {
  measurements?:
    readonly { measuredAt: Date; location: Location; receiverHeightM: number; fieldStrengthDbuVm: number }[] | null;
  measurementFile?: {
    contentBase64: string;
    crs?: string | null;
    sheet?: string | null;
    columns?: readonly { header: string; field: string }[] | null;
  } | null;
}

export interface Gathered {
  measurements: Measurement[];
  /** What was assumed or passed over. */
  notes: string[];
}

export function refuseTooMany(field: string | string[], count: number): void {
  if (count > MAX_MEASUREMENTS)
    refuse(field, `A complaint holds at most ${MAX_MEASUREMENTS} measurements, not ${count}.`);
}

function timeFaults({ measuredAt }: Measurement, register: Register, nowMs: number): Fault[] {
  const atMs = Date.parse(measuredAt);
  if (atMs > nowMs + CLOCK_SLACK_MS) return [fault('measuredAt', `${measuredAt} is in the future.`)];
  return register.agreementsInForce(dayAt(atMs)).length > 0
    ? []
    : [fault('measuredAt', `No agreement was in force at ${measuredAt}.`)];
}

function decode(contentBase64: string): Buffer {
  const field = ['measurementFile', 'contentBase64'];
  const bytes = decodeBase64(field, contentBase64);
  return bytes.length <= MAX_FILE_MIB << 20 ? bytes : refuse(field, `The file must be at most ${MAX_FILE_MIB} MiB.`);
}

async function readFile(context: Context, file: NonNullable<MeasurementsInput['measurementFile']>): Promise<Gathered> {
  const { crs, sheet } = file;
  const pairs = file.columns ?? [];
  if (pairs.length > MAX_MAPPED_COLUMNS)
    refuse(['measurementFile', 'columns'], `Must hold at most ${MAX_MAPPED_COLUMNS} columns.`);
  refuseAny(under(['measurementFile'], [...textFaults('crs', crs, 'name'), ...textFaults('sheet', sheet, 'name')]));
  const columns = Object.fromEntries(pairs.map(({ header, field }) => [header, field]));
  const { measurements, report } = await context.hub.pool
    .readFile('measurements', decode(file.contentBase64), { crs, sheet, columns })
    .catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(under(['measurementFile'], error.faults)) : error;
    });
  refuseTooMany('measurementFile', measurements.length);
  const register = await context.register();
  const faults = measurements.flatMap((each) =>
    timeFaults(each, register, context.hub.store.clock()).map(({ message }) =>
      fault('measurementFile', `Row ${each.row}: ${message}`),
    ),
  );
  refuseAny(faults.slice(0, MAX_FAULTS));
  const ignored = report.ignored.length > 0 ? [`These columns were not read: ${report.ignored.join(', ')}.`] : [];
  return { measurements, notes: [...report.notes, ...ignored] };
}

/** The measurements of an input, checked. A file is read on a worker thread, so call it before the write. */
export async function gatherMeasurements(context: Context, input: MeasurementsInput): Promise<Gathered> {
  refuseTooMany('measurements', input.measurements?.length ?? 0);
  const register = await context.register();
  const listed = (input.measurements ?? []).map((each) => ({ ...each, measuredAt: each.measuredAt.toISOString() }));
  const faults = listed.flatMap((each, at) =>
    under(
      ['measurements', at],
      [
        ...timeFaults(each, register, context.hub.store.clock()),
        ...under(['location'], locationFaults(each.location)),
        ...rangeFaults('receiverHeightM', each.receiverHeightM, { min: 0, max: 1000, unit: 'm' }),
        ...rangeFaults('fieldStrengthDbuVm', each.fieldStrengthDbuVm, { min: -50, max: 200, unit: 'dB(µV/m)' }),
      ],
    ),
  );
  refuseAny(faults.slice(0, MAX_FAULTS));
  const read = input.measurementFile ? await readFile(context, input.measurementFile) : { measurements: [], notes: [] };
  refuseTooMany('measurements', listed.length + read.measurements.length);
  return { measurements: [...listed, ...read.measurements], notes: read.notes };
}

/** A file that is sent twice must not weigh twice in the median. */
export function withoutKnown(added: readonly Measurement[], known: readonly Measurement[]): Measurement[] {
  const keyOf = ({ measuredAt, location, receiverHeightM, fieldStrengthDbuVm }: Measurement): string =>
    [Date.parse(measuredAt), location.latitude, location.longitude, receiverHeightM, fieldStrengthDbuVm].join();
  const keys = new Set(known.map(keyOf));
  return added.filter((each) => !keys.has(keyOf(each)));
}
