import { Float } from 'type-graphql';
import { CountryEnum, TechnologyEnum } from '../common';
import { NonNull, Nullable, Output } from '../decorators';
import { LicenceHolderType, SpectrumUseType } from '../licences';
import { LocalDate } from '../scalars';

@Output(
  'Facing',
  'Two uses that overlap across the border, and the row of Annex 1 that this selects. Arrangements are not counted.',
)
class FacingType {
  @NonNull(() => SpectrumUseType, "The holder's use.") use!: object;
  @NonNull(() => SpectrumUseType, "The neighbour's use.") neighbourUse!: object;
  @NonNull(() => Float, 'How much they overlap.') sharedMHz!: number;
  @Nullable(
    () => String,
    "The row for a cell on the holder's carrier whose code is not preferential. Null outside the agreement.",
  )
  rule!: string | null;
  @Nullable(() => String, 'The row for one whose code is. It is the same where the code does not matter.')
  ruleWithPreferentialCode!: string | null;
}

@Output('HolderPair', 'Two holders whose blocks overlap across the border, seen from one side.')
export class HolderPairType {
  @NonNull(() => LicenceHolderType, 'The one whose cells are judged.') holder!: object;
  @NonNull(() => LicenceHolderType, 'The one across the border.') neighbour!: object;
  @NonNull(() => Float, 'How much their blocks overlap.') sharedMHz!: number;
  @NonNull(() => [FacingType], 'Their uses that overlap, as far as the caller may know them.') facings!: object[];
}

@Output('SpectrumShare', 'The spectrum that one technique has in one country.')
class SpectrumShareType {
  @NonNull(() => CountryEnum, 'The country.') country!: string;
  @NonNull(() => TechnologyEnum, 'The technique.') technology!: string;
  @NonNull(() => Float, 'What its uses cover. Spectrum that two techniques share counts for both.') usedMHz!: number;
}

@Output('SpectrumMonth', 'The band in one month.')
export class SpectrumMonthType {
  @NonNull(() => LocalDate, "The month's first day, on which it is measured.") on!: string;
  @NonNull(() => [SpectrumShareType], 'Those that are not nil.') shares!: object[];
}
