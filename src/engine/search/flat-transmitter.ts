import { ceilingDbuVm } from '../p1546/ceiling';
import { blendedHeightM, MAX_H1_M, MIN_SEA_HEIGHT_M, transmitterHeightM } from '../p1546/formulas';
import type { PathModel } from '../p1546/model';
import { recordStep, type ModelStep } from '../p1546/steps';
import type { Cell, Ground } from '../types';
import type { Sector } from './sector';
import type { LineView } from './site-view';
import type { Target } from './target';
import { path, range, Transmitter } from './transmitter';

/** A cell without terrain: its effective height is the user's, by bearing, or else the antenna's own. */
export class FlatTransmitter extends Transmitter {
  readonly ground: Ground;
  readonly stages = 2;
  private readonly effectiveHeightsM: readonly number[];

  /** `gap` says why there is no terrain, where there should have been. */
  constructor(
    cell: Cell,
    model: PathModel,
    private readonly siteAtSea: boolean,
    private readonly gap: string | null,
  ) {
    super(cell, model);
    const { effectiveHeightsM, heightM } = cell.antenna;
    this.ground = effectiveHeightsM ? 'GIVEN_HEIGHTS' : 'MAST_HEIGHT';
    this.effectiveHeightsM = effectiveHeightsM ?? [heightM];
  }

  fieldAt(target: Target, steps?: ModelStep[]): number {
    const effectiveM = this.effectiveHeightM(target.bearingDeg);
    const receiverM = this.receiverM(target);
    if (steps) recordStep(steps, 'effectiveHeight', effectiveM);
    path.h1M = transmitterHeightM(
      target.seaShare,
      effectiveM,
      blendedHeightM(target.distanceKm, this.heightM, effectiveM),
    );
    path.riseM = this.heightM - receiverM;
    path.hasTerrain = false;
    return this.predict(target, path.h1M - receiverM, steps);
  }

  fieldAbove(_view: LineView, target: Target): number {
    return this.fieldAt(target);
  }

  /** Bounds the sea by its raster, and then by the coast's edges. */
  closerCeiling(view: LineView, sector: Sector, stage: number): number {
    const before = stage === 0 ? sector.roughShare : sector.gridShare;
    const seaShare = stage === 0 ? view.gridShare(sector) : view.seaShare(sector);
    return seaShare === before ? Infinity : this.roughCeiling(sector, seaShare);
  }

  describeGaps(): string | null {
    return (
      this.gap &&
      `The terrain has no height for the site (${this.gap}), so the cell was predicted as if there were no terrain.`
    );
  }

  roughCeiling(sector: Sector, seaShare: number): number {
    const { heightM, model } = this;
    this.startRange(sector, seaShare);
    const isPlain = this.ground === 'MAST_HEIGHT' && heightM >= MIN_SEA_HEIGHT_M && heightM <= MAX_H1_M;
    if (isPlain) range.lowH1M = range.highH1M = heightM;
    else this.setHeights(sector);
    const highestReceiverM = range.mayEndAtSea ? model.seaReceiverM : model.landReceiverM;
    range.lowRiseM = heightM - highestReceiverM;
    range.highRiseM = heightM - model.landReceiverM;
    range.hasTerrain = false;
    if (this.beam.usesDepression) this.setDrop(range.lowH1M - highestReceiverM, range.highH1M - model.landReceiverM);
    const gainDb = this.mostGainDb(sector);
    if (!isPlain || seaShare !== sector.roughShare) return ceilingDbuVm(model, range) + gainDb;
    if (sector.flatModel !== model || sector.flatHeightM !== heightM) {
      sector.flatDbuVm = ceilingDbuVm(model, range);
      sector.flatModel = model;
      sector.flatHeightM = heightM;
    }
    return sector.flatDbuVm + gainDb;
  }

  /** Sets the range of h1 (§3). */
  private setHeights({ fromDeg, toDeg }: Sector): void {
    const { heightM, effectiveHeightsM } = this;
    let lowM = this.effectiveHeightM(fromDeg);
    let highM = lowM;
    // Linear between the given bearings, so the extremes lie at them or at the ends.
    const stepDeg = 360 / effectiveHeightsM.length;
    for (let bearingDeg = fromDeg; bearingDeg < toDeg;) {
      bearingDeg = Math.min(toDeg, (Math.floor(bearingDeg / stepDeg + 1e-12) + 1) * stepDeg);
      const eachM = this.effectiveHeightM(bearingDeg);
      lowM = Math.min(lowM, eachM);
      highM = Math.max(highM, eachM);
    }
    let lowH1M = blendedHeightM(lowM < heightM ? range.farKm : range.nearKm, heightM, lowM);
    let highH1M = blendedHeightM(highM > heightM ? range.farKm : range.nearKm, heightM, highM);
    if (range.seaShare === 1 && this.siteAtSea) {
      lowH1M = Math.min(lowH1M, transmitterHeightM(1, lowM, lowM));
      highH1M = Math.max(highH1M, transmitterHeightM(1, highM, highM));
    }
    range.lowH1M = Math.min(lowH1M, MAX_H1_M);
    range.highH1M = Math.min(highH1M, MAX_H1_M);
  }

  private effectiveHeightM(bearingDeg: number): number {
    const heightsM = this.effectiveHeightsM;
    if (heightsM.length === 1) return heightsM[0];
    const position = ((bearingDeg + 720) * heightsM.length) / 360;
    const beforeM = heightsM[(position | 0) % heightsM.length];
    return beforeM + (heightsM[((position | 0) + 1) % heightsM.length] - beforeM) * (position - (position | 0));
  }
}
