import { sql } from '../../../db/sql';
import { coverDays, coverHolds } from '../../../engine/agreement/covers';
import type { CellCover } from '../../../entities/cell-cover';
import type { CellCopy } from '../../../entities/procedure/cell-copy';
import type { CoordinationCase } from '../../../entities/procedure/coordination-case';
import { actsFor } from '../../access';
import type { Batch, Context } from '../../context';
import { situationsOn } from '../../register/situations';
import { coverCondition, coversOfCell } from '../../verdicts/covers';
import { liveCellOf } from '../read-copies';

/** What a copy's case grants it. The cover that silence would give is stored early, and does not count until its day. */
export async function termsOfCopy(context: Context, { cellId, sourceId }: CellCopy): Promise<CellCover | null> {
  const covers = await coversOfCell(context, cellId);
  const granted = covers.find((cover) => cover.sourceId === sourceId && cover.kind === 'CASE');
  return granted && granted.validFrom <= context.today ? granted : null;
}

/** Null for the other side, once the cell is deleted, and while the case grants nothing. */
export async function keepsTerms(context: Context, copy: CellCopy): Promise<boolean | null> {
  const [live, terms] = await Promise.all([liveCellOf(context, copy), termsOfCopy(context, copy)]);
  if (!live || !terms) return null;
  return coverHolds(terms, { shape: live.shape, erpDbw: live.erpDbw, ...coverDays({ on: context.today }) });
}

const coveredCounts: Batch<string, number> = async (context, caseIds) => {
  const holds = coverCondition(await situationsOn(context));
  const rows = await context.reader.query<{ id: string; cells: number | string }>(
    sql`SELECT v.source_id AS id, count(*) AS cells FROM cell_cover v JOIN cell t ON ${holds}
      WHERE v.source_id IN ${[...caseIds]} GROUP BY v.source_id`,
  );
  const counts = new Map(rows.map(({ id, cells }) => [id, Number(cells)]));
  return caseIds.map((id) => counts.get(id) ?? 0);
};

/** Null for the other side, which may not learn what has become of the cells. */
export async function coveredCellCount(context: Context, found: CoordinationCase): Promise<number | null> {
  return actsFor(context.caller, found) ? context.load(coveredCounts, found.id) : null;
}
