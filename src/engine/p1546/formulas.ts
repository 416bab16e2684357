// The closed formulas of ITU-R P.1546-6. § numbers are those of its Annex 5.

export const DEG_PER_RAD = 180 / Math.PI;
export const MIN_PATH_KM = 0.001;
export const MAX_PATH_KM = 1000;
export const MAX_H1_M = 3000;
/** The least height of either antenna over the sea (§3, §9). */
export const MIN_SEA_HEIGHT_M = 3;
/** The curves are drawn for 1 kW. */
export const REFERENCE_ERP_DBW = 30;
export const FREE_SPACE_AT_1_KM = 106.9;
const FREE_SPACE_ONLY_KM = 0.04;

export function lg(x: number): number {
  return Math.log(x) * Math.LOG10E;
}

/** How far x lies from x0 towards x1 on a logarithmic axis. */
export function logFraction(x: number, x0: number, x1: number): number {
  return Math.log(x / x0) / Math.log(x1 / x0);
}

export function knifeEdgeDb(v: number): number {
  return v > -0.7806 ? 6.9 + 20 * lg(Math.sqrt((v - 0.1) * (v - 0.1) + 1) + v - 0.1) : 0;
}

/** §18: the path length at which 0.6 of the first Fresnel zone is just clear. */
export function fresnelKm(frequencyMHz: number, h1M: number, h2M: number): number {
  const heightM = Math.max(h1M, 0);
  const byFrequencyKm = 0.0000389 * frequencyMHz * heightM * h2M;
  const byHorizonKm = 4.1 * (Math.sqrt(heightM) + Math.sqrt(h2M));
  return Math.max(MIN_PATH_KM, (byFrequencyKm * byHorizonKm) / (byFrequencyKm + byHorizonKm));
}

/** §16: the inverse complementary normal distribution. */
export function inverseNormal(p: number): number {
  if (p > 0.5) return -inverseNormal(1 - p);
  const s = Math.sqrt(-2 * Math.log(p));
  return s - ((0.010328 * s + 0.802853) * s + 2.515517) / (((0.001308 * s + 0.189269) * s + 1.432788) * s + 1);
}

function slantSquaredKm(distanceKm: number, riseM: number): number {
  return distanceKm * distanceKm + riseM * riseM * 1e-6;
}

/** §2, §14: free space over the slant distance. */
export function freeSpaceDbuVm(distanceKm: number, riseM: number): number {
  return FREE_SPACE_AT_1_KM - 10 * lg(slantSquaredKm(distanceKm, riseM));
}

/** §14. */
export function slopeDb(distanceKm: number, riseM: number): number {
  return 10 * lg((distanceKm * distanceKm) / slantSquaredKm(distanceKm, riseM));
}

/** §15: the part of the loss beyond free space at 1 km that a shorter path suffers. */
export function shortPathWeight(distanceKm: number, riseM: number): number {
  if (distanceKm <= FREE_SPACE_ONLY_KM) return 0;
  const from = slantSquaredKm(FREE_SPACE_ONLY_KM, riseM);
  return logFraction(slantSquaredKm(distanceKm, riseM), from, slantSquaredKm(1, riseM));
}

/** §3, for a path with land and no terrain information. */
export function blendedHeightM(distanceKm: number, antennaHeightM: number, effectiveHeightM: number): number {
  const weight = Math.min(1, Math.max(0, (distanceKm - 3) / 12));
  return antennaHeightM + (effectiveHeightM - antennaHeightM) * weight;
}

/** §3. `overLandM` is the height that holds unless the whole path is sea. */
export function transmitterHeightM(seaShare: number, effectiveHeightM: number, overLandM: number): number {
  return Math.min(MAX_H1_M, seaShare === 1 ? Math.max(effectiveHeightM, MIN_SEA_HEIGHT_M) : overLandM);
}

/** §4.3b: the correction for an antenna below the surrounding ground. */
export function sunkenAntennaDb(factor: number, h1M: number): number {
  return 6.03 - knifeEdgeDb(factor * Math.atan(-h1M / 9000) * DEG_PER_RAD);
}

/** §8: the logarithm of the basic weight of the sea's field. */
export function logSeaWeight(seaShare: number): number {
  return Math.log(1 - Math.cbrt((1 - seaShare) * (1 - seaShare)));
}

/** §8: what the sea adds to the land's field, where the all-sea field is `excessDb` above it. */
export function mixedPathGainDb(logWeight: number, excessDb: number): number {
  return excessDb * Math.exp(logWeight * Math.max(1, 1 + excessDb / 40));
}

/** §9, §10: the diffraction parameter of clutter `depthM` above an antenna, 27 m away. */
export function clutterParameter(frequencyMHz: number, depthM: number): number {
  return Math.sign(depthM) * 0.0108 * Math.sqrt(frequencyMHz * depthM * Math.atan(depthM / 27) * DEG_PER_RAD);
}
