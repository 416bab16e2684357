import { InvalidArgumentError, type Command } from 'commander';
import { refuse } from '../engine/faults';
import { progress, wholeNumber } from './io';

const COPERNICUS_URL = 'https://copernicus-dem-90m.s3.amazonaws.com';

interface Flags {
  source: string;
  withinKm: number;
  retries: number;
}

function webAddress(text: string): string {
  if (URL.canParse(text) && /^https?:$/.test(new URL(text).protocol)) return text;
  throw new InvalidArgumentError('It must be an http:// or https:// address.');
}

async function download(directory: string, { source, withinKm, retries }: Flags): Promise<void> {
  const { tilesNearBorder } =
    require('../files/terrain/border-tiles') as typeof import('../files/terrain/border-tiles');
  const { ATTRIBUTION_FILE, downloadTiles } =
    require('../files/terrain/download') as typeof import('../files/terrain/download');
  const { fetchOutside, proxyFor } = require('../services/outbound') as typeof import('../services/outbound');
  const proxy = proxyFor(new URL(source));
  if (proxy) console.error(`Going through the proxy ${proxy.host}.`);
  const tiles = tilesNearBorder(withinKm);
  console.error(`${tiles.length} tiles lie within ${withinKm} km of the border.`);
  const bar = progress('Tiles');
  const { fetched, kept, absent, failed } = await downloadTiles({
    directory,
    sourceUrl: source,
    tiles,
    retries,
    fetch: fetchOutside,
    onProgress(done, total) {
      bar.update(done, total);
      // A log has no bar to redraw, and the download can take minutes.
      if (!process.stderr.isTTY && (done % 10 === 0 || done === total)) console.error(`Tiles: ${done} of ${total}`);
    },
    onRetry(tile, cause) {
      bar.done();
      console.error(`Trying ${tile} again: ${cause}.`);
    },
  });
  bar.done();
  if (failed.length > 0) {
    const lacking = tiles.length - fetched.length - kept.length - absent.length;
    const causes = failed.map(({ tile, cause }) => `Could not fetch ${tile}: ${cause}.`);
    throw new Error(
      [...causes, `Tiles still to fetch: ${lacking}. Run the command again to go on from here.`].join('\n'),
    );
  }
  if (absent.length === tiles.length) refuse('--source', 'It has none of the tiles. Check the address.');
  console.log(`Tiles in ${directory}: ${fetched.length} fetched, ${kept.length} already there.`);
  if (absent.length > 0)
    console.log(`Not at the source, which has no tiles for open sea: ${absent.sort().join(', ')}.`);
  console.log(`The licence asks for attribution: see ${ATTRIBUTION_FILE} in that folder.`);
}

export function register(program: Command): void {
  program
    .command('terrain')
    .description('get a height model')
    .command('download')
    .description('fetch the Copernicus GLO-90 tiles along the border, or go on with an earlier download')
    .argument('<dir>', 'the folder to fill, for use with --terrain')
    .option('--source <url>', 'the bucket, or a mirror of it', webAddress, COPERNICUS_URL)
    .option('--within-km <km>', 'how far from the border your stations lie', wholeNumber(1, 1000), 100)
    .option('--retries <count>', 'further attempts for each tile', wholeNumber(0, 20), 4)
    .action(download);
}
