import { shippedCoast } from '../geography/coast';
import type { Frame } from '../geography/frame';
import { RAD_PER_DEG } from '../geography/geodesy';

/** A run of `SeaView`'s list of edges. */
export interface EdgeList {
  edgesFrom: number;
  edgesTo: number;
}

/** A range of bearings, less than a half circle wide, out to a distance in the site's plane. */
export interface Wedge extends EdgeList {
  fromDeg: number;
  toDeg: number;
  planeFarKm: number;
}

/** Sideways slack, so that rounding loses no edge that a path only just crosses. */
const SLACK_KM = 1e-9;

// Both are stacks shared by all sites, and only ever one site is in view. An edge is four numbers: east and north of
// its start, then of its end. The list holds offsets into the edges.
let edges = new Float64Array(1 << 16);
let list = new Int32Array(1 << 16);

/**
 * The coast as one site sees it. A stretch of line keeps the list of the edges in its wedge, and its halves sift that
 * list, so a path deep in the tree is tested against little more than the edges that it crosses.
 */
export class SeaView {
  readonly siteAtSea: boolean;
  /** From the site to the sea. */
  readonly clearKm: number;
  /** Whether the path last given to `share` ends at sea. */
  endsAtSea = false;
  private readonly coast = shippedCoast();
  private edgesUsed = 0;
  private listUsed = 0;
  private readonly ray: EdgeList = { edgesFrom: 0, edgesTo: 0 };

  constructor(private readonly frame: Frame) {
    this.siteAtSea = this.coast.isSea(frame);
    this.clearKm = this.siteAtSea ? 0 : this.coast.distanceKm(frame.origin);
  }

  /**
   * Gives the wedge its list of edges, from a list that covers it or else from the whole coast. Returns a length of
   * sea, in the plane and along the wedge's axis, that no path in the wedge exceeds.
   *
   * That length is the sea on the wedge's clockwise side, plus all that it can grow as a ray sweeps to the other side.
   * With the sea on the left of every edge, it grows by just as much as an edge runs away from the site.
   */
  mostSeaKm(wedge: Wedge, covering: EdgeList | null): number {
    const axisRad = ((wedge.fromDeg + wedge.toDeg) / 2) * RAD_PER_DEG;
    const east = Math.sin(axisRad);
    const north = Math.cos(axisRad);
    const spread = Math.tan(((wedge.toDeg - wedge.fromDeg) / 2) * RAD_PER_DEG);
    const endKm = wedge.planeFarKm;
    // The far corners. A narrower wedge inside this one points another way, but reaches no further.
    const reachKm = endKm * Math.sqrt(1 + spread * spread);
    const { edgesFrom, edgesTo } = covering ?? this.gather(east, north, spread, reachKm);
    this.reserve(0, edgesTo - edgesFrom);

    let used = (wedge.edgesFrom = this.listUsed);
    let seaKm = 0;
    let atSea = this.siteAtSea ? 1 : 0;
    for (let at = edgesFrom; at < edgesTo; at++) {
      const edge = list[at];
      const x0 = edges[edge] * east + edges[edge + 1] * north;
      const y0 = edges[edge + 1] * east - edges[edge] * north;
      const x1 = edges[edge + 2] * east + edges[edge + 3] * north;
      const y1 = edges[edge + 3] * east - edges[edge + 2] * north;
      // Each is positive on the inner side of one of the wedge's sides.
      const right0 = spread * x0 + y0;
      const right1 = spread * x1 + y1;
      if (right0 < 0 && right1 < 0) continue;
      const left0 = spread * x0 - y0;
      const left1 = spread * x1 - y1;
      if ((left0 < 0 && left1 < 0) || (x0 > reachKm && x1 > reachKm)) continue;
      list[used++] = edge;

      let enters = 0;
      let leaves = 1;
      if (right0 < 0 || right1 < 0) {
        const along = right0 / (right0 - right1);
        const x = x0 + (x1 - x0) * along;
        if (right0 < 0) enters = along;
        else leaves = along;
        if (x > 0 && x <= endKm) {
          seaKm += right0 < 0 ? x : -x;
          atSea += right0 < 0 ? -1 : 1;
        }
      }
      if (x1 <= x0) continue;
      if (left0 < 0) enters = Math.max(enters, left0 / (left0 - left1));
      else if (left1 < 0) leaves = Math.min(leaves, left0 / (left0 - left1));
      seaKm += Math.max(0, Math.min(endKm, x0 + (x1 - x0) * leaves) - (x0 + (x1 - x0) * enters));
    }
    wedge.edgesTo = this.listUsed = used;
    return seaKm + atSea * endKm;
  }

