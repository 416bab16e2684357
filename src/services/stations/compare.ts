// Holds plans against the stored stations, and works out each station's next version.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { readAhead } from '../../db/read-ahead';
import type { Reader } from '../../db/reader';
import { batchesOf } from '../../db/sql';
import { refuse } from '../../engine/faults';
import { MAX_CELLS_PER_STATION } from '../../engine/validate';
import type { LicenceHolder } from '../../entities/licences';
import type { Station, StoredCell } from '../../entities/station';
import { quote } from '../../files/file-error';
import { cutsOfCells, readCellsOf, type CutsById } from '../cells/find';
import type { Register } from '../register/register';
import type { KeyedExposure } from '../verdicts/exposures';
import { candidatesFor, matchCells, matchStations, refuseClashes } from './match';
import { mirroredCells, refuseManyRemovals, type Mirror } from './mirror';
import { steady, steadyLocation } from './noise';
import { planCells, type CellSource, type PlannedCell, type StationPlan } from './plan';

export const STATIONS_PER_BATCH = 300;

/** One holder's checked stations. */
export interface StationSet<Plan extends StationPlan = StationPlan> {
  holder: LicenceHolder;
  stations: readonly Plan[];
}

/** What becomes of one station. */
export interface Revision<Plan extends StationPlan = StationPlan> {
  holder: LicenceHolder;
  /** Null for a station that a mirror takes cells from, or removes, because the file lacks it. */
  given: Plan | null;
  /** Null for a new station. */
  before: { station: Station; cells: StoredCell[] } | null;
  /** Null for a removal. The given cells come first, in their order. */
  after: StationPlan | null;
  /** For each cell of `after`, the stored one whose id it keeps. */
  twins: (StoredCell | null)[];
  /** For each cell of `after`. Where they are absent, they are computed in the background. */
  exposures?: KeyedExposure[];
}

export type Outcome = 'created' | 'changed' | 'unchanged' | 'removed';

/** The shape holds all else that a user states. */
export function cellOutcome(cell: PlannedCell, old: StoredCell | null): Exclude<Outcome, 'removed'> {
  if (!old) return 'created';
  const isSame = cell.shape === old.shape && cell.erpDbw === old.erpDbw && cell.patternId === old.patternId;
  return isSame && cell.name === old.name ? 'unchanged' : 'changed';
}

/** The order of the cells does not count, so that a sorted sheet changes nothing. */
export function outcomeOf({ before, after, twins }: Revision): Outcome {
  if (!before || !after) return before ? 'removed' : 'created';
  const isSame =
    after.name === before.station.name &&
    after.externalId === before.station.externalId &&
    after.cells.length === before.cells.length &&
    after.cells.every((cell, at) => cellOutcome(cell, twins[at]) === 'unchanged');
  return isSame ? 'unchanged' : 'changed';
}

/** A stored station as a plan, with some of its cells. */
export function planOfStored(
  holder: LicenceHolder,
  station: Station,
  cells: readonly StoredCell[],
  cuts: CutsById,
): StationPlan {
  const sources = cells.map((cell) => ({ cell, cuts: cuts.get(cell.patternId) }));
  return {
    stationId: station.id,
    externalId: station.externalId,
    name: station.name,
    ...planCells(holder, station, sources),
  };
}

function refuseMerge({ name, cells }: StationPlan, kept: readonly StoredCell[]): void {
  const clash = kept.find((old) => cells.some((cell) => cell.name === old.name));
  if (clash) {
    const message = `Station ${quote(name)} has a cell ${quote(clash.name)} in a band that the file lacks. Name the file's cell otherwise, or mirror all bands.`;
    refuse('cells', message, 'DUPLICATE');
  }
  if (cells.length + kept.length > MAX_CELLS_PER_STATION)
    refuse('cells', `With its other bands, station ${quote(name)} would have over ${MAX_CELLS_PER_STATION} cells.`);
}

