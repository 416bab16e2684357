import type { VNode } from 'preact';
import {
  CancelAgreementDocument,
  ConfirmAgreementRevisionDocument,
  ProposeAgreementRevisionDocument,
  RejectAgreementRevisionDocument,
  RevisionsDocument,
  WithdrawAgreementRevisionDocument,
  type RevisionFragment,
} from '../../generated/operations';
import { COUNTRY_NAMES, day } from '../format';
import { newestFirst, useList } from '../load';
import { useSession } from '../session';
import { Action, Steps } from '../ui/action';
import { saveFile } from '../ui/download';
import { CommentField, Field, ReasonField } from '../ui/fields';
import type { Values } from '../ui/form';
import { Card, State } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';

export function DocumentButton({ document, look }: { document: string; look?: 'link' }): VNode {
  return (
    <button
      type="button"
      class={look}
      onClick={() => saveFile('agreement.json', new Blob([document], { type: 'application/json' }))}
    >
      Download as JSON
    </button>
  );
}

function Proposals(): VNode {
  const { api } = useSession();
  const propose = async (values: Values): Promise<unknown> =>
    api.mutate(ProposeAgreementRevisionDocument, {
      document: await values.file('document')?.text(),
      borderGeoJson: await values.file('borderGeoJson')?.text(),
      title: values.optionalText('title'),
      effectiveOn: values.optionalText('effectiveOn'),
      comment: values.optionalText('comment'),
      idempotencyKey: values.idempotencyKey,
    });
  return (
    <>
      <Action
        label="Propose a revision"
        confirm="Propose"
        submit={propose}
        lead="Give a new document, a new border line, or both. It counts once the other administration has confirmed it."
      >
        <Field
          name="document"
          label="The agreement as JSON"
          type="file"
          hint="Download the present version, and edit that."
        />
        <Field name="borderGeoJson" label="The whole border as a GeoJSON line" type="file" />
        <Field name="title" label="Title (optional)" wide />
        <Field name="effectiveOn" label="First day" type="date" wide hint="By default the document's own." />
        <CommentField />
      </Action>
      <Action
        label="Give notice of cancellation"
        confirm="Give notice"
        danger
        lead="Only a revision that both administrations agree on can undo this."
        submit={(values) =>
          api.mutate(CancelAgreementDocument, {
            effectiveOn: values.text('effectiveOn'),
            comment: values.optionalText('comment'),
          })
        }
      >
        <Field
          name="effectiveOn"
          label="First day without an agreement"
          type="date"
          required
          wide
          hint="At least twelve months from today."
        />
        <CommentField />
      </Action>
    </>
  );
}

function RevisionSteps({ revision: { id: revisionId, actions } }: { revision: RevisionFragment }): VNode {
  const { api } = useSession();
  const commented = (values: Values): { revisionId: string; comment?: string } => ({
    revisionId,
    comment: values.optionalText('comment'),
  });
  return (
    <Steps
      allowed={actions}
      steps={{
        CONFIRM: {
          label: 'Confirm',
          title: 'Confirm the revision',
          look: 'link',
          lead: 'Every verdict from its first day will follow it.',
          children: <CommentField />,
          submit: (values) => api.mutate(ConfirmAgreementRevisionDocument, commented(values)),
        },
        REJECT: {
          label: 'Reject',
          title: 'Reject the revision?',
          look: 'link',
          danger: true,
          children: <ReasonField />,
          submit: (values) =>
            api.mutate(RejectAgreementRevisionDocument, { revisionId, reason: values.text('reason') }),
        },
        WITHDRAW: {
          label: 'Withdraw',
          title: 'Withdraw the revision?',
          look: 'link',
          danger: true,
          children: <CommentField />,
          submit: (values) => api.mutate(WithdrawAgreementRevisionDocument, commented(values)),
        },
      }}
    />
  );
}

export function Revisions(): VNode {
  const mayAct = useSession().viewer.role === 'ADMINISTRATION';
  return (
    <Card title="Revisions" lead="New versions, and notices of cancellation (§7.1)." actions={mayAct && <Proposals />}>
      <Loaded from={useList(RevisionsDocument, {}, (data) => data.agreementRevisions)}>
        {(list) => (
          <Table
            rows={newestFirst(list)}
            empty="No revisions."
            columns={[
              [
                'Revision',
                ({ agreement, country, changedParts }) => (
                  <>
                    {agreement?.title ?? 'Cancellation'}
                    <small>
                      From {COUNTRY_NAMES[country]}. {changedParts.length > 0 && `Changes: ${changedParts.join(', ')}.`}
                    </small>
                    {agreement && <DocumentButton document={agreement.document} look="link" />}
                  </>
                ),
              ],
              ['First day', ({ effectiveOn }) => day(effectiveOn)],
              ['State', ({ state }) => <State of={state} />],
              [
                'Timeline',
                ({ timeline }) =>
                  timeline.map(({ on, summary, comment }) => (
                    <small>
                      {day(on)}: {summary} {comment && <q>{comment}</q>}
                    </small>
                  )),
              ],
              mayAct && ['Action', (revision) => <RevisionSteps revision={revision} />, 'buttons'],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
