import type { Reader } from '../../db/reader';
import { newId } from '../../entities/ids';
import type { CellAsRead, Doubt, ImportOutcome, ImportReport } from '../../entities/import';
import type { LicenceHolder } from '../../entities/licences';
import type { StoredPattern } from '../../entities/station';
import { quote, refuseFile, type Place } from '../../files/file-error';
import { fitPattern, patternDoubts, type KnownPattern } from '../../files/patterns/fit';
import type { CellFile, FileCell, FileStation } from '../../files/read-cells';
import { RowFaults } from '../../files/row-faults';
import { patternDigestOf, type NamedCell, type Patterns } from '../cells/cells';
import { patternsNamedBy } from '../cells/find';
import { planStation, stationFaults, type StationPlan } from '../stations/plan';
import { namedHolder } from './reach';
import { withStoredNames } from './stored-names';
import { inBatches, reportOf, type ImportTask, type RegisterToday } from './task';

export const FIRST_CELLS = 5;

export interface ImportedStation extends StationPlan {
  /** Where each cell stands in the file. */
  places: Place[];
}

/** One holder's part of a file. */
export interface HolderCells {
  holder: LicenceHolder;
  /** Each stored pattern that the cells name. */
  storedPatterns: Patterns;
  newPatterns: StoredPattern[];
  stations: ImportedStation[];
  /** Those that only the hub's own records raise. */
  doubts: Doubt[];
}

function namedCell({ row, sheet, sector, besidePattern, patternName, antenna, ...cell }: FileCell): NamedCell {
  return { antenna: { patternName, ...antenna }, ...cell };
}

function byHolder(
  task: ImportTask,
  file: CellFile,
  { register }: RegisterToday,
  faults: RowFaults,
): Map<LicenceHolder, FileStation[]> {
  if (!task.holder && file.stations.length > 0 && file.stations.every(({ holderCode }) => holderCode === null))
    refuseFile('The file names no holder, so say whose cells these are.');
  const sets = new Map<LicenceHolder, FileStation[]>();
  const holders = new Map<string, LicenceHolder | null>();
  const names = new Set<string>();
  for (const station of file.stations) {
    const { name } = station;
    const code = station.holderCode ?? task.holder?.code ?? faults.add(station, 'holder', 'Must name the holder.');
    if (code === null) continue;
    if (!holders.has(code)) holders.set(code, namedHolder(faults, { row: station, code }, task, register));
    const holder = holders.get(code);
    if (!holder) continue;
    // The reader tells holders apart by their spelling, and the hub does not.
    if (names.has(holder.id + name))
      faults.add(station, 'holder', `Station ${quote(name)} has its holder spelt in two ways.`, 'DUPLICATE');
    names.add(holder.id + name);
    if (!sets.get(holder)?.push(station)) sets.set(holder, [station]);
  }
  return sets;
}

/** A stored pattern is never replaced, since that would change stations that are not in the file. */
async function patternsOf(
  task: ImportTask,
  reader: Reader,
  { holder, stations }: { holder: LicenceHolder; stations: readonly FileStation[] },
  faults: RowFaults,
): Promise<Pick<HolderCells, 'storedPatterns' | 'newPatterns'>> {
  const firstToName = new Map<string, FileCell>();
  for (const { cells } of stations) {
    for (const cell of cells)
      if (cell.patternName !== null && !firstToName.has(cell.patternName)) firstToName.set(cell.patternName, cell);
  }
  const storedPatterns = await patternsNamedBy(reader, holder.id, [...firstToName.values()].map(namedCell));
  const newPatterns: StoredPattern[] = [];
  for (const [name, cell] of firstToName) {
    const [given, stored] = [task.patterns?.get(name), storedPatterns.get(name)];
    if (given && !stored) {
      const { gainDbi, cuts } = given;
      newPatterns.push({
        id: newId('AntennaPattern'),
        holderId: holder.id,
        country: holder.country,
        name,
        gainDbi,
        cuts,
      });
    } else if (given && stored && patternDigestOf(given.cuts) !== patternDigestOf(stored.cuts)) {
      const message = `${holder.name} has a pattern ${quote(name)} with other values. Replace it with saveAntennaPattern, or rename this one.`;
      faults.add(cell, 'patternName', message, 'DUPLICATE');
    }
  }
  return { storedPatterns, newPatterns };
}

