import { Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import type { Cover } from '../engine/agreement/verdict-types';
import { refuse } from '../engine/faults';
import { ApiKey } from '../entities/api-key';
import { typeOfId } from '../entities/ids';
import { Station, StoredCell, StoredPattern } from '../entities/station';
import { NodeType } from '../schema/common';
import { NonNullArg } from '../schema/decorators';
import { CoverType } from '../schema/verdicts';
import type { Context } from '../services/context';
import { findEvent } from '../services/events';
import { findUse } from '../services/uses/find';
import { findNotice } from '../services/notices/find';
import { findVisible, MAX_PAGE_SIZE } from '../services/paging';
import { ownedBy } from '../services/visibility';
import type { Finders, Found } from './area';
import { AREAS } from './areas';

const FINDERS: Finders = {
  LicenceHolder: async (context, id) => (await context.register()).findHolder(id),
  FrequencyBlock: async (context, id) => (await context.register()).blocks.find((block) => block.id === id),
  SpectrumUse: findUse,
  ChangeNotice: findNotice,
  Event: findEvent,
  Station: (context, id) => findVisible(context, Station, ownedBy(context.caller), id),
  Cell: (context, id) => findVisible(context, StoredCell, ownedBy(context.caller), id),
  AntennaPattern: (context, id) => findVisible(context, StoredPattern, ownedBy(context.caller), id),
  ApiKey: (context, id) => findVisible(context, ApiKey, ownedBy(context.caller), id),
};
Object.assign(FINDERS, ...AREAS.map((area) => area.finders));

async function findNode(context: Context, id: string): Found {
  const type = typeOfId(id);
  return type && FINDERS[type]?.(context, id);
}

@Resolver()
export class NodeResolver {
  @Query(() => NodeType, {
    nullable: true,
    description: 'Any record by its id. Null if there is none, or the caller may not see it.',
  })
  node(@NonNullArg('id', () => ID, "The record's id.") id: string, @Ctx() context: Context): Found {
    return findNode(context, id);
  }

  @Query(() => [NodeType], {
    nullable: 'items',
    description: 'Several records by their ids, in that order, with a null wherever `node` would give one.',
  })
  nodes(
    @NonNullArg('ids', () => [ID], `At most ${MAX_PAGE_SIZE}.`) ids: string[],
    @Ctx() context: Context,
  ): Promise<Awaited<Found>[]> {
    if (ids.length > MAX_PAGE_SIZE) refuse('ids', `Must hold at most ${MAX_PAGE_SIZE} ids, not ${ids.length}.`);
    return Promise.all(ids.map((id) => findNode(context, id)));
  }
}

@Resolver(() => CoverType)
export class CoverResolver {
  @FieldResolver(() => NodeType, { nullable: true, description: 'The case or arrangement itself.' })
  node(@Root() cover: Cover, @Ctx() context: Context): Found {
    return findNode(context, cover.id);
  }
}
