import { Float } from 'type-graphql';
import type { ReceiverArea, SeaKind } from '../engine/p1546/predict';
import { LocationType } from './common';
import { enumOf, Input, NonNull, Nullable, Output } from './decorators';
import { LINE_KM } from './verdicts';

const SeaKindEnum = enumOf<SeaKind>('SeaKind', "P.1546's two kinds of sea.", {
  COLD_SEA: 'Such as the North Sea and the Baltic.',
  WARM_SEA: 'Such as the Mediterranean.',
});

const ReceiverAreaEnum = enumOf<ReceiverArea>('ReceiverArea', 'What surrounds the receiver.', {
  RURAL: 'Open country.',
  SUBURBAN: 'Clutter of 10 m by default.',
  URBAN: 'Clutter of 15 m by default.',
  DENSE_URBAN: 'Clutter of 20 m by default.',
  SEA: 'On the sea, or next to it.',
});

@Input('PathTerrainInput', "What P.1546 takes from a path's terrain profile.")
class PathTerrainInput {
  @NonNull(() => Float, "The ground's altitude at the transmitter.") txGroundM!: number;
  @NonNull(() => Float, "The ground's altitude at the receiver.") rxGroundM!: number;
  @NonNull(() => Float, "The transmitter's terrain clearance angle.") txAngleDeg!: number;
  @NonNull(() => Float, "The receiver's terrain clearance angle.") rxAngleDeg!: number;
}

@Input('PathInput', "One path for ITU-R P.1546-6. The defaults are the agreement's.")
export class PathInput {
  @NonNull(() => Float, 'The frequency.') frequencyMHz!: number;
  @NonNull(() => Float, 'The e.r.p. towards the receiver.') erpDbw!: number;
  @NonNull(() => Float, 'The length over land.') landKm!: number;
  @Nullable(() => Float, 'The length over sea. The whole path is at most 1,000 km.') seaKm?: number | null;
  @Nullable(() => SeaKindEnum, 'Cold by default.') sea?: SeaKind | null;
  @NonNull(() => Float, "The transmitting antenna's height above the ground.") antennaHeightM!: number;
  @Nullable(() => Float, "Its height above the mean terrain 3 to 15 km away. By default the antenna's height.")
  effectiveHeightM?: number | null;
  @Nullable(() => Float, 'The share of time that the field is exceeded, from 1 to 50. 10 by default.') timePercent?:
    number | null;
  @Nullable(() => Float, 'Above the ground. 3 by default.') receiverHeightM?: number | null;
  @Nullable(() => ReceiverAreaEnum, 'Rural by default.') receiverArea?: ReceiverArea | null;
  @Nullable(() => Float, "The clutter's height around the receiver, in built-up areas.") receiverClutterM?:
    number | null;
  @Nullable(() => Float, "The clutter's height around the transmitter. None by default.") transmitterClutterM?:
    number | null;
  @Nullable(() => PathTerrainInput, 'Where the terrain is known.') terrain?: PathTerrainInput | null;
}

@Output('ModelStep', 'An intermediate value of ITU-R P.1546-6.')
class ModelStepType {
  @NonNull(() => String, 'What it is.') name!: string;
  @NonNull(() => String, "The Recommendation's section.") clause!: string;
  @NonNull(() => Float, 'Its value.') value!: number;
  @NonNull(() => String, "The value's unit.") unit!: string;
}

const STEPS = "The model's intermediate values, in order.";

@Output('PathPrediction', 'The result of ITU-R P.1546-6 on one path.')
export class PathPredictionType {
  @NonNull(() => Float, 'The field strength at the receiver.') fieldStrengthDbuVm!: number;
  @NonNull(() => Float, 'The equivalent basic transmission loss.') basicLossDb!: number;
  @NonNull(() => [ModelStepType], STEPS) steps!: ModelStepType[];
}

@Output('ProfilePoint', "A point of a path's profile.")
class ProfilePointType {
  @NonNull(() => Float, 'From the station.') distanceKm!: number;
  @Nullable(() => Float, "The ground's altitude. Null without terrain, and in its gaps.") groundM!: number | null;
  @NonNull(() => Boolean, 'Whether it lies at sea.') sea!: boolean;
}

@Output('StrongestPath', 'The path to the point of a line where the field is strongest.')
export class StrongestPathType {
  @NonNull(() => Float, LINE_KM) lineKm!: number;
  @NonNull(() => Float, 'Its length.') pathKm!: number;
  @NonNull(() => Float, 'Its direction, clockwise from true north.') bearingDeg!: number;
  @NonNull(() => Float, 'The part over land.') landKm!: number;
  @NonNull(() => Float, 'The part over sea.') seaKm!: number;
  @NonNull(() => Float, "The antenna's loss along it, against its main beam.") antennaLossDb!: number;
  @NonNull(() => Float, 'The field strength at its end.') fieldStrengthDbuVm!: number;
  @NonNull(() => [ModelStepType], STEPS) steps!: ModelStepType[];
  @NonNull(() => [ProfilePointType], 'At most 1,000 points, with the peaks kept.') profile!: ProfilePointType[];
}

@Output('LinePoint', "A cell's field at one point of a line.")
export class LinePointType {
  @NonNull(() => Float, 'How far along the line it lies, from the northern end.') chainageKm!: number;
  @NonNull(() => LocationType, 'Its position.') location!: LocationType;
  @NonNull(() => Float, 'The field strength.') fieldStrengthDbuVm!: number;
}
