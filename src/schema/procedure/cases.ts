import { Float, Int } from 'type-graphql';
import type { CaseAnswer } from '../../entities/procedure/coordination-case';
import type { CaseState } from '../../services/procedure/cases/find';
import type { CaseAction } from '../../services/procedure/cases/transitions';
import { connectionOf, CountryEnum, NodeType } from '../common';
import { enumOf, Input, NonNull, Nullable, Output } from '../decorators';
import { LocalDate } from '../scalars';

export const CaseStateEnum = enumOf<CaseState>('CaseState', 'How far a coordination case has come.', {
  SUBMITTED: "With the holder's own administration.",
  RETURNED: 'Back with the holder, who may submit it again.',
  AWAITING_REPLY: 'Sent to the neighbouring administration.',
  AGREED: 'It covers its cells from the day of the reply.',
  AGREED_WITH_CONDITIONS: 'It covers those of its cells that keep the conditions.',
  REFUSED: 'It covers nothing.',
  DEEMED_COORDINATED: 'No reply came in time, so it covers its cells from the day after `lastDayToReplyOn`.',
  WITHDRAWN: 'It was called off before any outcome.',
});

export const CaseAnswerEnum = enumOf<CaseAnswer>('CaseAnswer', "The neighbouring administration's answer.", {
  AGREE: 'The cells may be used as sent.',
  AGREE_WITH_CONDITIONS: 'Needs `conditions`, a `comment` that states them in words, or both.',
  REFUSE: 'Needs a reason in `comment`.',
});

export const CaseActionEnum = enumOf<CaseAction>('CaseAction', 'A step on a case. More may be added.', {
  SEND: '`sendCoordinationCase`.',
  RETURN: '`returnCoordinationCase`.',
  RESUBMIT: '`resubmitCoordinationCase`.',
  WITHDRAW: '`withdrawCoordinationCase`.',
  REPLY: '`replyToCoordinationCase`.',
  RECORD_RECEIPT: '`recordCaseReceipt`.',
  RECORD_REMINDER: '`recordCaseReminder`.',
  RECORD_REPLY: '`recordCaseReply`.',
});

@Output('CaseCondition', 'A condition that the hub checks. A cell that breaks one is not covered.')
@Input('CaseConditionInput', 'A condition for the hub to check: a highest e.r.p., a last day, or both.')
export class CaseConditionType {
  @Nullable(() => Int, "The `number` of one of the case's cells. Without it, the condition holds for all.")
  cellNumber?: number | null;
  @Nullable(() => Float, 'The highest e.r.p. It never allows more than was sent.') maxErpDbw?: number | null;
  @Nullable(() => LocalDate, 'The last day of cover.') validTo?: string | null;
}

@Output(
  'CoordinationCase',
  "A request to coordinate some of one holder's cells (§5.1). Its holder and that administration see it, and once it " +
    'is sent, the neighbouring administration. The numbers of days are those of the 2016 agreement.',
  NodeType,
)
export class CoordinationCaseType {
  @NonNull(() => String, 'The name of the agreement that it belongs to.') agreementName!: string;
  @Nullable(
    () => LocalDate,
    'For a case that is made ahead of a change: the first day on which a cell that passed then will need it. Such a cell shows the verdict of its own such day.',
  )
  neededFrom!: string | null;
  @NonNull(() => String, 'For letters, such as `NO-2026-7K3M9Q`.') reference!: string;
  @NonNull(() => CountryEnum, 'The country that asks.') country!: string;
  @Nullable(() => LocalDate, 'The day of the initial request.') sentOn!: string | null;
  @NonNull(() => Boolean, 'The request went outside the hub, and was recorded here.') sentByOtherMeans!: boolean;
  @Nullable(() => String, "The administration's word to its neighbour.") message!: string | null;
  @Nullable(() => LocalDate, '`sentOn`, or for a request by other means the day recorded, if any.') receivedOn!:
    string | null;
  @Nullable(() => LocalDate, '`receivedOn` + 45 days.') replyDueOn!: string | null;
  @Nullable(() => LocalDate, 'The day of the latest reminder. The hub sends one 45 days after `sentOn`.') remindedOn!:
    string | null;
  @Nullable(() => LocalDate, '`remindedOn` + 20 days. It does not move `lastDayToReplyOn`.') reminderDueOn!:
    string | null;
  @Nullable(() => LocalDate, '`sentOn` + 65 days. Without a reply, the case is deemed coordinated from the next day.')
  lastDayToReplyOn!: string | null;
  @Nullable(() => LocalDate, "The reply's real date.") repliedOn!: string | null;
  @Nullable(() => String, 'The reason for a refusal, conditions in words, or any other comment in the reply.')
  replyComment!: string | null;
  @NonNull(() => [CaseConditionType], "The reply's conditions that the hub checks.") conditions!: CaseConditionType[];
  @Nullable(() => LocalDate, 'When it was withdrawn.') withdrawnOn!: string | null;
}
export const CoordinationCaseConnection = connectionOf('CoordinationCase', () => CoordinationCaseType);
