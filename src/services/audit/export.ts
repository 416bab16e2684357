import type { Sql } from '../../db/sql';
import type { AuditEntry } from '../../entities/access/audit-entry';
import { guardFormula } from '../../files/values/value';
import type { Hub } from '../hub';
import type { Register } from '../register/register';
import { entriesBefore } from './find';

const ENTRIES_PER_CHUNK = 1000;

const COLUMNS: Record<string, (entry: AuditEntry, register: Register) => string | null> = {
  at: ({ at }) => at,
  kind: ({ kind }) => kind,
  action: ({ action }) => action,
  actor: ({ actorName }) => actorName,
  actor_role: ({ actorRole }) => actorRole,
  actor_id: ({ actorId }) => actorId,
  country: ({ country }) => country,
  holder: ({ holderId }, register) => holderId && (register.findHolder(holderId)?.code ?? holderId),
  subject: ({ subjectName }) => subjectName,
  subject_id: ({ subjectId }) => subjectId,
  detail: ({ detail }) => detail,
  id: ({ id }) => id,
};

function lineOf(texts: (string | null)[]): string {
  return `${texts.map((text) => (text === null ? '' : `"${guardFormula(text).replaceAll('"', '""')}"`)).join(',')}\r\n`;
}

/** A CSV file, newest first. It comes in pieces, so that a trail of any length takes little memory. */
export async function* entriesAsCsv({ store, registers }: Hub, where: Sql): AsyncGenerator<string> {
  const register = await registers.current();
  yield `${Object.keys(COLUMNS).join(',')}\r\n`;
  for (let lastId: string | null = null; ;) {
    const entries = await entriesBefore(store.scanner, where, lastId, ENTRIES_PER_CHUNK);
    if (entries.length === 0) return;
    yield entries.map((entry) => lineOf(Object.values(COLUMNS).map((textOf) => textOf(entry, register)))).join('');
    lastId = entries[entries.length - 1].id;
  }
}
