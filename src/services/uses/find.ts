import { earlierEnd, isValidOn, type Day } from '../../engine/days';
import { lastLicensedDay } from '../../engine/licence';
import { spanOf } from '../../engine/spectrum';
import { ChangeNotice } from '../../entities/change-notice';
import { typeOfId } from '../../entities/ids';
import { SpectrumUse } from '../../entities/licences';
import type { Context } from '../context';
import { findVisible } from '../paging';
import { neighboursOfUse } from '../register/audience';
import { asPlanned, type DatedUse, type Register } from '../register/register';
import { noticesSeenBy } from '../visibility';

/** The past and present of a use are public. Its future is for its holder, the neighbours it affects, and the administrations. */
function seenUse({ caller, today }: Context, register: Register, use: SpectrumUse): DatedUse | null {
  if (caller.role === 'ADMINISTRATION' || caller.holderId === use.holderId) return asPlanned(use);
  const knows = (noticeId: string | null): boolean => {
    if (caller.role !== 'HOLDER') return false;
    if (noticeId !== null) return register.wasTold(caller.holderId, noticeId);
    return neighboursOfUse(register, use, use, { validFrom: today, validTo: null }).includes(caller.holderId);
  };
  if (use.validFrom > today && !knows(use.plannedByNoticeId)) return null;
  const endIsHidden = use.validTo !== null && use.validTo > today && !knows(null);
  // Blocks are public, and so is the end that they put to a use.
  const ownEnd = endIsHidden
    ? lastLicensedDay(spanOf(use), register.blocksOf(use.holderId), use.validFrom)
    : use.validTo;
  const retirementIsHidden = use.retiredAfter !== null && use.retiredAfter >= today && !knows(use.retiredByNoticeId);
  return { ...use, validTo: earlierEnd(ownEnd, retirementIsHidden ? null : use.retiredAfter) };
}

/** The uses valid on a day, as far as the caller may know. */
export async function usesSeenOn(context: Context, on: Day): Promise<DatedUse[]> {
  const register = await context.register();
  const seen = context.memo(usesSeenOn, () => register.uses.flatMap((use) => seenUse(context, register, use) ?? []));
  return seen.filter((use) => isValidOn(use, on));
}

/** For a use that a visible notice or event names. */
export async function followUse(context: Context, id: string): Promise<DatedUse> {
  const use = (await context.follow(SpectrumUse, id)) as SpectrumUse;
  return seenUse(context, await context.register(), use) ?? { ...use };
}

export async function findUse(context: Context, id: string): Promise<DatedUse | null> {
  const use = typeOfId(id) && (await context.follow(SpectrumUse, id));
  if (!use) return null;
  const { caller } = context;
  if (!use.cancelled) return seenUse(context, await context.register(), use);
  // It never became public, even if its day has passed. An amended notice may be public without it.
  const notice =
    use.plannedByNoticeId === null
      ? null
      : await findVisible(context, ChangeNotice, noticesSeenBy(caller, context.today), use.plannedByNoticeId);
  const known = caller.role === 'ADMINISTRATION' || caller.holderId === use.holderId || notice?.newUseIds.includes(id);
  return known ? asPlanned(use) : null;
}
