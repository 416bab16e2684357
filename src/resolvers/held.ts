import { Ctx, FieldResolver, Resolver, Root, type ClassType } from 'type-graphql';
import type { LicenceHolder } from '../entities/licences';
import { LicenceHolderType } from '../schema/licences';
import type { Context } from '../services/context';

/** The field `holder`, for a type whose rows have a `holderId`. */
export function holderResolver(type: ClassType, description: string): ClassType {
  @Resolver(() => type)
  class HolderResolver {
    @FieldResolver(() => LicenceHolderType, { description })
    async holder(@Root() row: { holderId: string }, @Ctx() context: Context): Promise<LicenceHolder> {
      return (await context.register()).holder(row.holderId);
    }
  }
  return HolderResolver;
}
