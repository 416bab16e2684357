import { InputError, type Fault, type FaultCode } from '../../engine/faults';
import { COUNTRY_NAMES, type Country } from '../../engine/types';
import type { LicenceHolder } from '../../entities/licences';
import { FaultList, quote } from '../../files/file-error';
import type { FileReport } from '../../files/read-cells';
import { ROW_NOUNS } from '../../files/table/source';
import type { Register } from '../register/register';
import type { Owner } from './task';

/** From the hub's name for a value to the fields that a file may give it in. */
const FIELDS: Record<string, RegExp> = {
  station: /^station$/,
  holder: /^holder$/,
  code: /^holder$/,
  country: /^country$/,
  name: /^(cell|name)$/,
  contactEmail: /^contact_email$/,
  location: /^(latitude|northing|position)/,
  centreMHz: /^centre|arfcn$/,
  bandwidthMHz: /^bandwidth/,
  patternName: /^antenna_pattern$/,
  lowMHz: /^low/,
  highMHz: /^high/,
  validFrom: /^valid_from$/,
  validTo: /^valid_to$/,
};

/** The reader's faults and the hub's own as one list, each at its row and column. */
export class RowFaults {
  private readonly list: FaultList;
  private readonly unread = new Set<number | null>();

  constructor(private readonly file: FileReport) {
    this.list = new FaultList(ROW_NOUNS[file.format]);
    for (const { row, column, message, code } of file.faults ?? []) {
      this.list.add(row, column, message, code);
      this.unread.add(row);
    }
  }

  /** A row that the reader found fault with is not whole, so the hub cannot judge it. */
  isWhole({ row }: { row: number }): boolean {
    return !this.unread.has(row);
  }

  add(row: number, value: string, message: string, code: FaultCode = 'INVALID'): null {
    const column = this.file.columns.find(({ field }) => FIELDS[value]?.test(field));
    this.list.add(row, column?.header ?? null, message, code);
    return null;
  }

  adopt(row: number, faults: readonly Fault[]): void {
    for (const { field, message, code } of faults) this.add(row, field.at(-1) ?? '', message, code);
  }

  /** Null where the action refuses the row. */
  async attempt<Value>(row: number, action: () => Promise<Value>): Promise<Value | null> {
    try {
      return await action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.adopt(row, error.faults);
      return null;
    }
  }

  refuseAny(): void {
    this.list.refuseAny();
  }
}

/** An administration keeps the records of its own country only. */
export function isInReach(faults: RowFaults, row: number, owner: Owner, country: Country): boolean {
  if (owner.country === null || owner.country === country) return true;
  const message = `This is a record of ${COUNTRY_NAMES[country]}, but the import is for ${COUNTRY_NAMES[owner.country]}.`;
  faults.add(row, 'country', message, 'WRONG_COUNTRY');
  return false;
}

/** The holder that a row names, if the import may act for it. */
export function namedHolder(
  faults: RowFaults,
  { row, code }: { row: number; code: string },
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
