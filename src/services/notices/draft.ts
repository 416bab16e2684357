import { In } from 'typeorm';
import type { Transaction } from '../../db/transaction';
import { addDays, dayFaults, type Day } from '../../engine/days';
import { fault, refuse, refuseAny, under, type Fault } from '../../engine/faults';
import { isSameCarrier } from '../../engine/spectrum';
import type { Carrier } from '../../engine/types';
import { textFaults } from '../../engine/validate';
import { SpectrumUse, type LicenceHolder } from '../../entities/licences';
import { newUse, useFaults } from '../uses/uses';
import type { Register } from '../register/register';
import type { Change } from './change';

export const MAX_USES_PER_CHANGE = 100;

/** What a new or amended notice asks for. */
export interface Draft {
  noticeId: string;
  holder: LicenceHolder;
  retiredUseIds: readonly string[];
  newUses: readonly Carrier[];
  effectiveOn: Day;
  note: string | null;
}

function retirementFaults(
  register: Register,
  { noticeId, holder, effectiveOn, retiredUseIds }: Draft,
  at: number,
): Fault[] {
  const field = ['retiredUseIds', String(at)];
  const use = register.uses.find(({ id, holderId }) => id === retiredUseIds[at] && holderId === holder.id);
  if (!use) return [fault(field, `${holder.name} has no such use.`, 'NOT_FOUND')];
  if (retiredUseIds.indexOf(use.id) < at) return [fault(field, 'Is given twice.', 'DUPLICATE')];
  if (use.plannedByNoticeId === noticeId) return [fault(field, 'A notice cannot retire a use that it plans.')];
  if ((use.retiredByNoticeId ?? noticeId) !== noticeId)
    return [fault(field, 'Another notice retires this use.', 'WRONG_STATE')];
  if (use.validFrom > effectiveOn) return [fault(field, `The use only starts on ${use.validFrom}.`, 'WRONG_STATE')];
  return endsBefore(use, effectiveOn) ? [fault(field, `The use already ends on ${use.validTo}.`, 'WRONG_STATE')] : [];
}

/** Then a change on that day has nothing to retire. */
export function endsBefore(use: SpectrumUse, effectiveOn: Day): boolean {
  return use.validTo !== null && use.validTo < addDays(effectiveOn, -1);
}

export function checkDraft(register: Register, today: Day, draft: Draft): void {
  const { holder, retiredUseIds, newUses, effectiveOn } = draft;
  refuseAny(dayFaults('effectiveOn', effectiveOn));
  if (effectiveOn < today) refuse('effectiveOn', `Must not be in the past: today is ${today}.`);
  if (retiredUseIds.length + newUses.length === 0) refuse('newUses', 'A change must retire a use, add one, or both.');
  for (const field of ['retiredUseIds', 'newUses'] as const) {
    if (draft[field].length > MAX_USES_PER_CHANGE) refuse(field, `Must hold at most ${MAX_USES_PER_CHANGE} uses.`);
  }
  refuseAny([
    ...textFaults('note', draft.note, 'note'),
    ...retiredUseIds.flatMap((_, at) => retirementFaults(register, draft, at)),
    ...newUses.flatMap((carrier, at) =>
      newUses.slice(0, at).some((other) => isSameCarrier(other, carrier))
        ? [fault(['newUses', String(at)], 'Is given twice.', 'DUPLICATE')]
        : under(['newUses', at], useFaults(register, holder, carrier, effectiveOn)),
    ),
  ]);
}

/** Undoes what a notice does to its uses. */
export async function releaseUses(
  tx: Transaction,
  { retired, added }: Pick<Change, 'retired' | 'added'>,
): Promise<void> {
  await tx.update(
    SpectrumUse,
    { id: In(retired.map(({ id }) => id)) },
    { retiredByNoticeId: null, retiredAfter: null },
  );
  await tx.update(SpectrumUse, { id: In(added.map(({ id }) => id)) }, { cancelled: true });
}

/** Dates the uses as the draft says. A carrier that the notice planned `earlier` keeps its id. */
export async function applyDraft(
  tx: Transaction,
  register: Register,
  draft: Draft,
  earlier: readonly SpectrumUse[],
): Promise<Pick<Change, 'retired' | 'added'>> {
  const { noticeId, holder, effectiveOn, retiredUseIds } = draft;
  const retirement = { retiredByNoticeId: noticeId, retiredAfter: addDays(effectiveOn, -1) };
  await tx.update(SpectrumUse, { id: In(retiredUseIds) }, retirement);
  const added: SpectrumUse[] = [];
  for (const carrier of draft.newUses) {
    const use = { ...newUse(register, holder, carrier, effectiveOn), plannedByNoticeId: noticeId };
    const kept = earlier.find((each) => isSameCarrier(each, carrier));
    if (kept)
      await tx.update(
        SpectrumUse,
        { id: kept.id },
        { validFrom: use.validFrom, validTo: use.validTo, toldTo: use.toldTo, cancelled: false },
      );
    else await tx.insert(SpectrumUse, [use]);
    added.push({ ...use, id: kept?.id ?? use.id });
  }
  return { retired: retiredUseIds.flatMap((id) => register.uses.filter((use) => use.id === id)), added };
}
