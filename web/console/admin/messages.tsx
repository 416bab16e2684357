import type { VNode } from 'preact';
import { ResendDeliveryDocument, type MessageFragment } from '../../generated/operations';
import { moment, NONE, plural } from '../format';
import type { List } from '../load';
import { useSession } from '../session';
import { Command } from '../ui/action';
import { Card, State } from '../ui/layout';
import { Table } from '../ui/table';

export function Messages({ messages }: { messages: MessageFragment[] | List<MessageFragment> }): VNode {
  const { api, refresh } = useSession();
  return (
    <Table
      rows={messages}
      empty="No messages."
      columns={[
        [
          'About',
          ({ event, target }) => (
            <>
              {event.summary}
              {target && <small>To {target}</small>}
            </>
          ),
        ],
        [
          'State',
          ({ state, failure }) => (
            <>
              <State of={state} />
              <small>{failure}</small>
            </>
          ),
        ],
        [
          'Last attempt',
          ({ lastAttemptAt, attempts }) =>
            attempts > 0 ? (
              <>
                {moment(lastAttemptAt)}
                <small>{plural(attempts, 'attempt')}</small>
              </>
            ) : (
              NONE
            ),
        ],
        [
          'Action',
          ({ id, state }) =>
            state !== 'DELIVERED' && (
              <Command
                label="Send again"
                look="link"
                run={() => api.mutate(ResendDeliveryDocument, { deliveryId: id }).then(refresh)}
              />
            ),
          'buttons',
        ],
      ]}
    />
  );
}

export function Letters({ letters }: { letters: MessageFragment[] }): VNode | null {
  return letters.length === 0 ? null : (
    <Card title="Letters" lead="E-mail to the other administration's official address.">
      <Messages messages={letters} />
    </Card>
  );
}
