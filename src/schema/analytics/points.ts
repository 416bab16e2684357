import { Field, Float, ID, Root } from 'type-graphql';
import { NonNull, Nullable, Output } from '../decorators';
import { VerdictStatusEnum } from '../verdicts';

@Output('StationPoint', "What a map shows of a station. The verdict is its worst cell's.")
class StationPointType {
  @Field(() => ID, {
    description: 'The same as `stationId`.',
    deprecationReason: "Caches take an `id` for the point's own, and then mix up days. Use `stationId`.",
  })
  id!: string;
  @NonNull(() => String, "The station's name.") name!: string;
  @NonNull(() => ID, 'Who runs it.') holderId!: string;
  @NonNull(() => Float, 'Degrees north.') latitude!: number;
  @NonNull(() => Float, 'Degrees east.') longitude!: number;
  @NonNull(() => VerdictStatusEnum, "The verdict's status.") status!: string;
  @NonNull(() => Boolean, 'It passes, but that rests on something unknown.') provisional!: boolean;
  @Nullable(() => Float, 'Rounded down to 0.01 dB. Null where no limit applies.') marginDb!: number | null;

  @NonNull(() => ID, "The station's id, for `node`.")
  stationId(@Root() point: { id: string }): string {
    return point.id;
  }
}

@Output('StationPoints', 'A page of stations for a map, oldest first.')
export class StationPointsType {
  @NonNull(() => [StationPointType], 'The stations.') points!: object[];
  @Nullable(() => String, 'Pass it as `after` for the next page. Null on the last.') nextCursor!: string | null;
}
