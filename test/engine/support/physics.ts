import { ROUGH_TERRAIN } from '../../../bench/rough-terrain';
import { AGREEMENT_2016, exposureSettingOf } from '../../../src/engine/agreement/agreement';
import { destination, distanceAndBearing } from '../../../src/engine/geography/geodesy';
import type { Antenna, Cell, Country, Location, Site, Terrain } from '../../../src/engine/types';

export const SETTING = exposureSettingOf(AGREEMENT_2016);

/** Rough mountains with a fifth of the ground missing, in patches of about 5 km. */
export const HOLED_TERRAIN: Terrain = {
  heightM: (latitude, longitude) =>
    (Math.floor(latitude * 20) + 2 * Math.floor(longitude * 10)) % 5 === 0
      ? NaN
      : ROUGH_TERRAIN.heightM(latitude, longitude),
  describeGap: (latitude) => `a hole at ${latitude.toFixed(1)}° N`,
};

export const at = (latitude: number, longitude: number): Location => ({ latitude, longitude });

export function cellWith(antenna: Antenna, changes: Partial<Cell> = {}): Cell {
  return { technology: 'LTE', centreMHz: 1840, bandwidthMHz: 10, erpDbw: 30, antenna, ...changes };
}

export function siteWith(country: Country, location: Location, antenna: Antenna, changes: Partial<Cell> = {}): Site {
  return { country, location, cells: [cellWith(antenna, changes)] };
}

export interface PlainProfile {
  distanceKm: number[];
  groundM: number[];
}

/** Sampled with GeographicLib, sharing nothing with the engine's own sampling. */
export function plainProfile(from: Location, to: Location, terrain: Terrain): PlainProfile {
  const path = distanceAndBearing(from, to);
  const steps = Math.max(10, Math.ceil(path.distanceKm / 0.1));
  const distanceKm = Array.from({ length: steps + 1 }, (_, step) => (path.distanceKm * step) / steps);
  const points = distanceKm.map((km) => destination(from, path.bearingDeg, km));
  return { distanceKm, groundM: points.map(({ latitude, longitude }) => terrain.heightM(latitude, longitude)) };
}

/** P.1546's terrain inputs, written as plainly as they can be. */
export function plainTerrainInputs(
  { distanceKm, groundM }: PlainProfile,
  antennaHeightM: number,
  receiverHeightM: number,
) {
  const samples = distanceKm.map((km, each) => ({ km, m: groundM[each] }));
  const [tx, rx] = [samples[0], samples.at(-1)!];
  const [fromKm, toKm] = rx.km < 15 ? [0.2 * rx.km, rx.km] : [3, 15];
  const window = samples.filter(({ km }) => km >= fromKm - 1e-9 && km <= toKm + 1e-9);
  const area = window
    .slice(1)
    .reduce((sum, { km, m }, before) => sum + ((km - window[before].km) * (m + window[before].m)) / 2, 0);
  const horizonDeg = (end: typeof tx, aboveM: number, withinKm: number) => {
    const seen = samples.filter((each) => each !== end && Math.abs(each.km - end.km) <= withinKm + 1e-9);
    const slopes = seen.map(({ km, m }) => (m - end.m - aboveM) / (1000 * Math.abs(km - end.km)));
    return (Math.atan(Math.max(...slopes)) * 180) / Math.PI;
  };
  return {
    effectiveHeightM: antennaHeightM + tx.m - area / (window.at(-1)!.km - window[0].km),
    terrain: {
      txGroundM: tx.m,
      rxGroundM: rx.m,
      txAngleDeg: horizonDeg(tx, antennaHeightM, 15),
      rxAngleDeg: horizonDeg(rx, receiverHeightM, 16),
    },
  };
}
