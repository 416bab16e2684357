import { allOf, sql } from '../../db/sql';
import type { Day } from '../../engine/days';
import { ChangeNotice, NoticeReader } from '../../entities/change-notice';
import { typeOfId } from '../../entities/ids';
import type { LicenceHolder } from '../../entities/licences';
import { groupedBy, type Batch, type Context } from '../context';
import { findVisible, pageOfRows, type Page, type PageArgs } from '../paging';
import { noticesSeenBy } from '../visibility';

export const CHANGE_STATES = ['PLANNED', 'IN_EFFECT', 'WITHDRAWN'] as const;
export type ChangeState = (typeof CHANGE_STATES)[number];

export function stateOf(notice: ChangeNotice, today: Day): ChangeState {
  if (notice.withdrawnOn !== null) return 'WITHDRAWN';
  return notice.effectiveOn <= today ? 'IN_EFFECT' : 'PLANNED';
}

export function findNotice(context: Context, id: string): Promise<ChangeNotice | null> {
  return findVisible(context, ChangeNotice, noticesSeenBy(context.caller, context.today), id);
}

export function listNotices(
  context: Context,
  args: PageArgs & { state?: ChangeState | null; holderId?: string | null },
): Promise<Page<ChangeNotice>> {
  const { caller, today } = context;
  const { state, holderId } = args;
  const inState = {
    PLANNED: sql`t.withdrawn_on IS NULL AND t.effective_on > ${today}`,
    IN_EFFECT: sql`t.withdrawn_on IS NULL AND t.effective_on <= ${today}`,
    WITHDRAWN: sql`t.withdrawn_on IS NOT NULL`,
  };
  const ofHolder = holderId != null && sql`t.holder_id = ${typeOfId(holderId) ? holderId : ''}`;
  const where = allOf(noticesSeenBy(caller, today), state && inState[state], ofHolder);
  return pageOfRows(context, { type: 'ChangeNotice', entity: ChangeNotice, where }, args);
}

const readersOfNotices: Batch<string, NoticeReader[]> = async ({ reader }, ids) => {
  const readers = await reader.rowsIn(NoticeReader, ids, (some) => sql`t.notice_id IN ${some} ORDER BY t.holder_id`);
  return groupedBy(ids, readers, ({ noticeId }) => noticeId);
};

export async function affectedHolders(context: Context, notice: ChangeNotice): Promise<LicenceHolder[]> {
  const [register, readers] = await Promise.all([context.register(), context.load(readersOfNotices, notice.id)]);
  return readers.filter(({ affected }) => affected).map(({ holderId }) => register.holder(holderId));
}

/** The note was written for the neighbours, so it does not become public with the notice. */
export async function noteOf(context: Context, notice: ChangeNotice): Promise<string | null> {
  const { role, holderId } = context.caller;
  if (notice.note === null || role === 'ADMINISTRATION' || holderId === notice.holderId) return notice.note;
  const readers = await context.load(readersOfNotices, notice.id);
  return readers.some((reader) => reader.holderId === holderId) ? notice.note : null;
}
