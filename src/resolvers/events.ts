import { Args, Ctx, FieldResolver, Query, Resolver, Root, Subscription } from 'type-graphql';
import { ChangeNotice } from '../entities/change-notice';
import type { StoredEvent } from '../entities/event';
import { PageArgsType } from '../schema/common';
import { NullableArg } from '../schema/decorators';
import { ChangeEventType, EventConnection, EventOrderEnum, EventType, UseEventType } from '../schema/events';
import { SpectrumUseType } from '../schema/licences';
import { ChangeNoticeType, NeighbourChangeFilter } from '../schema/notices';
import type { Context } from '../services/context';
import { followEvents, latestEventCursor, listEvents, type EventOrder } from '../services/events';
import { followUse } from '../services/uses/find';
import { isNeighbourChange, type ChangeEventData, type ChangeFilter } from '../services/notices/announce';
import type { Page, PageArgs } from '../services/paging';
import type { DatedUse } from '../services/register/register';

interface Subscribing {
  context: Context;
  args: { after?: string | null; filter?: ChangeFilter | null };
}

function AfterArg(): ParameterDecorator {
  return NullableArg(
    'after',
    () => String,
    "An event's cursor: all that came later is replayed first. Without it, start now.",
  );
}

@Resolver()
export class EventResolver {
  @Query(() => EventConnection, { description: 'The events addressed to the caller.' })
  events(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('orderBy', () => EventOrderEnum, 'Oldest first by default.') orderBy?: EventOrder,
  ): Promise<Page<StoredEvent>> {
    return listEvents(context, { ...page, orderBy });
  }

  @Query(() => String, {
    description: 'A cursor for this moment, so that a first subscription can resume before it has had any event.',
  })
  latestEventCursor(@Ctx() context: Context): Promise<string> {
    return latestEventCursor(context);
  }

  @Subscription(() => EventType, {
    name: 'events',
    description: 'Every event addressed to the caller, once and in order.',
    subscribe: ({ context, args }: Subscribing) => followEvents(context, args.after),
  })
  allEvents(@Root() event: StoredEvent, @AfterArg() _after?: string): StoredEvent {
    return event;
  }

  @Subscription(() => ChangeEventType, {
    description:
      "The neighbouring country's notices that affect the calling holder, or all of them for an administration.",
    subscribe: ({ context, args }: Subscribing) =>
      followEvents(context, args.after, (event) => isNeighbourChange(event, context.caller, args.filter ?? {})),
  })
  neighbourChange(
    @Root() event: StoredEvent,
    @NullableArg('filter', () => NeighbourChangeFilter, 'Only the events that match, as things stood then.')
    _filter?: ChangeFilter,
    @AfterArg() _after?: string,
  ): StoredEvent {
    return event;
  }
}

@Resolver(() => ChangeEventType)
export class ChangeEventResolver {
  @FieldResolver(() => ChangeNoticeType, { description: 'The notice as it is now.' })
  notice(@Root() event: StoredEvent, @Ctx() context: Context): Promise<ChangeNotice | null> {
    return context.follow(ChangeNotice, event.subjectId);
  }

  @FieldResolver(() => Boolean, {
    description: 'As it was when the event occurred, so a replay gives the same answer.',
  })
  insideNoticeWindow(@Root() event: StoredEvent<ChangeEventData>): boolean {
    return event.data.facets[0].inside;
  }
}

@Resolver(() => UseEventType)
export class UseEventResolver {
  @FieldResolver(() => SpectrumUseType, { description: 'The use as it is now.' })
  use(@Root() event: StoredEvent, @Ctx() context: Context): Promise<DatedUse> {
    return followUse(context, event.subjectId);
  }
}
