import { ANTENNA } from '../fields/antenna';
import { shareOf, type ColumnRule } from './rule';

/** Few masts are taller, and none in either country passes about 335 m. */
const TALL_M = 150;
const TALLEST_M = 340;

/** A height above sea level, or the ground's, given as the antenna's height above the ground. */
export const HIGH_ANTENNA: ColumnRule = {
  code: 'HIGH_ANTENNA',
  fields: [ANTENNA.heightM],
  examine: ({ filled }) => ({
    isOdd: (heightM) => heightM > TALL_M,
    cause: (heightM) => `An antenna ${heightM} m above the ground is unlikely. It may be a height above sea level.`,
    // A few among many ordinary ones are broadcasting towers.
    isMild: shareOf(filled, (heightM) => heightM > TALL_M) <= 0.1 && filled.every((heightM) => heightM <= TALLEST_M),
  }),
};
