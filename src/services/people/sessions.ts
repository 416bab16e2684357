import { LessThanOrEqual } from 'typeorm';
import { sql } from '../../db/sql';
import { Person, SignIn, type IdentityProvider } from '../../entities/access/people';
import type { Caller } from '../access';
import { recordRefusal, recordWithinRation } from '../audit/rationed';
import { actorOf } from '../audit/record';
import { forbid, unauthenticated } from '../errors';
import { digestOfSecret, hasExpired, newSecret } from '../grants';
import type { Hub } from '../hub';
import { callerOfPerson, findAdmitted } from './people';

export const SIGN_IN_PREFIX = 'bbs_';
/** A person's oldest sign-in gives way to a new one, so that signing in again and again cannot fill the disk. */
export const MAX_SIGN_INS = 20;
const HOUR_MS = 3_600_000;

export interface SignedIn {
  /** Is sent as a key is. Never stored. */
  secret: string;
  expiresAt: string;
}

/** The person whom a provider has vouched for. It records the attempt of anyone else for the provider's party to see. */
export async function requireAdmitted(
  hub: Hub,
  { id, country, holderId }: IdentityProvider,
  subject: string,
  { action, refuse }: { action: string; refuse(message: string): never },
): Promise<Person> {
  const person = await findAdmitted(hub.store.reader, id, subject, hub.store.clock());
  if (person) return person;
  const stranger = { id, name: `subject ${subject}`, role: null, country, holderId };
  await recordRefusal(hub, stranger, action, { detail: 'Nobody has admitted this person.' });
  return refuse(
    `You are not admitted to the hub. Ask your manager or administration to admit the subject "${subject}".`,
  );
}

export async function openSignIn(hub: Hub, provider: IdentityProvider, subject: string): Promise<SignedIn> {
  const person = await requireAdmitted(hub, provider, subject, { action: 'signIn', refuse: forbid });
  const { id: personId, name } = person;
  const secret = newSecret(SIGN_IN_PREFIX);
  const expiresAt = new Date(hub.store.clock() + provider.sessionHours * HOUR_MS).toISOString();
  const deed = { kind: 'SIGN_IN', action: 'signIn', subject: { id: personId, name } } as const;
  await hub.store.write(async (tx) => {
    await tx.delete(SignIn, { expiresAt: LessThanOrEqual(tx.now) });
    const others = await tx.rows(SignIn, sql`t.person_id = ${personId} ORDER BY t.expires_at DESC`);
    for (const { digest } of others.slice(MAX_SIGN_INS - 1)) {
      await tx.delete(SignIn, { digest });
      tx.state.revocations++;
    }
    await tx.insert(SignIn, [{ digest: digestOfSecret(secret), personId, expiresAt }]);
    await recordWithinRation(tx, actorOf(callerOfPerson(person)), deed);
  });
  return { secret, expiresAt };
}

export async function callerOfSignIn({ store }: Hub, secret: string): Promise<Caller> {
  const signIn = await store.reader.row(SignIn, sql`t.digest = ${digestOfSecret(secret)}`);
  const person = signIn && (await store.reader.row(Person, sql`t.id = ${signIn.personId} AND t.removed_at IS NULL`));
  if (!person || hasExpired(signIn, store.clock()) || hasExpired(person, store.clock()))
    unauthenticated('Your sign-in has ended. Sign in again.');
  return callerOfPerson(person, signIn);
}

export async function signOut({ store }: Hub, caller: Caller): Promise<void> {
  const digest = caller.signIn?.digest ?? forbid('Only a sign-in can be ended. A key is revoked with `revokeApiKey`.');
  const subject = { id: caller.personId, name: caller.actorName };
  await store.write(async (tx) => {
    await tx.delete(SignIn, { digest });
    tx.state.revocations++;
    await recordWithinRation(tx, actorOf(caller), { kind: 'SIGN_IN', action: 'signOut', subject });
  });
}
