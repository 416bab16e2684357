import type { Reader } from '../../db/reader';
import { allOf, raw, sql, type Sql } from '../../db/sql';
import { COVER_RULE, coverDays } from '../../engine/agreement/covers';
import { CellCover } from '../../entities/cell-cover';
import { groupedBy, type Batch, type Context } from '../context';
import type { Situations } from '../register/situations';

/** The engine's cover rule in SQL, for the cover `v` and the cell `t`. */
export function coverCondition(situations: Situations): Sql {
  const days = coverDays(situations);
  const terms = { shape: 'v.shape', maxErpDbw: 'v.max_erp_dbw', validFrom: 'v.valid_from', validTo: 'v.valid_to' };
  const facts = { shape: raw('t.shape'), erpDbw: raw('t.erp_dbw'), on: days.on, begunBy: days.begunBy };
  return allOf(
    raw('v.cell_id = t.id'),
    ...COVER_RULE.map(
      ({ term, is, fact }) => sql`${raw(`${terms[term]} IS NULL OR ${terms[term]} ${is}`)} ${facts[fact]}`,
    ),
  );
}

/** Each cell's covers, oldest first, whether or not they hold. */
export async function coversOfCells(reader: Reader, cellIds: readonly string[]): Promise<CellCover[][]> {
  const covers = await reader.rowsIn(CellCover, cellIds, (some) => sql`t.cell_id IN ${some} ORDER BY t.source_id`);
  return groupedBy(cellIds, covers, ({ cellId }) => cellId);
}

/** The same for all cells of some holders, by cell id. Few cells have a cover, so this reads far less than asking for each. */
export async function coversOfHolders(reader: Reader, holderIds: readonly string[]): Promise<Map<string, CellCover[]>> {
  const covers = await reader.rowsIn(
    CellCover,
    holderIds,
    (some) => sql`(SELECT c.holder_id FROM cell c WHERE c.id = t.cell_id) IN ${some} ORDER BY t.source_id`,
  );
  const cellIds = [...new Set(covers.map(({ cellId }) => cellId))];
  return new Map(groupedBy(cellIds, covers, ({ cellId }) => cellId).map((own, at) => [cellIds[at], own]));
}

const coversBatch: Batch<string, CellCover[]> = ({ reader }, cellIds) => coversOfCells(reader, cellIds);

/** The same for one cell. Those that a request asks for together are read together. */
export function coversOfCell(context: Context, cellId: string): Promise<CellCover[]> {
  return context.load(coversBatch, cellId);
}
