import { ALWAYS, raw, sql, type Dialect, type Sql } from '../../db/sql';
import type { Day } from '../../engine/days';
import { COUNTRIES, type Country } from '../../engine/types';
import type { Context } from '../context';
import { CASE_STATES, casesCountedBy, caseStateOn, STATE_AFTER, type CaseState } from '../procedure/cases/find';
import { noticesSeenBy } from '../visibility';
import { LEAD_DAYS, type Interval } from './intervals';
import { SMALLEST_GROUP } from '../disclosure';

export interface DaysSummary {
  mean: number;
  median: number;
}

/** How many records of one country took that many days. */
interface Tally {
  country: Country;
  days: number | null;
  count: number;
}

function daysSql(dialect: Dialect, from: string, to: string): Sql {
  return raw(
    dialect === 'sqlite'
      ? `CAST(julianday(${to}) - julianday(${from}) AS integer)`
      : `CAST(${to} AS date) - CAST(${from} AS date)`,
  );
}

async function tallies<Row extends Tally>({ reader }: Context, statement: Sql): Promise<Row[]> {
  return (await reader.query<Row>(statement)).map((row) => ({ ...row, count: Number(row.count) }));
}

function totalOf(rows: readonly Tally[]): number {
  return rows.reduce((sum, { count }) => sum + count, 0);
}

function shareOf(part: number, whole: number): number | null {
  return whole === 0 ? null : part / whole;
}

function summaryOf(rows: readonly Tally[]): DaysSummary | null {
  const days = rows.flatMap((row) => new Array<number>(row.count).fill(row.days as number)).sort((a, b) => a - b);
  if (days.length === 0) return null;
  const median = (days[(days.length - 1) >> 1] + days[days.length >> 1]) / 2;
  return { mean: days.reduce((sum, each) => sum + each) / days.length, median };
}

export interface NoticeStatistics {
  country: Country;
  notices: number;
  shortNotices: number;
  shortNoticeShare: number | null;
  leadDays: DaysSummary | null;
  leadTimes: { days: Interval; notices: number }[];
}

/** The lead counts from the day that `shortNotice` does. An analyst counts planned changes too, as these are country-wide. */
export async function noticeStatistics(context: Context, on: Day): Promise<NoticeStatistics[]> {
  const { caller, today, reader } = context;
  const rows = await tallies<Tally & { short: boolean | number }>(
    context,
    sql`SELECT t.country, t.short_notice AS short, ${daysSql(reader.dialect, 't.counted_from', 't.effective_on')} AS days, count(*) AS count
      FROM change_notice t WHERE ${caller.role === 'ANALYST' ? ALWAYS : noticesSeenBy(caller, today)}
        AND t.announced_on <= ${on} AND (t.withdrawn_on IS NULL OR t.withdrawn_on > ${on}) GROUP BY 1, 2, 3`,
  );
  return COUNTRIES.map((country) => {
    const own = rows.filter((row) => row.country === country);
    const [notices, shortNotices] = [totalOf(own), totalOf(own.filter(({ short }) => short))];
    const within = ({ from, to }: Interval): Tally[] =>
      own.filter(({ days }) => (days as number) >= (from ?? 0) && (days as number) < (to ?? Infinity));
    const leadTimes = LEAD_DAYS.all().map((days) => ({ days, notices: totalOf(within(days)) }));
    return {
      country,
      notices,
      shortNotices,
      shortNoticeShare: shareOf(shortNotices, notices),
      leadDays: summaryOf(own),
      leadTimes,
    };
  });
}

export interface CaseStatistics {
  country: Country;
  cases: number;
  outcomes: { state: CaseState; cases: number }[];
  daysToReply: DaysSummary | null;
  deemedShare: number | null;
}

const ANSWERED: readonly CaseState[] = Object.values(STATE_AFTER);

/** A case may be about one station, so an analyst gets no country that has only a few. */
export async function caseStatistics(context: Context, on: Day): Promise<CaseStatistics[]> {
  const { caller, today, reader } = context;
  const rows = await tallies<Tally & { state: CaseState }>(
    context,
    sql`SELECT t.country, ${caseStateOn(on, today)} AS state, ${daysSql(reader.dialect, 't.sent_on', 't.replied_on')} AS days, count(*) AS count
      FROM coordination_case t WHERE ${casesCountedBy(caller)} AND t.submitted_on <= ${on} GROUP BY 1, 2, 3`,
  );
  const enough = (some: readonly Tally[]): boolean => caller.role !== 'ANALYST' || totalOf(some) >= SMALLEST_GROUP;
  return COUNTRIES.flatMap((country) => {
    const own = rows.filter((row) => row.country === country);
    if (!enough(own)) return [];
    const casesIn = (state: CaseState): number => totalOf(own.filter((row) => row.state === state));
    const answered = own.filter(({ state }) => ANSWERED.includes(state));
    const deemed = casesIn('DEEMED_COORDINATED');
    return {
      country,
      cases: totalOf(own),
      outcomes: CASE_STATES.map((state) => ({ state, cases: casesIn(state) })),
      daysToReply: enough(answered) ? summaryOf(answered) : null,
      deemedShare: shareOf(deemed, deemed + totalOf(answered)),
    };
  });
}
