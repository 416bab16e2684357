import { sql, type Sql } from '../../db/sql';
import { isValidOn, type Day } from '../../engine/days';
import type { CellCover } from '../../entities/cell-cover';
import type { StoredCell } from '../../entities/station';

// The same rule twice, for single verdicts and for totals. A cover must have begun by today, whatever the date asked
// for, so a verdict for the future never presumes silence.

export function coverHolds(cover: CellCover, cell: StoredCell, on: Day, today: Day): boolean {
  return (
    cover.shape === cell.shape && cell.erpDbw <= cover.maxErpDbw && isValidOn(cover, on) && cover.validFrom <= today
  );
}

/** `v` is the cover and `t` the cell. */
export function coverCondition(on: Day, today: Day): Sql {
  return sql`v.cell_id = t.id AND v.shape = t.shape AND t.erp_dbw <= v.max_erp_dbw
    AND v.valid_from <= ${on < today ? on : today} AND (v.valid_to IS NULL OR v.valid_to >= ${on})`;
}
