// A plan is worked out in the process that was asked, and is followed and cancelled through its row, from any replica.
import { sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { InputError } from '../../engine/faults';
import { StoredPlan, StoredStep, type PlanProgress } from '../../entities/remedies/plan';
import { Routine } from '../../events/routine';
import type { Context } from '../context';
import { HubError } from '../errors';
import type { Hub } from '../hub';
import { ALIVE_MS, instantIn } from '../imports/jobs';
import { computePlan, type PlanScope } from './compute';

const REPORT_EVERY_MS = 1000;
const HUB_FAILED = 'The hub failed, or was stopped. Draft the plan again.';

interface Job {
  hub: Hub;
  aborter: AbortController;
  /** Ahead of the row. */
  progress: PlanProgress | null;
  ended?: Promise<void>;
}

/** By the plan's id. */
const jobs = new Map<string, Job>();

/** A plan whose process has died is never written to again, so its failure follows from the time. */
export function asOfNow(hub: Hub, plan: StoredPlan): StoredPlan {
  if (plan.state !== 'RUNNING') return plan;
  if (plan.aliveUntil < instantIn(hub))
    return { ...plan, state: 'FAILED', failure: HUB_FAILED, progress: null, finishedAt: plan.aliveUntil };
  return { ...plan, progress: jobs.get(plan.id)?.progress ?? plan.progress };
}

async function work(context: Context, plan: StoredPlan, scope: PlanScope, job: Job): Promise<void> {
  const { hub } = context;
  const { id } = plan;
  const { signal } = job.aborter;
  // It changes nothing once the plan has been cancelled, or has been read as failed.
  const update = (changesIn: (tx: Transaction) => Partial<StoredPlan>, steps: StoredStep[] = []): Promise<void> =>
    hub.store.write(async (tx) => {
      const stored = await tx.row(StoredPlan, sql`t.id = ${id}`);
      if (!stored || asOfNow(hub, stored).state !== 'RUNNING') return job.aborter.abort();
      await tx.insert(StoredStep, steps);
      await tx.update(StoredPlan, { id }, changesIn(tx));
    });
  const pulse = new Routine(
    REPORT_EVERY_MS,
    () => update(() => ({ progress: job.progress, aliveUntil: instantIn(hub, ALIVE_MS) })),
    (err) => hub.log.error({ err, id }, "Cannot store a remedy plan's progress"),
  );
  try {
    const onProgress = (done: number, total: number): void => void (job.progress = { done, total });
    const { steps, totals } = await computePlan(context, plan, scope, { signal, onProgress });
    await update((tx) => ({ state: 'READY', totals, progress: null, finishedAt: tx.now }), steps);
  } catch (err) {
    const isForUsers = err instanceof InputError || err instanceof HubError;
    if (!isForUsers && !signal.aborted) hub.log.error({ err, id }, 'A remedy plan failed');
    const failure = isForUsers ? err.message : HUB_FAILED;
    await update((tx) => ({ state: 'FAILED', failure, progress: null, finishedAt: tx.now }));
  } finally {
    await pulse.stop();
  }
}

/** Resolves when the job has ended, however it did. */
export function runPlan(context: Context, plan: StoredPlan, scope: PlanScope): Promise<void> {
  const { hub } = context;
  const job: Job = { hub, aborter: new AbortController(), progress: plan.progress };
  jobs.set(plan.id, job);
  job.ended = work(context, plan, scope, job)
    .catch((err: unknown) => hub.log.error({ err, id: plan.id }, "Cannot store a remedy plan's end"))
    .finally(() => jobs.delete(plan.id));
  return job.ended;
}

/** Where it runs in this process. Elsewhere, it stops when it next reports its progress. */
export async function stopPlan(id: string): Promise<void> {
  const job = jobs.get(id);
  job?.aborter.abort();
  await job?.ended;
}

/** For a server that stops: its running plans fail now. */
export async function stopRemedyPlans(hub: Hub): Promise<void> {
  await Promise.all([...jobs].flatMap(([id, job]) => (job.hub === hub ? stopPlan(id) : [])));
}
