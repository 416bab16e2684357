import { raw, sql } from '../../db/sql';
import { refreshStatistics, StatisticsSchedule } from '../../db/statistics';
import { exposureSettingOf } from '../../engine/agreement/agreement';
import { UNAGREED_SETTING } from '../../engine/agreement/jurisdiction';
import { dayAt, turningDaysOf, type Day } from '../../engine/days';
import { MODEL_VERSION } from '../../engine/exposure';
import { StoredCell } from '../../entities/station';
import { Routine } from '../../events/routine';
import { heldCarriers } from '../cells/find';
import type { Context } from '../context';
import { rounded } from '../disclosure';
import type { Hub } from '../hub';
import type { Register } from '../register/register';
import { Situations, situationsOn } from '../register/situations';
import { countedBy } from '../visibility';
import { fillExposures, settingKeyOf } from './exposures';
import { countMissing, lacksExposure } from './missing';

const CHECK_MS = 10_000;
const CELLS_PER_STEP = 500;
const LOG_EVERY_MS = 5000;
const DELETES_PER_STEP = 5000;
const MAX_ASKED_DAYS = 20;

async function fillDay(hub: Hub, situations: Situations, signal: AbortSignal): Promise<void> {
  const { scanner } = hub.store;
  const total = await countMissing(hub, scanner, situations);
  // Until it has seen the new setting, PostgreSQL takes it to have almost no rows, and picks slow plans.
  const schedule = new StatisticsSchedule(CELLS_PER_STEP);
  let loggedAtMs = 0;
  for (let done = 0, afterId = ''; total > 0;) {
    const lacking = lacksExposure(hub, await heldCarriers(scanner), situations);
    const cells = await scanner.rows(
      StoredCell,
      sql`t.id > ${afterId} AND ${lacking} ORDER BY t.id LIMIT ${raw(CELLS_PER_STEP)}`,
    );
    signal.throwIfAborted();
    if (cells.length === 0 || performance.now() - loggedAtMs > LOG_EVERY_MS || done === 0) {
      hub.log.info(
        { done, total, on: situations.on },
        cells.length > 0 ? 'Recomputing exposures' : 'Exposures are recomputed',
      );
      loggedAtMs = performance.now();
    }
    if (cells.length === 0) return;
    await fillExposures(hub, cells, situations, signal);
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
      await store.write(async (tx) => {
        await tx.query(sql`DELETE FROM exposure WHERE setting_key = ${key} AND cell_id IN (${some})`);
        tx.state.cellRevision++;
      });
    }
  }
}

/** Today, each later day on which a version begins or ends, and the earlier days that somebody has asked about. */
function daysToKeep({ agreements }: Register, today: Day, askedDays: Iterable<Day>): Day[] {
  const turns = agreements.flatMap(turningDaysOf).filter((day) => day > today);
  return [...new Set([today, ...turns.sort(), ...askedDays])];
}

/** Keeps an exposure stored for every cell under each version that speaks of it. One replica works at a time. */
export function startRecomputing(hub: Hub): Routine {
  let tidied = false;
  const askedDays = new Set<Day>();
  const run = async (signal: AbortSignal): Promise<void> => {
    const register = await hub.registers.current();
    const today = dayAt(hub.store.clock());
    await hub.store.exclusively('recompute', async () => {
      for (const day of daysToKeep(register, today, askedDays)) {
        await fillDay(hub, new Situations(register, day, today), signal);
        askedDays.delete(day);
      }
      const settings = [UNAGREED_SETTING, ...register.agreements.map(exposureSettingOf)];
      const keptKeys = settings.map((setting) => settingKeyOf(hub, setting));
      // Only once, or two replicas with different terrain would undo each other's work for ever.
      if (!tidied) await dropOtherSettings(hub, keptKeys, signal);
      tidied = true;
    });
  };
  const routine = new Routine(CHECK_MS, run, (err) => hub.log.error({ err }, 'Cannot recompute exposures'));
  hub.hints.on('exposuresMissing', (on) => {
    if (on !== undefined && askedDays.size < MAX_ASKED_DAYS) askedDays.add(on);
    routine.wake();
  });
  routine.wake();
  return routine;
}

export interface Recomputation {
  modelVersion: string;
  usesTerrain: boolean;
  cellsDone: number;
  cellsTotal: number;
}

/** Over the cells that the caller may count, under today's agreements. */
export async function recomputation(context: Context): Promise<Recomputation> {
  const { hub, caller } = context;
  const missing = await countMissing(hub, hub.store.scanner, await situationsOn(context), countedBy(caller));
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
