import type { Reader } from '../../db/reader';
import { allOf, raw, sql } from '../../db/sql';
import { refuse } from '../../engine/faults';
import type { RemedyAction } from '../../engine/remedies/plan-types';
import { typeOfId } from '../../entities/ids';
import { StoredPlan, StoredStep, type RemedyPlanState } from '../../entities/remedies/plan';
import { requireHolderOrAdministration } from '../access';
import type { Context } from '../context';
import {
  decodeCursor,
  encodeCursor,
  findVisible,
  pageOf,
  pageSize,
  requireRow,
  type Page,
  type PageArgs,
} from '../paging';
import { ownedBy } from '../visibility';
import { asOfNow } from './jobs';

export async function findPlan(context: Context, id: string): Promise<StoredPlan | null> {
  const plan = await findVisible(context, StoredPlan, ownedBy(context.caller), id);
  return plan && asOfNow(context.hub, plan);
}

/** The plan that a mutation names, which must be in one of those states. */
export async function requirePlan(
  { hub, caller }: Context,
  reader: Reader,
  id: string,
  states: readonly RemedyPlanState[],
): Promise<StoredPlan> {
  requireHolderOrAdministration(caller);
  const plan = asOfNow(
    hub,
    await requireRow(reader, StoredPlan, ownedBy(caller), { id, field: 'planId', what: 'plan' }),
  );
  if (!states.includes(plan.state))
    refuse('planId', `The plan is ${plan.state}, and must be ${states.join(' or ')}.`, 'WRONG_STATE');
  return plan;
}

/** Newest first. */
export async function listPlans({ hub, reader, caller }: Context, args: PageArgs): Promise<Page<StoredPlan>> {
  const afterId = args.after == null ? null : decodeCursor(args.after, (id) => typeOfId(id) === 'RemedyPlan');
  const rest = allOf(ownedBy(caller), afterId !== null && sql`t.id < ${afterId}`);
  const plans = await reader.rows(StoredPlan, sql`${rest} ORDER BY t.id DESC LIMIT ${raw(pageSize(args) + 1)}`);
  return pageOf(
    plans.map((plan) => asOfNow(hub, plan)),
    args,
    { cursorOf: ({ id }) => encodeCursor(id), count: () => reader.count(StoredPlan, ownedBy(caller)) },
  );
}

export function readSteps(reader: Reader, planId: string): Promise<StoredStep[]> {
  return reader.rows(StoredStep, sql`t.plan_id = ${planId} ORDER BY t.number`);
}

/** As the API gives a step. */
export type Step = Omit<StoredStep, 'details'> & StoredStep['details'];

export async function pageOfSteps(
  { reader }: Context,
  plan: StoredPlan,
  args: PageArgs & { action?: RemedyAction | null },
): Promise<Page<Step>> {
  const isPosition = (position: string): boolean => /^step_\d{1,7}$/.test(position);
  const after = args.after == null ? 0 : Number(decodeCursor(args.after, isPosition).slice('step_'.length));
  const wanted = allOf(sql`t.plan_id = ${plan.id}`, args.action && sql`t.action = ${args.action}`);
  const steps = await reader.rows(
    StoredStep,
    sql`${wanted} AND t.number > ${after} ORDER BY t.number LIMIT ${raw(pageSize(args) + 1)}`,
  );
  return pageOf(
    steps.map(({ details, ...step }) => ({ ...step, ...details })),
    args,
    { cursorOf: ({ number }) => encodeCursor(`step_${number}`), count: () => reader.count(StoredStep, wanted) },
  );
}
