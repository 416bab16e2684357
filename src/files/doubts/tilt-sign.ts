import { ANTENNA } from '../fields/antenna';
import { NEGATED_DEGREES } from '../fields/units';
import { keyOf } from '../values/value';
import { shareOf, type ColumnRule } from './rule';

/** Some registers count a tilt as an elevation. No network points most of its antennas at the sky. */
export const TILT_SIGN: ColumnRule = {
  code: 'TILT_SIGN',
  fields: [ANTENNA.downtiltDeg, ANTENNA.mechanicalTiltDeg],
  examine({ column, filled }) {
    if (
      shareOf(
        filled.filter((tilt) => tilt !== 0),
        (tilt) => tilt < 0,
      ) <= 0.5
    )
      return null;
    // A few brackets do lean back, to reach up a hillside.
    const isFewBrackets = column.field === ANTENNA.mechanicalTiltDeg && shareOf(filled, (tilt) => tilt < 0) <= 0.5;
    return {
      isOdd: (tilt) => tilt < 0,
      cause: (tilt) => `Most tilts point upwards, as ${tilt}° does. The file may count downwards as negative.`,
      units: [NEGATED_DEGREES],
      isMild: isFewBrackets || /down|ned/.test(keyOf(column.header)),
    };
  },
};
