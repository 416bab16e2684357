import { Option, type Command } from 'commander';
import { databaseOption } from './hub-flags';
import type { ImportFlags } from './import-run';
import { wholeNumber } from './io';
import { addReadingFlags } from './reading-flags';

export function register(program: Command): void {
  const command = program
    .command('import')
    .description('store a file of cells, licences or uses, all or nothing')
    .argument('<file...>', 'CSV, TSV, XLSX, ODS, GeoJSON or HCM; or several linked CSV files')
    .addOption(databaseOption())
    .option('--holder <code>', 'whose cells or uses these are, unless the file says')
    .addOption(
      new Option('--kind <kind>', 'what the file holds').choices(['cells', 'licences', 'uses']).default('cells'),
    )
    .option('--dry-run', 'only report what would happen')
    .option('--mirror', "also remove the holder's stations that the file lacks")
    .option('--only-its-bands', 'with --mirror, leave the cells in bands that the file does not have')
    .option('--max-removals <count>', 'how many stations --mirror may remove (default: a tenth)', wholeNumber(0, 1e9))
    .option('--terrain <dir>', 'the folder of terrain that the server uses');
  addReadingFlags(command)
    .option('--hub-mapping <name>', 'a mapping that the holder has saved in the hub; other flags come before it')
    .option('--json', 'print the report as JSON')
    .option('--threads <count>', 'worker threads (default: one for each core, up to 4)', wholeNumber(1, 256))
    .action((files: string[], flags: ImportFlags) =>
      (require('./import-run') as typeof import('./import-run')).importFile(files, flags),
    );
}
