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
