import type { VNode } from 'preact';
import { CaseDetailDocument, type CaseFragment, type CaseState } from '../../generated/operations';
import { Letters } from '../admin/messages';
import { amount, COUNTRY_NAMES, day } from '../format';
import { nodeOf, useQuery } from '../load';
import { Card, Facts, Page, State } from '../ui/layout';
import { RecordPage } from '../ui/record';
import { Table } from '../ui/table';
import { History, Period, stepsOf } from '../ui/timeline';
import { CaseSteps } from './case-steps';
import { CellCopies } from './copies';

const BACK: [string, string] = ['cases', 'Cases'];
const MEANINGS: Record<CaseState, string> = {
  SUBMITTED: "It lies with the holder's own administration. The periods begin when that sends it on.",
  RETURNED: 'It is back with the holder, who may submit it again.',
  AWAITING_REPLY: 'Without a reply by the last day, the cells are deemed coordinated.',
  AGREED: 'It covers its cells from the day of the reply.',
  AGREED_WITH_CONDITIONS: 'It covers those of its cells that keep the conditions.',
  DEEMED_COORDINATED: 'No reply came in time, so it covers its cells.',
  REFUSED: 'It covers nothing.',
  WITHDRAWN: 'It was called off, and covers nothing.',
};

function Standing({ record }: { record: CaseFragment }): VNode {
  const { sentOn, lastDayToReplyOn, conditions } = record;
  return (
    <Card title="Where it stands" lead={MEANINGS[record.state]}>
      <Facts
        items={{
          Submitted: record.submittedOn && day(record.submittedOn),
          'Sent outside the hub': record.sentByOtherMeans && day(sentOn),
          "Holder's note": record.note,
          'Message to the neighbour': record.message,
          Reply: record.replyComment,
        }}
      />
      {conditions.length > 0 && (
        <Table
          rows={conditions}
          columns={[
            ['Condition for', ({ cellNumber }) => (cellNumber === null ? 'All cells' : `Cell no. ${cellNumber}`)],
            ['Last day', ({ validTo }) => day(validTo)],
            ['Highest e.r.p.', ({ maxErpDbw }) => amount(maxErpDbw, 'dBW'), 'number'],
          ]}
        />
      )}
      {sentOn && lastDayToReplyOn && (
        <Period
          span={{ from: sentOn, to: lastDayToReplyOn, label: 'Time to reply' }}
          days={{
            Sent: sentOn,
            Received: record.receivedOn === sentOn ? null : record.receivedOn,
            'Reply due': record.replyDueOn,
            Reminded: record.remindedOn,
            'Reply to the reminder due': record.reminderDueOn,
            Replied: record.repliedOn,
            'Last day to reply': lastDayToReplyOn,
          }}
        />
      )}
    </Card>
  );
}

export function CaseView({ id }: { id: string }): VNode {
  const found = useQuery(CaseDetailDocument, { id });
  return (
    <RecordPage from={found} record={nodeOf(found.data, 'CoordinationCase')} noun="Case" back={BACK}>
      {(record) => (
        <Page
          title={`Case ${record.reference}`}
          back={BACK}
          actions={<CaseSteps record={record} />}
          lead={
            <>
              <State of={record.state} /> {record.holder.name}, {COUNTRY_NAMES[record.holder.country]}
            </>
          }
        >
          <div class="with-aside">
            <div class="stack">
              <Standing record={record} />
              <CellCopies id={id} />
              <Letters letters={record.letters} />
            </div>
            <History steps={stepsOf(record.timeline)} />
          </div>
        </Page>
      )}
    </RecordPage>
  );
}
