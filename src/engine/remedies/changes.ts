import type { Antenna, Cell } from '../types';
import { RANGES } from '../validate';

export const REMEDY_KINDS = [
  'LESS_POWER',
  'MORE_DOWNTILT',
  'TURN_AZIMUTH',
  'LOWER_ANTENNA',
  'PREFERENTIAL_CODE',
] as const;
export type RemedyKind = (typeof REMEDY_KINDS)[number];

/** Paths in a cell's input, in the order in which a step lists its changes. */
export const REMEDY_FIELDS = [
  'pci',
  'scramblingCode',
  'antenna.downtiltDeg',
  'antenna.mechanicalTiltDeg',
  'antenna.azimuthDeg',
  'antenna.heightM',
  'erpDbw',
] as const;
export type RemedyField = (typeof REMEDY_FIELDS)[number];

export interface SettingChange {
  field: RemedyField;
  from: number | null;
  to: number;
}

/** The grids that one cell's remedies are searched on, and where every search ends. */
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

/** Keeps 4.2 + 0.5 from being shown as 4.700000000000001. */
export function tidy(value: number): number {
  return Math.round(value * 1e6) / 1e6 + 0;
}

export function multiples(step: number, most: number): number[] {
  return Array.from({ length: Math.max(0, Math.floor(tidy(most / step))) }, (_, at) => (at + 1) * step);
}

export function bearingOf(degrees: number): number {
  return tidy(tidy(degrees + 360) % 360);
}

export function valueOf(cell: Cell, field: RemedyField): number | null {
  const { antenna } = cell;
  const values: Record<RemedyField, number | null | undefined> = {
    pci: cell.pci,
    scramblingCode: cell.scramblingCode,
    'antenna.downtiltDeg': antenna.downtiltDeg ?? 0,
    'antenna.mechanicalTiltDeg': antenna.mechanicalTiltDeg ?? 0,
    'antenna.azimuthDeg': antenna.azimuthDeg,
    'antenna.heightM': antenna.heightM,
    erpDbw: cell.erpDbw,
  };
  return values[field] ?? null;
}

type Changeable = { antenna: Pick<Antenna, 'heightM' | 'effectiveHeightsM'> };
type NewValue = Pick<SettingChange, 'field' | 'to'>;

/** The ground stays where it is, so given effective heights follow the antenna. */
export function changedCell<Changed extends Changeable>(cell: Changed, ...changes: readonly NewValue[]): Changed {
  const antenna = { ...cell.antenna };
  const changed = { ...cell, antenna };
  for (const { field, to } of changes) {
    if (field === 'antenna.heightM' && antenna.effectiveHeightsM)
      antenna.effectiveHeightsM = antenna.effectiveHeightsM.map((heightM) => tidy(heightM + to - antenna.heightM));
    if (field.startsWith('antenna.')) Object.assign(antenna, { [field.slice('antenna.'.length)]: to });
    else Object.assign(changed, { [field]: to });
  }
  return changed;
}

export function changesBetween(before: Cell, after: Cell): SettingChange[] {
  return REMEDY_FIELDS.flatMap((field) => {
    const [from, to] = [valueOf(before, field), valueOf(after, field)];
    return to === null || to === from ? [] : { field, from, to };
  });
}

/** A pattern has its electrical tilt built in, so the whole antenna is tilted instead. Null where tilt does nothing. */
export function tiltFieldOf({ antenna }: Cell): 'antenna.downtiltDeg' | 'antenna.mechanicalTiltDeg' | null {
  if (antenna.pattern != null) return antenna.azimuthDeg == null ? null : 'antenna.mechanicalTiltDeg';
  return antenna.verticalBeamwidthDeg == null && antenna.verticalCode == null ? null : 'antenna.downtiltDeg';
}

export function roomToLowerM({ antenna: { heightM, effectiveHeightsM } }: Cell): number {
  return Math.min(
    heightM - REMEDY_STEPS.leastHeightM,
    ...(effectiveHeightsM ?? []).map((effectiveM) => effectiveM - RANGES.effectiveHeightM.min),
  );
}

export const KEEPS_TO_CASE = 'That keeps to the terms of an agreed case.';

export function describeChange({ field, from, to }: SettingChange, { antenna }: Cell): string {
  const by = tidy(to - (from ?? 0));
  switch (field) {
    case 'pci':
    case 'scramblingCode':
      return `Use ${field === 'pci' ? 'PCI' : 'scrambling code'} ${to}${from === null ? '' : ` in place of ${from}`}.`;
    case 'antenna.downtiltDeg':
    case 'antenna.mechanicalTiltDeg': {
      const kind = field === 'antenna.downtiltDeg' ? 'electrical' : 'mechanical';
      return `${by > 0 ? 'Add' : 'Take off'} ${Math.abs(by)}° of ${kind} downtilt, to ${to}°.`;
    }
    case 'antenna.azimuthDeg': {
      const clockwiseDeg = bearingOf(by);
      const turn = clockwiseDeg <= 180 ? `${clockwiseDeg}° clockwise` : `${tidy(360 - clockwiseDeg)}° anticlockwise`;
      return `Turn the antenna ${turn}, to ${to}°.`;
    }
    case 'antenna.heightM':
      return `Lower the antenna by ${-by} m, to ${to} m.${antenna.effectiveHeightsM ? ' Lower its effective heights by as much.' : ''}`;
    case 'erpDbw':
      return `Lower the e.r.p. by ${Number((-by).toPrecision(3))} dB, to ${to} dBW.`;
  }
}
