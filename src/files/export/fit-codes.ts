// HCM codes for an antenna pattern. Angles are taken in steps, and in each step the code's weakest field is held against
// the pattern's strongest, so no direction between two steps is understated more than they are.
import { Beam } from '../../engine/antenna/beam';
import { HcmCode, heldField } from '../../engine/antenna/hcm-code';
import type { Antenna, AntennaPattern } from '../../engine/types';
import { NO_DIRECTION } from '../hcm/notation';

/** How much more a code may lose than the pattern. With none, a pattern's ripples would force a far wider code. */
const SLACK_DB = 0.5;
/** A path to the border leaves the antenna within this angle of the horizontal. */
const HORIZON_DEG = 3;
const HORIZONTAL_STEP_DEG = 1;
const VERTICAL_STEP_DEG = 0.25;
/** The vertical code is chosen by how closely it follows the pattern this near its peak. */
const MAIN_LOBES_DEG = 15;
const MAX_CODED_TILT_DEG = 25;

export interface FittedCodes {
  horizontalCode: string;
  verticalCode: string;
}

/** The angles of one plane, and the shapes that may stand for it: each code's first five characters, and its fields. */
interface Plane {
  anglesDeg: number[];
  shapes: { start: string; fields: number[] }[];
}

function range(from: number, to: number, step = 1): number[] {
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, at) => from + at * step);
}

const fieldOf = (lossDb: number): number => 10 ** (-lossDb / 20);
const startOf = (lead: number, family: string): string => String(lead).padStart(3, '0') + family;

function planeOf(halfTurnDeg: number, stepDeg: number, starts: string[]): Plane {
  const anglesDeg = range(-halfTurnDeg, halfTurnDeg - stepDeg, stepDeg);
  const shapes = starts.map((start) => {
    const code = new HcmCode(`${start}00`);
    return { start, fields: anglesDeg.map((angleDeg) => code.leastField(angleDeg, angleDeg + stepDeg)) };
  });
  return { anglesDeg, shapes };
}

let planes: { horizontal: Plane; vertical: Plane } | undefined;

function makePlanes(): NonNullable<typeof planes> {
  const widest = { EA: 65, EB: 79, EC: 96, DE: 65, LA: 120, KA: 100 };
  const horizontal = Object.entries(widest).flatMap(([family, most]) =>
    range(1, most).map((lead) => startOf(lead, family)),
  );
  const halfWidthsTenthsDeg = [...range(5, 99), ...range(100, 890, 10)];
  return {
    horizontal: planeOf(180, HORIZONTAL_STEP_DEG, horizontal),
    vertical: planeOf(
      90,
      VERTICAL_STEP_DEG,
      halfWidthsTenthsDeg.map((lead) => startOf(lead, 'PA')),
    ),
  };
}

/** The code that reaches every needed field, with the least to spare in dB where it `counts`. */
function tightest({ anglesDeg, shapes }: Plane, needed: number[], counts: (angleDeg: number) => boolean): string {
  const counted = anglesDeg.flatMap((angleDeg, at) => (counts(angleDeg) ? [at] : []));
  // A code without direction has the field 1 all round, and so a sum of 0.
  let best = { code: NO_DIRECTION, logSum: 0 };
  for (const { start, fields } of shapes) {
    const floor = needed.reduce((most, field, at) => (fields[at] < field ? Math.max(most, field) : most), 0);
    const hundredths = Math.max(1, Math.ceil(floor * 100));
    if (hundredths > 99) continue;
    const logSum = counted.reduce((sum, at) => sum + Math.log(Math.max(fields[at], hundredths / 100)), 0);
    if (logSum < best.logSum) best = { code: start + String(hundredths).padStart(2, '0'), logSum };
  }
  return best.code;
}

/** A `P?` code, whose letter is the electrical tilt. That leaves field 9B for the mechanical one. */
function verticalCodeOf(beam: Beam, plane: Plane): string {
  const lossDb = (fromDeg: number, toDeg: number): number =>
    beam.leastLossDb(-180, 180, Math.min(fromDeg, 90), Math.min(toDeg, 90));
  const tiltDeg = range(0, MAX_CODED_TILT_DEG).reduce((best, each) =>
    lossDb(each, each) < lossDb(best, best) ? each : best,
  );
  const needed = plane.anglesDeg.map((offDeg) =>
    fieldOf(lossDb(tiltDeg + offDeg, tiltDeg + offDeg + VERTICAL_STEP_DEG) + SLACK_DB),
  );
  const code = tightest(plane, needed, (offDeg) => Math.abs(offDeg) < MAIN_LOBES_DEG);
  return code.replace('PA', `P${String.fromCharCode('A'.charCodeAt(0) + tiltDeg)}`);
}

/** HCM's field is at least the product of both codes, so this one makes up for what the vertical one takes. */
function horizontalCodeOf(beam: Beam, plane: Plane, vertical: HcmCode, reachDeg: number): string {
  const depressions = range(-reachDeg, reachDeg - VERTICAL_STEP_DEG, VERTICAL_STEP_DEG).map((fromDeg) => {
    const offDeg = fromDeg - vertical.downtiltDeg;
    return { fromDeg, field: vertical.leastField(offDeg, offDeg + VERTICAL_STEP_DEG) };
  });
  const needed = plane.anglesDeg.map((aroundDeg) => {
    const fields = depressions.map(({ fromDeg, field }) => {
      const lossDb = beam.leastLossDb(aroundDeg, aroundDeg + HORIZONTAL_STEP_DEG, fromDeg, fromDeg + VERTICAL_STEP_DEG);
      return fieldOf(lossDb + SLACK_DB) / field;
    });
    return heldField(Math.max(...fields));
  });
  return tightest(plane, needed, () => true);
}

const fitted = new WeakMap<AntennaPattern, Map<number | null, FittedCodes>>();

/** Codes that never understate the pattern towards the horizon by more than `SLACK_DB`, at the antenna's own tilt. */
export function fitCodes(pattern: AntennaPattern, { azimuthDeg, mechanicalTiltDeg }: Antenna): FittedCodes {
  // A tilted antenna sees the horizon below its axis behind, and above it ahead.
  const reachDeg = azimuthDeg == null ? null : Math.min(90, HORIZON_DEG + Math.ceil(Math.abs(mechanicalTiltDeg ?? 0)));
  const known = fitted.get(pattern) ?? new Map<number | null, FittedCodes>();
  fitted.set(pattern, known);
  if (!known.has(reachDeg)) {
    planes ??= makePlanes();
    const beam = new Beam({ heightM: 0, pattern, azimuthDeg: reachDeg === null ? null : 0 });
    const verticalCode = verticalCodeOf(beam, planes.vertical);
    const horizontalCode =
      reachDeg === null ? NO_DIRECTION : horizontalCodeOf(beam, planes.horizontal, new HcmCode(verticalCode), reachDeg);
    known.set(reachDeg, { horizontalCode, verticalCode });
  }
  return known.get(reachDeg) as FittedCodes;
}
