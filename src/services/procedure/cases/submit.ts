import type { Reader } from '../../../db/reader';
import { sql } from '../../../db/sql';
import type { Transaction } from '../../../db/transaction';
import type { Day } from '../../../engine/days';
import { refuse, refuseAny } from '../../../engine/faults';
import { textFaults } from '../../../engine/validate';
import { newId } from '../../../entities/ids';
import type { LicenceHolder } from '../../../entities/licences';
import { CellCopy } from '../../../entities/procedure/cell-copy';
import { CoordinationCase } from '../../../entities/procedure/coordination-case';
import { actingHolder, type Caller } from '../../access';
import type { Context } from '../../context';
import { forbid } from '../../errors';
import { onlyOnce } from '../../idempotency';
import { newReference } from '../../references';
import type { Register } from '../../register/register';
import { counted } from '../../words';
import { copyCells, judgeCopies, prepared, soleAgreementOf, type NewCopy } from '../copies';
import { readCopies } from '../read-copies';
import { actorOf, reasonFaults } from '../steps';
import { actOnCase, requireCase } from './act';
import { advanceCase, describeCase, tellOfCase } from './advance';
import { casesSharingCells, settleCovers } from './covers';
import { caseStateOn } from './find';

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

/** What a case says of its copies. */
export function summaryOfCopies(
  copies: readonly NewCopy[],
  today: Day,
): Pick<CoordinationCase, 'agreementName' | 'cellCount' | 'neededFrom'> {
  const laterDays = copies.map(({ verdict }) => verdict.on).filter((on) => on > today);
  return {
    agreementName: soleAgreementOf(copies),
    cellCount: copies.length,
    neededFrom: laterDays.sort().at(0) ?? null,
  };
}

/** What the submitter should know. A cell may be in several cases, but a submission says so. */
export async function notesOn(reader: Reader, { id, neededFrom }: CoordinationCase, today: Day): Promise<string[]> {
  const standing = sql`${caseStateOn(today, today)} NOT IN ('WITHDRAWN', 'REFUSED')`;
  const references = (await casesSharingCells(reader, id, standing)).map(({ reference }) => reference);
  return [
    ...(neededFrom === null ? [] : [`It is made ahead of a change on ${neededFrom}.`]),
    ...(references.length === 0
      ? []
      : [`It shares cells with ${references.length > 1 ? 'cases' : 'case'} ${references.join(', ')}.`]),
  ];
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

/** Submits copies that `judgeCopies` has judged, inside a write. */
export async function storeCase(
  tx: Transaction,
  register: Register,
  caller: Caller,
  { holder, copies, note }: { holder: LicenceHolder; copies: readonly NewCopy[]; note: string | null },
): Promise<CoordinationCase> {
  const created: CoordinationCase = {
    ...NOT_YET,
    ...summaryOfCopies(copies, tx.today),
    id: newId('CoordinationCase'),
    reference: await newReference(tx, CoordinationCase, holder.country),
    holderId: holder.id,
    country: holder.country,
    note,
    submissions: 1,
    submittedOn: tx.today,
  };
  await tx.insert(CoordinationCase, [created]);
  await replaceCopies(tx, created.id, copies);
  const news = `Coordination ${describeCase(created, register)} was submitted, with ${counted(copies.length, 'cell')}.`;
  const summary = [news, ...(await notesOn(tx, created, tx.today))].join(' ');
  await tellOfCase(tx, created, { kind: 'CASE_SUBMITTED', summary, actor: actorOf(caller, register), comment: note });
  return created;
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
      const { note = null } = input;
      return (await storeCase(tx, register, caller, { holder, copies: await getCopies(), note })).id;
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
      ...summaryOfCopies(copies, tx.today),
      note: input.note === undefined ? found.note : input.note,
      submissions: found.submissions + 1,
      submittedOn: tx.today,
      returnedOn: null,
    };
    const news = `Coordination ${what} was submitted again, with ${counted(copies.length, 'cell')}.`;
    const summary = [news, ...(await notesOn(tx, { ...found, ...changes }, tx.today))].join(' ');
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
