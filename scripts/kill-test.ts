// Kills a server at random during overlapping writes and imports, and checks what it had acknowledged.
//   npm run build && npx tsx scripts/kill-test.ts --count 200 --seed 1 --database /tmp/kill.sqlite
import { Command } from 'commander';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { wholeNumber } from '../src/cli/io';
import { holdsRealData } from '../src/db/open';
import { killTest } from './kill-test/rounds';

const ROOT = join(__dirname, '..');

async function run({ count, seed, database }: { count: number; seed: number; database: string }) {
  if (await holdsRealData(database)) throw new Error('The database must be empty.');
  // A copy, so that a build during the long run does not disturb it.
  const folder = mkdtempSync(join(tmpdir(), 'borderband-kill-'));
  try {
    cpSync(join(ROOT, 'dist'), join(folder, 'dist'), { recursive: true });
    for (const name of ['node_modules', 'data', 'package.json']) symlinkSync(join(ROOT, name), join(folder, name));
    const { kills, writes, imports, events, flips } = await killTest({
      rounds: count,
      seed,
      database,
      main: join(folder, 'dist/cli/main.js'),
      onRound: (round, moment) => console.error(`${round} of ${count}: killed during ${moment}`),
    });
    console.log(
      `${kills} kills. All ${writes} acknowledged writes, ${imports} imports and ${events} events (${flips} of verdicts) are there, once and whole, with their history and audit entries.`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

void new Command('kill-test')
  .option('--count <kills>', 'how often to kill', wholeNumber(1, 100_000), 200)
  .option('--seed <seed>', 'decides what each kill is aimed at', wholeNumber(0, 1_000_000), 1)
  .requiredOption('--database <db>', 'a new SQLite file, or the postgres:// URL of an empty database')
  .action(run)
  .parseAsync();
