import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import { textFaults } from '../../engine/validate';
import { StoredCell, StoredPattern, type Station } from '../../entities/station';
import { groupedBy, type Batch, type Context } from '../context';
import type { NamedCell, Patterns } from './cells';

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

const cellsOfStations: Batch<string, StoredCell[]> = async ({ reader }, ids) => {
  const cells = await reader.rowsIn(StoredCell, ids, (some) => sql`t.station_id IN ${some}`);
  return groupedBy(ids, cells, ({ stationId }) => stationId).map((group) =>
    group.sort((a, b) => a.position - b.position),
  );
};

export function cellsOf(context: Context, station: Station): Promise<StoredCell[]> {
  return context.load(cellsOfStations, station.id);
}
