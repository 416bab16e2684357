import { shippedCoast } from '../geography/coast';
import { Frame } from '../geography/frame';
import { chordKm, RAD_PER_DEG, type Vector } from '../geography/geodesy';
import { MAX_SPAN_KM, ROOT, type Line } from '../geography/line';
import { shippedSeaGrid } from '../geography/sea-grid';
import type { Location } from '../types';
import { Pool } from './pool';
import { SeaView } from './sea-view';
import { Sector } from './sector';
import { Target } from './target';

/** A wider wedge holds so much coast that its edges prove nothing. */
const WIDEST_WEDGE_DEG = 3.5;
const WIDEST_GRID_WEDGE_DEG = 30;
/** The raster's error bounds hold this far. */
const MAX_WEDGE_KM = 1200;
/** A stretch inherits its parent's distance to the sea if that is many times its own length. */
const INHERIT_KM_PER_SPAN = 2;
const POINT_STEP_KM = 0.02;
export const MOST_SHARED_POINTS = Math.round(MAX_SPAN_KM / POINT_STEP_KM);
/** Near the site, points 20 m apart are far apart in angle, so more are tried: this many radians apart. */
export const POINT_STEP_RAD = 0.008;
/** From here on, the points that are 20 m apart are the only ones tried. */
export const SHARED_POINTS_FROM_KM = POINT_STEP_KM / POINT_STEP_RAD;
/** A sector is small if it has this many spans, and more the further off it lies. */
const FEW_SPANS = 4;
const SPANS_PER_KM_AWAY = 0.5;

/** The number of evenly spaced points, at most 20 m apart, at which a span is tried. */
export function pointsIn(spanKm: number): number {
  return Math.max(1, Math.ceil(spanKm / POINT_STEP_KM - 1e-6));
}

const sectors = new Pool((index) => new Sector(index));
const targets = new Pool(() => new Target());
/** For each line: every node's distance to the sea, and where in the pool every point's target last was. */
const memories = new WeakMap<Line, { clearancesKm: Float32Array; slots: Int32Array }>();

/**
 * One line as one site sees it: the work that the site's cells share. It draws on pools, so making a new view ends
 * the one before.
 */
export class LineView {
  readonly root: Sector;
  readonly frame: Frame;
  readonly sea: SeaView;
  private readonly clearancesKm: Float32Array;
  private readonly slots: Int32Array;

  constructor(
    site: SiteView,
    readonly line: Line,
  ) {
    const { frame, sea } = site;
    this.frame = frame;
    this.sea = sea;
    const memory = memories.get(line) ?? {
      clearancesKm: new Float32Array(line.bulgesKm.length).fill(NaN),
      slots: new Int32Array(line.last + 1),
    };
    memories.set(line, memory);
    this.clearancesKm = memory.clearancesKm;
    this.slots = memory.slots;
    sectors.clear();
    targets.clear();
    const root = (this.root = sectors.take());
    const [start, end] = [line.vectorAt(0), line.vectorAt(line.last)];
    root.setStart(frame.eastKm(start.x, start.y), frame.northKm(start.x, start.y, start.z));
    root.setEnd(frame.eastKm(end.x, end.y), frame.northKm(end.x, end.y, end.z));
    this.place(root, null, ROOT, 0, line.last);
  }

  sector(index: number): Sector {
    return sectors.at(index);
  }

  /** The index of the first half. The second follows it. */
  halves(parent: Sector): number {
    if (parent.offspring >= 0) return parent.offspring;
    const { frame } = this;
    const { xyz } = this.line;
    const middle = (parent.first + parent.last) >> 1;
    const at = 3 * middle;
    const first = sectors.take();
    const second = sectors.take();
    first.setStart(parent.startEastKm, parent.startNorthKm, parent.startDeg);
    first.setEnd(frame.eastKm(xyz[at], xyz[at + 1]), frame.northKm(xyz[at], xyz[at + 1], xyz[at + 2]));
    second.setStart(first.endEastKm, first.endNorthKm, first.endDeg);
    second.setEnd(parent.endEastKm, parent.endNorthKm, parent.endDeg);
    this.place(first, parent, 2 * parent.node, parent.first, middle);
    this.place(second, parent, 2 * parent.node + 1, middle, parent.last);
    return (parent.offspring = first.index);
  }

  /** A small sector that holds a position. All above it have been halved. */
  around(position: number): Sector {
    let sector = this.root;
    while (sector.last - sector.first > FEW_SPANS + SPANS_PER_KM_AWAY * sector.nearKm) {
      const first = this.halves(sector);
      sector = this.sector(position < this.sector(first).last ? first : first + 1);
    }
    return sector;
  }

  /** The most sea on any path to the sector, by the raster where that may help. */
  gridShare(sector: Sector): number {
    if (!Number.isNaN(sector.gridShare)) return sector.gridShare;
    const { parent, roughShare, fromDeg, toDeg, planeFarKm } = sector;
    const helps = roughShare > 0 && toDeg - fromDeg <= WIDEST_GRID_WEDGE_DEG && !(parent && parent.edgesFrom >= 0);
    if (!helps || planeFarKm > MAX_WEDGE_KM) return (sector.gridShare = roughShare);
    const seaKm = shippedSeaGrid().mostSeaKm(this.frame, fromDeg, toDeg, planeFarKm);
    return (sector.gridShare = Math.min(roughShare, this.shareOf(sector, seaKm)));
  }

