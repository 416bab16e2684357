import { Ctx, Int, Query, Resolver } from 'type-graphql';
import { StationPointsType } from '../../schema/analytics/points';
import { NullableArg } from '../../schema/decorators';
import { StationFilterInput } from '../../schema/stations';
import { DEFAULT_POINTS, MAX_POINTS, stationPoints, type StationPoints } from '../../services/analytics/points';
import type { Context } from '../../services/context';
import type { StationFilter } from '../../services/stations/find';

@Resolver()
export class StationPointsResolver {
  @Query(() => StationPointsType, {
    description:
      'The same stations as `stations`, for a map. A map needs all at once, which would take a connection hundreds of ' +
      'pages. These are flat rows that lead nowhere and are judged together in the database, so a page can be large.',
  })
  stationPoints(
    @Ctx() context: Context,
    @NullableArg('filter', () => StationFilterInput, 'Only those that match. Its `on` is the day of the verdicts.')
    filter?: StationFilter,
    @NullableArg('first', () => Int, `How many to return: ${DEFAULT_POINTS} by default, at most ${MAX_POINTS}.`)
    first?: number,
    @NullableArg('after', () => String, "The last page's `nextCursor`.") after?: string,
  ): Promise<StationPoints> {
    return stationPoints(context, { filter, first, after });
  }
}
