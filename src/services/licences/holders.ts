import type { Transaction } from '../../db/transaction';
import { fault, refuseAny, type Fault } from '../../engine/faults';
import type { Country } from '../../engine/types';
import { textFaults } from '../../engine/validate';
import { newId } from '../../entities/ids';
import { LicenceHolder } from '../../entities/licences';
import { actingHolder, checkVersion, requireAdministration } from '../access';
import type { Context } from '../context';
import { forbid } from '../errors';
import type { Register } from '../register/register';

export interface HolderInput {
  code: string;
  name: string;
  contactEmail?: string | null;
}

/** One plain address: nothing that a mail header would read as a second one. */
export function emailFaults(field: string, address: string | null | undefined): Fault[] {
  const part = String.raw`[^\s\p{C}@,;:<>()[\]"\\]+`;
  const plain = address == null || (address.length <= 254 && new RegExp(`^${part}@${part}$`, 'u').test(address));
  return plain ? [] : [fault(field, 'Must be one e-mail address, such as name@example.org.')];
}

export async function addHolder(
  tx: Transaction,
  register: Register,
  country: Country,
  input: HolderInput,
): Promise<LicenceHolder> {
  const { code, name, contactEmail = null } = input;
  const faults = [...textFaults('name', name, 'name'), ...emailFaults('contactEmail', contactEmail)];
  if (!/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,63}$/u.test(code)) {
    faults.push(
      fault(
        'code',
        'Must be 1 to 64 letters, digits, points, hyphens or underscores, and start with a letter or digit.',
      ),
    );
  } else if (register.holderWithCode(code)) {
    faults.push(fault('code', `A holder with the code ${code} exists already.`, 'DUPLICATE'));
  }
  refuseAny(faults);
  const holder = { id: newId('LicenceHolder'), code, name, country, contactEmail, version: 1 };
  await tx.insert(LicenceHolder, [holder]);
  return holder;
}

export function registerLicenceHolder(context: Context, input: HolderInput): Promise<LicenceHolder> {
  const country = requireAdministration(context.caller, 'register licence holders');
  return context.write((tx, register) => addHolder(tx, register, country, input));
}

export interface HolderUpdate {
  holderId?: string | null;
  name?: string | null;
  /** Null clears it; absence keeps it. */
  contactEmail?: string | null;
  expectedVersion?: number | null;
}

export function updateLicenceHolder(context: Context, input: HolderUpdate): Promise<LicenceHolder> {
  return context.write(async (tx, register) => {
    const holder = actingHolder(context.caller, register, input.holderId);
    const { contactEmail = holder.contactEmail } = input;
    const name = input.name ?? holder.name;
    if (name !== holder.name && context.caller.role !== 'ADMINISTRATION')
      forbid('Only its administration may rename a holder.');
    refuseAny([...textFaults('name', name, 'name'), ...emailFaults('contactEmail', contactEmail)]);
    checkVersion(input.expectedVersion, holder.version);
    const changes = { name, contactEmail, version: holder.version + 1 };
    await tx.update(LicenceHolder, { id: holder.id }, changes);
    return { ...holder, ...changes };
  });
}
