import { sql } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import { refuse, refuseAny } from '../../../engine/faults';
import type { Country } from '../../../engine/types';
import { textFaults } from '../../../engine/validate';
import { newId } from '../../../entities/ids';
import type { LicenceHolder } from '../../../entities/licences';
import { CellCopy } from '../../../entities/procedure/cell-copy';
import { CoordinationCase } from '../../../entities/procedure/coordination-case';
import { actingHolder } from '../../access';
import type { Context } from '../../context';
import { forbid } from '../../errors';
import { onlyOnce } from '../../idempotency';
import { copyCells, judgeCopies, prepared, readCopies, soleAgreementOf, type NewCopy } from '../copies';
import { actorOf, counted, reasonFaults } from '../steps';
import { actOnCase, requireCase } from './act';
import { advanceCase, describeCase, tellOfCase } from './advance';
import { settleCovers } from './covers';

export interface SubmitInput {
  holderId?: string | null;
  cellIds: readonly string[];
  note?: string | null;
  idempotencyKey?: string | null;
}

const NOT_YET = {
  returnedOn: null,
  sentOn: null,
  sentByOtherMeans: false,
  message: null,
  periods: null,
  receivedOn: null,
  replyDueOn: null,
  remindOn: null,
  remindedOn: null,
  reminderDueOn: null,
  lastDayToReplyOn: null,
  repliedOn: null,
  answer: null,
  replyComment: null,
  replyIsSecondHand: false,
  conditions: [],
  withdrawnOn: null,
  silenceAnnounced: false,
} satisfies Partial<CoordinationCase>;

/** Cases are never deleted, and writes take turns, so counting gives a free number. */
async function nextReference(tx: Transaction, country: Country): Promise<string> {
  const prefix = `${country}-${tx.today.slice(0, 4)}-`;
  const count = await tx.count(CoordinationCase, sql`t.reference >= ${prefix} AND t.reference < ${`${prefix}~`}`);
  return prefix + String(count + 1).padStart(4, '0');
}

async function judgedCopies(context: Context, holder: LicenceHolder, ids: readonly string[]): Promise<NewCopy[]> {
  return judgeCopies(context, holder, await copyCells(context, holder, ids), { withoutCovers: false });
}

export async function replaceCopies(tx: Transaction, sourceId: string, copies: readonly NewCopy[]): Promise<void> {
  await tx.delete(CellCopy, { sourceId });
  await tx.insert(
    CellCopy,
    copies.map((copy) => ({ ...copy, sourceId })),
  );
}

/** For work that was prepared before the write began. */
export function requireSameSubmission(read: CoordinationCase, now: CoordinationCase): void {
  if (read.submissions !== now.submissions)
    refuse('caseId', 'The case was submitted again meanwhile. Read it again first.', 'STALE_VERSION');
}

export async function submitCase(context: Context, input: SubmitInput): Promise<CoordinationCase> {
  const { caller } = context;
  if (caller.role === 'ADMINISTRATION' && input.holderId == null)
    forbid('A case is submitted by its holder. To enter one on its behalf, name the holder in `holderId`.');
  const holder = actingHolder(caller, await context.register(), input.holderId);
  refuseAny(textFaults('note', input.note, 'note'));
  const getCopies = await prepared(judgedCopies(context, holder, input.cellIds));
  return context.write(async (tx, register) => {
    const id = await onlyOnce(tx, { caller, action: 'submitCoordinationCase', input }, async () => {
      const copies = await getCopies();
      const created: CoordinationCase = {
        ...NOT_YET,
        id: newId('CoordinationCase'),
        agreementName: soleAgreementOf(copies),
        reference: await nextReference(tx, holder.country),
        holderId: holder.id,
        country: holder.country,
        cellCount: copies.length,
        note: input.note ?? null,
        submissions: 1,
        submittedOn: tx.today,
      };
      await tx.insert(CoordinationCase, [created]);
      await replaceCopies(tx, created.id, copies);
      await tellOfCase(tx, created, {
        kind: 'CASE_SUBMITTED',
        summary: `Coordination ${describeCase(created, register)} was submitted, with ${counted(copies.length, 'cell')}.`,
        actor: actorOf(caller, register),
        comment: created.note,
      });
      return created.id;
    });
    return (await tx.row(CoordinationCase, sql`t.id = ${id}`)) as CoordinationCase;
  });
}

export function returnCase(context: Context, input: { caseId: string; reason: string }): Promise<CoordinationCase> {
  return actOnCase(context, 'RETURN', input.caseId, ({ tx, found, actor, what }) => {
    refuseAny(reasonFaults('reason', input.reason));
    const summary = `${actor.name} returned ${what} without sending it.`;
    return advanceCase(
      tx,
      found,
      { returnedOn: tx.today },
      { kind: 'CASE_RETURNED', summary, actor, comment: input.reason },
    );
  });
}

/** Takes a new copy, of the same cells unless others are named. */
export async function resubmitCase(
  context: Context,
  input: { caseId: string; cellIds?: readonly string[] | null; note?: string | null },
): Promise<CoordinationCase> {
  const read = await requireCase(context, 'RESUBMIT', input.caseId);
  refuseAny(textFaults('note', input.note, 'note'));
  const ids = input.cellIds ?? (await readCopies(context.reader, read.id)).map(({ cellId }) => cellId);
  const copies = await judgedCopies(context, (await context.register()).holder(read.holderId), ids);
  return actOnCase(context, 'RESUBMIT', read.id, async ({ tx, found, actor, what }) => {
    requireSameSubmission(read, found);
    await replaceCopies(tx, found.id, copies);
    const changes = {
      agreementName: soleAgreementOf(copies),
      cellCount: copies.length,
      note: input.note === undefined ? found.note : input.note,
      submissions: found.submissions + 1,
      submittedOn: tx.today,
      returnedOn: null,
    };
    const summary = `Coordination ${what} was submitted again, with ${counted(copies.length, 'cell')}.`;
    return advanceCase(tx, found, changes, { kind: 'CASE_SUBMITTED', summary, actor, comment: input.note });
  });
}

export function withdrawCase(
  context: Context,
  { caseId, comment }: { caseId: string; comment?: string | null },
): Promise<CoordinationCase> {
  return actOnCase(context, 'WITHDRAW', caseId, async ({ tx, found, actor, what }) => {
    refuseAny(textFaults('comment', comment, 'note'));
    const step = { kind: 'CASE_WITHDRAWN', summary: `Coordination ${what} was withdrawn.`, actor, comment } as const;
    return settleCovers(tx, await advanceCase(tx, found, { withdrawnOn: tx.today }, step));
  });
}
