import { Float } from 'type-graphql';
import { Input, NonNull } from '../decorators';

@Input('BoundsInput', 'A rectangle in WGS84 degrees. Its edges belong to it.')
export class BoundsInput {
  @NonNull(() => Float, 'The least latitude.') south!: number;
  @NonNull(() => Float, 'The least longitude.') west!: number;
  @NonNull(() => Float, 'The greatest latitude.') north!: number;
  @NonNull(() => Float, 'The greatest longitude.') east!: number;
}
