import { ALWAYS, NEVER, sql, type Sql } from '../../../db/sql';
import { firstDayInForce } from '../../../engine/agreement/deadlines';
import type { Day } from '../../../engine/days';
import { COUNTRIES, type Country } from '../../../engine/types';
import { Arrangement } from '../../../entities/procedure/arrangement';
import type { Caller } from '../../access';
import type { Context } from '../../context';
import { findVisible, pageOfList, type Page, type PageArgs } from '../../paging';

export type ArrangementState =
  'PROPOSED' | 'ACCEPTED' | 'APPROVED' | 'IN_FORCE' | 'ENDED' | 'REJECTED' | 'WITHDRAWN' | 'LAPSED';

export const APPROVAL_OF = { NO: 'norwayApprovedOn', SE: 'swedenApprovedOn' } as const;

export function approvedBy(arrangement: Arrangement): Country[] {
  return COUNTRIES.filter((country) => arrangement[APPROVAL_OF[country]] !== null);
}

export function arrangementState(arrangement: Arrangement, today: Day): ArrangementState {
  const { rejectedOn, withdrawnOn, acceptedOn, approvedOn, validFrom, validTo } = arrangement;
  if (rejectedOn !== null) return 'REJECTED';
  if (withdrawnOn !== null) return 'WITHDRAWN';
  const noDayIsLeft = validTo !== null && validTo < firstDayInForce(validFrom, today);
  if (noDayIsLeft) return approvedOn === null ? 'LAPSED' : 'ENDED';
  if (approvedOn === null) return acceptedOn === null ? 'PROPOSED' : 'ACCEPTED';
  return validFrom <= today ? 'IN_FORCE' : 'APPROVED';
}

/** Its two holders, and both administrations. */
export function arrangementsSeenBy({ role, holderId }: Caller): Sql {
  if (role === 'HOLDER') return sql`(t.proposer_holder_id = ${holderId} OR t.partner_holder_id = ${holderId})`;
  return role === 'ADMINISTRATION' ? ALWAYS : NEVER;
}

export function findArrangement(context: Context, id: string): Promise<Arrangement | null> {
  return findVisible(context, Arrangement, arrangementsSeenBy(context.caller), id);
}

/** They are few, like the rest of the register, so the state is worked out in one place only. */
export async function listArrangements(
  { reader, caller, today }: Context,
  args: PageArgs & { state?: ArrangementState | null },
): Promise<Page<Arrangement>> {
  const seen = await reader.rows(Arrangement, arrangementsSeenBy(caller));
  const matching = seen.filter((each) => args.state == null || arrangementState(each, today) === args.state);
  return pageOfList('Arrangement', matching, args);
}
