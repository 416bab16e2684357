import { listOf, sql } from '../../../db/sql';
import { coverDays, coverHolds } from '../../../engine/agreement/covers';
import type { Day } from '../../../engine/days';
import { CoordinationCase, type CaseCondition } from '../../../entities/procedure/coordination-case';
import type { StoredCell } from '../../../entities/station';
import { copiedErpDbw } from '../../cells/find';
import { groupedBy, type Batch, type Context } from '../../context';
import { coversOfCell } from '../../verdicts/covers';
import { conditionsOn, grantedUnder } from './covers';
import { caseState, type CaseState } from './find';

/** One cell's part in a case. */
export interface CellCase {
  cell: StoredCell;
  coordinationCase: CoordinationCase;
  state: CaseState;
  cellNumber: number;
  conditions: CaseCondition[];
  maxErpDbw: number;
  validTo: Day | null;
  changedSinceSubmitted: boolean;
}

interface Copied {
  cellId: string;
  sourceId: string;
  number: number;
  shape: string;
  erpDbw: number;
}

const copiesOfCells: Batch<string, Copied[]> = async ({ reader }, ids) => {
  const copies = await reader.query<Copied>(
    sql`SELECT p.cell_id AS "cellId", p.source_id AS "sourceId", p.number, p.shape, ${copiedErpDbw(reader.dialect)} AS "erpDbw"
      FROM cell_copy p WHERE p.cell_id IN ${listOf(reader.dialect, ids)} ORDER BY p.source_id DESC`,
  );
  return groupedBy(ids, copies, ({ cellId }) => cellId);
};

/** The cases that hold the cell and are open or have succeeded, newest first. Whoever sees a cell sees its cases. */
export async function casesOfCell(context: Context, cell: StoredCell): Promise<CellCase[]> {
  const copies = await context.load(copiesOfCells, cell.id);
  const cases = await Promise.all(copies.map(({ sourceId }) => context.follow(CoordinationCase, sourceId)));
  return copies.flatMap(({ number, shape, erpDbw }, at) => {
    // An arrangement has copies too.
    const coordinationCase = cases[at];
    const state = coordinationCase && caseState(coordinationCase, context.today);
    if (!coordinationCase || state === null || state === 'REFUSED' || state === 'WITHDRAWN') return [];
    const conditions = conditionsOn(coordinationCase, number);
    const terms = { conditions, ...grantedUnder(conditions, erpDbw) };
    return { cell, coordinationCase, state, cellNumber: number, changedSinceSubmitted: shape !== cell.shape, ...terms };
  });
}

/** Whether the case covers the cell, as it is now, on a day. */
export async function coversCell(
  context: Context,
  { cell, coordinationCase }: CellCase,
  on?: Day | null,
): Promise<boolean> {
  const facts = { shape: cell.shape, erpDbw: cell.erpDbw, ...coverDays({ on: context.day(on), today: context.today }) };
  const covers = await coversOfCell(context, cell.id);
  return covers.some((cover) => cover.sourceId === coordinationCase.id && coverHolds(cover, facts));
}
