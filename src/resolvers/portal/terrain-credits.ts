import { Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../../services/context';

@Resolver()
export class TerrainCreditResolver {
  @Query(() => [String], {
    description: "What the licences of the hub's terrain ask to have shown beside its results.",
  })
  terrainCredits(@Ctx() context: Context): readonly string[] {
    return context.hub.pool.terrainCredits;
  }
}
