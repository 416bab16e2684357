import type { Location } from '../types';
import {
  between,
  chordKm,
  destination,
  distanceAndBearing,
  locationOf,
  nearestFraction,
  segmentDistanceKm,
  toLocation,
  toVector,
  type LonLat,
  type Vector,
} from './geodesy';

export const MAX_SPAN_KM = 0.1;
/** A step of chainage this near to a vertex is that vertex. */
const SAME_KM = 1e-7;
/** A chord of this length sags 0.7 m, which moves its points by 2 mm on the map. */
const MAX_CHORD_KM = 6;

/** The tree's root. Node `n` has the children `2n` and `2n + 1`, which share their middle point. */
export const ROOT = 1;

export interface NearestPoint {
  /** A point's index, plus the fraction of the span to the next. */
  position: number;
  chordKm: number;
}

/** The part's vertices, with long segments cut along their geodesics. */
function vectorsOf(part: readonly Readonly<LonLat>[]): Vector[] {
  const vectors = [toVector(locationOf(part[0]))];
  for (let at = 1; at < part.length; at++) {
    const end = toVector(locationOf(part[at]));
    const pieces = Math.ceil(chordKm(vectors[vectors.length - 1], end) / MAX_CHORD_KM);
    if (pieces > 1) {
      const from = locationOf(part[at - 1]);
      const { distanceKm, bearingDeg } = distanceAndBearing(from, locationOf(part[at]));
      for (let piece = 1; piece < pieces; piece++) {
        vectors.push(toVector(destination(from, bearingDeg, (distanceKm * piece) / pieces)));
      }
    }
    if (pieces > 0) vectors.push(end);
  }
  return vectors;
}

/** A line on the ground, in one or more parts, as its vertices and every 100 m, under a binary tree of capsules. */
export class Line {
  readonly xyz: Float64Array;
  readonly last: number;
  readonly chainagesKm: Float64Array;
  /** 1 where a point ends its part, so that no span follows it. */
  readonly endsPart: Uint8Array;
  /** For each node, the furthest that its points lie from the chord between its first and last. */
  readonly bulgesKm: Float64Array;

  constructor(readonly parts: readonly (readonly Readonly<LonLat>[])[]) {
    const xyz: number[] = [];
    const chainagesKm: number[] = [];
    const ends: number[] = [];
    let chainageKm = 0;
    for (const vectors of parts.map(vectorsOf)) {
      vectors.forEach((from, at) => {
        const to = vectors[at + 1] ?? from;
        const lengthKm = chordKm(from, to);
        xyz.push(from.x, from.y, from.z);
        chainagesKm.push(chainageKm);
        for (let step = Math.ceil((chainageKm + SAME_KM) / MAX_SPAN_KM); ; step++) {
          const alongKm = step * MAX_SPAN_KM - chainageKm;
          if (alongKm > lengthKm - SAME_KM) break;
          const { x, y, z } = between(from, to, alongKm / lengthKm);
          xyz.push(x, y, z);
          chainagesKm.push(step * MAX_SPAN_KM);
        }
        chainageKm += lengthKm;
      });
      ends.push(chainagesKm.length - 1);
    }
    this.xyz = new Float64Array(xyz);
    this.chainagesKm = new Float64Array(chainagesKm);
    this.last = chainagesKm.length - 1;
    this.endsPart = new Uint8Array(chainagesKm.length);
    for (const end of ends) this.endsPart[end] = 1;
    this.bulgesKm = new Float64Array(2 ** (Math.ceil(Math.log2(this.last)) + 1));
    this.measure(ROOT, 0, this.last);
  }

  get lengthKm(): number {
    return this.chainagesKm[this.last];
  }

  /** From a point to the next. */
  spanKm(point: number): number {
    return this.chainagesKm[point + 1] - this.chainagesKm[point];
  }

