/* eslint-disable @typescript-eslint/no-require-imports -- the build is measured, because tsx's output runs slower */
import { availableParallelism } from 'node:os';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { AGREEMENT_2016, exposureSettingOf } from '../src/engine/agreement/agreement';
import type { Site } from '../src/engine/types';
import { seededSites } from './cells';

const { ComputePool } = require('../dist/compute/pool') as typeof import('../src/compute/pool');

const SITES = 33_334;
const WARM_UP_SITES_PER_THREAD = 5000;
const ROUNDS = 3;
const TARGET = 1.7;

const setting = exposureSettingOf(AGREEMENT_2016);

/** Starting a thread and compiling its code are left out: they are paid once, however many cells follow. */
async function measure(threads: number, sites: Site[]): Promise<{ seconds: number; longestStallMs: number }> {
  const pool = await ComputePool.open({ threads });
  try {
    await pool.exposures(seededSites(threads * WARM_UP_SITES_PER_THREAD, 2), setting);
    const delay = monitorEventLoopDelay({ resolution: 5 });
    delay.enable();
    const startMs = performance.now();
    await pool.exposures(sites, setting);
    delay.disable();
    return { seconds: (performance.now() - startMs) / 1000, longestStallMs: delay.max / 1e6 };
  } finally {
    await pool.close();
  }
}

/** Two workers against one, without terrain. The two take turns, and the median of each is used. */
export async function run(): Promise<void> {
  const sites = seededSites(SITES, 1);
  const cells = sites.reduce((sum, site) => sum + site.cells.length, 0);
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push([await measure(1, sites), await measure(2, sites)]);
  const seconds = rounds.map((round) => round.map((each) => each.seconds));
  const [one, two] = [0, 1].map((at) => seconds.map((round) => round[at]).sort((a, b) => a - b)[ROUNDS >> 1]);
  const stallMs = Math.max(...rounds.flat().map((each) => each.longestStallMs));
  console.log(
    `${cells} cells on ${availableParallelism()} cores: one worker ${one.toFixed(2)} s, two ${two.toFixed(2)} s`,
  );
  console.log(`Two workers against one: ${(one / two).toFixed(2)}× (target ${TARGET}×)`);
  console.log(`Longest stall of the main thread: ${stallMs.toFixed(0)} ms`);
}
