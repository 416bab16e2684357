import { Ctx, FieldResolver, Float, ID, Query, Resolver, Root } from 'type-graphql';
import { explain } from '../engine/agreement/explain';
import { refuse, within } from '../engine/faults';
import { predictPath, type PathPrediction } from '../engine/p1546/predict';
import type { Remedy } from '../engine/remedies/remedies';
import { LocationInput, OnArg } from '../schema/common';
import { NonNullArg, NullableArg } from '../schema/decorators';
import { CarrierInput } from '../schema/licences';
import { LinePointType, PathInput, PathPredictionType, StrongestPathType } from '../schema/paths';
import { RemedyType } from '../schema/remedies/remedy';
import { CellInput } from '../schema/stations';
import { RecomputationType, VerdictType } from '../schema/verdicts';
import type { Context } from '../services/context';
import { assess } from '../services/verdicts/assess';
import {
  fieldAlongLine,
  remediesFor,
  strongestPath,
  type LinePoints,
  type PathDetail,
} from '../services/verdicts/details';
import { recomputation, type Recomputation } from '../services/verdicts/recompute';
import type { HubVerdict } from '../services/verdicts/verdicts';

const MAX_PATHS = 1000;
const ON_REQUEST = 'It is computed when asked for. Null on a fixed copy of a verdict.';

function LineArg(): ParameterDecorator {
  return NullableArg('lineKm', () => Float, 'The line. By default that of the tightest check, or else the border.');
}

@Resolver(() => VerdictType)
export class VerdictResolver {
  @Query(() => VerdictType, {
    description: 'A verdict on a cell that is not stored. It counts the planned changes that the caller may see.',
  })
  assess(
    @Ctx() context: Context,
    @NonNullArg('location', () => LocationInput, 'In Norway or Sweden.') location: LocationInput,
    @NonNullArg('cell', () => CellInput, 'The cell. It need not lie in any block.') cell: CellInput,
    @OnArg() on?: string,
    @NullableArg('neighbourUses', () => [CarrierInput], 'In place of what the neighbour has declared.')
    neighbourUses?: CarrierInput[],
    @NullableArg('holderId', () => ID, "Whose antenna patterns and arrangements apply. By default the caller's own.")
    holderId?: string,
    @NullableArg(
      'cellId',
      () => ID,
      'The stored cell that it would replace, whose covers count as far as they still hold.',
    )
    cellId?: string,
  ): Promise<HubVerdict> {
    return assess(context, { location, cell, on, neighbourUses, holderId, cellId });
  }

  @Query(() => [PathPredictionType], {
    description: 'ITU-R P.1546-6 on plain paths. Input outside its range is refused by name.',
  })
  pathPredictions(
    @NonNullArg('paths', () => [PathInput], `At most ${MAX_PATHS}.`) paths: PathInput[],
  ): PathPrediction[] {
    if (paths.length > MAX_PATHS) refuse('paths', `Must hold at most ${MAX_PATHS} paths, not ${paths.length}.`);
    return paths.map((path, at) => within(['paths', at], () => predictPath(path)));
  }

  @Query(() => RecomputationType, { description: 'The progress after a change of model, terrain or border.' })
  recomputation(@Ctx() context: Context): Promise<Recomputation> {
    return recomputation(context);
  }

  @FieldResolver(() => String, { description: "All this in a planner's words." })
  explanation(@Root() verdict: HubVerdict): string {
    return verdict.explanation ?? explain(verdict);
  }

  @FieldResolver(() => [RemedyType], {
    nullable: true,
    description: `Each way to clear a cell that is over a limit. ${ON_REQUEST}`,
  })
  remedies(@Root() verdict: HubVerdict, @Ctx() context: Context): Promise<Remedy[] | null> {
    return remediesFor(context, verdict);
  }

  @FieldResolver(() => StrongestPathType, {
    nullable: true,
    description: `The profile and the model's steps behind an exposure. ${ON_REQUEST}`,
  })
  strongestPath(
    @Root() verdict: HubVerdict,
    @Ctx() context: Context,
    @LineArg() lineKm?: number,
  ): Promise<PathDetail | null> {
    return strongestPath(context, verdict, lineKm);
  }

  @FieldResolver(() => [LinePointType], {
    nullable: true,
    description: `The field along a line, for a plot, with its peak. ${ON_REQUEST}`,
  })
  fieldAlongLine(
    @Root() verdict: HubVerdict,
    @Ctx() context: Context,
    @LineArg() lineKm?: number,
  ): Promise<LinePoints | null> {
    return fieldAlongLine(context, verdict, lineKm);
  }
}
