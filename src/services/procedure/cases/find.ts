import { allOf, ALWAYS, NEVER, sql, type Sql } from '../../../db/sql';
import { isTooLateToReply } from '../../../engine/agreement/deadlines';
import type { Day } from '../../../engine/days';
import { typeOfId } from '../../../entities/ids';
import { CoordinationCase, type CaseAnswer } from '../../../entities/procedure/coordination-case';
import type { Caller } from '../../access';
import type { Context } from '../../context';
import { findVisible, pageOfRows, type Page, type PageArgs } from '../../paging';
import { ofHolder, ownedBy } from '../../visibility';

export const CASE_STATES = [
  'SUBMITTED',
  'RETURNED',
  'AWAITING_REPLY',
  'AGREED',
  'AGREED_WITH_CONDITIONS',
  'REFUSED',
  'DEEMED_COORDINATED',
  'WITHDRAWN',
] as const;
export type CaseState = (typeof CASE_STATES)[number];

export const STATE_AFTER = {
  AGREE: 'AGREED',
  AGREE_WITH_CONDITIONS: 'AGREED_WITH_CONDITIONS',
  REFUSE: 'REFUSED',
} as const satisfies Record<CaseAnswer, CaseState>;

export function caseState(found: CoordinationCase, today: Day): CaseState {
  const { withdrawnOn, answer, lastDayToReplyOn, returnedOn } = found;
  if (withdrawnOn !== null) return 'WITHDRAWN';
  if (answer !== null) return STATE_AFTER[answer];
  if (lastDayToReplyOn === null) return returnedOn === null ? 'SUBMITTED' : 'RETURNED';
  return isTooLateToReply(lastDayToReplyOn, today) ? 'DEEMED_COORDINATED' : 'AWAITING_REPLY';
}

/** The state of the case `t` on a day, as text. It must agree with `caseState`. A future day presumes no silence. */
export function caseStateOn(on: Day, today: Day): Sql {
  const day = on < today ? on : today;
  return sql`(CASE WHEN t.withdrawn_on <= ${day} THEN 'WITHDRAWN'
    WHEN t.replied_on <= ${day} THEN
      CASE t.answer WHEN 'AGREE' THEN 'AGREED' WHEN 'REFUSE' THEN 'REFUSED' ELSE 'AGREED_WITH_CONDITIONS' END
    WHEN t.last_day_to_reply_on < ${day} THEN 'DEEMED_COORDINATED'
    WHEN t.sent_on <= ${day} THEN 'AWAITING_REPLY'
    WHEN t.returned_on <= ${day} THEN 'RETURNED' ELSE 'SUBMITTED' END)`;
}

/** Its holder and that administration; once it is sent, the neighbouring one. */
export function casesSeenBy(caller: Caller): Sql {
  return caller.role === 'ADMINISTRATION' ? sql`(${ownedBy(caller)} OR t.sent_on IS NOT NULL)` : ownedBy(caller);
}

/** The cases that may go into a caller's totals. An analyst counts all of them, and sees none. */
export function casesCountedBy(caller: Caller): Sql {
  return caller.role === 'ANALYST' ? ALWAYS : casesSeenBy(caller);
}

export function findCase(context: Context, id: string): Promise<CoordinationCase | null> {
  return findVisible(context, CoordinationCase, casesSeenBy(context.caller), id);
}

/** The neighbour cannot ask by a live cell, even if it has learnt the id. */
function withCell(caller: Caller, cellId: string): Sql {
  if (!typeOfId(cellId)) return NEVER;
  return allOf(ownedBy(caller), sql`t.id IN (SELECT source_id FROM cell_copy WHERE cell_id = ${cellId})`);
}

export function listCases(
  context: Context,
  args: PageArgs & { state?: CaseState | null; holderId?: string | null; cellId?: string | null },
): Promise<Page<CoordinationCase>> {
  const { caller, today } = context;
  const { state, holderId, cellId } = args;
  const where = allOf(
    casesSeenBy(caller),
    state && sql`${caseStateOn(today, today)} = ${state}`,
    ofHolder(holderId),
    cellId != null && withCell(caller, cellId),
  );
  return pageOfRows(context, { type: 'CoordinationCase', entity: CoordinationCase, where }, args);
}
