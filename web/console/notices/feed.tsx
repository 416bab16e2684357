import type { VNode } from 'preact';
import { moment } from '../format';
import { useSession } from '../session';
import { Card } from '../ui/layout';
import { eventHref } from '../ui/toasts';

export function Feed(): VNode {
  const { events } = useSession();
  return (
    <Card title="Live events">
      {events.length === 0 ? (
        <p class="muted">New events appear here as they happen.</p>
      ) : (
        <ol class="history">
          {events.map((event) => (
            <li key={event.id}>
              <small>{moment(event.occurredAt)}</small>
              <a href={eventHref(event)}>{event.summary}</a>
            </li>
          ))}
        </ol>
      )}
    </Card>
  );
}
