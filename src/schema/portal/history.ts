import { ID, Int } from 'type-graphql';
import { connectionOf, CountryEnum } from '../common';
import { NonNull, Nullable, Output } from '../decorators';
import { DateTime } from '../scalars';
import { CellFields } from '../stations';

export const BEFORE_HISTORY = 'Null for what was stored before the hub kept a history.';

@Output('StationVersion', 'A station as it was once saved. Only its holder and that administration see it.')
export class StationVersionType {
  @NonNull(() => ID, "The station's id, also if it has been deleted.") stationId!: string;
  @NonNull(() => Int, "The station's `version` then.") version!: number;
  @NonNull(() => String, 'Its name then.') name!: string;
  @Nullable(() => String, 'Its external id then.') externalId!: string | null;
  @NonNull(() => CountryEnum, 'Where it stood.') country!: string;
  @Nullable(() => DateTime, `When it was saved. ${BEFORE_HISTORY}`) savedAt!: string | null;
  @Nullable(() => DateTime, 'Set on the last version of a station that has been deleted.') deletedAt!: string | null;
}
export const StationVersionConnection = connectionOf('StationVersion', () => StationVersionType);

@Output('CellVersion', 'A cell as it was in one version of its station.')
export class CellVersionType extends CellFields {}
