// The remedies' jobs, as they cross to a worker and as it runs them.
import { setImmediate as pause } from 'node:timers/promises';
import type { Situation } from '../engine/agreement/limits';
import type { PlanOptions } from '../engine/remedies/options';
import { stationSteps } from '../engine/remedies/plan-station';
import type { PlanStation } from '../engine/remedies/plan-types';
import { remedySearch, type RemedyQuery } from '../engine/remedies/remedies';
import type { Terrain } from '../engine/types';

/** Situations cross as JSON, so that a worker can recognise them and keep what it has built from them. */
export interface RemedyJob {
  kind: 'remedies';
  agreementsJson: string;
  daysJson: string;
  task:
    | { query: Omit<RemedyQuery, 'situation' | 'later'> }
    | { station: Omit<PlanStation, 'situations'>; options: PlanOptions };
}

export interface WorkerTools {
  /** The same text gives the same object. */
  parsed(json: string): unknown;
  terrain?: Terrain;
  /** How long to compute before another job is let in. */
  sliceMs: number;
}

const texts = new WeakMap<readonly Situation[], Omit<RemedyJob, 'task'>>();

/** All days have the same agreements, which may hold a whole border, so those cross once. */
function jobOf(situations: readonly Situation[], task: RemedyJob['task']): RemedyJob {
  const known = texts.get(situations) ?? {
    kind: 'remedies',
    agreementsJson: JSON.stringify(situations[0].agreements),
    daysJson: JSON.stringify(situations.map(({ agreements, ...day }) => day)),
  };
  texts.set(situations, known);
  return { ...known, task };
}

export function remediesJob({ situation, later = [], ...query }: RemedyQuery): RemedyJob {
  return jobOf([situation, ...later], { query });
}

export function stationJob({ situations, ...station }: PlanStation, options: PlanOptions): RemedyJob {
  return jobOf(situations, { station, options });
}

const joined = new WeakMap<object, Situation[]>();

function situationsOf({ agreementsJson, daysJson }: RemedyJob, { parsed }: WorkerTools): Situation[] {
  const agreements = parsed(agreementsJson) as Situation['agreements'];
  const days = parsed(daysJson) as Omit<Situation, 'agreements'>[];
  if (joined.get(days)?.[0].agreements !== agreements)
    joined.set(
      days,
      days.map((day) => ({ ...day, agreements })),
    );
  return joined.get(days) as Situation[];
}

/** A search takes long, so it pauses for short jobs. */
export async function runRemedyJob(job: RemedyJob, tools: WorkerTools): Promise<unknown> {
  const { task } = job;
  const { terrain, sliceMs } = tools;
  const situations = situationsOf(job, tools);
  const search =
    'query' in task
      ? remedySearch({ ...task.query, situation: situations[0], later: situations.slice(1) }, terrain)
      : stationSteps({ ...task.station, situations }, task.options, terrain);
  for (let deadlineMs = performance.now() + sliceMs; ;) {
    const step = search.next();
    if (step.done) return step.value;
    if (performance.now() < deadlineMs) continue;
    await pause();
    deadlineMs = performance.now() + sliceMs;
  }
}
