import { ceilingDbuVm } from '../../p1546/ceiling';
import { DEG_PER_RAD, MAX_H1_M, MIN_SEA_HEIGHT_M, transmitterHeightM } from '../../p1546/formulas';
import type { PathModel } from '../../p1546/model';
import { recordStep, type ModelStep } from '../../p1546/steps';
import type { Cell, Ground, Location } from '../../types';
import { leastAngleDeg } from '../angles';
import type { Sector } from '../sector';
import { MOST_SHARED_POINTS, SHARED_POINTS_FROM_KM, type LineView } from '../site-view';
import type { Target } from '../target';
import { path, range, Transmitter } from '../transmitter';
import { FAN_FROM_KM } from './fan';
import { POINT_GLANCE, SPAN_GLANCE } from './horizons';
import { groundUnder, type LineGround } from './line-ground';
import type { Survey } from './survey';

/** Until the terrain has been read, no two places are taken to differ in height by more. */
const MOST_RISE_M = 9000;
// Larger sectors are split unread: reading would cost much and prove little.
const WIDEST_FAN_DEG = 12;
const MOST_SPANS_READ = 128;
/** A stretch no longer than this is glanced at from each of its points, and a longer one from each span. */
const MOST_SPANS_BY_POINT = 16;
/** Nearer than this, the samples of a span's points lie too far apart for one to stand for all. */
const BY_SPAN_FROM_KM = 20;
const MOST_GAPS_NAMED = 3;

/** A cell on real ground. */
export class TerrainTransmitter extends Transmitter {
  readonly ground: Ground = 'TERRAIN';
  readonly stages = 3;
  private readonly altitudeM: number;
  private readonly gaps = new Set<Location>();
  private view: LineView | null = null;
  private lineGround: LineGround | null = null;

  constructor(
    cell: Cell,
    model: PathModel,
    private readonly survey: Survey,
  ) {
    super(cell, model);
    this.altitudeM = survey.groundM + this.heightM;
  }

  fieldAt(target: Target, steps?: ModelStep[]): number {
    const { survey, altitudeM } = this;
    const receiverM = this.receiverM(target);
    const rxAngleDeg = Math.atan(survey.rxSlope(target, receiverM)) * DEG_PER_RAD;
    survey.surveyStart(target, altitudeM);
    if (target.txGap) this.gaps.add(target.txGap);
    if (target.rxGap) this.gaps.add(target.rxGap);
    const effectiveM = altitudeM - target.meanGroundM;
    const dropM = altitudeM - target.groundM - receiverM;
    path.hasTerrain = true;
    path.h1M = transmitterHeightM(target.seaShare, effectiveM, effectiveM);
    path.riseM = Number.isNaN(dropM) ? 0 : dropM;
    path.rxAngleDeg = rxAngleDeg;
    path.txAngleDeg = Math.atan(target.txSlope) * DEG_PER_RAD;
    if (steps) {
      recordStep(steps, 'effectiveHeight', effectiveM);
      recordStep(steps, 'txAngle', path.txAngleDeg);
      recordStep(steps, 'rxAngle', rxAngleDeg);
    }
    return this.predict(target, dropM, steps);
  }

  /** Reads the profile in stages, cheapest first, and stops as soon as what has been read rules the point out. */
  fieldAbove(view: LineView, target: Target, leaf: Sector, floor: number): number {
    const { survey } = this;
    const receiverM = this.receiverM(target);
    const { points } = this.groundOf(view);
    const point = target.point < 0 ? -1 : Math.floor(target.position) * MOST_SHARED_POINTS + target.point;
    const groundM = point < 0 || Number.isNaN(points.groundM[point]) ? survey.rxGroundM(target) : points.groundM[point];
    const dropM = this.altitudeM - groundM - receiverM;
    const needed = floor + this.lossTowards(target, dropM) - this.powerDb;
    range.nearKm = range.farKm = target.distanceKm;
    range.seaShare = target.seaShare;
    range.mayEndAtSea = target.atSea;
    range.lowRiseM = range.highRiseM = Number.isNaN(dropM) ? 0 : dropM;
    this.setStart(leaf.known.meanGroundM, leaf.known.txAngleDeg);
    range.rxAngleDeg = leaf.known.rxAngleDeg;
    if (point >= 0) {
      const slope = survey.horizons.leastSlope(points, point, point + 1, POINT_GLANCE, this.highestReceiverM(leaf));
      range.rxAngleDeg = leastAngleDeg(slope);
    }
    if (ceilingDbuVm(this.model, range) <= needed) return -Infinity;
    range.rxAngleDeg = leastAngleDeg(survey.rxSlope(target, receiverM));
    return ceilingDbuVm(this.model, range) <= needed ? -Infinity : this.fieldAt(target);
  }

  roughCeiling(sector: Sector, seaShare: number): number {
    const { parent, known } = sector;
    known.inherit(parent && parent.known.reader === this ? parent.known : null, this);
    return this.ceiling(sector, seaShare);
  }

  /** docs/search.md has the three stages. */
  closerCeiling(view: LineView, sector: Sector, stage: number): number {
    if (sector.known.reader !== this) sector.known.inherit(null, this);
    const seaShare = view.seaShare(sector);
    let isNew: boolean;
    if (stage === 0) isNew = this.readStart(sector) || seaShare < sector.roughShare;
    else isNew = stage === 1 ? this.readSpans(view, sector) : this.readPoints(view, sector);
    return isNew ? this.ceiling(sector, seaShare) : Infinity;
  }

