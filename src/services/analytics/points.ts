import { allOf, raw, sql } from '../../db/sql';
import { shownMarginDb } from '../../engine/agreement/margins';
import { VERDICT_STATUSES, type VerdictStatus } from '../../engine/agreement/verdict-types';
import { rangeFaults, refuseAny } from '../../engine/faults';
import { typeOfId } from '../../entities/ids';
import { inBand } from '../cells/find';
import type { Context } from '../context';
import { decodeCursor, encodeCursor, type PageArgs } from '../paging';
import { cellsInBounds } from '../stations/bounds';
import { hasVerdict, stationCondition, stationStatuses, type StationFilter } from '../stations/find';
import { verdictTable } from '../verdicts/table';
import { ofHolder } from '../visibility';

export const DEFAULT_POINTS = 1000;
export const MAX_POINTS = 10_000;

export interface StationPoint {
  id: string;
  name: string;
  holderId: string;
  latitude: number;
  longitude: number;
  status: VerdictStatus;
  provisional: boolean;
  marginDb: number | null;
}

export interface StationPoints {
  points: StationPoint[];
  nextCursor: string | null;
}

/** The stations that `stations` would list, each with its worst cell's verdict, in one statement. */
export async function stationPoints(
  context: Context,
  { filter: given, first, after }: PageArgs & { filter?: StationFilter | null },
): Promise<StationPoints> {
  refuseAny(rangeFaults('first', first, { min: 1, max: MAX_POINTS, whole: true }));
  const size = first ?? DEFAULT_POINTS;
  const afterId = after == null ? '' : decodeCursor(after, (id) => typeOfId(id) === 'Station');
  const filter = given ?? {};
  const { where } = await stationCondition(context, { ...filter, status: null, provisional: null });
  if (context.caller.role === 'ANALYST') return { points: [], nextCursor: null };
  const limit = raw(size + 1);
  const rest = allOf(where, sql`t.id > ${afterId}`);
  // Unless the verdict decides which stations are on the page, only that page's cells need one.
  const byVerdict = filter.status != null || filter.provisional != null;
  const cells = byVerdict
    ? allOf(ofHolder(filter.holderId), cellsInBounds(context, filter.within), sql`t.station_id > ${afterId}`)
    : sql`t.station_id IN (SELECT t.id FROM station t WHERE ${rest} ORDER BY t.id LIMIT ${limit})`;
  const statuses = stationStatuses(
    await verdictTable(context, { on: context.day(filter.on), cells: allOf(cells, inBand(filter.band)) }),
  );
  const rows = await context.hub.store.scanner.query<
    Omit<StationPoint, 'status' | 'provisional'> & { rank: number; provisional: number }
  >(
    sql`SELECT t.id, t.name, t.holder_id AS "holderId", t.latitude, t.longitude, s.status_rank AS rank, s.provisional,
        s.margin_db AS "marginDb"
      FROM (${statuses}) s CROSS JOIN station t
      WHERE t.id = s.station_id AND ${allOf(byVerdict && rest, hasVerdict(filter))} ORDER BY t.id LIMIT ${limit}`,
  );
  const points = rows.slice(0, size).map(({ rank, ...row }) => ({
    ...row,
    status: VERDICT_STATUSES[rank],
    provisional: row.provisional === 1,
    marginDb: shownMarginDb(row.marginDb),
  }));
  return { points, nextCursor: rows.length > size ? encodeCursor(points[size - 1].id) : null };
}
