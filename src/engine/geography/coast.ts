import { Frame } from './frame';
import { segmentDistanceKm, toLocation, toVector, type Vector } from './geodesy';
import { once, shippedSea, type SeaFile } from './shipped';

const EDGES_PER_RUN = 8;
const MAX_RUN_KM = 5;
/** Moves the coast by a fraction of a millimetre, so that no position which a user types lies exactly on it. */
const NUDGE_DEG = { latitude: 1.3e-9, longitude: 3.7e-9 };

/** The sea mask's edges, each with the sea on its left, under a binary tree of spheres. */
export class Coast {
  readonly xyz: Float64Array;
  /** Centre and radius of each node. */
  readonly spheres: Float64Array;
  /**
   * Two numbers a node, in depth-first order: the next node that is not its descendant, and its run or -1.
   * So a walk goes on to `node + 1` to enter a node, and needs no stack.
   */
  readonly links: Int32Array;
  /** The first and last vertex of each run of edges. */
  readonly runs: Int32Array;
  nodes = 0;

  constructor({ rings, unitsPerDeg }: SeaFile) {
    const xyz = (this.xyz = new Float64Array(rings.reduce((sum, ring) => sum + ring.length * 1.5, 0)));
    const runs: number[] = [];
    let vertex = 0;
    for (const ring of rings) {
      for (let at = 0, east = 0, north = 0, first = vertex; at < ring.length; at += 2, vertex++) {
        const longitude = (east += ring[at]) / unitsPerDeg + NUDGE_DEG.longitude;
        const latitude = (north += ring[at + 1]) / unitsPerDeg + NUDGE_DEG.latitude;
        const { x, y, z } = toVector({ latitude, longitude });
        xyz[3 * vertex] = x;
        xyz[3 * vertex + 1] = y;
        xyz[3 * vertex + 2] = z;
        if (vertex - first === EDGES_PER_RUN || at === ring.length - 2 || this.apartKm(first, x, y, z) > MAX_RUN_KM) {
          runs.push(first, vertex);
          first = vertex;
        }
      }
    }
    this.runs = new Int32Array(runs);
    const count = runs.length / 2;
    this.spheres = new Float64Array(8 * count);
    this.links = new Int32Array(4 * count);
    const order = new Int32Array(count).map((_, run) => run);
    this.build(order, 0, count, this.runSpheres());
  }

  /** A lower bound, within centimetres, on the distance to the nearest edge. */
  distanceKm({ x, y, z }: Vector): number {
    return this.nearestKm(0, x, y, z, Infinity);
  }

  /** Counts the edges that a ray crosses on its way east, out of the mask. */
  isSea(frame: Frame): boolean {
    const { spheres, links, runs, xyz } = this;
    let inside = false;
    for (let node = 0; node < this.nodes;) {
      const at = 4 * node;
      const radiusKm = spheres[at + 3];
      const missed =
        Math.abs(frame.northKm(spheres[at], spheres[at + 1], spheres[at + 2])) > radiusKm ||
        frame.eastKm(spheres[at], spheres[at + 1]) < -radiusKm;
      const run = missed ? -1 : links[2 * node + 1];
      node = missed ? links[2 * node] : node + 1;
      if (run < 0) continue;
      for (let from = 3 * runs[2 * run]; from < 3 * runs[2 * run + 1]; from += 3) {
        const fromNorth = frame.northKm(xyz[from], xyz[from + 1], xyz[from + 2]);
        const toNorth = frame.northKm(xyz[from + 3], xyz[from + 4], xyz[from + 5]);
        if (fromNorth > 0 === toNorth > 0) continue;
        const fromEast = frame.eastKm(xyz[from], xyz[from + 1]);
        const toEast = frame.eastKm(xyz[from + 3], xyz[from + 4]);
        if (fromEast + ((toEast - fromEast) * fromNorth) / (fromNorth - toNorth) > 0) inside = !inside;
      }
    }
    return inside;
  }

  /** The distance to the sea, which is 0 in it. */
  seaDistanceKm(point: Vector): number {
    return this.isSea(new Frame(toLocation(point))) ? 0 : this.distanceKm(point);
  }

  private apartKm(vertex: number, x: number, y: number, z: number): number {
    const { xyz } = this;
    return Math.sqrt((xyz[3 * vertex] - x) ** 2 + (xyz[3 * vertex + 1] - y) ** 2 + (xyz[3 * vertex + 2] - z) ** 2);
  }

