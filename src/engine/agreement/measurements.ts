// §6.1: "median values of measurements of field strength, performed at 3 meter of receiving antenna height at least on
// two different occasions over a range of at least 100 m along the border".
import { chordKm, toVector } from '../geography/geodesy';
import { borderPosition, countryAt } from '../geography/geography';
import { neighbourOf, type Country, type Location } from '../types';
import type { Agreement } from './agreement';

/** The agreement gives its figures without tolerances, so these are the hub's reading of it. */
export const TOLERANCES = {
  heightM: 0.3,
  /** A reading further in is weaker than at the border, so it cannot overstate the complaint. */
  ownSideM: 1000,
  /** A reading nearer the source can, so this only allows for the error of the map and of the position. */
  otherSideM: 200,
  /** A pause this long starts a new occasion. Calendar days would split a drive that passes midnight. */
  pauseHours: 3,
} as const;

export interface Measurement {
  /** ISO 8601, in UTC. */
  measuredAt: string;
  location: Location;
  receiverHeightM: number;
  fieldStrengthDbuVm: number;
}

export type Exclusion = 'RECEIVER_HEIGHT' | 'AWAY_FROM_BORDER';

export interface PlacedMeasurement extends Measurement {
  borderDistanceM: number;
  chainageKm: number;
  /** Empty if it counts. */
  excludedFor: Exclusion[];
}

export type Requirement = 'RECEIVER_HEIGHT' | 'AT_BORDER' | 'OCCASIONS' | 'RANGE_ALONG_BORDER';

export interface Shortfall {
  requirement: Requirement;
  message: string;
}

export interface Evidence {
  measurementCount: number;
  countedCount: number;
  occasions: number;
  alongBorderM: number;
  medianDbuVm: number | null;
  /** Empty if the measurements can carry a complaint. */
  missing: Shortfall[];
}

export function median(values: readonly number[]): number | null {
  if (values.length === 0) return null;
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** `country` is the complainant's. */
export function placeMeasurement(measurement: Measurement, country: Country, agreement: Agreement): PlacedMeasurement {
  const { measuredAt, location, receiverHeightM, fieldStrengthDbuVm } = measurement;
  const { distanceKm, chainageKm } = borderPosition(location, agreement.border);
  const borderDistanceM = Math.round(distanceKm * 1000);
  const atBorder =
    borderDistanceM <= TOLERANCES.otherSideM ||
    (borderDistanceM <= TOLERANCES.ownSideM && countryAt(location, agreement.border) !== neighbourOf(country));
  const heightErrorMm = Math.round(Math.abs(receiverHeightM - agreement.complaint.receiverHeightM) * 1000);
  const excludedFor: Exclusion[] = [];
  if (heightErrorMm > TOLERANCES.heightM * 1000) excludedFor.push('RECEIVER_HEIGHT');
  if (!atBorder) excludedFor.push('AWAY_FROM_BORDER');
  return { measuredAt, location, receiverHeightM, fieldStrengthDbuVm, borderDistanceM, chainageKm, excludedFor };
}

export function isCounted({ excludedFor }: PlacedMeasurement): boolean {
  return excludedFor.length === 0;
}

/** The first and last instant of each occasion, in order. */
export function occasionsOf(measurements: readonly Measurement[]): { from: string; to: string }[] {
  const occasions: { from: string; to: string }[] = [];
  for (const instant of measurements.map(({ measuredAt }) => measuredAt).sort()) {
    const last = occasions.at(-1);
    if (last && Date.parse(instant) - Date.parse(last.to) < TOLERANCES.pauseHours * 3_600_000) last.to = instant;
    else occasions.push({ from: instant, to: instant });
  }
  return occasions;
}

/** Inside a bend, two readings a step apart can be nearest to distant parts of the border, so they must be apart too. */
function rangeAlongBorderM(measurements: readonly PlacedMeasurement[]): number {
  const points = measurements
    .map(({ chainageKm, location }) => ({ chainageKm, vector: toVector(location) }))
    .sort((a, b) => a.chainageKm - b.chainageKm);
  let rangeKm = 0;
  for (const first of points) {
    for (let at = points.length - 1; points[at].chainageKm - first.chainageKm > rangeKm; at--) {
      const { chainageKm, vector } = points[at];
      rangeKm = Math.max(rangeKm, Math.min(chainageKm - first.chainageKm, chordKm(first.vector, vector)));
    }
  }
  return Math.round(rangeKm * 1000);
}

export function weighEvidence(measurements: readonly PlacedMeasurement[], { complaint: rule }: Agreement): Evidence {
  const counted = measurements.filter(isCounted);
  const occasions = occasionsOf(counted).length;
  const alongBorderM = rangeAlongBorderM(counted);
  const missing: Shortfall[] = [];
  const lack = (requirement: Requirement, message: string): void => void missing.push({ requirement, message });
  const tooFew = occasions < rule.occasions;
  const tooShort = alongBorderM < rule.alongBorderM;
  // Readings that do not count are harmless once the others suffice. Until then they may be the cause.
  const blame = (requirement: Requirement, exclusion: Exclusion, wanted: string): void => {
    const count = measurements.filter(({ excludedFor }) => excludedFor.includes(exclusion)).length;
    if (count > 0 && (tooFew || tooShort))
      lack(requirement, `Measurements must be made ${wanted}: ${count} of ${measurements.length} were not.`);
  };
  blame('RECEIVER_HEIGHT', 'RECEIVER_HEIGHT', `at a height of ${rule.receiverHeightM} m ± ${TOLERANCES.heightM} m`);
  blame(
    'AT_BORDER',
    'AWAY_FROM_BORDER',
    `within ${TOLERANCES.ownSideM} m of the border, or ${TOLERANCES.otherSideM} m on the neighbour's side`,
  );
  if (tooFew) {
    const wanted = `${rule.occasions} or more occasions, at least ${TOLERANCES.pauseHours} hours apart`;
    lack('OCCASIONS', `Measurements are needed on ${wanted}. Those that count were made on ${occasions}.`);
  }
  if (tooShort) {
    const wanted = `${rule.alongBorderM} m or more along the border`;
    lack('RANGE_ALONG_BORDER', `Measurements must range over ${wanted}. Those that count cover ${alongBorderM} m.`);
  }
  return {
    measurementCount: measurements.length,
    countedCount: counted.length,
    occasions,
    alongBorderM,
    medianDbuVm: median(counted.map(({ fieldStrengthDbuVm }) => fieldStrengthDbuVm)),
    missing,
  };
}
