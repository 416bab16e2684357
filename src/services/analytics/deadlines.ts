import { join, raw, sql, type Sql } from '../../db/sql';
import { daysBetween, type Day } from '../../engine/days';
import { typeOfId } from '../../entities/ids';
import type { Context } from '../context';
import { findNotice } from '../notices/find';
import { pageSize, type PageArgs } from '../paging';
import { arrangementsSeenBy, findArrangement } from '../procedure/arrangements/find';
import { casesSeenBy, caseStateOn, findCase } from '../procedure/cases/find';
import { noticesSeenBy } from '../visibility';

export type DeadlineKind =
  | 'REPLY_DUE'
  | 'REPLY_TO_REMINDER_DUE'
  | 'LAST_DAY_TO_REPLY'
  | 'NOTICE_WINDOW_OPENS'
  | 'CHANGE_TAKES_EFFECT'
  | 'CASE_TERMS_END'
  | 'ARRANGEMENT_ENDS';

export interface Deadline {
  kind: DeadlineKind;
  on: Day;
  daysLeft: number;
  subjectId: string;
}

/** From `on`, that day included, soonest first. */
export async function nextDeadlines({ caller, today, reader }: Context, on: Day, args: PageArgs): Promise<Deadline[]> {
  const cases = sql`coordination_case t WHERE ${casesSeenBy(caller)} AND ${caseStateOn(on, today)} = 'AWAITING_REPLY'`;
  const notices = sql`change_notice t WHERE ${noticesSeenBy(caller, today)} AND t.withdrawn_on IS NULL AND t.announced_on <= ${on}`;
  const arrangements = sql`arrangement t WHERE ${arrangementsSeenBy(caller)} AND t.approved_on <= ${on}`;
  const terms = sql`(SELECT DISTINCT t.id, v.valid_to FROM coordination_case t JOIN cell_cover v ON v.source_id = t.id
    WHERE ${casesSeenBy(caller)} AND v.valid_from <= ${on < today ? on : today}) t WHERE TRUE`;
  const sources: Record<DeadlineKind, [column: string, rows: Sql]> = {
    REPLY_DUE: ['reply_due_on', cases],
    REPLY_TO_REMINDER_DUE: ['reminder_due_on', sql`${cases} AND t.reminder_due_on < t.last_day_to_reply_on`],
    LAST_DAY_TO_REPLY: ['last_day_to_reply_on', cases],
    NOTICE_WINDOW_OPENS: ['window_opens_on', notices],
    CHANGE_TAKES_EFFECT: ['effective_on', notices],
    CASE_TERMS_END: ['valid_to', terms],
    ARRANGEMENT_ENDS: ['valid_to', arrangements],
  };
  const selects = Object.entries(sources).map(
    ([kind, [column, rows]]) =>
      sql`SELECT ${raw(`t.${column} AS "on", t.id AS "subjectId", '${kind}' AS kind`)} FROM ${rows} AND ${raw(`t.${column}`)} >= ${on}`,
  );
  const found = await reader.query<Omit<Deadline, 'daysLeft'>>(
    sql`${join(selects, ' UNION ALL ')} ORDER BY 1, 2, 3 LIMIT ${raw(pageSize(args))}`,
  );
  return found.map((deadline) => ({ ...deadline, daysLeft: daysBetween(on, deadline.on) }));
}

export function subjectOf(context: Context, { subjectId }: Deadline): Promise<object | null> {
  const type = typeOfId(subjectId);
  const find = type === 'ChangeNotice' ? findNotice : type === 'Arrangement' ? findArrangement : findCase;
  return find(context, subjectId);
}
