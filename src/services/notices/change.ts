import { sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { addDays } from '../../engine/days';
import { NoticeReader, type ChangeNotice } from '../../entities/change-notice';
import { SpectrumUse } from '../../entities/licences';
import { neighboursOfUse } from '../register/audience';
import type { Register } from '../register/register';

/** A notice with its uses and its audience, as it stands at one point in a write. */
export interface Change {
  notice: ChangeNotice;
  retired: SpectrumUse[];
  added: SpectrumUse[];
  affectedIds: string[];
}

export async function loadChange(tx: Transaction, notice: ChangeNotice): Promise<Change> {
  const uses = await tx.rows(SpectrumUse, sql`t.id IN ${[...notice.retiredUseIds, ...notice.newUseIds]}`);
  const pick = (ids: string[]): SpectrumUse[] => ids.flatMap((id) => uses.filter((use) => use.id === id));
  const readers = await tx.rows(NoticeReader, sql`t.notice_id = ${notice.id} AND t.affected`);
  return {
    notice,
    retired: pick(notice.retiredUseIds),
    added: pick(notice.newUseIds),
    affectedIds: readers.map(({ holderId }) => holderId),
  };
}

/** Whose blocks, on the day of the change or later, overlap a block in which it happens. */
function findAffected(register: Register, { notice, retired, added }: Omit<Change, 'affectedIds'>): string[] {
  const day = { validFrom: notice.effectiveOn, validTo: notice.effectiveOn };
  const onwards = { ...day, validTo: null };
  const sinceTheEve = { ...day, validFrom: addDays(notice.effectiveOn, -1) };
  return [
    ...new Set([
      ...retired.flatMap((use) => neighboursOfUse(register, use, sinceTheEve, onwards)),
      ...added.flatMap((use) => neighboursOfUse(register, use, day, onwards)),
    ]),
  ];
}

/** Works out and stores whom the change affects. One who was told before stays a reader. */
export async function updateAudience(
  tx: Transaction,
  register: Register,
  change: Omit<Change, 'affectedIds'>,
): Promise<Change> {
  const noticeId = change.notice.id;
  const affectedIds = findAffected(register, change);
  const readers = await tx.rows(NoticeReader, sql`t.notice_id = ${noticeId}`);
  for (const { holderId, affected } of readers) {
    if (affected !== affectedIds.includes(holderId))
      await tx.update(NoticeReader, { noticeId, holderId }, { affected: !affected });
  }
  const newIds = affectedIds.filter((id) => !readers.some(({ holderId }) => holderId === id));
  await tx.insert(
    NoticeReader,
    newIds.map((holderId) => ({ noticeId, holderId, affected: true })),
  );
  return { ...change, affectedIds };
}
