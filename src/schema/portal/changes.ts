import { Float, ID, Int, Root } from 'type-graphql';
import type { Cover } from '../../engine/agreement/verdict-types';
import { MAX_LISTED_CHANGES, type CoverLossCause, type LostCover } from '../../entities/history/changes';
import { enumOf, NonNull, Nullable, Output } from '../decorators';
import { CoverType, VerdictStatusEnum } from '../verdicts';

@Output('ReportedStation', 'A station that a report names.')
class ReportedStationType {
  @NonNull(() => String, "Its holder's code.") holderCode!: string;
  @NonNull(() => String, 'Its name.') name!: string;
  @Nullable(() => String, "The holder's own id for it.") externalId!: string | null;
  @Nullable(() => String, 'The name that it had, if it is renamed.') formerName?: string | null;
}

@Output('ReportedCell', 'A cell that a report names.')
abstract class ReportedCell {
  @NonNull(() => String, "Its holder's code.") holderCode!: string;
  @NonNull(() => String, "Its station's name.") station!: string;
  @NonNull(() => String, "The cell's name.") cell!: string;
  @NonNull(() => ID, "The cell's id.") cellId!: string;
}

@Output('StatusFlip', 'A stored cell whose status today is changed by the new values.')
class StatusFlipType extends ReportedCell {
  @NonNull(() => VerdictStatusEnum, 'With the stored values.') before!: string;
  @NonNull(() => VerdictStatusEnum, 'With the new ones.') after!: string;
  @Nullable(() => Float, 'Its new margin, rounded down to 0.01 dB.') marginDb!: number | null;
}

const CoverLossCauseEnum = enumOf<CoverLossCause>('CoverLossCause', 'Why a cell loses a cover. More may be added.', {
  POWER_RAISED: 'Its e.r.p. goes above what is covered. The cover holds again if it is lowered.',
  CELL_CHANGED: 'Its position, carrier, code or antenna changes. The cover holds again if that is undone.',
  CELL_REMOVED: 'The cell or its station is removed. The cover is gone for good.',
});

@Output('LostCover', 'A case or an arrangement that no longer covers a cell.')
class LostCoverType extends ReportedCell {
  @Nullable(() => String, "A case's reference.") reference!: string | null;
  @NonNull(() => Boolean, 'The case is still awaiting its reply, and will not cover the cell.') pending!: boolean;
  @NonNull(() => CoverLossCauseEnum, 'Why it is lost.') cause!: string;
  @NonNull(() => Float, 'The most e.r.p. that it covers.') maxErpDbw!: number;

  @NonNull(() => CoverType, 'The case or arrangement.')
  cover(@Root() { kind, sourceId }: LostCover): Cover {
    return { kind, id: sourceId };
  }
}

const LISTED = `The first ${MAX_LISTED_CHANGES}.`;

@Output('StationChanges', 'What a save or an import does to the stored stations, or would do.')
export class StationChangesType {
  @NonNull(() => [ReportedStationType], `New stations. ${LISTED}`) created!: ReportedStationType[];
  @NonNull(() => [ReportedStationType], `Stations that differ from the stored ones. ${LISTED}`)
  changed!: ReportedStationType[];
  @NonNull(() => [ReportedStationType], `Stations that a mirror removes. ${LISTED}`) removed!: ReportedStationType[];
  @NonNull(() => [StatusFlipType], `Cells whose status changes, the worst outcome first. ${LISTED}`)
  flips!: StatusFlipType[];
  @NonNull(() => Int, "How many cells' status changes, listed or not.") flipCount!: number;
  @NonNull(() => [LostCoverType], 'Every cover that is lost, also where the status stays.')
  lostCovers!: LostCoverType[];
}
