import { earlierEnd, type Day } from '../../engine/days';
import { lastLicensedDay } from '../../engine/licence';
import { spanOf } from '../../engine/spectrum';
import type { SpectrumUse } from '../../entities/licences';
import type { Caller } from '../access';
import { neighboursOfUse } from './audience';
import { asPlanned, type DatedUse, type Register } from './register';

/** The past and present of a use are public. Its future is for its holder, the neighbours it affects, and the administrations. */
export function seenUse(
  { caller, today }: { caller: Caller; today: Day },
  register: Register,
  use: SpectrumUse,
): DatedUse | null {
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
