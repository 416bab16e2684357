import { allOf, raw, sql, type Sql } from '../../db/sql';
import { exposureSettingOf } from '../../engine/agreement/agreement';
import { isCounted, median, type PlacedMeasurement } from '../../engine/agreement/measurements';
import { distanceAndBearing } from '../../engine/geography/geodesy';
import { isSameChannel, spanOf } from '../../engine/spectrum';
import type { Location } from '../../engine/types';
import type { Complaint, Emission } from '../../entities/complaints/complaint';
import { Station, StoredCell, StoredPattern } from '../../entities/station';
import { engineCell } from '../cells/cells';
import { overlapsSpan } from '../cells/find';
import type { Context } from '../context';
import { ownedBy } from '../visibility';
import { readMeasurementsOf } from './find';
import { sideOf } from './steps';

export const MAX_SOURCES = 10;
/** For each of the three ways to be a candidate. */
const CANDIDATES = 80;
const SAMPLE_POINTS = 9;
/** Codes are reused all over a country, so a match says nothing of a cell that is predicted this far below the median. */
const IMPLAUSIBLE_DB = 30;
const KM_PER_DEGREE = 111.2;

export interface LikelySource {
  cell: StoredCell;
  predictedDbuVm: number;
  distanceKm: number;
  sameCarrier: boolean;
  sameCode: boolean | null;
}

/** Spread evenly along the measured stretch. */
function sampleOf(measurements: readonly PlacedMeasurement[]): PlacedMeasurement[] {
  const counted = measurements.filter(isCounted).sort((a, b) => a.chainageKm - b.chainageKm);
  const size = Math.min(SAMPLE_POINTS, counted.length);
  return Array.from({ length: size }, (_, at) => counted[Math.floor(((at + 0.5) * counted.length) / size)]);
}

/** The nearest cells on the frequency, the nearest with the code, and the strongest for their distance. */
async function candidatesFor({ hub, caller }: Context, emission: Emission, near: Location): Promise<StoredCell[]> {
  const { scanner } = hub.store;
  const { table, columns } = scanner.layout(StoredCell);
  const real = (value: number): Sql => sql`CAST(${value} AS double precision)`;
  const northKm = sql`((s.latitude - ${real(near.latitude)}) * ${real(KM_PER_DEGREE)})`;
  const eastKm = sql`((s.longitude - ${real(near.longitude)}) * ${real(KM_PER_DEGREE * Math.cos((near.latitude * Math.PI) / 180))})`;
  const squareKm = sql`(${northKm} * ${northKm} + ${eastKm} * ${eastKm})`;
  const best = (order: Sql, condition?: Sql): Promise<StoredCell[]> =>
    scanner.hydrate(
      StoredCell,
      sql`SELECT ${columns} FROM ${table} t JOIN station s ON s.id = t.station_id
        WHERE ${allOf(ownedBy(caller), overlapsSpan(spanOf(emission)), condition)} ORDER BY ${order}, t.id LIMIT ${raw(CANDIDATES)}`,
    );
  const { pci, scramblingCode } = emission;
  const found = [
    await best(squareKm),
    // In free space, field strength follows the power less 20 lg d.
    await best(sql`10 * log10(${squareKm} + 0.01) - t.erp_dbw`),
    pci === null ? [] : await best(squareKm, sql`t.pci = ${pci}`),
    scramblingCode === null ? [] : await best(squareKm, sql`t.scrambling_code = ${scramblingCode}`),
  ];
  return [...new Map(found.flat().map((cell) => [cell.id, cell])).values()];
}

function hasCode(cell: StoredCell, { pci, scramblingCode }: Emission): boolean | null {
  if (pci !== null && cell.pci !== null) return pci === cell.pci;
  return scramblingCode !== null && cell.scramblingCode !== null ? scramblingCode === cell.scramblingCode : null;
}

async function search(
  context: Context,
  { id, agreementName, interferer, findings }: Complaint,
): Promise<LikelySource[]> {
  const points = sampleOf(await readMeasurementsOf(context.reader, id));
  const middle = points[points.length >> 1].location;
  const setting = exposureSettingOf((await context.register()).nearestAgreement(agreementName, context.today));
  const predict = async (cell: StoredCell): Promise<LikelySource[]> => {
    const [station, pattern] = await Promise.all([
      context.follow(Station, cell.stationId),
      cell.patternId === null ? null : context.follow(StoredPattern, cell.patternId),
    ]);
    if (!station) return [];
    const location = { latitude: station.latitude, longitude: station.longitude };
    const site = { country: station.country, location, cells: [engineCell(cell, pattern?.cuts)] };
    const [fields] = await context.hub.pool.fieldsAtPoints(site, setting, points);
    const { distanceKm } = distanceAndBearing(location, middle);
    const matches = { sameCarrier: isSameChannel(cell, interferer), sameCode: hasCode(cell, interferer) };
    return [{ cell, predictedDbuVm: median(fields) as number, distanceKm, ...matches }];
  };
  const fit = ({ predictedDbuVm, sameCarrier, sameCode }: LikelySource): number => {
    if (predictedDbuVm < (findings.medianDbuVm as number) - IMPLAUSIBLE_DB) return -1;
    return (sameCarrier ? 3 : 0) + (sameCode === null ? 1 : 2 * Number(sameCode));
  };
  const sources = await Promise.all((await candidatesFor(context, interferer, middle)).map(predict));
  return sources
    .flat()
    .sort((a, b) => fit(b) - fit(a) || b.predictedDbuVm - a.predictedDbuVm)
    .slice(0, MAX_SOURCES);
}

/** Only for the administration that received the complaint, and only among its own country's cells. */
export function likelySources(context: Context, complaint: Complaint): Promise<LikelySource[]> {
  if (sideOf(context.caller, complaint) !== 'neighbour') return Promise.resolve([]);
  return search(context, complaint);
}
