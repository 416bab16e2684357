import { ID, Int } from 'type-graphql';
import type { EventKind } from '../../entities/event';
import { OVERLAP_HOURS } from '../../services/channels/channels';
import { payloadOf } from '../common';
import { Input, NonNull, Nullable, type TypeThunk } from '../decorators';
import { EventKindEnum } from '../events';
import { DeliveryChannelType, DeliveryType } from './types';

const KINDS = 'What to send. Null is every kind, future ones too.';
const channel: [TypeThunk, string] = [() => DeliveryChannelType, 'The channel.'];

@Input('CreateEmailChannelInput', "An address for the caller's events.")
export class CreateEmailChannelInput {
  @NonNull(() => String, 'One e-mail address.') address!: string;
  @Nullable(() => [EventKindEnum], KINDS) eventKinds?: EventKind[] | null;
}
export const CreateEmailChannelPayload = payloadOf('createEmailChannel', { channel });

@Input('CreateWebhookChannelInput', "A URL for the caller's events.")
export class CreateWebhookChannelInput {
  @NonNull(() => String, 'An https:// URL at a public address, unless the hub allows private ones.') url!: string;
  @Nullable(() => [EventKindEnum], KINDS) eventKinds?: EventKind[] | null;
}
export const CreateWebhookChannelPayload = payloadOf('createWebhookChannel', {
  channel,
  secret: [() => String, 'Verifies the signatures. It is shown only here.'],
});

@Input('DeleteDeliveryChannelInput', 'A channel to delete, with its deliveries.')
export class DeleteDeliveryChannelInput {
  @NonNull(() => ID, 'The channel.') channelId!: string;
}
export const DeleteDeliveryChannelPayload = payloadOf('deleteDeliveryChannel', {
  deletedChannelId: [() => ID, 'The id that it had.'],
});

@Input('UpdateDeliveryChannelInput', 'Changes to a channel. What is left out stays as it is.')
export class UpdateDeliveryChannelInput extends DeleteDeliveryChannelInput {
  @Nullable(() => [EventKindEnum], KINDS) eventKinds?: EventKind[] | null;
  @Nullable(() => Boolean, 'False pauses it. True starts it, ends any hold, and ties it to the calling key or person.')
  active?: boolean | null;
}
export const UpdateDeliveryChannelPayload = payloadOf('updateDeliveryChannel', { channel });

@Input('RotateWebhookSecretInput', 'A webhook channel that is to get a new secret.')
export class RotateWebhookSecretInput extends DeleteDeliveryChannelInput {
  @Nullable(
    () => Int,
    `How long earlier secrets sign beside it: ${OVERLAP_HOURS.usual} by default, from 0 to ${OVERLAP_HOURS.most}.`,
  )
  overlapHours?: number | null;
}
export const RotateWebhookSecretPayload = payloadOf('rotateWebhookSecret', {
  channel,
  secret: [() => String, 'The new secret. It is shown only here.'],
});

@Input('ResendDeliveryInput', 'A message that has not arrived.')
export class ResendDeliveryInput {
  @NonNull(() => ID, 'The delivery.') deliveryId!: string;
}
export const ResendDeliveryPayload = payloadOf('resendDelivery', {
  delivery: [() => DeliveryType, 'The delivery, pending again.'],
});
