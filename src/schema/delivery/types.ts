import { Int } from 'type-graphql';
import type { ChannelState, Medium } from '../../entities/delivery/channel';
import type { DeliveryState } from '../../entities/delivery/delivery';
import { connectionOf, CountryEnum, NodeType } from '../common';
import { enumOf, NonNull, Nullable, Output } from '../decorators';
import { EventKindEnum } from '../events';
import { DateTime } from '../scalars';

const MediumEnum = enumOf<Medium>('DeliveryMedium', 'How events are carried.', {
  EMAIL: 'One plain-text message an event.',
  WEBHOOK: 'One POST an event, signed by the Standard Webhooks scheme.',
});

const ChannelStateEnum = enumOf<ChannelState>(
  'DeliveryChannelState',
  'Whether a channel sends. A stopped one keeps its place in the log, and catches up when it is made active.',
  {
    ACTIVE: 'It sends.',
    PAUSED: 'Its owner stopped it.',
    KEY_REVOKED:
      'The key that made it, or last made it active, was revoked or has expired, or that person was removed.',
    GONE: 'Its receiver answered 410 Gone.',
  },
);

export const DeliveryStateEnum = enumOf<DeliveryState>('DeliveryState', 'What became of a message.', {
  PENDING: 'It waits for its first attempt, or for another.',
  DELIVERED: 'The webhook answered 2xx, or the SMTP server accepted the message.',
  FAILED: 'The hub has given up. It can be sent again.',
  NOT_SENT: 'The hub was not set up to mail it. It can be sent once it is.',
});

@Output('DeliveryChannel', "Where a holder's or an administration's events are sent. Only its owner sees it.", NodeType)
export class DeliveryChannelType {
  @NonNull(() => MediumEnum, 'E-mail or webhook.') medium!: string;
  @NonNull(() => String, 'The address or URL. It never changes.') target!: string;
  @Nullable(() => [EventKindEnum], 'What it sends. Null is every kind, future ones too.') eventKinds!: string[] | null;
  @NonNull(() => ChannelStateEnum, 'Whether it sends.') state!: string;
  @NonNull(() => DateTime, 'It sends the events after this moment.') createdAt!: string;
}
export const DeliveryChannelConnection = connectionOf('DeliveryChannel', () => DeliveryChannelType);

@Output(
  'Delivery',
  "One event on a channel, or one letter to the neighbouring administration's official address. Its id is the " +
    'webhook-id, or the first part of the Message-ID, in every attempt.',
  NodeType,
)
export class DeliveryType {
  @Nullable(() => CountryEnum, 'The administration that a letter is for. Null on a channel.') letterTo!: string | null;
  @Nullable(() => String, 'The address or URL. Null for a letter that has had none to go to.') target!: string | null;
  @NonNull(() => DeliveryStateEnum, 'What became of it.') state!: string;
  @NonNull(() => Int, 'Attempts since it was queued, or sent again after failing.') attempts!: number;
  @Nullable(() => DateTime, 'When the last attempt began.') lastAttemptAt!: string | null;
  @Nullable(() => DateTime, 'When the next attempt is due, if it is pending.') nextAttemptAt!: string | null;
  @Nullable(() => String, 'Why it has not arrived, for people.') failure!: string | null;
}
export const DeliveryConnection = connectionOf('Delivery', () => DeliveryType);

@Output('OfficialAddress', 'Where the hub mails letters to an administration (§5.1).')
class OfficialAddressType {
  @NonNull(() => CountryEnum, 'The administration.') country!: string;
  @NonNull(() => String, 'Its e-mail address.') address!: string;
}

@Output('DeliverySetup', "What the hub's operator has set up.")
export class DeliverySetupType {
  @NonNull(() => Boolean, 'False if there is no SMTP server: then the hub sends no e-mail at all.')
  sendsEmail!: boolean;
  @NonNull(() => [OfficialAddressType], 'The administrations that the hub can mail.') officialAddresses!: object[];
  @NonNull(() => Boolean, 'Webhooks may go to private and loopback addresses.') allowsPrivateWebhooks!: boolean;
}
