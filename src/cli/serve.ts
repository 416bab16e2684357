import { Option, type Command } from 'commander';
import { addDeliveryFlags } from './delivery-flags';
import { databaseOption } from './hub-flags';
import { wholeNumber } from './io';
import type { ServeFlags } from './serve-run';

export function register(program: Command): void {
  const serve = program
    .command('serve')
    .description('migrate the database, and serve the API and the console')
    .option('--port <port>', 'the port; 0 takes a free one', wholeNumber(0, 65_535), 4000)
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .addOption(databaseOption())
    .option('--terrain <dir>', 'a folder of GeoTIFF, .hgt or DTED files')
    .option('--terrain-cache-mb <mb>', 'the most terrain that one thread keeps in memory', wholeNumber(16, 65_536))
    .option('--threads <count>', 'worker threads for the engine (default: one a core)', wholeNumber(1, 256))
    .option('--tile-url <template>', "a tile server for the console's map, with {z}, {x} and {y}")
    .option('--tile-attribution <text>', 'the credit that the tile server asks for')
    .option('--demo', 'serve made-up data on loopback, and print keys')
    .addOption(
      new Option('--log-level <level>', 'the least level to log').choices(['debug', 'info', 'warn', 'error', 'silent']),
    );
  addDeliveryFlags(serve).action((flags: ServeFlags) =>
    (require('./serve-run') as typeof import('./serve-run')).serve(flags),
  );
}
