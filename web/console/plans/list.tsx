import type { VNode } from 'preact';
import { PlansDocument } from '../../generated/operations';
import { count, moment, NONE, percent } from '../format';
import { useList } from '../load';
import { href } from '../router';
import { useSession } from '../session';
import { Page, State } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { DraftWithSettings } from './draft';

export function PlansView(): VNode {
  const { viewer } = useSession();
  const plans = useList(PlansDocument, { first: 50 }, (data) => data.remedyPlans, 1);
  return (
    <Page
      title="Plans"
      lead="A plan clears the cells that need coordination at the least loss of coverage, and files the rest."
      actions={<DraftWithSettings label="Make a plan" scope={{}} look="primary" />}
    >
      <div class="card">
        <Loaded from={plans}>
          {(list) => (
            <Table
              rows={list}
              empty="No plans."
              columns={[
                ['Made', ({ id, startedAt }) => <a href={href(`plans/${id}`)}>{moment(startedAt)}</a>],
                viewer.role !== 'HOLDER' && ['Holder', ({ holder }) => holder.name],
                ['State', ({ state }) => <State of={state} />],
                ['Cells to change', ({ totals }) => (totals ? count(totals.cellsCleared) : NONE), 'number'],
                ['Cells to file', ({ totals }) => (totals ? count(totals.cellsToCoordinate) : NONE), 'number'],
                ['Mean loss', ({ totals }) => percent(totals?.meanLostShare ?? null), 'number'],
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
