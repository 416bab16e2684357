import { Float, Int } from 'type-graphql';
import type { DeadlineKind } from '../../services/analytics/deadlines';
import { SMALLEST_GROUP } from '../../services/disclosure';
import { CountryEnum } from '../common';
import { enumOf, NonNull, Nullable, Output } from '../decorators';
import { CaseStateEnum } from '../procedure/cases';
import { LocalDate } from '../scalars';
import { IntervalType } from './cells';

@Output('DaysSummary', 'How long something took, in calendar days.')
class DaysSummaryType {
  @NonNull(() => Float, 'The mean.') mean!: number;
  @NonNull(() => Float, 'The median.') median!: number;
}

@Output('LeadTimeCount', 'Notices with a like lead time.')
class LeadTimeCountType {
  @NonNull(() => IntervalType, 'The lead time.') days!: object;
  @NonNull(() => Int, 'How many.') notices!: number;
}

@Output('NoticeStatistics', "The notices that one country's holders had given, and not withdrawn, by the day (§4.1).")
export class NoticeStatisticsType {
  @NonNull(() => CountryEnum, "The authors' country.") country!: string;
  @NonNull(() => Int, 'How many.') notices!: number;
  @NonNull(() => Int, 'Those given on short notice.') shortNotices!: number;
  @Nullable(() => Float, 'Their share, from 0 to 1. Null without notices.') shortNoticeShare!: number | null;
  @Nullable(
    () => DaysSummaryType,
    'Until the change, from the announcement or from an amendment that brought an earlier day or another carrier.',
  )
  leadDays!: object | null;
  @NonNull(() => [LeadTimeCountType], 'The distribution of that, shortest first.') leadTimes!: object[];
}

@Output('CaseOutcomeCount', 'Cases in one state.')
class CaseOutcomeCountType {
  @NonNull(() => CaseStateEnum, 'Their state on the day.') state!: string;
  @NonNull(() => Int, 'How many.') cases!: number;
}

@Output(
  'CaseStatistics',
  "The cases that one country's holders had submitted by the day (§5.1). A later day presumes no silence.",
)
export class CaseStatisticsType {
  @NonNull(() => CountryEnum, 'The country that asks.') country!: string;
  @NonNull(() => Int, 'How many.') cases!: number;
  @NonNull(() => [CaseOutcomeCountType], 'One for every state.') outcomes!: object[];
  @Nullable(
    () => DaysSummaryType,
    `From sending to the reply. Null without replies, and for an analyst with fewer than ${SMALLEST_GROUP}.`,
  )
  daysToReply!: object | null;
  @Nullable(() => Float, 'Of the cases decided by a reply or by silence, the share deemed coordinated, from 0 to 1.')
  deemedShare!: number | null;
}

const DeadlineKindEnum = enumOf<DeadlineKind>('DeadlineKind', 'What falls on a day. More may be added.', {
  REPLY_DUE: "A case's period of coordination ends.",
  REPLY_TO_REMINDER_DUE: 'The time after an early reminder ends.',
  LAST_DAY_TO_REPLY: 'After this day a case without a reply is deemed coordinated.',
  NOTICE_WINDOW_OPENS: "A planned change's notice window opens.",
  CHANGE_TAKES_EFFECT: 'A planned change takes effect.',
  CASE_TERMS_END: 'The last day on which an agreed case covers some of its cells.',
  ARRANGEMENT_ENDS: "An approved arrangement's last day.",
});

@Output('Deadline', 'A day that comes for a case, a notice or an arrangement.')
export class DeadlineType {
  @NonNull(() => DeadlineKindEnum, 'What falls on it.') kind!: string;
  @NonNull(() => LocalDate, 'The day.') on!: string;
  @NonNull(() => Int, 'Counted from the day of the analytics. 0 is that day.') daysLeft!: number;
}
