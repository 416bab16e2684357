// Long random histories, each checked after every step against the plain model in test/histories. HISTORIES=FIRST-LAST
// chooses the seeds, and HISTORY_STEPS their length. Set TEST_POSTGRES_URL to play them on PostgreSQL.
import { ComputePool } from '../src/compute/pool';
import { playHistory } from '../test/histories/history';
import { DATABASE_KIND } from './serving';

const [FIRST_SEED, LAST_SEED = FIRST_SEED] = (process.env.HISTORIES ?? '1-1000').split('-').map(Number);
const STEPS = Number(process.env.HISTORY_STEPS ?? 60);
const REPORT_EVERY = 10;

export async function run(): Promise<void> {
  const pool = await ComputePool.open({ threads: 1 });
  let failed = 0;
  for (let seed = FIRST_SEED, played = 1; seed <= LAST_SEED; seed++, played++) {
    await playHistory(seed, STEPS, pool).catch((error: Error) => {
      failed++;
      console.log(error.message);
    });
    if (played % REPORT_EVERY === 0 || seed === LAST_SEED)
      console.log(`${played} histories of ${STEPS} steps on ${DATABASE_KIND}: ${failed} failed`);
  }
  await pool.close();
  if (failed > 0) process.exitCode = 1;
}
