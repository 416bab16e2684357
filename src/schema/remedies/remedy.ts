import { Float } from 'type-graphql';
import type { RemedyKind } from '../../engine/remedies/changes';
import { enumOf, NonNull, Nullable, Output } from '../decorators';
import { LocalDate } from '../scalars';

const RemedyKindEnum = enumOf<RemedyKind>('RemedyKind', 'A way to bring a cell within its limits. More may be added.', {
  LESS_POWER: 'A lower e.r.p.',
  MORE_DOWNTILT: 'More electrical tilt, or mechanical where the antenna has a pattern.',
  TURN_AZIMUTH: 'Another azimuth.',
  LOWER_ANTENNA: 'A lower antenna.',
  PREFERENTIAL_CODE: "A PCI or scrambling code from the country's own sets.",
});

@Output('Remedy', 'The smallest step of one kind that on its own clears a cell.')
export class RemedyType {
  @NonNull(() => RemedyKindEnum, 'Its kind.') kind!: string;
  @NonNull(() => String, 'The field of `CellInput` to change, such as `antenna.downtiltDeg`.') field!: string;
  @Nullable(() => Float, 'Its value now.') from!: number | null;
  @NonNull(() => Float, 'The value to set.') to!: number;
  @NonNull(() => Float, 'The margin found by running the changed cell again.') marginDb!: number;
  @NonNull(() => Float, "The part of the cell's served area at home that it no longer serves, from 0 to 1.")
  lostShare!: number;
  @Nullable(
    () => LocalDate,
    'The first later day that the holder knows of on which the changed cell needs coordination.',
  )
  failsFrom!: string | null;
  @NonNull(() => String, 'The step, for people.') description!: string;
}
