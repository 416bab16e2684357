// A holder's stored stations, as the engine plans them.
import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import { standingOf, type CoveredCell } from '../../engine/agreement/judge';
import type { Situation } from '../../engine/agreement/limits';
import type { Day } from '../../engine/days';
import { changedCell, type SettingChange } from '../../engine/remedies/changes';
import { Station, type StoredCell } from '../../entities/station';
import { engineCell, shapeOf } from '../cells/cells';
import { cutsOfCells, readCellsOf } from '../cells/find';
import { digestOf } from '../digest';
import type { Hub } from '../hub';
import { coversOfCells } from '../verdicts/covers';
import { settingKeyOf } from '../verdicts/exposures';

/** Few enough that other requests hardly wait while they are gone through. */
export const STATIONS_PER_READ = 200;

export interface HeldCell extends Required<CoveredCell> {
  stored: StoredCell;
}

export interface HeldStation {
  station: Station;
  cells: HeldCell[];
}

/** One that has been deleted is left out. */
export async function readStations(reader: Reader, stationIds: readonly string[]): Promise<HeldStation[]> {
  const stations = await reader.rowsIn(Station, stationIds, (some) => sql`t.id IN ${some} ORDER BY t.id`);
  const cells = await readCellsOf(
    reader,
    stations.map(({ id }) => id),
  );
  const ids = cells.flat().map(({ id }) => id);
  const cuts = await cutsOfCells(reader, cells.flat());
  const covers = new Map((await coversOfCells(reader, ids)).map((ofCell, at) => [ids[at], ofCell]));
  return stations.map((station, at) => ({
    station,
    cells: cells[at].map((stored) => ({
      stored,
      cell: engineCell(stored, cuts.get(stored.patternId)),
      shape: stored.shape,
      covers: covers.get(stored.id) ?? [],
    })),
  }));
}

/** What the cell is held against, with each later day on which that changes. */
function termsOver(hub: Hub, covered: CoveredCell, situations: readonly Situation[]): [Day | null, string][] {
  const terms = situations.map((situation) => {
    const { limits, holding } = standingOf(covered, situation);
    const { kind, setting } = limits.jurisdiction;
    return JSON.stringify([kind, settingKeyOf(hub, setting), limits.applied, holding.map(({ sourceId }) => sourceId)]);
  });
  return terms.flatMap((each, day) => (each === terms[day - 1] ? [] : [[day === 0 ? null : situations[day].on, each]]));
}

/** It stays the same for as long as the station does, and the cell's verdicts with and without the changes. */
export function basisOf(
  hub: Hub,
  { station, held, changes }: { station: Station; held: HeldCell; changes: readonly SettingChange[] },
  situations: readonly Situation[],
): string {
  const { cell, shape, covers } = held;
  const changed = changedCell(cell, ...changes);
  return digestOf([
    [station.version, shape, cell.erpDbw],
    termsOver(hub, held, situations),
    // A change can cost the cell a cover that has yet to begin.
    changes.length > 0 && [
      covers,
      termsOver(hub, { cell: changed, shape: shapeOf(station, changed), covers }, situations),
    ],
  ]);
}
