import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { tileName } from '../../src/files/terrain/raster';

/** Metres, rounded when written. NaN is written as a void. */
export type HeightAt = (latitude: number, longitude: number) => number;

/** Call it at the top of a test file. It gives a maker of empty folders, which are removed after the file's tests. */
export function scratchFolders(): () => string {
  const made: string[] = [];
  afterAll(() => made.forEach((folder) => rmSync(folder, { recursive: true, force: true })));
  return () => {
    made.push(mkdtempSync(join(tmpdir(), 'borderband-terrain-')));
    return made[made.length - 1];
  };
}

export function writeBelow(directory: string, name: string, bytes: Uint8Array | string): string {
  const path = join(directory, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  return path;
}

export function hgtBytes(latitude: number, longitude: number, heightAt: HeightAt, side: number): Buffer {
  const samples = new DataView(new ArrayBuffer(2 * side * side));
  const { round } = Math;
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const heightM = heightAt(latitude + 1 - row / (side - 1), longitude + column / (side - 1));
      samples.setInt16(2 * (row * side + column), heightM === heightM ? round(heightM) : -32768);
    }
  }
  return Buffer.from(samples.buffer);
}

/** Writes the tile with that south-western corner and gives its path. A `side` of 121 is quick; SRTM's is 1201. */
export function writeHgtTile(directory: string, latitude: number, longitude: number, heightAt: HeightAt, side = 1201) {
  return writeBelow(directory, `${tileName(latitude, longitude)}.hgt`, hgtBytes(latitude, longitude, heightAt, side));
}

export const DTED_HEADER_BYTES = 3428;

/** A tile north and east of 0°. */
export function dtedBytes(
  latitude: number,
  longitude: number,
  heightAt: HeightAt,
  { columns = 61, rows = 121, twosComplement = false } = {},
): Buffer {
  const digits = (value: number, width = 4) => String(value).padStart(width, '0');
  const origin = `${digits(longitude, 3)}0000E${digits(latitude, 3)}0000N`;
  const spacing = digits(36_000 / (columns - 1)) + digits(36_000 / (rows - 1));
  const header = `UHL1${origin}${spacing}${'NA  U'.padEnd(19)}${digits(columns)}${digits(rows)}0`;
  const records = Array.from({ length: columns }, (_, column) => {
    const record = Buffer.alloc(12 + 2 * rows);
    record[0] = 0xaa;
    record.writeUInt16BE(column, 2);
    record.writeUInt16BE(column, 4);
    for (let row = 0; row < rows; row++) {
      const heightM = Math.round(heightAt(latitude + row / (rows - 1), longitude + column / (columns - 1)));
      const negative = twosComplement ? 0x10000 + heightM : 0x8000 - heightM;
      record.writeUInt16BE(Number.isNaN(heightM) ? 0xffff : heightM < 0 ? negative : heightM, 8 + 2 * row);
    }
    record.writeUInt32BE(
      record.reduce((sum, byte) => sum + byte),
      record.length - 4,
    );
    return record;
  });
  return Buffer.concat([Buffer.from(header.padEnd(DTED_HEADER_BYTES), 'latin1'), ...records]);
}
