import type { ClassType } from 'type-graphql';
import type { IdType } from '../entities/ids';
import type { Context } from '../services/context';

export type Found = Promise<object | null | undefined>;

/** How `node(id)` finds each type. A finder applies the same visibility as its type's list. */
export type Finders = Partial<Record<IdType, (context: Context, id: string) => Found>>;

/** A part of the graph that has a folder of its own. */
export interface Area {
  resolvers: ClassType[];
  finders?: Finders;
}
