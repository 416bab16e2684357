import { shippedCoast } from '../geography/coast';
import { Frame } from '../geography/frame';
import { chordKm, type Vector } from '../geography/geodesy';
import { ROOT, type Line } from '../geography/line';
import type { Location } from '../types';
import { Pool } from './pool';
import { SeaView } from './sea-view';
import { Sector } from './sector';
import { Target } from './target';

/** A wider wedge holds so much coast that its edges prove nothing. */
const WIDEST_WEDGE_DEG = 12;
/** A stretch inherits its parent's distance to the sea if that is many times its own length. */
const INHERIT_KM_PER_SPAN = 2;
/** Each span of at most 100 m is tried at this many points. */
export const POINTS_PER_SPAN = 5;

const sectors = new Pool((index) => new Sector(index));
const targets = new Pool(() => new Target());
const clearances = new WeakMap<Line, Float32Array>();

/**
 * One line as one site sees it: the work that the site's cells share. It draws on pools, so making a new view ends
 * the one before.
 */
export class LineView {
  readonly root: Sector;
  readonly frame: Frame;
  readonly sea: SeaView;
  private readonly clearancesKm: Float32Array;

  constructor(
    site: SiteView,
    readonly line: Line,
  ) {
    const { frame, sea } = site;
    this.frame = frame;
    this.sea = sea;
    let clearancesKm = clearances.get(line);
    if (!clearancesKm) clearances.set(line, (clearancesKm = new Float32Array(line.bulgesKm.length).fill(NaN)));
    this.clearancesKm = clearancesKm;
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

  /** The most sea on any path to the sector, from the coast's edges where the wedge is narrow enough. */
  seaShare(sector: Sector): number {
    if (!Number.isNaN(sector.share)) return sector.share;
    const { parent, roughShare, fromDeg, toDeg, planeNearKm } = sector;
    if (roughShare === 0 || toDeg - fromDeg > WIDEST_WEDGE_DEG) return (sector.share = roughShare);
    const seaKm = this.sea.mostSeaKm(sector, parent && parent.edgesFrom >= 0 ? parent : null);
    // A ray at an angle to the axis is longer than its reach along it. cos x ≥ 1 − x²/2.
    const halfRad = ((toDeg - fromDeg) * Math.PI) / 360;
    const share = (seaKm * this.frame.stretch(sector.planeFarKm)) / (planeNearKm * (1 - (halfRad * halfRad) / 2));
    return (sector.share = Math.min(roughShare, Math.max(0, share)));
  }

  /** One of a leaf's evenly spaced points. */
  target(leaf: Sector, point: number): Target {
    if (leaf.offspring < 0) {
      leaf.offspring = targets.size;
      for (let each = 0; each < POINTS_PER_SPAN; each++) targets.take().position = NaN;
    }
    const target = targets.at(leaf.offspring + point);
    return Number.isNaN(target.position) ? this.aim(target, leaf.first + point / POINTS_PER_SPAN, leaf) : target;
  }

  /** `within` saves work, and must hold the position. */
  aim(target: Target, position: number, within: Sector | null): Target {
    target.position = position;
    target.place(this.frame, this.line.vectorAt(position));
    const isDry = within !== null && this.seaShare(within) === 0;
    const edges = within !== null && within.edgesFrom >= 0 ? within : null;
    target.seaShare = isDry ? 0 : this.sea.share(target.eastKm, target.northKm, edges);
    target.atSea = !isDry && this.sea.endsAtSea;
    return target;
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
      // The last metre covers the rounding to 32 bits, and the sag of the coast's chords.
      this.clearancesKm[node] = Math.max(parentKm, shippedCoast().seaDistanceKm(middle) - radiusKm - 0.001);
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
}
