import type { Agreement } from '../engine/agreement/agreement';
import { requireInForce, shippedVersion, withShipped } from '../engine/agreement/jurisdiction';
import { jurisdictionIn, type Situation } from '../engine/agreement/limits';
import { bandHolding, knownBands } from '../engine/bands';
import { dayAt, dayFaults, isValidOn, type Day } from '../engine/days';
import { refuse, refuseAny } from '../engine/faults';
import { checkedSpan, contains, spanOf } from '../engine/spectrum';
import { COUNTRIES, COUNTRY_NAMES, neighbourOf, type Carrier, type Country } from '../engine/types';
import { quote } from '../files/file-error';
import { MAX_FILE_BYTES } from '../files/limits';
import { fitPattern, patternDoubts, type KnownPattern } from '../files/patterns/fit';
import { readCells, type CellFile, type FileCell, type FileReport, type FileStation } from '../files/read-cells';
import { readUses, type FileUse } from '../files/read-uses';
import { RowFaults } from '../files/row-faults';
import { counted } from '../services/words';
import { readAgreementFile } from './agreement-file';
import type { CheckFlags } from './check-flags';
import { readInput } from './io';
import { about, doubtLines, mappingOf, patternsOf, readFiles, readingLines, saveMapping } from './reading';

export interface CheckInputs {
  /** Every version of every agreement, the shipped one included. */
  agreements: Agreement[];
  on: Day;
  /** With `--band`, only their cells in that band. Each cell has its pattern. */
  stations: FileStation[];
  /** Of each country's cells. */
  situations: Record<Country, Situation>;
  /** How the file of cells was read. Its doubts belong next to any summary. */
  report: FileReport;
  /** What the terrain's licence asks an export to show. */
  terrainCredits?: readonly string[];
}

export function bandNameOf(carrier: Carrier, agreements: readonly Agreement[]): string {
  return bandHolding(spanOf(carrier), agreements)?.name ?? '';
}

/** A band's name, as in `800` or `2600 TDD`, or a range such as `1805-1880`. */
export function bandFilter(text: string, agreements: readonly Agreement[]): (carrier: Carrier) => boolean {
  const [, low, high] = /^(\d+(?:\.\d+)?) ?[-–] ?(\d+(?:\.\d+)?)(?: ?MHz)?$/i.exec(text) ?? [];
  if (low) {
    const span = checkedSpan('--band', { lowMHz: Number(low), highMHz: Number(high) });
    return (carrier) => contains(span, spanOf(carrier));
  }
  const plain = (name: string): string => name.toUpperCase().replace(/MHZ|[ _-]/g, '');
  const names = knownBands(agreements).map(({ name }) => name);
  const name =
    names.find((each) => plain(each) === plain(text)) ??
    names.find((each) => each.split(' ')[0] === plain(text)) ??
    refuse('--band', `Must be one of ${names.join(', ')}, or a range in MHz such as 1805-1880.`);
  return (carrier) => bandNameOf(carrier, agreements) === name;
}

function tell(path: string, what: string, report: FileReport): void {
  console.error([`Read ${what} from ${path} (${report.format}).`, ...readingLines(report)].join('\n  '));
  for (const line of doubtLines(report)) console.error(line);
}

function attachPatterns(
  { stations, report }: CellFile,
  patterns: Map<string, KnownPattern> | undefined,
  directory?: string,
): void {
  const faults = new RowFaults(report);
  const missing = new Set<string>();
  const fitted: [FileCell, KnownPattern][] = [];
  for (const cell of stations.flatMap(({ cells }) => cells)) {
    const { patternName: name } = cell;
    if (name === null || missing.has(name)) continue;
    const pattern = patterns?.get(name);
    if (!pattern) {
      missing.add(name);
      const advice = patterns ? `is not in ${directory}` : 'needs --patterns, with the folder that holds it';
      faults.add(cell, 'patternName', `The pattern ${quote(name)} ${advice}.`, 'NOT_FOUND');
      continue;
    }
    const fit = fitPattern(cell, pattern);
    faults.adopt(cell, fit.faults);
    [cell.erpDbw, cell.antenna.pattern] = [fit.erpDbw, pattern.cuts];
    fitted.push([cell, pattern]);
  }
  faults.refuseAny();
  report.doubts.push(...patternDoubts(fitted));
}

