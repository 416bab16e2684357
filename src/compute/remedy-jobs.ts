// The remedies' jobs, as a worker runs them.
import { setImmediate as pause } from 'node:timers/promises';
import type { Situation } from '../engine/agreement/limits';
import { remedySearch, type RemedyQuery } from '../engine/remedies/remedies';
import type { Terrain } from '../engine/types';

export interface RemedyJob {
  kind: 'remedies';
  situationJson: string;
  query: Omit<RemedyQuery, 'situation'>;
}

export interface WorkerTools {
  /** The same text gives the same object. */
  parsed(json: string): unknown;
  terrain?: Terrain;
  /** How long to compute before another job is let in. */
  sliceMs: number;
}

export function remediesJob({ situation, ...query }: RemedyQuery): RemedyJob {
  return { kind: 'remedies', situationJson: JSON.stringify(situation), query };
}

/** A search runs the cell hundreds of times, so it pauses for short jobs. */
export async function runRemedyJob(job: RemedyJob, { parsed, terrain, sliceMs }: WorkerTools): Promise<unknown> {
  const search = remedySearch({ ...job.query, situation: parsed(job.situationJson) as Situation }, terrain);
  for (let deadlineMs = performance.now() + sliceMs; ;) {
    const step = search.next();
    if (step.done) return step.value;
    if (performance.now() < deadlineMs) continue;
    await pause();
    deadlineMs = performance.now() + sliceMs;
  }
}
