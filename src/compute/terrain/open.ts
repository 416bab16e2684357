import { rangeFaults, refuseAny } from '../../engine/faults';
import { readCatalogue, type Catalogue } from '../../files/terrain/catalogue';
import { prepareDecoder } from '../../files/terrain/tiff-blocks';
import { TerrainModel } from './model';

/** MiB of decoded heights that all threads keep together, so that a run's memory does not grow with the model. */
const SHARED_CACHE_MB = 192;
/** With less, a thread would read the ground round one site again and again. */
const LEAST_CACHE_MB = 48;

/** For each thread. */
export function defaultCacheMb(threads: number): number {
  return Math.max(LEAST_CACHE_MB, SHARED_CACHE_MB / threads);
}

export function checkCacheMb(cacheMb: number): void {
  refuseAny(rangeFaults('terrainCacheMb', cacheMb, { min: 1, max: 1 << 20, unit: 'MiB' }));
}

/** For a thread that was handed the catalogue, and so need not read the folder again. */
export async function terrainFrom(catalogue: Catalogue, cacheMb: number): Promise<TerrainModel> {
  for (const { raster } of catalogue.files) {
    if (raster.layout.format === 'GeoTIFF') await prepareDecoder(raster.layout.compression);
  }
  return new TerrainModel(catalogue, cacheMb * 2 ** 20);
}

/** Reads the headers of a folder's height files. Heights are read when they are first asked for. */
export async function openTerrain(
  directory: string,
  { cacheMb = defaultCacheMb(1) }: { cacheMb?: number } = {},
): Promise<TerrainModel> {
  checkCacheMb(cacheMb);
  return terrainFrom(await readCatalogue(directory), cacheMb);
}
