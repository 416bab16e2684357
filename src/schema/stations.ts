import { Float, ID, Int } from 'type-graphql';
import type { VerdictStatus } from '../engine/agreement/verdict-types';
import type { Cell, Country, EveryField, Technology } from '../engine/types';
import {
  connectionOf,
  CountryEnum,
  EXPECTED_VERSION,
  HOLDER_ID,
  LocationInput,
  NodeType,
  payloadOf,
  TechnologyEnum,
} from './common';
import { Input, NonNull, Nullable, Output } from './decorators';
import { CarrierInput, FRAME, FrequencyRangeInput, SSB_MHZ } from './licences';
import { BoundsInput } from './portal/bounds';
import { StationChangesType } from './portal/changes';
import { DateTime, LocalDate } from './scalars';
import { VerdictStatusEnum } from './verdicts';

@Output(
  'Station',
  'A base station. Only its holder and that administration see it. Any `on` uses it as it is now; `history` has it as it was.',
  NodeType,
)
export class StationType {
  @NonNull(() => String, "Unique among its holder's stations.") name!: string;
  @Nullable(() => String, "The holder's own id for it, unique among its stations.") externalId!: string | null;
  @NonNull(() => CountryEnum, 'Where it stands.') country!: string;
  @NonNull(() => Int, 'Rises each time it is saved, or changed by an import or a replaced pattern.') version!: number;
}
export const StationConnection = connectionOf('Station', () => StationType);

@Output('Antenna', "A cell's antenna.")
@Input(
  'AntennaInput',
  "A cell's antenna. Each plane's beam comes from a beamwidth, an HCM code or a pattern, and never from two.",
)
export class AntennaType {
  @NonNull(() => Float, 'Above the ground, from 1 to 1,000 m.') heightM!: number;
  @Nullable(() => Float, 'The main beam, clockwise from true north. Without it there is no horizontal loss.')
  azimuthDeg?: number | null;
  @Nullable(() => Float, 'Horizontal, the full width at 3 dB. 65° by default.') beamwidthDeg?: number | null;
  @Nullable(() => Float, 'The full width at 3 dB. Without it there is no vertical loss.') verticalBeamwidthDeg?:
    number | null;
  @Nullable(() => Float, 'Electrical, positive downwards: the same at every bearing.') downtiltDeg?: number | null;
  @Nullable(() => Float, 'Positive downwards. It is nil to the sides, and upwards behind.') mechanicalTiltDeg?:
    number | null;
  @Nullable(() => [Float], 'One value, or 36 from north clockwise. Terrain takes precedence.') effectiveHeightsM?:
    number[] | null;
  @Nullable(() => String, "The name of one of the holder's antenna patterns. It includes the electrical tilt.")
  patternName?: string | null;
  @Nullable(() => String, 'An HCM antenna code, such as `033EA03`.') horizontalCode?: string | null;
  @Nullable(() => String, 'An HCM antenna code, such as `065TA20`.') verticalCode?: string | null;
}

const ERP = 'The e.r.p. of the whole carrier, in the main beam.';
const PCI = 'The physical cell identity: 0–503 for LTE, 0–1007 for NR.';
const SCRAMBLING_CODE = 'The UMTS primary scrambling code, 0–511.';

/** What a cell and its past versions share. No field has this type, so the schema leaves it out. */
@Output('CellFields', 'One carrier on one antenna.')
export abstract class CellFields implements Record<keyof Cell, unknown> {
  @NonNull(() => String, 'Unique in its station.') name!: string;
  @NonNull(() => TechnologyEnum, 'The technique.') technology!: string;
  @NonNull(() => Float, 'The downlink centre frequency.') centreMHz!: number;
  @NonNull(() => Float, "The carrier's width.") bandwidthMHz!: number;
  @Nullable(() => String, FRAME) frame!: string | null;
  @Nullable(() => Float, SSB_MHZ) ssbMHz!: number | null;
  @NonNull(() => Float, ERP) erpDbw!: number;
  @Nullable(() => Int, PCI) pci!: number | null;
  @Nullable(() => Int, SCRAMBLING_CODE) scramblingCode!: number | null;
  @NonNull(() => AntennaType, 'Its antenna.') antenna!: AntennaType;
}

