import type { ArrangedTerms } from '../../engine/agreement/limits';
import { isValidOn, type Day } from '../../engine/days';
import type { Register } from './register';

/** What the arrangements in force on a day grant a holder's cells, in the order of their approval. */
export function arrangedTerms(register: Register, holderId: string, on: Day): ArrangedTerms[] {
  return register.arrangements
    .filter((each) => each.approvedOn !== null && each.approvedOn <= on && isValidOn(each, on))
    .filter((each) => each.proposerHolderId === holderId || each.partnerHolderId === holderId)
    .map(({ id, agreementName, proposerHolderId, partnerHolderId, lowKhz, highKhz, limits }) => ({
      arrangementId: id,
      agreementName,
      partnerHolderId: proposerHolderId === holderId ? partnerHolderId : proposerHolderId,
      lowKhz,
      highKhz,
      limits,
    }));
}
