import { Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import type { Cover } from '../engine/agreement/verdict-types';
import { ApiKey } from '../entities/api-key';
import { typeOfId } from '../entities/ids';
import { Station, StoredCell, StoredPattern } from '../entities/station';
import { NodeType } from '../schema/common';
import { NonNullArg } from '../schema/decorators';
import { CoverType } from '../schema/verdicts';
import type { Context } from '../services/context';
import { findUse } from '../services/uses/find';
import { findNotice } from '../services/notices/find';
import { findVisible } from '../services/paging';
import { ownedBy } from '../services/visibility';
import type { Finders, Found } from './area';
import { AREAS } from './areas';

const FINDERS: Finders = {
  LicenceHolder: async (context, id) => (await context.register()).findHolder(id),
  FrequencyBlock: async (context, id) => (await context.register()).blocks.find((block) => block.id === id),
  SpectrumUse: findUse,
  ChangeNotice: findNotice,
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
}

@Resolver(() => CoverType)
export class CoverResolver {
  @FieldResolver(() => NodeType, { nullable: true, description: 'The case or arrangement itself.' })
  node(@Root() cover: Cover, @Ctx() context: Context): Found {
    return findNode(context, cover.id);
  }
}
