import { NonNull, Output } from './decorators';

@Output('Actor', 'Who did something: a person, a key or the command line.')
export class ActorType {
  @NonNull(() => String, 'The name of the person or the label of the key as it was then, or "command line".')
  name!: string;
}
