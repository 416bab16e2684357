import type { Command } from 'commander';
import { collect, wholeNumber } from './io';
import { addReadingFlags, type ReadingFlags } from './reading-flags';

const MAX_THREADS = 256;

/** What a command needs to judge a file of cells with no hub. `readCheckInputs` reads what they name. */
export interface CheckFlags extends ReadingFlags {
  neighbourUses?: string;
  terrain?: string;
  on?: string;
  agreement?: string[];
  band?: string;
  threads?: number;
}

/** Adds the argument too, so the action gets `(files: string[], flags)`. */
export function addCheckFlags(command: Command): Command {
  command
    .argument('<file...>', 'cells as CSV, TSV, XLSX, ODS, GeoJSON or HCM; or several linked CSV files')
    .option('--neighbour-uses <file>', 'a table of the carriers that each country runs')
    .option('--terrain <dir>', 'a folder of GeoTIFF, .hgt or DTED tiles')
    .option('--on <date>', 'the day of the verdicts, as YYYY-MM-DD (default: today)')
    .option(
      '--agreement <file>',
      'further agreements, or another version of the shipped one, as JSON (repeatable)',
      collect,
    )
    .option('--band <band>', 'only the cells in one band, such as 800, or in a range, such as 1805-1880');
  return addReadingFlags(command).option(
    '--threads <count>',
    'worker threads (default: one for each core, up to 4)',
    wholeNumber(1, MAX_THREADS),
  );
}
