/* eslint-disable @typescript-eslint/no-require-imports -- the files lie outside the compiled tree, and load on demand */
import type { Country } from '../types';
import type { LonLat } from './geodesy';

/** Longitude and latitude in turn, in whole units, each as the difference from the vertex before. */
export type Packed = number[];

export interface BorderFile {
  unitsPerDeg: number;
  border: Packed;
}

export interface LinesFile {
  unitsPerDeg: number;
  lineKm: number;
  /** The parts of the line that lies in each country. */
  lines: Record<Country, Packed[]>;
}

export interface CountriesFile {
  unitsPerDeg: number;
  /** Closed outer rings. Neither country has a hole. */
  rings: Record<Country, Packed[]>;
}

export interface SeaFile {
  unitsPerDeg: number;
  /** Closed rings, each with the sea on its left. */
  rings: Packed[];
}

export function unpack(packed: Packed, unitsPerDeg: number): LonLat[] {
  const coordinates: LonLat[] = [];
  for (let at = 0, longitude = 0, latitude = 0; at < packed.length; at += 2) {
    longitude += packed[at];
    latitude += packed[at + 1];
    coordinates.push([longitude / unitsPerDeg, latitude / unitsPerDeg]);
  }
  return coordinates;
}

export function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

export const shippedBorder = once((): LonLat[] => {
  const { border, unitsPerDeg } = require('../../../data/border.json') as BorderFile;
  return unpack(border, unitsPerDeg);
});

/** The lines that are prebuilt, since buffering one takes most of a second, and their files in `data/`. */
export const LINE_FILES: ReadonlyMap<number, string> = new Map([
  [6, 'lines-6km'],
  [9, 'lines'],
]);

/** Null if that line is not prebuilt. */
export function shippedLine(lineKm: number, country: Country): LonLat[][] | null {
  if (!LINE_FILES.has(lineKm)) return null;
  const { lines, unitsPerDeg } = require(`../../../data/${LINE_FILES.get(lineKm)}.json`) as LinesFile;
  return lines[country].map((part) => unpack(part, unitsPerDeg));
}

export function shippedCountry(country: Country): LonLat[][] {
  const { rings, unitsPerDeg } = require('../../../data/countries.json') as CountriesFile;
  return rings[country].map((ring) => unpack(ring, unitsPerDeg));
}

export function shippedSea(): SeaFile {
  return require('../../../data/sea.json') as SeaFile;
}
