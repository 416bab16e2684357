import { raw, sql } from '../../db/sql';
import { fault, refuse, refuseAny } from '../../engine/faults';
import { checkedOptions, type GivenOptions } from '../../engine/remedies/options';
import { REMEDY_SETTINGS, type RemedySetting } from '../../engine/remedies/plan-types';
import { newId, typeOfId } from '../../entities/ids';
import type { LicenceHolder } from '../../entities/licences';
import { StoredPlan } from '../../entities/remedies/plan';
import { StoredCell } from '../../entities/station';
import { actingHolder, asHolder } from '../access';
import { Context } from '../context';
import { ALIVE_MS, instantIn } from '../imports/jobs';
import { Slots } from '../imports/slots';
import { findNotice } from '../notices/find';
import type { CellFilter } from '../stations/list-cells';
import { cellIdsWorsenedBy } from '../verdicts/impact';
import { idsMatching, MAX_PLANNED_CELLS, type PlanScope } from './compute';
import { requirePlan } from './find';
import { runPlan, stopPlan } from './jobs';

export const KEPT_PLANS = 50;
const slots = new Slots('remedy plans', { inAll: 3, forAParty: 2 });

export interface DraftInput extends GivenOptions {
  holderId?: string | null;
  cellIds?: readonly string[] | null;
  noticeId?: string | null;
  filter?: CellFilter | null;
  locks?: readonly { cellId: string; settings?: readonly RemedySetting[] | null }[] | null;
}

async function requireOwnCells(
  { reader }: Context,
  holder: LicenceHolder,
  ids: readonly string[],
  pathOf: (at: string) => string[],
): Promise<void> {
  if (ids.length > MAX_PLANNED_CELLS)
    refuse(pathOf('')[0], `Must name at most ${MAX_PLANNED_CELLS} cells, not ${ids.length}.`);
  const cells = await reader.rowsIn(StoredCell, ids.filter(typeOfId), (some) => sql`t.id IN ${some}`);
  const own = new Set(cells.filter(({ holderId }) => holderId === holder.id).map(({ id }) => id));
  const unknown = ids.findIndex((id) => !own.has(id));
  if (unknown >= 0) refuse(pathOf(String(unknown)), `${holder.name} has no such cell.`, 'NOT_FOUND');
}

async function chosenIds(own: Context, holder: LicenceHolder, input: DraftInput): Promise<readonly string[] | null> {
  const { cellIds, noticeId, filter } = input;
  const given = Object.entries({ cellIds, noticeId, filter }).filter(([, value]) => value != null);
  refuseAny(given.slice(1).map(([field]) => fault(field, `Leave it out, since \`${given[0][0]}\` chooses the cells.`)));
  if (filter) return idsMatching(own, filter);
  if (noticeId != null) {
    const notice = await findNotice(own, noticeId);
    return cellIdsWorsenedBy(own, notice ?? refuse('noticeId', `${holder.name} knows of no such notice.`, 'NOT_FOUND'));
  }
  if (cellIds?.length === 0) refuse('cellIds', 'Must name at least one cell. Leave it out to plan for all.');
  if (cellIds) await requireOwnCells(own, holder, cellIds, (at) => ['cellIds', at]);
  return cellIds ?? null;
}

async function scopeOf(own: Context, holder: LicenceHolder, input: DraftInput): Promise<PlanScope> {
  const locks = new Map<string, RemedySetting[]>();
  const lockedIds = (input.locks ?? []).map(({ cellId }) => cellId);
  await requireOwnCells(own, holder, lockedIds, (at) => ['locks', at, 'cellId']);
  for (const { cellId, settings } of input.locks ?? [])
    locks.set(cellId, [...new Set([...(locks.get(cellId) ?? []), ...(settings ?? REMEDY_SETTINGS)])]);
  const ids = await chosenIds(own, holder, input);
  return { cellIds: ids && new Set(ids), locks };
}

/** Answers once the job has started. */
export async function draftPlan(context: Context, input: DraftInput): Promise<StoredPlan> {
  const { hub } = context;
  const holder = actingHolder(context.caller, await context.register(), input.holderId);
  const options = checkedOptions(input);
  const free = slots.take(context);
  try {
    const own = new Context(hub, asHolder(holder));
    const scope = await scopeOf(own, holder, input);
    const plan = await context.write(async (tx) => {
      const started: StoredPlan = {
        id: newId('RemedyPlan'),
        holderId: holder.id,
        country: holder.country,
        state: 'RUNNING',
        options,
        noticeId: input.noticeId ?? null,
        startedAt: tx.now,
        finishedAt: null,
        appliedAt: null,
        aliveUntil: instantIn(hub, ALIVE_MS),
        progress: { done: 0, total: 0 },
        failure: null,
        totals: null,
        caseIds: [],
      };
      await tx.insert(StoredPlan, [started]);
      const newest = sql`SELECT id FROM remedy_plan WHERE holder_id = ${holder.id} ORDER BY id DESC LIMIT ${raw(KEPT_PLANS)}`;
      await tx.query(sql`DELETE FROM remedy_plan WHERE holder_id = ${holder.id} AND id NOT IN (${newest})`);
      return started;
    });
    void runPlan(own, plan, scope).finally(free);
    return plan;
  } catch (error) {
    free();
    throw error;
  }
}

/** Stops a plan that is running, or puts aside one that is ready. */
export async function cancelPlan(context: Context, { planId }: { planId: string }): Promise<StoredPlan> {
  const cancelled = await context.write(async (tx) => {
    const plan = await requirePlan(context, tx, planId, ['RUNNING', 'READY']);
    const changes = { state: 'CANCELLED', progress: null, finishedAt: plan.finishedAt ?? tx.now } as const;
    await tx.update(StoredPlan, { id: plan.id }, changes);
    return { ...plan, ...changes };
  });
  await stopPlan(planId);
  return cancelled;
}