async function checkHolderCells(
  task: ImportTask,
  reader: Reader,
  { holder, stations: inFile, now }: { holder: LicenceHolder; stations: readonly FileStation[]; now: RegisterToday },
  faults: RowFaults,
): Promise<HolderCells> {
  const { stations, doubts } = await withStoredNames(reader, holder.id, inFile);
  const { storedPatterns, newPatterns } = await patternsOf(task, reader, { holder, stations }, faults);
  const patterns = new Map([...storedPatterns, ...newPatterns.map((each) => [each.name, each] as const)]);
  const rules = { ...now, holder, patterns };
  const fitted: [FileCell, KnownPattern][] = [];
  const fit = (cell: FileCell): NamedCell => {
    // The folder's pattern has the stored one's losses, and may know its gain and frequency besides.
    const pattern =
      cell.patternName === null ? null : (task.patterns?.get(cell.patternName) ?? patterns.get(cell.patternName));
    if (!pattern) return namedCell(cell);
    const { erpDbw, faults: own } = fitPattern(cell, pattern);
    faults.adopt(cell, own);
    fitted.push([cell, pattern]);
    return namedCell({ ...cell, erpDbw });
  };
  const planned: ImportedStation[] = [];
  for await (const batch of inBatches(stations, ({ cells }) => cells.length, task.signal)) {
    for (const station of batch) {
      const { name, externalId, location } = station;
      const whole = station.cells.filter((cell) => faults.isWhole(cell));
      if (whole.length === 0) continue;
      const input = { name, externalId: externalId ?? undefined, location, cells: whole.map(fit) };
      const own = stationFaults(input, rules);
      for (const each of own) {
        const [part, at] = each.field;
        if (part === 'cells' && at !== undefined) faults.adopt(whole[Number(at)], [each]);
        else
          faults.add(station, part === 'location' || part === 'externalId' ? part : 'station', each.message, each.code);
      }
      if (own.length === 0) planned.push({ places: whole, ...planStation(input, rules) });
    }
  }
  return { holder, storedPatterns, newPatterns, stations: planned, doubts: [...doubts, ...patternDoubts(fitted)] };
}

/** Holds each station to the rules of `saveStation`, and refuses the file with all its faults. */
export async function checkCells(
  task: ImportTask,
  file: CellFile,
  reader: Reader,
  now: RegisterToday,
): Promise<HolderCells[]> {
  const faults = new RowFaults(file.report);
  const sets: HolderCells[] = [];
  for (const [holder, stations] of byHolder(task, file, now, faults))
    sets.push(await checkHolderCells(task, reader, { holder, stations, now }, faults));
  faults.refuseAny();
  return sets;
}

function cellsAsRead({ name: station, site, cells, places }: ImportedStation): CellAsRead[] {
  return site.cells.map(({ technology, centreMHz, bandwidthMHz, erpDbw, antenna }, at) => ({
    sheet: places[at].sheet,
    row: places[at].row,
    station,
    cell: cells[at].name,
    location: site.location,
    technology,
    centreMHz,
    bandwidthMHz,
    erpDbw,
    heightM: antenna.heightM,
    azimuthDeg: antenna.azimuthDeg ?? null,
    beamwidthDeg: antenna.beamwidthDeg ?? null,
    downtiltDeg: antenna.downtiltDeg ?? null,
    patternName: cells[at].antenna.patternName ?? null,
  }));
}

/** How the file was read and checked, with what came of it. */
export function cellReportOf({ report }: CellFile, sets: readonly HolderCells[], outcome: ImportOutcome): ImportReport {
  const doubts = [...report.doubts, ...sets.flatMap((set) => set.doubts)];
  const firstCells = (sets[0]?.stations ?? []).slice(0, FIRST_CELLS).flatMap(cellsAsRead).slice(0, FIRST_CELLS);
  return reportOf({ ...report, doubts }, { ...outcome, firstCells });
}
