import type { ComponentChildren, VNode } from 'preact';
import { CasesDocument, type CaseRowFragment, type CaseState } from '../../generated/operations';
import { COUNTRY_NAMES, day, fromToday, NONE, plural } from '../format';
import { newestFirst, useList } from '../load';
import { href, useParam } from '../router';
import { useSession } from '../session';
import { StateFilter } from '../ui/filters';
import { Page, YourTurn } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { Standing } from './case-state';
import { CellChooser } from './cell-chooser';
import { RequestAction } from './request';

const STATES: CaseState[] = [
  'SUBMITTED',
  'RETURNED',
  'AWAITING_REPLY',
  'AGREED',
  'AGREED_WITH_CONDITIONS',
  'DEEMED_COORDINATED',
  'REFUSED',
  'WITHDRAWN',
];

const OPEN_STATES: CaseState[] = ['AWAITING_REPLY', 'SUBMITTED', 'RETURNED'];

/** Those that await a reply come first, by their last day, and then the others that are open. */
function byUrgency(a: CaseRowFragment, b: CaseRowFragment): number {
  const rank = ({ state }: CaseRowFragment): number =>
    OPEN_STATES.includes(state) ? OPEN_STATES.indexOf(state) : OPEN_STATES.length;
  const lastDay = ({ state, lastDayToReplyOn }: CaseRowFragment): string =>
    (state === 'AWAITING_REPLY' && lastDayToReplyOn) || '';
  return rank(a) - rank(b) || lastDay(a).localeCompare(lastDay(b));
}

export function CasesView(): VNode {
  const { viewer } = useSession();
  const cases = useList(CasesDocument, { state: useParam<CaseState>('state') }, (data) => data.coordinationCases);
  const deadline = (on: string | null, state: CaseState): ComponentChildren =>
    on && state === 'AWAITING_REPLY' ? (
      <>
        {day(on)}
        <small>{fromToday(on, viewer.today)}</small>
      </>
    ) : (
      NONE
    );
  return (
    <Page
      title="Cases"
      lead="Requests to coordinate cells that exceed a limit (§5.1). The nearest to consent by silence stands first."
      actions={
        viewer.role === 'HOLDER' && (
          <RequestAction look="primary">
            <CellChooser />
          </RequestAction>
        )
      }
    >
      <div class="filters">
        <StateFilter states={STATES} />
      </div>
      <div class="card">
        <Loaded from={cases}>
          {(list) => (
            <Table
              rows={newestFirst(list).sort(byUrgency)}
              empty="No cases."
              columns={[
                [
                  'Case',
                  ({ id, reference, cells, agreementName }) => (
                    <>
                      <a href={href(`cases/${id}`)}>{reference}</a>
                      <small>
                        {plural(cells.totalCount, 'cell')}, {agreementName}
                      </small>
                    </>
                  ),
                ],
                [
                  'Holder',
                  ({ holder }) => (
                    <>
                      {holder.name}
                      <small>{COUNTRY_NAMES[holder.country]}</small>
                    </>
                  ),
                ],
                [
                  'State',
                  (record) => (
                    <>
                      <Standing record={record} />{' '}
                      <YourTurn
                        actions={record.actions}
                        among={viewer.role === 'HOLDER' ? ['RESUBMIT'] : ['SEND', 'REPLY']}
                      />
                    </>
                  ),
                ],
                ['Sent', ({ sentOn }) => day(sentOn)],
                ['Reply due', ({ replyDueOn, state }) => deadline(replyDueOn, state)],
                ['Last day to reply', ({ lastDayToReplyOn, state }) => deadline(lastDayToReplyOn, state)],
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
