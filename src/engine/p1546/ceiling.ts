import { CurvePoint, Extrapolation, type BoundedTable, type Figure } from './curves';
import {
  FREE_SPACE_AT_1_KM,
  freeSpaceDbuVm,
  logSeaWeight,
  MIN_SEA_HEIGHT_M,
  mixedPathGainDb,
  shortPathWeight,
  sunkenAntennaDb,
} from './formulas';
import type { FigurePair, PathModel } from './model';

/** A set of paths, by the range of each of the model's inputs. */
export class PathRange {
  nearKm = NaN;
  farKm = NaN;
  /** The most. The least is taken to be 0. */
  seaShare = NaN;
  lowH1M = NaN;
  highH1M = NaN;
  lowRiseM = NaN;
  highRiseM = NaN;
  mayEndAtSea = false;
  hasTerrain = false;
  /** The least. */
  txAngleDeg = NaN;
  /** The least. */
  rxAngleDeg = NaN;
}

const top = new CurvePoint();
const bottom = new CurvePoint();

/**
 * A field strength that no path in the range exceeds, for 1 kW and a rural or sea receiver from 100 MHz up. It
 * follows the model step by step, and docs/search.md argues each step.
 */
export function ceilingDbuVm(model: PathModel, range: PathRange): number {
  // Most ranges are of this kind. A function this small is inlined, so that no number is boxed.
  const isPlain = range.seaShare === 0 && range.nearKm >= 1 && !range.hasTerrain && !range.mayEndAtSea;
  return isPlain
    ? landCeiling(model, range) + model.ruralReceiverDb - leastSlopeLossDb(range)
    : generalCeiling(model, range);
}

function generalCeiling(model: PathModel, range: PathRange): number {
  const { nearKm, farKm, seaShare } = range;
  const needsCap = seaShare > 0 || nearKm < 1;
  const free = needsCap ? freeSpaceDbuVm(nearKm, leastRiseM(range)) : Infinity;
  const cap = seaShare > 0 ? free + seaShare * model.seaGainDb(farKm) : free;

  const curveKm = Math.max(nearKm, 1);
  let field = landCeiling(model, range);
  if (seaShare > 0) field += seaGainCeiling(model, range, field, cap);
  if (range.hasTerrain) {
    const scatter = model.scatterDbuVm(curveKm, range.txAngleDeg + range.rxAngleDeg);
    field = Math.max(field + model.clearanceDb(range.rxAngleDeg), scatter);
  }
  field += range.mayEndAtSea
    ? Math.max(model.ruralReceiverDb, model.receiverAtSeaDb(curveKm, range.highH1M))
    : model.ruralReceiverDb;

  const beyond1Km = farKm >= 1 ? field - leastSlopeLossDb(range) : -Infinity;
  if (nearKm >= 1) return Math.min(beyond1Km, cap);
  const excessDb = field - FREE_SPACE_AT_1_KM;
  const weight = excessDb > 0 ? 1 : shortPathWeight(nearKm, mostRiseM(range));
  return Math.min(Math.max(free + weight * excessDb, beyond1Km), cap);
}

/** §14 loses 10·lg(1 + x), and ln(1 + x) ≥ x / (1 + x). */
function leastSlopeLossDb(range: PathRange): number {
  const riseKm = leastRiseM(range) * 0.001;
  return (10 * Math.LOG10E * riseKm * riseKm) / (riseKm * riseKm + range.farKm * range.farKm);
}

function leastRiseM({ lowRiseM, highRiseM }: PathRange): number {
  return Math.max(0, lowRiseM, -highRiseM);
}

function mostRiseM({ lowRiseM, highRiseM }: PathRange): number {
  return Math.max(-lowRiseM, highRiseM);
}

/** §2: no path in the range has a lower maximum. */
function leastCap(range: PathRange): number {
  return freeSpaceDbuVm(range.farKm, mostRiseM(range));
}

function landCeiling({ land, frequencyWeight }: PathModel, range: PathRange): number {
  const { nearKm, highH1M } = range;
  top.moveTo(Math.max(nearKm, 1), highH1M);
  let sum = 0;
  for (let at = 0; at < land.length; at++) {
    const { low, high, beyond, weight } = land[at];
    const lowField = beyond ? 0 : top.read(low.upper);
    let field = beyond
      ? extrapolatedCeiling(high, beyond, frequencyWeight, range)
      : lowField + (top.read(high.upper) - lowField) * frequencyWeight;
    if (highH1M < 0) {
      // This rises with the height at every frequency, extrapolated or not.
      const lowDb = sunkenAntennaDb(low.sunkenFactor, highH1M);
      field += lowDb + (sunkenAntennaDb(high.sunkenFactor, highH1M) - lowDb) * frequencyWeight;
    }
    sum += weight * field;
  }
  return sum;
}

/** The weight of the table for 4,000 MHz against the figure for 2,000 MHz. */
function beyondWeight(frequencyWeight: number): number {
  return (frequencyWeight - 1) / Extrapolation.STEPS;
}

