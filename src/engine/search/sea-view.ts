import { shippedCoast } from '../geography/coast';
import type { Frame } from '../geography/frame';
import { RAD_PER_DEG } from '../geography/geodesy';
import { shippedSeaGrid } from '../geography/sea-grid';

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
/** Keeps an edge that lies along a wedge's side from dividing by 0. */
const TINY_KM = 1e-100;
/** Further from the sea than this, the raster's distance is good enough for a site. */
const INLAND_KM = 40;

// Both are stacks shared by all sites, and only ever one site is in view. An edge is four numbers: east and north of
// its start, then of its end. The list holds offsets into the edges.
const stacks = { edges: new Float64Array(1 << 16), list: new Int32Array(1 << 16) };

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
    const coarseKm = shippedSeaGrid().clearKm(frame.origin);
    this.siteAtSea = coarseKm <= 0 && this.coast.isSea(frame);
    this.clearKm = this.siteAtSea ? 0 : coarseKm > INLAND_KM ? coarseKm : this.coast.distanceKm(frame.origin);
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
    const { edges, list } = stacks;

    let used = (wedge.edgesFrom = this.listUsed);
    let seaKm = this.siteAtSea ? endKm : 0;
    for (let at = edgesFrom; at < edgesTo; at++) {
      const edge = list[at];
      const x0 = edges[edge] * east + edges[edge + 1] * north;
      const y0 = edges[edge + 1] * east - edges[edge] * north;
      const x1 = edges[edge + 2] * east + edges[edge + 3] * north;
      const y1 = edges[edge + 3] * east - edges[edge + 2] * north;
      // Each is positive on the inner side of one of the wedge's sides.
      const right0 = spread * x0 + y0;
      const right1 = spread * x1 + y1;
      const left0 = spread * x0 - y0;
      const left1 = spread * x1 - y1;
      const startsOut = +(right0 < 0);
      const endsOut = +(right1 < 0);
      if ((startsOut & endsOut) | (+(left0 < 0) & +(left1 < 0))) continue;
      if (x0 > reachKm && x1 > reachKm) continue;
      list[used++] = edge;

      // Most edges lie between the site and the wedge's end. Which way one runs is a toss-up, and a branch on that
      // costs more than all the rest, so this does what the code below does with none: x + |x| is twice max(x, 0).
      if (x0 > 0 && x1 > 0 && x0 <= endKm && x1 <= endKm) {
        const perRight = 1 / (Math.abs(right0) + Math.abs(right1) + TINY_KM);
        const perLeft = 1 / (Math.abs(left0) + Math.abs(left1) + TINY_KM);
        const twiceInside = (right0 + right1) * perRight + (left0 + left1) * perLeft;
        const sideKm = (x0 * Math.abs(right1) + x1 * Math.abs(right0)) * perRight;
        seaKm += (x1 - x0 + Math.abs(x1 - x0)) * twiceInside * 0.25 + (endsOut - startsOut) * (endKm - sideKm);
        continue;
      }

      // Where the edge enters the wedge, and leaves it.
      const awayKm = x1 - x0;
      let fromX = x0;
      let toX = x1;
      if (right0 < 0 || right1 < 0) {
        const x = x0 + (awayKm * right0) / (right0 - right1);
        if (right0 < 0) fromX = x;
        else toX = x;
        // The ray along this side leaves the sea here, or enters it.
        if (x > 0 && x <= endKm) seaKm += right0 < 0 ? x - endKm : endKm - x;
      }
      if (left0 < 0 || left1 < 0) {
        const x = x0 + (awayKm * left0) / (left0 - left1);
        if (left0 < 0 && x > fromX) fromX = x;
        if (left1 < 0 && x < toX) toX = x;
      }
      if (toX > endKm) toX = endKm;
      if (awayKm > 0 && toX > fromX) seaKm += toX - fromX;
    }
    wedge.edgesTo = this.listUsed = used;
    return seaKm;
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
    const { edges, list } = stacks;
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
    // The wedge's own axes, in earth-centred terms.
    const aheadX = east * frame.east.x + north * frame.north.x;
    const aheadY = east * frame.east.y + north * frame.north.y;
    const aheadZ = north * frame.north.z;
    const asideX = east * frame.north.x - north * frame.east.x;
    const asideY = east * frame.north.y - north * frame.east.y;
    const asideZ = east * frame.north.z;
    const { x: siteX, y: siteY, z: siteZ } = frame.origin;
    ray.edgesFrom = this.listUsed;
    for (let node = 0; node < nodes;) {
      const x = spheres[4 * node] - siteX;
      const y = spheres[4 * node + 1] - siteY;
      const z = spheres[4 * node + 2] - siteZ;
      const radiusKm = spheres[4 * node + 3] + SLACK_KM;
      const aheadKm = x * aheadX + y * aheadY + z * aheadZ;
      const outsideKm = Math.abs(x * asideX + y * asideY + z * asideZ) - spread * aheadKm;
      if (outsideKm > radiusKm * secant || aheadKm < -radiusKm || aheadKm > reachKm + radiusKm) {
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
    const { runs, xyz } = this.coast;
    const first = 3 * runs[2 * run];
    const last = 3 * runs[2 * run + 1];
    this.reserve(last - first + 2, last - first);
    const { edges, list } = stacks;
    const { x: siteX, y: siteY, z: siteZ } = this.frame.origin;
    const { x: eastX, y: eastY } = this.frame.east;
    const { x: northX, y: northY, z: northZ } = this.frame.north;
    let { edgesUsed, listUsed } = this;
    // Neighbouring edges share a vertex, so they overlap in the array.
    for (let at = first; at <= last; at += 3) {
      const x = xyz[at] - siteX;
      const y = xyz[at + 1] - siteY;
      list[listUsed++] = edgesUsed;
      edges[edgesUsed++] = x * eastX + y * eastY;
      edges[edgesUsed++] = x * northX + y * northY + (xyz[at + 2] - siteZ) * northZ;
    }
    this.edgesUsed = edgesUsed;
    this.listUsed = listUsed - 1;
  }

  private reserve(numbers: number, entries: number): void {
    const { edges, list } = stacks;
    if (this.edgesUsed + numbers > edges.length)
      (stacks.edges = new Float64Array(2 * (edges.length + numbers))).set(edges);
    if (this.listUsed + entries > list.length) (stacks.list = new Int32Array(2 * (list.length + entries))).set(list);
  }
}
