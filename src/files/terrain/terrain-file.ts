import { closeSync, fstatSync, openSync } from 'node:fs';
import { readDtedBlock, readDtedHeader } from './dted';
import { readHgtBlock, readHgtHeader } from './hgt';
import { boundsOf } from './projection';
import { broken, type Bounds, type Raster, type Source } from './raster';
import { readTiffBlock } from './tiff-blocks';
import { readTiffHeader } from './tiff-header';

export interface FoundFile {
  /** Below the terrain folder, with forward slashes. Verdicts show this, never the path. */
  name: string;
  path: string;
  bytes: number;
  modifiedMs: number;
}

export interface TerrainFile extends FoundFile {
  raster: Raster;
  bounds: Bounds;
}

type HeaderReader = (source: Source, name: string) => Raster | Promise<Raster>;

export function headerReaderFor(name: string): HeaderReader | null {
  if (/\.hgt$/i.test(name)) return readHgtHeader;
  if (/\.dt[0-2]$/i.test(name)) return readDtedHeader;
  return /\.tiff?$/i.test(name) ? readTiffHeader : null;
}

/** Throws `BrokenFileError` for a file that cannot be used. */
export async function readHeader(file: FoundFile, reader: HeaderReader): Promise<TerrainFile> {
  const descriptor = openSync(file.path, 'r');
  try {
    const raster = await reader({ descriptor, bytes: file.bytes }, file.name);
    const bounds = boundsOf(raster);
    const { south, north, west, east } = bounds;
    if (!(-92 <= south && south < north && north <= 92 && -182 <= west && west < east && east <= 182)) {
      broken('its coordinates lie off the globe');
    }
    return { ...file, raster, bounds };
  } finally {
    closeSync(descriptor);
  }
}

/**
 * The heights of the block that starts at that sample: rows of `blockColumns` from north to south, NaN for a void.
 * A file that has changed is an error and not a gap, since results are stored under the fingerprint taken at the start.
 */
export function readBlock(file: TerrainFile, firstColumn: number, firstRow: number): Float32Array {
  const { raster } = file;
  const { layout } = raster;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file.path, 'r');
    const { size, mtimeMs } = fstatSync(descriptor);
    if (size !== file.bytes || mtimeMs !== file.modifiedMs) {
      throw new Error(`Terrain file ${file.name} has changed since it was opened. Start Borderband again.`);
    }
    const source = { descriptor, bytes: size };
    if (layout.format === 'hgt') return readHgtBlock(source, raster, firstRow);
    if (layout.format === 'DTED') return readDtedBlock(source, raster, layout.dataOffset, firstColumn);
    return readTiffBlock(source, raster, layout, firstColumn, firstRow);
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    throw syscall ? new Error(`Terrain file ${file.name} can no longer be read (${code}).`, { cause: error }) : error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
