import { refuse } from '../engine/faults';
import type { Country } from '../engine/types';
import { redirectPath } from '../services/people/code-flow';
import * as providers from '../services/people/providers';
import { withExistingHub } from './hub-flags';
import { holderOfCode } from './key-run';

interface Flags extends providers.ProviderSettings {
  database?: string;
}

interface AddFlags extends Flags {
  administration?: Country;
  holder?: string;
  issuer: string;
  clientId: string;
}

export async function add(name: string, { database, administration, holder, ...settings }: AddFlags): Promise<void> {
  if ((administration === undefined) === (holder === undefined))
    refuse([], 'Give exactly one of --administration NO|SE and --holder CODE.');
  await withExistingHub({ database }, async (hub) => {
    const register = await hub.registers.current();
    const party = administration
      ? { country: administration, holderId: null }
      : holderOfCode(holder as string, register);
    const added = await providers.addProvider(hub, { ...settings, ...party, name });
    console.log(`Added ${name} for ${providers.partyNameOf(added, register)}.`);
    console.log(`At the provider, allow the hub's address followed by /${redirectPath(name)} as the redirect address.`);
  });
}

export function update(name: string, { database, ...settings }: Flags): Promise<void> {
  if (Object.keys(settings).length === 0) refuse([], 'Give a setting to change.');
  return withExistingHub({ database }, (hub) => providers.updateProvider(hub, name, settings));
}

export function list({ database }: Flags): Promise<void> {
  return withExistingHub({ database }, async ({ store, registers }) => {
    const found = await providers.listProviders(store.reader);
    const register = await registers.current();
    for (const { name, country, holderId, issuer, clientId, audience, sessionHours } of found) {
      const party = holderId === null ? country : register.holder(holderId).code;
      console.log([name, party, issuer, clientId, audience ?? '', `${sessionHours} h`].join('\t'));
    }
  });
}

export async function remove(name: string, { database }: Flags): Promise<void> {
  const count = await withExistingHub({ database }, (hub) => providers.removeProvider(hub, name));
  console.log(`Removed ${name} and ${count} ${count === 1 ? 'person' : 'people'}.`);
}
