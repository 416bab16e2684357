import { Float, ID, Int, Root } from 'type-graphql';
import { VERDICT_STATUSES, type VerdictStatus } from '../engine/agreement/verdict-types';
import type { Day } from '../engine/days';
import type { Carrier } from '../engine/types';
import type { VerdictChange } from '../entities/alerts';
import type { StoredEvent } from '../entities/event';
import type { VerdictEvent } from '../services/alerts/announce';
import { connectionOf, TechnologyEnum } from './common';
import { NonNull, Nullable, Output } from './decorators';
import { EventType } from './events';
import { FRAME, SSB_MHZ } from './licences';
import { LocalDate } from './scalars';
import { VerdictStatusEnum } from './verdicts';

@Output('VerdictEvent', "Some of a holder's cells have changed status, or will. Only that holder gets it.", EventType)
export class VerdictEventType {
  @NonNull(() => LocalDate, 'The first day of the new statuses.')
  effectiveOn(@Root() { data }: VerdictEvent): Day {
    return data.effectiveOn;
  }

  @NonNull(() => Int, 'How many of the changes are to `COORDINATION_REQUIRED`. Those come first.')
  newlyRequired(@Root() { data }: VerdictEvent): number {
    return data.newlyRequired;
  }

  @NonNull(() => [String], 'Why, for people.')
  causes(@Root() { data }: VerdictEvent): string[] {
    return data.causes;
  }
}

@Output('VerdictChange', "One cell's change of status, as it was when the event occurred.")
export class VerdictChangeType {
  @NonNull(() => ID, "The cell's id, also once it is deleted.") cellId!: string;
  @NonNull(() => String, "Its station's name then.") stationName!: string;
  @NonNull(() => String, 'Its name then.') cellName!: string;
  @Nullable(() => Float, 'Its margin after the change. Null where no limit applies.') marginDb!: number | null;
  @Nullable(() => String, 'The row that leaves it that margin.') rule!: string | null;
  @Nullable(() => String, 'The agreement that governs it after the change.') agreementName!: string | null;

  @NonNull(() => VerdictStatusEnum, 'The status that it had.')
  before(@Root() { rankBefore }: VerdictChange): VerdictStatus {
    return VERDICT_STATUSES[rankBefore];
  }

  @NonNull(() => VerdictStatusEnum, 'The status that it gets.')
  after(@Root() { rankAfter }: VerdictChange): VerdictStatus {
    return VERDICT_STATUSES[rankAfter];
  }

  @NonNull(() => Boolean, 'Whether it was a provisional pass.')
  provisionalBefore(@Root() change: VerdictChange): boolean {
    return change.provisionalBefore === 1;
  }

  @NonNull(() => Boolean, 'Whether it becomes one.')
  provisionalAfter(@Root() change: VerdictChange): boolean {
    return change.provisionalAfter === 1;
  }
}
export const VerdictChangeConnection = connectionOf('VerdictChange', () => VerdictChangeType);

@Output('UpcomingFlip', 'Cells of one holder that will need coordination on a day, and will not on the day before.')
export class UpcomingFlipType {
  @NonNull(() => LocalDate, 'The day.') on!: string;
  @NonNull(() => Int, 'How many cells.') cellCount!: number;
}

@Output('CellCarrier', 'A carrier that cells are on.')
export class CellCarrierType implements Record<keyof Carrier, unknown> {
  @NonNull(() => TechnologyEnum, 'The technique.') technology!: string;
  @NonNull(() => Float, 'The downlink centre frequency.') centreMHz!: number;
  @NonNull(() => Float, 'The width.') bandwidthMHz!: number;
  @Nullable(() => String, FRAME) frame!: string | null;
  @Nullable(() => Float, SSB_MHZ) ssbMHz!: number | null;
}

@Output('UndeclaredCarrier', 'A carrier on which a holder has cells, and no use today.')
export class UndeclaredCarrierType extends CellCarrierType {
  @NonNull(() => Int, 'How many cells are on it.') cellCount!: number;
  @NonNull(() => Boolean, "It lies inside the holder's blocks, so a use can be declared for it.") licensed!: boolean;
}

@Output(
  'UndeclaredUseEvent',
  'A holder has cells on a carrier with no use. It and its administration get this, and nobody else.',
  EventType,
)
export class UndeclaredUseEventType {
  @NonNull(() => CellCarrierType, 'The carrier.')
  carrier(@Root() { data }: StoredEvent<Carrier>): Carrier {
    return data;
  }
}
