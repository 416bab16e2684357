import type { Command } from 'commander';
import { DEFAULT_DATABASE } from './hub-flags';

export function register(program: Command): void {
  program
    .command('move')
    .description('copy a stopped hub from SQLite to PostgreSQL, keeping ids, keys and cursors')
    .option('--database <file>', 'the SQLite file, which is left as it is', DEFAULT_DATABASE)
    .requiredOption('--to <url>', 'the postgres:// URL of an empty database')
    .action(async ({ database, to }: { database: string; to: string }) => {
      const rows = await (require('../db/move') as typeof import('../db/move')).moveHub(database, to);
      console.log(`Copied ${rows} rows. Serve the hub from PostgreSQL now, and no longer from ${database}.`);
    });
}
