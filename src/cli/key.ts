import { Option, type Command } from 'commander';
import { refuse } from '../engine/faults';
import { COUNTRIES } from '../engine/types';
import { databaseOption, instant } from './hub-flags';
import type { CreateFlags } from './key-run';

const run = (): typeof import('./key-run') => require('./key-run');

export function register(program: Command): void {
  const key = program.command('key').description('make, list and revoke API keys');
  key
    .command('create')
    .description('print a new API key; it is not shown again')
    .addOption(databaseOption())
    .addOption(new Option('--administration <country>', 'for an administration').choices(COUNTRIES))
    .option('--holder <code>', 'for a licence holder')
    .option('--analyst', 'for an analyst')
    .option('--label <text>', 'what the key is for')
    .option(
      '--scopes <list>',
      'what it may do, with commas: READ, WRITE, KEYS, PEOPLE (default: the usual for its role)',
    )
    .option('--expires-at <when>', 'the day or instant when it stops working (default: never)', instant)
    .action((flags: CreateFlags) => {
      if ([flags.administration, flags.holder, flags.analyst].filter((flag) => flag !== undefined).length !== 1)
        refuse([], 'Give exactly one of --administration NO|SE, --holder CODE and --analyst.');
      return run().create(flags);
    });
  key
    .command('list')
    .description('list all keys, without their secrets')
    .addOption(databaseOption())
    .option('--long', 'also show scopes, expiry and last use')
    .action((flags) => run().list(flags));
  key
    .command('revoke <id>')
    .description('revoke a key and close its sockets')
    .addOption(databaseOption())
    .option('--with-keys-it-made', 'also revoke the keys that it made, and those that they made')
    .action((id: string, flags) => run().revoke(id, flags));
}
