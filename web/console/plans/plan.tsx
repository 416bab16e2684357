import type { VNode } from 'preact';
import {
  ApplyRemedyPlanDocument,
  CancelRemedyPlanDocument,
  PlanDetailDocument,
  PlanStepsDocument,
  type PlanFragment,
  type PlanStepFragment,
} from '../../generated/operations';
import { amount, count, moment, percent, plural } from '../format';
import { nodeOf, readPages, useLoad, usePolling, useQuery } from '../load';
import { TABLE_FORMATS } from '../map/export';
import { titleOf } from '../notices/title';
import { useRemembered } from '../place';
import { href, queryString } from '../router';
import { useScope, useSession } from '../session';
import { Action } from '../ui/action';
import { saveResponse } from '../ui/download';
import { Field } from '../ui/fields';
import { Card, Facts, Page, State } from '../ui/layout';
import { RecordPage } from '../ui/record';
import { Empty, Loaded, Note } from '../ui/states';
import { DraftWithSettings } from './draft';
import { PlanSteps } from './steps';

const BACK: [string, string] = ['plans', 'Plans'];
const POLL_MS = 400;

function ApplyAction({
  plan,
  steps,
  leftOut,
}: {
  plan: PlanFragment;
  steps: PlanStepFragment[];
  leftOut: ReadonlySet<string>;
}): VNode {
  const { api } = useSession();
  const included = steps.filter(({ cellId }) => !leftOut.has(cellId));
  const changed = included.filter(({ action }) => action === 'CHANGE').length;
  const filed = included.filter(({ action, openCase }) => action === 'COORDINATE' && !openCase).length;
  return (
    <Action
      label="Apply the plan"
      confirm="Apply"
      look="primary"
      lead={`This saves new settings for ${plural(changed, 'cell')} in the hub, and submits ${plural(filed, 'cell')} for coordination. The network itself is yours to change: the download lists what to do.`}
      submit={(values) =>
        api.mutate(ApplyRemedyPlanDocument, {
          planId: plan.id,
          skipCellIds: [...leftOut],
          note: values.optionalText('note'),
        })
      }
    >
      {filed > 0 && <Field name="note" label="Note to the administration (optional)" type="lines" />}
    </Action>
  );
}

function DownloadAction({ path }: { path: string }): VNode {
  const { api } = useSession();
  return (
    <Action
      label="Download"
      needs="READ"
      title="Download the steps"
      lead="One row for each setting to change, and for each cell to coordinate."
      submit={(values) => api.fetch(`${path}${queryString({ format: values.text('format') })}`).then(saveResponse)}
    >
      <Field name="format" label="Format" options={TABLE_FORMATS} wide />
    </Action>
  );
}

function Standing({ plan }: { plan: PlanFragment }): VNode {
  const { progress, totals, cases } = plan;
  return (
    <>
      {plan.state === 'RUNNING' && (
        <label class="card progress" aria-busy="true">
          {progress?.total
            ? `Trying changes: ${count(progress.done)} of ${plural(progress.total, 'cell')}`
            : 'Finding the cells'}
          {progress?.total ? (
            <progress key="measured" value={progress.done} max={progress.total} />
          ) : (
            <progress key="open" />
          )}
        </label>
      )}
      {plan.state === 'FAILED' && <Note tone="bad">{plan.failure}</Note>}
      {plan.state === 'APPLIED' && (
        <Note tone="good">
          It was applied on {moment(plan.appliedAt)}.{' '}
          {cases.map(({ id, reference }) => (
            <a class="cover" href={href(`cases/${id}`)}>
              Case {reference} was submitted.
            </a>
          ))}
        </Note>
      )}
      {totals && totals.cellsFailing > 0 && (
        <Card
          title="In sum"
          lead={`Each changed cell keeps a margin of ${amount(plan.marginDb, 'dB')}. One that would lose more than ${percent(plan.maxLostShare)} of its coverage is filed instead. A loss is the cell's own, and other cells may fill in.`}
        >
          <Facts
            large
            items={{
              'Cells over a limit': count(totals.cellsFailing),
              'Cleared by a change': count(totals.cellsCleared),
              'To be coordinated': count(totals.cellsToCoordinate),
              'Moved with their antenna': totals.cellsMovedAlong > 0 && count(totals.cellsMovedAlong),
              'Mean loss of coverage': totals.meanLostShare !== null && percent(totals.meanLostShare),
              'With less power alone': totals.powerAloneLostShare !== null && percent(totals.powerAloneLostShare),
            }}
          />
        </Card>
      )}
    </>
  );
}

function PlanPage({ plan }: { plan: PlanFragment }): VNode {
  const { api } = useSession();
  const { id, state, notice, totals } = plan;
  const [leftOut, setLeftOut] = useRemembered<ReadonlySet<string>>('left out', new Set());
  // The steps are fixed, so they are read again only when the plan's state changes.
  const steps = useLoad(
    async (signal) =>
      totals
        ? (await readPages(api, PlanStepsDocument, { id }, (data) => nodeOf(data, 'RemedyPlan')?.steps, { signal }))
            .nodes
        : [],
    state,
  );
  const all = steps.outdated ? [] : (steps.data ?? []);
  const mayApply = useScope('WRITE') && state === 'READY';
  const cellIds = all.flatMap(({ cellId, failsFrom }) => (failsFrom ? cellId : []));
  return (
    <Page
      title={`Plan of ${moment(plan.startedAt)}`}
      back={BACK}
      lead={
        <>
          <State of={state} /> {plan.holder.name}.{' '}
          {notice && <a href={href(`notices/${notice.id}`)}>For the notice from {titleOf(notice)}.</a>}
        </>
      }
      actions={
        <>
          {mayApply && all.length > 0 && <ApplyAction plan={plan} steps={all} leftOut={leftOut} />}
          {plan.downloadPath && all.length > 0 && <DownloadAction path={plan.downloadPath} />}
          {cellIds.length > 0 && state !== 'APPLIED' && (
            <DraftWithSettings
              label="Plan again"
              scope={notice ? { noticeId: notice.id } : { cellIds }}
              holderId={plan.holder.id}
              earlier={plan}
            />
          )}
          {(state === 'RUNNING' || state === 'READY') && (
            <Action
              label={state === 'RUNNING' ? 'Stop' : 'Put aside'}
              lead="The plan can then no longer be applied. No cell is changed."
              submit={() => api.mutate(CancelRemedyPlanDocument, { planId: id })}
            />
          )}
        </>
      }
    >
      <Standing plan={plan} />
      {totals?.cellsFailing === 0 && (
        <Empty>None of these cells needs coordination, today or on a later day that you know of.</Empty>
      )}
      {totals && totals.cellsFailing > 0 && (
        <Loaded from={steps}>
          {(found) =>
            found.length > 0 && (
              <PlanSteps steps={found} leftOut={leftOut} setLeftOut={mayApply ? setLeftOut : undefined} />
            )
          }
        </Loaded>
      )}
    </Page>
  );
}

export function PlanView({ id }: { id: string }): VNode {
  const found = useQuery(PlanDetailDocument, { id });
  const plan = nodeOf(found.data, 'RemedyPlan');
  usePolling(found, plan?.state === 'RUNNING', POLL_MS);
  return (
    <RecordPage from={found} record={plan} noun="Plan" back={BACK}>
      {(record) => <PlanPage plan={record} />}
    </RecordPage>
  );
}
