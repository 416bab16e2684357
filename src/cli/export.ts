import { Option, type Command } from 'commander';
import { VERDICT_STATUSES } from '../engine/agreement/verdict-types';
import { COUNTRIES, TECHNOLOGIES } from '../engine/types';
import { EXPORT_FORMAT_NAMES } from '../files/export/formats';
import { choiceOption } from './choice-option';
import type { ExportFlags } from './export-run';
import { databaseOption } from './hub-flags';

export function register(program: Command): void {
  program
    .command('export')
    .description('write stored cells with their verdicts to a file')
    .addOption(databaseOption())
    .option('--holder <code>', "one holder's stations")
    .addOption(choiceOption('--administration <country>', 'all stations in a country', COUNTRIES))
    .option('--output <file>', 'the file to write (default: stdout)')
    .addOption(
      new Option('--format <format>', 'default: from the extension of --output, or csv').choices(EXPORT_FORMAT_NAMES),
    )
    .option('--on <date>', 'the day of the verdicts, as YYYY-MM-DD (default: today)')
    .option('--terrain <dir>', 'the folder of terrain that the server uses')
    .option('--band <band>', 'only the cells in one band, such as 800, or in a range, such as 1805-1880')
    .option('--within <west,south,east,north>', 'only stations in this rectangle, in degrees')
    .option('--name-contains <text>', 'only stations with this in their name')
    .addOption(choiceOption('--technology <name>', 'only stations with such a cell', TECHNOLOGIES))
    .addOption(choiceOption('--status <status>', 'only stations with this verdict', VERDICT_STATUSES))
    .addOption(
      new Option('--provisional <bool>', 'only stations whose verdict is, or is not, provisional').choices([
        'true',
        'false',
      ]),
    )
    .option('--within-km-of-border <km>', 'only stations this near the border')
    .action((flags: ExportFlags) => (require('./export-run') as typeof import('./export-run')).exportFile(flags));
}
