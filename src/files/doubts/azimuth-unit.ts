import { ANTENNA } from '../fields/antenna';
import { GON, MILS, RADIANS, TENTHS } from '../fields/units';
import { shareOf, type ColumnRule } from './rule';

const CIRCLE = { deg: 360, gon: 400, tenths: 3600, mils: 6400, rad: 6.284 };
const THIRD_GON = CIRCLE.gon / 3;

/** Surveyors count 400 gon to the circle, and the armed forces 6,400 mils. */
export const AZIMUTH_UNIT: ColumnRule = {
  code: 'AZIMUTH_UNIT',
  fields: [ANTENNA.azimuthDeg],
  examine({ filled }) {
    const most = filled.reduce((a, b) => Math.max(a, b), 0);
    if (most > CIRCLE.mils) return null;
    if (most > CIRCLE.deg) {
      return {
        isOdd: (azimuth) => azimuth > CIRCLE.deg,
        cause: (azimuth) => `An azimuth of ${azimuth} is more than a circle of degrees.`,
        units: most <= CIRCLE.gon ? [GON] : most <= CIRCLE.tenths ? [TENTHS, MILS] : [MILS],
        isImpossible: true,
      };
    }
    if (most <= CIRCLE.rad && filled.some((azimuth) => !Number.isInteger(2 * azimuth))) {
      const cause = (azimuth: number): string => `No azimuth is above 2π, so ${azimuth} may be in radians.`;
      return { isOdd: (azimuth) => azimuth > 0, cause, units: [RADIANS] };
    }
    // A site's three sectors follow each other, a third of a circle apart.
    const steps = filled
      .subarray(1)
      .map((azimuth, at) => Math.abs(azimuth - filled[at]))
      .filter((step) => step > 0);
    if (steps.length < 2 || shareOf(steps, (step) => Math.abs(step - THIRD_GON) < 1) <= 0.5) return null;
    const cause = (): string => 'The sectors lie 133 apart, which is a third of a circle in gon.';
    return { isOdd: (azimuth) => azimuth > 0, cause, units: [GON] };
  },
};
