import type { VNode } from 'preact';
import {
  DeadlinesDocument,
  ProcedureStatisticsDocument,
  type DeadlineKind,
  type DeadlinesQuery,
} from '../../generated/operations';
import { count, COUNTRY_NAMES, day, fromToday, NONE, percent, plural, words } from '../format';
import { useQuery } from '../load';
import { href } from '../router';
import { useSession } from '../session';
import { Bars } from '../ui/chart';
import { Card } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { intervalName } from './interval';

const COUNTRY_COLOURS = { NO: '#1f5f8b', SE: '#d9a521' };
const DEADLINES: Record<DeadlineKind, string> = {
  CASE_TERMS_END: 'Last day of agreed terms',
  ARRANGEMENT_ENDS: 'The arrangement ends',
  CHANGE_TAKES_EFFECT: 'The change takes effect',
  LAST_DAY_TO_REPLY: 'Last day to reply',
  NOTICE_WINDOW_OPENS: 'The notice window opens',
  REPLY_DUE: 'A reply is due',
  REPLY_TO_REMINDER_DUE: 'A reply to the reminder is due',
};

const days = (summary: { median: number } | null): string => (summary ? plural(summary.median, 'day') : NONE);

function subjectName({ subject }: DeadlinesQuery['analytics']['deadlines'][number]): string {
  if (subject.__typename === 'CoordinationCase') return `Case ${subject.reference}`;
  if (subject.__typename === 'Arrangement')
    return `Arrangement of ${subject.proposer.name} and ${subject.partner.name}`;
  return subject.__typename === 'ChangeNotice' ? `Notice from ${subject.holder.name}` : 'Open';
}

export function Deadlines({ on }: { on: string }): VNode {
  const { today } = useSession().viewer;
  return (
    <Card title="Next deadlines">
      <Loaded from={useQuery(DeadlinesDocument, { on })}>
        {({ analytics }) => (
          <Table
            rows={analytics.deadlines}
            empty="No deadlines lie ahead."
            columns={[
              [
                'Day',
                (deadline) => (
                  <>
                    {day(deadline.on)}
                    <small>{fromToday(deadline.on, today)}</small>
                  </>
                ),
              ],
              ['What', ({ kind }) => DEADLINES[kind] ?? words(kind)],
              ['Of', (deadline) => <a href={href(`records/${deadline.subject.id}`)}>{subjectName(deadline)}</a>],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function ProcedureCharts({ on }: { on: string }): VNode {
  const isAnalyst = useSession().viewer.role === 'ANALYST';
  const statistics = useQuery(ProcedureStatisticsDocument, { on });
  return (
    <>
      <div class="pair">
        <Card title="Notices" lead="How far ahead changes are announced.">
          <Loaded from={statistics}>
            {({ analytics: { notices } }) =>
              !notices.some((each) => each.notices > 0) ? (
                <Empty>No notices to count.</Empty>
              ) : (
                <>
                  <Table
                    rows={notices}
                    columns={[
                      ['From', ({ country }) => COUNTRY_NAMES[country]],
                      ['Notices', (each) => count(each.notices), 'number'],
                      ['Median lead', ({ leadDays }) => days(leadDays), 'number'],
                      ['Short notice', ({ shortNoticeShare }) => percent(shortNoticeShare), 'number'],
                    ]}
                  />
                  <Bars
                    fileName={`notices-${on}`}
                    across="Lead time (days)"
                    unit="Notices"
                    categories={notices[0].leadTimes.map((each) => intervalName(each.days))}
                    series={notices.map(({ country, leadTimes }) => ({
                      label: COUNTRY_NAMES[country],
                      colour: COUNTRY_COLOURS[country],
                      values: leadTimes.map((each) => each.notices),
                    }))}
                  />
                </>
              )
            }
          </Loaded>
        </Card>
        <Card
          title="Cases"
          lead={`How requests end.${isAnalyst ? ' A country with fewer than five is withheld.' : ''}`}
        >
          <Loaded from={statistics}>
            {({ analytics: { cases } }) =>
              !cases.some((each) => each.cases > 0) ? (
                <Empty>No cases to count.</Empty>
              ) : (
                <>
                  <Table
                    rows={cases}
                    columns={[
                      ['From', ({ country }) => COUNTRY_NAMES[country]],
                      ['Cases', (each) => count(each.cases), 'number'],
                      ['Median time to reply', ({ daysToReply }) => days(daysToReply), 'number'],
                      ['Deemed coordinated', ({ deemedShare }) => percent(deemedShare), 'number'],
                    ]}
                  />
                  <Bars
                    fileName={`cases-${on}`}
                    across="State"
                    unit="Cases"
                    horizontal
                    categories={cases[0].outcomes.map(({ state }) => words(state))}
                    series={cases.map(({ country, outcomes }) => ({
                      label: COUNTRY_NAMES[country],
                      colour: COUNTRY_COLOURS[country],
                      values: outcomes.map((each) => each.cases),
                    }))}
                  />
                </>
              )
            }
          </Loaded>
        </Card>
      </div>
      {!isAnalyst && <Deadlines on={on} />}
    </>
  );
}
