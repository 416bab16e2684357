import { allOf, join, NEVER, raw, sql, type Sql } from '../../db/sql';
import type { VerdictStatus } from '../../engine/agreement/verdict-types';
import type { Day } from '../../engine/days';
import { refuseAny } from '../../engine/faults';
import type { FrequencyRange } from '../../engine/spectrum';
import type { Technology } from '../../engine/types';
import { textFaults } from '../../engine/validate';
import { StoredCell } from '../../entities/station';
import { copiedErpDbw, inBand } from '../cells/find';
import type { Context } from '../context';
import { pageOf, pageSize, type Page, type PageArgs } from '../paging';
import { situationsOn, type Situations } from '../register/situations';
import { classesOf } from '../verdicts/classes';
import { carriersCounted, verdictRows, verdictTable } from '../verdicts/table';
import { ofHolder, ownedBy } from '../visibility';
import { atStations, type Bounds } from './bounds';
import { decodeCellCursor, encodeCellCursor, orderingSituations, type CellOrder } from './cell-cursor';
import { hasVerdict, stationCondition } from './find';

/** Sorts a cell that has no limit after all others. */
const NO_MARGIN_DB = raw(1e9);

export interface CellFilter {
  holderId?: string | null;
  stationNameContains?: string | null;
  within?: Bounds | null;
  withinKmOfBorder?: number | null;
  band?: FrequencyRange | null;
  technology?: Technology | null;
  status?: VerdictStatus | null;
  provisional?: boolean | null;
  inOpenCase?: boolean | null;
  changedSince?: Date | null;
  on?: Day | null;
}

/** Whether a case with no outcome yet holds the cell `t` as it is now, so that filing it again would add nothing. */
function inOpenCase({ reader, today }: Context): Sql {
  return sql`EXISTS (SELECT 1 FROM cell_copy p JOIN coordination_case o ON o.id = p.source_id
    WHERE p.cell_id = t.id AND p.shape = t.shape AND ${copiedErpDbw(reader.dialect)} >= t.erp_dbw
      AND o.withdrawn_on IS NULL AND o.answer IS NULL AND (o.last_day_to_reply_on IS NULL OR o.last_day_to_reply_on >= ${today}))`;
}

/** The filter's part that needs no verdict, for the cell `t`. */
async function cellCondition(context: Context, filter: CellFilter): Promise<Sql> {
  const { stationNameContains: nameContains, within, withinKmOfBorder, technology, changedSince, on } = filter;
  refuseAny(textFaults('stationNameContains', nameContains, 'note'));
  const ofStations = { within, withinKmOfBorder, nameContains };
  const byStation = Object.values(ofStations).some((value) => value != null);
  return allOf(
    ownedBy(context.caller),
    ofHolder(filter.holderId),
    // The second is always true. It makes SQLite read the cells in their own order, and not through an index.
    byStation ? atStations(context, (await stationCondition(context, { ...ofStations, on })).where) : raw("t.id > ''"),
    filter.inOpenCase != null && sql`${raw(filter.inOpenCase ? '' : 'NOT')} ${inOpenCase(context)}`,
    inBand(filter.band),
    technology && sql`t.technology = ${technology}`,
    changedSince && sql`t.changed_at >= ${changedSince.toISOString()}`,
  );
}

/** The cells that the caller may see and the filter lets through, as `cell_id` and `station_id`, and `margin_db` if asked. */
export async function matchingCells(context: Context, filter: CellFilter, withMargins = false): Promise<Sql> {
  const on = context.day(filter.on);
  const cells = await cellCondition(context, filter);
  if (context.caller.role === 'ANALYST')
    return sql`SELECT t.id AS cell_id, t.station_id, 0.0 AS margin_db FROM cell t WHERE ${NEVER}`;
  if (!withMargins && filter.status == null && filter.provisional == null)
    return sql`SELECT t.id AS cell_id, t.station_id FROM cell t WHERE ${cells}`;
  return sql`SELECT s.cell_id, s.station_id, s.margin_db FROM (${await verdictTable(context, { on, cells })}) s WHERE ${hasVerdict(filter)}`;
}

/** The matching cells as `m`, joined to what the order needs, and the values to sort by. */
async function ordering(
  context: Context,
  filter: CellFilter,
  order: CellOrder | null | undefined,
  pinned: Situations | null,
): Promise<{ from: Sql; keys: Sql[] }> {
  const matching = sql`(${await matchingCells(context, filter, order === 'MARGIN')}) m`;
  const id = raw('m.cell_id');
  if (order === 'NAME') {
    const from = sql`${matching} JOIN station s ON s.id = m.station_id JOIN cell c ON c.id = m.cell_id`;
    return { from, keys: [raw('s.name'), raw('c.name'), id] };
  }
  if (order !== 'MARGIN') return { from: matching, keys: [id] };
  if (!pinned) return { from: matching, keys: [sql`coalesce(m.margin_db, ${NO_MARGIN_DB})`, id] };
  const classes = await classesOf(context.reader, pinned, await carriersCounted(context));
  const then = verdictRows(context.hub, pinned, classes, await cellCondition(context, filter));
  const marginDb = raw('CASE WHEN p.cell_id IS NULL THEN m.margin_db ELSE p.margin_db END');
  return {
    from: sql`${matching} LEFT JOIN (${then}) p ON p.cell_id = m.cell_id`,
    keys: [sql`coalesce(${marginDb}, ${NO_MARGIN_DB})`, id],
  };
}

export async function listCells(
  context: Context,
  args: PageArgs & { filter?: CellFilter | null; orderBy?: CellOrder | null },
): Promise<Page<StoredCell>> {
  const { hub, reader } = context;
  const { scanner } = hub.store;
  const filter = args.filter ?? {};
  const limit = raw(pageSize(args) + 1);
  const cursor = args.after == null ? null : decodeCellCursor(args.after, args.orderBy);
  const current = await situationsOn(context, filter.on);
  const sortedIn = args.orderBy === 'MARGIN' ? orderingSituations(hub, current, cursor) : current;
  const { from, keys } = await ordering(context, filter, args.orderBy, sortedIn === current ? null : sortedIn);
  const sortedBy = join(keys, ', ');
  const columns = join(
    keys.map((key, at) => sql`${key} AS ${raw(`key${at}`)}`),
    ', ',
  );
  const rest = allOf(cursor && sql`(${sortedBy}) > ${cursor.place}`);
  const rows = await scanner.query<Record<string, string | number>>(
    sql`SELECT ${columns} FROM ${from} WHERE ${rest} ORDER BY ${sortedBy} LIMIT ${limit}`,
  );
  const places = rows.map((row) => keys.map((_, at) => row[`key${at}`]));
  const page = pageOf(places, args, {
    cursorOf: (place) => encodeCellCursor({ place, registerRevision: sortedIn.register.revision, on: sortedIn.on }),
    async count() {
      const matching = await matchingCells(context, filter);
      const [{ count }] = await scanner.query<{ count: number | string }>(
        sql`SELECT count(*) AS count FROM (${matching}) m`,
      );
      return Number(count);
    },
  });
  const ids = page.nodes.map((place) => place.at(-1) as string);
  const cells = new Map((await reader.rows(StoredCell, sql`t.id IN ${ids}`)).map((cell) => [cell.id, cell]));
  // A cell that was deleted between the two reads is left out.
  return {
    ...page,
    nodes: ids.flatMap((id) => cells.get(id) ?? []),
    cursors: page.cursors.filter((_, at) => cells.has(ids[at])),
  };
}
