import { Args, Ctx, FieldResolver, ID, Int, Query, Resolver, Root } from 'type-graphql';
import type { FrequencyRange } from '../../engine/spectrum';
import {
  AnalyticsType,
  CellDimensionEnum,
  CellTotalsType,
  SupposedChangeInput,
  TightCellType,
} from '../../schema/analytics/cells';
import { CaseStatisticsType, DeadlineType, NoticeStatisticsType } from '../../schema/analytics/procedure';
import { HolderPairType, SpectrumMonthType } from '../../schema/analytics/spectrum';
import { NodeType, OnArg, PageArgsType } from '../../schema/common';
import { NonNullArg, NullableArg } from '../../schema/decorators';
import { BandArg } from '../../schema/licences';
import { CellImpactConnection, OnlyArg } from '../../schema/notices';
import { LocalDate } from '../../schema/scalars';
import { VerdictType } from '../../schema/verdicts';
import {
  statusChanges,
  supposedImpact,
  tightestCells,
  type SupposedChange,
  type TightCell,
} from '../../services/analytics/cells';
import { nextDeadlines, subjectOf, type Deadline } from '../../services/analytics/deadlines';
import {
  caseStatistics,
  noticeStatistics,
  type CaseStatistics,
  type NoticeStatistics,
} from '../../services/analytics/procedure';
import {
  holderMatrix,
  MAX_MONTHS,
  refarming,
  type HolderPair,
  type SpectrumMonth,
} from '../../services/analytics/spectrum';
import { cellTotals, MAX_DIMENSIONS, type CellDimension, type CellTotals } from '../../services/analytics/totals';
import type { Context } from '../../services/context';
import { SMALLEST_GROUP } from '../../services/disclosure';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, type Page, type PageArgs } from '../../services/paging';
import type { CellImpact, FlipDirection } from '../../services/verdicts/impact';
import { cellVerdict, type HubVerdict } from '../../services/verdicts/verdicts';

function HolderArg(): ParameterDecorator {
  return NullableArg('holderId', () => ID, "Only this holder's cells.");
}

function FirstArg(): ParameterDecorator {
  return NullableArg(
    'first',
    () => Int,
    `How many to return: ${DEFAULT_PAGE_SIZE} by default, at most ${MAX_PAGE_SIZE}.`,
  );
}

@Resolver(() => AnalyticsType)
export class AnalyticsResolver {
  @Query(() => AnalyticsType, {
    description: 'Totals, trends and what comes next. Only the fields asked for are computed.',
  })
  analytics(@Ctx() context: Context, @OnArg() on?: string): AnalyticsType {
    return { on: context.day(on) };
  }

  @FieldResolver(() => [HolderPairType], {
    description: 'Who faces whom across the border. Each pair comes once from either side.',
  })
  holderMatrix(
    @Root() { on }: AnalyticsType,
    @Ctx() context: Context,
    @BandArg('Only blocks and uses that overlap this range.') band?: FrequencyRange,
  ): Promise<HolderPair[]> {
    return holderMatrix(context, { on, band });
  }

  @FieldResolver(() => CellTotalsType, {
    description: "A holder's cells, an administration's country's, or for an analyst all, counted by verdict.",
  })
  cellTotals(
    @Root() { on }: AnalyticsType,
    @Ctx() context: Context,
    @NullableArg(
      'groupBy',
      () => [CellDimensionEnum],
      `Up to ${MAX_DIMENSIONS}. For an analyst, COUNTRY and one more, and for another day than today only COUNTRY.`,
    )
    groupBy?: CellDimension[],
    @NullableArg('holderId', () => ID, "Only this holder's cells. Not for an analyst.") holderId?: string,
    @BandArg('Only cells that overlap this range. Not for an analyst, who groups by BAND.') band?: FrequencyRange,
  ): Promise<CellTotals> {
    return cellTotals(context, { on, groupBy, holderId, band });
  }