  /** The same, by the coast's edges where the wedge is narrow enough. */
  seaShare(sector: Sector): number {
    if (!Number.isNaN(sector.share)) return sector.share;
    const { parent, fromDeg, toDeg } = sector;
    const gridShare = this.gridShare(sector);
    if (gridShare === 0 || toDeg - fromDeg > WIDEST_WEDGE_DEG) return (sector.share = gridShare);
    const seaKm = this.sea.mostSeaKm(sector, parent && parent.edgesFrom >= 0 ? parent : null);
    return (sector.share = Math.min(gridShare, this.shareOf(sector, seaKm)));
  }

  /** One of a leaf's evenly spaced points, from 0 at its start to `pointsIn` its span at its end. */
  target(leaf: Sector, point: number): Target {
    const points = pointsIn(this.line.spanKm(leaf.first));
    if (point === 0 || point === points) return this.endTarget(leaf, point === 0 ? leaf.first : leaf.last);
    if (leaf.offspring < 0) {
      leaf.offspring = targets.size;
      for (let each = 1; each < points; each++) targets.take().position = NaN;
    }
    const target = targets.at(leaf.offspring + point - 1);
    if (Number.isNaN(target.position)) this.aim(target, leaf.first + point / points, leaf).point = point;
    return target;
  }

  /** `near` saves work: any sector will do, and a small one close to the position is best. */
  aim(target: Target, position: number, near: Sector): Target {
    let within = near;
    while (within.parent && (position < within.first || position > within.last)) within = within.parent;
    target.position = position;
    target.place(this.frame, this.line.vectorAt(position));
    const isDry = this.seaShare(within) === 0;
    const edges = within.edgesFrom >= 0 ? within : null;
    target.seaShare = isDry ? 0 : this.sea.share(target.eastKm, target.northKm, edges);
    target.atSea = !isDry && this.sea.endsAtSea;
    return target;
  }

  /** Neighbouring leaves share their ends. A slot left by an earlier site holds another position, or none. */
  private endTarget(leaf: Sector, point: number): Target {
    const slot = this.slots[point];
    if (slot < targets.size && targets.at(slot).position === point) return targets.at(slot);
    this.slots[point] = targets.size;
    const target = this.aim(targets.take(), point, leaf);
    target.point = 0;
    return target;
  }

  /** A ray at an angle x to the axis is longer than its reach along it, and cos x ≥ 1 − x²/2. */
  private shareOf({ fromDeg, toDeg, planeNearKm, planeFarKm }: Sector, seaKm: number): number {
    const halfRad = ((toDeg - fromDeg) / 2) * RAD_PER_DEG;
    return Math.max(0, (seaKm * this.frame.stretch(planeFarKm)) / (planeNearKm * (1 - (halfRad * halfRad) / 2)));
  }

  private place(sector: Sector, parent: Sector | null, node: number, first: number, last: number): void {
    sector.place(this.frame, this.line, parent, node, first, last);
    sector.clearKm = this.clearanceKm(sector, parent ? parent.clearKm : 0);
    // A path is dry as far from each of its ends as that end is from the sea.
    const share = Math.max(0, 1 - (this.sea.clearKm + sector.clearKm) / sector.farKm);
    sector.roughShare = parent ? Math.min(share, this.seaShare(parent)) : share;
  }

  private clearanceKm({ node, first, last }: Sector, parentKm: number): number {
    if (parentKm > INHERIT_KM_PER_SPAN * (last - first)) return parentKm;
    if (Number.isNaN(this.clearancesKm[node])) {
      const [start, end] = [this.line.vectorAt(first), this.line.vectorAt(last)];
      const middle = this.line.vectorAt((first + last) >> 1);
      const radiusKm = Math.max(chordKm(middle, start), chordKm(middle, end)) + this.line.bulgesKm[node];
      const coast = shippedCoast();
      const seaKm = shippedSeaGrid().clearKm(middle) > 0 ? coast.distanceKm(middle) : coast.seaDistanceKm(middle);
      // The last metre covers the rounding to 32 bits, and the sag of the coast's chords.
      this.clearancesKm[node] = Math.max(parentKm, seaKm - radiusKm - 0.001);
    }
    return this.clearancesKm[node];
  }
}

/** What all paths from one site share. Only one may be in use at a time. */
export class SiteView {
  readonly frame: Frame;
  readonly sea: SeaView;

  constructor(location: Location) {
    this.frame = new Frame(location);
    this.sea = new SeaView(this.frame);
  }

  /** A point that need lie on no line, within about 1,000 km. */
  aim(target: Target, to: Vector): Target {
    target.place(this.frame, to);
    target.seaShare = this.sea.share(target.eastKm, target.northKm, null);
    target.atSea = this.sea.endsAtSea;
    return target;
  }

  /** Tells sea from land by the distance along the ray through a point of the site's plane, as far as `toKm`. */
  seaAlong(eastKm: number, northKm: number, toKm: number): (km: number) => boolean {
    const { frame, sea } = this;
    const scale = frame.planeKm(toKm) / (Math.hypot(eastKm, northKm) || 1);
    const crossingsKm: number[] = [];
    sea.share(eastKm * scale, northKm * scale, null, crossingsKm);
    return (km) => crossingsKm.reduce((atSea, crossingKm) => (crossingKm <= km ? !atSea : atSea), sea.siteAtSea);
  }
}
