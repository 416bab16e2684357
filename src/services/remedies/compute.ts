// Works a plan out. The context is the holder's own, whoever asked, so nothing rests on what the holder may not see.
import { setImmediate as pause } from 'node:timers/promises';
import { planOnThreads, type PlanWatch } from '../../compute/remedy-plan';
import { batchesOf, sql } from '../../db/sql';
import type { Situation } from '../../engine/agreement/limits';
import { refuse } from '../../engine/faults';
import {
  REMEDY_SETTINGS,
  type PlanStation,
  type RemedySetting,
  type RemedyTotals,
} from '../../engine/remedies/plan-types';
import type { StoredPlan, StoredStep } from '../../entities/remedies/plan';
import type { Context } from '../context';
import { situationsOn } from '../register/situations';
import { matchingCells, type CellFilter } from '../stations/list-cells';
import { agreedForms, situationsAhead } from '../verdicts/remedy-inputs';
import { basisOf, readStations, STATIONS_PER_READ, type HeldStation } from './network';
import { openCaseOf } from './open-case';

export const MAX_PLANNED_CELLS = 20_000;

export interface PlanScope {
  /** The cells that the plan may clear. Null for all the holder's. */
  cellIds: ReadonlySet<string> | null;
  locks: ReadonlyMap<string, readonly RemedySetting[]>;
}

export async function idsMatching(context: Context, filter: CellFilter): Promise<string[]> {
  const select = sql`SELECT m.cell_id AS id FROM (${await matchingCells(context, filter)}) m`;
  return (await context.hub.store.scanner.query<{ id: string }>(select)).map(({ id }) => id);
}

async function failingIds(
  context: Context,
  situations: readonly Situation[],
  { cellIds }: PlanScope,
  signal?: AbortSignal,
): Promise<Set<string>> {
  const register = await context.register();
  const failing = new Set<string>();
  for (const { on } of situations.filter((day) => register.agreementsInForce(day.on).length > 0)) {
    signal?.throwIfAborted();
    for (const id of await idsMatching(context, { status: 'COORDINATION_REQUIRED', on }))
      if (cellIds?.has(id) ?? true) failing.add(id);
  }
  if (failing.size > MAX_PLANNED_CELLS)
    refuse([], `${failing.size} cells fail, and a plan takes at most ${MAX_PLANNED_CELLS}. Choose some with a filter.`);
  return failing;
}

async function asPlanned(
  context: Context,
  { station, cells }: HeldStation,
  { situations, chosenIds, locks }: Pick<PlanScope, 'locks'> & { situations: Situation[]; chosenIds: Set<string> },
): Promise<PlanStation> {
  const location = { latitude: station.latitude, longitude: station.longitude };
  const place = { owner: station.holderId, location, situations };
  if (!cells.some(({ stored }) => chosenIds.has(stored.id)))
    return { ...place, cells: cells.map(({ cell }) => ({ cell, chosen: false })) };
  const agreed = await agreedForms(
    context.reader,
    cells.map((held) => ({ ...held, cellId: held.stored.id, location })),
  );
  const planned = cells.map(async ({ stored, ...covered }, at) => {
    const chosen = chosenIds.has(stored.id);
    // Moving along with its antenna would make it another cell than the one in its case.
    const isFiled = !chosen && (await openCaseOf(context, stored)) !== null;
    return { ...covered, agreed: agreed[at], chosen, locked: isFiled ? REMEDY_SETTINGS : locks.get(stored.id) };
  });
  return { ...place, cells: await Promise.all(planned) };
}

export async function computePlan(
  context: Context,
  { id: planId, holderId, options }: StoredPlan,
  scope: PlanScope,
  watch: PlanWatch,
): Promise<{ steps: StoredStep[]; totals: RemedyTotals }> {
  const { hub, reader } = context;
  const situations = await situationsAhead(reader, await situationsOn(context), holderId);
  const chosenIds = await failingIds(context, situations, scope, watch.signal);
  const stations = await reader.query<{ id: string }>(
    sql`SELECT id FROM station WHERE holder_id = ${holderId} ORDER BY id`,
  );
  const held: HeldStation[] = [];
  const network: PlanStation[] = [];
  for (const ids of chosenIds.size === 0
    ? []
    : batchesOf(
        stations.map(({ id }) => id),
        STATIONS_PER_READ,
      )) {
    watch.signal?.throwIfAborted();
    const some = await hub.store.snapshot((moment) => readStations(moment, ids));
    held.push(...some);
    network.push(
      ...(await Promise.all(some.map((each) => asPlanned(context, each, { ...scope, situations, chosenIds })))),
    );
  }

  const plan = await planOnThreads(hub.pool, network, options, watch);
  const steps: StoredStep[] = [];
  for (const some of batchesOf(plan.steps, STATIONS_PER_READ)) {
    await pause();
    for (const { stationIndex, cellIndex, action, movesWith, ...details } of some) {
      const { station, cells } = held[stationIndex];
      const { stored } = cells[cellIndex];
      steps.push({
        planId,
        number: steps.length + 1,
        stationId: station.id,
        cellId: stored.id,
        action,
        skipped: false,
        basis: basisOf(hub, { station, held: cells[cellIndex], changes: details.changes }, situations),
        details: {
          ...details,
          stationName: station.name,
          cellName: stored.name,
          location: network[stationIndex].location,
          movesWithCellIds: movesWith.map((at) => cells[at].stored.id),
        },
      });
    }
  }
  return { steps, totals: plan.totals };
}
