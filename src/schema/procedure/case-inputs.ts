import { ID, type ClassType } from 'type-graphql';
import type { CaseAnswer } from '../../entities/procedure/coordination-case';
import { MAX_CONDITIONS } from '../../services/procedure/cases/reply';
import { MAX_COPIED_CELLS } from '../../services/procedure/copies';
import { HOLDER_ID, IDEMPOTENCY_KEY, payloadOf } from '../common';
import { Input, NonNull, Nullable, type TypeThunk } from '../decorators';
import { LocalDate } from '../scalars';
import { CaseAnswerEnum, CaseConditionType, CoordinationCaseType } from './cases';
import { COMMENT, REASON } from './steps';

function casePayload(mutation: string, more: Record<string, [TypeThunk, string]> = {}): ClassType {
  return payloadOf(mutation, { coordinationCase: [() => CoordinationCaseType, 'The case as it now stands.'], ...more });
}

const notes: [TypeThunk, string] = [
  () => [String],
  'What the submitter should know, such as other cases that hold the same cells.',
];

const CASE_ID = 'The case.';
const CELL_IDS = `From 1 to ${MAX_COPIED_CELLS} of the holder's cells. They are copied as they are now.`;
const NOTE = "A word to the holder's own administration. The neighbour never sees it.";
const REAL_DAY = 'Its real date: from `sentOn` to `lastDayToReplyOn`, and not after today.';

@Input('SubmitCoordinationCaseInput', 'Cells to coordinate.')
export class SubmitInput {
  @Nullable(() => ID, HOLDER_ID) holderId?: string | null;
  @NonNull(() => [ID], CELL_IDS) cellIds!: string[];
  @Nullable(() => String, NOTE) note?: string | null;
  @Nullable(() => String, IDEMPOTENCY_KEY) idempotencyKey?: string | null;
}
export const SubmitPayload = casePayload('submitCoordinationCase', { notes });

@Input('ReturnCoordinationCaseInput', 'A submitted case to hand back.')
export class ReturnInput {
  @NonNull(() => ID, CASE_ID) caseId!: string;
  @NonNull(() => String, REASON) reason!: string;
}
export const ReturnPayload = casePayload('returnCoordinationCase');

@Input('ResubmitCoordinationCaseInput', 'A returned case to submit again.')
export class ResubmitInput {
  @NonNull(() => ID, CASE_ID) caseId!: string;
  @Nullable(() => [ID], `${CELL_IDS} By default the same cells as before.`) cellIds?: string[] | null;
  @Nullable(() => String, `${NOTE} By default the earlier one stays.`) note?: string | null;
}
export const ResubmitPayload = casePayload('resubmitCoordinationCase', { notes });

@Input('SendCoordinationCaseInput', 'A submitted case to send.')
export class SendInput {
  @NonNull(() => ID, CASE_ID) caseId!: string;
  @Nullable(() => String, 'A word to the neighbouring administration.') message?: string | null;
  @Nullable(() => LocalDate, 'The day that the request went outside the hub, which then mails no request of its own.')
  sentByOtherMeansOn?: string | null;
}
export const SendPayload = casePayload('sendCoordinationCase');

@Input('WithdrawCoordinationCaseInput', 'A case to call off.')
export class WithdrawInput {
  @NonNull(() => ID, CASE_ID) caseId!: string;
  @Nullable(() => String, COMMENT) comment?: string | null;
}
export const WithdrawPayload = casePayload('withdrawCoordinationCase');

@Input('ReplyToCoordinationCaseInput', 'The answer to a request.')
export class ReplyInput {
  @NonNull(() => ID, CASE_ID) caseId!: string;
  @NonNull(() => CaseAnswerEnum, 'The answer.') answer!: CaseAnswer;
  @Nullable(() => String, 'A reason, or conditions in words, which the hub shows but cannot check.') comment?:
    string | null;
  @Nullable(() => [CaseConditionType], `At most ${MAX_CONDITIONS}, with AGREE_WITH_CONDITIONS only. All must hold.`)
  conditions?: CaseConditionType[] | null;
}
export const ReplyPayload = casePayload('replyToCoordinationCase');

@Input('RecordCaseReplyInput', 'A reply that went outside the hub.')
export class RecordReplyInput extends ReplyInput {
  @NonNull(() => LocalDate, REAL_DAY) repliedOn!: string;
}
export const RecordReplyPayload = casePayload('recordCaseReply');

@Input('RecordCaseReceiptInput', 'The receipt of a request that went outside the hub.')
export class RecordReceiptInput extends WithdrawInput {
  @NonNull(() => LocalDate, REAL_DAY) receivedOn!: string;
}
export const RecordReceiptPayload = casePayload('recordCaseReceipt');

@Input('RecordCaseReminderInput', 'A reminder that went outside the hub.')
export class RecordReminderInput extends WithdrawInput {
  @NonNull(() => LocalDate, REAL_DAY) remindedOn!: string;
}
export const RecordReminderPayload = casePayload('recordCaseReminder');
