import type { Command } from 'commander';
import { DEFAULT_DATABASE } from './hub-flags';

export function register(program: Command): void {
  program
    .command('backup')
    .description('copy an SQLite database as of one moment, also while the server runs')
    .option('--database <file>', 'the SQLite file', DEFAULT_DATABASE)
    .requiredOption('--to <file>', 'where to write the copy')
    .option('--overwrite', 'replace that file if it exists')
    .action(async ({ database, to, overwrite }: { database: string; to: string; overwrite?: boolean }) => {
      await (require('../db/backup') as typeof import('../db/backup')).backUp(database, to, overwrite);
      console.log(`Copied ${database} to ${to}.`);
    });
}
