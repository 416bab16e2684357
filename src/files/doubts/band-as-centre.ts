import { BANDS } from '../../engine/bands';
import { CENTRE } from '../fields/carrier';
import { shareOf, type ColumnRule } from './rule';

/** Many planners call the highest band 3500. */
const BAND_NAMES_MHZ = [...BANDS.map(({ name }) => parseInt(name, 10)), 3500];

/** The limits depend on whether the neighbour has the same centre, so a band's name in its place can give a pass. */
export const BAND_AS_CENTRE: ColumnRule = {
  code: 'BAND_AS_CENTRE',
  fields: [CENTRE],
  examine({ filled }) {
    const isOdd = (centreMHz: number): boolean => BAND_NAMES_MHZ.includes(centreMHz);
    if (shareOf(filled, isOdd) < 1) return null;
    return {
      isOdd,
      cause: (centreMHz) => `${centreMHz} may be the name of the band, and not the carrier's centre frequency.`,
      isMild: true,
    };
  },
};
