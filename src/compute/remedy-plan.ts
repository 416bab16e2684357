import { setImmediate as pause } from 'node:timers/promises';
import type { PlanOptions } from '../engine/remedies/options';
import { planning } from '../engine/remedies/plan';
import type { PlanStation, RemedyPlan, StationStep } from '../engine/remedies/plan-types';
import type { ComputePool } from './pool';
import { stationJob } from './remedy-jobs';
import type { Work } from './scheduler';

export interface PlanWatch {
  signal?: AbortSignal;
  /** In chosen cells. The total grows when a station must be planned again. */
  onProgress?(done: number, total: number): void;
}

function chosenIn(stations: readonly PlanStation[]): number {
  return stations.reduce((count, { cells }) => count + cells.filter(({ chosen }) => chosen).length, 0);
}

/** One station at a time on each thread, so that one cell's remedies never wait long. */
export async function planOnThreads(
  pool: ComputePool,
  network: readonly PlanStation[],
  options: PlanOptions,
  { signal, onProgress }: PlanWatch = {},
): Promise<RemedyPlan> {
  let [done, total] = [0, 0];
  const stepsOf = async (stations: readonly PlanStation[]): Promise<StationStep[][]> => {
    const steps: StationStep[][] = [];
    let started = 0;
    const work: Work = {
      background: true,
      get waiting() {
        return started < stations.length;
      },
      async runPiece(thread) {
        const at = started++;
        steps[at] = await thread.run<StationStep[]>(stationJob(stations[at], options));
        onProgress?.((done += chosenIn([stations[at]])), total);
      },
    };
    total += chosenIn(stations);
    await (work.waiting ? pool.longWork(work, signal) : pause());
    signal?.throwIfAborted();
    return steps;
  };
  const plan = planning(network);
  let next = plan.next([]);
  while (!next.done) next = plan.next(await stepsOf(next.value));
  return next.value;
}