/** §6 above 2,000 MHz, at `top`. Where §2 holds down the figure for 600 MHz, less is subtracted than the table has. */
function extrapolatedCeiling(high: Figure, beyond: BoundedTable, frequencyWeight: number, range: PathRange): number {
  const at2000 = top.read(high.upper);
  const field = at2000 + (top.read(beyond.upper) - at2000) * beyondWeight(frequencyWeight);
  if (field >= at2000 || top.h1M < 10) return field;
  return Math.max(field, at2000 + (frequencyWeight - 1) * Math.min(0, at2000 - leastCap(range)));
}

/** §8. The gain rises with the sea's excess only up to a turning point, so the excess is bounded from both sides. */
function seaGainCeiling(model: PathModel, range: PathRange, land: number, cap: number): number {
  const { sea, frequencyWeight } = model;
  let highest = 0;
  for (let at = 0; at < sea.length; at++) {
    const { low, high, beyond, weight } = sea[at];
    if (beyond) {
      highest += weight * Math.min(cap, extrapolatedSeaCeiling(high, beyond, frequencyWeight, range));
    } else {
      const lowField = seaCeiling(model, low, range, cap);
      highest += weight * (lowField + (seaCeiling(model, high, range, cap) - lowField) * frequencyWeight);
    }
  }
  const mostExcessDb = highest - land;
  if (mostExcessDb <= 0 || range.seaShare >= 1) return Math.max(0, mostExcessDb);
  const logWeight = logSeaWeight(range.seaShare);
  const turningDb = -40 / logWeight;
  if (mostExcessDb <= turningDb) return mixedPathGainDb(logWeight, mostExcessDb);
  return mixedPathGainDb(logWeight, Math.min(mostExcessDb, Math.max(turningDb, seaFloor(model, range) - land)));
}

function seaCeiling(model: PathModel, figure: Figure, range: PathRange, cap: number): number {
  const { nearKm, lowH1M, highH1M } = range;
  const curveKm = Math.max(nearKm, 1);
  const tall = highH1M >= 10 ? Math.min(top.moveTo(curveKm, highH1M).read(figure.upper), cap) : -Infinity;
  if (lowH1M >= 10) return tall;
  // §4.2: near by, a low antenna's field is at most free space; further off, a blend of two readings.
  if (curveKm < figure.clearSeaKm)
    return Math.max(cap, freeSpaceDbuVm(curveKm, 0) + model.seaGainDb(figure.clearSeaKm));
  return Math.max(tall, lowSeaCeiling(figure, figure.clearSeaKm, range));
}

/** §4.2, from `clearSeaKm` on. */
function lowSeaCeiling({ upper }: BoundedTable, clearSeaKm: number, { nearKm, highH1M }: PathRange): number {
  top.moveTo(nearKm, Math.min(10, Math.max(highH1M, MIN_SEA_HEIGHT_M)));
  const asOnLand = top.read(upper);
  return asOnLand + Math.max(0, ((top.readLowSea(upper) - asOnLand) * clearSeaKm) / nearKm);
}

/** Before §2's maximum is applied. */
function extrapolatedSeaCeiling(
  high: Figure,
  beyond: Extrapolation,
  frequencyWeight: number,
  range: PathRange,
): number {
  const { nearKm, lowH1M, highH1M } = range;
  top.moveTo(Math.max(nearKm, 1), highH1M);
  const tall = highH1M >= 10 ? extrapolatedCeiling(high, beyond, frequencyWeight, range) : -Infinity;
  if (lowH1M >= 10) return tall;
  if (nearKm < high.clearSeaKm) return Infinity;
  const at2000 = lowSeaCeiling(high, high.clearSeaKm, range);
  const at4000 = lowSeaCeiling(beyond, high.clearSeaKm, range) + beyond.lowSeaSlackDb;
  return Math.max(tall, at2000 + (at4000 - at2000) * beyondWeight(frequencyWeight));
}

function seaFloor({ sea, frequencyWeight }: PathModel, range: PathRange): number {
  if (range.lowH1M < 10) return -Infinity;
  const cap = leastCap(range);
  bottom.moveTo(Math.max(range.farKm, 1), range.lowH1M);
  let sum = 0;
  for (let at = 0; at < sea.length; at++) sum += sea[at].weight * pairFloor(sea[at], frequencyWeight, cap);
  return sum;
}

/** §6, at `bottom`. */
function pairFloor({ low, high, beyond }: FigurePair, frequencyWeight: number, cap: number): number {
  const highField = bottom.read(high.lower);
  if (beyond) return Math.min(cap, highField + (bottom.read(beyond.lower) - highField) * beyondWeight(frequencyWeight));
  const lowField = Math.min(bottom.read(low.lower), cap);
  return lowField + (Math.min(highField, cap) - lowField) * frequencyWeight;
}
