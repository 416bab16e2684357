import { allOf, raw, sql } from '../../db/sql';
import { judge } from '../../engine/agreement/judge';
import { requireInForce } from '../../engine/agreement/jurisdiction';
import { jurisdictionIn } from '../../engine/agreement/limits';
import { settingsOf } from '../../engine/cell-fields';
import { dayAt, type Day } from '../../engine/days';
import type { AntennaPattern } from '../../engine/types';
import { PastPattern, PastStation, type PastCell } from '../../entities/history/past-station';
import { typeOfId } from '../../entities/ids';
import { Station, type StoredCell } from '../../entities/station';
import { engineCell } from '../cells/cells';
import { cutsOfCells, readCellsOf, type CutsById } from '../cells/find';
import { groupedBy, type Batch, type Context } from '../context';
import { digestOf } from '../digest';
import { decodeCursor, encodeCursor, pageOf, pageSize, type Page, type PageArgs } from '../paging';
import { situationsOn } from '../register/situations';
import { coversOfCell } from '../verdicts/covers';
import { computeSites } from '../verdicts/exposures';
import type { HubVerdict } from '../verdicts/verdicts';
import { ofHolder, ownedBy } from '../visibility';

/** Any version of a station. The present one brings its patterns along, since they are not in the history yet. */
export interface StationVersion extends PastStation {
  patterns?: readonly AntennaPattern[];
}

export interface CellVersion extends PastCell {
  of: StationVersion;
}

const cutsDigests = new WeakMap<AntennaPattern, string>();

export function cutsDigestOf(cuts: AntennaPattern): string {
  if (!cutsDigests.has(cuts)) cutsDigests.set(cuts, digestOf(cuts));
  return cutsDigests.get(cuts) as string;
}

export function versionOf(
  { id: stationId, ...station }: Station,
  cells: readonly StoredCell[],
  cuts: CutsById,
): PastStation {
  const pastCells = cells.map((cell): PastCell => {
    const { id, name, antenna, shape } = cell;
    const pattern = cuts.get(cell.patternId);
    return { id, name, antenna, shape, patternDigest: pattern ? cutsDigestOf(pattern) : null, ...settingsOf(cell) };
  });
  return { stationId, deletedAt: null, deletedByName: null, cells: pastCells, ...station };
}

/** The newest `limit` versions of each station that are older than `beforeVersion`, as one moment has them. */
function versionsBatch(beforeVersion: number, limit: number): Batch<string, StationVersion[]> {
  return ({ hub, caller }, ids) =>
    hub.store.snapshot(async (reader) => {
      const older = allOf(ownedBy(caller), sql`t.version < ${beforeVersion}`);
      const stations = await reader.rowsIn(Station, ids, (some) => allOf(older, sql`t.id IN ${some}`));
      const cells = await readCellsOf(
        reader,
        stations.map(({ id }) => id),
      );
      const cuts = await cutsOfCells(reader, cells.flat());
      const present = stations.map((station, at) => ({
        patterns: [...cuts.values()],
        ...versionOf(station, cells[at], cuts),
      }));
      // Versions are numbered without gaps, so the newest lie within `limit` of the last.
      const last = sql`SELECT max(p.version) FROM past_station p WHERE p.station_id = t.station_id AND p.version < ${beforeVersion}`;
      const past = await reader.rowsIn(
        PastStation,
        ids,
        (some) =>
          sql`${allOf(older, sql`t.station_id IN ${some}`)} AND t.version > (${last}) - ${raw(limit)} ORDER BY t.version DESC`,
      );
      return groupedBy<StationVersion>(ids, [...present, ...past], ({ stationId }) => stationId);
    });
}

