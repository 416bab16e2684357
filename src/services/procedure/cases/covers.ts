import type { Reader } from '../../../db/reader';
import { raw, sql, type Sql } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import { deemedCoordinatedOn } from '../../../engine/agreement/deadlines';
import { earlierEnd, type Day } from '../../../engine/days';
import { isSameChannel } from '../../../engine/spectrum';
import { CellCover } from '../../../entities/cell-cover';
import type { CellCopy } from '../../../entities/procedure/cell-copy';
import { CoordinationCase, type CaseCondition } from '../../../entities/procedure/coordination-case';
import { readCopies } from '../read-copies';

/** Null if the case will never cover anything as it stands. */
function coveredFrom({ withdrawnOn, answer, repliedOn, lastDayToReplyOn }: CoordinationCase): Day | null {
  if (withdrawnOn !== null || answer === 'REFUSE' || lastDayToReplyOn === null) return null;
  return repliedOn ?? deemedCoordinatedOn(lastDayToReplyOn);
}

export function conditionsOn({ conditions }: CoordinationCase, cellNumber: number): CaseCondition[] {
  return conditions.filter((condition) => (condition.cellNumber ?? cellNumber) === cellNumber);
}

/** The most that those conditions leave a cell which was submitted with that power. */
export function grantedUnder(
  conditions: readonly CaseCondition[],
  erpDbw: number,
): Pick<CellCover, 'maxErpDbw' | 'validTo'> {
  return {
    maxErpDbw: Math.min(erpDbw, ...conditions.flatMap(({ maxErpDbw }) => maxErpDbw ?? [])),
    validTo: conditions.map(({ validTo }) => validTo).reduce(earlierEnd, null),
  };
}

/** What an answer leaves of one of its case's cells. Null if nothing that the hub can check. */
function termsFor(found: CoordinationCase, cellNumber: number): CaseCondition[] | null {
  const { answer, conditions } = found;
  if (answer === 'REFUSE' || (answer === 'AGREE_WITH_CONDITIONS' && conditions.length === 0)) return null;
  return conditionsOn(found, cellNumber);
}

/** The other cases that hold one of this one's cells, in the order of their submission. */
export function casesSharingCells(reader: Reader, caseId: string, among: Sql): Promise<CoordinationCase[]> {
  const sharing = sql`SELECT b.source_id FROM cell_copy a JOIN cell_copy b ON b.cell_id = a.cell_id WHERE a.source_id = ${caseId}`;
  return reader.rows(CoordinationCase, sql`t.id <> ${caseId} AND t.id IN (${sharing}) AND ${among} ORDER BY t.id`);
}

/** Whether the case `t` was refused, or agreed with conditions, while that one was open. The log orders a day's steps. */
function restrictedWhileOpen({ id, submittedOn, lastDayToReplyOn }: CoordinationCase): Sql {
  const submitted = sql`SELECT max(e.seq) FROM event e WHERE e.subject_id = ${id} AND e.kind = 'CASE_SUBMITTED'`;
  const answered = raw(
    "SELECT max(e.seq) FROM event e WHERE e.subject_id = t.id AND e.kind IN ('CASE_REFUSED', 'CASE_AGREED_WITH_CONDITIONS')",
  );
  return sql`t.answer IN ('REFUSE', 'AGREE_WITH_CONDITIONS') AND t.replied_on <= ${lastDayToReplyOn}
    AND (t.replied_on > ${submittedOn} OR (t.replied_on = ${submittedOn} AND (${answered}) > (${submitted})))`;
}

/** Silence never outweighs what was answered for the same cell and carrier in another case, whatever the figures there. */
async function answersElsewhere(
  tx: Transaction,
  found: CoordinationCase,
): Promise<(copy: CellCopy) => CaseCondition[] | null> {
  const answers: { copy: CellCopy; terms: CaseCondition[] | null }[] = [];
  for (const other of await casesSharingCells(tx, found.id, restrictedWhileOpen(found))) {
    for (const copy of await readCopies(tx, other.id)) answers.push({ copy, terms: termsFor(other, copy.number) });
  }
  return ({ cellId, cell }) => {
    const own = answers.filter(({ copy }) => copy.cellId === cellId && isSameChannel(copy.cell, cell));
    return own.some(({ terms }) => terms === null) ? null : own.flatMap(({ terms }) => terms ?? []);
  };
}

/** Makes the stored covers follow the case. Until a reply, they are those that silence will give, so it needs no clock. */
export async function settleCovers(tx: Transaction, found: CoordinationCase): Promise<CoordinationCase> {
  await tx.delete(CellCover, { sourceId: found.id });
  const validFrom = coveredFrom(found);
  if (validFrom === null) return found;
  const conditionsOf =
    found.answer === null ? await answersElsewhere(tx, found) : ({ number }: CellCopy) => conditionsOn(found, number);
  const covers = (await readCopies(tx, found.id)).flatMap((copy): CellCover[] => {
    const conditions = conditionsOf(copy);
    if (conditions === null) return [];
    const { maxErpDbw, validTo } = grantedUnder(conditions, copy.cell.erpDbw);
    return [
      { cellId: copy.cellId, sourceId: found.id, kind: 'CASE', shape: copy.shape, maxErpDbw, validFrom, validTo },
    ];
  });
  await tx.insert(CellCover, covers);
  return found;
}

/** A reply also bears on what silence gives in the other cases of its cells. */
export async function settleCoversAfterReply(tx: Transaction, found: CoordinationCase): Promise<CoordinationCase> {
  for (const other of await casesSharingCells(tx, found.id, raw('t.answer IS NULL'))) await settleCovers(tx, other);
  return settleCovers(tx, found);
}
