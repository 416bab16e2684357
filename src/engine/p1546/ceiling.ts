import { CurvePoint, type Figure } from './curves';
import {
  FREE_SPACE_AT_1_KM,
  freeSpaceDbuVm,
  logSeaWeight,
  MIN_SEA_HEIGHT_M,
  mixedPathGainDb,
  shortPathWeight,
  sunkenAntennaDb,
} from './formulas';
import type { PathModel } from './model';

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
 * A field strength that no path in the range exceeds, for 1 kW and a rural or sea receiver. It follows the model step
 * by step, and docs/search.md argues each step.
 */
export function ceilingDbuVm(model: PathModel, range: PathRange): number {
  // Most ranges are of this kind. A function this small is inlined, so that no number is boxed.
  const isPlain = range.seaShare === 0 && range.nearKm >= 1 && !range.hasTerrain && !range.mayEndAtSea;
  return isPlain && !model.extrapolates
    ? landCeiling(model, range) + model.ruralReceiverDb - leastSlopeLossDb(range)
    : generalCeiling(model, range);
}

function generalCeiling(model: PathModel, range: PathRange): number {
  const { nearKm, farKm, seaShare } = range;
  const needsCap = seaShare > 0 || nearKm < 1 || model.extrapolates;
  const free = needsCap ? freeSpaceDbuVm(nearKm, leastRiseM(range)) : Infinity;
  const cap = seaShare > 0 ? free + seaShare * model.seaGainDb(farKm) : free;
  // Extrapolating in frequency subtracts a figure, so the figures' own ceilings prove nothing.
  if (model.extrapolates) return cap;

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

function landCeiling({ land, frequencyWeight }: PathModel, { nearKm, highH1M }: PathRange): number {
  top.moveTo(Math.max(nearKm, 1), highH1M);
  let sum = 0;
  for (let at = 0; at < land.length; at++) {
    let low = top.read(land[at].low.upper);
    let high = top.read(land[at].high.upper);
    if (highH1M < 0) {
      low += sunkenAntennaDb(land[at].low.sunkenFactor, highH1M);
      high += sunkenAntennaDb(land[at].high.sunkenFactor, highH1M);
    }
    sum += land[at].weight * (low + (high - low) * frequencyWeight);
  }
  return sum;
}

/** §8. The gain rises with the sea's excess only up to a turning point, so the excess is bounded from both sides. */
function seaGainCeiling(model: PathModel, range: PathRange, land: number, cap: number): number {
  const { sea, frequencyWeight } = model;
  let highest = 0;
  for (let at = 0; at < sea.length; at++) {
    const low = seaCeiling(model, sea[at].low, range, cap);
    highest += sea[at].weight * (low + (seaCeiling(model, sea[at].high, range, cap) - low) * frequencyWeight);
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
  top.moveTo(curveKm, Math.min(10, Math.max(highH1M, MIN_SEA_HEIGHT_M)));
  const asOnLand = top.read(figure.upper);
  const blendDb = Math.max(0, ((top.readLowSea(figure.upper) - asOnLand) * figure.clearSeaKm) / curveKm);
  return Math.max(tall, asOnLand + blendDb);
}

function seaFloor({ sea, frequencyWeight }: PathModel, range: PathRange): number {
  if (range.lowH1M < 10) return -Infinity;
  const leastCap = freeSpaceDbuVm(range.farKm, mostRiseM(range));
  bottom.moveTo(Math.max(range.farKm, 1), range.lowH1M);
  let sum = 0;
  for (let at = 0; at < sea.length; at++) {
    const low = Math.min(bottom.read(sea[at].low.lower), leastCap);
    sum += sea[at].weight * (low + (Math.min(bottom.read(sea[at].high.lower), leastCap) - low) * frequencyWeight);
  }
  return sum;
}
