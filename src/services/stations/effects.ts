// What revisions do to verdicts and covers, for the report that a save, an import and a dry run all give.
import type { Reader } from '../../db/reader';
import { batchesOf, sql } from '../../db/sql';
import { coverDays, coverHolds } from '../../engine/agreement/covers';
import { judge } from '../../engine/agreement/judge';
import { shownMarginDb } from '../../engine/agreement/margins';
import { VERDICT_STATUSES } from '../../engine/agreement/verdict-types';
import type { Exposure } from '../../engine/types';
import type { CellCover } from '../../entities/cell-cover';
import {
  MAX_LISTED_CHANGES,
  type CellPlace,
  type LostCover,
  type StationChanges,
  type StatusFlip,
} from '../../entities/history/changes';
import type { ImportCounts } from '../../entities/import';
import { CoordinationCase } from '../../entities/procedure/coordination-case';
import type { Station, StoredCell } from '../../entities/station';
import { cutsOfCells } from '../cells/find';
import type { Situations } from '../register/situations';
import { coversOfCells } from '../verdicts/covers';
import { cellOutcome, outcomeOf, planOfStored, STATIONS_PER_BATCH, type Revision } from './compare';
import type { ExposureSource } from './exposure-source';
import type { PlannedCell, StationPlan } from './plan';

export interface StationReport {
  stations: ImportCounts;
  cells: ImportCounts;
  changes: StationChanges;
}

function countRevisions(revisions: readonly Revision[]): StationReport {
  const [stations, cells] = [0, 1].map(() => ({ created: 0, changed: 0, unchanged: 0, removed: 0 }));
  const changes: StationChanges = { created: [], changed: [], removed: [], flips: [], flipCount: 0, lostCovers: [] };
  for (const revision of revisions) {
    const { holder, before, after, twins } = revision;
    after?.cells.forEach((cell, at) => cells[cellOutcome(cell, twins[at])]++);
    cells.removed += (before?.cells.length ?? 0) - twins.filter(Boolean).length;
    const outcome = outcomeOf(revision);
    if (++stations[outcome] > MAX_LISTED_CHANGES || outcome === 'unchanged') continue;
    const { name, externalId } = after ?? (before?.station as Station);
    const station = { holderCode: holder.code, name, externalId };
    if (outcome !== 'changed') changes[outcome].push(station);
    else
      changes.changed.push({
        ...station,
        formerName: before && before.station.name !== name ? before.station.name : null,
      });
  }
  return { stations, cells, changes };
}

/** Whether a cover holds for the cell today, or will once its day has come. */
function stands(cover: CellCover, { shape, erpDbw }: PlannedCell, { on, register }: Situations): boolean {
  const arrangement = register.arrangements.find(({ id }) => id === cover.sourceId);
  if (arrangement?.validTo && arrangement.validTo < on) return false;
  return coverHolds(cover, { shape, erpDbw, ...coverDays({ on: cover.validFrom > on ? cover.validFrom : on }) });
}

function lostCovers(
  place: CellPlace,
  { old, cell, covers }: { old: StoredCell; cell?: PlannedCell; covers: readonly CellCover[] },
  situations: Situations,
): LostCover[] {
  return covers
    .filter((cover) => stands(cover, old, situations) && !(cell && stands(cover, cell, situations)))
    .map(({ kind, sourceId, validFrom, maxErpDbw }) => ({
      ...place,
      kind,
      sourceId,
      reference: null,
      pending: validFrom > situations.on,
      cause: !cell ? 'CELL_REMOVED' : cell.shape === old.shape ? 'POWER_RAISED' : 'CELL_CHANGED',
      maxErpDbw,
    }));
}

async function addEffects(
  { flips, lostCovers: lost }: StationChanges,
  revisions: readonly Revision[],
  source: ExposureSource,
): Promise<void> {
  const { reader, situations } = source;
  const cells = revisions.flatMap(({ before }) => before?.cells ?? []);
  const cuts = await cutsOfCells(reader, cells);
  const covers = await coversOfCells(
    reader,
    cells.map(({ id }) => id),
  );
  // A station that is removed has no verdict to flip, so nothing is computed for it.
  const pasts = revisions.map(({ holder, before, after }) => ({
    holder,
    after: before && after && planOfStored(holder, before.station, before.cells, cuts),
    twins: before?.cells ?? [],
  }));
  const pastExposures = await source.exposuresOf(pasts);
  let taken = 0;
  revisions.forEach(({ holder, before, after, twins, exposures }, at) =>
    before?.cells.forEach((old, oldAt) => {
      const newAt = twins.indexOf(old);
      const cell = after?.cells[newAt];
      const own = covers[taken++];
      const place = {
        holderCode: holder.code,
        station: (after ?? before.station).name,
        cell: (cell ?? old).name,
        cellId: old.id,
      };
      lost.push(...lostCovers(place, { old, cell, covers: own }, situations));
      if (!after || !cell) return;
      const judged = (
        { site, cells: rows }: StationPlan,
        all: Exposure[],
        position: number,
      ): ReturnType<typeof judge> =>
        judge(
          { cell: site.cells[position], shape: rows[position].shape, covers: own },
          all[position],
          situations.of(holder.id),
        );
      const was = judged(pasts[at].after as StationPlan, pastExposures[at], oldAt);
      const { status, marginDb } = judged(after, exposures as Exposure[], newAt);
      if (status !== was.status)
        flips.push({ ...place, before: was.status, after: status, marginDb: shownMarginDb(marginDb) });
    }),
  );
}

async function addReferences(reader: Reader, covers: readonly LostCover[]): Promise<void> {
  const ids = [...new Set(covers.map(({ sourceId }) => sourceId))];
  const cases = await reader.rowsIn(CoordinationCase, ids, (some) => sql`t.id IN ${some}`);
  const references = new Map(cases.map(({ id, reference }) => [id, reference]));
  for (const cover of covers) cover.reference = references.get(cover.sourceId) ?? null;
}

function worstFirst(a: StatusFlip, b: StatusFlip): number {
  return VERDICT_STATUSES.indexOf(a.after) - VERDICT_STATUSES.indexOf(b.after) || (a.marginDb ?? 0) - (b.marginDb ?? 0);
}

/** Each revision that changes a station must have its exposures. */
export async function reportOn(revisions: readonly Revision[], source: ExposureSource): Promise<StationReport> {
  const report = countRevisions(revisions);
  const { changes } = report;
  const replacing = revisions.filter((each) => each.before && outcomeOf(each) !== 'unchanged');
  for (const batch of batchesOf(replacing, STATIONS_PER_BATCH)) await addEffects(changes, batch, source);
  await addReferences(source.reader, changes.lostCovers);
  changes.flipCount = changes.flips.length;
  changes.flips = changes.flips.sort(worstFirst).slice(0, MAX_LISTED_CHANGES);
  return report;
}
