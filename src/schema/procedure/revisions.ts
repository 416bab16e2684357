import { ID, type ClassType } from 'type-graphql';
import type { RevisionState } from '../../services/procedure/revisions/find';
import type { RevisionAction } from '../../services/procedure/revisions/transitions';
import { AGREEMENT_NAME } from '../agreement';
import { connectionOf, CountryEnum, IDEMPOTENCY_KEY, NodeType, payloadOf } from '../common';
import { enumOf, Input, NonNull, Nullable, Output } from '../decorators';
import { LocalDate } from '../scalars';
import { COMMENT, REASON } from './steps';

export type RevisionKind = 'NEW_VERSION' | 'CANCELLATION';

export const RevisionKindEnum = enumOf<RevisionKind>('RevisionKind', 'The two steps that §7.1 allows.', {
  NEW_VERSION: 'It needs both administrations.',
  CANCELLATION: 'It needs only notice.',
});

export const RevisionStateEnum = enumOf<RevisionState>('RevisionState', 'How far a revision has come.', {
  PROPOSED: 'It awaits the other administration.',
  SCHEDULED: 'It is confirmed, or notice is given, and its day has not come. Verdicts from that day follow it.',
  IN_EFFECT: 'Its day has come. A later revision may have followed it.',
  REJECTED: 'The other administration said no.',
  WITHDRAWN: 'Its proposer called it off.',
  LAPSED: 'A later cancellation, or a later revision for the same day, overtook it.',
});

export const RevisionActionEnum = enumOf<RevisionAction>('RevisionAction', 'A step on a revision. More may be added.', {
  CONFIRM: '`confirmAgreementRevision`.',
  REJECT: '`rejectAgreementRevision`.',
  WITHDRAW: '`withdrawAgreementRevision`.',
});

@Output(
  'AgreementRevision',
  'A new agreement, a new version of one, or its cancellation. Only the administrations see one that is not confirmed.',
  NodeType,
)
export class AgreementRevisionType {
  @NonNull(() => String, 'The name of the agreement that it belongs to.') agreementName!: string;
  @NonNull(
    () => CountryEnum,
    'Whose administration proposed it, or gave notice. For one that was loaded, its first party.',
  )
  country!: string;
  @NonNull(() => Boolean, "The hub's operator stored it, without the two confirmations.") loaded!: boolean;
  @NonNull(() => LocalDate, 'When it was proposed, or notice was given.') proposedOn!: string;
  @Nullable(() => LocalDate, 'When it was confirmed, or notice was given.') confirmedOn!: string | null;
  @NonNull(
    () => LocalDate,
    'The first day of the new version, or without any. A late confirmation moves it to that day.',
  )
  effectiveOn!: string;
  @NonNull(() => [String], 'The keys of the document, such as `rows` or `border`, that differ from the version before.')
  changedParts!: string[];
}
export const AgreementRevisionConnection = connectionOf('AgreementRevision', () => AgreementRevisionType);

function revisionPayload(mutation: string): ClassType {
  return payloadOf(mutation, { revision: [() => AgreementRevisionType, 'The revision as it now stands.'] });
}

@Input('ProposeAgreementRevisionInput', 'A whole new version, a border line, or both.')
export class ProposeInput {
  @Nullable(
    () => String,
    'The whole version as JSON, in the form of `Agreement.document`. One with a new `name` starts an agreement. An array of them is proposed and decided on as one.',
  )
  document?: string | null;
  @Nullable(() => String, `For a border line alone. ${AGREEMENT_NAME}`) agreement?: string | null;
  @Nullable(
    () => String,
    'The whole border as one GeoJSON line in WGS84. Without `document`, the rest is that of the version in force on ' +
      '`effectiveOn`.',
  )
  borderGeoJson?: string | null;
  @Nullable(() => String, "In place of the document's title.") title?: string | null;
  @Nullable(() => LocalDate, "Today or later. By default the document's `validFrom`.") effectiveOn?: string | null;
  @Nullable(() => String, COMMENT) comment?: string | null;
  @Nullable(() => String, IDEMPOTENCY_KEY) idempotencyKey?: string | null;
}
export const ProposePayload = revisionPayload('proposeAgreementRevision');

@Input('ConfirmAgreementRevisionInput', 'A proposal to confirm.')
export class ConfirmInput {
  @NonNull(() => ID, 'The revision.') revisionId!: string;
  @Nullable(() => String, COMMENT) comment?: string | null;
}
export const ConfirmPayload = revisionPayload('confirmAgreementRevision');

@Input('RejectAgreementRevisionInput', 'A proposal to reject.')
export class RejectInput {
  @NonNull(() => ID, 'The revision.') revisionId!: string;
  @NonNull(() => String, REASON) reason!: string;
}
export const RejectPayload = revisionPayload('rejectAgreementRevision');

@Input('WithdrawAgreementRevisionInput', 'A proposal to call off.')
export class WithdrawInput extends ConfirmInput {}
export const WithdrawPayload = revisionPayload('withdrawAgreementRevision');

@Input('CancelAgreementInput', 'Notice of cancellation.')
export class CancelInput {
  @Nullable(() => String, AGREEMENT_NAME) agreement?: string | null;
  @NonNull(() => LocalDate, 'The first day without an agreement: at least twelve months from today.')
  effectiveOn!: string;
  @Nullable(() => String, COMMENT) comment?: string | null;
}
export const CancelPayload = revisionPayload('cancelAgreement');
