import type { Agreement } from '../engine/agreement/agreement';
import { rangeInBandFaults } from '../engine/bands';
import { toKhz } from '../engine/spectrum';
import type { Country } from '../engine/types';
import { FREQUENCY } from './fields/carrier';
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
import { quote } from './file-error';
import { lacking, list, type Field, type TableKind } from './table/field';
import { asName, asNumber, keyword } from './table/parsers';
import type { FileReport } from './file-report';
import { readTable, type TableOptions } from './table/read-table';
import type { Row } from './table/table';
import { Unreadable } from './values/value';

export interface FileBlock extends OpenPeriod {
  country: Country;
  holderCode: string;
  holderName: string;
  contactEmail: string | null;
  lowMHz: number;
  highMHz: number;
  row: number;
}

export interface LicenceFile {
  blocks: FileBlock[];
  report: FileReport;
}

const NAME: Field = { name: 'name', aliases: list('holder name, company, navn, selskap, namn, företag, bolag') };
const EMAIL: Field = {
  name: 'contact_email',
  aliases: list('email, email address, e-post, e-postadresse, e-postadress'),
};
const LOW: Field = {
  ...FREQUENCY,
  name: 'low',
  aliases: list(
    'lower, low frequency, lower frequency, lower edge, start frequency, nedre, nedre frekvens, undre frekvens',
  ),
};
const HIGH: Field = {
  ...FREQUENCY,
  name: 'high',
  aliases: list(
    'upper, high frequency, upper frequency, upper edge, stop frequency, end frequency, øvre, øvre frekvens',
  ),
};
export const LICENCES: TableKind = {
  noun: 'blocks',
  fields: [COUNTRY, HOLDER, NAME, EMAIL, LOW, HIGH, VALID_FROM, VALID_TO],
  lacks: (has) => lacking(has, COUNTRY, HOLDER, NAME, LOW, HIGH),
};

const asEmail = keyword((text) =>
  text.length <= 254 && /^[^\s\p{Cc}@,;<>]+@[^\s\p{Cc}@,;<>]+$/u.test(text)
    ? text
    : new Unreadable(`${quote(text)} is not one e-mail address.`),
);

function readEdges(row: Row, agreements: readonly Agreement[]): { lowMHz: number; highMHz: number } | null {
  const lowMHz = row.required(LOW, asNumber);
  const highMHz = row.required(HIGH, asNumber);
  if (lowMHz === null || highMHz === null) return null;
  const span = { lowKhz: toKhz(lowMHz), highKhz: toKhz(highMHz) };
  if (span.highKhz <= span.lowKhz)
    return row.fault(HIGH, `Must be above the lower edge, ${lowMHz} MHz, not ${highMHz}.`);
  row.adopt(rangeInBandFaults(span, agreements), ({ field }) => (field[0] === 'lowMHz' ? LOW : HIGH));
  return { lowMHz, highMHz };
}

/** One row a block. Whether blocks overlap is checked when they are stored, against those already there too. */
export async function readLicences(bytes: Buffer, options: TableOptions & AgreementOptions): Promise<LicenceFile> {
  const { readRows, report } = await readTable(bytes, LICENCES, options);
  const blocks: FileBlock[] = [];
  const stated = new Map<string, { value: string; row: number }>();
  const checkSame = (row: Row, holderCode: string, field: Field, value: string | null): void => {
    if (value === null) return;
    const key = `${field.name} ${holderCode}`;
    const first = stated.get(key) ?? { value, row: row.row };
    stated.set(key, first);
    if (first.value === value) return;
    const where = `${row.table.faults.noun.toLowerCase()} ${first.row}`;
    row.fault(field, `${quote(value)} contradicts ${quote(first.value)}, given for ${quote(holderCode)} in ${where}.`);
  };

  readRows((row) => {
    const country = row.required(COUNTRY, asCountry);
    const holderCode = row.required(HOLDER, asName);
    const holderName = row.required(NAME, asName);
    const contactEmail = row.optional(EMAIL, asEmail);
    const edges = readEdges(row, options.agreements ?? [options.agreement]);
    const period = readPeriod(row);
    if (country === null || holderCode === null || holderName === null || edges === null) return;
    checkSame(row, holderCode, COUNTRY, country);
    checkSame(row, holderCode, NAME, holderName);
    checkSame(row, holderCode, EMAIL, contactEmail);
    blocks.push({ country, holderCode, holderName, contactEmail, ...edges, ...period, row: row.row });
  });
  return { blocks, report };
}
