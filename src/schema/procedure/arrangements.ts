import { Float, ID, type ClassType } from 'type-graphql';
import type { ArrangementState } from '../../services/procedure/arrangements/find';
import type { ArrangementAction } from '../../services/procedure/arrangements/transitions';
import { MAX_COPIED_CELLS } from '../../services/procedure/copies';
import { LineLimitType } from '../agreement';
import { connectionOf, IDEMPOTENCY_KEY, NodeType, payloadOf } from '../common';
import { enumOf, Input, NonNull, Nullable, Output } from '../decorators';
import { LocalDate } from '../scalars';
import { LINE_KM } from '../verdicts';
import { COMMENT, REASON } from './steps';

export const ArrangementStateEnum = enumOf<ArrangementState>('ArrangementState', 'How far an arrangement has come.', {
  PROPOSED: 'It awaits the other holder.',
  ACCEPTED: 'It awaits one administration, or both.',
  APPROVED: 'All have consented, and its first day has not come.',
  IN_FORCE: 'It counts in verdicts.',
  ENDED: 'It was ended, or its last day has passed.',
  REJECTED: 'The other holder or an administration said no.',
  WITHDRAWN: 'Its proposer called it off.',
  LAPSED: 'Its last day passed before all had consented.',
});

export const ArrangementActionEnum = enumOf<ArrangementAction>(
  'ArrangementAction',
  'A step on an arrangement. More may be added.',
  {
    ACCEPT: '`acceptArrangement`.',
    APPROVE: '`approveArrangement`.',
    REJECT: '`rejectArrangement`.',
    WITHDRAW: '`withdrawArrangement`.',
    END: '`endArrangement`.',
  },
);

const LIMITS = "They replace Annex 1's on their lines, for both holders' cells against each other's uses in the range.";

@Output(
  'Arrangement',
  "Two holders' own terms for a frequency range (§5.3). It never relaxes a limit that protects a third holder. Only " +
    'the two and the administrations see it.',
  NodeType,
)
export class ArrangementType {
  @NonNull(() => String, 'The name of the agreement that it belongs to.') agreementName!: string;
  @NonNull(() => LocalDate, 'Its first day. It never counts before `approvedOn`.') validFrom!: string;
  @Nullable(() => LocalDate, 'Its last day, if it has one.') validTo!: string | null;
  @NonNull(() => [LineLimitType], LIMITS) limits!: LineLimitType[];
  @Nullable(() => String, "The proposer's word to the others.") note!: string | null;
  @NonNull(() => LocalDate, 'When it was proposed.') proposedOn!: string;
  @Nullable(() => LocalDate, 'When the other holder accepted it.') acceptedOn!: string | null;
  @Nullable(() => LocalDate, 'When the second administration approved it.') approvedOn!: string | null;
}
export const ArrangementConnection = connectionOf('Arrangement', () => ArrangementType);

function arrangementPayload(mutation: string): ClassType {
  return payloadOf(mutation, { arrangement: [() => ArrangementType, 'The arrangement as it now stands.'] });
}

@Input('LineLimitInput', "A limit on one of the agreement's lines.")
class LineLimitInput {
  @NonNull(() => Float, LINE_KM) lineKm!: number;
  @NonNull(() => Float, "In dB(µV/m) per the agreement's reference bandwidth, from −50 to 150.") limitDbuVm!: number;
}

@Input('ProposeArrangementInput', 'Other limits, named cells, or both.')
export class ProposeInput {
  @NonNull(() => ID, 'A holder across the border, with a block in the range.') partnerHolderId!: string;
  @NonNull(() => Float, "The range's lower edge.") lowMHz!: number;
  @NonNull(() => Float, "The range's upper edge.") highMHz!: number;
  @Nullable(() => LocalDate, 'Today, which is the default, or later.') validFrom?: string | null;
  @Nullable(() => LocalDate, 'The last day. By default there is none.') validTo?: string | null;
  @Nullable(() => [LineLimitInput], `At most one a line. ${LIMITS}`) limits?: LineLimitInput[] | null;
  @Nullable(
    () => [ID],
    `Up to ${MAX_COPIED_CELLS} of the caller's cells, which the partner's uses in the range then do not limit at all. ` +
      'The partner, a competitor, and both administrations get a fixed copy of them.',
  )
  cellIds?: string[] | null;
  @Nullable(() => String, 'The name of its agreement. By default that of the named cells, or else that of the range.')
  agreement?: string | null;
  @Nullable(() => String, 'A word to the partner and the administrations.') note?: string | null;
  @Nullable(() => String, IDEMPOTENCY_KEY) idempotencyKey?: string | null;
}
export const ProposePayload = arrangementPayload('proposeArrangement');

@Input('AcceptArrangementInput', 'A proposal to accept.')
export class AcceptInput {
  @NonNull(() => ID, 'The arrangement.') arrangementId!: string;
  @Nullable(() => String, COMMENT) comment?: string | null;
}
export const AcceptPayload = arrangementPayload('acceptArrangement');

@Input('ApproveArrangementInput', 'An accepted arrangement to approve.')
export class ApproveInput extends AcceptInput {}
export const ApprovePayload = arrangementPayload('approveArrangement');

@Input('RejectArrangementInput', 'A proposal to reject.')
export class RejectInput {
  @NonNull(() => ID, 'The arrangement.') arrangementId!: string;
  @NonNull(() => String, REASON) reason!: string;
}
export const RejectPayload = arrangementPayload('rejectArrangement');

@Input('WithdrawArrangementInput', 'A proposal to call off.')
export class WithdrawInput extends AcceptInput {}
export const WithdrawPayload = arrangementPayload('withdrawArrangement');

@Input('EndArrangementInput', 'An approved arrangement to end.')
export class EndInput extends AcceptInput {
  @Nullable(() => LocalDate, 'The first day without it: today, which is the default, or later.') effectiveOn?:
    string | null;
}
export const EndPayload = arrangementPayload('endArrangement');