async function cellsIn(
  paths: readonly string[],
  flags: CheckFlags,
  agreements: Agreement[],
  on: Day,
): Promise<CellFile> {
  const isInBand = flags.band === undefined ? null : bandFilter(flags.band, agreements);
  const [mapping, patterns, bytes] = [await mappingOf(flags), patternsOf(flags), await readFiles(paths)];
  const agreement = shippedVersion(agreements, on);
  const name = paths.join(', ');
  const whole = await about(name, () => readCells(bytes, { ...mapping, agreement, agreements, severalHolders: true }));
  const narrowed = (station: FileStation): FileStation => ({
    ...station,
    cells: station.cells.filter(isInBand ?? Boolean),
  });
  const file = isInBand
    ? { ...whole, stations: whole.stations.map(narrowed).filter(({ cells }) => cells.length > 0) }
    : whole;
  if (file.stations.length === 0 && isInBand) {
    const bands = new Set(whole.stations.flatMap(({ cells }) => cells.map((cell) => bandNameOf(cell, agreements))));
    refuse('--band', `The file has no cells in that band, only in ${[...bands].join(', ')}.`);
  }
  await about(name, () => attachPatterns(file, patterns, flags.patterns));
  const cellCount = whole.stations.reduce((sum, { cells }) => sum + cells.length, 0);
  tell(name, `${counted(cellCount, 'cell')} at ${counted(whole.stations.length, 'station')}`, file.report);
  saveMapping(flags, mapping, inputPathsOf(paths, flags));
  return file;
}

async function usesOn(on: Day, path: string | undefined, agreements: readonly Agreement[]): Promise<FileUse[]> {
  if (path === undefined) return [];
  const bytes = readInput(path, MAX_FILE_BYTES);
  const { uses, report } = await about(path, () =>
    readUses(bytes, { agreement: shippedVersion(agreements, on), agreements }),
  );
  const valid = uses.filter(({ validFrom, validTo }) => isValidOn({ validFrom: validFrom ?? on, validTo }, on));
  tell(path, `${counted(uses.length, 'use')}, ${valid.length} valid on ${on},`, report);
  return valid;
}

/** The files that no output may overwrite. */
export function inputPathsOf(paths: readonly string[], { neighbourUses, agreement = [] }: CheckFlags): string[] {
  return [...paths, ...agreement, ...(neighbourUses === undefined ? [] : [neighbourUses])];
}

/** Reads and checks all that the command was given, and reports on stderr how each file was read. */
export async function readCheckInputs(paths: readonly string[], flags: CheckFlags): Promise<CheckInputs> {
  refuseAny(dayFaults('--on', flags.on));
  const on = flags.on ?? dayAt(Date.now());
  const agreements = withShipped((flags.agreement ?? []).flatMap(readAgreementFile));
  const { stations, report } = await cellsIn(paths, flags, agreements, on);
  const uses = await usesOn(on, flags.neighbourUses, agreements);
  const situationOf = (country: Country): Situation => ({
    on,
    agreements,
    country,
    neighbourUses: uses.filter((use) => use.country === neighbourOf(country)),
  });
  const situations = { NO: situationOf('NO'), SE: situationOf('SE') };
  for (const { country, cells } of stations)
    for (const cell of cells) requireInForce(jurisdictionIn(situations[country], cell), on, []);
  for (const country of COUNTRIES) {
    if (situations[country].neighbourUses.length > 0 || !stations.some((station) => station.country === country))
      continue;
    console.error(
      `No uses are known in ${COUNTRY_NAMES[neighbourOf(country)]}, so the general limits apply. Give them with --neighbour-uses.`,
    );
  }
  return { agreements, on, stations, situations, report };
}
