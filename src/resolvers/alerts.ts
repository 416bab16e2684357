import { Args, Ctx, FieldResolver, ID, Query, Resolver, Root, Subscription } from 'type-graphql';
import type { VerdictChange } from '../entities/alerts';
import type { StoredEvent } from '../entities/event';
import type { LicenceHolder } from '../entities/licences';
import { StoredCell } from '../entities/station';
import * as types from '../schema/alerts';
import { OnArg, PageArgsType } from '../schema/common';
import { NullableArg } from '../schema/decorators';
import { LicenceHolderType } from '../schema/licences';
import { CellType } from '../schema/stations';
import type { VerdictEvent } from '../services/alerts/announce';
import { upcomingFlips, WARNING_DAYS, type UpcomingFlip } from '../services/alerts/due';
import { isVerdictEvent, pageOfChanges } from '../services/alerts/find';
import { isDeclared, undeclaredCarriers, type CarrierWithoutUse } from '../services/alerts/undeclared';
import type { Context } from '../services/context';
import { followEvents } from '../services/events';
import type { Page, PageArgs } from '../services/paging';
import type { Area } from './area';
import { holderResolver } from './held';

@Resolver(() => types.VerdictEventType)
class VerdictEventResolver {
  @Subscription(() => types.VerdictEventType, {
    description: "Changes of status among the calling holder's cells, today and ahead, once and in order.",
    subscribe: ({ context, args }: { context: Context; args: { after?: string | null } }) =>
      followEvents(context, args.after, isVerdictEvent),
  })
  verdictChange(
    @Root() event: VerdictEvent,
    @NullableArg(
      'after',
      () => String,
      "An event's cursor: all that came later is replayed first. Without it, start now.",
    )
    _after?: string,
  ): VerdictEvent {
    return event;
  }

  @Query(() => [types.UpcomingFlipType], {
    description: `The days within ${WARNING_DAYS} days on which some of the caller's cells come to need coordination, soonest first.`,
  })
  upcomingFlips(@Ctx() context: Context): Promise<UpcomingFlip[]> {
    return upcomingFlips(context);
  }

  @FieldResolver(() => types.VerdictChangeConnection, {
    description: 'As they were when the event occurred, so a replay gives the same answer.',
  })
  changes(
    @Root() event: VerdictEvent,
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
  ): Promise<Page<VerdictChange>> {
    return pageOfChanges(context, event, page);
  }
}

@Resolver(() => types.VerdictChangeType)
class VerdictChangeResolver {
  @FieldResolver(() => CellType, { nullable: true, description: 'The cell as it is now. Null once it is deleted.' })
  cell(@Root() { cellId }: VerdictChange, @Ctx() context: Context): Promise<StoredCell | null> {
    return context.follow(StoredCell, cellId);
  }
}

@Resolver(() => CellType)
class DeclarationResolver {
  @Query(() => [types.UndeclaredCarrierType], {
    description: "The carriers of the caller's cells that no use declares today.",
  })
  undeclaredCarriers(
    @Ctx() context: Context,
    @NullableArg('holderId', () => ID, 'Only those of this holder.') holderId?: string,
  ): Promise<CarrierWithoutUse[]> {
    return undeclaredCarriers(context, holderId);
  }

  @FieldResolver(() => Boolean, {
    description:
      'Whether a use of its holder has its technique, centre, bandwidth, frame and SSB on a day. A GSM cell need only lie in a GSM use.',
  })
  async declared(@Root() cell: StoredCell, @Ctx() context: Context, @OnArg() on?: string): Promise<boolean> {
    return isDeclared(await context.register(), cell.holderId, cell, context.day(on));
  }
}

@Resolver(() => types.UndeclaredUseEventType)
class UndeclaredUseEventResolver {
  @FieldResolver(() => LicenceHolderType, { description: 'Whose cells they are.' })
  async holder(@Root() { subjectId }: StoredEvent, @Ctx() context: Context): Promise<LicenceHolder> {
    return (await context.register()).holder(subjectId);
  }
}

export const ALERTS: Area = {
  resolvers: [
    VerdictEventResolver,
    VerdictChangeResolver,
    DeclarationResolver,
    UndeclaredUseEventResolver,
    holderResolver(types.UpcomingFlipType, 'Whose cells they are.'),
    holderResolver(types.UndeclaredCarrierType, 'Whose cells they are.'),
  ],
};
