import { ANTENNA } from '../fields/antenna';
import { EIRP, ERP, GAIN } from '../fields/power';
import { asNumber } from '../table/parsers';
import { MAST_M } from './low-power';
import type { ColumnRule } from './rule';

/** Databases write 0 where a pattern or a catalogue holds the gain. Taken as it stands, that hides about 17 dB. */
export const LOW_GAIN: ColumnRule = {
  code: 'LOW_GAIN',
  fields: [GAIN],
  examine: ({ rowAt }) => ({
    isOdd(gainDbd, index) {
      if (!(gainDbd <= 0)) return false;
      const row = rowAt(index);
      return !row.isFilled(ERP) && !row.isFilled(EIRP) && (row.peek(ANTENNA.heightM, asNumber) ?? 0) >= MAST_M;
    },
    cause: () => 'An antenna on a mast has more gain than a dipole. This may stand for a gain that is not known.',
    isMild: true,
  }),
};
