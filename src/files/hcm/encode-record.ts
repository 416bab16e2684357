import type { Agreement } from '../../engine/agreement/agreement';
import { codeClassOf } from '../../engine/agreement/codes';
import { jurisdictionOf } from '../../engine/agreement/jurisdiction';
import { bandHolding } from '../../engine/bands';
import type { Day } from '../../engine/days';
import { spanOf } from '../../engine/spectrum';
import type { Cell, Country, Location } from '../../engine/types';
import type { ExportRow } from '../export/columns';
import { fitCodes } from '../export/fit-codes';
import { denoise } from '../values/numbers';
import { UNSTATED } from './decode-record';
import type { RecordFields } from './layout';
import * as notation from './notation';
import { formatRemarks, type Remarks } from './remarks';

export const ITU_SYMBOLS: Record<Country, string> = { NO: 'NOR', SE: 'S' };

/** What a record takes from the file that it is part of. */
export interface Setting {
  agreements: readonly Agreement[];
  on: Day;
  /** At most 20 ASCII characters, and unique. */
  station: string;
  /** The name that the reader would give the cell if it had none. */
  defaultCellName: string;
  date: string;
  reference: string;
}

function textOf(value: number | null | undefined): string | undefined {
  return value == null ? undefined : String(Number(value.toFixed(4)));
}

function tenths(value: number | null | undefined): string {
  return value == null ? '' : (Math.round(value * 10) / 10 + 0).toFixed(1);
}

function offsetOf(location: Location, field: string): string | undefined {
  const rounded = notation.parsePosition(field) as Location;
  if (rounded.latitude === location.latitude && rounded.longitude === location.longitude) return undefined;
  const millionths = (axis: keyof Location): number =>
    Math.round(location[axis] * 1e6) - Math.round(rounded[axis] * 1e6);
  return `${millionths('latitude')}/${millionths('longitude')}`;
}

/** Field 1Z: an operator arrangement, a preferential code, or else a frequency that needs coordination. */
function categoryOf({ cell, country, verdict }: ExportRow, { agreements, on }: Setting): string {
  if (verdict?.covers.some(({ kind }) => kind === 'ARRANGEMENT')) return '8';
  const isOver = verdict?.status === 'COORDINATION_REQUIRED';
  const { kind, agreement } = jurisdictionOf(agreements, cell, on);
  if (isOver || kind !== 'GOVERNED') return '2';
  return codeClassOf(agreement, country, cell) === 'PREFERENTIAL' ? '7' : '2';
}

/** Field 1Y. A time-divided carrier is received on its own frequency, and a supplementary downlink on none. */
function receiverOf(cell: Cell, { agreements }: Setting): Pick<RecordFields, 'receiveFrequency' | 'receiveUnit'> {
  const band = bandHolding(spanOf(cell), agreements);
  if (!band || band.duplex === 'SDL') return { receiveFrequency: '', receiveUnit: '' };
  return { receiveFrequency: (cell.centreMHz - band.duplexSpacingMHz).toFixed(5), receiveUnit: 'M' };
}

type AntennaFields = Pick<RecordFields, 'azimuth' | 'elevation' | 'horizontalCode' | 'verticalCode'>;

function antennaOf({ antenna, patternName }: ExportRow['cell']): [AntennaFields, Remarks] {
  const { azimuthDeg, beamwidthDeg, verticalBeamwidthDeg, effectiveHeightsM } = antenna;
  const hasBeam = azimuthDeg != null && patternName === null && !antenna.pattern && !antenna.horizontalCode;
  const codes = antenna.pattern ? fitCodes(antenna.pattern, antenna) : antenna;
  const horizontalCode = hasBeam
    ? notation.horizontalCodeFor(beamwidthDeg ?? notation.DEFAULT_BEAMWIDTH_DEG)
    : codes.horizontalCode;
  const verticalCode =
    verticalBeamwidthDeg == null ? codes.verticalCode : notation.verticalCodeFor(verticalBeamwidthDeg);
  const tilts = [antenna.downtiltDeg, antenna.mechanicalTiltDeg];
  const [tiltDeg, otherTiltDeg] = notation.isTiltElectrical(verticalCode ?? '', azimuthDeg != null)
    ? tilts
    : tilts.reverse();
  const fields = {
    azimuth: tenths(azimuthDeg).replace('360.0', '0.0'),
    elevation: tenths(tiltDeg == null ? null : -tiltDeg),
    horizontalCode: horizontalCode ?? notation.NO_DIRECTION,
    verticalCode: verticalCode ?? notation.NO_DIRECTION,
  };
  const remarks = {
    pattern: patternName ?? undefined,
    beamwidth: hasBeam ? (textOf(beamwidthDeg) ?? UNSTATED) : undefined,
    verticalBeamwidth: textOf(verticalBeamwidthDeg),
    effectiveHeight: effectiveHeightsM?.length === 1 ? textOf(effectiveHeightsM[0]) : undefined,
    otherTilt: otherTiltDeg ? textOf(otherTiltDeg) : undefined,
  };
  return [fields, remarks];
}

export function encodeRecord(row: ExportRow, setting: Setting): RecordFields {
  const { cell, location } = row;
  const position = notation.formatPosition(location);
  // Rounded up, so that a tool which reads only the fixed fields errs towards coordination.
  const powerDbw = Math.ceil(denoise(cell.erpDbw * 10)) / 10;
  const heightM = Math.ceil(denoise(cell.antenna.heightM));
  const refining = (exact: number, coarse: number): string | undefined =>
    Math.abs(exact - coarse) < 1e-4 ? undefined : String(Math.ceil(denoise(exact * 1e4)) / 1e4);
  const [antenna, antennaRemarks] = antennaOf(cell);
  return {
    ...antenna,
    frequency: cell.centreMHz.toFixed(5),
    frequencyUnit: 'M',
    category: categoryOf(row, setting),
    stationClass: 'FB',
    service: 'CP',
    usage: 'L',
    occupancy: '1',
    station: setting.station,
    country: ITU_SYMBOLS[row.country],
    position,
    radius: '0',
    emission: `${notation.formatBandwidth(cell.bandwidthMHz)}G7WEF`,
    power: tenths(powerDbw),
    powerKind: 'E',
    polarisation: 'M',
    height: String(heightM),
    ...receiverOf(cell, setting),
    remarks: formatRemarks(cell.technology, {
      ...antennaRemarks,
      pci: textOf(cell.pci),
      scramblingCode: textOf(cell.scramblingCode),
      frame: cell.frame ?? undefined,
      ssb: textOf(cell.ssbMHz),
      offset: offsetOf(location, position),
      height: refining(cell.antenna.heightM, heightM),
      cell: cell.name === setting.defaultCellName ? undefined : cell.name,
      power: refining(cell.erpDbw, powerDbw),
    }),
    requestDate: setting.date,
    reference: setting.reference,
  };
}