const versionCounts: Batch<string, number> = async ({ reader, caller }, ids) => {
  const [present, past] = ['id', 'station_id'].map((id) => allOf(ownedBy(caller), sql`t.${raw(id)} IN ${ids}`));
  const rows = await reader.query<{ id: string; count: number | string }>(
    sql`SELECT v.id, count(*) AS count FROM (SELECT t.id FROM station t WHERE ${present}
      UNION ALL SELECT t.station_id FROM past_station t WHERE ${past}) v GROUP BY v.id`,
  );
  const counts = new Map(rows.map(({ id, count }) => [id, Number(count)]));
  return ids.map((id) => counts.get(id) ?? 0);
};

const NO_VERSION = 2 ** 31 - 1;

/** Newest first, also for a station that has been deleted. It is empty for one that the caller may not see. */
export async function historyOf(context: Context, stationId: string, args: PageArgs): Promise<Page<StationVersion>> {
  const limit = pageSize(args) + 1;
  const isPosition = (position: string): boolean => /^version_\d{1,9}$/.test(position);
  const before = args.after == null ? NO_VERSION : Number(decodeCursor(args.after, isPosition).split('_')[1]);
  const isId = typeOfId(stationId) === 'Station';
  const found = isId ? await context.load(versionsBatch(before, limit), stationId, `versions ${before} ${limit}`) : [];
  return pageOf(found, args, {
    cursorOf: ({ version }) => encodeCursor(`version_${version}`),
    count: () => (isId ? context.load(versionCounts, stationId) : 0),
  });
}

/** The last version of each, the latest deletion first. */
export async function listDeletedStations(
  context: Context,
  args: PageArgs & { holderId?: string | null },
): Promise<Page<StationVersion>> {
  const { reader, caller } = context;
  const where = allOf(ownedBy(caller), ofHolder(args.holderId), raw('t.deleted_at IS NOT NULL'));
  const isPosition = (position: string): boolean => /^[\dTZ:.-]{24} stn_\w{21}$/.test(position);
  const [deletedAt, id] = args.after == null ? [] : decodeCursor(args.after, isPosition).split(' ');
  const rest = allOf(where, id !== undefined && sql`(t.deleted_at, t.station_id) < ${[deletedAt, id]}`);
  const found = await reader.rows(
    PastStation,
    sql`${rest} ORDER BY t.deleted_at DESC, t.station_id DESC LIMIT ${raw(pageSize(args) + 1)}`,
  );
  return pageOf(found, args, {
    cursorOf: (last) => encodeCursor(`${last.deletedAt} ${last.stationId}`),
    count: () => reader.count(PastStation, where),
  });
}

export function cellsOfVersion(version: StationVersion): CellVersion[] {
  return version.cells.map((cell) => ({ of: version, ...cell }));
}

async function patternOfVersion(
  context: Context,
  { of, patternDigest }: CellVersion,
): Promise<AntennaPattern | undefined> {
  if (patternDigest === null) return undefined;
  return (
    of.patterns?.find((cuts) => cutsDigestOf(cuts) === patternDigest) ??
    (await context.follow(PastPattern, patternDigest))?.cuts
  );
}

/** Judges the cell as it was, under the law, uses and covers of a day: by default the one on which it was saved. */
export async function verdictOfVersion(context: Context, past: CellVersion, on?: Day | null): Promise<HubVerdict> {
  const { holderId, country, latitude, longitude, savedAt } = past.of;
  const situations = await situationsOn(context, on ?? (savedAt === null ? null : dayAt(Date.parse(savedAt))));
  const situation = situations.of(holderId);
  requireInForce(jurisdictionIn(situation, past), situations.on);
  const cell = engineCell(past, await patternOfVersion(context, past));
  const location = { latitude, longitude };
  const covered = { cell, shape: past.shape, covers: await coversOfCell(context, past.id) };
  const [[exposure]] = await computeSites(context.hub, situations, [
    { holderId, site: { country, location, cells: [cell] } },
  ]);
  return Object.assign(judge(covered, exposure, situation), {
    subject: async () => ({ ...covered, location, situation, holderId, cellId: past.id, usesAreSupposed: false }),
  });
}
