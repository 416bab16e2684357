import type { VNode } from 'preact';
import {
  AcceptArrangementDocument,
  ApproveArrangementDocument,
  ArrangementDetailDocument,
  EndArrangementDocument,
  RejectArrangementDocument,
  WithdrawArrangementDocument,
  type ArrangementRowFragment,
} from '../../generated/operations';
import { amount, COUNTRIES, COUNTRY_NAMES, day, FIELD_UNIT, lineName, period, range } from '../format';
import { nodeOf, useQuery } from '../load';
import { useSession } from '../session';
import { Steps } from '../ui/action';
import { CommentField, Field, ReasonField } from '../ui/fields';
import type { Values } from '../ui/form';
import { Card, Facts, Page, State } from '../ui/layout';
import { RecordPage } from '../ui/record';
import { Table } from '../ui/table';
import { History, stepsOf } from '../ui/timeline';
import { CellCopies, useCopies } from './copies';

const BACK: [string, string] = ['arrangements', 'Arrangements'];

function ArrangementSteps({ record: { id: arrangementId, actions } }: { record: ArrangementRowFragment }): VNode {
  const { api, viewer } = useSession();
  const commented = (values: Values): { arrangementId: string; comment?: string } => ({
    arrangementId,
    comment: values.optionalText('comment'),
  });
  const children = <CommentField />;
  return (
    <Steps
      allowed={actions}
      steps={{
        ACCEPT: {
          label: 'Accept',
          title: 'Accept the arrangement',
          look: 'primary',
          children,
          submit: (values) => api.mutate(AcceptArrangementDocument, commented(values)),
        },
        APPROVE: {
          label: 'Approve',
          title: 'Approve the arrangement',
          look: 'primary',
          children,
          submit: (values) => api.mutate(ApproveArrangementDocument, commented(values)),
        },
        REJECT: {
          label: 'Reject',
          title: 'Reject the arrangement?',
          danger: true,
          children: <ReasonField />,
          submit: (values) => api.mutate(RejectArrangementDocument, { arrangementId, reason: values.text('reason') }),
        },
        WITHDRAW: {
          label: 'Withdraw',
          title: 'Withdraw the proposal?',
          danger: true,
          children,
          submit: (values) => api.mutate(WithdrawArrangementDocument, commented(values)),
        },
        END: {
          label: 'End',
          title: 'End the arrangement?',
          danger: true,
          children: (
            <>
              <Field name="effectiveOn" label="First day without it" type="date" initial={viewer.today} required wide />
              {children}
            </>
          ),
          submit: (values) =>
            api.mutate(EndArrangementDocument, { ...commented(values), effectiveOn: values.text('effectiveOn') }),
        },
      }}
    />
  );
}

export function ArrangementView({ id }: { id: string }): VNode {
  const copies = useCopies(id);
  const found = useQuery(ArrangementDetailDocument, { id });
  return (
    <RecordPage from={found} record={nodeOf(found.data, 'Arrangement')} noun="Arrangement" back={BACK}>
      {(record) => (
        <Page
          title={`${record.proposer.name} and ${record.partner.name}`}
          back={BACK}
          lead={
            <>
              <State of={record.state} /> {range(record)}
            </>
          }
          actions={<ArrangementSteps record={record} />}
        >
          <div class="with-aside">
            <div class="stack">
              <Card title="Terms">
                <Facts
                  items={{
                    Valid: period(record),
                    [record.partner.name + ' accepted']: record.acceptedOn ? day(record.acceptedOn) : 'No',
                    ...Object.fromEntries(
                      COUNTRIES.map((country) => [
                        `${COUNTRY_NAMES[country]} approved`,
                        record.approvedBy.includes(country) ? 'Yes' : 'No',
                      ]),
                    ),
                  }}
                />
                {record.note && <blockquote>{record.note}</blockquote>}
                <Table
                  rows={record.limits}
                  empty="The agreement's limits stay as they are."
                  columns={[
                    ['Line', ({ lineKm }) => lineName(lineKm)],
                    [
                      "Limit in place of the agreement's, before the bandwidth correction",
                      ({ limitDbuVm }) => amount(limitDbuVm, FIELD_UNIT),
                      'number',
                    ],
                  ]}
                />
              </Card>
              <CellCopies copies={copies} fileName="arrangement" />
            </div>
            <History steps={stepsOf(record.timeline)} />
          </div>
        </Page>
      )}
    </RecordPage>
  );
}
