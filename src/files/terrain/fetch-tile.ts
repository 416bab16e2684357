import { open, rename, rm, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { BrokenFileError } from './raster';
import { readBlock, readHeader } from './terrain-file';
import { prepareDecoder } from './tiff-blocks';
import { readTiffHeader } from './tiff-header';

/** A GLO-90 tile is under 6 MB, so this only stops a server that never ends. */
const MAX_TILE_BYTES = 256 << 20;
const STATUS = { whole: 200, part: 206, absent: 404, pastEnd: 416 };
const WORTH_RETRYING = [408, 425, 429];

export interface Fetching {
  fetch(url: string, init: RequestInit): Promise<Response>;
  /** How long nothing may come. */
  stallMs: number;
}

/** Trying again cannot help. */
export class RefusedError extends Error {}

/** Null for a sound tile, else the cause. Every block is decoded, since a resumed file has come in several parts. */
export async function tileFault(path: string): Promise<string | null> {
  const status = await stat(path).catch(() => null);
  if (status === null) return 'it is absent';
  try {
    const file = await readHeader(
      { name: basename(path), path, bytes: status.size, modifiedMs: status.mtimeMs },
      readTiffHeader,
    );
    const { rows, columns, blockRows, blockColumns, layout } = file.raster;
    if (layout.format === 'GeoTIFF') await prepareDecoder(layout.compression);
    for (let row = 0; row < rows; row += blockRows) {
      for (let column = 0; column < columns; column += blockColumns) readBlock(file, column, row);
    }
    return null;
  } catch (error) {
    if (error instanceof BrokenFileError) return error.message;
    throw error;
  }
}

async function save(response: Response, partPath: string, heldBytes: number, onData: () => void): Promise<void> {
  const file = await open(partPath, heldBytes > 0 ? 'a' : 'w');
  try {
    let bytes = heldBytes;
    for await (const chunk of response.body ?? []) {
      onData();
      bytes += (chunk as Uint8Array).length;
      if (bytes > MAX_TILE_BYTES) throw new RefusedError('it is far larger than a tile');
      await file.appendFile(chunk as Uint8Array);
    }
    await file.sync();
  } finally {
    await file.close();
  }
}

/** False where the server has no such file. */
async function receive(url: string, partPath: string, { fetch, stallMs }: Fetching): Promise<boolean> {
  const heldBytes = (await stat(partPath).catch(() => null))?.size ?? 0;
  const stall = new AbortController();
  const timer = setTimeout(() => stall.abort(new Error(`nothing came for ${stallMs / 1000} s`)), stallMs);
  try {
    const response = await fetch(url, {
      signal: stall.signal,
      headers: heldBytes > 0 ? { range: `bytes=${heldBytes}-` } : {},
    });
    const { status } = response;
    if (status === STATUS.whole || status === STATUS.part) {
      // A server that ignores the range sends the whole file again.
      await save(response, partPath, status === STATUS.part ? heldBytes : 0, () => timer.refresh());
      return true;
    }
    await response.body?.cancel();
    if (status === STATUS.absent) return false;
    if (status === STATUS.pastEnd) return true;
    throw new (status >= 500 || WORTH_RETRYING.includes(status) ? Error : RefusedError)(
      `the server answered ${status}`,
    );
  } finally {
    clearTimeout(timer);
  }
}

/**
 * One attempt, which goes on from where the last stopped. The bytes gather in a `.part` file, which the terrain reader
 * ignores, and get the tile's name only when they read as a whole tile. False where the server has no such tile.
 */
export async function fetchTile(url: string, path: string, fetching: Fetching): Promise<boolean> {
  const partPath = `${path}.part`;
  const exists = await receive(url, partPath, fetching);
  const fault = exists ? await tileFault(partPath) : null;
  if (!exists || fault !== null) await rm(partPath, { force: true });
  else await rename(partPath, path);
  if (fault !== null) throw new Error(`what came is not a sound tile: ${fault}`);
  return exists;
}
