import { ANTENNA } from '../fields/antenna';
import { CONDUCTED, EIRP, ERP } from '../fields/power';
import { asNumber } from '../table/parsers';
import type { ColumnRule } from './rule';

/** A reference signal has at most about 25 dBm before the antenna, and 43 dBm after it. */
const LEAST_DBW = new Map([
  [ERP, 11],
  [EIRP, 13],
  [CONDUCTED, -4],
]);
/** Below this, a weak cell is a small cell. */
export const MAST_M = 15;
/** A mistake of this kind runs through a whole technology, while a repeater or two do not. */
const LEAST_SHARE = 0.2;

/** The power of one resource element given as the carrier's, or dBW under a header in dBm. Either hides 30 dB. */
export const LOW_POWER: ColumnRule = {
  code: 'LOW_POWER',
  fields: [...LEAST_DBW.keys()],
  examine({ column, values, filled, rowAt }) {
    const leastDbw = LEAST_DBW.get(column.field) as number;
    const isOdd = (powerDbw: number, index: number): boolean =>
      powerDbw < leastDbw && (rowAt(index).peek(ANTENNA.heightM, asNumber) ?? 0) >= MAST_M;
    if (values.filter(isOdd).length < LEAST_SHARE * filled.length) return null;
    const cause = (powerDbw: number): string =>
      `${(powerDbw + 30).toFixed(1)} dBm is very little for an antenna on a mast. It may be in dBW, or the power of ` +
      "one resource element (rs_power_dbm) and not the whole carrier's.";
    return { isOdd, cause, isMild: true };
  },
};
