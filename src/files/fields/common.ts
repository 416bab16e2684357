import type { Agreement } from '../../engine/agreement/agreement';
import type { Period } from '../../engine/days';
import { list, type Field } from '../table/field';
import { asDay, keyword } from '../table/parsers';
import type { Row } from '../table/table';
import { parseCountry } from '../values/keywords';

/** What a file's places and frequencies are held against. */
export interface AgreementOptions {
  /** The version of the shipped agreement whose border line decides a station's country. */
  agreement: Agreement;
  /** All that are loaded, whose own bands count beside the listed ones. By default, `agreement` alone. */
  agreements?: readonly Agreement[];
}

export const COUNTRY: Field = { name: 'country', aliases: list('country code, land, landkode, landskod') };
export const asCountry = keyword(parseCountry);

export const HOLDER: Field = {
  name: 'holder',
  aliases: list(`holder code, licence holder, license holder, licensee, innehaver, tillatelsesinnehaver, innehavare,
    tillståndshavare, operator, operatør`),
  firstAliasWins: true,
};

export const VALID_FROM: Field = {
  name: 'valid_from',
  aliases: list(`from, from date, start, start date, gyldig fra, fra, fra dato, startdato, giltig från, gäller från,
    från, startdatum`),
};
export const VALID_TO: Field = {
  name: 'valid_to',
  aliases:
    list(`to, to date, until, valid until, end, end date, expires, expiry, expiry date, gyldig til, til, til dato,
    sluttdato, utløpsdato, giltig till, gäller till, till, slutdatum`),
};

export type OpenPeriod = { [End in keyof Period]: Period[End] | null };

export function readPeriod(row: Row): OpenPeriod {
  const validFrom = row.optional(VALID_FROM, asDay);
  const validTo = row.optional(VALID_TO, asDay);
  if (validFrom !== null && validTo !== null && validTo < validFrom) {
    row.fault(VALID_TO, `${validTo} is before the first day, ${validFrom}.`);
  }
  return { validFrom, validTo };
}
