import { CurvePoint, extrapolationOf, figureOf, type Extrapolation, type Figure, type Zone } from './curves';
import {
  clutterParameter,
  DEG_PER_RAD,
  FREE_SPACE_AT_1_KM,
  freeSpaceDbuVm,
  fresnelKm,
  inverseNormal,
  knifeEdgeDb,
  lg,
  logFraction,
  logSeaWeight,
  MIN_SEA_HEIGHT_M,
  mixedPathGainDb,
  shortPathWeight,
  slopeDb,
  sunkenAntennaDb,
} from './formulas';
import { recordStep, type ModelStep } from './steps';

/** What stays the same from path to path. */
export interface ModelSetting {
  frequencyMHz: number;
  timePercent: number;
  /** On land. At sea it is raised to 3 m. */
  receiverHeightM: number;
  warmSea?: boolean;
  /** The clutter round a built-up receiver. Absent for a rural one. */
  receiverClutterM?: number | null;
  /** §10, as a loss. */
  transmitterClutterDb?: number | null;
  /** §12. */
  locationDb?: number | null;
}

/** One path. It is mutable so that a search can try millions without allocating. */
export class Path {
  distanceKm = NaN;
  seaShare = NaN;
  h1M = NaN;
  /** The transmitting antenna's altitude over the receiving one's (§14). */
  riseM = NaN;
  receiverAtSea = false;
  hasTerrain = false;
  txAngleDeg = NaN;
  rxAngleDeg = NaN;
}

/** The two figures that bracket the frequency at one nominal time, and that time's weight (§6, §7). */
export interface FigurePair {
  low: Figure;
  high: Figure;
  /** Above 2,000 MHz, for the ceiling. */
  beyond: Extrapolation | null;
  weight: number;
}

function figurePairs(zone: Zone, { frequencyMHz, timePercent }: ModelSetting): FigurePair[] {
  const pair = (nominalPercent: number, weight: number): FigurePair => {
    const low = figureOf(zone, frequencyMHz < 600 ? 100 : 600, nominalPercent);
    const high = figureOf(zone, frequencyMHz < 600 ? 600 : 2000, nominalPercent);
    return { low, high, beyond: frequencyMHz > 2000 ? extrapolationOf(low, high) : null, weight };
  };
  const [below, above] = timePercent < 10 ? [1, 10] : [10, 50];
  if (timePercent === below || timePercent === above) return [pair(timePercent, 1)];
  const from = inverseNormal(below / 100);
  const weight = (from - inverseNormal(timePercent / 100)) / (from - inverseNormal(above / 100));
  return [pair(below, 1 - weight), pair(above, weight)];
}

const DEG_PER_KM = DEG_PER_RAD / ((4 / 3) * 6370);
const point = new CurvePoint();
const clearSeaPoint = new CurvePoint();

/** ITU-R P.1546-6 for one frequency, time and receiver. It checks no range: `predictPath` does. */
export class PathModel {
  readonly frequencyMHz: number;
  readonly land: FigurePair[];
  readonly sea: FigurePair[];
  /** Of the higher nominal frequency. Outside 0…1 the model extrapolates. */
  readonly frequencyWeight: number;
  readonly landReceiverM: number;
  readonly seaReceiverM: number;
  readonly ruralReceiverDb: number;
  private readonly heightGain: number;
  private readonly seaReceiverDb: number;
  private readonly fullSeaGainDb: number;
  private readonly clearanceBaseDb: number;
  private readonly scatterBaseDb: number;
  private readonly receiverClutterM: number | null;
  private readonly transmitterClutterDb: number | null;
  private readonly locationDb: number | null;

