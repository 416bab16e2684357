import { Float, ID, Int } from 'type-graphql';
import type { Carrier, EveryField, Technology } from '../engine/types';
import { connectionOf, CountryEnum, EXPECTED_VERSION, HOLDER_ID, NodeType, payloadOf, TechnologyEnum } from './common';
import { Input, NonNull, Nullable, NullableArg, Output } from './decorators';
import { LocalDate } from './scalars';

export const FRAME =
  'A label for the TDD frame structure and its timing, such as `DDDSU`. Case and spaces do not count.';
export const SSB_MHZ = "The centre frequency of NR's synchronisation signal block.";

@Output('LicenceHolder', 'An operator with licences in one country (§4.2). Every key sees it.', NodeType)
export class LicenceHolderType {
  @NonNull(() => String, 'A short name for files and commands. It never changes.') code!: string;
  @NonNull(() => String, 'Its full name.') name!: string;
  @NonNull(() => CountryEnum, 'Where it is licensed.') country!: string;
  @Nullable(() => String, 'Where neighbours can write to it.') contactEmail!: string | null;
  @NonNull(() => Int, 'Rises with each edit.') version!: number;
}
export const LicenceHolderConnection = connectionOf('LicenceHolder', () => LicenceHolderType);

@Output('FrequencyBlock', 'Spectrum that one holder has for a period. Every key sees it.', NodeType)
export class FrequencyBlockType {
  @NonNull(() => CountryEnum, 'Where it is assigned.') country!: string;
  @NonNull(() => LocalDate, 'Its first day.') validFrom!: string;
  @Nullable(() => LocalDate, 'Its last day, if it has one.') validTo!: string | null;
}
export const FrequencyBlockConnection = connectionOf('FrequencyBlock', () => FrequencyBlockType);

@Output('BlockOverlap', 'The spectrum that a block shares with one across the border.')
export class BlockOverlapType {
  @NonNull(() => FrequencyBlockType, "The neighbour's block.") block!: object;
  @NonNull(() => Float, 'The lower edge of the shared part.') lowMHz!: number;
  @NonNull(() => Float, 'The upper edge of the shared part.') highMHz!: number;
  @NonNull(() => Float, 'The width of the shared part.') widthMHz!: number;
}

@Output(
  'SpectrumUse',
  "A carrier that a holder runs in its network. It may span the holder's adjacent blocks. Its past and present are " +
    'public; its future is shown to its holder, the neighbours that it affects and the administrations.',
  NodeType,
)
export class SpectrumUseType implements Record<keyof Carrier, unknown> {
  @NonNull(() => TechnologyEnum, 'The technique.') technology!: string;
  @NonNull(() => Float, 'The downlink centre frequency.') centreMHz!: number;
  @NonNull(() => Float, 'The width. For GSM, the span of the channels.') bandwidthMHz!: number;
  @Nullable(() => String, FRAME) frame!: string | null;
  @Nullable(() => Float, SSB_MHZ) ssbMHz!: number | null;
  @NonNull(() => LocalDate, 'Its first day.') validFrom!: string;
  @Nullable(() => LocalDate, 'Its last day, as far as the caller may know.') validTo!: string | null;
  @NonNull(() => Boolean, 'It was called off before it began, and is valid on no day.') cancelled!: boolean;
}

@Output('FrequencyRange', 'A range of frequencies.')
export class FrequencyRangeType {
  @NonNull(() => Float, 'The lower edge.') lowMHz!: number;
  @NonNull(() => Float, 'The upper edge.') highMHz!: number;
}

@Input('FrequencyRangeInput', 'A range of downlink frequencies. Ranges that only touch do not overlap.')
export class FrequencyRangeInput {
  @NonNull(() => Float, 'The lower edge.') lowMHz!: number;
  @NonNull(() => Float, 'The upper edge.') highMHz!: number;
}

export function BandArg(description: string): ParameterDecorator {
  return NullableArg('band', () => FrequencyRangeInput, description);
}

@Input('CarrierInput', 'A downlink carrier.')
export class CarrierInput implements EveryField<Carrier> {
  @NonNull(() => TechnologyEnum, 'The technique.') technology!: Technology;
  @NonNull(() => Float, 'The downlink centre frequency.') centreMHz!: number;
  @NonNull(() => Float, 'The width. For a GSM use, the span of the channels.') bandwidthMHz!: number;
  @Nullable(() => String, FRAME) frame!: string | null;
  @Nullable(() => Float, SSB_MHZ) ssbMHz!: number | null;
}

