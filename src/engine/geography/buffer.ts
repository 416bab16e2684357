import type { BorderCoordinates, Country, Location } from '../types';
import { chordKm, destination, distanceAndBearing, locationOf, simplify, toVector, type LonLat } from './geodesy';
import type { Line } from './line';
import { territoryAt } from './territory';

const STEP_KM = 0.04;
/** How much nearer than the line's distance a point may be and still count as on it. */
const SLACK_KM = 0.00002;
const SIMPLIFY_KM = 0.0002;
/** Runs whose ends lie closer than this are one part: what lay between them was shorter than a few steps. */
const JOIN_KM = 5 * STEP_KM;
const MEAN_RADIUS_KM = 6390;
/** North of this, what lies in neither country is Finland. */
const FINLAND_FROM_DEG = 68;

/** A stretch of the raw offset curve: a segment moved sideways, or an arc round a vertex. */
interface Stretch {
  steps: number;
  at(fraction: number): Location;
}

function turnDeg(fromDeg: number, toDeg: number): number {
  return ((toDeg - fromDeg + 540) % 360) - 180;
}

function offsetCurve(border: BorderCoordinates, lineKm: number, country: Country): Stretch[] {
  // Going south, Norway lies to the right.
  const side = country === 'NO' ? 1 : -1;
  const stretches: Stretch[] = [];
  let arrivalDeg: number | null = null;
  for (let at = 1; at < border.length; at++) {
    const [from, to] = [locationOf(border[at - 1]), locationOf(border[at])];
    const { distanceKm, bearingDeg } = distanceAndBearing(from, to);
    if (distanceKm === 0) continue;
    // The first arc curves round the tripoint from dead astern. There is none at the southern end, which is cut square.
    const beforeDeg = arrivalDeg ?? bearingDeg + 90 * side;
    const sweepDeg = turnDeg(beforeDeg, bearingDeg);
    if (sweepDeg * side < 0) {
      stretches.push({
        steps: Math.ceil(Math.abs(sweepDeg) * Math.max(2, Math.min(8, (lineKm * Math.PI) / 180 / STEP_KM))),
        at: (fraction) => destination(from, beforeDeg + 90 * side + sweepDeg * fraction, lineKm),
      });
    }
    const driftDeg = turnDeg(bearingDeg, distanceAndBearing(to, from).bearingDeg + 180);
    stretches.push({
      steps: Math.ceil(distanceKm / STEP_KM),
      at: (fraction) =>
        destination(
          destination(from, bearingDeg, distanceKm * fraction),
          bearingDeg + driftDeg * fraction + 90 * side,
          lineKm,
        ),
    });
    arrivalDeg = bearingDeg + driftDeg;
  }
  return stretches;
}

/** The last point that is kept between two fractions of a stretch. This finds the line's corners. */
function lastKept(stretch: Stretch, kept: number, dropped: number, isKept: (point: Location) => boolean): Location {
  for (let halving = 0; halving < 12; halving++) {
    const middle = (kept + dropped) / 2;
    if (isKept(stretch.at(middle))) kept = middle;
    else dropped = middle;
  }
  return stretch.at(kept);
}

/**
 * The points in `country` whose shortest distance to the border is `lineKm`, from north to south. They are the points
 * of the raw offset curve that no other stretch of the border comes nearer to. A pocket gives a part of its own.
 */
export function bufferEdge(border: Line, lineKm: number, country: Country): LonLat[][] {
  const clearKm = 2 * MEAN_RADIUS_KM * Math.sin(lineKm / 2 / MEAN_RADIUS_KM) - SLACK_KM;
  let blocker = 0;
  const isKept = (point: Location): boolean => {
    const vector = toVector(point);
    // Whatever hid the last point usually hides this one too.
    if (chordKm(vector, border.vectorAt(blocker)) < clearKm) return false;
    const { position } = border.nearest(vector, clearKm);
    if (position < 0) return point.latitude < FINLAND_FROM_DEG || territoryAt(point) !== null;
    blocker = position;
    return false;
  };

  const parts: LonLat[][] = [];
  let previous: Location | null = null;
  const add = (point: Location, startsRun: boolean): void => {
    if (!previous || (startsRun && chordKm(toVector(previous), toVector(point)) > JOIN_KM)) parts.push([]);
    parts[parts.length - 1].push([point.longitude, point.latitude]);
    previous = point;
  };
  for (const stretch of offsetCurve(border.parts[0], lineKm, country)) {
    let wasKept = false;
    for (let step = 0; step <= stretch.steps; step++) {
      const [before, here] = [(step - 1) / stretch.steps, step / stretch.steps];
      const point = stretch.at(here);
      const kept = isKept(point);
      if (kept && !wasKept && step > 0) add(lastKept(stretch, here, before, isKept), true);
      if (kept) add(point, step === 0);
      else if (wasKept) add(lastKept(stretch, before, here, isKept), false);
      wasKept = kept;
    }
  }
  return parts.map((part) => simplify(part, SIMPLIFY_KM)).filter((part) => part.length > 1 && !isSpeck(part));
}

function isSpeck(part: readonly LonLat[]): boolean {
  const first = toVector(locationOf(part[0]));
  return part.every((point) => chordKm(first, toVector(locationOf(point))) < 0.001);
}
