import { ID, InterfaceType, Root } from 'type-graphql';
import { EVENT_KINDS, type StoredEvent } from '../entities/event';
import { eventCursor, type EventOrder } from '../services/events';
import { connectionOf, NodeType } from './common';
import { enumOf, NonNull, Output } from './decorators';
import { DateTime } from './scalars';

export const EventKindEnum = enumOf(
  'EventKind',
  'What happened. More kinds will be added: pass over those that you do not know.',
  Object.fromEntries(Object.entries(EVENT_KINDS).map(([kind, { description }]) => [kind, description])),
);

export const EventOrderEnum = enumOf<EventOrder>('EventOrder', 'Which end of the log a list starts from.', {
  OLDEST_FIRST: 'In the order they happened.',
  NEWEST_FIRST: 'The latest first. `after` then leads further back.',
});

@InterfaceType('Event', {
  description: "An entry in the hub's log. More types will implement it.",
  implements: NodeType,
})
export abstract class EventType {
  @NonNull(() => ID, 'The same on every channel and in every replay.') id!: string;
  @NonNull(() => EventKindEnum, 'What happened.') kind!: string;
  @NonNull(() => DateTime, 'When the hub recorded it.') occurredAt!: string;
  @NonNull(() => String, 'One sentence for people, as things stood then.') summary!: string;

  @NonNull(() => String, 'Keep the last one handled, and pass it as `after` to get all that came later.')
  cursor(@Root() event: StoredEvent): string {
    return eventCursor(event);
  }
}
export const EventConnection = connectionOf('Event', () => EventType);

@Output('ChangeEvent', 'A step in the life of a notice.', EventType)
export class ChangeEventType {}

@Output('UseEvent', 'A use began or ended without a notice, which can change verdicts across the border.', EventType)
export class UseEventType {}
