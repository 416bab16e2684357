import { ANTENNA } from '../fields/antenna';
import { shareOf, type ColumnRule } from './rule';

/** The narrowest panels, along roads and railways, are about 20° wide, and few vertical beams pass 15°. */
const NARROWEST_USUAL_DEG = 15;

/** The vertical beamwidth given as the horizontal one. It takes up to 25 dB off nearly every bearing. */
export const NARROW_BEAM: ColumnRule = {
  code: 'NARROW_BEAM',
  fields: [ANTENNA.beamwidthDeg],
  examine({ filled }) {
    const isOdd = (widthDeg: number): boolean => widthDeg > 0 && widthDeg < NARROWEST_USUAL_DEG;
    return {
      isOdd,
      cause: (widthDeg) => `A horizontal beam of ${widthDeg}° is unlikely. It may be the vertical beamwidth.`,
      // A few among many ordinary ones are dishes that feed repeaters.
      isMild: shareOf(filled, isOdd) <= 0.5,
    };
  },
};
