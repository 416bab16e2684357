import { Option, type Command } from 'commander';
import { COUNTRIES } from '../engine/types';
import { databaseOption } from './hub-flags';
import { wholeNumber } from './io';

const MAX_SESSION_HOURS = 720;

const run = (): typeof import('./provider-run') => require('./provider-run');

function withSettings(command: Command): Command {
  return command
    .addOption(databaseOption())
    .option('--client-secret <secret>', "the hub's secret at the provider; give it as BORDERBAND_CLIENT_SECRET")
    .option('--audience <aud>', "what portals' access tokens are addressed to; without it the hub takes none")
    .option(
      '--session-hours <hours>',
      'how long a sign-in to the console lasts; 10 at first',
      wholeNumber(1, MAX_SESSION_HOURS),
    );
}

export function register(program: Command): void {
  const provider = program
    .command('provider')
    .description('set up the OpenID Connect providers that people sign in with');
  withSettings(provider.command('add <name>'))
    .description("add a party's provider; its redirect address is the hub's, followed by /sign-in/<name>")
    .addOption(new Option('--administration <country>', 'for an administration').choices(COUNTRIES))
    .option('--holder <code>', 'for a licence holder')
    .requiredOption('--issuer <url>', "the provider's address, as its tokens give it")
    .requiredOption('--client-id <id>', "the hub's id at the provider")
    .action((name: string, flags) => run().add(name, flags));
  withSettings(provider.command('update <name>'))
    .description('change the settings that are given; an empty secret or audience is removed')
    .option('--client-id <id>', "the hub's id at the provider")
    .action((name: string, flags) => run().update(name, flags));
  provider
    .command('list')
    .description('list the providers, without their secrets')
    .addOption(databaseOption())
    .action((flags) => run().list(flags));
  provider
    .command('remove <name>')
    .description('remove a provider, and all the people who sign in with it')
    .addOption(databaseOption())
    .action((name: string, flags) => run().remove(name, flags));
}
