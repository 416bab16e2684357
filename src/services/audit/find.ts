import type { Reader } from '../../db/reader';
import { allOf, NEVER, raw, sql, type Sql } from '../../db/sql';
import { AuditEntry, type AuditKind } from '../../entities/access/audit-entry';
import { typeOfId } from '../../entities/ids';
import type { Context } from '../context';
import { decodeCursor, encodeCursor, pageSize, type Page, type PageArgs } from '../paging';
import { ownedBy } from '../visibility';

export interface AuditFilter {
  subjectId?: string | null;
  actorId?: string | null;
  holderId?: string | null;
  kind?: AuditKind | null;
  since?: Date | null;
  until?: Date | null;
}

function hasId(column: string, id: string | null | undefined): Sql | false {
  return id != null && (typeOfId(id) === undefined ? NEVER : sql`t.${raw(column)} = ${id}`);
}

export function matching({ subjectId, actorId, holderId, kind, since, until }: AuditFilter): Sql {
  return allOf(
    hasId('subject_id', subjectId),
    hasId('actor_id', actorId),
    hasId('holder_id', holderId),
    kind && sql`t.kind = ${kind}`,
    since && sql`t.at >= ${since.toISOString()}`,
    until && sql`t.at < ${until.toISOString()}`,
  );
}

/** Newest first. */
export function entriesBefore(reader: Reader, where: Sql, id: string | null, count: number): Promise<AuditEntry[]> {
  const older = allOf(where, id !== null && sql`t.id < ${id}`);
  return reader.rows(AuditEntry, sql`${older} ORDER BY t.id DESC LIMIT ${raw(count)}`);
}

export async function listEntries(context: Context, args: AuditFilter & PageArgs): Promise<Page<AuditEntry>> {
  // The trail grows for ever, and a filter may pass over all of it.
  const { scanner } = context.hub.store;
  const where = allOf(ownedBy(context.caller), matching(args));
  const size = pageSize(args);
  const lastId = args.after == null ? null : decodeCursor(args.after, (id) => typeOfId(id) === 'AuditEntry');
  const found = await entriesBefore(scanner, where, lastId, size + 1);
  const nodes = found.slice(0, size);
  return {
    nodes,
    cursors: nodes.map(({ id }) => encodeCursor(id)),
    hasNextPage: found.length > size,
    count: () => scanner.count(AuditEntry, where),
  };
}
