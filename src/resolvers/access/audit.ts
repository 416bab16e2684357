import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { AuditEntry } from '../../entities/access/audit-entry';
import { AuditEntryConnection, AuditEntryType, AuditLogArgs } from '../../schema/access/audit';
import { ActorType } from '../../schema/actor';
import { listEntries } from '../../services/audit/find';
import type { Context } from '../../services/context';
import type { Page } from '../../services/paging';

@Resolver(() => AuditEntryType)
export class AuditResolver {
  @Query(() => AuditEntryConnection, {
    description:
      "The audit trail, newest first. A holder sees what it did and what was done on its behalf, and an administration what it and its country's holders did.",
  })
  auditLog(@Ctx() context: Context, @Args(() => AuditLogArgs) args: AuditLogArgs): Promise<Page<AuditEntry>> {
    return listEntries(context, args);
  }

  @FieldResolver(() => ActorType, { description: 'Who acted.' })
  actor(@Root() { actorName }: AuditEntry): ActorType {
    return { name: actorName };
  }
}
