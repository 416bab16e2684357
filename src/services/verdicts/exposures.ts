import type { ExposureOptions } from '../../compute/exposure-work';
import type { ComputePool } from '../../compute/pool';
import type { Reader } from '../../db/reader';
import { batchesOf, sql, type Sql } from '../../db/sql';
import { jurisdictionIn } from '../../engine/agreement/limits';
import { resultsVersionOf } from '../../engine/exposure';
import type { Carrier, Cell, Exposure, ExposureSetting, Site } from '../../engine/types';
import { StoredExposure } from '../../entities/exposure';
import { Station, StoredCell, StoredPattern } from '../../entities/station';
import { engineCell, shapeOf } from '../cells/cells';
import type { Context } from '../context';
import { digestOf } from '../digest';
import type { Hub } from '../hub';
import type { Situations } from '../register/situations';

const settingKeys = new WeakMap<ComputePool, WeakMap<ExposureSetting, string>>();

export function settingKeyUnder(
  modelVersion: string,
  { terrainFingerprint }: ComputePool,
  setting: ExposureSetting,
): string {
  return digestOf([modelVersion, terrainFingerprint, digestOf(setting)]).slice(0, 12);
}

/** All that an exposure depends on besides its cell. */
export function settingKeyOf({ pool }: Hub, setting: ExposureSetting): string {
  const known = settingKeys.get(pool) ?? new WeakMap<ExposureSetting, string>();
  if (!known.has(setting)) {
    const key = settingKeyUnder(resultsVersionOf(pool.terrainFingerprint !== null), pool, setting);
    settingKeys.set(pool, known.set(setting, key));
  }
  return known.get(setting) as string;
}

/** The lines and the receiver of the agreement that speaks of a holder's cell on that day. */
export function settingOf(situations: Situations, holderId: string, carrier: Carrier): ExposureSetting {
  return jurisdictionIn(situations.of(holderId), carrier).setting;
}

export type KeyedExposure = Exposure & { settingKey: string };

/** An exposure for each cell of each site, under that cell's own agreement. */
export async function computeSites(
  hub: Hub,
  situations: Situations,
  sites: readonly { holderId: string; site: Site }[],
  options?: ExposureOptions,
): Promise<KeyedExposure[][]> {
  const settings = sites.map(({ holderId, site }) => site.cells.map((cell) => settingOf(situations, holderId, cell)));
  const computed = await hub.pool.exposures(
    sites.map(({ site }) => site),
    settings,
    options,
  );
  return computed.map((exposures, site) =>
    exposures.map((exposure, at) => Object.assign(exposure, { settingKey: settingKeyOf(hub, settings[site][at]) })),
  );
}

function fingerprintOf({ shape, erpDbw }: Pick<StoredCell, 'shape' | 'erpDbw'>): string {
  return `${shape} ${erpDbw}`;
}

export function exposureRow(
  cell: Pick<StoredCell, 'id' | 'shape' | 'erpDbw'>,
  { lines, ground, terrainGap, borderDistanceKm, borderChainageKm, settingKey }: KeyedExposure,
): StoredExposure {
  const [field0, field1 = null, field2 = null, field3 = null, field4 = null] = lines.map(
    (line) => line.fieldStrengthDbuVm,
  );
  return {
    lines,
    ground,
    terrainGap,
    borderDistanceKm,
    borderChainageKm,
    settingKey,
    cellId: cell.id,
    fingerprint: fingerprintOf(cell),
    field0,
    field1,
    field2,
    field3,
    field4,
  };
}

/** A cell whose station went between two reads is left out. */
async function computeRows(
  hub: Hub,
  cells: readonly StoredCell[],
  situations: Situations,
  signal?: AbortSignal,
): Promise<StoredExposure[]> {
  const withIds = (ids: string[]): Sql => sql`t.id IN ${ids}`;
  const stations = await hub.store.reader.rowsIn(
    Station,
    [...new Set(cells.map(({ stationId }) => stationId))],
    withIds,
  );
  const patterns = await hub.store.reader.rowsIn(
    StoredPattern,
    [...new Set(cells.flatMap(({ patternId }) => patternId ?? []))],
    withIds,
  );
  const cutsById = new Map(patterns.map(({ id, cuts }) => [id, cuts]));
  const sites = new Map<string, { holderId: string; site: Site & { cells: Cell[] } }>(
    stations.map(({ id, holderId, country, latitude, longitude }) => [
      id,
      { holderId, site: { country, location: { latitude, longitude }, cells: [] } },
    ]),
  );
  const places = cells.flatMap((cell) => {
    const site = sites.get(cell.stationId)?.site;
    return site ? [{ cell, site, at: site.cells.push(engineCell(cell, cutsById.get(cell.patternId ?? ''))) - 1 }] : [];
  });
  const computed = await computeSites(hub, situations, [...sites.values()], {
    background: signal !== undefined,
    signal,
  });
  const bySite = new Map([...sites.values()].map(({ site }, at) => [site, computed[at]]));
  // The fingerprint is of what was really computed, in case the station was saved meanwhile.
  return places.map(({ cell, site, at }) =>
    exposureRow({ ...cell, shape: shapeOf(site.location, site.cells[at]) }, (bySite.get(site) as KeyedExposure[])[at]),
  );
}

/** By cell id, those that are stored for exactly that cell and its setting. */
export async function storedExposures(
  hub: Hub,
  reader: Reader,
  cells: readonly StoredCell[],
  situations: Situations,
): Promise<Map<string, StoredExposure>> {
  const wanted = new Map(
    cells.map((cell) => [
      cell.id,
      `${settingKeyOf(hub, settingOf(situations, cell.holderId, cell))} ${fingerprintOf(cell)}`,
    ]),
  );
  const rows = await reader.rowsIn(StoredExposure, [...wanted.keys()], (some) => sql`t.cell_id IN ${some}`);
  const current = rows.filter((row) => wanted.get(row.cellId) === `${row.settingKey} ${row.fingerprint}`);
  return new Map(current.map((row) => [row.cellId, row]));
}

/** By cell id. One that is not stored is computed now. */
export async function exposuresOf(
  { hub, reader }: Context,
  cells: readonly StoredCell[],
  situations: Situations,
): Promise<Map<string, Exposure>> {
  const exposures = await storedExposures(hub, reader, cells, situations);
  const missing = cells.filter(({ id }) => !exposures.has(id));
  if (missing.length > 0) {
    hub.hints.emit('exposuresMissing', situations.on);
    for (const row of await computeRows(hub, missing, situations)) exposures.set(row.cellId, row);
  }
  return exposures;
}

/** Computes and stores exposures. With a signal, it yields to users' requests. */
export async function fillExposures(
  hub: Hub,
  cells: readonly StoredCell[],
  situations: Situations,
  signal?: AbortSignal,
): Promise<void> {
  const rows = await computeRows(hub, cells, situations, signal);
  await hub.store.write(async (tx) => {
    for (const batch of batchesOf(rows)) {
      // Another request may have stored one meanwhile, or saved its cell anew.
      const current = await tx.rows(StoredCell, sql`t.id IN ${batch.map(({ cellId }) => cellId)}`);
      const stored = await storedExposures(hub, tx, current, situations);
      const fingerprints = new Map(current.map((cell) => [cell.id, fingerprintOf(cell)]));
      await tx.insert(
        StoredExposure,
        batch.filter((row) => !stored.has(row.cellId) && fingerprints.get(row.cellId) === row.fingerprint),
      );
    }
  });
}