  private runSpheres(): Float64Array {
    const { runs, xyz } = this;
    const spheres = new Float64Array(2 * runs.length);
    for (let run = 0; run < runs.length / 2; run++) {
      const first = runs[2 * run];
      const last = runs[2 * run + 1];
      const at = 4 * run;
      for (let axis = 0; axis < 3; axis++) spheres[at + axis] = (xyz[3 * first + axis] + xyz[3 * last + axis]) / 2;
      for (let vertex = first; vertex <= last; vertex++) {
        spheres[at + 3] = Math.max(
          spheres[at + 3],
          this.apartKm(vertex, spheres[at], spheres[at + 1], spheres[at + 2]),
        );
      }
    }
    return spheres;
  }

  /** Makes a node of the runs `order[from…to)`, and splits them across the middle of their widest extent. */
  private build(order: Int32Array, from: number, to: number, runSpheres: Float64Array): void {
    const node = this.nodes++;
    const xKm = this.centre(node, 0, order, from, to, runSpheres);
    const yKm = this.centre(node, 1, order, from, to, runSpheres);
    const zKm = this.centre(node, 2, order, from, to, runSpheres);
    const widest = xKm > yKm && xKm > zKm ? 0 : yKm > zKm ? 1 : 2;
    const split = Math.max(from + 1, this.enclose(node, widest, order, from, to, runSpheres));
    if (to - from > 1) {
      this.build(order, from, split, runSpheres);
      this.build(order, split, to, runSpheres);
    }
    this.links[2 * node] = this.nodes;
    this.links[2 * node + 1] = to - from > 1 ? -1 : order[from];
  }

  /** Sets the node's centre along one axis, and returns the runs' extent along it. */
  private centre(node: number, axis: number, order: Int32Array, from: number, to: number, runs: Float64Array): number {
    let low = Infinity;
    let high = -Infinity;
    for (let at = from; at < to; at++) {
      const km = runs[4 * order[at] + axis];
      if (km < low) low = km;
      if (km > high) high = km;
    }
    this.spheres[4 * node + axis] = (low + high) / 2;
    return high - low;
  }

  /** Sets the node's radius, moves the runs below its centre along the axis to the front, and returns their end. */
  private enclose(node: number, axis: number, order: Int32Array, from: number, to: number, runs: Float64Array): number {
    const { spheres } = this;
    let split = from;
    for (let at = from; at < to; at++) {
      const run = order[at];
      const radiusKm = this.centreKm(node, runs[4 * run], runs[4 * run + 1], runs[4 * run + 2]) + runs[4 * run + 3];
      if (radiusKm > spheres[4 * node + 3]) spheres[4 * node + 3] = radiusKm;
      if (runs[4 * run + axis] >= spheres[4 * node + axis]) continue;
      order[at] = order[split];
      order[split++] = run;
    }
    return split;
  }

  private centreKm(node: number, x: number, y: number, z: number): number {
    const { spheres } = this;
    const dx = spheres[4 * node] - x;
    const dy = spheres[4 * node + 1] - y;
    const dz = spheres[4 * node + 2] - z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  private nearestKm(node: number, x: number, y: number, z: number, bestKm: number): number {
    const { spheres, links, runs } = this;
    const run = links[2 * node + 1];
    if (run >= 0) {
      for (let at = 3 * runs[2 * run]; at < 3 * runs[2 * run + 1]; at += 3) {
        bestKm = Math.min(bestKm, segmentDistanceKm(this.xyz, at, at + 3, x, y, z));
      }
      return bestKm;
    }
    const first = node + 1;
    const second = links[2 * first];
    const firstKm = this.centreKm(first, x, y, z) - spheres[4 * first + 3];
    const secondKm = this.centreKm(second, x, y, z) - spheres[4 * second + 3];
    if (firstKm <= secondKm && firstKm < bestKm) bestKm = this.nearestKm(first, x, y, z, bestKm);
    if (secondKm < bestKm) bestKm = this.nearestKm(second, x, y, z, bestKm);
    if (firstKm > secondKm && firstKm < bestKm) bestKm = this.nearestKm(first, x, y, z, bestKm);
    return bestKm;
  }
}

export const shippedCoast = once(() => new Coast(shippedSea()));
