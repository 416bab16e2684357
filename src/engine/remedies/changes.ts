import type { Agreement } from '../agreement/agreement';
import { codeClassOf, codeSetOf, preferentialRanges } from '../agreement/codes';
import { COUNTRY_NAMES, type Antenna, type Cell, type Country } from '../types';
import { RANGES } from '../validate';

export const REMEDY_KINDS = [
  'LESS_POWER',
  'MORE_DOWNTILT',
  'TURN_AZIMUTH',
  'LOWER_ANTENNA',
  'PREFERENTIAL_CODE',
] as const;
export type RemedyKind = (typeof REMEDY_KINDS)[number];

export type RemedyField =
  | 'erpDbw'
  | 'antenna.downtiltDeg'
  | 'antenna.mechanicalTiltDeg'
  | 'antenna.azimuthDeg'
  | 'antenna.heightM'
  | 'pci'
  | 'scramblingCode';

/** The grids that are searched, and where they end. */
export const REMEDY_STEPS = {
  powerDb: 0.1,
  tiltDeg: 0.5,
  /** Sector antennas and their brackets go no further. */
  mostTiltDeg: 20,
  azimuthDeg: 1,
  heightM: 1,
  /** No lower than the agreement's receiver. */
  leastHeightM: 3,
} as const;

/** One kind of change to one cell. */
export interface Change {
  kind: RemedyKind;
  field: RemedyField;
  from: number | null;
  /** The new values, smallest change first. Values in one step are equally far from the present one. */
  steps: number[][];
  describe(to: number): string;
}

/** Keeps 4.2 + 0.5 from being shown as 4.700000000000001. */
function tidy(value: number): number {
  return Math.round(value * 1e6) / 1e6 + 0;
}

function multiples(step: number, most: number): number[] {
  return Array.from({ length: Math.max(0, Math.floor(tidy(most / step))) }, (_, at) => (at + 1) * step);
}

/** The cell with that one change. The ground stays where it is, so given effective heights follow the antenna. */
export function changedCell(cell: Cell, { field, to }: { field: RemedyField; to: number }): Cell {
  if (!field.startsWith('antenna.')) return { ...cell, [field]: to };
  const antenna: Antenna = { ...cell.antenna, [field.slice('antenna.'.length)]: to };
  if (field === 'antenna.heightM' && antenna.effectiveHeightsM) {
    antenna.effectiveHeightsM = antenna.effectiveHeightsM.map((heightM) => tidy(heightM + to - cell.antenna.heightM));
  }
  return { ...cell, antenna };
}

/** The field follows the power dB for dB, so only the values beside the answer are tried. */
export function lessPower({ erpDbw }: Cell, marginDb: number): Change {
  const { powerDb } = REMEDY_STEPS;
  const below = Math.floor((erpDbw + marginDb) / powerDb);
  const values = [1, 0, -1].map((offset) => tidy((below + offset) * powerDb));
  return {
    kind: 'LESS_POWER',
    field: 'erpDbw',
    from: erpDbw,
    steps: values.filter((value) => value < erpDbw && value >= RANGES.erpDbw.min).map((value) => [value]),
    describe: (to) => `Lower the e.r.p. by ${Number((erpDbw - to).toPrecision(3))} dB, to ${to} dBW.`,
  };
}

/** A pattern has its electrical tilt built in, so the whole antenna is tilted instead. */
export function moreDowntilt({ antenna }: Cell): Change | null {
  const mechanical = antenna.pattern != null;
  if (mechanical ? antenna.azimuthDeg == null : antenna.verticalBeamwidthDeg == null && antenna.verticalCode == null)
    return null;
  const from = (mechanical ? antenna.mechanicalTiltDeg : antenna.downtiltDeg) ?? 0;
  return {
    kind: 'MORE_DOWNTILT',
    field: mechanical ? 'antenna.mechanicalTiltDeg' : 'antenna.downtiltDeg',
    from,
    steps: multiples(REMEDY_STEPS.tiltDeg, REMEDY_STEPS.mostTiltDeg - from).map((byDeg) => [tidy(from + byDeg)]),
    describe: (to) => `Add ${tidy(to - from)}° of ${mechanical ? 'mechanical' : 'electrical'} downtilt, to ${to}°.`,
  };
}

export function turnAzimuth({ antenna: { azimuthDeg: from } }: Cell): Change | null {
  if (from == null) return null;
  const bearing = (degrees: number): number => tidy(degrees + 360) % 360;
  return {
    kind: 'TURN_AZIMUTH',
    field: 'antenna.azimuthDeg',
    from,
    steps: multiples(REMEDY_STEPS.azimuthDeg, 180).map((byDeg) => [
      tidy(bearing(from + byDeg)),
      tidy(bearing(from - byDeg)),
    ]),
    describe(to) {
      const clockwiseDeg = tidy(bearing(to - from));
      const turn = clockwiseDeg <= 180 ? `${clockwiseDeg}° clockwise` : `${tidy(360 - clockwiseDeg)}° anticlockwise`;
      return `Turn the antenna ${turn}, to ${to}°.`;
    },
  };
}

export function lowerAntenna({ antenna: { heightM: from, effectiveHeightsM } }: Cell): Change {
  const roomM = Math.min(
    from - REMEDY_STEPS.leastHeightM,
    ...(effectiveHeightsM ?? []).map((heightM) => heightM - RANGES.effectiveHeightM.min),
  );
  const also = effectiveHeightsM ? ' Lower its effective heights by as much.' : '';
  return {
    kind: 'LOWER_ANTENNA',
    field: 'antenna.heightM',
    from,
    steps: multiples(REMEDY_STEPS.heightM, roomM).map((byM) => [tidy(from - byM)]),
    describe: (to) => `Lower the antenna by ${tidy(from - to)} m, to ${to} m.${also}`,
  };
}

/** All of a country's preferential codes have the same limits, so the nearest stands for them. */
export function preferentialCode(cell: Cell, agreement: Agreement, country: Country): Change | null {
  const codeSet = codeSetOf(agreement, cell.technology);
  if (!codeSet || codeClassOf(agreement, country, cell) === 'PREFERENTIAL') return null;
  const from = cell[codeSet.code] ?? null;
  const valid =
    codeSet.code === 'scramblingCode' ? RANGES.scramblingCode : cell.technology === 'NR' ? RANGES.nrPci : RANGES.ltePci;
  const nearest = preferentialRanges(codeSet, country)
    .filter((range) => range.from <= valid.max)
    .map((range) => Math.min(Math.max(from ?? 0, range.from), range.to))
    .sort((a, b) => Math.abs(a - (from ?? 0)) - Math.abs(b - (from ?? 0)) || a - b);
  const name = codeSet.code === 'pci' ? 'PCI' : 'scrambling code';
  return {
    kind: 'PREFERENTIAL_CODE',
    field: codeSet.code,
    from,
    steps: nearest.slice(0, 1).map((code) => [code]),
    describe: (to) => `Use ${name} ${to}, or any other that is preferential for ${COUNTRY_NAMES[country]}.`,
  };
}
