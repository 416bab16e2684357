import { ceilingDbuVm } from '../p1546/ceiling';
import { DEG_PER_RAD, MAX_H1_M, MIN_SEA_HEIGHT_M, transmitterHeightM } from '../p1546/formulas';
import type { PathModel } from '../p1546/model';
import { recordStep, type ModelStep } from '../p1546/steps';
import type { Cell, Ground } from '../types';
import { leastAngleDeg, leastSlope } from './angles';
import { FAN_FROM_KM } from './fan';
import { MAX_STEP_KM } from './profile';
import { cosOfLatitude, reliefOf, type Relief } from './relief';
import type { Sector } from './sector';
import { pointsIn, type LineView } from './site-view';
import type { Survey } from './survey';
import type { Target } from './target';
import { path, range, TOLERANCE_DB, Transmitter } from './transmitter';

/** Until the terrain has been read, ground is taken to lie between these. */
const LOWEST_GROUND_M = -1500;
const HIGHEST_GROUND_M = 9000;
/** Larger sectors are split unread: reading would cost much and prove little. */
const WIDEST_FAN_DEG = 6;
const MOST_SPANS = 128;
/** How far back from a stretch of line its horizon is looked for. */
const HORIZON_RADII_KM = [1, 2, 4, 8, 15.5];
/** From here on, paths 100 m apart at their ends run close together near the site. */
const SHARED_START_KM = 4;
const MOST_GAPS_NAMED = 3;

/** A cell on real ground. */
export class TerrainTransmitter extends Transmitter {
  readonly ground: Ground = 'TERRAIN';
  private readonly altitudeM: number;
  private readonly relief: Relief;
  private readonly gaps = new Set<string>();
  /** Where the last path read in full had its horizon. The next one's is likely to be there too. */
  private horizonStep = 1;

  constructor(
    cell: Cell,
    model: PathModel,
    private readonly survey: Survey,
  ) {
    super(cell, model);
    this.altitudeM = survey.groundM + this.heightM;
    this.relief = reliefOf(survey.terrain);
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
    const { survey, altitudeM } = this;
    const receiverM = this.receiverM(target);
    const dropM = altitudeM - survey.rxGroundM(target) - receiverM;
    const needed = floor + this.lossTowards(target, dropM);
    range.nearKm = range.farKm = target.distanceKm;
    range.seaShare = target.seaShare;
    range.mayEndAtSea = target.atSea;
    range.lowRiseM = range.highRiseM = Number.isNaN(dropM) ? 0 : dropM;
    this.setStart(leaf.meanGroundM, leaf.txAngleDeg);
    range.rxAngleDeg = leastAngleDeg(survey.glanceSlope(target, receiverM, this.horizonStep));
    if (this.ceilingInMainBeam() <= needed) return -Infinity;

    if (!Number.isInteger(target.position) && target.distanceKm >= SHARED_START_KM) {
      // A heuristic: the paths to a span's two ends bracket the ground near the site for those between them.
      const start = view.target(leaf, 0);
      const end = view.target(leaf, pointsIn(view.line.spanKm(leaf.first)));
      survey.surveyStart(start, altitudeM);
      survey.surveyStart(end, altitudeM);
      this.setStart(Math.min(start.meanGroundM, end.meanGroundM), leastAngleDeg(Math.min(start.txSlope, end.txSlope)));
      if (this.ceilingInMainBeam() <= needed + TOLERANCE_DB) return -Infinity;
    } else {
      survey.surveyStart(target, altitudeM);
      if (target.txGap) this.gaps.add(target.txGap);
      this.setStart(target.meanGroundM, leastAngleDeg(target.txSlope));
      if (this.ceilingInMainBeam() <= needed) return -Infinity;
    }
    range.rxAngleDeg = leastAngleDeg(survey.rxSlope(target, receiverM));
    this.horizonStep = target.horizonStep;
    return this.ceilingInMainBeam() <= needed ? -Infinity : this.fieldAt(target);
  }

  roughCeiling(sector: Sector, seaShare: number): number {
    const { parent } = sector;
    return this.ceiling(sector, seaShare, parent && parent.reader === this ? parent : null);
  }

  closeCeiling(view: LineView, sector: Sector): number {
    if (sector.txAltitudeM !== this.altitudeM || sector.receiverM !== this.model.landReceiverM) this.read(view, sector);
    sector.reader = this;
    if (sector.gap) this.gaps.add(sector.gap);
    return this.ceiling(sector, view.seaShare(sector), sector);
  }

  describeGaps(): string | null {
    if (this.gaps.size === 0) return null;
    const gaps = [...this.gaps].sort();
    const more = gaps.length > MOST_GAPS_NAMED ? `; and ${gaps.length - MOST_GAPS_NAMED} more` : '';
    return (
      `The terrain has gaps on paths that may matter (${gaps.slice(0, MOST_GAPS_NAMED).join('; ')}${more}). ` +
      'Missing land was taken to shield nothing and to be as low as the lowest known ground near the site, ' +
      'and a receiver on it to have a level horizon and to lie in the vertical main beam.'
    );
  }

