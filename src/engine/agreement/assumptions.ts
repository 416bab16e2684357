import type { AntennaPattern, Cell, Exposure } from '../types';
import { codeSetOf } from './codes';
import type { Limits, Unknown } from './limits';
import type { Assumption } from './verdict-types';

const NO_TERRAIN: Assumption = {
  code: 'NO_TERRAIN',
  message: "No terrain was used: the effective height is the antenna's own. In hills the real field can be far higher.",
};
const EFFECTIVE_HEIGHTS_GIVEN: Assumption = {
  code: 'EFFECTIVE_HEIGHTS_GIVEN',
  message: 'The effective heights were taken as given, and the ground around the receiver as level.',
};
const DEFAULT_BEAMWIDTH: Assumption = {
  code: 'DEFAULT_BEAMWIDTH',
  message: 'The antenna has an azimuth but no beamwidth, so 65° was used.',
};
const NO_AGREEMENT: Assumption = {
  code: 'NO_AGREEMENT',
  message: "No limits are loaded for this carrier's band on that day.",
};
const UNKNOWNS: Record<Unknown, string> = {
  NEIGHBOUR_USE_UNKNOWN:
    'The neighbour has declared no use for all or part of this carrier, so the general limits were applied there.',
  FRAME_UNKNOWN: "The cell or the neighbour's use states no frame, so they count as not synchronised.",
  SSB_UNKNOWN: "The cell or the neighbour's use states no SSB frequency, so they count as having the same.",
};
const CODE_UNKNOWN: Assumption = {
  code: 'CODE_UNKNOWN',
  message: 'The cell has no PCI or scrambling code, so it counts as non-preferential.',
};

/** One pattern serves neighbouring bands, such as 1800 and 2100 MHz, but not bands further apart. */
const MAX_PATTERN_FREQUENCY_RATIO = 1.25;

export function isPatternOfOtherBand({ frequencyMHz }: AntennaPattern, centreMHz: number): boolean {
  return (
    frequencyMHz != null && Math.max(frequencyMHz / centreMHz, centreMHz / frequencyMHz) > MAX_PATTERN_FREQUENCY_RATIO
  );
}

export function assumptionsOf(cell: Cell, exposure: Exposure, limits: Limits): Assumption[] {
  const { antenna } = cell;
  const { kind, agreement } = limits.jurisdiction;
  const assumptions: Assumption[] = [];
  if (exposure.ground === 'MAST_HEIGHT') assumptions.push(NO_TERRAIN);
  if (exposure.ground === 'GIVEN_HEIGHTS') assumptions.push(EFFECTIVE_HEIGHTS_GIVEN);
  if (exposure.terrainGap !== null) assumptions.push({ code: 'TERRAIN_GAP', message: exposure.terrainGap });
  if (antenna.azimuthDeg != null && antenna.beamwidthDeg == null && !antenna.pattern && !antenna.horizontalCode) {
    assumptions.push(DEFAULT_BEAMWIDTH);
  }
  if (antenna.pattern && isPatternOfOtherBand(antenna.pattern, cell.centreMHz)) {
    const message = `The antenna pattern is for ${antenna.pattern.frequencyMHz} MHz, and the antenna's beam at ${cell.centreMHz} MHz may differ.`;
    assumptions.push({ code: 'PATTERN_BAND', message });
  }
  if (kind === 'NONE' || kind === 'NOT_IN_FORCE') assumptions.push(NO_AGREEMENT);
  for (const code of limits.unknowns) assumptions.push({ code, message: UNKNOWNS[code] });
  const codeSet = kind === 'GOVERNED' && codeSetOf(agreement, cell.technology);
  if (codeSet && cell[codeSet.code] == null) assumptions.push(CODE_UNKNOWN);
  return assumptions;
}
