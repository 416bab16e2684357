import { AGREEMENT_2016, notInForceMessage, type Agreement } from '../engine/agreement/agreement';
import { withShipped } from '../engine/agreement/jurisdiction';
import type { Situation } from '../engine/agreement/limits';
import { dayAt, dayFaults, isValidOn, type Day } from '../engine/days';
import { fault, InputError, refuse, refuseAny } from '../engine/faults';
import { COUNTRIES, COUNTRY_NAMES, neighbourOf, type Carrier, type Country, type Technology } from '../engine/types';
import type { ExportFormat } from '../files/export/formats';
import { FaultList, quote } from '../files/file-error';
import { decodeText } from '../files/formats/decode';
import { MAX_FILE_BYTES, MEBIBYTE } from '../files/limits';
import { readCells, type FileReport, type FileStation } from '../files/read-cells';
import { readUses } from '../files/read-uses';
import { ROW_NOUNS } from '../files/table/source';
import { counted } from './check-output';
import { parseColumnMap, readInput } from './io';

export interface CheckOptions {
  neighbourUses?: string;
  terrain?: string;
  patterns?: string;
  on?: string;
  agreement?: string;
  crs?: string;
  column?: string[];
  sheet?: string;
  technology?: Technology;
  remedies?: boolean;
  json?: boolean;
  output?: string;
  format?: ExportFormat;
  threads?: number;
}

export interface CheckInputs {
  agreement: Agreement;
  on: Day;
  stations: FileStation[];
  /** Of each country's cells. */
  situations: Record<Country, Situation>;
}

/** Room for a border line of its own. */
const MAX_AGREEMENT_BYTES = 16 * MEBIBYTE;

/** Several files go in, so a refusal says which one it is about. */
async function fromFile<T>(path: string, maxBytes: number, read: (bytes: Buffer) => T | Promise<T>): Promise<T> {
  const bytes = readInput(path, maxBytes);
  try {
    return await read(bytes);
  } catch (error) {
    throw error instanceof InputError ? new InputError([fault([], `${path} is refused.`), ...error.faults]) : error;
  }
}

function agreementIn(bytes: Buffer): Agreement {
  const { parseAgreement } = require('../engine/agreement/parse') as typeof import('../engine/agreement/parse');
  try {
    return parseAgreement(JSON.parse(decodeText(bytes).text));
  } catch (error) {
    if (error instanceof SyntaxError) refuse([], `It is not valid JSON: ${error.message}`);
    throw error;
  }
}

function tell(path: string, what: string, { format, columns, ignored, notes }: FileReport): void {
  const read = columns.map(({ header, field }) => (header === field ? field : `${quote(header)} as ${field}`));
  const lines = [
    // HCM's columns are fixed.
    ...(format === 'hcm' ? [] : [`Columns read: ${read.join(', ')}.`]),
    ...(ignored.length > 0 ? [`Columns ignored: ${ignored.map(quote).join(', ')}.`] : []),
    ...notes,
  ];
  console.error([`Read ${what} from ${path} (${format}).`, ...lines].join('\n  '));
}

function attachPatterns(stations: readonly FileStation[], report: FileReport, directory: string | undefined): void {
  const cells = stations.flatMap((station) => station.cells).filter(({ patternName }) => patternName !== null);
  if (cells.length === 0 && directory === undefined) return;
  const { readPatternFolder } = require('../files/msi') as typeof import('../files/msi');
  const patterns = directory === undefined ? null : readPatternFolder(directory);
  const faults = new FaultList(ROW_NOUNS[report.format]);
  const column = report.columns.find(({ field }) => field === 'antenna_pattern')?.header ?? null;
  const missing = new Set<string>();
  for (const { antenna, patternName, row } of cells) {
    const name = patternName as string;
    antenna.pattern = patterns?.get(name);
    if (antenna.pattern || missing.has(name)) continue;
    missing.add(name);
    const advice = patterns ? `is not in ${directory}` : 'needs --patterns, with the folder that holds it';
    faults.add(row, column, `The pattern ${quote(name)} ${advice}.`, 'NOT_FOUND');
  }
  faults.refuseAny();
}

async function usesOn(on: Day, path: string | undefined, agreement: Agreement): Promise<Record<Country, Carrier[]>> {
  if (path === undefined) return { NO: [], SE: [] };
  const { uses, report } = await fromFile(path, MAX_FILE_BYTES, (bytes) => readUses(bytes, { agreement }));
  const valid = uses.filter(({ validFrom, validTo }) => isValidOn({ validFrom: validFrom ?? on, validTo }, on));
  tell(path, `${counted(uses.length, 'use')}, ${valid.length} valid on ${on},`, report);
  const facing = (country: Country): Carrier[] => valid.filter((use) => use.country === neighbourOf(country));
  return { NO: facing('NO'), SE: facing('SE') };
}

/** Reads and checks all that the command was given, and reports on stderr how each file was read. */
export async function readCheckInputs(path: string, options: CheckOptions): Promise<CheckInputs> {
  refuseAny(dayFaults('--on', options.on));
  const on = options.on ?? dayAt(Date.now());
  const agreement =
    options.agreement === undefined
      ? AGREEMENT_2016
      : await fromFile(options.agreement, MAX_AGREEMENT_BYTES, agreementIn);
  if (!isValidOn(agreement, on)) {
    const end = agreement.validTo === null ? '' : ` to ${agreement.validTo}`;
    refuse([], `${notInForceMessage(on)} This one applies from ${agreement.validFrom}${end}.`);
  }

  const { crs, sheet, technology } = options;
  const columns = parseColumnMap(options.column);
  const { stations, report } = await fromFile(path, MAX_FILE_BYTES, (bytes) =>
    readCells(bytes, { agreement, crs, sheet, technology, columns, severalHolders: true }),
  );
  const cellCount = stations.reduce((sum, { cells }) => sum + cells.length, 0);
  tell(path, `${counted(cellCount, 'cell')} at ${counted(stations.length, 'station')}`, report);
  attachPatterns(stations, report, options.patterns);

  const neighbourUses = await usesOn(on, options.neighbourUses, agreement);
  for (const country of COUNTRIES) {
    if (neighbourUses[country].length > 0 || !stations.some((station) => station.country === country)) continue;
    console.error(
      `No uses are known in ${COUNTRY_NAMES[neighbourOf(country)]}, so the general limits apply. Give them with --neighbour-uses.`,
    );
  }
  const agreements = withShipped([agreement]);
  const situationOf = (country: Country): Situation => ({
    on,
    agreements,
    country,
    neighbourUses: neighbourUses[country],
  });
  return { agreement, on, stations, situations: { NO: situationOf('NO'), SE: situationOf('SE') } };
}
