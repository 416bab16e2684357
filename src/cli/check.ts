import { Option, type Command } from 'commander';
import { EXPORT_FORMAT_NAMES } from '../files/export/formats';
import { addCheckFlags } from './check-flags';
import type { CheckOptions } from './check-run';

export function register(program: Command): void {
  addCheckFlags(program.command('check').description('give verdicts for a file of cells, with no server or database'))
    .option('--remedies', 'find the smallest changes that clear each cell over a limit')
    .option('--json', "print the verdicts as JSON, in the file's order")
    .option('--output <file>', 'save the cells with their verdicts, and print only the summary')
    .addOption(
      new Option('--format <format>', 'of --output (default: from its extension)').choices(EXPORT_FORMAT_NAMES),
    )
    .action(async (files: string[], options: CheckOptions) => {
      const { runCheck } = require('./check-run') as typeof import('./check-run');
      await runCheck(files, options);
    });
}
