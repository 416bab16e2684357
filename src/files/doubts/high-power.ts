import { CONDUCTED, EIRP, ERP } from '../fields/power';
import type { ColumnRule } from './rule';

/** The strongest active antennas radiate about 80 dBm, from transmitters of a few hundred watts. */
const MOST_DBW = new Map([
  [ERP, 48],
  [EIRP, 50],
  [CONDUCTED, 30],
]);

/** A figure in dBm under a header in dBW. */
export const HIGH_POWER: ColumnRule = {
  code: 'HIGH_POWER',
  fields: [...MOST_DBW.keys()],
  examine: ({ column }) => ({
    isOdd: (powerDbw) => powerDbw > (MOST_DBW.get(column.field) as number),
    cause: (powerDbw) => `${powerDbw.toFixed(1)} dBW is more than a base station gives. It may be in dBm.`,
    isMild: true,
  }),
};
