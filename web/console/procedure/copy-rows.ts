import type { CopyFragment } from '../../generated/operations';
import { roundedDown } from '../format';
import type { Entry } from '../ui/download';

type Check = CopyFragment['verdict']['checks'][number];

export function tightestCheck({ verdict }: CopyFragment): Check | undefined {
  return verdict.checks.toSorted((a, b) => a.marginDb - b.marginDb)[0];
}

const hundredths = (value?: number): Entry => value && Number(value.toFixed(2));

/** The cell's columns are named as an import names them, so that `borderband check` can judge the file anew. */
const COLUMNS: Record<string, (copy: CopyFragment, check?: Check) => Entry> = {
  number: ({ number }) => number,
  station: ({ stationName }) => stationName,
  cell: ({ name }) => name,
  latitude: ({ location }) => location.latitude,
  longitude: ({ location }) => location.longitude,
  technology: ({ technology }) => technology,
  centre_mhz: ({ centreMHz }) => centreMHz,
  bandwidth_mhz: ({ bandwidthMHz }) => bandwidthMHz,
  frame: ({ frame }) => frame,
  ssb_mhz: ({ ssbMHz }) => ssbMHz,
  erp_dbw: ({ erpDbw }) => erpDbw,
  pci: ({ pci }) => pci,
  scrambling_code: ({ scramblingCode }) => scramblingCode,
  antenna_height_m: ({ antenna }) => antenna.heightM,
  azimuth_deg: ({ antenna }) => antenna.azimuthDeg,
  beamwidth_deg: ({ antenna }) => antenna.beamwidthDeg,
  vertical_beamwidth_deg: ({ antenna }) => antenna.verticalBeamwidthDeg,
  downtilt_deg: ({ antenna }) => antenna.downtiltDeg,
  mechanical_tilt_deg: ({ antenna }) => antenna.mechanicalTiltDeg,
  pattern: ({ antenna }) => antenna.patternName,
  horizontal_code: ({ antenna }) => antenna.horizontalCode,
  vertical_code: ({ antenna }) => antenna.verticalCode,
  effective_heights_m: ({ antenna }) => antenna.effectiveHeightsM?.join(' '),
  status: ({ verdict }) => verdict.status,
  rule: (_, check) => check?.rule,
  line_km: (_, check) => check?.lineKm,
  field_strength_dbuv_m: (_, check) => hundredths(check?.fieldStrengthDbuVm),
  limit_dbuv_m: (_, check) => hundredths(check?.limitDbuVm),
  margin_db: ({ verdict }) => verdict.marginDb && roundedDown(verdict.marginDb),
  max_erp_dbw: ({ verdict }) => verdict.maxErpDbw && roundedDown(verdict.maxErpDbw),
  agreed_erp_dbw: ({ terms }) => terms?.maxErpDbw,
  agreed_until: ({ terms }) => terms?.validTo,
};

export function copyRows(copies: readonly CopyFragment[]): Entry[][] {
  const entries = Object.values(COLUMNS);
  return [Object.keys(COLUMNS), ...copies.map((copy) => entries.map((entry) => entry(copy, tightestCheck(copy))))];
}
