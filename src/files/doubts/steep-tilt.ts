import { ANTENNA } from '../fields/antenna';
import { DEGREES, TENTHS } from '../fields/units';
import { shareOf, type ColumnRule } from './rule';

/** Remote tilt units and brackets reach about this far. */
const STEEPEST_USUAL_DEG = 16;
/** A roof antenna may point this far down into a street. */
const STEEPEST_DEG = 30;

/** Network management systems keep tilts in tenths of a degree. Read as degrees, they aim the beam at the ground. */
export const STEEP_TILT: ColumnRule = {
  code: 'STEEP_TILT',
  fields: [ANTENNA.downtiltDeg, ANTENNA.mechanicalTiltDeg],
  examine({ filled }) {
    const tilts = filled.map(Math.abs).filter((tilt) => tilt > 0);
    const steepShare = shareOf(tilts, (tilt) => tilt > STEEPEST_USUAL_DEG);
    if (steepShare === 0) return null;
    const isBeyondAll = tilts.some((tilt) => tilt > STEEPEST_DEG);
    const isTenths =
      steepShare > 0.5 &&
      isBeyondAll &&
      new Set(tilts).size > 1 &&
      tilts.every((tilt) => Number.isInteger(tilt) && tilt >= 5);
    // In tenths, nearly every tilt is a multiple of five.
    const isDegrees = !isBeyondAll && shareOf(tilts, (tilt) => tilt <= STEEPEST_USUAL_DEG && tilt % 5 !== 0) > 0.5;
    return {
      isOdd: (tilt) => Math.abs(tilt) > STEEPEST_USUAL_DEG,
      cause: (tilt) => `A tilt of ${tilt}° is unlikely. It may be in tenths of a degree.`,
      units: [TENTHS],
      settledAs: isTenths ? TENTHS : isDegrees ? DEGREES : undefined,
    };
  },
};
