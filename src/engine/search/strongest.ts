import { MAX_PATH_KM } from '../p1546/formulas';
import { Queue } from './queue';
import type { Sector } from './sector';
import { POINT_STEP_RAD, pointsIn, type LineView } from './site-view';
import { Target } from './target';
import { TOLERANCE_DB, type Transmitter } from './transmitter';

const MOST_POINTS_PER_SPAN = 400;
/** The strongest point is moved in halving steps, down to the smaller of these. */
const POLISH_KM = 0.009;
const POLISH_RAD = 0.0005;
const MOST_HALVINGS = 5;

/** A queue entry holds a sector, and how many of the transmitter's closer ceilings it has had. */
const MOST_STAGES = 8;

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
 * Branch and bound, highest ceiling first. Each sector is queued under its rough ceiling, and gets closer ones only as
 * it comes to the top. `nearest` is the line's nearest point, which is always tried.
 */
export function findStrongest(view: LineView, transmitter: Transmitter, nearest: Target): Peak {
  const peak = new Peak();
  peak.offer(nearest, transmitter.fieldAt(nearest));
  let spacingKm = 0;
  queue.clear();
  // The stretches that hold the nearest point are all but never dropped, so they are split without asking for a ceiling.
  const around = view.around(nearest.position);
  for (let sector = around; sector.parent; sector = sector.parent) {
    const first = sector.parent.offspring;
    enqueue(view, transmitter, view.sector(sector.index === first ? first + 1 : first), Infinity, peak);
  }
  let peakSector = around;
  queue.push(Infinity, MOST_STAGES * around.index);
  while (queue.topKey > peak.fieldDbuVm + TOLERANCE_DB) {
    let ceiling = queue.topKey;
    const entry = queue.pop();
    const sector = view.sector((entry / MOST_STAGES) | 0);
    const floor = peak.fieldDbuVm + TOLERANCE_DB;
    const next = queue.topKey;
    let stage = entry % MOST_STAGES;
    while (stage < transmitter.stages && ceiling > floor && ceiling >= next) {
      ceiling = tighter(ceiling, transmitter.closerCeiling(view, sector, stage++));
    }
    if (ceiling <= floor) continue;
    if (ceiling < next) {
      queue.push(ceiling, MOST_STAGES * sector.index + stage);
      continue;
    }
    if (sector.isLeaf) {
      const foundAtKm = searchSpan(view, transmitter, sector, ceiling, peak);
      if (foundAtKm > 0) {
        spacingKm = foundAtKm;
        peakSector = sector;
      }
      continue;
    }
    const first = view.halves(sector);
    enqueue(view, transmitter, view.sector(first), ceiling, peak);
    enqueue(view, transmitter, view.sector(first + 1), ceiling, peak);
  }
  if (spacingKm > 0) polish(view, transmitter, peak, peakSector, spacingKm);
  return peak;
}

function enqueue(view: LineView, transmitter: Transmitter, sector: Sector, ceiling: number, peak: Peak): void {
  if (sector.nearKm > MAX_PATH_KM || (sector.isLeaf && view.line.endsPart[sector.first])) return;
  const rough = tighter(ceiling, transmitter.roughCeiling(sector, sector.roughShare));
  if (rough > peak.fieldDbuVm + TOLERANCE_DB) queue.push(rough, MOST_STAGES * sector.index);
}

/** A ceiling that is not a number must prune nothing. */
function tighter(ceiling: number, other: number): number {
  return other < ceiling ? other : ceiling;
}

/** Tries a leaf's points. If one is the strongest so far, returns their spacing in km, else 0. */
function searchSpan(view: LineView, transmitter: Transmitter, leaf: Sector, ceiling: number, peak: Peak): number {
  const spanKm = view.line.spanKm(leaf.first);
  const shared = pointsIn(spanKm);
  const byAngle = Math.min(MOST_POINTS_PER_SPAN, Math.ceil(spanKm / (leaf.nearKm * POINT_STEP_RAD)));
  // Over flat, dry land the field changes with the angle and distance alone, so far off one point a span is enough.
  const isSmooth = transmitter.ground !== 'TERRAIN' && leaf.share === 0;
  const points = isSmooth && byAngle === 1 ? 1 : Math.max(shared, byAngle);
  // A span's end is the next one's start.
  const lastPoint = view.line.endsPart[leaf.last] ? points : points - 1;
  let spacingKm = 0;
  for (let point = 0; point <= lastPoint && ceiling > peak.fieldDbuVm + TOLERANCE_DB; point++) {
    const isShared = point === 0 || points === shared;
    const target = isShared ? view.target(leaf, point) : view.aim(spare, leaf.first + point / points, leaf);
    if (target.distanceKm > MAX_PATH_KM) continue;
    if (peak.offer(target, transmitter.fieldAbove(view, target, leaf, peak.fieldDbuVm))) spacingKm = spanKm / points;
  }
  return spacingKm;
}

/** Moves the strongest point along the line in halving steps, for as long as the field rises. */
function polish(view: LineView, transmitter: Transmitter, peak: Peak, near: Sector, spacingKm: number): void {
  const { line } = view;
  const leastKm = Math.min(POLISH_KM, POLISH_RAD * peak.distanceKm);
  for (let halving = 1, stepKm = spacingKm / 2; halving <= MOST_HALVINGS && stepKm >= leastKm; halving++, stepKm /= 2) {
    const fromKm = line.chainageAt(peak.position);
    for (let side = -1; side <= 1; side += 2) {
      view.aim(spare, line.positionAt(fromKm + side * stepKm), near);
      if (spare.distanceKm <= MAX_PATH_KM && peak.offer(spare, transmitter.fieldAt(spare))) break;
    }
  }
}
