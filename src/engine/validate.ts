import type { Agreement } from './agreement/agreement';
import { hcmCodeFaults } from './antenna/hcm-code';
import { bandFaults } from './bands';
import { fault, rangeFaults, under, type Fault, type Range } from './faults';
import { spanOf } from './spectrum';
import { TECHNOLOGIES, type Antenna, type Carrier, type Cell, type Location } from './types';

export const MAX_CELLS_PER_STATION = 100;
export const MAX_NAME_LENGTH = 200;
export const MAX_NOTE_LENGTH = 4000;
const MAX_FRAME_LENGTH = 40;

const TILT: Range = { min: -90, max: 90, unit: 'degrees' };
export const RANGES = {
  bandwidthMHz: { min: 0.001, max: 1000, unit: 'MHz' },
  erpDbw: { min: -30, max: 60, unit: 'dBW' },
  ltePci: { min: 0, max: 503, whole: true },
  nrPci: { min: 0, max: 1007, whole: true },
  scramblingCode: { min: 0, max: 511, whole: true },
  heightM: { min: 1, max: 1000, unit: 'm' },
  azimuthDeg: { min: 0, max: 360, unit: 'degrees' },
  beamwidthDeg: { min: 1, max: 360, unit: 'degrees' },
  verticalBeamwidthDeg: { min: 1, max: 180, unit: 'degrees' },
  downtiltDeg: TILT,
  mechanicalTiltDeg: TILT,
  effectiveHeightM: { min: -3000, max: 3000, unit: 'm' },
} satisfies Record<string, Range>;

/** Callers in plain JavaScript can leave out what the types require. */
function requiredFaults(field: string, value: number | undefined, range: Range): Fault[] {
  return value == null ? [fault(field, 'Is required.')] : rangeFaults(field, value, range);
}

/** NUL and lone surrogates cannot be stored, and a line break in a name would reach mail headers. */
export function textFaults(field: string, text: string | null | undefined, kind: 'name' | 'note'): Fault[] {
  if (text == null) return [];
  const maxLength = kind === 'name' ? MAX_NAME_LENGTH : MAX_NOTE_LENGTH;
  if (text.length > maxLength) return [fault(field, `Must be at most ${maxLength} characters, not ${text.length}.`)];
  if (kind === 'name' && text.trim() === '') return [fault(field, 'Must not be empty.')];
  const oneLine = kind === 'name' ? text : text.replace(/[\t\r\n]/g, '');
  return /[\p{Cc}\p{Cs}]/u.test(oneLine) ? [fault(field, 'Must not hold control characters.')] : [];
}

export function locationFaults({ latitude, longitude }: Location): Fault[] {
  return [
    ...requiredFaults('latitude', latitude, { min: -90, max: 90, unit: 'degrees' }),
    ...requiredFaults('longitude', longitude, { min: -180, max: 180, unit: 'degrees' }),
  ];
}

export function objectFaults(field: string | string[], value: unknown): Fault[] {
  if (value == null) return [fault(field, 'Is required.')];
  return typeof value === 'object' && !Array.isArray(value) ? [] : [fault(field, 'Must be an object.')];
}

function frameFaults(frame: Carrier['frame']): Fault[] {
  if (frame == null) return [];
  if (typeof frame !== 'string' || frame.length > MAX_FRAME_LENGTH)
    return [fault('frame', `Must be a label of at most ${MAX_FRAME_LENGTH} characters, such as DDDSU.`)];
  return textFaults('frame', frame, 'name');
}

function ssbFaults(carrier: Carrier): Fault[] {
  const { ssbMHz, technology } = carrier;
  if (ssbMHz == null) return [];
  if (technology !== 'NR') return [fault('ssbMHz', `Only NR has an SSB, not ${technology}.`)];
  const { lowKhz, highKhz } = spanOf(carrier);
  return rangeFaults('ssbMHz', ssbMHz, { min: lowKhz / 1000, max: highKhz / 1000, unit: 'MHz, inside the carrier' });
}

