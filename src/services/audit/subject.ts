// Works out what a mutation was about from its input and its result, so that no service has to say, and none can forget.
import type { Reader } from '../../db/reader';
import { join, raw, sql } from '../../db/sql';
import { typeOfId } from '../../entities/ids';
import type { Register } from '../register/register';
import type { Subject } from './record';

/** The properties by which people know a record. A channel's address is not among them, since it may hold a secret. */
const NAMES = ['name', 'reference', 'label', 'fileName'];

type Row = Record<string, unknown> & { id: string };

function isId(value: unknown): value is string {
  return typeof value === 'string' && typeOfId(value) !== undefined;
}

function isRow(value: unknown): value is Row {
  return isId((value as Partial<Row> | null | undefined)?.id);
}

/** The record that an input names, such as its `stationId`. A holder counts only where the input names nothing else. */
export function idNamedBy(input: object = {}): string | undefined {
  // An external id is the user's own text, so nothing checks that a record which it resembles may be seen.
  const isReference = (field: string): boolean => /(^id|Id)$/.test(field) && field !== 'externalId';
  const ids = Object.entries(input).flatMap(([field, value]) => (isReference(field) && isId(value) ? value : []));
  return ids.find((id) => typeOfId(id) !== 'LicenceHolder') ?? ids[0];
}

/** It checks no visibility: a write that names a hidden record is refused, and its entry is undone with it. */
export async function recordNamedBy(reader: Reader, input?: object): Promise<Row | undefined> {
  const id = idNamedBy(input);
  if (id === undefined) return undefined;
  const table = typeOfId(id)
    ?.replace(/\B[A-Z]/g, '_$&')
    .toLowerCase();
  const metadata = reader.manager.connection.entityMetadatas.find(({ tableName }) => tableName === table);
  // The register has the holders.
  if (!metadata || table === 'licence_holder') return { id };
  const columns = metadata.columns
    .filter(({ propertyName }) => ['id', 'holderId', ...NAMES].includes(propertyName))
    .map(({ databaseName, propertyName }) => raw(`"${databaseName}" AS "${propertyName}"`));
  const [row] = await reader.query<Row>(
    sql`SELECT ${join(columns, ', ')} FROM ${raw(`"${metadata.tableName}"`)} WHERE id = ${id}`,
  );
  return row;
}

/** A result is a record, its id, or an object that holds a record. */
function recordIn(result: unknown): Row | undefined {
  if (isId(result)) return { id: result };
  return isRow(result) ? result : Object.values(result ?? {}).find(isRow);
}

function holderIdOf(row: Row | undefined): string | undefined {
  const id = row && typeOfId(row.id) === 'LicenceHolder' ? row.id : row?.holderId;
  return isId(id) ? id : undefined;
}

export function subjectOf(result: unknown, named: Row | undefined, register: Register): Subject {
  const written = recordIn(result) ?? named;
  if (!written) return {};
  const row = written.id === named?.id ? { ...named, ...written } : written;
  // A block that is transferred is taken from the holder that had it, but a plan is not for the author of its notice.
  const [first, second] = named && typeOfId(named.id) === typeOfId(row.id) ? [named, row] : [row, named];
  const holderId = holderIdOf(first) ?? holderIdOf(second);
  return {
    id: row.id,
    name: NAMES.map((property) => row[property]).find((name) => typeof name === 'string'),
    holderId,
    country: holderId === undefined ? null : register.findHolder(holderId)?.country,
    detail: Array.isArray(row.scopes) ? `Scopes: ${row.scopes.join(', ')}.` : null,
  };
}