  /**
   * The exact fraction of sea on the path to a point. The distances at which the path crosses the coast are appended
   * to `crossingsKm`, in no order.
   */
  share(eastKm: number, northKm: number, covering: EdgeList | null, crossingsKm?: number[]): number {
    const { frame, edgesUsed, listUsed } = this;
    const planeKm = Math.sqrt(eastKm * eastKm + northKm * northKm);
    this.endsAtSea = this.siteAtSea;
    if (planeKm === 0 || frame.groundKm(planeKm) < this.clearKm) return this.siteAtSea ? 1 : 0;
    const east = eastKm / planeKm;
    const north = northKm / planeKm;
    const { edgesFrom, edgesTo } = covering ?? this.gather(east, north, 0, planeKm);
    let seaKm = 0;
    let atSea = this.siteAtSea ? 1 : 0;
    for (let at = edgesFrom; at < edgesTo; at++) {
      const edge = list[at];
      const y0 = edges[edge + 1] * east - edges[edge] * north;
      const y1 = edges[edge + 3] * east - edges[edge + 2] * north;
      if (y0 < 0 === y1 < 0) continue;
      const x0 = edges[edge] * east + edges[edge + 1] * north;
      const x = x0 + ((edges[edge + 2] * east + edges[edge + 3] * north - x0) * y0) / (y0 - y1);
      if (x <= 0 || x > planeKm) continue;
      const crossingKm = frame.groundKm(x);
      seaKm += y0 < 0 ? crossingKm : -crossingKm;
      atSea += y0 < 0 ? -1 : 1;
      crossingsKm?.push(crossingKm);
    }
    this.edgesUsed = edgesUsed;
    this.listUsed = listUsed;
    this.endsAtSea = atSea > 0;
    return Math.min(1, Math.max(0, atSea + seaKm / frame.groundKm(planeKm)));
  }

  /** Lists every run of the coast whose sphere reaches into the wedge. */
  private gather(east: number, north: number, spread: number, reachKm: number): EdgeList {
    const { frame, ray } = this;
    const { spheres, links, nodes } = this.coast;
    const secant = Math.sqrt(1 + spread * spread);
    ray.edgesFrom = this.listUsed;
    for (let node = 0; node < nodes;) {
      const at = 4 * node;
      const eastKm = frame.eastKm(spheres[at], spheres[at + 1]);
      const northKm = frame.northKm(spheres[at], spheres[at + 1], spheres[at + 2]);
      const radiusKm = spheres[at + 3] + SLACK_KM;
      const x = eastKm * east + northKm * north;
      const outsideKm = Math.abs(northKm * east - eastKm * north) - spread * x;
      if (outsideKm > radiusKm * secant || x < -radiusKm || x > reachKm + radiusKm) {
        node = links[2 * node];
      } else {
        if (links[2 * node + 1] >= 0) this.addRun(links[2 * node + 1]);
        node++;
      }
    }
    ray.edgesTo = this.listUsed;
    return ray;
  }

  private addRun(run: number): void {
    const { frame } = this;
    const { runs, xyz } = this.coast;
    const first = 3 * runs[2 * run];
    const last = 3 * runs[2 * run + 1];
    this.reserve(last - first + 2, last - first);
    let used = this.edgesUsed;
    // Neighbouring edges share a vertex, so they overlap in the array.
    for (let at = first; at <= last; at += 3) {
      if (at < last) list[this.listUsed++] = used;
      edges[used++] = frame.eastKm(xyz[at], xyz[at + 1]);
      edges[used++] = frame.northKm(xyz[at], xyz[at + 1], xyz[at + 2]);
    }
    this.edgesUsed = used;
  }

  private reserve(numbers: number, entries: number): void {
    if (this.edgesUsed + numbers > edges.length) {
      const old = edges;
      (edges = new Float64Array(2 * (this.edgesUsed + numbers))).set(old);
    }
    if (this.listUsed + entries > list.length) {
      const old = list;
      (list = new Int32Array(2 * (this.listUsed + entries))).set(old);
    }
  }
}
