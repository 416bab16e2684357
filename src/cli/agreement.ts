import type { Command } from 'commander';
import { databaseOption } from './hub-flags';

const run = (): typeof import('./agreement-run') => require('./agreement-run');

export function register(program: Command): void {
  const agreement = program.command('agreement').description("proofread and load the administrations' agreements");
  agreement
    .command('check <file>')
    .description('print a document, or an array of them, as tables, and warn of likely mistakes')
    .action((file: string) => run().check(file));
  agreement
    .command('load <file>')
    .description("store signed agreements in a hub, all or nothing, without the administrations' two confirmations")
    .addOption(databaseOption())
    .action((file: string, flags) => run().load(file, flags));
}
