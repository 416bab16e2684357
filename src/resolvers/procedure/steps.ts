import { Ctx, FieldResolver, Resolver, Root, type ClassType } from 'type-graphql';
import { ApiKey } from '../../entities/api-key';
import type { StoredEvent } from '../../entities/event';
import type { LicenceHolder } from '../../entities/licences';
import { ApiKeyType } from '../../schema/keys';
import { LicenceHolderType } from '../../schema/licences';
import { StepActorType } from '../../schema/procedure/steps';
import { LocalDate } from '../../schema/scalars';
import type { Context } from '../../services/context';
import { findVisible } from '../../services/paging';
import { timelineOf, type Actor, type StepData } from '../../services/procedure/steps';
import { ownedBy } from '../../services/visibility';

@Resolver(() => StepActorType)
export class StepActorResolver {
  @FieldResolver(() => LicenceHolderType, { nullable: true, description: 'Null for an administration.' })
  async holder(@Root() { holderId }: Actor, @Ctx() context: Context): Promise<LicenceHolder | null> {
    return holderId === null ? null : (await context.register()).holder(holderId);
  }

  @FieldResolver(() => ApiKeyType, { nullable: true, description: 'The key that was used, if the caller may see it.' })
  async key(@Root() { keyId }: Actor, @Ctx() context: Context): Promise<ApiKey | null> {
    return keyId === null ? null : findVisible(context, ApiKey, ownedBy(context.caller), keyId);
  }
}

interface Subject {
  type: ClassType;
  entity: ClassType<{ id: string }>;
  /** The event's field that leads to it. */
  field: string;
}

/** The fields that join a kind of record and its events, both ways. */
export function stepResolvers(eventType: ClassType, { type, entity, field }: Subject): ClassType[] {
  @Resolver(() => eventType)
  class StepResolver {
    @FieldResolver(() => type, { name: field, description: 'What it is about, as that is now.' })
    subject(@Root() event: StoredEvent, @Ctx() context: Context): Promise<object | null> {
      return context.follow(entity, event.subjectId);
    }

    @FieldResolver(() => StepActorType, { nullable: true, description: 'Who took or recorded it. Null for the hub.' })
    actor(@Root() event: StoredEvent<StepData>): Actor | null {
      return event.data.actor;
    }

    @FieldResolver(() => LocalDate, {
      description: 'Its real date, which lies before `occurredAt` if it was recorded late.',
    })
    on(@Root() event: StoredEvent<StepData>): string {
      return event.data.on;
    }

    @FieldResolver(() => String, { nullable: true, description: "The actor's note, reason or comment." })
    comment(@Root() event: StoredEvent<StepData>): string | null {
      return event.data.comment;
    }
  }

  @Resolver(() => type)
  class TimelineResolver {
    @FieldResolver(() => [eventType], {
      description: 'Who did what, and when: the steps that the caller was told of, oldest first.',
    })
    timeline(@Root() { id }: { id: string }, @Ctx() context: Context): Promise<StoredEvent[]> {
      return timelineOf(context, id);
    }
  }
  return [StepResolver, TimelineResolver];
}
