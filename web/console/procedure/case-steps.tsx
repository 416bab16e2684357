import type { VNode } from 'preact';
import {
  RecordCaseReceiptDocument,
  RecordCaseReminderDocument,
  RecordCaseReplyDocument,
  ReplyToCoordinationCaseDocument,
  ResubmitCoordinationCaseDocument,
  ReturnCoordinationCaseDocument,
  SendCoordinationCaseDocument,
  WithdrawCoordinationCaseDocument,
  type CaseFragment,
} from '../../generated/operations';
import { useSession } from '../session';
import { Steps } from '../ui/action';
import { CommentField, Field, More, ReasonField } from '../ui/fields';
import type { Values } from '../ui/form';
import { CellChooser } from './cell-chooser';
import { ReplyFields, sendReply } from './reply';

export function CaseSteps({ record }: { record: CaseFragment }): VNode {
  const { api, viewer } = useSession();
  const caseId = record.id;
  const commented = (values: Values): { caseId: string; comment?: string } => ({
    caseId,
    comment: values.optionalText('comment'),
  });
  const dayField = (name: string, label: string): VNode => (
    <Field name={name} label={label} type="date" initial={viewer.today} required wide />
  );
  return (
    <Steps
      allowed={record.actions}
      steps={{
        SEND: {
          label: 'Send',
          title: 'Send the request',
          look: 'primary',
          lead: "It goes to the neighbouring administration, and the agreement's periods begin.",
          submit: (values) =>
            api.mutate(SendCoordinationCaseDocument, {
              caseId,
              message: values.optionalText('message'),
              sentByOtherMeansOn: values.optionalText('sentByOtherMeansOn'),
            }),
          children: (
            <>
              <Field name="message" label="Message (optional)" type="lines" />
              <Field
                name="sentByOtherMeansOn"
                label="Already sent outside the hub on (optional)"
                type="date"
                wide
                hint="The hub then mails no request of its own."
              />
            </>
          ),
        },
        REPLY: {
          label: 'Reply',
          title: 'Reply to the request',
          look: 'primary',
          children: <ReplyFields caseId={caseId} />,
          wide: true,
          submit: (values) =>
            sendReply(values, (reply) => api.mutate(ReplyToCoordinationCaseDocument, { ...reply, caseId })),
        },
        RESUBMIT: {
          label: 'Submit again',
          look: 'primary',
          lead: 'The cells are copied as they are now.',
          submit(values) {
            const cellIds = values.list('cellIds');
            return api.mutate(ResubmitCoordinationCaseDocument, {
              caseId,
              note: values.optionalText('note'),
              cellIds: cellIds.length > 0 ? cellIds : undefined,
            });
          },
          children: (
            <>
              <Field name="note" label="Note to the administration" type="lines" initial={record.note} />
              <More summary="Choose other cells than before">
                <CellChooser holderId={record.holder.id} />
              </More>
            </>
          ),
        },
        RETURN: {
          label: 'Return',
          title: 'Return the case to its holder',
          children: <ReasonField />,
          submit: (values) => api.mutate(ReturnCoordinationCaseDocument, { caseId, reason: values.text('reason') }),
        },
        RECORD_RECEIPT: {
          label: 'Record receipt',
          lead: 'For a request that went outside the hub.',
          children: (
            <>
              {dayField('receivedOn', 'Received on')}
              <CommentField />
            </>
          ),
          submit: (values) =>
            api.mutate(RecordCaseReceiptDocument, { ...commented(values), receivedOn: values.text('receivedOn') }),
        },
        RECORD_REMINDER: {
          label: 'Record a reminder',
          lead: 'For a reminder that went outside the hub.',
          children: (
            <>
              {dayField('remindedOn', 'Sent on')}
              <CommentField />
            </>
          ),
          submit: (values) =>
            api.mutate(RecordCaseReminderDocument, { ...commented(values), remindedOn: values.text('remindedOn') }),
        },
        RECORD_REPLY: {
          label: 'Record a reply',
          lead: 'For a reply that came in time, outside the hub.',
          children: (
            <>
              {dayField('repliedOn', 'Replied on')}
              <ReplyFields caseId={caseId} />
            </>
          ),
          wide: true,
          submit: (values) =>
            sendReply(values, (reply) =>
              api.mutate(RecordCaseReplyDocument, { ...reply, caseId, repliedOn: values.text('repliedOn') }),
            ),
        },
        WITHDRAW: {
          label: 'Withdraw',
          title: 'Withdraw the case?',
          danger: true,
          children: <CommentField />,
          submit: (values) => api.mutate(WithdrawCoordinationCaseDocument, commented(values)),
        },
      }}
    />
  );
}
