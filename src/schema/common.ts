import { ArgsType, Float, ID, Int, InterfaceType, type ClassType } from 'type-graphql';
import type { FaultCode } from '../engine/faults';
import type { Country, Technology } from '../engine/types';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, type Page } from '../services/paging';
import { enumOf, Input, NonNull, Nullable, NullableArg, Output, type TypeThunk } from './decorators';
import { LocalDate } from './scalars';

export const CountryEnum = enumOf<Country>('Country', 'A party to the agreement.', { NO: 'Norway.', SE: 'Sweden.' });

export const TechnologyEnum = enumOf<Technology>('Technology', 'A radio technique. More may be added.', {
  GSM: '2G. Its own cells are outside this agreement.',
  UMTS: '3G, UTRA FDD.',
  LTE: '4G.',
  NR: '5G.',
  WIMAX: 'IEEE 802.16.',
  OTHER: 'Any other system.',
});

@InterfaceType('Node', { description: 'A record that `node` can find by its id.' })
export abstract class NodeType {
  @NonNull(() => ID, 'Opaque, unique in the hub, and never reused.') id!: string;
}

@Output('Location', 'A position in WGS84.')
export class LocationType {
  @NonNull(() => Float, 'Degrees north.') latitude!: number;
  @NonNull(() => Float, 'Degrees east.') longitude!: number;
}

@Input('LocationInput', 'A position in WGS84.')
export class LocationInput {
  @NonNull(() => Float, 'Degrees north.') latitude!: number;
  @NonNull(() => Float, 'Degrees east.') longitude!: number;
}

export function OnArg(): ParameterDecorator {
  return NullableArg('on', () => LocalDate, 'The day to answer for. Today by default.');
}

export const HOLDER_ID =
  "The holder to act for: by default the caller's own. An administration names one of its country.";
export const EXPECTED_VERSION = 'Refuses the change with STALE_VERSION unless the record is at this version.';
export const IDEMPOTENCY_KEY =
  'Makes a retry safe: the same key and input give the first result. With other input it is refused.';

export const UserErrorCodeEnum = enumOf<FaultCode>('UserErrorCode', 'Why an input was refused. More may be added.', {
  INVALID: 'A value is missing, malformed or out of range.',
  OUT_OF_BAND: "A frequency is outside the agreement's downlink band.",
  OUTSIDE_LICENCE: "A carrier is not inside its holder's blocks.",
  BLOCK_OVERLAP: 'Another block in the country holds part of the range on some day.',
  WRONG_COUNTRY: 'A position or holder is not in the country that it must be in.',
  DUPLICATE: 'A code, name or idempotency key is taken.',
  NOT_FOUND: 'There is no such record, or the caller may not see it.',
  STALE_VERSION: 'The record has changed since the caller read it.',
  WRONG_STATE: "The record's state does not allow this.",
});

@Output('UserError', 'An expected refusal of a mutation. Nothing was stored.')
export class UserErrorType {
  @NonNull(() => UserErrorCodeEnum, 'The kind of fault.') code!: FaultCode;
  @NonNull(() => String, 'The cause, for people.') message!: string;
  @Nullable(() => [String], 'The path to the value, such as `["input", "cells", "0", "pci"]`.') field?: string[];
}

/** The type `<Mutation>Payload`: the given fields, which are null after a refusal, and `userErrors`. */
export function payloadOf(mutation: string, fields: Record<string, [type: TypeThunk, description: string]>): ClassType {
  @Output(`${mutation[0].toUpperCase()}${mutation.slice(1)}Payload`, `The outcome of \`${mutation}\`.`)
  class Payload {
    @NonNull(() => [UserErrorType], 'Why it was refused. Empty on success.') userErrors!: UserErrorType[];
  }
  for (const [name, [type, description]] of Object.entries(fields))
    Nullable(type, description)(Payload.prototype, name);
  return Payload;
}

@ArgsType()
export class PageArgsType {
  @Nullable(() => Int, `How many to return: ${DEFAULT_PAGE_SIZE} by default, at most ${MAX_PAGE_SIZE}.`) first?:
    number | null;
  @Nullable(() => String, 'Start after this cursor.') after?: string | null;
}

@Output('PageInfo', 'Where a page begins and ends. Pages go forwards only.')
class PageInfoType {
  @NonNull(() => Boolean, 'Whether more follow.') hasNextPage!: boolean;
  @NonNull(() => Boolean, 'Whether this page follows another, which it does when `after` was given.')
  hasPreviousPage!: boolean;
  @Nullable(() => String, "The first item's cursor. Null on an empty page.") startCursor!: string | null;
  @Nullable(() => String, 'Pass it as `after` for the next page. Null on an empty page.') endCursor!: string | null;
}

/** The type `<Name>Connection`. Its resolvers return a `Page` as it is. */
export function connectionOf(name: string, node: () => abstract new () => object): ClassType {
  @Output(`${name}Edge`, `One ${name} with its place in the list.`)
  class Edge {
    @NonNull(() => String, 'Pass it as `after` to go on from here.') cursor!: string;
    @NonNull(node, 'The item.') node!: unknown;
  }

  @Output(`${name}Connection`, `A page of ${name} items, oldest first unless its field says otherwise.`)
  class Connection implements Page<unknown> {
    @NonNull(() => [node()], 'The items.') nodes!: unknown[];
    cursors!: string[];
    hasNextPage!: boolean;
    hasPreviousPage?: boolean;
    count!: Page<unknown>['count'];

    @NonNull(() => [Edge], 'The items, each with its cursor.')
    edges(): Edge[] {
      return this.nodes.map((each, at) => ({ node: each, cursor: this.cursors[at] }));
    }

    @NonNull(() => PageInfoType, 'How to get the next page.')
    pageInfo(): PageInfoType {
      const { hasNextPage, hasPreviousPage = false, cursors } = this;
      return { hasNextPage, hasPreviousPage, startCursor: cursors[0] ?? null, endCursor: cursors.at(-1) ?? null };
    }

    @NonNull(() => Int, 'How many there are on all pages, of those that the caller may see.')
    totalCount(): Promise<number> | number {
      return this.count();
    }
  }
  return Connection;
}
