import { wrapDeg } from '../antenna/angles';
import type { Frame } from '../geography/frame';
import type { Line } from '../geography/line';
import { DEG_PER_RAD, MIN_PATH_KM } from '../p1546/formulas';
import type { PathModel } from '../p1546/model';
import { ROUGH_ERROR_DEG, roughBearingDeg } from './angles';
import type { Wedge } from './sea-view';
import { Outlook } from './terrain/fan';
import { KnownGround } from './terrain/known-ground';

/** Covers what the frame's series leaves out, and the rounding of a capsule. */
const SLACK_KM = 1e-6;

/**
 * A node of a line's tree as one site sees it. Every field is a function of the site and the node alone, so cells can
 * share it without changing one another's results.
 */
export class Sector implements Wedge {
  node = 0;
  first = 0;
  last = 0;
  parent: Sector | null = null;
  /** The first of two children, or of the targets inside a leaf, in its pool. -1 until they are needed. */
  offspring = -1;

  // The chord's ends in the site's plane. Children share them, and their bearings, with their parent.
  startEastKm = NaN;
  startNorthKm = NaN;
  startDeg = NaN;
  endEastKm = NaN;
  endNorthKm = NaN;
  endDeg = NaN;

  // Ranges that hold for every point of the stretch.
  nearKm = NaN;
  farKm = NaN;
  planeNearKm = NaN;
  planeFarKm = NaN;
  fromDeg = NaN;
  toDeg = NaN;
  /** From the stretch to the sea, at least. */
  clearKm = NaN;
  /** The most sea on any path, by a quick test. */
  roughShare = NaN;
  /** The same from the sea's raster, and from the coast's edges. NaN until they are needed. */
  gridShare = NaN;
  share = NaN;
  edgesFrom = -1;
  edgesTo = -1;

  // Without terrain: the last ceiling in the main beam at 1 kW, and what it holds for. A mast's cells mostly share it.
  flatDbuVm = NaN;
  flatModel: PathModel | null = null;
  flatHeightM = NaN;

  // With terrain. The cells share the outlook and the receivers' lowest horizon, each under the height that it holds for.
  readonly outlook = new Outlook();
  horizonReceiverM = NaN;
  spansHorizonDeg = NaN;
  pointsHorizonDeg = NaN;
  readonly known = new KnownGround();

  constructor(readonly index: number) {}

  get isLeaf(): boolean {
    return this.last - this.first === 1;
  }

  setStart(eastKm: number, northKm: number, bearingDeg: number = roughBearingDeg(eastKm, northKm)): void {
    this.startEastKm = eastKm;
    this.startNorthKm = northKm;
    this.startDeg = bearingDeg;
  }

  setEnd(eastKm: number, northKm: number, bearingDeg: number = roughBearingDeg(eastKm, northKm)): void {
    this.endEastKm = eastKm;
    this.endNorthKm = northKm;
    this.endDeg = bearingDeg;
  }

  /** Once both ends are set. Projecting onto the plane shortens distances, so the node's capsule still holds there. */
  place(frame: Frame, line: Line, parent: Sector | null, node: number, first: number, last: number): void {
    this.node = node;
    this.first = first;
    this.last = last;
    this.parent = parent;
    this.known.reader = this.flatModel = null;
    this.offspring = this.edgesFrom = -1;
    this.gridShare = this.share = this.outlook.altitudeM = this.horizonReceiverM = NaN;

    const { startEastKm, startNorthKm, endEastKm, endNorthKm } = this;
    const bulgeKm = line.bulgesKm[node] + SLACK_KM;
    const eastKm = endEastKm - startEastKm;
    const northKm = endNorthKm - startNorthKm;
    const along = -(startEastKm * eastKm + startNorthKm * northKm) / (eastKm * eastKm + northKm * northKm);
    const held = along > 0 ? Math.min(along, 1) : 0;
    const chordKm = Math.sqrt(squared(startEastKm + held * eastKm, startNorthKm + held * northKm));
    let nearKm = Math.max(0, chordKm - bulgeKm);
    let farKm = Math.sqrt(Math.max(squared(startEastKm, startNorthKm), squared(endEastKm, endNorthKm))) + bulgeKm;

    let fromDeg = -180;
    let toDeg = 180;
    // Within a metre of the site a bearing means nothing, and the main beam is assumed.
    if (nearKm > MIN_PATH_KM) {
      const turnDeg = wrapDeg(this.endDeg - this.startDeg);
      const padDeg = (DEG_PER_RAD * bulgeKm) / Math.sqrt(chordKm * chordKm - bulgeKm * bulgeKm) + ROUGH_ERROR_DEG;
      if (Math.abs(turnDeg) + 2 * padDeg < 179) {
        fromDeg = this.startDeg + Math.min(0, turnDeg) - padDeg;
        toDeg = this.startDeg + Math.max(0, turnDeg) + padDeg;
      }
    }
    if (parent) {
      // The sea's lists of edges need each wedge to lie inside its parent's.
      nearKm = Math.max(nearKm, parent.planeNearKm);
      farKm = Math.min(farKm, parent.planeFarKm);
      if (parent.toDeg - parent.fromDeg < 180) {
        const shiftDeg = 360 * Math.floor((parent.fromDeg + parent.toDeg - fromDeg - toDeg) * (1 / 720) + 0.5);
        const allRound = toDeg - fromDeg === 360;
        fromDeg = allRound ? parent.fromDeg : Math.max(fromDeg + shiftDeg, parent.fromDeg);
        toDeg = allRound ? parent.toDeg : Math.min(toDeg + shiftDeg, parent.toDeg);
      }
    }
    this.fromDeg = fromDeg;
    this.toDeg = toDeg;
    this.planeNearKm = nearKm;
    this.planeFarKm = farKm;
    this.nearKm = Math.max(MIN_PATH_KM, frame.groundKm(nearKm));
    this.farKm = Math.max(MIN_PATH_KM, frame.groundKm(farKm));
  }
}

function squared(eastKm: number, northKm: number): number {
  return eastKm * eastKm + northKm * northKm;
}
