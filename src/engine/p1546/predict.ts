import { fault, rangeFaults, refuse, refuseAny, under, type Fault, type Range } from '../faults';
import {
  blendedHeightM,
  clutterParameter,
  fresnelKm,
  inverseNormal,
  knifeEdgeDb,
  lg,
  MAX_PATH_KM,
  MIN_PATH_KM,
  MIN_SEA_HEIGHT_M,
  REFERENCE_ERP_DBW,
  transmitterHeightM,
} from './formulas';
import { Path, PathModel } from './model';
import { recordStep, type ModelStep } from './steps';

export type { ModelStep };

export const SEA_KINDS = ['COLD_SEA', 'WARM_SEA'] as const;
export type SeaKind = (typeof SEA_KINDS)[number];
export const RECEIVER_AREAS = ['RURAL', 'SUBURBAN', 'URBAN', 'DENSE_URBAN', 'SEA'] as const;
export type ReceiverArea = (typeof RECEIVER_AREAS)[number];

export interface PathTerrainInput {
  txGroundM: number;
  rxGroundM: number;
  txAngleDeg: number;
  rxAngleDeg: number;
}

/** In every optional field, null and absence mean the same. */
export interface PathInput {
  frequencyMHz: number;
  erpDbw: number;
  landKm: number;
  seaKm?: number | null;
  /** Cold by default. */
  sea?: SeaKind | null;
  antennaHeightM: number;
  /** The antenna's height by default. */
  effectiveHeightM?: number | null;
  /** 10 by default. */
  timePercent?: number | null;
  /** 3 by default. */
  receiverHeightM?: number | null;
  /** Rural by default. */
  receiverArea?: ReceiverArea | null;
  /** Used in built-up areas only. By default 10 m suburban, 15 m urban and 20 m dense urban. */
  receiverClutterM?: number | null;
  transmitterClutterM?: number | null;
  terrain?: PathTerrainInput | null;
  /** 50 by default. */
  locationPercent?: number | null;
  /** The side of the square over which locations vary, with terrain. 500 by default. */
  areaWidthM?: number | null;
}

export interface PathPrediction {
  fieldStrengthDbuVm: number;
  basicLossDb: number;
  steps: ModelStep[];
}

const AREAS: Record<ReceiverArea, { clutterM: number | null; spreadDb: number }> = {
  RURAL: { clutterM: null, spreadDb: 12 },
  SUBURBAN: { clutterM: 10, spreadDb: 10 },
  URBAN: { clutterM: 15, spreadDb: 8 },
  DENSE_URBAN: { clutterM: 20, spreadDb: 8 },
  SEA: { clutterM: null, spreadDb: 0 },
};

const LENGTH: Range = { min: 0, max: MAX_PATH_KM, unit: 'km' };
const CLUTTER: Range = { min: 0, max: 1000, unit: 'm' };
const GROUND: Range = { min: -500, max: 9000, unit: 'm' };
const ANGLE: Range = { min: -90, max: 90, unit: 'degrees' };
export const PATH_RANGES = {
  frequencyMHz: { min: 90, max: 4000, unit: 'MHz' },
  erpDbw: { min: -100, max: 100, unit: 'dBW' },
  landKm: LENGTH,
  seaKm: LENGTH,
  antennaHeightM: { min: 0, max: 3000, unit: 'm' },
  effectiveHeightM: { min: -3000, max: 3000, unit: 'm' },
  timePercent: { min: 1, max: 50, unit: '%' },
  receiverHeightM: { min: 1, max: 3000, unit: 'm' },
  receiverClutterM: CLUTTER,
  transmitterClutterM: CLUTTER,
  locationPercent: { min: 1, max: 99, unit: '%' },
  areaWidthM: { min: 1, max: 10_000, unit: 'm' },
} satisfies Record<string, Range>;
const REQUIRED = ['frequencyMHz', 'erpDbw', 'landKm', 'antennaHeightM'] as const;
const TERRAIN_RANGES = { txGroundM: GROUND, rxGroundM: GROUND, txAngleDeg: ANGLE, rxAngleDeg: ANGLE };

function numberFaults<Field extends string>(
  values: Partial<Record<NoInfer<Field>, number | null>>,
  ranges: Record<Field, Range>,
  required: readonly string[],
): Fault[] {
  return (Object.keys(ranges) as Field[]).flatMap((field) =>
    values[field] == null && required.includes(field)
      ? [fault(field, 'Is required.')]
      : rangeFaults(field, values[field], ranges[field]),
  );
}

