import type { Reader } from '../../db/reader';
import { allOf, batchesOf, raw, sql, type Sql } from '../../db/sql';
import { exposureSettingOf, type Agreement } from '../../engine/agreement/agreement';
import { MODEL_VERSION } from '../../engine/exposure';
import type { Cell, Exposure, Site } from '../../engine/types';
import { StoredExposure } from '../../entities/exposure';
import { Station, StoredCell, StoredPattern } from '../../entities/station';
import type { Context } from '../context';
import { digestOf } from '../digest';
import { HubError } from '../errors';
import type { Hub } from '../hub';
import { engineCell, shapeOf } from '../cells/cells';
import { countedBy } from '../visibility';

/** A filter or total computes up to this many missing exposures before it answers. */
const MAX_COMPUTED_FOR_A_TOTAL = 2000;

const settingDigests = new WeakMap<Agreement, string>();

/** All that an exposure depends on besides its cell. */
export function settingKeyOf({ pool }: Hub, agreement: Agreement): string {
  if (!settingDigests.has(agreement)) settingDigests.set(agreement, digestOf(exposureSettingOf(agreement)));
  return digestOf([MODEL_VERSION, pool.terrainFingerprint, settingDigests.get(agreement)]).slice(0, 12);
}

function fingerprintOf({ shape, erpDbw }: Pick<StoredCell, 'shape' | 'erpDbw'>): string {
  return `${shape} ${erpDbw}`;
}

export function exposureRow(
  settingKey: string,
  cell: Pick<StoredCell, 'id' | 'shape' | 'erpDbw'>,
  { lines, ground, terrainGap, borderDistanceKm, borderChainageKm }: Exposure,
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
  agreement: Agreement,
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
  const sites = new Map<string, Site & { cells: Cell[] }>(
    stations.map(({ id, country, latitude, longitude }) => [
      id,
      { country, location: { latitude, longitude }, cells: [] },
    ]),
  );
  const places = cells.flatMap((cell) => {
    const site = sites.get(cell.stationId);
    return site ? [{ cell, site, at: site.cells.push(engineCell(cell, cutsById.get(cell.patternId ?? ''))) - 1 }] : [];
  });
  const computed = await hub.pool.exposures([...sites.values()], exposureSettingOf(agreement), {
    background: signal !== undefined,
    signal,
  });
  const bySite = new Map([...sites.values()].map((site, at) => [site, computed[at]]));
  const settingKey = settingKeyOf(hub, agreement);
  // The fingerprint is of what was really computed, in case the station was saved meanwhile.
  return places.map(({ cell, site, at }) =>
    exposureRow(
      settingKey,
      { ...cell, shape: shapeOf(site.location, site.cells[at]) },
      (bySite.get(site) as Exposure[])[at],
    ),
  );
}

/** Exposures by cell id. One that is not stored for exactly this cell and setting is computed now. */
export async function exposuresOf(
  { hub, reader }: Context,
  cells: readonly StoredCell[],
  agreement: Agreement,
): Promise<Map<string, Exposure>> {
  const settingKey = settingKeyOf(hub, agreement);
  const ids = cells.map(({ id }) => id);
  // The plus keeps SQLite from walking the index of all the setting's rows.
  const inSetting = raw(reader.dialect === 'sqlite' ? '+t.setting_key' : 't.setting_key');
  const stored = await reader.rowsIn(
    StoredExposure,
    ids,
    (some) => sql`t.cell_id IN ${some} AND ${inSetting} = ${settingKey}`,
  );
  const exposures = new Map(stored.map((row) => [row.cellId, row]));
  const missing = cells.filter((cell) => exposures.get(cell.id)?.fingerprint !== fingerprintOf(cell));
  if (missing.length > 0) {
    hub.hints.emit('exposuresMissing');
    for (const { id } of missing) exposures.delete(id);
    for (const row of await computeRows(hub, missing, agreement)) exposures.set(row.cellId, row);
  }
  return exposures;
}

export function lacksExposure(settingKey: string): Sql {
  return sql`NOT EXISTS (SELECT 1 FROM exposure e WHERE e.cell_id = t.id AND e.setting_key = ${settingKey})`;
}

/** Saving or deleting a cell deletes its exposures, so equal counts mean that none is missing. */
export async function countMissing(reader: Reader, settingKey: string): Promise<number> {
  const [{ missing }] = await reader.query<{ missing: number | string }>(
    sql`SELECT (SELECT count(*) FROM cell) - (SELECT count(*) FROM exposure WHERE setting_key = ${settingKey}) AS missing`,
  );
  return Number(missing);
}

/** Computes and stores exposures. With a signal, it yields to users' requests. */
export async function fillExposures(
  hub: Hub,
  cells: readonly StoredCell[],
  agreement: Agreement,
  signal?: AbortSignal,
): Promise<void> {
  const settingKey = settingKeyOf(hub, agreement);
  const rows = await computeRows(hub, cells, agreement, signal);
  await hub.store.write(async (tx) => {
    for (const batch of batchesOf(rows)) {
      const wanted = await tx.query<Pick<StoredCell, 'id' | 'shape' | 'erpDbw'>>(
        sql`SELECT t.id, t.shape, t.erp_dbw AS "erpDbw" FROM cell t WHERE t.id IN ${batch.map(({ cellId }) => cellId)} AND ${lacksExposure(settingKey)}`,
      );
      const fingerprints = new Map(wanted.map((cell) => [cell.id, fingerprintOf(cell)]));
      await tx.insert(
        StoredExposure,
        batch.filter((row) => fingerprints.get(row.cellId) === row.fingerprint),
      );
    }
  });
}

/** Makes sure that every cell which the caller may count has a stored exposure, and returns the setting's key. */
export function requireExposures(context: Context, agreement: Agreement): Promise<string> {
  const { hub, caller } = context;
  const settingKey = settingKeyOf(hub, agreement);
  return context.memo(`exposures ${settingKey}`, async () => {
    const { scanner } = hub.store;
    if ((await countMissing(scanner, settingKey)) === 0) return settingKey;
    hub.hints.emit('exposuresMissing');
    const where = allOf(countedBy(caller), lacksExposure(settingKey));
    const count = await scanner.count(StoredCell, where);
    if (count > MAX_COMPUTED_FOR_A_TOTAL) {
      const message = `${count} cells are still being recomputed, so filters and totals would be incomplete. Single verdicts work; \`recomputation\` shows the progress.`;
      throw new HubError('RECOMPUTING', message);
    }
    if (count > 0) await fillExposures(hub, await scanner.rows(StoredCell, where), agreement);
    return settingKey;
  });
}
