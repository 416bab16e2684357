import type { ArrangedTerms } from '../../engine/agreement/limits';
import { isValidOn, type Day } from '../../engine/days';
import type { Arrangement } from '../../entities/procedure/arrangement';
import type { Register } from './register';

export function arrangementsInForce(register: Register, on: Day): Arrangement[] {
  return register.arrangements.filter(
    (each) => each.approvedOn !== null && each.approvedOn <= on && isValidOn(each, on),
  );
}

/** What the arrangements in force grant one of a holder's cells. `namedIn` lists those that name the cell. */
export function arrangedTerms(
  inForce: readonly Arrangement[],
  holderId: string,
  namedIn: readonly string[],
): ArrangedTerms[] {
  return inForce
    .filter(({ id, limits }) => limits.length > 0 || namedIn.includes(id))
    .filter((each) => each.proposerHolderId === holderId || each.partnerHolderId === holderId)
    .map(({ id, proposerHolderId, partnerHolderId, lowKhz, highKhz, limits }) => ({
      arrangementId: id,
      partnerHolderId: proposerHolderId === holderId ? partnerHolderId : proposerHolderId,
      lowKhz,
      highKhz,
      limits,
      waived: namedIn.includes(id),
    }));
}