@Input('RegisterLicenceHolderInput', "A new holder in the calling administration's country.")
export class RegisterLicenceHolderInput {
  @NonNull(() => String, 'Unique in the hub: up to 64 letters, digits, points, hyphens or underscores.') code!: string;
  @NonNull(() => String, 'Its full name.') name!: string;
  @Nullable(() => String, 'Where neighbours can write to it.') contactEmail?: string | null;
}
export const RegisterLicenceHolderPayload = payloadOf('registerLicenceHolder', {
  holder: [() => LicenceHolderType, 'The new holder.'],
});

@Input('UpdateLicenceHolderInput', 'Changes to a holder. What is left out stays as it is.')
export class UpdateLicenceHolderInput {
  @Nullable(() => ID, HOLDER_ID) holderId?: string | null;
  @Nullable(() => String, 'A new name. Only the administration may change it.') name?: string | null;
  @Nullable(() => String, 'A new address. Null clears it.') contactEmail?: string | null;
  @Nullable(() => Int, EXPECTED_VERSION) expectedVersion?: number | null;
}
export const UpdateLicenceHolderPayload = payloadOf('updateLicenceHolder', {
  holder: [() => LicenceHolderType, 'The changed holder.'],
});

@Input('AssignFrequencyBlockInput', 'A block inside one band that no other block of the country overlaps on any day.')
export class AssignFrequencyBlockInput extends FrequencyRangeInput {
  @NonNull(() => ID, "A holder of the administration's country.") holderId!: string;
  @Nullable(() => LocalDate, 'The first day. Today by default.') validFrom?: string | null;
  @Nullable(() => LocalDate, 'The last day, if any.') validTo?: string | null;
}
export const AssignFrequencyBlockPayload = payloadOf('assignFrequencyBlock', {
  block: [() => FrequencyBlockType, 'The new block.'],
});

@Input('EndFrequencyBlockInput', 'An earlier end for a block.')
export class EndFrequencyBlockInput {
  @NonNull(() => ID, 'The block.') blockId!: string;
  @Nullable(() => LocalDate, 'Its last day: today by default. The day before its first undoes the assignment.')
  validTo?: string | null;
}
export const EndFrequencyBlockPayload = payloadOf('endFrequencyBlock', {
  block: [() => FrequencyBlockType, 'The ended block.'],
});

@Input('TransferFrequencyBlockInput', 'A new holder for a block.')
export class TransferFrequencyBlockInput {
  @NonNull(() => ID, 'The block.') blockId!: string;
  @NonNull(() => ID, 'Another holder of the same country.') toHolderId!: string;
  @Nullable(() => LocalDate, "The new holder's first day. Today by default.") effectiveOn?: string | null;
}
export const TransferFrequencyBlockPayload = payloadOf('transferFrequencyBlock', {
  block: [() => FrequencyBlockType, "The new holder's block."],
  endedBlock: [() => FrequencyBlockType, "The former holder's block, which ends the day before."],
});

@Input('DeclareSpectrumUseInput', "A carrier inside the holder's blocks.")
export class DeclareSpectrumUseInput {
  @Nullable(() => ID, HOLDER_ID) holderId?: string | null;
  @NonNull(() => CarrierInput, 'What is used.') carrier!: CarrierInput;
  @Nullable(() => LocalDate, 'The first day. Today by default.') validFrom?: string | null;
  @Nullable(() => LocalDate, 'The last day. It never lasts longer than its blocks.') validTo?: string | null;
}
export const DeclareSpectrumUsePayload = payloadOf('declareSpectrumUse', {
  use: [() => SpectrumUseType, 'The new use.'],
});

@Input('EndSpectrumUseInput', 'An end for a use, without a notice.')
export class EndSpectrumUseInput {
  @NonNull(() => ID, 'The use.') useId!: string;
  @Nullable(
    () => LocalDate,
    'Its last day: today by default. A day before its first calls off a use that starts today or later.',
  )
  validTo?: string | null;
}
export const EndSpectrumUsePayload = payloadOf('endSpectrumUse', { use: [() => SpectrumUseType, 'The ended use.'] });
