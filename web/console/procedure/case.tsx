import type { VNode } from 'preact';
import { CaseDetailDocument, type CaseFragment, type CaseState } from '../../generated/operations';
import { Letters } from '../admin/messages';
import { amount, count, COUNTRY_NAMES, day, plural } from '../format';
import { nodeOf, useQuery } from '../load';
import { Card, Facts, Page } from '../ui/layout';
import { RecordPage } from '../ui/record';
import { Note } from '../ui/states';
import { History, Period, stepsOf } from '../ui/timeline';
import { grantsCover, Standing } from './case-state';
import { CaseSteps } from './case-steps';
import { CellCopies, useCopies } from './copies';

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

function conditionsInWords({ conditions }: CaseFragment): string {
  const general = conditions
    .filter(({ cellNumber }) => cellNumber === null)
    .flatMap(({ maxErpDbw, validTo }) => [
      maxErpDbw !== null && `All cells: up to ${amount(maxErpDbw, 'dBW')}.`,
      validTo !== null && `All cells: until ${day(validTo)}.`,
    ]);
  const single = new Set(conditions.flatMap(({ cellNumber }) => cellNumber ?? [])).size;
  return [...general, single > 0 && `Single conditions for ${plural(single, 'cell')}: see their rows.`]
    .filter(Boolean)
    .join(' ');
}

function Progress({ record }: { record: CaseFragment }): VNode {
  const { state, sentOn, lastDayToReplyOn, coveredCellCount } = record;
  const isWaiting = state === 'AWAITING_REPLY';
  const uncovered = grantsCover(state) && coveredCellCount !== null ? record.cells.totalCount - coveredCellCount : 0;
  return (
    <Card title="Where it stands" lead={MEANINGS[state]}>
      {uncovered > 0 && (
        <Note tone="warning">
          It does not cover {count(uncovered)} of its cells as they are now. They stand first in the table below.
        </Note>
      )}
      <Facts
        items={{
          Submitted: record.submittedOn && day(record.submittedOn),
          [record.sentByOtherMeans ? 'Sent outside the hub' : 'Sent']:
            (record.sentByOtherMeans || !isWaiting) && sentOn && day(sentOn),
          Replied: record.repliedOn && day(record.repliedOn),
          'The last day to reply was': state === 'DEEMED_COORDINATED' && day(lastDayToReplyOn),
          'Needed from': record.neededFrom && day(record.neededFrom),
          "Holder's note": record.note,
          'Message to the neighbour': record.message,
          Reply: record.replyComment,
          Conditions: conditionsInWords(record),
        }}
      />
      {isWaiting && sentOn && lastDayToReplyOn && (
        <Period
          span={{ from: sentOn, to: lastDayToReplyOn, label: 'Time to reply' }}
          days={{
            Sent: sentOn,
            Received: record.receivedOn === sentOn ? null : record.receivedOn,
            'Reply due': record.replyDueOn,
            Reminded: record.remindedOn,
            'Reply to the reminder due': record.reminderDueOn,
            'Last day to reply': lastDayToReplyOn,
          }}
        />
      )}
    </Card>
  );
}

export function CaseView({ id }: { id: string }): VNode {
  const found = useQuery(CaseDetailDocument, { id });
  const copies = useCopies(id);
  return (
    <RecordPage from={found} record={nodeOf(found.data, 'CoordinationCase')} noun="Case" back={BACK}>
      {(record) => (
        <Page
          title={`Case ${record.reference}`}
          back={BACK}
          actions={<CaseSteps record={record} />}
          lead={
            <>
              <Standing record={record} /> {record.holder.name}, {COUNTRY_NAMES[record.holder.country]}. Under the
              agreement {record.agreementName}.
            </>
          }
        >
          <div class="with-aside">
            <Progress record={record} />
            <History steps={stepsOf(record.timeline)} />
          </div>
          <CellCopies copies={copies} fileName={record.reference} />
          <Letters letters={record.letters} />
        </Page>
      )}
    </RecordPage>
  );
}
