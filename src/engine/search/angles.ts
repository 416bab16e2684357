import { DEG_PER_RAD } from '../p1546/formulas';

/** What the rough functions may be wrong by. Bounds widen their ranges by this. */
export const ROUGH_ERROR_DEG = 0.001;

/** For −1 to 1 (Abramowitz and Stegun 4.4.49). */
function smallAtanDeg(x: number): number {
  const square = x * x;
  const series = 0.999866 + square * (-0.3302995 + square * (0.180141 + square * (-0.085133 + square * 0.0208351)));
  return x * series * DEG_PER_RAD;
}

/** An arctangent for bounds, several times quicker than the exact one. */
export function roughAtanDeg(x: number): number {
  const isSteep = Math.abs(x) > 1;
  const smallDeg = smallAtanDeg(isSteep ? 1 / x : x);
  return isSteep ? (x > 0 ? 90 : -90) - smallDeg : smallDeg;
}

export function leastAngleDeg(slope: number): number {
  return roughAtanDeg(slope) - ROUGH_ERROR_DEG;
}

/** From −90° to 270°. */
export function roughBearingDeg(east: number, north: number): number {
  if (north === 0) return east < 0 ? -90 : 90;
  return roughAtanDeg(east / north) + (north < 0 ? 180 : 0);
}

/** The least slope of a height of at least `riseM`, over any distance in the range. */
export function leastSlope(riseM: number, nearKm: number, farKm: number): number {
  return riseM / (1000 * (riseM > 0 ? farKm : nearKm));
}
