import { readSync } from 'node:fs';

/** WGS84 degrees. */
export interface Bounds {
  south: number;
  north: number;
  west: number;
  east: number;
}

export interface TiffLayout {
  format: 'GeoTIFF';
  littleEndian: boolean;
  sampleType: TiffSampleType;
  compression: number;
  predictor: number;
  /** The size of one tile or strip. A block is one tile, less any padding, or several strips. */
  chunkColumns: number;
  chunkRows: number;
  /** The offset and the byte count of each chunk, in memory that all threads share. */
  chunks: Float64Array;
  noData: number | null;
  scale: number;
  offsetM: number;
}

export type TiffSampleType = 'int16' | 'uint16' | 'int32' | 'uint32' | 'float32' | 'float64';

/** What a file's header says. It is plain data, so headers are read once and handed to every thread. */
export interface Raster {
  /** A proj4 definition, or null where x and y are longitude and latitude. */
  projection: string | null;
  /** Where the north-western sample lies. Columns run east and rows south. */
  firstX: number;
  firstY: number;
  stepX: number;
  stepY: number;
  columns: number;
  rows: number;
  /** How many steps the file's own ground reaches past its outer samples. */
  rim: { northWest: number; southEast: number };
  /** The size of the pieces that are read and cached. */
  blockColumns: number;
  blockRows: number;
  layout: { format: 'hgt' } | { format: 'DTED'; dataOffset: number } | TiffLayout;
}

/** An open file and its size. */
export interface Source {
  descriptor: number;
  bytes: number;
}

/** The content is at fault, so every machine that holds the file will find the same. */
export class BrokenFileError extends Error {}

/** `cause` continues "… is broken:". */
export function broken(cause: string): never {
  throw new BrokenFileError(cause);
}

/** About 1 MiB as floats: quick to read, yet few paths leave a block. */
export const BLOCK_SAMPLES = 1 << 18;

const LOWEST_M = -500;
const HIGHEST_M = 9000;

/** Files mark voids with -9999, -32768 or 3e38 without always declaring it. No land is that low or high. */
export function heightOrVoid(valueM: number): number {
  return valueM >= LOWEST_M && valueM <= HIGHEST_M ? valueM : NaN;
}

/** The buffer owns its memory, so typed arrays can be laid over it. */
export function readExactly(source: Source, offset: number, length: number): Buffer {
  if (!(offset >= 0 && length >= 0 && offset + length <= source.bytes)) broken('it is cut short');
  const buffer = Buffer.allocUnsafeSlow(length);
  for (let filled = 0; filled < length;) {
    const count = readSync(source.descriptor, buffer, filled, length - filled, offset + filled);
    if (count === 0) broken('it is cut short');
    filled += count;
  }
  return buffer;
}

/** `N59E011`: the one-degree tile that holds a point. */
export function tileName(latitude: number, longitude: number): string {
  const digits = (degrees: number, width: number): string => String(Math.abs(Math.floor(degrees))).padStart(width, '0');
  return `${latitude < 0 ? 'S' : 'N'}${digits(latitude, 2)}${longitude < 0 ? 'W' : 'E'}${digits(longitude, 3)}`;
}

/** The south-western corner in a name such as `N59E011.hgt`, `…_N59_00_E011_00_DEM.tif` or `e011/n59.dt0`. */
export function cornerInName(name: string): { south: number; west: number } | null {
  const found =
    /(?<ns>[NS])(?<south>\d\d)(?:_00)?_?(?<ew>[EW])(?<west>\d{3})(?!\d)[^/]*$/i.exec(name) ??
    /(?<ew>[EW])(?<west>\d{3})[/_](?<ns>[NS])(?<south>\d\d)\.[^/]*$/i.exec(name);
  if (!found?.groups) return null;
  const { ns, ew } = found.groups;
  const south = Number(found.groups.south) * (/s/i.test(ns) ? -1 : 1);
  const west = Number(found.groups.west) * (/w/i.test(ew) ? -1 : 1);
  return south >= -90 && south < 90 && west >= -180 && west < 180 ? { south, west } : null;
}
