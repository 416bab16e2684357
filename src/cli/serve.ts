import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_DRAIN_SECONDS, LIMIT_SETTINGS } from '../server/limits/settings';
import { addDeliveryFlags } from './delivery-flags';
import { databaseOption } from './hub-flags';
import { wholeNumber } from './io';
import type { ServeFlags } from './serve-run';

/** Commas let one environment variable name several. */
function collectOrigins(text: string, earlier: string[] = []): string[] {
  const origins = text.split(',').map((part) => {
    const url = URL.parse(part.trim());
    if (part.trim() === '*') return '*';
    if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !url.host.includes('*'))
      return url.origin;
    throw new InvalidArgumentError('It must be * or an origin with no path, such as https://portal.example.org.');
  });
  return [...earlier, ...origins];
}

export function register(program: Command): void {
  const serve = program
    .command('serve')
    .description('migrate the database, and serve the API and the console')
    .option('--port <port>', 'the port; 0 takes a free one', wholeNumber(0, 65_535), 4000)
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .addOption(databaseOption())
    .option('--terrain <dir>', 'a folder of GeoTIFF, .hgt or DTED files')
    .option('--terrain-cache-mb <mb>', 'the most terrain that one thread keeps in memory', wholeNumber(16, 65_536))
    .option('--threads <count>', 'worker threads for the engine (default: one a core, at most 4)', wholeNumber(1, 256))
    .option('--tile-url <template>', "a tile server for the console's map, with {z}, {x} and {y}")
    .option('--tile-attribution <text>', 'the credit that the tile server asks for')
    .option(
      '--allow-origin <origin>',
      "a portal's origin that may call the hub from a browser; repeatable",
      collectOrigins,
    )
    .option(
      '--drain-seconds <seconds>',
      'how long a stopping server waits for requests',
      wholeNumber(0, 3600),
      DEFAULT_DRAIN_SECONDS,
    )
    .option('--demo', 'serve made-up data on loopback, and print keys')
    .addOption(
      new Option('--log-level <level>', 'the least level to log').choices(['debug', 'info', 'warn', 'error', 'silent']),
    );
  for (const [name, setting] of Object.entries(LIMIT_SETTINGS)) {
    const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    serve.option(`--${flag} <number>`, setting.help, wholeNumber(1, setting.most), setting.default);
  }
  addDeliveryFlags(serve).action((flags: ServeFlags) =>
    (require('./serve-run') as typeof import('./serve-run')).serve(flags),
  );
}
