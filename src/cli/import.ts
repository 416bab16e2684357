import { Option, type Command } from 'commander';
import { TECHNOLOGIES } from '../engine/types';
import { databaseOption } from './hub-flags';
import type { ImportFlags } from './import-run';
import { collect, wholeNumber } from './io';
import { choiceOption } from './choice-option';

export function register(program: Command): void {
  program
    .command('import')
    .description('store a file of cells, licences or uses, all or nothing')
    .argument('<file>', 'CSV, TSV, XLSX, GeoJSON or HCM')
    .addOption(databaseOption())
    .option('--holder <code>', 'whose cells or uses these are, unless the file says')
    .addOption(
      new Option('--kind <kind>', 'what the file holds').choices(['cells', 'licences', 'uses']).default('cells'),
    )
    .option('--dry-run', 'only report what would happen')
    .option('--terrain <dir>', 'the folder of terrain that the server uses')
    .option('--patterns <dir>', 'a folder of MSI antenna patterns; those that the cells name are stored too')
    .option('--crs <epsg>', 'the grid of eastings and northings, such as EPSG:3006')
    .option('--column <header=field>', 'read a column as that field, or "ignore" it (repeatable)', collect)
    .option('--sheet <name>', 'the sheet to read, where several could be meant')
    .addOption(choiceOption('--technology <name>', 'of cells that name none, as in HCM files', TECHNOLOGIES))
    .option('--json', 'print the report as JSON')
    .option('--threads <count>', 'worker threads (default: one for each core, up to 4)', wholeNumber(1, 256))
    .action((file: string, flags: ImportFlags) =>
      (require('./import-run') as typeof import('./import-run')).importFile(file, flags),
    );
}