  constructor(setting: ModelSetting) {
    const { frequencyMHz, timePercent, receiverHeightM } = setting;
    const lgFrequency = lg(frequencyMHz);
    this.frequencyMHz = frequencyMHz;
    this.land = figurePairs('land', setting);
    this.sea = figurePairs(setting.warmSea ? 'warm-sea' : 'cold-sea', setting);
    this.frequencyWeight = logFraction(frequencyMHz, this.land[0].low.nominalMHz, this.land[0].high.nominalMHz);
    this.landReceiverM = receiverHeightM;
    this.seaReceiverM = Math.max(receiverHeightM, MIN_SEA_HEIGHT_M);
    this.heightGain = 3.2 + 6.2 * lgFrequency;
    this.ruralReceiverDb = this.heightGain * lg(receiverHeightM / 10);
    this.seaReceiverDb = this.heightGain * lg(this.seaReceiverM / 10);
    this.fullSeaGainDb = 2.38 * lg(50 / timePercent);
    this.clearanceBaseDb = knifeEdgeDb(0.036 * Math.sqrt(frequencyMHz));
    const frequencyLossDb = 5 * lgFrequency - 2.5 * (lgFrequency - 3.3) ** 2;
    this.scatterBaseDb = 24.4 - frequencyLossDb + 0.15 * 325 + 10.1 * lg(50 / timePercent) ** 0.7;
    this.receiverClutterM = setting.receiverClutterM ?? null;
    this.transmitterClutterDb = setting.transmitterClutterDb ?? null;
    this.locationDb = setting.locationDb ?? null;
  }

  /** For 1 kW e.r.p. Intermediate values are appended to `steps`, if given. */
  fieldDbuVm(path: Path, steps?: ModelStep[]): number {
    const { distanceKm, seaShare, h1M, riseM } = path;
    const curveKm = Math.max(distanceKm, 1);
    const cap = freeSpaceDbuVm(distanceKm, riseM) + (seaShare > 0 ? seaShare * this.seaGainDb(distanceKm) : 0);
    if (steps) recordStep(recordStep(steps, 'h1', h1M), 'cap', cap);

    let field = this.curveField(path, curveKm, cap, steps);
    if (path.hasTerrain) {
      const clearanceDb = this.clearanceDb(path.rxAngleDeg);
      const scatter = this.scatterDbuVm(curveKm, path.txAngleDeg + path.rxAngleDeg);
      field = Math.max(field + clearanceDb, scatter);
      if (steps) recordStep(recordStep(steps, 'clearance', clearanceDb), 'scatter', scatter);
    }
    const receiverDb = path.receiverAtSea ? this.receiverAtSeaDb(curveKm, h1M) : this.receiverOnLandDb(curveKm, h1M);
    field += receiverDb;
    if (steps) recordStep(steps, 'receiver', receiverDb);
    if (this.transmitterClutterDb !== null) {
      field -= this.transmitterClutterDb;
      if (steps) recordStep(steps, 'transmitterClutter', -this.transmitterClutterDb);
    }
    if (steps) recordStep(steps, 'slope', slopeDb(curveKm, riseM));
    if (distanceKm >= 1) {
      field += slopeDb(distanceKm, riseM);
    } else {
      // §15, rearranged: the slope at 1 km is in both the field and free space there, and cancels.
      field = freeSpaceDbuVm(distanceKm, riseM) + shortPathWeight(distanceKm, riseM) * (field - FREE_SPACE_AT_1_KM);
      if (steps) recordStep(steps, 'shortPath', field);
    }
    if (this.locationDb !== null) {
      field += this.locationDb;
      if (steps) recordStep(steps, 'locations', this.locationDb);
    }
    field = Math.min(field, cap);
    if (steps) recordStep(steps, 'field', field);
    return field;
  }

  /** §2: how far an all-sea path may exceed free space. */
  seaGainDb(distanceKm: number): number {
    return this.fullSeaGainDb * (1 - Math.exp(-distanceKm / 8.94));
  }

  /** §11. */
  clearanceDb(rxAngleDeg: number): number {
    const heldDeg = Math.min(40, Math.max(0.55, rxAngleDeg));
    return this.clearanceBaseDb - knifeEdgeDb(0.065 * heldDeg * Math.sqrt(this.frequencyMHz));
  }

