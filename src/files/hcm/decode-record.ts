import { quote } from '../file-error';
import { Unreadable, type Value } from '../values/value';
import type { RecordFields } from './layout';
import * as notation from './notation';
import { parseRemarks, type Remarks } from './remarks';

/** Each value of a record: the field that it is read as, and the header that names its place in the record. */
export const HCM_COLUMNS = {
  station: '4A station',
  cell: '13Z cell',
  country: '4B country',
  latitude: '4C latitude',
  longitude: '4C longitude',
  technology: '13Z technology',
  centre_mhz: '1A frequency',
  bandwidth_mhz: '7A bandwidth',
  erp_dbw: '8B e.r.p.',
  eirp_dbw: '8B e.i.r.p.',
  antenna_height_m: '9Y height',
  pci: '13Z PCI',
  scrambling_code: '13Z scrambling code',
  frame: '13Z frame',
  ssb_mhz: '13Z SSB',
  azimuth_deg: '9A azimuth',
  beamwidth_deg: '13Z beamwidth',
  vertical_beamwidth_deg: '13Z vertical beamwidth',
  downtilt_deg: '9B electrical tilt',
  mechanical_tilt_deg: '9B mechanical tilt',
  effective_heights_m: '13Z effective height',
  antenna_pattern: '13Z pattern',
  horizontal_code: '9XH code',
  vertical_code: '9XV code',
} as const;

export type HcmValues = Record<keyof typeof HCM_COLUMNS, Value>;
type Reading = number | '' | Unreadable;

/** The remark for an antenna that has an azimuth but no stated beamwidth. */
export const UNSTATED = '-';
/** Half a second of arc, in millionths of a degree, and a little for rounding. */
const MAX_OFFSET = 140;

/** The format has no mark between thousands, so nothing here reads two ways. */
function numberIn(text: string | undefined): Reading {
  if (!text) return '';
  // ITU's own test files keep the sign in the field's first byte, as in "- 4.0".
  return /^([+-] *)?(\d+[.,]?\d*|[.,]\d+)$/.test(text)
    ? Number(text.replace(',', '.').replaceAll(' ', '')) + 0
    : new Unreadable(`${quote(text)} is not a number.`);
}

/** Another tool may have changed a field and kept the remarks. */
function stale(remark: string): Unreadable {
  return new Unreadable(`The field contradicts ${quote(remark)} in the remarks (13Z).`);
}

/** The remark, where the field is that figure rounded to `step`. */
function refined(field: string, remark: string | undefined, step: number): Reading {
  const [coarse, exact] = [numberIn(field), numberIn(remark)];
  if (typeof coarse !== 'number' || exact === '') return coarse;
  return typeof exact === 'number' && Math.abs(exact - coarse) < step ? exact : stale(remark as string);
}

function positionOf(field: string, offset: string | undefined): Pick<HcmValues, 'latitude' | 'longitude'> {
  const position = notation.parsePosition(field.toUpperCase());
  if (position instanceof Unreadable) return { latitude: position, longitude: '' };
  if (offset === undefined) return position;
  const [north, east] = /^(-?\d+)\/(-?\d+)$/.exec(offset)?.slice(1).map(Number) ?? [NaN, NaN];
  if (!(Math.abs(north) <= MAX_OFFSET && Math.abs(east) <= MAX_OFFSET))
    return { latitude: stale(offset), longitude: '' };
  const moved = (degrees: number, millionths: number): number => (Math.round(degrees * 1e6) + millionths) / 1e6;
  return { latitude: moved(position.latitude, north), longitude: moved(position.longitude, east) };
}

/** A beamwidth in the remarks replaces the code that was made from it. */
function beamOf(
  code: string,
  remark: string | undefined,
  codeFor: (widthDeg: number) => string,
): [width: Value, code: Value] {
  if (remark === undefined) return ['', code];
  const widthDeg = remark === UNSTATED ? notation.DEFAULT_BEAMWIDTH_DEG : numberIn(remark);
  if (typeof widthDeg !== 'number' || codeFor(widthDeg) !== code) return ['', stale(remark)];
  return [remark === UNSTATED ? '' : widthDeg, ''];
}

