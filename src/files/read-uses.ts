import type { Carrier, Country } from '../engine/types';
import { carrierFaults } from '../engine/validate';
import { CARRIER_FIELDS, carrierLacks, readCarrier, TECHNOLOGY } from './fields/carrier';
import {
  asCountry,
  COUNTRY,
  HOLDER,
  readPeriod,
  VALID_FROM,
  VALID_TO,
  type AgreementOptions,
  type OpenPeriod,
} from './fields/common';
import { lacking, type TableKind } from './table/field';
import { asName } from './table/parsers';
import type { FileReport } from './file-report';
import { readTable, type TableOptions } from './table/read-table';

export interface FileUse extends Carrier, OpenPeriod {
  country: Country;
  holderCode: string | null;
  row: number;
}

export interface UseFile {
  uses: FileUse[];
  report: FileReport;
}

export const USES: TableKind = {
  noun: 'uses',
  fields: [COUNTRY, HOLDER, ...CARRIER_FIELDS, VALID_FROM, VALID_TO],
  lacks: (has, firstValues) => [...lacking(has, COUNTRY), ...carrierLacks(has, firstValues?.(TECHNOLOGY) ?? [])],
};

/** The carriers that each country runs. A header alone says that none is declared. */
export async function readUses(bytes: Buffer, options: TableOptions & AgreementOptions): Promise<UseFile> {
  const { readRows, report } = await readTable(bytes, USES, { ...options, mayBeEmpty: true });
  const uses: FileUse[] = [];
  readRows((row) => {
    const country = row.required(COUNTRY, asCountry);
    const holderCode = row.optional(HOLDER, asName);
    const { carriers, fieldOf } = readCarrier(row);
    for (const carrier of carriers)
      row.adopt(carrierFaults(carrier, options.agreements ?? [options.agreement]), fieldOf);
    const period = readPeriod(row);
    if (country !== null)
      uses.push(...carriers.map((carrier) => ({ country, holderCode, ...carrier, ...period, row: row.row })));
  });
  return { uses, report };
}