  /** §13. `horizonsDeg` is the sum of both ends' clearance angles. */
  scatterDbuVm(distanceKm: number, horizonsDeg: number): number {
    return this.scatterBaseDb - 20 * lg(distanceKm) - 10 * Math.max(0, distanceKm * DEG_PER_KM + horizonsDeg);
  }

  /** §9. */
  receiverAtSeaDb(distanceKm: number, h1M: number): number {
    if (this.seaReceiverM >= 10) return this.seaReceiverDb;
    const fullKm = fresnelKm(this.frequencyMHz, h1M, 10);
    if (distanceKm >= fullKm) return this.seaReceiverDb;
    const clearKm = fresnelKm(this.frequencyMHz, h1M, this.seaReceiverM);
    return distanceKm <= clearKm ? 0 : this.seaReceiverDb * logFraction(distanceKm, clearKm, fullKm);
  }

  /** §9. */
  private receiverOnLandDb(distanceKm: number, h1M: number): number {
    if (this.receiverClutterM === null) return this.ruralReceiverDb;
    const distanceM = 1000 * distanceKm;
    const clutterM = Math.max(1, (distanceM * this.receiverClutterM - 15 * h1M) / (distanceM - 15));
    const correctionDb =
      this.landReceiverM < clutterM
        ? 6.03 - knifeEdgeDb(clutterParameter(this.frequencyMHz, clutterM - this.landReceiverM))
        : this.heightGain * lg(this.landReceiverM / clutterM);
    return clutterM < 10 ? correctionDb - this.heightGain * lg(10 / clutterM) : correctionDb;
  }

  /** §4 to §8. */
  private curveField({ seaShare, h1M }: Path, curveKm: number, cap: number, steps?: ModelStep[]): number {
    let land = 0;
    if (seaShare < 1) {
      point.moveTo(curveKm, h1M);
      land = this.zoneField(false, cap);
      if (steps) recordStep(steps, 'land', land);
      if (seaShare === 0) return land;
    }
    point.moveTo(curveKm, Math.max(h1M, MIN_SEA_HEIGHT_M));
    const sea = this.zoneField(true, cap);
    if (steps) recordStep(steps, 'sea', sea);
    if (seaShare === 1) return sea;
    const mixed = land + mixedPathGainDb(logSeaWeight(seaShare), sea - land);
    if (steps) recordStep(steps, 'mixed', mixed);
    return mixed;
  }

  /** §6, §7, at `point`. */
  private zoneField(atSea: boolean, cap: number): number {
    const pairs = atSea ? this.sea : this.land;
    let sum = 0;
    for (let at = 0; at < pairs.length; at++) {
      const low = this.figureField(pairs[at].low, atSea, cap);
      const field = low + (this.figureField(pairs[at].high, atSea, cap) - low) * this.frequencyWeight;
      sum += pairs[at].weight * (this.frequencyWeight > 1 ? Math.min(field, cap) : field);
    }
    return sum;
  }

  /** §4, §5, at `point`. */
  private figureField(figure: Figure, atSea: boolean, cap: number): number {
    const field = point.read(figure.fields);
    if (point.h1M >= 10) return Math.min(field, cap);
    if (atSea) return this.lowSeaField(figure, field, cap);
    return point.h1M < 0 ? field + sunkenAntennaDb(figure.sunkenFactor, point.h1M) : field;
  }

  /** §4.2: an antenna under 10 m over the sea. */
  private lowSeaField({ fields, nominalMHz, clearSeaKm }: Figure, asOnLand: number, cap: number): number {
    const { distanceKm, h1M } = point;
    if (distanceKm >= clearSeaKm) return asOnLand + ((point.readLowSea(fields) - asOnLand) * clearSeaKm) / distanceKm;
    const freeKm = fresnelKm(nominalMHz, h1M, 10);
    if (distanceKm <= freeKm) return cap;
    const free = freeSpaceDbuVm(freeKm, 0) + this.seaGainDb(freeKm);
    const clear = clearSeaPoint.moveTo(clearSeaKm, h1M).readLowSea(fields);
    return free + (clear - free) * logFraction(distanceKm, freeKm, clearSeaKm);
  }
}
