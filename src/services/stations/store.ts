// The one door: no other code writes a station or a cell, so none can change without leaving its history.
import { In } from 'typeorm';
import { batchesOf, sql } from '../../db/sql';
import { refreshStatistics, StatisticsSchedule } from '../../db/statistics';
import type { Transaction } from '../../db/transaction';
import { StoredExposure } from '../../entities/exposure';
import { PastPattern, PastStation } from '../../entities/history/past-station';
import { newId } from '../../entities/ids';
import { Station, StoredCell } from '../../entities/station';
import { cutsOfCells } from '../cells/find';
import type { Hub } from '../hub';
import { exposureRow, type KeyedExposure } from '../verdicts/exposures';
import { recordFirstStatuses } from '../verdicts/told';
import { cellOutcome, STATIONS_PER_BATCH, type Revision } from './compare';
import { cutsDigestOf, versionOf } from './history';

const ANALYSE_AT_CELLS = 4000;

export interface Author {
  /** See `Caller.actorName`. */
  actorName: string;
  /** Told how many more cells have been stored. */
  onStored?(cellCount: number): void;
}

/** Moves each stored station into the history, with the patterns that it names. */
async function retire(tx: Transaction, revisions: readonly Revision[], { actorName }: Author): Promise<void> {
  const cells = revisions.flatMap(({ before }) => before?.cells ?? []);
  const cuts = await cutsOfCells(tx, cells);
  const patterns = new Map([...cuts.values()].map((each) => [cutsDigestOf(each), each]));
  for (const ids of batchesOf([...patterns.keys()])) {
    const known = await tx.query<{ id: string }>(sql`SELECT id FROM past_pattern WHERE id IN ${ids}`);
    for (const { id } of known) patterns.delete(id);
  }
  await tx.insert(
    PastPattern,
    [...patterns].map(([id, each]) => ({ id, cuts: each })),
  );
  const versions = revisions.flatMap(({ before, after }) => {
    if (!before) return [];
    const version = versionOf(before.station, before.cells, cuts);
    return after ? version : { ...version, deletedAt: tx.now, deletedByName: actorName };
  });
  await tx.insert(PastStation, versions);
  // A cell takes its exposures with it. Its covers stay, for the next version and for verdicts on past ones.
  for (const ids of batchesOf(cells.map(({ id }) => id))) await tx.delete(StoredCell, { id: In(ids) });
  await tx.delete(Station, { id: In(versions.map(({ stationId }) => stationId)) });
}

async function insert(
  hub: Hub,
  tx: Transaction,
  revisions: readonly Revision[],
  author: Author,
): Promise<{ stations: Station[]; cellCount: number }> {
  const stations: Station[] = [];
  const cells: StoredCell[] = [];
  const exposureRows: StoredExposure[] = [];
  const created: { cell: StoredCell; exposure: KeyedExposure | undefined }[] = [];
  for (const { holder, before, after, twins, exposures } of revisions) {
    if (!after) continue;
    const stationId = before?.station.id ?? newId('Station');
    stations.push({
      id: stationId,
      holderId: holder.id,
      country: holder.country,
      name: after.name,
      externalId: after.externalId,
      version: (before?.station.version ?? 0) + 1,
      savedAt: tx.now,
      savedByName: author.actorName,
      ...after.site.location,
    });
    after.cells.forEach((planned, at) => {
      const twin = twins[at];
      const changedAt = twin && cellOutcome(planned, twin) === 'unchanged' ? twin.changedAt : tx.now;
      const cell = { id: twin?.id ?? newId('Cell'), stationId, changedAt, ...planned };
      cells.push(cell);
      if (!twin) created.push({ cell, exposure: exposures?.[at] });
      if (exposures) exposureRows.push(exposureRow(cell, exposures[at]));
    });
  }
  await tx.insert(Station, stations);
  await tx.insert(StoredCell, cells);
  await tx.insert(StoredExposure, exposureRows);
  await recordFirstStatuses(hub, tx, created);
  return { stations, cellCount: cells.length };
}

/** Gives each station its next version, or removes it. Each `before` must be what the transaction finds stored. */
export async function storeRevisions(
  hub: Hub,
  tx: Transaction,
  revisions: readonly Revision[],
  author: Author,
): Promise<Station[]> {
  // All go before any comes back, so that two stations can swap names.
  const replaced = revisions.filter(({ before }) => before);
  for (const batch of batchesOf(replaced, STATIONS_PER_BATCH)) await retire(tx, batch, author);
  const schedule = new StatisticsSchedule(ANALYSE_AT_CELLS);
  const stored: Station[] = [];
  for (const batch of batchesOf(revisions, STATIONS_PER_BATCH)) {
    const { stations, cellCount } = await insert(hub, tx, batch, author);
    stored.push(...stations);
    author.onStored?.(cellCount);
    if (schedule.add(cellCount)) await refreshStatistics(tx);
  }
  return stored;
}
