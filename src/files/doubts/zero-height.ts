import { ANTENNA } from '../fields/antenna';
import type { ColumnRule } from './rule';

/** Databases write 0 for a height that nobody has worked out. Taken as it stands, it buries the antenna. */
export const ZERO_HEIGHT: ColumnRule = {
  code: 'ZERO_HEIGHT',
  fields: [ANTENNA.effectiveHeightsM],
  examine: () => ({
    isOdd: (heightM) => heightM === 0,
    cause: () => 'An effective height of 0 m all round is unlikely. If it is not known, leave it empty.',
  }),
};
