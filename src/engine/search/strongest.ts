import { MAX_PATH_KM } from '../p1546/formulas';
import { Queue } from './queue';
import type { Sector } from './sector';
import { POINTS_PER_SPAN, type LineView } from './site-view';
import { Target } from './target';
import type { Transmitter } from './transmitter';

/** A stretch is dropped once its ceiling is no more than this above the strongest point found. */
export const TOLERANCE_DB = 0.02;
/** Near the site, points 20 m apart are far apart in angle, so more are tried: this many radians apart. */
const NEAR_STEP_RAD = 0.008;
const MOST_POINTS_PER_SPAN = 400;
/** The strongest point is moved in halving steps, until they are this small in angle. */
const POLISH_STEP_RAD = 0.0005;
const MOST_HALVINGS = 5;

const queue = new Queue();
const spare = new Target();

/** The strongest point found so far. */
export class Peak {
  fieldDbuVm = -Infinity;
  position = NaN;
  distanceKm = NaN;
  bearingDeg = NaN;

  offer(target: Target, fieldDbuVm: number): boolean {
    if (!(fieldDbuVm > this.fieldDbuVm)) return false;
    this.fieldDbuVm = fieldDbuVm;
    this.position = target.position;
    this.distanceKm = target.distanceKm;
    this.bearingDeg = target.bearingDeg;
    return true;
  }
}

/**
 * Branch and bound, highest ceiling first. Each sector is queued under its rough ceiling, and gets its close one when
 * it comes to the top. `nearest` is the line's nearest point, which is always tried.
 */
export function findStrongest(view: LineView, transmitter: Transmitter, nearest: Target): Peak {
  const peak = new Peak();
  peak.offer(nearest, transmitter.fieldAt(nearest));
  let peakSpacing = 0;
  queue.clear();
  queue.push(Infinity, 2 * view.root.index);
  while (queue.topKey > peak.fieldDbuVm + TOLERANCE_DB) {
    let ceiling = queue.topKey;
    const entry = queue.pop();
    const sector = view.sector(entry >> 1);
    const floor = peak.fieldDbuVm + TOLERANCE_DB;
    if ((entry & 1) === 0) {
      ceiling = tighter(ceiling, transmitter.closeCeiling(view, sector, ceiling));
      if (ceiling <= floor) continue;
      if (ceiling < queue.topKey) {
        queue.push(ceiling, entry + 1);
        continue;
      }
    }
    if (sector.isLeaf) {
      peakSpacing = searchSpan(view, transmitter, sector, ceiling, peak) || peakSpacing;
      continue;
    }
    const first = view.halves(sector);
    for (let index = first; index <= first + 1; index++) {
      const half = view.sector(index);
      if (half.nearKm > MAX_PATH_KM || (half.isLeaf && view.line.endsPart[half.first])) continue;
      const rough = tighter(ceiling, transmitter.roughCeiling(half));
      if (rough > floor) queue.push(rough, 2 * index);
    }
  }
  if (peakSpacing > 0) polish(view, transmitter, peak, peakSpacing);
  return peak;
}

/** A ceiling that is not a number must prune nothing. */
function tighter(ceiling: number, other: number): number {
  return other < ceiling ? other : ceiling;
}

/** Tries a leaf's points. If one is the strongest so far, returns their spacing as a fraction of the span, else 0. */
function searchSpan(view: LineView, transmitter: Transmitter, leaf: Sector, ceiling: number, peak: Peak): number {
  const { chainagesKm, endsPart } = view.line;
  const spanKm = chainagesKm[leaf.last] - chainagesKm[leaf.first];
  const wanted = Math.min(MOST_POINTS_PER_SPAN, spanKm / (leaf.nearKm * NEAR_STEP_RAD));
  const points = POINTS_PER_SPAN * Math.max(1, Math.ceil(wanted / POINTS_PER_SPAN));
  // A span's end is the next one's start.
  const lastPoint = endsPart[leaf.last] ? points : points - 1;
  let spacing = 0;
  for (let point = 0; point <= lastPoint && ceiling > peak.fieldDbuVm + TOLERANCE_DB; point++) {
    const isShared = points === POINTS_PER_SPAN && point < points;
    const target = isShared ? view.target(leaf, point) : view.aim(spare, leaf.first + point / points, leaf);
    if (target.distanceKm > MAX_PATH_KM) continue;
    if (peak.offer(target, transmitter.fieldAbove(target, leaf, peak.fieldDbuVm))) spacing = 1 / points;
  }
  return spacing;
}

function polish(view: LineView, transmitter: Transmitter, peak: Peak, spacing: number): void {
  const { last, endsPart } = view.line;
  for (let halving = 1, step = spacing / 2; halving <= MOST_HALVINGS; halving++, step /= 2) {
    // A span is at most 0.1 km long.
    if (0.1 * step < POLISH_STEP_RAD * peak.distanceKm) return;
    const from = peak.position;
    for (let side = -1; side <= 1; side += 2) {
      const position = from + side * step;
      if (position < 0 || position >= last || endsPart[position | 0]) continue;
      if (peak.offer(view.aim(spare, position, null), transmitter.fieldAt(spare))) break;
    }
  }
}