@Output('Cell', 'One carrier on one antenna. Only its holder and that administration see it.', NodeType)
export class CellType extends CellFields {
  @Nullable(
    () => DateTime,
    'When it was created, or its name, position or values last changed. Null if that was before the hub kept a history.',
  )
  changedAt!: string | null;
}

@Input('CellInput', 'One carrier on one antenna.')
export class CellInput extends CarrierInput implements EveryField<Cell> {
  @Nullable(() => String, 'Unique in its station. By default its position there, from 1.') name?: string | null;
  @Nullable(() => String, 'For `saveStation`: renames the stored cell of this name, which keeps its id and covers.')
  formerName?: string | null;
  @NonNull(() => Float, `${ERP} From −30 to 60 dBW.`) erpDbw!: number;
  @Nullable(() => Int, PCI) pci!: number | null;
  @Nullable(() => Int, SCRAMBLING_CODE) scramblingCode!: number | null;
  @NonNull(() => AntennaType, 'Its antenna.') antenna!: AntennaType;
}

@Input('StationFilter', 'A station must meet every condition that is given.')
export class StationFilterInput {
  @Nullable(() => ID, 'Of this holder.') holderId?: string | null;
  @Nullable(() => CountryEnum, 'In this country.') country?: Country | null;
  @Nullable(() => BoundsInput, 'In this rectangle.') within?: BoundsInput | null;
  @Nullable(() => String, 'With exactly this name.') name?: string | null;
  @Nullable(() => String, 'With exactly this external id.') externalId?: string | null;
  @Nullable(() => String, 'With this text in its name, in any letter case.') nameContains?: string | null;
  @Nullable(() => TechnologyEnum, 'With a cell of this technique.') technology?: Technology | null;
  @Nullable(() => VerdictStatusEnum, 'Whose verdict has this status.') status?: VerdictStatus | null;
  @Nullable(() => Boolean, 'Whose verdict is, or is not, provisional.') provisional?: boolean | null;
  @Nullable(() => Float, 'No further than this from the border.') withinKmOfBorder?: number | null;
  @Nullable(
    () => FrequencyRangeInput,
    'With a cell that overlaps this range. The verdict is then of those cells alone.',
  )
  band?: FrequencyRangeInput | null;
  @Nullable(() => LocalDate, 'The day of the verdict. Today by default.') on?: string | null;
}

@Input('SaveStationInput', "A station in its holder's country, with all its cells.")
export class SaveStationInput {
  @Nullable(() => ID, HOLDER_ID) holderId?: string | null;
  @Nullable(() => ID, 'Replaces this station, whatever its name and external id were.') stationId?: string | null;
  @Nullable(
    () => String,
    "The holder's own id for it. The station that has this id is replaced, and renamed if need be. Without one, a station keeps its own.",
  )
  externalId?: string | null;
  @NonNull(() => String, "Where no id finds a station, the holder's station of this name is replaced, if there is one.")
  name!: string;
  @NonNull(() => LocationInput, 'Where it stands.') location!: LocationInput;
  @NonNull(() => [CellInput], "From 1 to 100, inside the holder's blocks. A cell that keeps its name keeps its id.")
  cells!: CellInput[];
  @Nullable(() => Int, `${EXPECTED_VERSION} 0 means that the station must be new.`) expectedVersion?: number | null;
}
export const SaveStationPayload = payloadOf('saveStation', {
  station: [() => StationType, 'The saved station.'],
  changes: [() => StationChangesType, 'The statuses that it flipped, and the covers that it lost.'],
});

@Input('DeleteStationInput', 'A station to delete with its cells.')
export class DeleteStationInput {
  @NonNull(() => ID, 'The station.') stationId!: string;
  @Nullable(() => Int, EXPECTED_VERSION) expectedVersion?: number | null;
}
export const DeleteStationPayload = payloadOf('deleteStation', { deletedStationId: [() => ID, 'The id that it had.'] });
