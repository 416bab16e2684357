import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { refuse, refuseAny } from '../../engine/faults';
import { textFaults } from '../../engine/validate';
import { IdentityProvider, Person, SignIn } from '../../entities/access/people';
import type { ApiKey, Scope } from '../../entities/api-key';
import { newId } from '../../entities/ids';
import { actingHolder, requireScope, type Caller, type Credential } from '../access';
import { actorOf } from '../audit/record';
import type { Context } from '../context';
import { grantExpiry, grantScopes, hasExpired } from '../grants';
import { revokeKeysMadeBy } from '../keys';
import { requireRow } from '../paging';
import { ownedBy } from '../visibility';

export interface Admission {
  holderId?: string | null;
  providerId?: string | null;
  subject: string;
  name: string;
  scopes: readonly Scope[];
  expiresAt?: Date | null;
}

/** OpenID Connect Core, section 2, allows at most 255 ASCII characters. */
export function isSubject(text: unknown): text is string {
  return typeof text === 'string' && /^[ -~]{1,255}$/.test(text);
}

export function callerOfPerson(person: Person, signIn?: Credential['signIn']): Caller {
  const { id: personId, name: actorName, scopes, expiresAt, country, holderId } = person;
  const credential = { keyId: null, personId, actorName, scopes, expiresAt, signIn, country };
  return holderId === null
    ? { ...credential, role: 'ADMINISTRATION', holderId }
    : { ...credential, role: 'HOLDER', holderId };
}

/** The provider is part of the question, so no party's provider can speak for another's people. */
export async function findAdmitted(
  reader: Reader,
  providerId: string,
  subject: string,
  nowMs: number,
): Promise<Person | null> {
  const person = await reader.row(
    Person,
    sql`t.provider_id = ${providerId} AND t.subject = ${subject} AND t.removed_at IS NULL`,
  );
  return person && !hasExpired(person, nowMs) ? person : null;
}

function scopesFor(giver: Caller, asked: readonly Scope[]): Scope[] {
  const scopes = grantScopes(giver, asked);
  return scopes.includes('READ') ? scopes : refuse('scopes', 'A person must have READ.');
}

async function providerOf(
  tx: Transaction,
  { country, holderId }: Pick<Caller, 'country' | 'holderId'>,
  providerId: string | null | undefined,
): Promise<IdentityProvider> {
  const inCountry = await tx.rows(IdentityProvider, sql`t.country = ${country} AND t.removed_at IS NULL`);
  const own = inCountry.filter((provider) => provider.holderId === holderId);
  if (providerId != null)
    return (
      own.find(({ id }) => id === providerId) ?? refuse('providerId', 'The party has no such provider.', 'NOT_FOUND')
    );
  if (own.length > 1) refuse('providerId', 'The party has several identity providers. Name one.');
  const advice = "The party has no identity provider. The hub's operator adds one with `borderband provider add`.";
  return own[0] ?? refuse('providerId', advice, 'WRONG_STATE');
}

export function admitPerson(context: Context, input: Admission): Promise<Person> {
  const { caller } = context;
  const { subject, name } = input;
  if (!isSubject(subject)) refuse('subject', 'Must be 1 to 255 ASCII characters, as the provider gives it in `sub`.');
  refuseAny(textFaults('name', name, 'name'));
  return context.write(async (tx, register) => {
    const toHolder = (input.holderId ?? caller.holderId) !== null;
    const holderId = toHolder ? actingHolder(caller, register, input.holderId).id : null;
    const { id: providerId, country } = await providerOf(tx, { country: caller.country, holderId }, input.providerId);
    if (await tx.row(Person, sql`t.provider_id = ${providerId} AND t.subject = ${subject} AND t.removed_at IS NULL`))
      refuse('subject', 'That person is already admitted.', 'DUPLICATE');
    const person: Person = {
      id: newId('Person'),
      country,
      holderId,
      providerId,
      subject,
      name,
      scopes: scopesFor(caller, input.scopes),
      expiresAt: grantExpiry(caller, input.expiresAt, tx.now),
      createdAt: tx.now,
      lastUsedAt: null,
      removedAt: null,
    };
    await tx.insert(Person, [person]);
    return person;
  });
}

function requirePerson(tx: Transaction, caller: Caller, id: string): Promise<Person> {
  return requireRow(tx, Person, ownedBy(caller), { id, field: 'personId', what: 'person' });
}

/** The result is granted anew as a whole, or a short-lived caller could widen someone who outlasts it. */
export function updatePerson(
  context: Context,
  input: { personId: string; name?: string | null; scopes?: readonly Scope[] | null; expiresAt?: Date | null },
): Promise<Person> {
  const { caller } = context;
  refuseAny(textFaults('name', input.name, 'name'));
  return context.write(async (tx) => {
    const person = await requirePerson(tx, caller, input.personId);
    if (person.removedAt !== null) refuse('personId', 'The person has been removed. Admit them again.', 'WRONG_STATE');
    const kept = person.expiresAt === null ? null : new Date(person.expiresAt);
    if (input.expiresAt === undefined && kept === null && caller.expiresAt !== null)
      refuse('expiresAt', `Must be given, since your own access ends at ${caller.expiresAt}.`);
    const changes = {
      name: input.name ?? person.name,
      scopes: scopesFor(caller, input.scopes ?? person.scopes),
      expiresAt: grantExpiry(caller, input.expiresAt === undefined ? kept : input.expiresAt, tx.now),
    };
    await tx.update(Person, { id: person.id }, changes);
    return { ...person, ...changes };
  });
}

/** Ends the person's sign-ins, and closes their sockets on every replica. */
export async function endAdmission(tx: Transaction, person: Person): Promise<Person> {
  await tx.update(Person, { id: person.id }, { removedAt: tx.now });
  await tx.delete(SignIn, { personId: person.id });
  tx.state.revocations++;
  return { ...person, removedAt: tx.now };
}

export function removePerson(
  context: Context,
  { personId, withKeysTheyMade }: { personId: string; withKeysTheyMade?: boolean | null },
): Promise<{ person: Person; alsoRevoked: ApiKey[] }> {
  const { caller } = context;
  if (withKeysTheyMade) requireScope(caller, 'KEYS');
  return context.write(async (tx) => {
    const person = await requirePerson(tx, caller, personId);
    const by = { actor: actorOf(caller), action: 'removePerson' };
    const alsoRevoked = withKeysTheyMade ? await revokeKeysMadeBy(tx, personId, by) : [];
    if (person.removedAt === null) return { person: await endAdmission(tx, person), alsoRevoked };
    if (alsoRevoked.length === 0) refuse('personId', 'The person is already removed.', 'WRONG_STATE');
    return { person, alsoRevoked };
  });
}
