import type { Reader } from '../../db/reader';
import { ALWAYS, raw, sql, type Sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import type { Day } from '../../engine/days';
import { VerdictChange } from '../../entities/alerts';
import type { StoredEvent } from '../../entities/event';
import { appendEvent } from '../../events/log';
import { statusRank } from '../verdicts/table';
import { counted } from '../words';
import type { Round } from './round';

/** A summary names this many cells. A mail and the event's `changes` have more. */
const CELLS_IN_A_SUMMARY = 3;

export interface VerdictEventData {
  listId: string;
  effectiveOn: Day;
  cellCount: number;
  newlyRequired: number;
  causes: string[];
}

/** The event's subject is its holder. */
export type VerdictEvent = StoredEvent<VerdictEventData>;

export interface Tally {
  holderId: string;
  cellCount: number;
  newlyRequired: number;
}

export async function talliesOf(tx: Transaction, listId: string): Promise<Tally[]> {
  const rows = await tx.query<Tally>(
    sql`SELECT holder_id AS "holderId", count(*) AS "cellCount",
        count(CASE WHEN rank_after = ${statusRank('COORDINATION_REQUIRED')} THEN 1 END) AS "newlyRequired"
      FROM verdict_change WHERE list_id = ${listId} GROUP BY 1 ORDER BY 1`,
  );
  return rows.map((row) => ({ ...row, cellCount: Number(row.cellCount), newlyRequired: Number(row.newlyRequired) }));
}

/** Those that come to need coordination first. */
export function readChanges(
  reader: Reader,
  listId: string,
  holderId: string,
  limit: number,
  after: Sql = ALWAYS,
): Promise<VerdictChange[]> {
  return reader.rows(
    VerdictChange,
    sql`t.list_id = ${listId} AND t.holder_id = ${holderId} AND ${after} ORDER BY t.rank_after, t.cell_id LIMIT ${raw(limit)}`,
  );
}

export async function announceVerdicts(
  { tx, register }: Round,
  kind: 'VERDICTS_CHANGED' | 'VERDICTS_WILL_CHANGE',
  { holderId, ...data }: Tally & VerdictEventData,
): Promise<void> {
  const { listId, effectiveOn, cellCount, newlyRequired, causes } = data;
  const cells = `${counted(cellCount, 'cell')} of ${register.holder(holderId).name}`;
  const required =
    newlyRequired === 0 ? 'none newly needs' : `${newlyRequired} now need${newlyRequired === 1 ? 's' : ''}`;
  const news =
    kind === 'VERDICTS_CHANGED'
      ? `The verdict on ${cells} changed on ${effectiveOn}, and ${required} coordination`
      : `From ${effectiveOn}, ${cells} will need coordination`;
  const named = (await readChanges(tx, listId, holderId, CELLS_IN_A_SUMMARY)).map(
    (each) => `${each.stationName} cell ${each.cellName}`,
  );
  const more = cellCount > named.length ? ` and ${cellCount - named.length} more` : '';
  const summary = [`${news}: ${named.join(', ')}${more}.`, ...causes].join(' ');
  await appendEvent<VerdictEventData>(tx, { kind, subjectId: holderId, summary, data, recipients: [holderId] });
}