  @FieldResolver(() => [SpectrumMonthType], {
    description:
      'MHz by country and technique, month by month. A holder gets the planned changes that it knows of, and others get all.',
  })
  refarming(
    @Root() { on }: AnalyticsType,
    @Ctx() context: Context,
    @NullableArg('from', () => LocalDate, 'A day in the first month. A year before `on` by default.') from?: string,
    @NullableArg('months', () => Int, `How many: 25 by default, at most ${MAX_MONTHS}.`) months?: number,
    @BandArg('Only uses that overlap this range.') band?: FrequencyRange,
  ): Promise<SpectrumMonth[]> {
    return refarming(context, { on, band, from, months });
  }

  @FieldResolver(() => [NoticeStatisticsType], {
    description: 'For each country, over the notices that the caller may see. An analyst counts all.',
  })
  notices(@Root() { on }: AnalyticsType, @Ctx() context: Context): Promise<NoticeStatistics[]> {
    return noticeStatistics(context, on);
  }

  @FieldResolver(() => [CaseStatisticsType], {
    description: `For each country, over the cases that the caller may see. An analyst counts all, but gets no country with fewer than ${SMALLEST_GROUP}.`,
  })
  cases(@Root() { on }: AnalyticsType, @Ctx() context: Context): Promise<CaseStatistics[]> {
    return caseStatistics(context, on);
  }

  @FieldResolver(() => [DeadlineType], {
    description: 'Those on the day or later, soonest first, of the records that the caller may see.',
  })
  deadlines(@Root() { on }: AnalyticsType, @Ctx() context: Context, @FirstArg() first?: number): Promise<Deadline[]> {
    return nextDeadlines(context, on, { first });
  }

  @FieldResolver(() => [TightCellType], {
    description:
      "The caller's cells with the least margin, least first. Those that a case covers over a limit are left out.",
  })
  tightestCells(
    @Root() { on }: AnalyticsType,
    @Ctx() context: Context,
    @FirstArg() first?: number,
    @HolderArg() holderId?: string,
    @NullableArg('withinLimits', () => Boolean, 'Only cells that are within their limits, or only those that are not.')
    withinLimits?: boolean,
    @BandArg('Only cells that overlap this range.') band?: FrequencyRange,
  ): Promise<TightCell[]> {
    return tightestCells(context, { on, first, holderId, band, withinLimits });
  }

  @FieldResolver(() => CellImpactConnection, {
    description:
      "The caller's cells whose status on a later day differs. `before` is the verdict on `on`, and `after` that on `by`.",
  })
  statusChanges(
    @Root() { on }: AnalyticsType,
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NonNullArg('by', () => LocalDate, 'The later day.') by: string,
    @HolderArg() holderId?: string,
    @BandArg('Only cells that overlap this range.') band?: FrequencyRange,
    @OnlyArg() only?: FlipDirection,
  ): Promise<Page<CellImpact>> {
    return statusChanges(context, { ...page, only, on, by, holderId, band });
  }

  @FieldResolver(() => CellImpactConnection, {
    description:
      "The caller's cells whose status would flip if a neighbour had made a change by the day. The neighbour is not told.",
  })
  supposedImpact(
    @Root() { on }: AnalyticsType,
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NonNullArg('change', () => SupposedChangeInput, 'What to suppose.') change: SupposedChange,
  ): Promise<Page<CellImpact>> {
    return supposedImpact(context, { ...page, on, change });
  }
}

@Resolver(() => TightCellType)
export class TightCellResolver {
  @FieldResolver(() => VerdictType, { description: 'Its verdict on the day of the analytics.' })
  verdict(@Root() { cell, on }: TightCell, @Ctx() context: Context): Promise<HubVerdict> {
    return cellVerdict(context, cell, on);
  }
}

@Resolver(() => DeadlineType)
export class DeadlineResolver {
  @FieldResolver(() => NodeType, { description: 'The case, notice or arrangement.' })
  subject(@Root() deadline: Deadline, @Ctx() context: Context): Promise<object | null> {
    return subjectOf(context, deadline);
  }
}