type AntennaValues = Omit<HcmValues, keyof CarrierValues | 'station' | 'cell' | 'country' | 'latitude' | 'longitude'>;

function antennaOf(fields: RecordFields, remarks: Remarks): AntennaValues {
  const hasAzimuth = fields.azimuth !== '';
  const hasPattern = remarks.pattern !== undefined;
  const horizontal = fields.horizontalCode.toUpperCase();
  const vertical = fields.verticalCode.toUpperCase();
  const [beamwidth, horizontalCode] = beamOf(horizontal, remarks.beamwidth, notation.horizontalCodeFor);
  const [verticalBeamwidth, verticalCode] = beamOf(vertical, remarks.verticalBeamwidth, notation.verticalCodeFor);
  const elevation = numberIn(fields.elevation);
  const tilts = [typeof elevation === 'number' ? 0 - elevation : elevation, numberIn(remarks.otherTilt)];
  const [electrical, mechanical] = notation.isTiltElectrical(vertical, hasAzimuth) ? tilts : tilts.reverse();
  return {
    antenna_height_m: refined(fields.height, remarks.height, 1),
    azimuth_deg: numberIn(fields.azimuth),
    beamwidth_deg: beamwidth,
    vertical_beamwidth_deg: verticalBeamwidth,
    downtilt_deg: electrical,
    mechanical_tilt_deg: mechanical,
    effective_heights_m: numberIn(remarks.effectiveHeight),
    antenna_pattern: remarks.pattern ?? '',
    // A pattern is more exact than the codes that were fitted to it.
    // Beside an azimuth the code must stay, or the default beam would narrow the antenna.
    horizontal_code: hasPattern || (horizontalCode === notation.NO_DIRECTION && !hasAzimuth) ? '' : horizontalCode,
    vertical_code: hasPattern || verticalCode === notation.NO_DIRECTION ? '' : verticalCode,
  };
}

type CarrierValues = Pick<
  HcmValues,
  | 'technology'
  | 'centre_mhz'
  | 'bandwidth_mhz'
  | 'erp_dbw'
  | 'eirp_dbw'
  | 'pci'
  | 'scrambling_code'
  | 'frame'
  | 'ssb_mhz'
>;

function carrierOf(fields: RecordFields, technology: Value, remarks: Remarks): CarrierValues {
  const frequency = numberIn(fields.frequency);
  const power = refined(fields.power, remarks.power, 0.1);
  const kind = fields.powerKind.toUpperCase();
  const unknownKind = new Unreadable(`8B2 must be E for e.r.p. or I for e.i.r.p., not ${quote(kind)}.`);
  return {
    technology,
    centre_mhz: typeof frequency === 'number' ? notation.toMegahertz(frequency, fields.frequencyUnit) : frequency,
    bandwidth_mhz: notation.parseBandwidth(fields.emission),
    erp_dbw: kind === 'E' ? power : kind === 'I' ? '' : unknownKind,
    eirp_dbw: kind === 'I' ? power : '',
    pci: numberIn(remarks.pci),
    scrambling_code: numberIn(remarks.scramblingCode),
    frame: remarks.frame ?? '',
    ssb_mhz: numberIn(remarks.ssb),
  };
}

export function decodeRecord(fields: RecordFields): HcmValues {
  const { technology, remarks } = parseRemarks(fields.remarks);
  return {
    station: fields.station,
    cell: remarks.cell ?? '',
    country: fields.country,
    ...positionOf(fields.position, remarks.offset),
    ...carrierOf(fields, technology ?? '', remarks),
    ...antennaOf(fields, remarks),
  };
}
