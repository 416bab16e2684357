import { Float, ID } from 'type-graphql';
import { connectionOf, HOLDER_ID, NodeType, payloadOf } from './common';
import { Input, NonNull, Nullable, Output } from './decorators';

@Output('AntennaCuts', 'Losses sampled evenly over 360° from 0°. Each cut is shifted so that its least loss is 0.')
class CutsType {
  @NonNull(() => [Float], 'Clockwise from the boresight.') horizontalLossDb!: number[];
  @NonNull(() => [Float], '0° is the horizon, 90° the ground and 270° the sky.') verticalLossDb!: number[];
}

@Output('AntennaPattern', 'A measured antenna diagram. Only its holder and that administration see it.', NodeType)
export class AntennaPatternType {
  @NonNull(() => String, 'What cells give as `patternName`.') name!: string;
  @Nullable(() => Float, "The file's gain. It is not used, since a cell's e.r.p. includes it.") gainDbi!: number | null;
  @NonNull(() => CutsType, 'The diagram.') cuts!: CutsType;
}
export const AntennaPatternConnection = connectionOf('AntennaPattern', () => AntennaPatternType);

@Input('SaveAntennaPatternInput', 'An MSI/Planet file.')
export class SaveAntennaPatternInput {
  @Nullable(() => ID, HOLDER_ID) holderId?: string | null;
  @Nullable(() => String, "By default the file's NAME. The holder's pattern of this name is replaced.") name?:
    string | null;
  @NonNull(() => String, "The file's text.") msi!: string;
}
export const SaveAntennaPatternPayload = payloadOf('saveAntennaPattern', {
  pattern: [() => AntennaPatternType, 'The saved pattern.'],
});

@Input('DeleteAntennaPatternInput', 'A pattern that no cell names.')
export class DeleteAntennaPatternInput {
  @NonNull(() => ID, 'The pattern.') patternId!: string;
}
export const DeleteAntennaPatternPayload = payloadOf('deleteAntennaPattern', {
  deletedPatternId: [() => ID, 'The id that it had.'],
});