/** An agreement's own band counts beside the listed ones. */
export function carrierFaults(carrier: Carrier, agreements: readonly Agreement[]): Fault[] {
  const faults = requiredFaults('bandwidthMHz', carrier.bandwidthMHz, RANGES.bandwidthMHz);
  if (!Number.isFinite(carrier.centreMHz))
    faults.push(fault('centreMHz', `Must be a number, not ${carrier.centreMHz}.`));
  if (faults.length === 0) faults.push(...bandFaults('centreMHz', spanOf(carrier), agreements));
  if (!TECHNOLOGIES.includes(carrier.technology))
    faults.push(fault('technology', `Must be one of ${TECHNOLOGIES.join(', ')}.`));
  if (faults.length === 0) faults.push(...ssbFaults(carrier));
  return [...faults, ...frameFaults(carrier.frame)];
}

function effectiveHeightFaults(heightsM: Antenna['effectiveHeightsM']): Fault[] {
  if (heightsM == null) return [];
  if (!Array.isArray(heightsM)) return [fault('effectiveHeightsM', 'Must be an array of 1 or 36 values.')];
  if (heightsM.length !== 1 && heightsM.length !== 36) {
    return [fault('effectiveHeightsM', `Must hold 1 or 36 values, not ${heightsM.length}.`)];
  }
  return heightsM.flatMap((heightM, at) =>
    rangeFaults(['effectiveHeightsM', String(at)], heightM, RANGES.effectiveHeightM),
  );
}

function patternFaults(pattern: Antenna['pattern']): Fault[] {
  if (pattern == null) return [];
  return (['horizontalLossDb', 'verticalLossDb'] as const).flatMap((cut) =>
    pattern[cut]?.length > 0 ? [] : [fault(['pattern', cut], 'Must be an array of losses in dB.')],
  );
}

/** Each plane's beam has one source, so that no stated value is silently ignored. */
function beamFaults(antenna: Antenna): Fault[] {
  const faults: Fault[] = [];
  const clash = (field: keyof Antenna, source: keyof Antenna, what: string): void => {
    if (antenna[field] != null && antenna[source] != null)
      faults.push(fault(field, `Leave it out: the ${what} gives it.`));
  };
  for (const field of ['beamwidthDeg', 'verticalBeamwidthDeg', 'horizontalCode', 'verticalCode'] as const)
    clash(field, 'pattern', 'pattern');
  if (antenna.downtiltDeg) clash('downtiltDeg', 'pattern', "pattern's vertical cut");
  clash('beamwidthDeg', 'horizontalCode', 'horizontal antenna code');
  clash('verticalBeamwidthDeg', 'verticalCode', 'vertical antenna code');
  if (antenna.mechanicalTiltDeg && antenna.azimuthDeg == null)
    faults.push(fault('mechanicalTiltDeg', 'Needs an azimuth to tilt towards.'));
  return faults;
}

function antennaFaults(antenna: Antenna): Fault[] {
  const unusable = objectFaults([], antenna);
  if (unusable.length > 0) return unusable;
  const angles = ['azimuthDeg', 'beamwidthDeg', 'verticalBeamwidthDeg', 'downtiltDeg', 'mechanicalTiltDeg'] as const;
  return [
    ...requiredFaults('heightM', antenna.heightM, RANGES.heightM),
    ...angles.flatMap((field) => rangeFaults(field, antenna[field], RANGES[field])),
    ...effectiveHeightFaults(antenna.effectiveHeightsM),
    ...hcmCodeFaults('horizontalCode', antenna.horizontalCode),
    ...hcmCodeFaults('verticalCode', antenna.verticalCode),
    ...patternFaults(antenna.pattern),
    ...beamFaults(antenna),
  ];
}

function codeFaults({ technology, pci, scramblingCode }: Cell): Fault[] {
  const faults = [
    ...rangeFaults('pci', pci, technology === 'NR' ? RANGES.nrPci : RANGES.ltePci),
    ...rangeFaults('scramblingCode', scramblingCode, RANGES.scramblingCode),
  ];
  if (pci != null && technology !== 'LTE' && technology !== 'NR')
    faults.push(fault('pci', `Only LTE and NR have a PCI, not ${technology}.`));
  if (scramblingCode != null && technology !== 'UMTS')
    faults.push(fault('scramblingCode', `Only UMTS has a scrambling code, not ${technology}.`));
  return faults;
}

export function cellFaults(cell: Cell, agreements: readonly Agreement[]): Fault[] {
  return [
    ...carrierFaults(cell, agreements),
    ...requiredFaults('erpDbw', cell.erpDbw, RANGES.erpDbw),
    ...codeFaults(cell),
    ...under(['antenna'], antennaFaults(cell.antenna)),
  ];
}
