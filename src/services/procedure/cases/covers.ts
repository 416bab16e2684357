import type { Transaction } from '../../../db/transaction';
import { deemedCoordinatedOn } from '../../../engine/agreement/deadlines';
import { earlierEnd, type Day } from '../../../engine/days';
import { CellCover } from '../../../entities/cell-cover';
import type { CoordinationCase } from '../../../entities/procedure/coordination-case';
import { readCopies } from '../copies';

/** Null if the case will never cover anything as it stands. */
function coveredFrom({ withdrawnOn, answer, repliedOn, lastDayToReplyOn }: CoordinationCase): Day | null {
  if (withdrawnOn !== null || answer === 'REFUSE' || lastDayToReplyOn === null) return null;
  return repliedOn ?? deemedCoordinatedOn(lastDayToReplyOn);
}

/** Makes the stored covers follow the case. Until a reply, they are those that silence will give, so it needs no clock. */
export async function settleCovers(tx: Transaction, found: CoordinationCase): Promise<CoordinationCase> {
  await tx.delete(CellCover, { sourceId: found.id });
  const validFrom = coveredFrom(found);
  if (validFrom === null) return found;
  const covers = (await readCopies(tx, found.id)).map(({ number, cellId, shape, cell }): CellCover => {
    const conditions = found.conditions.filter(({ cellNumber }) => (cellNumber ?? number) === number);
    return {
      cellId,
      sourceId: found.id,
      kind: 'CASE',
      shape,
      maxErpDbw: Math.min(cell.erpDbw, ...conditions.flatMap(({ maxErpDbw }) => maxErpDbw ?? [])),
      validFrom,
      validTo: conditions.map(({ validTo }) => validTo).reduce(earlierEnd, null),
    };
  });
  await tx.insert(CellCover, covers);
  return found;
}