  vectorAt(position: number): Vector {
    const { xyz } = this;
    const point = Math.min(position | 0, this.last - 1);
    const fraction = position - point;
    const at = 3 * point;
    return {
      x: xyz[at] + (xyz[at + 3] - xyz[at]) * fraction,
      y: xyz[at + 1] + (xyz[at + 4] - xyz[at + 1]) * fraction,
      z: xyz[at + 2] + (xyz[at + 5] - xyz[at + 2]) * fraction,
    };
  }

  locationAt(position: number): Location {
    return toLocation(this.vectorAt(position));
  }

  chainageAt(position: number): number {
    const point = Math.min(position | 0, this.last - 1);
    return this.chainagesKm[point] + (this.chainagesKm[point + 1] - this.chainagesKm[point]) * (position - point);
  }

  /** A chainage beyond either end gives that end. */
  positionAt(chainageKm: number): number {
    const { chainagesKm } = this;
    let [low, high] = [0, this.last];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (chainagesKm[middle] <= chainageKm) low = middle;
      else high = middle;
    }
    const fraction = (chainageKm - chainagesKm[low]) / (chainagesKm[high] - chainagesKm[low]);
    return low + (fraction > 0 ? Math.min(fraction, 1) : 0);
  }

  /** The position is -1 if no point lies within `withinKm`. */
  nearest(to: Vector, withinKm = Infinity): NearestPoint {
    const best = { position: -1, chordKm: withinKm };
    this.descend(ROOT, 0, this.last, to, best);
    return best;
  }

  /** Whether a point lies to the right of the line, given the position that is nearest to it. */
  isOnRight(point: Vector, position: number): boolean {
    const here = this.vectorAt(position);
    // At a corner, these equal steps either way give the mean of the two directions.
    const stepKm = 1e-6;
    const before = this.vectorAt(this.positionAt(this.chainageAt(position) - stepKm));
    const after = this.vectorAt(this.positionAt(this.chainageAt(position) + stepKm));
    const [x, y, z] = [after.x - before.x, after.y - before.y, after.z - before.z];
    const right = { x: y * here.z - z * here.y, y: z * here.x - x * here.z, z: x * here.y - y * here.x };
    return (point.x - here.x) * right.x + (point.y - here.y) * right.y + (point.z - here.z) * right.z > 0;
  }

  private measure(node: number, first: number, last: number): void {
    if (last - first < 2) return;
    const { xyz } = this;
    let bulgeKm = 0;
    for (let at = 3 * first + 3; at < 3 * last; at += 3) {
      bulgeKm = Math.max(bulgeKm, segmentDistanceKm(xyz, 3 * first, 3 * last, xyz[at], xyz[at + 1], xyz[at + 2]));
    }
    this.bulgesKm[node] = bulgeKm;
    this.measure(2 * node, first, (first + last) >> 1);
    this.measure(2 * node + 1, (first + last) >> 1, last);
  }

  private descend(node: number, first: number, last: number, to: Vector, best: NearestPoint): void {
    const { xyz, bulgesKm } = this;
    if (last - first === 1) {
      const distanceKm = segmentDistanceKm(xyz, 3 * first, 3 * last, to.x, to.y, to.z);
      if (distanceKm >= best.chordKm || this.endsPart[first]) return;
      best.chordKm = distanceKm;
      best.position = first + nearestFraction(to, this.vectorAt(first), this.vectorAt(last));
      return;
    }
    const middle = (first + last) >> 1;
    const firstKm = segmentDistanceKm(xyz, 3 * first, 3 * middle, to.x, to.y, to.z) - bulgesKm[2 * node];
    const secondKm = segmentDistanceKm(xyz, 3 * middle, 3 * last, to.x, to.y, to.z) - bulgesKm[2 * node + 1];
    if (firstKm <= secondKm && firstKm < best.chordKm) this.descend(2 * node, first, middle, to, best);
    if (secondKm < best.chordKm) this.descend(2 * node + 1, middle, last, to, best);
    if (firstKm > secondKm && firstKm < best.chordKm) this.descend(2 * node, first, middle, to, best);
  }
}
