import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ApiError } from '../../api/transport';
import {
  AgreementDocument,
  AgreementDraftDocument,
  type AgreementReviewFragment,
  type AgreementTermsFragment,
} from '../../generated/operations';
import { useQuery } from '../load';
import { useLeaveGuard, useParam } from '../router';
import { useSession } from '../session';
import { Sheet } from '../ui/action';
import { CommentField } from '../ui/fields';
import { useDay } from '../ui/filters';
import { Form, type Values } from '../ui/form';
import { Page } from '../ui/layout';
import { Loaded, NotFound } from '../ui/states';
import { readDocument, ROOT } from './document';
import { DocumentFields } from './fields';
import type { Json } from './members';
import { BACK } from './paths';
import { propose } from './steps';
import { DocumentButton, Review } from './terms';

type Start = 'revision' | 'copy' | 'blank';

interface Draft {
  agreement: AgreementReviewFragment;
  comparedOn: string;
}

/** A blank form takes no figure from another agreement, since one that is overlooked would become law. */
function startingDocument(start: Start, source: Json): Json {
  const { title, band, preferentialFrequencies, validFrom, ...terms } = source;
  if (start === 'revision') return { ...terms, title, band, preferentialFrequencies };
  return start === 'copy' ? terms : { parties: source.parties };
}

function DraftSheet({ draft: { agreement, comparedOn }, onClose }: { draft: Draft; onClose(): void }): VNode {
  const { api } = useSession();
  return (
    <Sheet title={agreement.title} onClose={onClose}>
      <Review of={agreement} comparedOn={comparedOn} />
      <Form
        label="Propose"
        buttons={<DocumentButton of={agreement} />}
        submit={(values) => propose(api, values, { document: agreement.document })}
      >
        <CommentField />
      </Form>
    </Sheet>
  );
}

function DocumentForm({ start, source }: { start: Start; source?: AgreementTermsFragment | null }): VNode {
  const { api, viewer } = useSession();
  const [json] = useState<Json>(() => JSON.parse(source?.document ?? '{}'));
  const [isEdited, setEdited] = useState(false);
  const [draft, setDraft] = useState<Draft>();
  useLeaveGuard(isEdited);

  async function review(values: Values): Promise<void> {
    const kept = { border: json.border, ...(start === 'revision' && { name: source?.name }) };
    const firstDay = values.text(`${ROOT}.validFrom`);
    const on = firstDay > viewer.today ? firstDay : viewer.today;
    const document = JSON.stringify(readDocument(values, kept));
    const { faults, agreements } = (await api.query(AgreementDraftDocument, { document, on })).agreementDraft;
    const placed = faults.map(({ field, message }) => ({ path: field?.join('.') ?? '', message }));
    if (placed.length > 0) throw new ApiError(placed[0].message, 'REFUSED', placed);
    setDraft({ agreement: agreements[0], comparedOn: on });
  }

  return (
    <>
      <Form label="Review" submit={review} onInput={() => setEdited(true)}>
        <DocumentFields of={startingDocument(start, json)} isNew={start !== 'revision'} />
      </Form>
      {draft && <DraftSheet draft={draft} onClose={() => setDraft(undefined)} />}
    </>
  );
}

/** With no agreement named in the address, the shipped one lends its parties and its border. */
export function WriteView(): VNode {
  const [revises, copies] = [useParam('revises'), useParam('copies')];
  const start = revises ? 'revision' : copies ? 'copy' : 'blank';
  const name = revises ?? copies;
  return (
    <Page
      title={revises ? `Revise ${revises}` : 'Write an agreement'}
      lead="Copy the figures from the signed text. You will see it as the hub reads it before you propose it."
      back={BACK}
    >
      <Loaded from={useQuery(AgreementDocument, { name, on: useDay() })}>
        {({ agreement }) =>
          name && !agreement ? (
            <NotFound what="agreement" />
          ) : (
            <DocumentForm key={`${start} ${agreement?.name}`} start={start} source={agreement} />
          )
        }
      </Loaded>
    </Page>
  );
}
