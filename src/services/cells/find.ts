import type { Reader } from '../../db/reader';
import { raw, sql, type Dialect, type Sql } from '../../db/sql';
import { checkedSpan, type FrequencyRange, type Span } from '../../engine/spectrum';
import type { AntennaPattern } from '../../engine/types';
import { textFaults } from '../../engine/validate';
import { StoredCell, StoredPattern, type Station } from '../../entities/station';
import { groupedBy, type Batch, type Context } from '../context';
import { parseCarrierKey, type HeldCarrier, type NamedCell, type Patterns } from './cells';

export async function patternsNamedBy(
  reader: Reader,
  holderId: string,
  cells: readonly NamedCell[],
): Promise<Patterns> {
  const names = [...new Set(cells.flatMap(({ antenna }) => antenna.patternName ?? []))];
  const storable = names.filter((name) => textFaults('', name, 'name').length === 0);
  const patterns = await reader.rowsIn(
    StoredPattern,
    storable,
    (some) => sql`t.holder_id = ${holderId} AND t.name IN ${some}`,
  );
  return new Map(patterns.map((pattern) => [pattern.name, pattern]));
}

/** A stored cell's `patternId` leads to its pattern's cuts, and null to none. */
export type CutsById = ReadonlyMap<string | null, AntennaPattern>;

export async function cutsOfCells(reader: Reader, cells: readonly StoredCell[]): Promise<CutsById> {
  const ids = [...new Set(cells.flatMap(({ patternId }) => patternId ?? []))];
  const patterns = await reader.rowsIn(StoredPattern, ids, (some) => sql`t.id IN ${some}`);
  return new Map(patterns.map(({ id, cuts }) => [id, cuts]));
}

/** Each station's cells, in their order. */
export async function readCellsOf(reader: Reader, stationIds: readonly string[]): Promise<StoredCell[][]> {
  const cells = await reader.rowsIn(StoredCell, stationIds, (some) => sql`t.station_id IN ${some}`);
  return groupedBy(stationIds, cells, ({ stationId }) => stationId).map((group) =>
    group.sort((a, b) => a.position - b.position),
  );
}

const cellsOfStations: Batch<string, StoredCell[]> = ({ reader }, ids) => readCellsOf(reader, ids);

export function cellsOf(context: Context, station: Station): Promise<StoredCell[]> {
  return context.load(cellsOfStations, station.id);
}

/** Hops through the index from one key to the next, where DISTINCT would read every cell. */
const CARRIER_KEYS = raw(`WITH RECURSIVE c (key) AS (
    SELECT min(carrier_key) FROM cell
    UNION ALL SELECT (SELECT min(carrier_key) FROM cell WHERE carrier_key > c.key) FROM c WHERE c.key IS NOT NULL
  ) SELECT key FROM c WHERE key IS NOT NULL`);

/** Those of every holder. They are few, however many cells there are. */
export async function heldCarriers(reader: Reader): Promise<HeldCarrier[]> {
  return (await reader.query<{ key: string }>(CARRIER_KEYS)).map(({ key }) => parseCarrierKey(key));
}

/** Whether the carrier of the cell with that alias overlaps a span. */
export function overlapsSpan({ lowKhz, highKhz }: Span, alias = 't'): Sql {
  const edgeKhz = (sign: string): Sql => raw(`round(${alias}.centre_mhz * 1000 ${sign} ${alias}.bandwidth_mhz * 500)`);
  return sql`(${edgeKhz('-')} < CAST(${highKhz} AS double precision) AND ${edgeKhz('+')} > CAST(${lowKhz} AS double precision))`;
}

/** The condition of a `band` argument, if one is given. */
export function inBand(band: FrequencyRange | null | undefined, alias = 't'): Sql | null {
  return band ? overlapsSpan(checkedSpan('band', band), alias) : null;
}

/** The power in the cell's copy `p`, without reading its pattern and verdict, which are large. */
export function copiedErpDbw(dialect: Dialect): Sql {
  return raw(`CAST(${dialect === 'sqlite' ? 'p.cell' : 'CAST(p.cell AS json)'} ->> 'erpDbw' AS double precision)`);
}
