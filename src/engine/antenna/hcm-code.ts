import { fault, refuseAny, type Fault } from '../faults';

/** `nnnXXmm`: the half beamwidth, the family, and the least relative field in hundredths. */
const CODE = /^(\d{3})([A-Z]{2})(\d{2})$/;
const LEAST_FIELD = 0.01;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** Relative field, before the floor, from the cosine of the angle off axis. */
type Lobe = (cosine: number) => number;

interface Family {
  /** The values that `nnn` may take, and what they mean. */
  width: { min: number; max: number; unit: string };
  lobe(width: number): Lobe;
}

function ellipse(halfWidthDeg: number): Lobe {
  const half = halfWidthDeg * RADIANS_PER_DEGREE;
  const b = (0.5 * Math.sin(half) ** 2) / (1 - (Math.SQRT2 * Math.cos(half) - 1) ** 2);
  return (cosine) => (cosine > 0 ? (4 * b * cosine) / ((4 * b - 1) * cosine * cosine + 1) : 0);
}

function cosinePower(halfWidthTenthsDeg: number): Lobe {
  const exponent = -0.1505 / Math.log10(Math.cos((halfWidthTenthsDeg / 10) * RADIANS_PER_DEGREE));
  return (cosine) => (cosine > 0 ? cosine ** exponent : 0);
}

const FAMILIES: Record<string, Family | undefined> = {
  ND: { width: { min: 0, max: 999, unit: 'degrees' }, lobe: () => () => 1 },
  EA: { width: { min: 1, max: 65, unit: 'degrees' }, lobe: ellipse },
  TA: { width: { min: 1, max: 899, unit: 'tenths of a degree' }, lobe: cosinePower },
};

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
  const family = FAMILIES[name];
  if (!family) {
    return [
      fault(field, `The HCM antenna family ${name} is not supported. Use ND, EA or TA, a beamwidth or a pattern.`),
    ];
  }
  const { min, max, unit } = family.width;
  if (Number(digits) >= min && Number(digits) <= max) return [];
  return [
    fault(field, `The half beamwidth of an ${name} code must be from ${min} to ${max} ${unit}, not ${Number(digits)}.`),
  ];
}

/** The loss, at most 40 dB, at any angle off axis. It is even, and never falls from 0° to 180°. */
export function hcmLossDb(code: string): (offAxisDeg: number) => number {
  refuseAny(hcmCodeFaults('code', code));
  const lobe = (FAMILIES[code.slice(3, 5)] as Family).lobe(Number(code.slice(0, 3)));
  const floor = Math.max(Number(code.slice(5)) / 100, LEAST_FIELD);
  return (offAxisDeg) => {
    const field = lobe(Math.cos(offAxisDeg * RADIANS_PER_DEGREE));
    return field >= 1 ? 0 : -20 * Math.log10(Math.max(field, floor));
  };
}
