import type { VNode } from 'preact';
import {
  AmendComplaintDocument,
  AnswerComplaintDocument,
  DeclineComplaintDocument,
  SendComplaintDocument,
  WithdrawComplaintDocument,
  type ComplaintFragment,
} from '../../generated/operations';
import { useSession } from '../session';
import { Steps } from '../ui/action';
import { Check, CommentField, Field, ReasonField } from '../ui/fields';
import { ComplaintFields, readComplaint } from './fields';

export function ComplaintSteps({ record }: { record: ComplaintFragment }): VNode {
  const { api, viewer, tell } = useSession();
  const which = { complaintId: record.id, expectedVersion: record.version };
  return (
    <Steps
      allowed={record.actions}
      steps={{
        SEND: {
          label: 'Send',
          title: 'Send to the neighbouring administration',
          look: 'primary',
          children: (
            <>
              <CommentField />
              <Check name="sentByOtherMeans">The report went outside the hub, so mail no letter</Check>
            </>
          ),
          submit: (values) =>
            api.mutate(SendComplaintDocument, {
              ...which,
              comment: values.optionalText('comment'),
              sentByOtherMeans: values.flag('sentByOtherMeans'),
            }),
        },
        ANSWER: {
          ...(viewer.country === record.country
            ? { label: 'Record an answer', lead: 'For an answer that came outside the hub.' }
            : { label: 'Record what was done', look: 'primary' }),
          confirm: 'Record',
          children: (
            <>
              <Field
                name="actionTaken"
                label="What was done"
                type="lines"
                required
                hint="The complaining holder reads this, so name no station that it should not know of."
              />
              <Check name="close">This closes the complaint</Check>
            </>
          ),
          submit: (values) =>
            api.mutate(AnswerComplaintDocument, {
              ...which,
              actionTaken: values.text('actionTaken'),
              close: values.flag('close'),
            }),
        },
        AMEND: {
          label: 'Amend',
          title: 'Amend, or add measurements',
          children: <ComplaintFields initial={record} />,
          async submit(values) {
            const { notes } = await api.mutate(AmendComplaintDocument, {
              ...which,
              ...(await readComplaint(values)),
              replaceMeasurements: values.flag('replaceMeasurements'),
            });
            if (notes?.length) tell(notes.join(' '));
          },
        },
        DECLINE: {
          label: 'Decline',
          title: 'Decline to send it on?',
          danger: true,
          children: <ReasonField />,
          submit: (values) => api.mutate(DeclineComplaintDocument, { ...which, reason: values.text('reason') }),
        },
        WITHDRAW: {
          label: 'Withdraw',
          title: 'Withdraw the complaint?',
          danger: true,
          children: <CommentField />,
          submit: (values) =>
            api.mutate(WithdrawComplaintDocument, { ...which, comment: values.optionalText('comment') }),
        },
      }}
    />
  );
}
