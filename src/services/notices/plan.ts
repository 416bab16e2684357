import { sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { agreementsTouched, noticeWindow } from '../../engine/agreement/notice';
import type { Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import type { Carrier } from '../../engine/types';
import { ChangeNotice } from '../../entities/change-notice';
import { newId } from '../../entities/ids';
import { actingHolder, checkVersion, requireHolderOrAdministration } from '../access';
import type { Context } from '../context';
import { onlyOnce } from '../idempotency';
import { requireRow } from '../paging';
import type { Register } from '../register/register';
import { settleUses } from '../uses/uses';
import { noticesSeenBy } from '../visibility';
import { announce, announceDueChanges } from './announce';
import { loadChange, updateAudience, type Change } from './change';
import { applyDraft, checkDraft, releaseUses, type Draft } from './draft';
import { stateOf } from './find';

export interface PlanInput {
  holderId?: string | null;
  retiredUseIds: readonly string[];
  newUses: readonly Carrier[];
  effectiveOn: Day;
  note?: string | null;
  idempotencyKey?: string | null;
}

type Terms = Omit<
  ChangeNotice,
  'id' | 'holderId' | 'country' | 'announcedOn' | 'amendedOn' | 'withdrawnOn' | 'version'
>;

/** A change announced inside its window gives no event for the window's opening. */
function termsOf(
  tx: Transaction,
  register: Register,
  draft: Draft,
  uses: Pick<Change, 'retired' | 'added'>,
  countedFrom: Day,
): Terms {
  const { effectiveOn, note } = draft;
  const touched = agreementsTouched(register.agreements, [...uses.retired, ...uses.added], [tx.today, effectiveOn]);
  const window = noticeWindow(touched, countedFrom, effectiveOn);
  return {
    ...window,
    retiredUseIds: uses.retired.map(({ id }) => id),
    newUseIds: uses.added.map(({ id }) => id),
    countedFrom,
    effectiveOn,
    note,
    windowAnnounced: window.windowOpensOn <= tx.today,
    effectAnnounced: false,
  };
}

export function planChange(context: Context, input: PlanInput): Promise<ChangeNotice> {
  const { caller } = context;
  return context.write(async (tx, register) => {
    const holder = actingHolder(caller, register, input.holderId);
    const id = await onlyOnce(tx, { caller, action: 'planChange', input }, async () => {
      const draft = { ...input, noticeId: newId('ChangeNotice'), holder, note: input.note ?? null };
      checkDraft(register, tx.today, draft);
      const uses = await applyDraft(tx, register, draft, []);
      const notice: ChangeNotice = {
        ...termsOf(tx, register, draft, uses, tx.today),
        id: draft.noticeId,
        holderId: holder.id,
        country: holder.country,
        announcedOn: tx.today,
        amendedOn: null,
        withdrawnOn: null,
        version: 1,
      };
      await tx.insert(ChangeNotice, [notice]);
      await announce(tx, register, 'CHANGE_PLANNED', [await updateAudience(tx, register, { notice, ...uses })]);
      if (notice.effectiveOn === tx.today) await announceDueChanges(tx, register);
      return notice.id;
    });
    return (await tx.row(ChangeNotice, sql`t.id = ${id}`)) as ChangeNotice;
  });
}

interface NoticeTarget {
  noticeId: string;
  expectedVersion?: number | null;
}

async function loadPlanned(
  { caller }: Context,
  tx: Transaction,
  register: Register,
  target: NoticeTarget,
): Promise<Change> {
  requireHolderOrAdministration(caller);
  // Just after midnight the clock may not have told of today's windows yet.
  await announceDueChanges(tx, register);
  const notice = await requireRow(tx, ChangeNotice, noticesSeenBy(caller, tx.today), {
    id: target.noticeId,
    field: 'noticeId',
    what: 'notice',
  });
  actingHolder(caller, register, notice.holderId);
  const state = stateOf(notice, tx.today);
  if (state !== 'PLANNED')
    refuse('noticeId', `The change has ${state === 'WITHDRAWN' ? 'been withdrawn' : 'taken effect'}.`, 'WRONG_STATE');
  checkVersion(target.expectedVersion, notice.version);
  const change = await loadChange(tx, notice);
  if (change.added.some((use) => use.retiredByNoticeId !== null)) {
    refuse('noticeId', 'A later notice retires a use that this one plans. Withdraw that notice first.', 'WRONG_STATE');
  }
  return change;
}

/** What is left out stays as it is. A null note clears it. */
export type AmendInput = NoticeTarget & {
  [Field in 'retiredUseIds' | 'newUses' | 'effectiveOn' | 'note']?: PlanInput[Field] | null;
};

export function amendChange(context: Context, input: AmendInput): Promise<ChangeNotice> {
  return context.write(async (tx, register) => {
    const before = await loadPlanned(context, tx, register, input);
    const old = before.notice;
    const draft: Draft = {
      noticeId: old.id,
      holder: register.holder(old.holderId),
      retiredUseIds: input.retiredUseIds ?? old.retiredUseIds,
      newUses: input.newUses ?? before.added,
      effectiveOn: input.effectiveOn ?? old.effectiveOn,
      note: input.note === undefined ? old.note : input.note,
    };
    checkDraft(register, tx.today, draft);
    await releaseUses(tx, before);
    const uses = await applyDraft(tx, register, draft, before.added);
    const idsOf = ({ retired, added }: typeof uses): string =>
      [...retired, ...added]
        .map(({ id }) => id)
        .sort()
        .join();
    const otherCarrier = idsOf(uses) !== idsOf(before);
    if (!otherCarrier && draft.effectiveOn === old.effectiveOn && draft.note === old.note)
      refuse([], 'The amendment changes nothing.');
    const countedFrom = otherCarrier || draft.effectiveOn < old.effectiveOn ? tx.today : old.countedFrom;
    const changes = {
      ...termsOf(tx, register, draft, uses, countedFrom),
      amendedOn: tx.today,
      version: old.version + 1,
    };
    await tx.update(ChangeNotice, { id: old.id }, changes);
    const after = await updateAudience(tx, register, { notice: { ...old, ...changes }, ...uses });
    await announce(tx, register, 'CHANGE_AMENDED', [after, before]);
    await settleUses(context.hub, tx);
    await announceDueChanges(tx, register);
    return after.notice;
  });
}

export async function withdraw(tx: Transaction, register: Register, change: Change): Promise<ChangeNotice> {
  const changes = { withdrawnOn: tx.today, version: change.notice.version + 1 };
  await releaseUses(tx, change);
  await tx.update(ChangeNotice, { id: change.notice.id }, changes);
  await announce(tx, register, 'CHANGE_WITHDRAWN', [change]);
  return { ...change.notice, ...changes };
}

export function withdrawChange(context: Context, input: NoticeTarget): Promise<ChangeNotice> {
  return context.write(async (tx, register) => {
    const notice = await withdraw(tx, register, await loadPlanned(context, tx, register, input));
    await settleUses(context.hub, tx);
    return notice;
  });
}
