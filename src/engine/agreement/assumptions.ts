import type { Cell, Exposure } from '../types';
import type { Limits } from './limits';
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
const NEIGHBOUR_USE_UNKNOWN: Assumption = {
  code: 'NEIGHBOUR_USE_UNKNOWN',
  message:
    'The neighbour has declared no use for all or part of this carrier, so the general limits were applied there.',
};
const CODE_UNKNOWN: Assumption = {
  code: 'CODE_UNKNOWN',
  message: 'The cell has no PCI or scrambling code, so it counts as non-preferential.',
};

export function assumptionsOf({ antenna }: Cell, exposure: Exposure, limits: Limits): Assumption[] {
  const assumptions: Assumption[] = [];
  if (exposure.ground === 'MAST_HEIGHT') assumptions.push(NO_TERRAIN);
  if (exposure.ground === 'GIVEN_HEIGHTS') assumptions.push(EFFECTIVE_HEIGHTS_GIVEN);
  if (exposure.terrainGap !== null) assumptions.push({ code: 'TERRAIN_GAP', message: exposure.terrainGap });
  if (antenna.azimuthDeg != null && antenna.beamwidthDeg == null && !antenna.pattern && !antenna.horizontalCode) {
    assumptions.push(DEFAULT_BEAMWIDTH);
  }
  if (limits.neighbourUnknown) assumptions.push(NEIGHBOUR_USE_UNKNOWN);
  if (limits.codeClass === 'UNKNOWN' && !limits.outsideScope) assumptions.push(CODE_UNKNOWN);
  return assumptions;
}
