import { allOf, raw, sql } from '../../db/sql';
import { refreshStatistics, StatisticsSchedule } from '../../db/statistics';
import type { Agreement } from '../../engine/agreement/agreement';
import { dayAt } from '../../engine/days';
import { MODEL_VERSION } from '../../engine/exposure';
import { StoredCell } from '../../entities/station';
import { Routine } from '../../events/routine';
import { rounded } from '../disclosure';
import type { Context } from '../context';
import type { Hub } from '../hub';
import { countedBy } from '../visibility';
import { countMissing, fillExposures, lacksExposure, settingKeyOf } from './exposures';

const CHECK_MS = 10_000;
const CELLS_PER_STEP = 500;
const LOG_EVERY_MS = 5000;
const DELETES_PER_STEP = 5000;

async function fillSetting(hub: Hub, agreement: Agreement, signal: AbortSignal): Promise<void> {
  const { scanner } = hub.store;
  const settingKey = settingKeyOf(hub, agreement);
  const total = await countMissing(scanner, settingKey);
  // Until it has seen the new setting, PostgreSQL takes it to have almost no rows, and picks slow plans.
  const schedule = new StatisticsSchedule(CELLS_PER_STEP);
  let loggedAtMs = 0;
  for (let done = 0, afterId = ''; total > 0;) {
    const cells = await scanner.rows(
      StoredCell,
      sql`t.id > ${afterId} AND ${lacksExposure(settingKey)} ORDER BY t.id LIMIT ${raw(CELLS_PER_STEP)}`,
    );
    signal.throwIfAborted();
    if (cells.length === 0 || performance.now() - loggedAtMs > LOG_EVERY_MS || done === 0) {
      hub.log.info(
        { done, total, agreement: agreement.title },
        cells.length > 0 ? 'Recomputing exposures' : 'Exposures are recomputed',
      );
      loggedAtMs = performance.now();
    }
    if (cells.length === 0) return;
    await fillExposures(hub, cells, agreement, signal);
    if (schedule.add(cells.length)) await hub.store.write(refreshStatistics);
    afterId = cells[cells.length - 1].id;
    done += cells.length;
  }
}

async function dropOtherSettings({ store }: Hub, keptKeys: string[], signal: AbortSignal): Promise<void> {
  const others = await store.scanner.query<{ key: string }>(
    sql`SELECT DISTINCT setting_key AS key FROM exposure WHERE setting_key NOT IN ${keptKeys}`,
  );
  for (const { key } of others) {
    const some = sql`SELECT cell_id FROM exposure WHERE setting_key = ${key} LIMIT ${raw(DELETES_PER_STEP)}`;
    while (!signal.aborted && (await store.scanner.query(some)).length > 0) {
      await store.write((tx) =>
        tx.query(sql`DELETE FROM exposure WHERE setting_key = ${key} AND cell_id IN (${some})`),
      );
    }
  }
}

/** Keeps an exposure stored for every cell under every version of the agreement. One replica works at a time. */
export function startRecomputing(hub: Hub): Routine {
  let tidied = false;
  const run = async (signal: AbortSignal): Promise<void> => {
    const register = await hub.registers.current();
    const versions = [register.nearestAgreement(dayAt(hub.store.clock())), ...register.agreements.toReversed()];
    const byKey = new Map(versions.map((agreement) => [settingKeyOf(hub, agreement), agreement]));
    await hub.store.exclusively('recompute', async () => {
      for (const agreement of byKey.values()) await fillSetting(hub, agreement, signal);
      // Only once, or two replicas with different terrain would undo each other's work for ever.
      if (!tidied) await dropOtherSettings(hub, [...byKey.keys()], signal);
      tidied = true;
    });
  };
  const routine = new Routine(CHECK_MS, run, (err) => hub.log.error({ err }, 'Cannot recompute exposures'));
  hub.hints.on('exposuresMissing', () => routine.wake());
  routine.wake();
  return routine;
}

export interface Recomputation {
  modelVersion: string;
  usesTerrain: boolean;
  cellsDone: number;
  cellsTotal: number;
}

/** Over the cells that the caller may count, for today's agreement. */
export async function recomputation(context: Context): Promise<Recomputation> {
  const { hub, caller, today } = context;
  const settingKey = settingKeyOf(hub, (await context.register()).nearestAgreement(today));
  const missing = await hub.store.scanner.count(StoredCell, allOf(countedBy(caller), lacksExposure(settingKey)));
  const total = await hub.store.scanner.count(StoredCell, countedBy(caller));
  // Exact counts would undo the rounding of an analyst's totals.
  const blur = caller.role === 'ANALYST' ? rounded : (cells: number): number => cells;
  return {
    modelVersion: MODEL_VERSION,
    usesTerrain: hub.pool.terrainFingerprint !== null,
    cellsDone: blur(Math.max(total - missing, 0)),
    cellsTotal: blur(total),
  };
}
