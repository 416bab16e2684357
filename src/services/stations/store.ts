import { In } from 'typeorm';
import type { Reader } from '../../db/reader';
import { batchesOf, sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { StoredExposure } from '../../entities/exposure';
import { newId } from '../../entities/ids';
import type { LicenceHolder } from '../../entities/licences';
import { Station, StoredCell } from '../../entities/station';
import { groupedBy } from '../context';
import type { Hub } from '../hub';
import { exposureRow } from '../verdicts/exposures';
import type { StationPlan } from './plan';

/** A plan beside the holder's stored station of that name, if there is one. */
export interface Replacement {
  plan: StationPlan;
  station: Station | null;
  cells: StoredCell[];
}

export async function findReplaced(
  reader: Reader,
  holder: LicenceHolder,
  plans: readonly StationPlan[],
): Promise<Replacement[]> {
  const names = plans.map(({ name }) => name);
  const stations = await reader.rowsIn(Station, names, (some) => sql`t.holder_id = ${holder.id} AND t.name IN ${some}`);
  const ids = stations.map(({ id }) => id);
  const cells = await reader.rowsIn(StoredCell, ids, (some) => sql`t.station_id IN ${some} ORDER BY t.position`);
  const cellsOfStations = groupedBy(ids, cells, ({ stationId }) => stationId);
  const byName = new Map(stations.map((station, at) => [station.name, { station, cells: cellsOfStations[at] }]));
  return plans.map((plan) => ({ plan, station: null, cells: [], ...byName.get(plan.name) }));
}

/** Creates or replaces each station whole. A cell that keeps its name keeps its id. */
export async function storeStations(
  hub: Hub,
  tx: Transaction,
  holder: LicenceHolder,
  replacements: readonly Replacement[],
): Promise<Station[]> {
  const stations: Station[] = [];
  const cells: StoredCell[] = [];
  const exposures: StoredExposure[] = [];
  for (const { plan, station: old, cells: oldCells } of replacements) {
    const id = old?.id ?? newId('Station');
    stations.push({
      id,
      holderId: holder.id,
      country: holder.country,
      name: plan.name,
      ...plan.site.location,
      version: (old?.version ?? 0) + 1,
    });
    plan.cells.forEach((planned, at) => {
      const cell = {
        stationId: id,
        id: oldCells.find(({ name }) => name === planned.name)?.id ?? newId('Cell'),
        ...planned,
      };
      cells.push(cell);
      if (plan.exposures) exposures.push(exposureRow(cell, plan.exposures[at]));
    });
  }
  // Deleting a station takes its cells and their exposures with it.
  const oldIds = replacements.flatMap(({ station }) => station?.id ?? []);
  for (const ids of batchesOf(oldIds)) await tx.delete(Station, { id: In(ids) });
  await tx.insert(Station, stations);
  await tx.insert(StoredCell, cells);
  await tx.insert(StoredExposure, exposures);
  return stations;
}
