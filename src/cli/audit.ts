import type { Command } from 'commander';
import { databaseOption, instant } from './hub-flags';

export function register(program: Command): void {
  program
    .command('audit')
    .description("print the whole hub's audit trail as CSV, newest first")
    .addOption(databaseOption())
    .option('--since <when>', 'only from this day or instant on', instant)
    .option('--until <when>', 'only before this day or instant', instant)
    .action((flags) => (require('./audit-run') as typeof import('./audit-run')).printAudit(flags));
}
