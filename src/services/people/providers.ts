// Only the hub's operator sets providers up. Whoever could do so through the API could sign in as any of a party's people,
// and could make the hub call an address of their choice.
import type { Reader } from '../../db/reader';
import { sql, type Sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { refuse, refuseAny } from '../../engine/faults';
import { COUNTRY_NAMES } from '../../engine/types';
import { textFaults } from '../../engine/validate';
import { IdentityProvider, Person } from '../../entities/access/people';
import { newId } from '../../entities/ids';
import { OPERATOR, recordWrite } from '../audit/record';
import type { Hub } from '../hub';
import type { Register } from '../register/register';
import { causesOf, discover, isLoopbackHttp } from './discovery';
import { endAdmission } from './people';

export const IN_USE: Sql = sql`t.removed_at IS NULL`;
const DEFAULT_SESSION_HOURS = 10;
const NAME = /^[a-z\d][a-z\d-]{0,39}$/;

export type ProviderSettings = Partial<
  Pick<IdentityProvider, 'clientId' | 'clientSecret' | 'audience' | 'sessionHours'>
>;
export type NewProvider = Pick<IdentityProvider, 'name' | 'country' | 'holderId' | 'issuer' | 'clientId'> &
  ProviderSettings;

export function partyNameOf({ country, holderId }: IdentityProvider, register: Register): string {
  return holderId === null ? `${COUNTRY_NAMES[country]}'s administration` : register.holder(holderId).name;
}

export function listProviders(reader: Reader): Promise<IdentityProvider[]> {
  return reader.rows(IdentityProvider, sql`${IN_USE} ORDER BY t.name`);
}

export async function requireProvider(reader: Reader, name: string): Promise<IdentityProvider> {
  const provider = NAME.test(name) && (await reader.row(IdentityProvider, sql`${IN_USE} AND t.name = ${name}`));
  return provider || refuse('name', 'There is no identity provider of that name.', 'NOT_FOUND');
}

async function checkIssuer(issuer: string): Promise<void> {
  const url = URL.parse(issuer);
  if (!url || !(url.protocol === 'https:' || isLoopbackHttp(url)) || url.search || url.hash || url.username)
    refuse('--issuer', "Must be the provider's https address, as its tokens give it in `iss`.");
  await discover(issuer).catch((error: unknown) =>
    refuse('--issuer', `Cannot read the provider's settings from there: ${causesOf(error).at(-1)?.message}.`),
  );
}

async function checkAgainstOthers(tx: Transaction, provider: IdentityProvider): Promise<void> {
  const { id, name, issuer, clientId, clientSecret, audience } = provider;
  const texts = { '--client-id': clientId, '--client-secret': clientSecret, '--audience': audience };
  refuseAny(Object.entries(texts).flatMap(([flag, text]) => textFaults(flag, text, 'note')));
  if (clientId.trim() === '') refuse('--client-id', 'Must not be empty.');
  const others = (await listProviders(tx)).filter((other) => other.id !== id);
  if (others.some((other) => other.name === name)) refuse('name', 'Another provider has that name.', 'DUPLICATE');
  const alike = others.filter((other) => other.issuer === issuer);
  if (audience !== null && alike.some((other) => other.audience === audience))
    refuse(
      '--audience',
      'Another provider has that issuer and audience, so a token would not say whom it is for.',
      'DUPLICATE',
    );
  const all = [provider, ...alike];
  if (all.some((one) => all.some((other) => one.audience === other.clientId)))
    refuse(
      '--audience',
      'Must differ from every client id at that issuer, or an ID token would pass for an access token.',
    );
}

function record(
  tx: Transaction,
  action: string,
  { id, name, country, holderId, issuer }: IdentityProvider,
): Promise<void> {
  return recordWrite(tx, OPERATOR, action, [{ id, name, country, holderId, detail: `Issuer: ${issuer}` }]);
}

export async function addProvider({ store }: Hub, given: NewProvider): Promise<IdentityProvider> {
  const { name, country, holderId, issuer, clientId, clientSecret, audience, sessionHours } = given;
  if (!NAME.test(name))
    refuse('name', 'Must be 1 to 40 small letters, digits and hyphens, and not begin with a hyphen.');
  await checkIssuer(issuer);
  return store.write(async (tx) => {
    const provider: IdentityProvider = {
      id: newId('IdentityProvider'),
      name,
      country,
      holderId,
      issuer,
      clientId,
      clientSecret: clientSecret || null,
      audience: audience || null,
      sessionHours: sessionHours ?? DEFAULT_SESSION_HOURS,
      createdAt: tx.now,
      removedAt: null,
    };
    await checkAgainstOthers(tx, provider);
    await tx.insert(IdentityProvider, [provider]);
    await record(tx, 'provider add', provider);
    return provider;
  });
}

/** A setting that is absent stays, and an empty secret or audience is removed. */
export function updateProvider({ store }: Hub, name: string, given: ProviderSettings): Promise<void> {
  return store.write(async (tx) => {
    const provider = await requireProvider(tx, name);
    const changes = {
      clientId: given.clientId ?? provider.clientId,
      clientSecret: (given.clientSecret ?? provider.clientSecret) || null,
      audience: (given.audience ?? provider.audience) || null,
      sessionHours: given.sessionHours ?? provider.sessionHours,
    };
    await checkAgainstOthers(tx, { ...provider, ...changes });
    await tx.update(IdentityProvider, { id: provider.id }, changes);
    await record(tx, 'provider update', provider);
  });
}

/** Its people go with it. Returns how many they were. */
export function removeProvider({ store }: Hub, name: string): Promise<number> {
  return store.write(async (tx) => {
    const provider = await requireProvider(tx, name);
    const people = await tx.rows(Person, sql`t.provider_id = ${provider.id} AND t.removed_at IS NULL`);
    for (const person of people) await endAdmission(tx, person);
    await recordWrite(tx, OPERATOR, 'provider remove', people);
    await tx.update(IdentityProvider, { id: provider.id }, { removedAt: tx.now, clientSecret: null });
    await record(tx, 'provider remove', provider);
    return people.length;
  });
}
