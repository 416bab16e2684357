import { asTechnologies, BANDWIDTH, TECHNOLOGY } from '../fields/carrier';
import { LTE_BANDWIDTHS_MHZ, RESOURCE_BLOCKS } from '../fields/units';
import type { ColumnRule } from './rule';

const WIDEST_LTE_MHZ = 20;
const LTE_WIDTHS_MHZ = new Set(LTE_BANDWIDTHS_MHZ.values());

/** Base stations state LTE's bandwidth in resource blocks. Read as MHz, the power is spread far too thinly. */
export const BANDWIDTH_IN_BLOCKS: ColumnRule = {
  code: 'RESOURCE_BLOCKS',
  fields: [BANDWIDTH],
  examine({ values, filled, rowAt }) {
    const isBlocks = (width: number): boolean => LTE_BANDWIDTHS_MHZ.has(width);
    const isNoWidth = (width: number): boolean =>
      width > WIDEST_LTE_MHZ || (isBlocks(width) && !LTE_WIDTHS_MHZ.has(width));
    if (!filled.some(isNoWidth)) return null;
    const technologyAt = (index: number): string => rowAt(index).peek(TECHNOLOGY, asTechnologies)?.[0] ?? 'LTE';
    const allAreBlocks = values.every((width, index) => {
      const technology = technologyAt(index);
      return !(width > 0) || technology === 'GSM' || technology === 'UMTS' || (technology === 'LTE' && isBlocks(width));
    });
    const isNamed = rowAt(0).table.has(TECHNOLOGY);
    return {
      isOdd: (width, index) => isNoWidth(width) && technologyAt(index) === 'LTE',
      cause: (width) =>
        `LTE is never ${width} MHz wide.${isBlocks(width) ? ` ${width} resource blocks are ${LTE_BANDWIDTHS_MHZ.get(width)} MHz.` : ''}`,
      units: filled.some((width) => width >= 1000)
        ? BANDWIDTH.units?.filter(({ id }) => id === 'khz')
        : [RESOURCE_BLOCKS],
      settledAs: allAreBlocks && isNamed ? RESOURCE_BLOCKS : undefined,
    };
  },
};

const WIDEST_NR_MHZ = 100;
/** NR's counts of resource blocks up to 100 that are none of its widths in MHz. */
const NR_BLOCKS = new Set([11, 18, 24, 31, 38, 44, 51, 52, 58, 65, 78, 79, 92, 93]);

/** NR's count depends on the subcarrier spacing, so it cannot be converted. */
export const NR_BANDWIDTH_IN_BLOCKS: ColumnRule = {
  code: 'RESOURCE_BLOCKS',
  fields: [BANDWIDTH],
  examine: ({ rowAt }) => ({
    isOdd: (width, index) =>
      (width > WIDEST_NR_MHZ || NR_BLOCKS.has(width)) && rowAt(index).peek(TECHNOLOGY, asTechnologies)?.[0] === 'NR',
    cause: (width) => `NR is never ${width} MHz wide. If that counts resource blocks, give the width in MHz instead.`,
  }),
};
