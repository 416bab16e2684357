import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { refuse } from '../../engine/faults';
import { copernicusCredit } from './credit';
import { fetchTile, RefusedError, tileFault, type Fetching } from './fetch-tile';

const AT_ONCE = 4;
export const ATTRIBUTION_FILE = 'ATTRIBUTION.txt';
const ATTRIBUTION = `The Copernicus_DSM_* files in this folder are tiles of the Copernicus DEM GLO-90.

© DLR e.V. 2010-2014 and © Airbus Defence and Space GmbH 2014-2018, provided under COPERNICUS by the European Union
and ESA; all rights reserved.

Keep this notice with the files. Anything made from them must say:

${copernicusCredit('WorldDEM-90')}

Read the Copernicus DEM licence before passing them on.
`;

export interface DownloadOptions {
  directory: string;
  /** Holds `NAME/NAME.tif` for each tile. */
  sourceUrl: string;
  /** Such as `N59E011`. */
  tiles: readonly string[];
  retries: number;
  /** Doubles with each retry. */
  firstWaitMs?: number;
  stallMs?: number;
  fetch?: Fetching['fetch'];
  onProgress?(done: number, total: number): void;
  onRetry?(tile: string, cause: string): void;
}

export interface DownloadReport {
  fetched: string[];
  /** Already in the folder, and sound. */
  kept: string[];
  /** Not at the source, which has no tiles for open sea. */
  absent: string[];
  failed: { tile: string; cause: string }[];
}

export function copernicusName(tile: string): string {
  return `Copernicus_DSM_COG_30_${tile.slice(0, 3)}_00_${tile.slice(3)}_00_DEM`;
}

/** `fetch` says only "fetch failed", and keeps the reason beneath. */
function causeOf(error: unknown): string {
  const { message, code, cause } = error as NodeJS.ErrnoException;
  return cause instanceof Error ? causeOf(cause) : message || String(code);
}

async function settle(tile: string, options: DownloadOptions, report: DownloadReport): Promise<unknown> {
  const { directory, sourceUrl, retries, firstWaitMs = 1000, stallMs = 30_000 } = options;
  const fetching = { fetch: options.fetch ?? fetch, stallMs };
  const name = copernicusName(tile);
  const path = join(directory, `${name}.tif`);
  if ((await tileFault(path)) === null) return report.kept.push(tile);
  for (let retry = 0; ; retry++) {
    try {
      const exists = await fetchTile(`${sourceUrl.replace(/\/+$/, '')}/${name}/${name}.tif`, path, fetching);
      return (exists ? report.fetched : report.absent).push(tile);
    } catch (error) {
      if (error instanceof RefusedError || retry >= retries) return report.failed.push({ tile, cause: causeOf(error) });
      options.onRetry?.(tile, causeOf(error));
      await sleep(Math.min(firstWaitMs * 2 ** retry, 30_000));
    }
  }
}

/** Fetches the tiles that the folder lacks. It stops early when several have failed, since the rest would too. */
export async function downloadTiles(options: DownloadOptions): Promise<DownloadReport> {
  const { directory, tiles } = options;
  try {
    await mkdir(directory, { recursive: true });
    await writeFile(join(directory, ATTRIBUTION_FILE), ATTRIBUTION);
  } catch (error) {
    refuse([], `Cannot write to the folder ${directory} (${(error as NodeJS.ErrnoException).code}).`);
  }
  const report: DownloadReport = { fetched: [], kept: [], absent: [], failed: [] };
  let started = 0;
  let done = 0;
  const lane = async (): Promise<void> => {
    while (started < tiles.length && report.failed.length < AT_ONCE) {
      await settle(tiles[started++], options, report);
      options.onProgress?.(++done, tiles.length);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
  return report;
}