function choiceFaults(field: string, value: string | null | undefined, choices: readonly string[]): Fault[] {
  return value == null || choices.includes(value) ? [] : [fault(field, `Must be one of ${choices.join(', ')}.`)];
}

function checkInput(input: PathInput): void {
  refuseAny([
    ...numberFaults(input, PATH_RANGES, REQUIRED),
    ...choiceFaults('sea', input.sea, SEA_KINDS),
    ...choiceFaults('receiverArea', input.receiverArea, RECEIVER_AREAS),
    ...(input.terrain
      ? under(['terrain'], numberFaults(input.terrain, TERRAIN_RANGES, Object.keys(TERRAIN_RANGES)))
      : []),
  ]);
  const distanceKm = input.landKm + (input.seaKm ?? 0);
  if (distanceKm < MIN_PATH_KM || distanceKm > MAX_PATH_KM) {
    refuse('landKm', `With seaKm it must make a path from ${MIN_PATH_KM} to ${MAX_PATH_KM} km, not ${distanceKm}.`);
  }
  if (input.receiverArea === 'SEA' && input.receiverHeightM != null && input.receiverHeightM < MIN_SEA_HEIGHT_M) {
    refuse('receiverHeightM', `Must be at least ${MIN_SEA_HEIGHT_M} m at sea, not ${input.receiverHeightM}.`);
  }
}

/** §12. */
function locationDb(input: PathInput, area: ReceiverArea): number | null {
  if (input.locationPercent == null || input.locationPercent === 50) return null;
  const spreadDb =
    input.terrain && area !== 'SEA'
      ? ((0.024 * input.frequencyMHz) / 1000 + 0.52) * (input.areaWidthM ?? 500) ** 0.28
      : AREAS[area].spreadDb;
  return inverseNormal(input.locationPercent / 100) * spreadDb;
}

function pathOf(input: PathInput, receiverHeightM: number): Path {
  const { antennaHeightM, terrain } = input;
  const effectiveHeightM = input.effectiveHeightM ?? antennaHeightM;
  const path = new Path();
  path.distanceKm = input.landKm + (input.seaKm ?? 0);
  path.seaShare = (input.seaKm ?? 0) / path.distanceKm;
  const overLandM = terrain ? effectiveHeightM : blendedHeightM(path.distanceKm, antennaHeightM, effectiveHeightM);
  path.h1M = transmitterHeightM(path.seaShare, effectiveHeightM, overLandM);
  path.riseM = antennaHeightM - receiverHeightM;
  path.receiverAtSea = input.receiverArea === 'SEA';
  if (terrain) {
    path.hasTerrain = true;
    path.riseM += terrain.txGroundM - terrain.rxGroundM;
    path.txAngleDeg = terrain.txAngleDeg;
    path.rxAngleDeg = terrain.rxAngleDeg;
  }
  return path;
}

/** ITU-R P.1546-6 for one path. Input outside the model's range is refused with an `InputError`. */
export function predictPath(input: PathInput): PathPrediction {
  checkInput(input);
  const { frequencyMHz, transmitterClutterM } = input;
  const area = input.receiverArea ?? 'RURAL';
  const receiverHeightM = input.receiverHeightM ?? 3;
  const path = pathOf(input, receiverHeightM);
  if (path.seaShare === 1 && frequencyMHz < 100 && path.distanceKm < fresnelKm(600, path.h1M, 10)) {
    refuse(
      'frequencyMHz',
      'Must be at least 100 MHz on an all-sea path this short: the rule for lower ones is not included.',
    );
  }
  const model = new PathModel({
    frequencyMHz,
    timePercent: input.timePercent ?? 10,
    receiverHeightM,
    warmSea: input.sea === 'WARM_SEA',
    receiverClutterM: AREAS[area].clutterM && (input.receiverClutterM ?? AREAS[area].clutterM),
    transmitterClutterDb:
      transmitterClutterM == null
        ? null
        : knifeEdgeDb(clutterParameter(frequencyMHz, transmitterClutterM - input.antennaHeightM)),
    locationDb: locationDb(input, area),
  });
  const steps: ModelStep[] = [];
  const field = model.fieldDbuVm(path, steps);
  const powerDb = input.erpDbw - REFERENCE_ERP_DBW;
  recordStep(steps, 'power', powerDb);
  return { fieldStrengthDbuVm: field + powerDb, basicLossDb: 139.3 - field + 20 * lg(frequencyMHz), steps };
}
