import { blendedHeightM, MAX_H1_M, transmitterHeightM } from '../p1546/formulas';
import { recordStep, type ModelStep } from '../p1546/steps';
import type { Cell, Ground, Receiver } from '../types';
import type { Sector } from './sector';
import type { LineView } from './site-view';
import type { Target } from './target';
import { path, range, Transmitter } from './transmitter';

/** A cell without terrain: its effective height is the user's, by bearing, or else the antenna's own. */
export class FlatTransmitter extends Transmitter {
  readonly ground: Ground;
  private readonly effectiveHeightsM: readonly number[];

  /** `gap` says why there is no terrain, where there should have been. */
  constructor(
    cell: Cell,
    receiver: Receiver,
    private readonly siteAtSea: boolean,
    private readonly gap: string | null,
  ) {
    super(cell, receiver);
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

  closeCeiling(view: LineView, sector: Sector): number {
    const seaShare = view.seaShare(sector);
    return seaShare === sector.gridShare ? Infinity : this.roughCeiling(sector, seaShare);
  }

  describeGaps(): string | null {
    return (
      this.gap &&
      `The terrain has no height for the site (${this.gap}), so the cell was predicted as if there were no terrain.`
    );
  }

  roughCeiling(sector: Sector, seaShare: number): number {
    const { heightM, effectiveHeightsM, model } = this;
    this.startRange(sector, seaShare);
    let lowM = effectiveHeightsM[0];
    let highM = lowM;
    if (effectiveHeightsM.length > 1) {
      // Linear between the given bearings, so the extremes lie at them or at the ends.
      const stepDeg = 360 / effectiveHeightsM.length;
      lowM = highM = this.effectiveHeightM(sector.fromDeg);
      for (let bearingDeg = sector.fromDeg; bearingDeg < sector.toDeg;) {
        bearingDeg = Math.min(sector.toDeg, (Math.floor(bearingDeg / stepDeg + 1e-12) + 1) * stepDeg);
        const eachM = this.effectiveHeightM(bearingDeg);
        lowM = Math.min(lowM, eachM);
        highM = Math.max(highM, eachM);
      }
    }
    let lowH1M = lowM === heightM ? lowM : blendedHeightM(lowM < heightM ? range.farKm : range.nearKm, heightM, lowM);
    let highH1M =
      highM === heightM ? highM : blendedHeightM(highM > heightM ? range.farKm : range.nearKm, heightM, highM);
    if (seaShare === 1 && this.siteAtSea) {
      lowH1M = Math.min(lowH1M, transmitterHeightM(1, lowM, lowM));
      highH1M = Math.max(highH1M, transmitterHeightM(1, highM, highM));
    }
    const highestReceiverM = range.mayEndAtSea ? model.seaReceiverM : model.landReceiverM;
    range.lowH1M = Math.min(lowH1M, MAX_H1_M);
    range.highH1M = Math.min(highH1M, MAX_H1_M);
    range.lowRiseM = heightM - highestReceiverM;
    range.highRiseM = heightM - model.landReceiverM;
    range.hasTerrain = false;
    return this.ceilingOver(sector, range.lowH1M - highestReceiverM, range.highH1M - model.landReceiverM);
  }

  private effectiveHeightM(bearingDeg: number): number {
    const heightsM = this.effectiveHeightsM;
    if (heightsM.length === 1) return heightsM[0];
    const position = ((bearingDeg + 720) * heightsM.length) / 360;
    const beforeM = heightsM[(position | 0) % heightsM.length];
    return beforeM + (heightsM[((position | 0) + 1) % heightsM.length] - beforeM) * (position - (position | 0));
  }
}
