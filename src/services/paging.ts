import type { Reader } from '../db/reader';
import { allOf, batchesOf, join, raw, sql, type Sql } from '../db/sql';
import { rangeFaults, refuse, refuseAny } from '../engine/faults';
import type { EntityClass } from '../entities';
import { typeOfId, type IdType } from '../entities/ids';
import type { Batch, Context } from './context';

export const DEFAULT_PAGE_SIZE = 50;
export const MAX_PAGE_SIZE = 100;

export interface PageArgs {
  first?: number | null;
  after?: string | null;
}

export interface Page<Node> {
  nodes: Node[];
  cursors: string[];
  hasNextPage: boolean;
  hasPreviousPage?: boolean;
  /** Only called when the client asks for the total. */
  count(): Promise<number> | number;
}

export function pageSize({ first }: PageArgs): number {
  refuseAny(rangeFaults('first', first, { min: 0, max: MAX_PAGE_SIZE, whole: true }));
  return first ?? DEFAULT_PAGE_SIZE;
}

export function encodeCursor(position: string): string {
  return Buffer.from(position).toString('base64url');
}

export function decodeCursor(cursor: string, isPosition: (position: string) => boolean): string {
  const position = Buffer.from(cursor, 'base64url').toString();
  return encodeCursor(position) === cursor && isPosition(position)
    ? position
    : refuse('after', 'Is not a cursor of this list.');
}

/** A cursor holds the last id, so a page is not shifted by rows that come or go before it. */
function afterId(type: IdType, { after }: PageArgs): string {
  return after == null ? '' : decodeCursor(after, (id) => typeOfId(id) === type);
}

/** `found` is what follows the cursor, in order, with at least one more than the page holds if there are more. */
export function pageOf<Node>(
  found: readonly Node[],
  args: PageArgs,
  list: { cursorOf(node: NoInfer<Node>, at: number): string; count(): Promise<number> | number },
): Page<Node> {
  const nodes = found.slice(0, pageSize(args));
  return {
    nodes,
    cursors: nodes.map(list.cursorOf),
    hasNextPage: found.length > nodes.length,
    hasPreviousPage: args.after != null,
    count: list.count,
  };
}

function toPage<Node extends { id: string }>(found: Node[], args: PageArgs, count: Page<Node>['count']): Page<Node> {
  found.sort((a, b) => (a.id < b.id ? -1 : 1));
  return pageOf(found, args, { cursorOf: ({ id }) => encodeCursor(id), count });
}

export function pageOfList<Node extends { id: string }>(
  type: IdType,
  nodes: readonly Node[],
  args: PageArgs,
): Page<Node> {
  const id = afterId(type, args);
  return toPage(
    nodes.filter((node) => node.id > id),
    args,
    () => nodes.length,
  );
}

/** Runs the selects of sibling lists, such as each holder's stations, as one statement. */
function unionBatch<Row>(run: (statement: Sql) => Promise<Row[]>): Batch<Sql, Row[]> {
  return async (_, selects) => {
    const results = selects.map((): Row[] => []);
    const numbered = selects.map((select, at) => sql`SELECT ${raw(at)} AS "listAt", p.* FROM (${select}) p`);
    for (const some of batchesOf(numbered, MAX_PAGE_SIZE)) {
      for (const row of await run(join(some, ' UNION ALL '))) results[(row as { listAt: number }).listAt].push(row);
    }
    return results;
  };
}

export interface RowList<Row extends object> {
  type: IdType;
  entity: EntityClass<Row>;
  /** Must include the caller's visibility. */
  where: Sql;
  /** The condition passes over every cell. */
  slow?: boolean;
}

/** A page of a table, oldest first. */
export async function pageOfRows<Row extends { id: string }>(
  context: Context,
  list: RowList<Row>,
  args: PageArgs,
): Promise<Page<Row>> {
  const { type, entity, where, slow = false } = list;
  const reader: Reader = slow ? context.hub.store.scanner : context.reader;
  const { table, columns } = reader.layout(entity);
  const size = pageSize(args);
  const rest = allOf(where, sql`t.id > ${afterId(type, args)}`);
  const select = sql`SELECT ${columns} FROM ${table} t WHERE ${rest} ORDER BY t.id LIMIT ${raw(size + 1)}`;
  const rows = await context.load(
    unionBatch((all) => reader.hydrate(entity, all)),
    select,
    `page ${type} ${slow}`,
  );
  return toPage(rows, args, async () => {
    const counts = unionBatch((all) => reader.query<{ count: number | string }>(all));
    const [{ count }] = await context.load(
      counts,
      sql`SELECT count(*) AS count FROM ${table} t WHERE ${where}`,
      `count ${slow}`,
    );
    return Number(count);
  });
}

/** One row by id, or null where it is absent or hidden. `visible` must be the same for every call with that entity. */
export function findVisible<Row extends { id: string }>(
  context: Context,
  entity: EntityClass<Row>,
  visible: Sql,
  id: string,
): Promise<Row | null> {
  if (typeOfId(id) === undefined) return Promise.resolve(null);
  const batch: Batch<string, Row | null> = async (_, ids) => {
    const rows = await context.reader.rowsIn(entity, ids, (some) => allOf(visible, sql`t.id IN ${some}`));
    return ids.map((each) => rows.find((row) => row.id === each) ?? null);
  };
  return context.load(batch, id, `visible ${entity.name}`);
}

/** The row that a mutation names. A hidden one is refused just as an absent one is. */
export async function requireRow<Row extends { id: string }>(
  reader: Reader,
  entity: EntityClass<Row>,
  visible: Sql,
  { id, field, what }: { id: string; field: string | string[]; what: string },
): Promise<Row> {
  const row = typeOfId(id) && (await reader.row(entity, allOf(visible, sql`t.id = ${id}`)));
  return row || refuse(field, `There is no such ${what}.`, 'NOT_FOUND');
}
