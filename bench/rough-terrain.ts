import type { Terrain } from '../src/engine/types';

/** From 0 to 1, the same for the same corner. */
function cornerValue(row: number, column: number): number {
  let hash = Math.imul(row, 0x27d4eb2d) ^ Math.imul(column, 0x165667b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return ((Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35) >>> 8) & 0xffff) / 0xffff;
}

/** Random corners about `spacingKm` apart, bilinear in between. */
function noise(latitude: number, longitude: number, spacingKm: number): number {
  const y = (latitude * 111) / spacingKm;
  const x = (longitude * 50) / spacingKm;
  const row = Math.floor(y);
  const column = Math.floor(x);
  const south = cornerValue(row, column) * (column + 1 - x) + cornerValue(row, column + 1) * (x - column);
  const north = cornerValue(row + 1, column) * (column + 1 - x) + cornerValue(row + 1, column + 1) * (x - column);
  return south + (north - south) * (y - row);
}

/**
 * Made-up mountains everywhere, with the detail of a 90 m surface model: sharp valleys, ridges, knolls and tree tops.
 * It tries the search's terrain heuristics harder than a smooth 900 m model can.
 */
export const ROUGH_TERRAIN: Terrain = {
  heightM: (latitude, longitude) =>
    1400 * Math.abs(noise(latitude, longitude, 9) - 0.5) +
    260 * noise(latitude, longitude, 2.1) +
    70 * noise(latitude, longitude, 0.43) +
    15 * noise(latitude, longitude, 0.09),
  describeGap: () => 'the made-up terrain has no gaps',
};
