import { Float, ID, Int } from 'type-graphql';
import { DISTANCES_KM, MARGINS_DB, STRETCHES_KM } from '../../services/analytics/intervals';
import { MAX_SUPPOSED_CHANGES } from '../../services/analytics/cells';
import { ROUNDED_TO, SMALLEST_GROUP } from '../../services/disclosure';
import type { CellDimension } from '../../services/analytics/totals';
import { CountryEnum, TechnologyEnum } from '../common';
import { enumOf, Input, NonNull, Nullable, Output } from '../decorators';
import { CarrierInput, LicenceHolderType } from '../licences';
import { LocalDate } from '../scalars';
import { CellType } from '../stations';
import { VerdictStatusEnum } from '../verdicts';

@Output('Analytics', 'Questions about the whole border on one day, answered from what the caller may see.')
export class AnalyticsType {
  @NonNull(() => LocalDate, 'The day that they are answered for.') on!: string;
}

export const CellDimensionEnum = enumOf<CellDimension>(
  'CellDimension',
  'What cells can be grouped by, besides their verdict.',
  {
    COUNTRY: 'Where they stand.',
    HOLDER: 'Who runs them.',
    BAND: 'The band that they lie in.',
    AGREEMENT: 'The agreement that governs them.',
    TECHNOLOGY: 'Their technique.',
    RULE: 'The row of their agreement that leaves them the least margin.',
    DISTANCE: `How far from the border, in intervals that meet at ${DISTANCES_KM.edges.join(', ')} km.`,
    STRETCH: `Where the nearest point of the border lies, in stretches of ${STRETCHES_KM.edges[0]} km from its northern end.`,
    MARGIN: `Their margin, in intervals that meet at ${MARGINS_DB.edges.join(', ')} dB. This gives the distribution of margins.`,
  },
);

@Output('Interval', 'A range of values, in the unit of the field that holds it.')
export class IntervalType {
  @Nullable(() => Float, 'The least value in it. Null if there is no such bound.') from!: number | null;
  @Nullable(() => Float, 'The least value above it. Null if there is no such bound.') to!: number | null;
}

@Output('CellGroup', 'Cells that share a verdict and the dimensions asked for. The other dimensions are null.')
class CellGroupType {
  @Nullable(() => CountryEnum, 'By COUNTRY.') country?: string;
  @Nullable(() => LicenceHolderType, 'By HOLDER.') holder?: object;
  @Nullable(() => String, 'By BAND: its name, as in `bands`.') band?: string;
  @Nullable(() => String, 'By AGREEMENT. Null too where none governs them.') agreementName?: string;
  @Nullable(() => TechnologyEnum, 'By TECHNOLOGY.') technology?: string;
  @Nullable(() => String, 'By RULE. Null too where no limit applies.') rule?: string;
  @Nullable(() => IntervalType, 'By DISTANCE.') distanceKm?: object;
  @Nullable(() => IntervalType, 'By STRETCH.') stretchKm?: object;
  @Nullable(() => IntervalType, 'By MARGIN. Null too where no limit applies.') marginDb?: object;
  @NonNull(() => VerdictStatusEnum, 'Their status.') status!: string;
  @NonNull(() => Boolean, 'They pass, but that rests on something unknown.') provisional!: boolean;
  @NonNull(() => Int, `How many. For an analyst, each country's count is rounded to a multiple of ${ROUNDED_TO}.`)
  cells!: number;
}

@Output('CellTotals', 'Cells counted by verdict.')
export class CellTotalsType {
  @NonNull(() => [CellGroupType], 'In the order of the dimensions, then worst first. Empty groups are left out.')
  groups!: object[];
  @NonNull(
    () => Boolean,
    `Some groups are left out, since an analyst may not learn of fewer than ${SMALLEST_GROUP} stations. An absent group need not be empty then.`,
  )
  withheld!: boolean;
  @Nullable(
    () => [IntervalType],
    "Every interval of the first dimension that has intervals, for a chart's axis: also those whose groups are empty or withheld. Null without such a dimension.",
  )
  intervals!: object[] | null;
}

@Output('TightCell', 'A cell with little margin, or none.')
export class TightCellType {
  @NonNull(() => CellType, 'The cell.') cell!: object;
}

@Input('SupposedChangeInput', `A change that a neighbour might make, of up to ${MAX_SUPPOSED_CHANGES} uses.`)
export class SupposedChangeInput {
  @NonNull(() => ID, 'A holder across the border.') holderId!: string;
  @NonNull(() => [ID], 'Its uses that would have ended.') retiredUseIds!: string[];
  @NonNull(() => [CarrierInput], 'The carriers that it would have started, inside its blocks.')
  newUses!: CarrierInput[];
}
