import { refuse } from '../engine/faults';
import { COUNTRY_NAMES, type Country } from '../engine/types';
import { SCOPES, type ApiKey, type Scope } from '../entities/api-key';
import { administrationParty, type Party } from '../entities/event';
import type { LicenceHolder } from '../entities/licences';
import { forbid } from './errors';
import type { Register } from './register/register';

/** What a caller has shown the hub. Both ids are null on the command line. */
export interface Credential {
  keyId: string | null;
  personId: string | null;
  /** A person's name, a key's label, or "command line". */
  actorName: string;
  scopes: readonly Scope[];
  /** When the key or the person's admission ends. Nothing that the caller grants lasts longer. */
  expiresAt: string | null;
  /** When a person's sign-in or access token ends. Only a sign-in has a digest. */
  signIn?: { digest: string | null; expiresAt: string };
  /** The key's own row, for a caller that has one. */
  key?: ApiKey;
}

export const COMMAND_LINE: Credential = {
  keyId: null,
  personId: null,
  actorName: 'command line',
  scopes: SCOPES,
  expiresAt: null,
};

/** Who is asking. */
export type Caller = Credential &
  (
    | { role: 'ADMINISTRATION'; country: Country; holderId: null }
    | { role: 'HOLDER'; country: Country; holderId: string }
    | { role: 'ANALYST'; country: null; holderId: null }
  );

export function asAdministration(country: Country): Caller {
  return { ...COMMAND_LINE, role: 'ADMINISTRATION', country, holderId: null };
}

export function asHolder({ id, country }: LicenceHolder): Caller {
  return { ...COMMAND_LINE, role: 'HOLDER', country, holderId: id };
}

/** No event is addressed to an analyst. */
export function partyOf(caller: Caller): Party {
  if (caller.role === 'ANALYST') return 'analyst';
  return caller.holderId ?? administrationParty(caller.country);
}

/** The id of the caller's key or person. */
export function credentialIdOf({ keyId, personId }: Credential): string | null {
  return keyId ?? personId;
}

export function requireScope(caller: Caller, scope: Scope): void {
  if (caller.scopes.includes(scope)) return;
  requireHolderOrAdministration(caller);
  forbid(
    `This needs the scope ${scope}, and ${caller.personId ? 'you have' : 'the key has'} only ${caller.scopes.join(', ')}.`,
  );
}

/** Returns the administration's country. */
export function requireAdministration(caller: Caller, action: string): Country {
  return caller.role === 'ADMINISTRATION' ? caller.country : forbid(`Only an administration may ${action}.`);
}

export function requireHolderOrAdministration(caller: Caller): void {
  if (caller.role === 'ANALYST') forbid("An analyst's key can only read.");
}

/** A holder acts for itself, and an administration for the holders of its country. */
export function actsFor(caller: Caller, holder: { holderId: string; country: Country }): boolean {
  return caller.role === 'ADMINISTRATION' ? caller.country === holder.country : caller.holderId === holder.holderId;
}

/** The holder that an input names, or else the caller's own. */
export function actingHolder(
  caller: Caller,
  register: Register,
  holderId: string | null | undefined,
  field = 'holderId',
): LicenceHolder {
  requireHolderOrAdministration(caller);
  const id = holderId ?? caller.holderId ?? refuse(field, 'An administration must name the holder that it acts for.');
  const holder = register.findHolder(id) ?? refuse(field, 'There is no such licence holder.', 'NOT_FOUND');
  if (!actsFor(caller, { holderId: id, country: holder.country })) {
    forbid(`Only ${holder.name} and the administration of ${COUNTRY_NAMES[holder.country]} may act for that holder.`);
  }
  return holder;
}

export function checkVersion(expectedVersion: number | null | undefined, version: number): void {
  if (expectedVersion != null && expectedVersion !== version) {
    refuse(
      'expectedVersion',
      `The record is at version ${version}, not ${expectedVersion}. Read it again first.`,
      'STALE_VERSION',
    );
  }
}
