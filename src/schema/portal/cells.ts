import { Float, ID, Int } from 'type-graphql';
import type { VerdictStatus } from '../../engine/agreement/verdict-types';
import type { Technology } from '../../engine/types';
import type { CellOrder } from '../../services/stations/cell-cursor';
import { connectionOf, TechnologyEnum } from '../common';
import { enumOf, Input, NonNull, Nullable, Output } from '../decorators';
import { FrequencyRangeInput } from '../licences';
import { CaseConditionType, CaseStateEnum, CoordinationCaseType } from '../procedure/cases';
import { DateTime, LocalDate } from '../scalars';
import { CellType } from '../stations';
import { VerdictStatusEnum } from '../verdicts';
import { BoundsInput } from './bounds';

export const CellConnection = connectionOf('Cell', () => CellType);

export const CellOrderEnum = enumOf<CellOrder>('CellOrder', 'How a list of cells is sorted. More may be added.', {
  MARGIN: 'Worst first: the least margin first, and last the cells that have no limit.',
  NAME: "By the station's name and then the cell's, in the order of their Unicode code points.",
});

@Input('CellFilter', 'A cell must meet every condition that is given.')
export class CellFilterInput {
  @Nullable(() => ID, 'Of this holder.') holderId?: string | null;
  @Nullable(() => String, "With this text in its station's name, in any letter case.") stationNameContains?:
    string | null;
  @Nullable(() => BoundsInput, 'At a station in this rectangle.') within?: BoundsInput | null;
  @Nullable(() => Float, 'No further than this from the border.') withinKmOfBorder?: number | null;
  @Nullable(() => FrequencyRangeInput, 'Whose carrier overlaps this range.') band?: FrequencyRangeInput | null;
  @Nullable(() => TechnologyEnum, 'Of this technique.') technology?: Technology | null;
  @Nullable(() => VerdictStatusEnum, 'Whose verdict has this status.') status?: VerdictStatus | null;
  @Nullable(() => Boolean, 'Whose verdict is, or is not, provisional.') provisional?: boolean | null;
  @Nullable(() => Boolean, 'Whether a case with no outcome yet holds it as it is now, with at least its power.')
  inOpenCase?: boolean | null;
  @Nullable(() => DateTime, 'Whose `changedAt` is this instant or later.') changedSince?: Date | null;
  @Nullable(() => LocalDate, 'The day of the verdict, for the filter and the order. Today by default.') on?:
    string | null;
}

@Output('CellCase', "One cell's part in a coordination case.")
export class CellCaseType {
  @NonNull(() => CoordinationCaseType, 'The case.') coordinationCase!: CoordinationCaseType;
  @NonNull(() => CaseStateEnum, "The case's state today.") state!: string;
  @NonNull(() => Int, "The cell's `number` in the case.") cellNumber!: number;
  @NonNull(() => [CaseConditionType], "Those of the reply's conditions that apply to this cell.")
  conditions!: CaseConditionType[];
  @NonNull(() => Float, 'The most that the case can cover: the e.r.p. submitted, or less by a condition.')
  maxErpDbw!: number;
  @Nullable(() => LocalDate, 'The last day of cover, if a condition sets one.') validTo!: string | null;
  @NonNull(
    () => Boolean,
    'Its position, carrier, code or antenna is not what was submitted, so the case cannot cover it.',
  )
  changedSinceSubmitted!: boolean;
}
