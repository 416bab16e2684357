import { Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root, type ClassType } from 'type-graphql';
import { DeliveryChannel } from '../../entities/delivery/channel';
import type { Delivery, DeliveryState } from '../../entities/delivery/delivery';
import type { StoredEvent } from '../../entities/event';
import { PageArgsType } from '../../schema/common';
import { InputArg, NullableArg } from '../../schema/decorators';
import { ResendDeliveryInput, ResendDeliveryPayload } from '../../schema/delivery/inputs';
import { DeliveryChannelType, DeliveryConnection, DeliveryStateEnum, DeliveryType } from '../../schema/delivery/types';
import { EventType } from '../../schema/events';
import type { Context } from '../../services/context';
import { eventOf, lettersAbout, listDeliveries, resendDelivery } from '../../services/channels/deliveries';
import type { Page, PageArgs } from '../../services/paging';
import { payload, type Payload } from '../payload';

@Resolver(() => DeliveryType)
export class DeliveryResolver {
  @Query(() => DeliveryConnection, {
    description: "The messages on the caller's channels, and an administration's letters to its neighbour.",
  })
  deliveries(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('state', () => DeliveryStateEnum, 'Only those in this state.') state?: DeliveryState,
    @NullableArg('subjectId', () => ID, 'Only those about this case, complaint or other record.') subjectId?: string,
  ): Promise<Page<Delivery>> {
    return listDeliveries(context, { ...page, state, subjectId });
  }

  @FieldResolver(() => DeliveryChannelType, { nullable: true, description: 'Null for a letter.' })
  channel(@Root() { channelId }: Delivery, @Ctx() context: Context): Promise<DeliveryChannel | null> | null {
    return channelId === null ? null : context.follow(DeliveryChannel, channelId);
  }

  @FieldResolver(() => EventType, { description: 'What it tells of.' })
  event(@Root() delivery: Delivery, @Ctx() context: Context): Promise<StoredEvent> {
    return eventOf(context, delivery);
  }

  @Mutation(() => ResendDeliveryPayload, {
    description: 'For its owner: tries again, now and with the same id, to send a message that has not arrived.',
  })
  resendDelivery(@InputArg(() => ResendDeliveryInput) input: ResendDeliveryInput, @Ctx() context: Context): Payload {
    return payload(async () => ({ delivery: await resendDelivery(context, input) }));
  }
}

/** The field `letters`, for a type that administrations write to each other about. */
export function lettersResolver(type: ClassType): ClassType {
  @Resolver(() => type)
  class LettersResolver {
    @FieldResolver(() => [DeliveryType], {
      description:
        "The calling administration's letters about it to the other's official address, oldest first, and whether they " +
        'went. A letter appears a moment after its step. Empty for a holder.',
    })
    letters(@Root() row: { id: string }, @Ctx() context: Context): Promise<Delivery[]> {
      return lettersAbout(context, row.id);
    }
  }
  return LettersResolver;
}