  describeGaps(): string | null {
    if (this.gaps.size === 0) return null;
    const { terrain } = this.survey;
    const gaps = [...new Set([...this.gaps].map((gap) => terrain.describeGap(gap.latitude, gap.longitude)))].sort();
    const more = gaps.length > MOST_GAPS_NAMED ? `; and ${gaps.length - MOST_GAPS_NAMED} more` : '';
    return (
      `The terrain has gaps on paths that may matter (${gaps.slice(0, MOST_GAPS_NAMED).join('; ')}${more}). ` +
      'Missing land was taken to shield nothing and to be as low as the lowest known ground near the site, ' +
      'and a receiver on it to have a level horizon and to lie in the vertical main beam.'
    );
  }

  private ceiling(sector: Sector, seaShare: number): number {
    const { altitudeM, model } = this;
    this.startRange(sector, seaShare);
    this.setStart(sector.known.meanGroundM, sector.known.txAngleDeg);
    range.rxAngleDeg = sector.known.rxAngleDeg;
    const lowDropM = altitudeM - sector.known.highGroundM - model.seaReceiverM;
    const highDropM = altitudeM - sector.known.lowGroundM - model.landReceiverM;
    range.lowRiseM = Math.max(lowDropM, -MOST_RISE_M);
    range.highRiseM = Math.min(highDropM, MOST_RISE_M);
    if (this.beam.usesDepression) this.setDrop(lowDropM, highDropM);
    return ceilingDbuVm(model, range) + this.mostGainDb(sector);
  }

  /** Sets h1 and the site's horizon in `range`, once its sea is set. */
  private setStart(meanGroundM: number, txAngleDeg: number): void {
    const effectiveM = this.altitudeM - meanGroundM;
    range.hasTerrain = true;
    range.lowH1M = -Infinity;
    range.highH1M = Math.min(MAX_H1_M, range.seaShare === 1 ? Math.max(effectiveM, MIN_SEA_HEIGHT_M) : effectiveM);
    range.txAngleDeg = txAngleDeg;
  }

  /** The ground near the site. False if the sector is too wide or too near for that. */
  private readStart({ known, outlook, fromDeg, toDeg, nearKm, farKm }: Sector): boolean {
    const { altitudeM } = this;
    if (toDeg - fromDeg > WIDEST_FAN_DEG || nearKm < FAN_FROM_KM) return false;
    if (outlook.altitudeM !== altitudeM) this.survey.fan.look(outlook, fromDeg, toDeg, nearKm, farKm, altitudeM);
    // Closer rays know better, even where they find lower ground than the parent's did.
    known.meanGroundM = outlook.meanGroundM;
    known.txAngleDeg = leastAngleDeg(outlook.txSlope);
    if (outlook.gap) this.gaps.add(outlook.gap);
    return true;
  }

  /** The ground under the receivers, and for a long stretch their horizons, span by span. False if that is nothing new. */
  private readSpans(view: LineView, sector: Sector): boolean {
    const { known, node, first, last } = sector;
    if (last - first > MOST_SPANS_READ) return false;
    const ground = this.groundOf(view);
    ground.measure(node, first, last);
    known.lowGroundM = ground.lowM[node];
    known.highGroundM = ground.highM[node];
    const receiverM = this.highestReceiverM(sector);
    if (sector.horizonReceiverM !== receiverM) sector.spansHorizonDeg = sector.pointsHorizonDeg = NaN;
    sector.horizonReceiverM = receiverM;
    // A short stretch gets its ceiling in the next stage, unless it is too near for that.
    if (last - first <= MOST_SPANS_BY_POINT) return sector.nearKm < SHARED_POINTS_FROM_KM;
    if (sector.nearKm < BY_SPAN_FROM_KM) return true;
    if (Number.isNaN(sector.spansHorizonDeg)) {
      const slope = this.survey.horizons.leastSlope(
        ground.spans,
        first,
        spansEnd(view, sector),
        SPAN_GLANCE,
        receiverM,
      );
      sector.spansHorizonDeg = leastAngleDeg(slope);
    }
    known.rxAngleDeg = Math.max(known.rxAngleDeg, sector.spansHorizonDeg);
    return true;
  }

  /** The horizons of a short stretch, point by point. */
  private readPoints(view: LineView, sector: Sector): boolean {
    if (sector.last - sector.first > MOST_SPANS_BY_POINT || sector.nearKm < SHARED_POINTS_FROM_KM) return false;
    if (Number.isNaN(sector.pointsHorizonDeg)) {
      const [from, to] = [sector.first * MOST_SHARED_POINTS, spansEnd(view, sector) * MOST_SHARED_POINTS];
      const slope = this.survey.horizons.leastSlope(
        this.groundOf(view).points,
        from,
        to,
        POINT_GLANCE,
        sector.horizonReceiverM,
      );
      sector.pointsHorizonDeg = leastAngleDeg(slope);
    }
    sector.known.rxAngleDeg = sector.pointsHorizonDeg;
    return true;
  }

  private highestReceiverM({ clearKm }: Sector): number {
    return clearKm > 0 ? this.model.landReceiverM : this.model.seaReceiverM;
  }

  private groundOf(view: LineView): LineGround {
    if (view !== this.view) this.lineGround = groundUnder((this.view = view).line, this.survey.terrain);
    return this.lineGround as LineGround;
  }
}

/** One past a sector's last span. A span's end is tried as the next one's start, unless the line stops there. */
function spansEnd({ line }: LineView, { last }: Sector): number {
  return line.endsPart[last] ? last + 1 : last;
}
