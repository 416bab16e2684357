import { Ctx, FieldResolver, Resolver, Root, type ClassType } from 'type-graphql';
import type { EntityClass } from '../../entities';
import { AuditEntry } from '../../entities/access/audit-entry';
import { IdentityProvider, Person } from '../../entities/access/people';
import { ApiKey } from '../../entities/api-key';
import type { StoredEvent } from '../../entities/event';
import type { LicenceHolder } from '../../entities/licences';
import { AuditEntryType } from '../../schema/access/audit';
import { IdentityProviderType, PersonType } from '../../schema/access/people';
import { ApiKeyType, KeyEventType } from '../../schema/keys';
import { LicenceHolderType } from '../../schema/licences';
import type { Context } from '../../services/context';
import { findVisible } from '../../services/paging';
import { ownedBy } from '../../services/visibility';
import type { Area, Found } from '../area';
import { AuditResolver } from './audit';
import { PersonResolver, ViewerPersonResolver } from './people';

@Resolver(() => KeyEventType)
class KeyEventResolver {
  @FieldResolver(() => ApiKeyType, { description: 'The key as it is now.' })
  apiKey(@Root() event: StoredEvent, @Ctx() context: Context): Promise<ApiKey | null> {
    return context.follow(ApiKey, event.subjectId);
  }
}

/** For records that belong to a holder, or else to an administration. */
function holderIfAny(type: ClassType, description: string): ClassType {
  @Resolver(() => type)
  class HolderIfAnyResolver {
    @FieldResolver(() => LicenceHolderType, { nullable: true, description })
    async holder(
      @Root() { holderId }: { holderId: string | null },
      @Ctx() context: Context,
    ): Promise<LicenceHolder | null> {
      return (holderId !== null && (await context.register()).findHolder(holderId)) || null;
    }
  }
  return HolderIfAnyResolver;
}

function findOwned(entity: EntityClass<{ id: string }>): (context: Context, id: string) => Found {
  return (context, id) => findVisible(context, entity, ownedBy(context.caller), id);
}

export const ACCESS: Area = {
  resolvers: [
    AuditResolver,
    PersonResolver,
    ViewerPersonResolver,
    KeyEventResolver,
    holderIfAny(AuditEntryType, 'The holder that acted, or on whose behalf it was done.'),
    holderIfAny(PersonType, 'The holder that they act for. Null for an administration.'),
    holderIfAny(IdentityProviderType, 'The holder whose it is. Null for an administration.'),
  ],
  finders: {
    AuditEntry: findOwned(AuditEntry),
    Person: findOwned(Person),
    IdentityProvider: findOwned(IdentityProvider),
  },
};
