// The antenna families of the HCM Agreement's Annex 6. docs/antennas.md gives their formulas.
import { RAD_PER_DEG } from '../geography/geodesy';
import { wrapDeg } from './angles';

/** A relative field round the circle. A code's field is the greatest of its curves. */
export interface Curve {
  field(angleDeg: number): number;
  /** Between neighbouring ones of these angles, the field only rises or only falls. */
  turnsDeg: readonly number[];
}

/** The parts of a code `nnnXXmm`. */
export interface CodeParts {
  lead: number;
  /** The family's second letter, with A as 0. */
  letter: number;
  trail: number;
}

export interface Family {
  /** Matches the two letters. */
  name: RegExp;
  /** The values that `nnn` may take, and what they mean. */
  lead: { min: number; max: number; meaning: string; unit: string };
  curves(parts: CodeParts): Curve[];
}

const cosDeg = (angleDeg: number): number => Math.cos(angleDeg * RAD_PER_DEG);
const level = (field: number): Curve => ({ field: () => field, turnsDeg: [] });

/** An ellipse that reaches 1 ahead and `behind` at the back, and is 3 dB down at `halfWidthDeg`. */
function ellipse(halfWidthDeg: number, behind: number, axisDeg = 0): Curve {
  const alongSquared = ((1 + behind) / 2) ** 2;
  const centre = (1 - behind) / 2;
  const halfCosine = cosDeg(halfWidthDeg);
  const acrossSquared =
    (alongSquared * (1 - halfCosine ** 2)) / (2 * (alongSquared - (halfCosine * Math.SQRT1_2 - centre) ** 2));
  // A narrow ellipse is nearest to the antenna at its sides, and a wide one furthest.
  const turn = (-centre * Math.sqrt(alongSquared)) / (alongSquared - acrossSquared);
  const sideRad = Math.atan2(Math.sqrt(acrossSquared * (1 - turn * turn)), centre + Math.sqrt(alongSquared) * turn);
  const sidesDeg = Math.abs(turn) < 1 ? [sideRad / RAD_PER_DEG, -sideRad / RAD_PER_DEG] : [];
  return {
    field(angleDeg) {
      const cosine = cosDeg(angleDeg - axisDeg);
      const radicand = alongSquared * acrossSquared * ((acrossSquared - behind) * cosine * cosine + behind);
      const reach = acrossSquared * centre * cosine + Math.sqrt(Math.max(0, radicand));
      return reach / ((acrossSquared - alongSquared) * cosine * cosine + alongSquared);
    },
    turnsDeg: [0, 180, ...sidesDeg].map((turnDeg) => axisDeg + turnDeg),
  };
}

function cosineOfCosine(halfWidthDeg: number): Curve {
  return {
    field(angleDeg) {
      const halfWidths = Math.abs(wrapDeg(angleDeg)) / halfWidthDeg;
      return halfWidths <= 1.5 ? cosDeg(90 * (1 - cosDeg(60 * halfWidths))) : 0;
    },
    turnsDeg: [0, 180],
  };
}

/** From 1 where the cosine is 1, down to `least` where it is −1. */
function kidney(least: number, cosine: number): number {
  const tilt = (1 - least) * cosine;
  return (tilt + Math.sqrt(tilt * tilt + 4 * least)) / 2;
}

function clover(leaves: number, least: number): Curve {
  return {
    field: (angleDeg) => Math.sqrt(Math.max(0, kidney(least * least, cosDeg(leaves * angleDeg)))),
    turnsDeg: Array.from({ length: 2 * leaves }, (_, at) => (180 * at) / leaves),
  };
}

function cosinePower(halfWidthTenthsDeg: number): Curve {
  const exponent = -0.1505 / Math.log10(cosDeg(halfWidthTenthsDeg / 10));
  return { field: (angleDeg) => Math.max(0, cosDeg(angleDeg)) ** exponent, turnsDeg: [0, 180] };
}

/** In `V?` and `W?`, the first digit gives the lobes' width, and the next two half the angle between them. */
const secondAxisDeg = (lead: number): number => 2 * (lead % 100);

function twinLobes({ lead, letter }: CodeParts): Curve[] {
  const halfWidthDeg = 5 * Math.floor(lead / 100) + 15;
  return [0, secondAxisDeg(lead)].map((axisDeg) => ellipse(halfWidthDeg, Math.max(1e-5, letter / 20), axisDeg));
}

/** The last digit of a `W?` code is its floor between the lobes, and the one before it the floor elsewhere. */
function twinFloors({ lead, trail }: CodeParts): Curve {
  const [between, elsewhere] = [(trail % 10) / 20 + 0.35, Math.floor(trail / 10) / 20];
  return {
    field: (angleDeg) => (wrapDeg(angleDeg) >= 0 && wrapDeg(angleDeg) <= secondAxisDeg(lead) ? between : elsewhere),
    turnsDeg: [0, -90],
  };
}

const halfWidth = (max: number, unit = 'degrees'): Family['lead'] => ({ min: 1, max, meaning: 'half beamwidth', unit });
const NOTCH: Family['lead'] = { min: 0, max: 100, meaning: 'field in the notch', unit: 'hundredths' };
const ANY: Family['lead'] = { min: 0, max: 999, meaning: 'first three digits', unit: '' };
const TENTHS = 'tenths of a degree';

/** A family whose last two digits are its least field, in hundredths. */
function floored(name: RegExp, lead: Family['lead'], curves: Family['curves']): Family {
  return { name, lead, curves: (parts) => [...curves(parts), level(parts.trail / 100)] };
}

export const FAMILY_NAMES = 'ND, EA, EB, EC, DE, LA, KA, CA, CB, CC, TA, PA to PZ, VA to VI and WA to WI';

export const FAMILIES: readonly Family[] = [
  { name: /ND/, lead: ANY, curves: () => [level(1)] },
  floored(/EA/, halfWidth(65), ({ lead }) => [ellipse(lead, 0)]),
  floored(/EB/, halfWidth(79), ({ lead }) => [ellipse(lead, 0.2)]),
  floored(/EC/, halfWidth(96), ({ lead }) => [ellipse(lead, 0.4)]),
  floored(/DE/, halfWidth(65), ({ lead }) => [ellipse(lead, 0), ellipse(lead, 0, 180)]),
  floored(/LA/, halfWidth(120), ({ lead }) => [cosineOfCosine(lead)]),
  floored(/KA/, NOTCH, ({ lead }) => [{ field: (deg) => kidney(lead / 100, cosDeg(deg)), turnsDeg: [0, 180] }]),
  floored(/C[ABC]/, NOTCH, ({ lead, letter }) => [clover(2 + letter, lead / 100)]),
  // HCM stops at 890, but stored cells may have a TA code up to 899.
  floored(/TA/, halfWidth(899, TENTHS), ({ lead }) => [cosinePower(lead)]),
  floored(/P[A-Z]/, halfWidth(890, TENTHS), ({ lead }) => [cosinePower(lead)]),
  floored(/V[A-I]/, ANY, twinLobes),
  { name: /W[A-I]/, lead: ANY, curves: (parts) => [...twinLobes(parts), twinFloors(parts)] },
];