/** The plan as it will be stored: without its noise, and with the stored cells that are `kept` beside its own. */
function replacing(
  holder: LicenceHolder,
  plan: StationPlan,
  { station, cells }: NonNullable<Revision['before']>,
  { kept, cuts, isMirror }: { kept: readonly StoredCell[]; cuts: CutsById; isMirror: boolean },
): Pick<Revision, 'after' | 'twins'> {
  refuseMerge(plan, kept);
  const location = steadyLocation(plan.site.location, station);
  const sourceOf = (cell: PlannedCell, old: StoredCell | null): CellSource => ({
    cell: steady(cell, old),
    cuts: plan.site.cells[cell.position].antenna.pattern,
  });
  const twins = matchCells(
    plan.cells,
    cells.filter((cell) => !kept.includes(cell)),
    (cell, old) => {
      // To a program that knows only names, a new name has always meant a new cell.
      if (!isMirror && plan.stationId === null && plan.externalId === null) return false;
      const [{ shape, erpDbw }] = planCells(holder, location, [sourceOf(cell, old)]).cells;
      return shape === old.shape && erpDbw === old.erpDbw;
    },
  );
  const named = { ...plan, externalId: plan.externalId ?? station.externalId };
  // Nearly every station of a nightly file is just as it is stored.
  if (kept.length === 0 && plan.cells.every((cell, at) => cellOutcome(cell, twins[at]) === 'unchanged'))
    return { after: named, twins };
  const sources = [
    ...plan.cells.map((cell, at) => sourceOf(cell, twins[at])),
    ...kept.map((cell) => ({ cell, cuts: cuts.get(cell.patternId) })),
  ];
  return { after: { ...named, ...planCells(holder, location, sources) }, twins: [...twins, ...kept] };
}

/** A revision for each plan, in their order, and then for each station that a mirror takes cells from. */
export async function compareStations<Plan extends StationPlan>(
  reader: Reader,
  register: Register,
  { holder, stations: plans }: StationSet<Plan>,
  { mirror, signal }: { mirror?: Mirror | null; signal?: AbortSignal },
): Promise<Revision<Plan>[]> {
  const stored = await candidatesFor(reader, holder, plans, Boolean(mirror));
  const matched = matchStations(plans, stored);
  const replaced = new Set(matched);
  const others = stored.filter((station) => !replaced.has(station));
  const pairs = [
    ...plans.map((given, at) => ({ given, station: matched[at] })),
    ...(mirror ? others.map((station) => ({ given: null, station })) : []),
  ];
  const isReplaced = mirror ? mirroredCells(mirror, plans, register) : () => true;
  const revisions: Revision<Plan>[] = [];
  let mirroredCount = 0;
  const idsOf = (batch: typeof pairs): string[] => batch.flatMap(({ station }) => station?.id ?? []);
  const batches = readAhead(batchesOf(pairs, STATIONS_PER_BATCH), (batch) => readCellsOf(reader, idsOf(batch)));
  for await (const [batch, cellsOfStations] of batches) {
    await nextTurn();
    signal?.throwIfAborted();
    const cuts = await cutsOfCells(
      reader,
      cellsOfStations.flat().filter((cell) => !isReplaced(cell)),
    );
    const cellsById = new Map(idsOf(batch).map((id, at) => [id, cellsOfStations[at]]));
    for (const { given, station } of batch) {
      if (!station) {
        revisions.push({ holder, given, before: null, after: given, twins: given?.cells.map(() => null) ?? [] });
        continue;
      }
      const before = { station, cells: cellsById.get(station.id) as StoredCell[] };
      const kept = before.cells.filter((cell) => !isReplaced(cell));
      const isMirrored = kept.length < before.cells.length;
      if (isMirrored) mirroredCount++;
      if (given)
        revisions.push({
          holder,
          given,
          before,
          ...replacing(holder, given, before, { kept, cuts, isMirror: Boolean(mirror) }),
        });
      else if (isMirrored) {
        const after = kept.length > 0 ? planOfStored(holder, station, kept, cuts) : null;
        revisions.push({ holder, given, before, after, twins: kept });
      }
    }
  }
  const lacking = revisions.slice(plans.length).flatMap(({ before }) => before?.station ?? []);
  if (mirror) refuseManyRemovals(mirror, holder, lacking, mirroredCount);
  const removed = new Set(revisions.flatMap(({ before, after }) => (after ? [] : before?.station)));
  refuseClashes(
    revisions.slice(0, plans.length).flatMap(({ after }) => after ?? []),
    others.filter((station) => !removed.has(station)),
  );
  return revisions;
}
