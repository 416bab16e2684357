import type { ComponentChildren, VNode } from 'preact';
import { CasesDocument, SubmitCoordinationCaseDocument, type CaseState } from '../../generated/operations';
import { COUNTRY_NAMES, day, fromToday, NONE } from '../format';
import { newestFirst, useList } from '../load';
import { go, href, useParam } from '../router';
import { useSession } from '../session';
import { Action } from '../ui/action';
import { Field } from '../ui/fields';
import { StateFilter } from '../ui/filters';
import type { Values } from '../ui/form';
import { Page, State, YourTurn } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { CellChooser } from './cell-chooser';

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

/** The children send `cellIds`. */
export function RequestAction({ look, children }: { look?: 'primary'; children: ComponentChildren }): VNode {
  const { api } = useSession();
  async function submit(values: Values): Promise<void> {
    const { coordinationCase } = await api.mutate(SubmitCoordinationCaseDocument, {
      cellIds: values.list('cellIds'),
      note: values.optionalText('note'),
      idempotencyKey: values.idempotencyKey,
    });
    go(`cases/${coordinationCase?.id}`);
  }
  return (
    <Action
      label="Request coordination"
      confirm="Submit"
      look={look}
      submit={submit}
      lead="Your administration gets a copy of the cells as they are saved now, and may send it to its neighbour."
    >
      {children}
      <Field name="note" label="Note to your administration (optional)" type="lines" />
    </Action>
  );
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
      lead="Requests to coordinate cells that exceed a limit (§5.1)."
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
              rows={newestFirst(list)}
              empty="No cases."
              columns={[
                ['Case', ({ id, reference }) => <a href={href(`cases/${id}`)}>{reference}</a>],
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
                  ({ state, actions }) => (
                    <>
                      <State of={state} />{' '}
                      <YourTurn actions={actions} among={viewer.role === 'HOLDER' ? ['RESUBMIT'] : ['SEND', 'REPLY']} />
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
