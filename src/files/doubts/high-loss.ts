import { EIRP, ERP, FEEDER_LOSS } from '../fields/power';
import type { ColumnRule } from './rule';

/** A long feeder with its combiners loses about this much. Only an indoor system loses more. */
const MOST_USUAL_DB = 10;

/** Network management systems keep attenuations in tenths of a decibel. */
export const HIGH_LOSS: ColumnRule = {
  code: 'HIGH_LOSS',
  fields: [FEEDER_LOSS],
  examine: ({ rowAt }) => ({
    isOdd: (lossDb, index) => lossDb > MOST_USUAL_DB && ![ERP, EIRP].some((field) => rowAt(index).isFilled(field)),
    cause: (lossDb) => `A feeder loss of ${lossDb} dB is unlikely. It may be in tenths of a decibel.`,
    isMild: true,
  }),
};
