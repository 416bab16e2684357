import type { VNode } from 'preact';
import { addDays } from '../../api/days';
import {
  RevisedAgreementDocument,
  RevisionDetailDocument,
  RevisionsDocument,
  type RevisionFragment,
  type RevisionPartFragment,
} from '../../generated/operations';
import { COUNTRY_NAMES, day } from '../format';
import { newestFirst, nodeOf, useList, useQuery } from '../load';
import { href } from '../router';
import { useSession } from '../session';
import { Card, Page, State, YourTurn } from '../ui/layout';
import { RecordPage } from '../ui/record';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { History, stepsOf } from '../ui/timeline';
import { BACK, pathOf } from './paths';
import { RevisionSteps } from './steps';
import { DocumentButton, Review } from './terms';

const titleOfPart = ({ agreement, agreementName }: RevisionPartFragment): string =>
  agreement?.title ?? `Cancellation of ${agreementName}`;

const titleOf = ({ proposedTogether: parts }: RevisionFragment): string =>
  parts.length > 1 ? `A file of ${parts.length} agreements` : titleOfPart(parts[0]);

const sourceOf = ({ loaded, country }: RevisionFragment): string =>
  loaded ? "Loaded by the hub's operator" : `From ${COUNTRY_NAMES[country]}`;

/** Those of one agreement, or else all, with a file of several as one row. */
export function Revisions({ agreement }: { agreement?: string }): VNode {
  const isListed = ({ id, agreementName, proposedTogether }: RevisionFragment): boolean =>
    agreement ? agreementName === agreement : proposedTogether[0].id === id;
  return (
    <Card title="Revisions" lead="New agreements and versions, and notices of cancellation.">
      <Loaded from={useList(RevisionsDocument, {}, (data) => data.agreementRevisions)}>
        {(list) => (
          <Table
            rows={newestFirst(list).filter(isListed)}
            empty="No revisions."
            columns={[
              [
                'Revision',
                (revision) => (
                  <>
                    <a href={href(pathOf(revision.id))}>{titleOf(revision)}</a>
                    <small>
                      {sourceOf(revision)}: {revision.proposedTogether.map((part) => part.agreementName).join(', ')}
                    </small>
                  </>
                ),
              ],
              ['First day', ({ effectiveOn }) => day(effectiveOn)],
              [
                'State',
                ({ state, actions }) => (
                  <>
                    <State of={state} /> <YourTurn actions={actions} among={['CONFIRM']} />
                  </>
                ),
              ],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

/** A day of the version that it replaces, or would replace if it were confirmed today. */
function dayToCompare({ state, effectiveOn }: RevisionPartFragment, today: string): string {
  if (state === 'SCHEDULED' || state === 'IN_EFFECT') return addDays(effectiveOn, -1);
  return effectiveOn > today ? effectiveOn : today;
}

function RevisedAgreement({ part }: { part: RevisionPartFragment }): VNode {
  const on = dayToCompare(part, useSession().viewer.today);
  const found = useQuery(RevisedAgreementDocument, { id: part.id, on });
  const agreement = nodeOf(found.data, 'AgreementRevision')?.agreement;
  return (
    <Card
      title={titleOfPart(part)}
      lead={`From ${day(part.effectiveOn)}.`}
      actions={agreement && <DocumentButton of={agreement} />}
    >
      <Loaded from={found}>
        {() =>
          agreement ? <Review of={agreement} comparedOn={on} /> : <p>From that day, its cells get no verdicts.</p>
        }
      </Loaded>
    </Card>
  );
}

export function RevisionView({ id }: { id: string }): VNode {
  const found = useQuery(RevisionDetailDocument, { id });
  return (
    <RecordPage from={found} record={nodeOf(found.data, 'AgreementRevision')} noun="Revision" back={BACK}>
      {(revision) => (
        <Page
          title={titleOf(revision)}
          back={BACK}
          lead={
            <>
              <State of={revision.state} /> {sourceOf(revision)}
            </>
          }
          actions={<RevisionSteps revision={revision} />}
        >
          <div class="with-aside">
            <div class="stack">
              {revision.proposedTogether.map((part) => (
                <RevisedAgreement key={part.id} part={part} />
              ))}
            </div>
            <History steps={stepsOf(revision.timeline)} />
          </div>
        </Page>
      )}
    </RecordPage>
  );
}
