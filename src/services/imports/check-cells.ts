import type { Reader } from '../../db/reader';
import { newId } from '../../entities/ids';
import type { LicenceHolder } from '../../entities/licences';
import type { StoredPattern } from '../../entities/station';
import { quote, refuseFile } from '../../files/file-error';
import type { CellFile, FileCell, FileStation } from '../../files/read-cells';
import type { NamedCell, Patterns } from '../cells/cells';
import { patternsNamedBy } from '../cells/find';
import { digestOf } from '../digest';
import { planStation, stationFaults, type StationPlan } from '../stations/plan';
import { namedHolder, RowFaults } from './row-faults';
import { inBatches, type ImportTask, type Moment } from './task';

export interface ImportedStation extends StationPlan {
  /** Where each cell stands in the file. */
  rows: number[];
}

/** One holder's part of a file. */
export interface Share {
  holder: LicenceHolder;
  /** Each stored pattern that the cells name. */
  storedPatterns: Patterns;
  newPatterns: StoredPattern[];
  stations: ImportedStation[];
}

function namedCell({ row, patternName, antenna, ...cell }: FileCell): NamedCell {
  return { antenna: { patternName, ...antenna }, ...cell };
}

function byHolder(
  task: ImportTask,
  file: CellFile,
  { register }: Moment,
  faults: RowFaults,
): Map<LicenceHolder, FileStation[]> {
  if (!task.holder && file.stations.length > 0 && file.stations.every(({ holderCode }) => holderCode === null))
    refuseFile('The file names no holder, so say whose cells these are.');
  const shares = new Map<LicenceHolder, FileStation[]>();
  const holders = new Map<string, LicenceHolder | null>();
  const names = new Set<string>();
  for (const station of file.stations) {
    const { row, name } = station;
    const code = station.holderCode ?? task.holder?.code ?? faults.add(row, 'holder', 'Must name the holder.');
    if (code === null) continue;
    if (!holders.has(code)) holders.set(code, namedHolder(faults, { row, code }, task, register));
    const holder = holders.get(code);
    if (!holder) continue;
    // The reader tells holders apart by their spelling, and the hub does not.
    if (names.has(holder.id + name))
      faults.add(row, 'holder', `Station ${quote(name)} has its holder spelt in two ways.`, 'DUPLICATE');
    names.add(holder.id + name);
    if (!shares.get(holder)?.push(station)) shares.set(holder, [station]);
  }
  return shares;
}

/** A stored pattern is never replaced, since that would change stations that are not in the file. */
async function patternsOf(
  task: ImportTask,
  reader: Reader,
  { holder, stations }: { holder: LicenceHolder; stations: readonly FileStation[] },
  faults: RowFaults,
): Promise<Pick<Share, 'storedPatterns' | 'newPatterns'>> {
  const firstToName = new Map<string, FileCell>();
  for (const { cells } of stations) {
    for (const cell of cells)
      if (cell.patternName !== null && !firstToName.has(cell.patternName)) firstToName.set(cell.patternName, cell);
  }
  const storedPatterns = await patternsNamedBy(reader, holder.id, [...firstToName.values()].map(namedCell));
  const newPatterns: StoredPattern[] = [];
  for (const [name, { row }] of firstToName) {
    const [cuts, stored] = [task.patterns?.get(name), storedPatterns.get(name)];
    if (cuts && !stored) {
      newPatterns.push({
        id: newId('AntennaPattern'),
        holderId: holder.id,
        country: holder.country,
        name,
        gainDbi: null,
        cuts,
      });
    } else if (cuts && digestOf(cuts) !== digestOf(stored?.cuts)) {
      const message = `${holder.name} has a pattern ${quote(name)} with other values. Replace it with saveAntennaPattern, or rename this one.`;
      faults.add(row, 'patternName', message, 'DUPLICATE');
    }
  }
  return { storedPatterns, newPatterns };
}

/** Holds each station to the rules of `saveStation`, and refuses the file with all its faults. */
export async function checkCells(task: ImportTask, file: CellFile, reader: Reader, moment: Moment): Promise<Share[]> {
  const faults = new RowFaults(file.report);
  const shares: Share[] = [];
  for (const [holder, stations] of byHolder(task, file, moment, faults)) {
    const share: Share = { holder, stations: [], ...(await patternsOf(task, reader, { holder, stations }, faults)) };
    const patterns = new Map([...share.storedPatterns, ...share.newPatterns.map((each) => [each.name, each] as const)]);
    const rules = { ...moment, holder, patterns };
    for await (const batch of inBatches(stations, ({ cells }) => cells.length, task.signal)) {
      for (const { name, location, row, cells } of batch) {
        const whole = cells.filter((cell) => faults.isWhole(cell));
        if (whole.length === 0) continue;
        const input = { name, location, cells: whole.map(namedCell) };
        const own = stationFaults(input, rules);
        for (const each of own) {
          const [part, at] = each.field;
          if (part === 'cells' && at !== undefined) faults.adopt(whole[Number(at)].row, [each]);
          else faults.add(row, part === 'location' ? part : 'station', each.message, each.code);
        }
        if (own.length === 0)
          share.stations.push({ rows: whole.map((cell) => cell.row), ...planStation(input, rules) });
      }
    }
    shares.push(share);
  }
  faults.refuseAny();
  return shares;
}