  /** `known` is the sector or its parent. */
  private ceiling(sector: Sector, seaShare: number, known: Sector | null): number {
    const { altitudeM, model } = this;
    this.startRange(sector, seaShare);
    this.setStart(known ? known.meanGroundM : LOWEST_GROUND_M, known ? known.txAngleDeg : -90);
    range.rxAngleDeg = known ? known.rxAngleDeg : -90;
    const lowDropM = altitudeM - (known ? known.highGroundM : Infinity) - model.seaReceiverM;
    const highDropM = altitudeM - (known ? known.lowGroundM : -Infinity) - model.landReceiverM;
    range.lowRiseM = Math.max(lowDropM, -HIGHEST_GROUND_M);
    range.highRiseM = Math.min(highDropM, HIGHEST_GROUND_M);
    if (this.beam.usesDepression) this.setDrop(lowDropM, highDropM);
    return ceilingDbuVm(model, range) + this.mostGainDb(sector);
  }

  private ceilingInMainBeam(): number {
    return ceilingDbuVm(this.model, range) + this.powerDb;
  }

  private setStart(meanGroundM: number, txAngleDeg: number): void {
    const effectiveM = this.altitudeM - meanGroundM;
    range.hasTerrain = true;
    range.lowH1M = -Infinity;
    range.highH1M = Math.min(MAX_H1_M, range.seaShare === 1 ? Math.max(effectiveM, MIN_SEA_HEIGHT_M) : effectiveM);
    range.txAngleDeg = txAngleDeg;
  }

  private read(view: LineView, sector: Sector): void {
    const { node, first, last, fromDeg, toDeg, nearKm, farKm } = sector;
    sector.txAltitudeM = this.altitudeM;
    sector.receiverM = this.model.landReceiverM;
    sector.meanGroundM = LOWEST_GROUND_M;
    sector.txAngleDeg = sector.rxAngleDeg = -90;
    sector.lowGroundM = -Infinity;
    sector.highGroundM = Infinity;
    sector.gap = null;
    if (toDeg - fromDeg <= WIDEST_FAN_DEG && nearKm >= FAN_FROM_KM) {
      const { fan } = this.survey;
      fan.look(fromDeg, toDeg, nearKm, farKm, this.altitudeM);
      sector.meanGroundM = fan.meanGroundM;
      sector.txAngleDeg = leastAngleDeg(fan.txSlope);
      sector.gap = fan.gap;
    }
    if (last - first > MOST_SPANS) return;
    const under = this.relief.under(view.line);
    under.measure(node, first, last);
    sector.lowGroundM = under.lowM[node];
    sector.highGroundM = under.highM[node];
    if (sector.highGroundM < Infinity) sector.rxAngleDeg = leastAngleDeg(this.leastRxSlope(view, sector));
  }

  /** The paths' samples at one distance back from the stretch lie in a disc of its own size, moved towards the site. */
  private leastRxSlope({ frame, line }: LineView, sector: Sector): number {
    const reachKm = HORIZON_RADII_KM[HORIZON_RADII_KM.length - 1];
    const eastKm = (sector.startEastKm + sector.endEastKm) / 2;
    const northKm = (sector.startNorthKm + sector.endNorthKm) / 2;
    const centreKm = Math.sqrt(eastKm * eastKm + northKm * northKm);
    const halfKm = Math.sqrt((sector.endEastKm - eastKm) ** 2 + (sector.endNorthKm - northKm) ** 2);
    const stretch = frame.stretch(sector.planeFarKm);
    const radiusKm = (halfKm + line.bulgesKm[sector.node]) * stretch + MAX_STEP_KM + reachKm * (stretch - 1);
    const centre = frame.locate(eastKm, northKm);
    const back = frame.locate(eastKm * (1 - reachKm / centreKm), northKm * (1 - reachKm / centreKm));
    const cosLatitude = cosOfLatitude(centre.latitude);
    const altitudeM = sector.highGroundM + this.model.seaReceiverM;
    let steepest = -Infinity;
    for (const backKm of HORIZON_RADII_KM) {
      if (backKm > sector.planeNearKm) break;
      // The disc would take in the stretch itself.
      if (backKm < radiusKm) continue;
      const latitude = centre.latitude + ((back.latitude - centre.latitude) * backKm) / reachKm;
      const longitude = centre.longitude + ((back.longitude - centre.longitude) * backKm) / reachKm;
      const riseM = this.relief.floorM(latitude, longitude, radiusKm, cosLatitude) - altitudeM;
      steepest = Math.max(steepest, leastSlope(riseM, backKm - MAX_STEP_KM / 2, backKm + MAX_STEP_KM / 2));
    }
    return steepest;
  }
}
