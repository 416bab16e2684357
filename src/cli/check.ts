import { InvalidArgumentError, Option, type Command } from 'commander';
import { TECHNOLOGIES, type Technology } from '../engine/types';
import { EXPORT_FORMAT_NAMES } from '../files/export/formats';
import type { CheckOptions } from './check-inputs';
import { collect, wholeNumber } from './io';

const MAX_THREADS = 256;

function technologyFlag(text: string): Technology {
  const technology = TECHNOLOGIES.find((each) => each === text.toUpperCase());
  if (technology) return technology;
  throw new InvalidArgumentError(`It must be one of ${TECHNOLOGIES.join(', ')}.`);
}

export function register(program: Command): void {
  program
    .command('check')
    .description('give verdicts for a file of cells, with no server or database')
    .argument('<file>', 'cells as CSV, TSV, XLSX, GeoJSON or HCM')
    .option('--neighbour-uses <file>', 'a table of the carriers that each country runs')
    .option('--terrain <dir>', 'a folder of GeoTIFF, .hgt or DTED tiles')
    .option('--patterns <dir>', 'a folder of the MSI antenna patterns that the cells name')
    .option('--on <date>', 'the day of the verdicts, as YYYY-MM-DD (default: today)')
    .option('--agreement <file>', 'another version of the agreement, as JSON')
    .option('--crs <epsg>', 'the grid of eastings and northings, such as EPSG:3006')
    .option('--column <header=field>', 'read a column as that field, or "ignore" it (repeatable)', collect)
    .option('--sheet <name>', 'the sheet to read, where several hold cells')
    .option('--technology <name>', 'the technology of cells that name none, as in HCM files', technologyFlag)
    .option('--remedies', 'find the smallest changes that clear each cell over a limit')
    .option('--json', "print the verdicts as JSON, in the file's order")
    .option('--output <file>', 'save the cells with their verdicts, and print only the summary')
    .addOption(
      new Option('--format <format>', 'of --output (default: from its extension)').choices(EXPORT_FORMAT_NAMES),
    )
    .option('--threads <count>', 'worker threads (default: one for each core, up to 4)', wholeNumber(1, MAX_THREADS))
    .action(async (file: string, options: CheckOptions) => {
      const { runCheck } = require('./check-run') as typeof import('./check-run');
      await runCheck(file, options);
    });
}
