import type { Exposure, Ground, LineExposure } from '../engine/types';

const GROUNDS: readonly Ground[] = ['MAST_HEIGHT', 'GIVEN_HEIGHTS', 'TERRAIN'];
const NUMBERS_PER_CELL = 5;
const NUMBERS_PER_LINE = 6;
const NO_GAP = -1;

/** One array crosses between threads several times faster than five objects a cell. */
export interface PackedExposures {
  numbers: Float64Array;
  gaps: string[];
}

export function packExposures(exposures: readonly Exposure[]): PackedExposures {
  const numbers = new Float64Array(
    exposures.reduce((sum, { lines }) => sum + NUMBERS_PER_CELL + NUMBERS_PER_LINE * lines.length, 0),
  );
  const gaps: string[] = [];
  let at = 0;
  for (const { lines, ground, terrainGap, borderDistanceKm, borderChainageKm } of exposures) {
    if (terrainGap !== null && !gaps.includes(terrainGap)) gaps.push(terrainGap);
    numbers[at++] = lines.length;
    for (const line of lines) {
      numbers[at++] = line.lineKm;
      numbers[at++] = line.fieldStrengthDbuVm;
      numbers[at++] = line.location.latitude;
      numbers[at++] = line.location.longitude;
      numbers[at++] = line.pathKm;
      numbers[at++] = line.bearingDeg;
    }
    numbers[at++] = GROUNDS.indexOf(ground);
    numbers[at++] = terrainGap === null ? NO_GAP : gaps.indexOf(terrainGap);
    numbers[at++] = borderDistanceKm;
    numbers[at++] = borderChainageKm;
  }
  return { numbers, gaps };
}

export function unpackExposures({ numbers, gaps }: PackedExposures): Exposure[] {
  const exposures: Exposure[] = [];
  for (let at = 0; at < numbers.length;) {
    const lines = new Array<LineExposure>(numbers[at++]);
    for (let line = 0; line < lines.length; line++) {
      lines[line] = {
        lineKm: numbers[at++],
        fieldStrengthDbuVm: numbers[at++],
        location: { latitude: numbers[at++], longitude: numbers[at++] },
        pathKm: numbers[at++],
        bearingDeg: numbers[at++],
      };
    }
    exposures.push({
      lines,
      ground: GROUNDS[numbers[at++]],
      terrainGap: gaps[numbers[at++]] ?? null,
      borderDistanceKm: numbers[at++],
      borderChainageKm: numbers[at++],
    });
  }
  return exposures;
}
