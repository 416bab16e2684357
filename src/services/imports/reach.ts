import { COUNTRY_NAMES, type Country } from '../../engine/types';
import type { LicenceHolder } from '../../entities/licences';
import { quote, type Place } from '../../files/file-error';
import type { RowFaults } from '../../files/row-faults';
import type { Register } from '../register/register';
import type { Owner } from './task';

/** An administration keeps the records of its own country only. */
export function isInReach(faults: RowFaults, row: Place, owner: Owner, country: Country): boolean {
  if (owner.country === null || owner.country === country) return true;
  const message = `This is a record of ${COUNTRY_NAMES[country]}, but the import is for ${COUNTRY_NAMES[owner.country]}.`;
  faults.add(row, 'country', message, 'WRONG_COUNTRY');
  return false;
}

/** The holder that a row names, if the import may act for it. */
export function namedHolder(
  faults: RowFaults,
  { row, code }: { row: Place; code: string },
  owner: Owner,
  register: Register,
): LicenceHolder | null {
  const holder = register.holderWithCode(code);
  if (owner.holder && holder?.id !== owner.holder.id) {
    const advice = 'To take the rows over, map this column to "ignore".';
    return faults.add(
      row,
      'holder',
      `This is for ${quote(code)}, but the import is for ${owner.holder.code}. ${advice}`,
    );
  }
  if (!holder) return faults.add(row, 'holder', `No holder has the code ${quote(code)}.`, 'NOT_FOUND');
  return isInReach(faults, row, owner, holder.country) ? holder : null;
}
