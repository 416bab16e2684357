import { fault, refuseAny, type Fault } from '../faults';
import { leastOffAxisDeg } from './angles';
import { FAMILIES, FAMILY_NAMES, type Curve, type Family } from './hcm-families';

/** `nnnXXmm`. In most families that is the half beamwidth, the family, and the least relative field in hundredths. */
const CODE = /^(\d{3})([A-Z]{2})(\d{2})$/;
const LEAST_FIELD = 0.01;

/** HCM holds every relative field between 0.01 and 1. */
export function heldField(field: number): number {
  return Math.min(1, Math.max(LEAST_FIELD, field));
}

export function lossOfFieldDb(field: number): number {
  return field >= 1 ? 0 : -20 * Math.log10(heldField(field));
}

function familyNamed(name: string): Family | undefined {
  return FAMILIES.find((family) => family.name.test(name));
}

/** An absent code passes. */
export function hcmCodeFaults(field: string, code: string | null | undefined): Fault[] {
  if (code == null) return [];
  const [, digits, name] = CODE.exec(code) ?? [];
  if (!name) {
    const shown = String(code).slice(0, 40);
    return [
      fault(field, `Must be an HCM antenna code such as 033EA03 (3 digits, 2 capitals, 2 digits), not "${shown}".`),
    ];
  }
  const family = familyNamed(name);
  if (!family) return [fault(field, `HCM has no antenna family ${name}. Its families are ${FAMILY_NAMES}.`)];
  const { min, max, meaning, unit } = family.lead;
  if (Number(digits) >= min && Number(digits) <= max) return [];
  return [
    fault(field, `In the family ${name}, the ${meaning} must be from ${min} to ${max} ${unit}, not ${Number(digits)}.`),
  ];
}

/** `pick` is `Math.max` or `Math.min`. A curve's extremes lie at the range's ends, or where it turns. */
function extremeOf(curve: Curve, fromDeg: number, toDeg: number, pick: (a: number, b: number) => number): number {
  let field = pick(curve.field(fromDeg), curve.field(toDeg));
  for (const turnDeg of curve.turnsDeg) {
    if (leastOffAxisDeg(fromDeg - turnDeg, toDeg - turnDeg) === 0) field = pick(field, curve.field(turnDeg));
  }
  return field;
}

/** One plane of an antenna as an HCM code gives it. Angles are clockwise from the axis, or downwards. */
export class HcmCode {
  /** The two letters. */
  readonly family: string;
  /** The electrical downtilt that a `P?` code states. The fields below do not include it. */
  readonly downtiltDeg: number;
  private readonly curves: Curve[];

  constructor(code: string) {
    refuseAny(hcmCodeFaults('code', code));
    this.family = code.slice(3, 5);
    const letter = code.charCodeAt(4) - 'A'.charCodeAt(0);
    this.downtiltDeg = this.family.startsWith('P') ? letter : 0;
    const parts = { lead: Number(code.slice(0, 3)), letter, trail: Number(code.slice(5)) };
    this.curves = (familyNamed(this.family) as Family).curves(parts);
  }

  /** The relative field, from 0.01 to 1. */
  field(angleDeg: number): number {
    let field = 0;
    for (const curve of this.curves) field = Math.max(field, curve.field(angleDeg));
    return heldField(field);
  }

  /** The greatest field from one angle up to another. */
  mostField(fromDeg: number, toDeg: number): number {
    let field = 0;
    for (const curve of this.curves) field = Math.max(field, extremeOf(curve, fromDeg, toDeg, Math.max));
    return heldField(field);
  }

  /** A field that no angle in the range falls below. */
  leastField(fromDeg: number, toDeg: number): number {
    let field = 0;
    for (const curve of this.curves) field = Math.max(field, extremeOf(curve, fromDeg, toDeg, Math.min));
    return heldField(field);
  }
}

/** The loss in one plane, at most 40 dB, at any angle from the axis. */
export function hcmLossDb(code: string): (angleDeg: number) => number {
  const plane = new HcmCode(code);
  return (angleDeg) => lossOfFieldDb(plane.field(angleDeg));
}
