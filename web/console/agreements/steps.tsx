import type { VNode } from 'preact';
import type { Api } from '../../api/transport';
import {
  CancelAgreementDocument,
  ConfirmAgreementRevisionDocument,
  ProposeAgreementRevisionDocument,
  RejectAgreementRevisionDocument,
  WithdrawAgreementRevisionDocument,
  type ProposeAgreementRevisionInput,
  type RevisionFragment,
} from '../../generated/operations';
import { go } from '../router';
import { useSession } from '../session';
import { Action, Steps } from '../ui/action';
import { CommentField, Field, ReasonField } from '../ui/fields';
import type { Values } from '../ui/form';
import { pathOf } from './paths';

/** Adds the form's comment, and goes on to the proposal's page. */
export async function propose(api: Api, values: Values, input: ProposeAgreementRevisionInput): Promise<void> {
  const { revision } = await api.mutate(ProposeAgreementRevisionDocument, {
    ...input,
    comment: values.optionalText('comment'),
    idempotencyKey: values.idempotencyKey,
  });
  if (revision) go(pathOf(revision.id));
}

export function ProposeFile(): VNode {
  const { api } = useSession();
  return (
    <Action
      label="Propose a file"
      confirm="Propose"
      lead="The file holds one agreement or several, new or revised. They count once the other administration has confirmed them, as one."
      submit={async (values) =>
        propose(api, values, {
          document: await values.file('document')?.text(),
          borderGeoJson: await values.file('borderGeoJson')?.text(),
          effectiveOn: values.optionalText('effectiveOn'),
        })
      }
    >
      <Field name="document" label="The agreements as JSON" type="file" required />
      <Field name="borderGeoJson" label="A border for all of them, as a GeoJSON line (optional)" type="file" />
      <Field name="effectiveOn" label="First day" type="date" wide hint="By default each document's own." />
      <CommentField />
    </Action>
  );
}

export function ProposeBorder({ agreement }: { agreement: string }): VNode {
  const { api } = useSession();
  return (
    <Action
      label="Propose a border line"
      confirm="Propose"
      lead={`It replaces the border of ${agreement} alone, once the other administration has confirmed it.`}
      submit={async (values) =>
        propose(api, values, {
          agreement,
          borderGeoJson: await values.file('borderGeoJson')?.text(),
          effectiveOn: values.text('effectiveOn'),
        })
      }
    >
      <Field name="borderGeoJson" label="The whole border as a GeoJSON line" type="file" required />
      <Field name="effectiveOn" label="First day" type="date" required wide />
      <CommentField />
    </Action>
  );
}

export function Cancel({ agreement }: { agreement: string }): VNode {
  const { api } = useSession();
  return (
    <Action
      label="Give notice of cancellation"
      title={`Cancel ${agreement}?`}
      confirm="Give notice"
      danger
      lead="Its cells then get no verdicts. Only a revision that both administrations agree on can undo this."
      submit={(values) =>
        api.mutate(CancelAgreementDocument, {
          agreement,
          effectiveOn: values.text('effectiveOn'),
          comment: values.optionalText('comment'),
        })
      }
    >
      <Field
        name="effectiveOn"
        label="First day without the agreement"
        type="date"
        required
        wide
        hint="No sooner than its notice of cancellation allows."
      />
      <CommentField />
    </Action>
  );
}

export function RevisionSteps({ revision }: { revision: RevisionFragment }): VNode {
  const { api } = useSession();
  const { id: revisionId, actions, proposedTogether } = revision;
  const what = proposedTogether.length > 1 ? `all ${proposedTogether.length} documents` : 'the revision';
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
          title: `Confirm ${what}`,
          look: 'primary',
          lead: 'Every verdict from the first day will follow the new text.',
          children: <CommentField />,
          submit: (values) => api.mutate(ConfirmAgreementRevisionDocument, commented(values)),
        },
        REJECT: {
          label: 'Reject',
          title: `Reject ${what}?`,
          danger: true,
          children: <ReasonField />,
          submit: (values) =>
            api.mutate(RejectAgreementRevisionDocument, { revisionId, reason: values.text('reason') }),
        },
        WITHDRAW: {
          label: 'Withdraw',
          title: `Withdraw ${what}?`,
          danger: true,
          children: <CommentField />,
          submit: (values) => api.mutate(WithdrawAgreementRevisionDocument, commented(values)),
        },
      }}
    />
  );
}
