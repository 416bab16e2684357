import { isPatternOfOtherBand } from '../../engine/agreement/assumptions';
import { fault, rangeFaults, type Fault } from '../../engine/faults';
import type { AntennaPattern } from '../../engine/types';
import { RANGES } from '../../engine/validate';
import type { BesidePattern, FileCell } from '../fields/cell';
import { DIPOLE_GAIN_DBI } from '../fields/units';
import { quote } from '../file-error';
import { doubtAt, type Doubt, type DoubtCode } from '../file-report';
import { denoise } from '../values/numbers';
import { isBeamBehind, lobesOf } from './beam';

/** A pattern from a folder, or from the hub. */
export interface KnownPattern {
  gainDbi: number | null;
  cuts: AntennaPattern;
}

/** A data sheet gives nominal figures for a whole band, and a pattern is measured at one frequency. */
const TILT_TOLERANCE_DEG = 1;
const WIDTH_TOLERANCE = 0.2;
/** Beyond these, the cut probably counts its angles from the zenith, or upwards. */
const USUAL_TILT_DEG = { min: -3, max: 20 };

function beamFaults(name: string, stated: BesidePattern, cuts: AntennaPattern): Fault[] {
  if (isBeamBehind(cuts))
    return [
      fault('patternName', `The pattern ${quote(name)} has its vertical beam behind the antenna. Save it again.`),
    ];
  const { horizontal, vertical } = lobesOf(cuts);
  const figures = [
    ['downtiltDeg', vertical.centreDeg, Math.max(TILT_TOLERANCE_DEG, vertical.widthDeg / 10)],
    ['beamwidthDeg', horizontal.widthDeg, WIDTH_TOLERANCE * horizontal.widthDeg],
    ['verticalBeamwidthDeg', vertical.widthDeg, WIDTH_TOLERANCE * vertical.widthDeg],
  ] as const;
  return figures.flatMap(([field, ownDeg, toleranceDeg]) => {
    const statedDeg = stated[field];
    // Databases write 0 where the pattern holds the figure.
    if (!statedDeg || Math.abs(statedDeg - ownDeg) <= toleranceDeg) return [];
    return fault(
      field,
      `It is ${statedDeg}°, but the pattern ${quote(name)} has ${ownDeg}°. Name the right pattern, or leave this out.`,
    );
  });
}

/** The cell's e.r.p. with its pattern's gain where it lacked one, and where its row contradicts the pattern. */
export function fitPattern(cell: FileCell, { gainDbi, cuts }: KnownPattern): { erpDbw: number; faults: Fault[] } {
  const { besidePattern = { lacksGain: false }, patternName } = cell;
  if (patternName === null) return { erpDbw: cell.erpDbw, faults: [] };
  const faults = beamFaults(patternName, besidePattern, cuts);
  if (!besidePattern.lacksGain) return { erpDbw: cell.erpDbw, faults };
  if (gainDbi === null)
    faults.push(
      fault('patternName', `The pattern ${quote(patternName)} states no gain, so the row needs antenna_gain_dbi.`),
    );
  const erpDbw = denoise(cell.erpDbw + (gainDbi ?? 0) - DIPOLE_GAIN_DBI);
  return { erpDbw, faults: [...faults, ...rangeFaults('erpDbw', erpDbw, RANGES.erpDbw)] };
}

function doubtsOf(cell: FileCell, cuts: AntennaPattern): [DoubtCode, string][] {
  const [doubts, name] = [[] as [DoubtCode, string][], quote(cell.patternName ?? '')];
  const tiltDeg = lobesOf(cuts).vertical.centreDeg;
  if (isPatternOfOtherBand(cuts, cell.centreMHz))
    doubts.push([
      'PATTERN_BAND',
      `The pattern ${name} is for ${cuts.frequencyMHz} MHz, but the cell is at ${cell.centreMHz} MHz.`,
    ]);
  if (tiltDeg < USUAL_TILT_DEG.min || tiltDeg > USUAL_TILT_DEG.max)
    doubts.push([
      'PATTERN_TILT',
      `The pattern ${name} has a downtilt of ${tiltDeg}°. Its vertical cut must count down from the horizon.`,
    ]);
  else if (cell.antenna.downtiltDeg === 0 && tiltDeg > TILT_TOLERANCE_DEG)
    doubts.push(['PATTERN_TILT', `The row has no tilt, but its pattern ${name} has ${tiltDeg}°, which was used.`]);
  return doubts;
}

/** One doubt of each kind, at the first cell that has it. */
export function patternDoubts(cells: Iterable<readonly [FileCell, KnownPattern]>): Doubt[] {
  const doubts = new Map<DoubtCode, Doubt>();
  for (const [cell, { cuts }] of cells) {
    for (const [code, message] of doubtsOf(cell, cuts)) {
      const doubt = doubts.get(code) ?? doubtAt(code, cell, null, 0, message);
      doubt.rows++;
      doubts.set(code, doubt);
    }
  }
  return [...doubts.values()];
}
