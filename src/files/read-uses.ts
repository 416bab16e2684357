import type { Agreement } from '../engine/agreement/agreement';
import type { Carrier, Country } from '../engine/types';
import { carrierFaults } from '../engine/validate';
import { CARRIER_FIELDS, carrierLacks, readCarrier } from './fields/carrier';
import { asCountry, COUNTRY, HOLDER, readPeriod, VALID_FROM, VALID_TO, type OpenPeriod } from './fields/common';
import { lacking, type TableKind } from './table/field';
import { asName } from './table/parsers';
import { readTable, type FileReport, type TableOptions } from './table/read-table';

export interface FileUse extends Carrier, OpenPeriod {
  country: Country;
  holderCode: string | null;
  row: number;
}

export interface UseFile {
  uses: FileUse[];
  report: FileReport;
}

const USES: TableKind = {
  noun: 'uses',
  fields: [COUNTRY, HOLDER, ...CARRIER_FIELDS, VALID_FROM, VALID_TO],
  lacks: (has) => [...lacking(has, COUNTRY), ...carrierLacks(has)],
};

/** The carriers that each country runs. A header alone says that none is declared. */
export async function readUses(bytes: Buffer, options: TableOptions & { agreement: Agreement }): Promise<UseFile> {
  const { table, report } = await readTable(bytes, USES, { ...options, mayBeEmpty: true });
  const uses: FileUse[] = [];
  table.readRows((row) => {
    const country = row.required(COUNTRY, asCountry);
    const holderCode = row.optional(HOLDER, asName);
    const { carrier, fieldOf } = readCarrier(row);
    row.adopt(carrierFaults(carrier, [options.agreement]), fieldOf);
    const period = readPeriod(row);
    if (country !== null) uses.push({ country, holderCode, ...carrier, ...period, row: row.number });
  });
  return { uses, report };
}
