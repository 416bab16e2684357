import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { COUNTRIES } from '../../engine/types';
import type { DeliveryChannel } from '../../entities/delivery/channel';
import type { Delivery, DeliveryState } from '../../entities/delivery/delivery';
import { PageArgsType } from '../../schema/common';
import { InputArg, NullableArg } from '../../schema/decorators';
import * as inputs from '../../schema/delivery/inputs';
import * as types from '../../schema/delivery/types';
import { DateTime } from '../../schema/scalars';
import type { Context } from '../../services/context';
import * as channels from '../../services/channels/channels';
import { listDeliveries } from '../../services/channels/deliveries';
import { holdOf } from '../../services/channels/holds';
import { stillSigning } from '../../services/channels/secrets';
import { officialAddressOf } from '../../services/channels/settings';
import type { Page, PageArgs } from '../../services/paging';
import { payload, type Payload } from '../payload';

const nowOf = ({ hub }: Context): string => new Date(hub.store.clock()).toISOString();

@Resolver(() => types.DeliveryChannelType)
export class ChannelResolver {
  @Query(() => types.DeliverySetupType, {
    description: 'Whether the hub can send e-mail, and to which administrations.',
  })
  deliverySetup(@Ctx() { hub: { delivery } }: Context): types.DeliverySetupType {
    return {
      sendsEmail: delivery.mail !== undefined,
      officialAddresses: COUNTRIES.map((country) => ({
        country,
        address: officialAddressOf(delivery, country),
      })).filter(({ address }) => address !== null),
      allowsPrivateWebhooks: delivery.allowPrivateWebhooks ?? false,
    };
  }

  @Query(() => types.DeliveryChannelConnection, { description: "The caller's e-mail and webhook channels." })
  deliveryChannels(@Ctx() context: Context, @Args(() => PageArgsType) page: PageArgs): Promise<Page<DeliveryChannel>> {
    return channels.listChannels(context, page);
  }

  @FieldResolver(() => types.DeliveryConnection, { description: 'Its messages.' })
  deliveries(
    @Root() channel: DeliveryChannel,
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('state', () => types.DeliveryStateEnum, 'Only those in this state.') state?: DeliveryState,
  ): Promise<Page<Delivery>> {
    return listDeliveries(context, { ...page, state, channelId: channel.id });
  }

  @FieldResolver(() => DateTime, { nullable: true, description: 'Its receiver has asked for a pause until then.' })
  heldUntil(@Root() channel: DeliveryChannel, @Ctx() context: Context): string | null {
    return holdOf(channel, nowOf(context));
  }

  @FieldResolver(() => DateTime, { nullable: true, description: 'Until then an earlier secret signs as well.' })
  secretOverlapEndsAt(@Root() channel: DeliveryChannel, @Ctx() context: Context): string | null {
    return stillSigning(channel, nowOf(context))[0]?.until ?? null;
  }

  @Mutation(() => inputs.CreateEmailChannelPayload, {
    description: `For a holder or an administration: mails its events from now on. Each may have ${channels.MAX_CHANNELS} channels.`,
  })
  createEmailChannel(
    @InputArg(() => inputs.CreateEmailChannelInput) input: inputs.CreateEmailChannelInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ channel: await channels.createEmailChannel(context, input) }));
  }

  @Mutation(() => inputs.CreateWebhookChannelPayload, {
    description: `For a holder or an administration: posts its events from now on. Each may have ${channels.MAX_CHANNELS} channels.`,
  })
  createWebhookChannel(
    @InputArg(() => inputs.CreateWebhookChannelInput) input: inputs.CreateWebhookChannelInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => {
      const channel = await channels.createWebhookChannel(context, input);
      return { channel, secret: channel.secret };
    });
  }

  @Mutation(() => inputs.UpdateDeliveryChannelPayload, {
    description: 'For its owner: chooses what a channel sends, pauses it or starts it.',
  })
  updateDeliveryChannel(
    @InputArg(() => inputs.UpdateDeliveryChannelInput) input: inputs.UpdateDeliveryChannelInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ channel: await channels.updateDeliveryChannel(context, input) }));
  }

  @Mutation(() => inputs.RotateWebhookSecretPayload, {
    description: 'For its owner: gives a webhook a new secret. For a while, messages are signed with the old one too.',
  })
  rotateWebhookSecret(
    @InputArg(() => inputs.RotateWebhookSecretInput) input: inputs.RotateWebhookSecretInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => {
      const channel = await channels.rotateWebhookSecret(context, input);
      return { channel, secret: channel.secret };
    });
  }

  @Mutation(() => inputs.DeleteDeliveryChannelPayload, { description: 'For its owner: deletes a channel.' })
  deleteDeliveryChannel(
    @InputArg(() => inputs.DeleteDeliveryChannelInput) input: inputs.DeleteDeliveryChannelInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ deletedChannelId: await channels.deleteDeliveryChannel(context, input) }));
  }
}
