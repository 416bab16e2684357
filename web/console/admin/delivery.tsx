import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import {
  ChannelsDocument,
  CreateEmailChannelDocument,
  CreateWebhookChannelDocument,
  DeleteDeliveryChannelDocument,
  DeliveriesDocument,
  DeliverySetupDocument,
  UpdateDeliveryChannelDocument,
  type DeliveryState,
} from '../../generated/operations';
import { words } from '../format';
import { useList, useQuery } from '../load';
import { useParam } from '../router';
import { useSession } from '../session';
import { Action, Command } from '../ui/action';
import { Field } from '../ui/fields';
import { StateFilter } from '../ui/filters';
import { Card, Page, State } from '../ui/layout';
import { Loaded, Note } from '../ui/states';
import { Table } from '../ui/table';
import { EventKindFields, readEventKinds } from './event-kinds';
import { Messages } from './messages';
import { Secret } from './secret';

const STATES: DeliveryState[] = ['PENDING', 'DELIVERED', 'FAILED', 'NOT_SENT'];

function Channels(): VNode {
  const { api, refresh } = useSession();
  return (
    <Card title="Channels">
      <Loaded from={useList(ChannelsDocument, {}, (data) => data.deliveryChannels)}>
        {(list) => (
          <Table
            rows={list}
            empty="No channels. Events reach you only here and through the API."
            columns={[
              [
                'To',
                ({ medium, target }) => (
                  <>
                    {target}
                    <small>{medium === 'EMAIL' ? 'E-mail' : 'Webhook'}</small>
                  </>
                ),
              ],
              ['Events', ({ eventKinds }) => eventKinds?.map(words).join(', ') ?? 'All'],
              ['State', ({ state }) => <State of={state} />],
              [
                'Action',
                ({ id: channelId, state, target, eventKinds }) => (
                  <>
                    <Command
                      label={state === 'ACTIVE' ? 'Pause' : 'Start'}
                      look="link"
                      run={() =>
                        api
                          .mutate(UpdateDeliveryChannelDocument, { channelId, active: state !== 'ACTIVE' })
                          .then(refresh)
                      }
                    />
                    <Action
                      label="Choose events"
                      confirm="Save"
                      lead={target}
                      look="link"
                      submit={(values) =>
                        api.mutate(UpdateDeliveryChannelDocument, { channelId, eventKinds: readEventKinds(values) })
                      }
                    >
                      <EventKindFields initial={eventKinds} />
                    </Action>
                    <Action
                      label="Delete"
                      title="Delete the channel?"
                      lead={target}
                      look="link"
                      danger
                      submit={() => api.mutate(DeleteDeliveryChannelDocument, { channelId })}
                    />
                  </>
                ),
                'buttons',
              ],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function DeliveryView(): VNode {
  const { api } = useSession();
  const [secret, setSecret] = useState<string | null>(null);
  const sendsEmail = useQuery(DeliverySetupDocument, {}).data?.deliverySetup.sendsEmail;
  const messages = useList(
    DeliveriesDocument,
    { state: useParam<DeliveryState>('state') },
    (data) => data.deliveries,
    1,
  );
  return (
    <Page
      title="Delivery"
      lead="Have your events sent by e-mail or to a webhook."
      actions={
        <>
          {sendsEmail && (
            <Action
              label="Add an e-mail address"
              confirm="Add"
              submit={(values) =>
                api.mutate(CreateEmailChannelDocument, {
                  address: values.text('address'),
                  eventKinds: readEventKinds(values),
                })
              }
            >
              <Field name="address" label="Address" type="email" required wide />
              <EventKindFields />
            </Action>
          )}
          <Action
            label="Add a webhook"
            confirm="Add"
            submit={async (values) =>
              setSecret(
                (
                  await api.mutate(CreateWebhookChannelDocument, {
                    url: values.text('url'),
                    eventKinds: readEventKinds(values),
                  })
                ).secret,
              )
            }
          >
            <Field name="url" label="URL" type="url" required wide placeholder="https://" />
            <EventKindFields />
          </Action>
        </>
      }
    >
      {sendsEmail === false && <Note>This hub has no mail server, so it sends no e-mail.</Note>}
      {secret && <Secret what="webhook's signing secret" secret={secret} hide={() => setSecret(null)} />}
      <Channels />
      <Card title="Messages" lead="Oldest first." actions={<StateFilter states={STATES} />}>
        <Loaded from={messages}>{(list) => <Messages messages={list} />}</Loaded>
      </Card>
    </Page>
  );
}
