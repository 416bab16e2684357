import type { VNode } from 'preact';
import { ComplaintsDocument, FileComplaintDocument, type ComplaintState } from '../../generated/operations';
import { carrier, COUNTRY_NAMES, day } from '../format';
import { newestFirst, useList } from '../load';
import { go, href, useParam } from '../router';
import { useSession } from '../session';
import { Action } from '../ui/action';
import { HolderField } from '../ui/fields';
import { StateFilter } from '../ui/filters';
import type { Values } from '../ui/form';
import { Page, State, YourTurn } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { ComplaintFields, readComplaint } from './fields';

const STATES: ComplaintState[] = ['FILED', 'SENT', 'CLOSED', 'DECLINED', 'WITHDRAWN'];

function FileAction(): VNode {
  const { api, tell } = useSession();
  async function submit(values: Values): Promise<void> {
    const { complaint, notes } = await api.mutate(FileComplaintDocument, {
      ...(await readComplaint(values)),
      holderId: values.optionalText('holderId'),
      idempotencyKey: values.idempotencyKey,
    });
    if (notes?.length) tell(notes.join(' '));
    go(`complaints/${complaint?.id}`);
  }
  return (
    <Action
      label="File a complaint"
      confirm="File"
      look="primary"
      submit={submit}
      lead="Measurements can be added until it is sent."
    >
      <HolderField />
      <ComplaintFields />
    </Action>
  );
}

export function ComplaintsView(): VNode {
  const { viewer } = useSession();
  const complaints = useList(
    ComplaintsDocument,
    { state: useParam<ComplaintState>('state') },
    (data) => data.complaints,
  );
  return (
    <Page title="Complaints" lead="Harmful interference from across the border (§6)." actions={<FileAction />}>
      <div class="filters">
        <StateFilter states={STATES} />
      </div>
      <div class="card">
        <Loaded from={complaints}>
          {(list) => (
            <Table
              rows={newestFirst(list)}
              empty="No complaints."
              columns={[
                ['Complaint', ({ id, reference }) => <a href={href(`complaints/${id}`)}>{reference}</a>],
                [
                  'From',
                  ({ holder }) => (
                    <>
                      {holder.name}
                      <small>{COUNTRY_NAMES[holder.country]}</small>
                    </>
                  ),
                ],
                ['Carrier that suffers', ({ affected }) => carrier(affected)],
                ['Filed', ({ filedOn }) => day(filedOn)],
                [
                  'State',
                  ({ state, actions, holder }) => (
                    <>
                      <State of={state} />{' '}
                      <YourTurn actions={actions} among={holder.country === viewer.country ? ['SEND'] : ['ANSWER']} />
                    </>
                  ),
                ],
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
