import { quote } from '../file-error';
import { isEmpty, keyOf, tidy, type Value } from '../values/value';
import { columnName, type Column, type Field } from './field';
import { unitInValue } from './parsers';
import type { Source } from './source';
import { headerText, IGNORE, MAPPED_RANK, type Meaning, type Vocabulary } from './vocabulary';

/** What each column of one sheet is read as. */
export interface Layout {
  source: Source;
  columns: Column[];
  /** `isChosen` where the user's mapping says to ignore it. */
  ignored: { index: number; header: string; isChosen: boolean }[];
  /** Columns that name a field, but cannot be read as it. */
  problems: { header: string; field: Field; message: string }[];
  /** The row below the header gives units, and no values. */
  hasUnitRow: boolean;
  notes: string[];
}

const OWN_KEY = /^(?:name|navn|namn|id)$/;

function filledIn(rows: readonly Value[][], index: number): (string | number)[] {
  return rows.flatMap(({ [index]: value }) =>
    typeof value === 'object' || isEmpty(value) ? [] : [typeof value === 'string' ? tidy(value) : value],
  );
}

/** The first values of a column that is read. */
export function firstValuesOf({ source, hasUnitRow }: Layout, index: number): (string | number)[] {
  return filledIn(source.firstRows.slice(Number(hasUnitRow)), index);
}

/** Adds the units of the next row to the headers, if it has a unit under some quantity and a number under none. */
function withUnitRow(
  headers: readonly string[],
  meanings: readonly (Meaning | null)[],
  { firstRows, headerRow }: Source,
): string[] | null {
  if (headerRow === null || firstRows.length === 0) return null;
  const units = headers.map((_, index) => (meanings[index]?.field.units ? headerText(firstRows[0][index]) : ''));
  const isUnit = (text: string, index: number): boolean =>
    meanings[index]?.field.units?.some(({ spellings }) => spellings.includes(keyOf(text))) ?? false;
  if (!units.some(isUnit) || units.some((text, index) => /^[^\p{L}]*\d/u.test(text) && !isUnit(text, index)))
    return null;
  return headers.map((header, index) => {
    const unit = units[index].replace(/^[([]|[)\]]$/g, '');
    const { isBare = true, unit: own } = meanings[index] ?? {};
    return keyOf(unit) === '' || (!isBare && own?.spellings.includes(keyOf(unit))) ? header : `${header} (${unit})`;
  });
}

/** `ownKey` is given for a sheet that is linked to others, where "Name" need not be the station's. */
export function layoutOf(source: Source, vocabulary: Vocabulary, ownKey?: Field): Layout {
  const headers = Array.from(source.headers, headerText);
  const stated = vocabulary.meaningsOf(headers, source.name);
  const plain = stated.map((meaning) => (meaning === IGNORE ? null : meaning));
  const longer = withUnitRow(headers, plain, source);
  const withUnits = longer && vocabulary.meaningsOf(longer, source.name);
  const layout: Layout = { source, columns: [], ignored: [], problems: [], hasUnitRow: longer !== null, notes: [] };
  if (longer) layout.notes.push('The row below the header was read as the units of the columns.');

  const meanings = plain.map((meaning, index): Meaning | null => {
    if (meaning?.rank === MAPPED_RANK || stated[index] === IGNORE) return meaning;
    if (ownKey && OWN_KEY.test(keyOf(headers[index]))) {
      const rank = ownKey.aliases.length + (keyOf(headers[index]) === 'id' ? 2 : 1);
      return { field: ownKey, unit: null, rank, isVague: true, isBare: true };
    }
    if (meaning?.field.fits && !firstValuesOf(layout, index).some(meaning.field.fits)) return null;
    const withUnit = withUnits?.[index];
    return meaning && withUnit && withUnit !== IGNORE && withUnit.field === meaning.field ? withUnit : meaning;
  });
  const valuesHaveUnits = meanings.map(
    (meaning, index) =>
      meaning?.isBare === true &&
      firstValuesOf(layout, index).some((value) => unitInValue(String(value), meaning.field) !== null),
  );
  const readable = meanings.filter(
    (meaning, index): meaning is Meaning => meaning !== null && (!meaning.problem || valuesHaveUnits[index]),
  );
  const yields = ({ field, rank, isVague }: Meaning): boolean =>
    readable.some(
      (other) => other.field === field && ((field.firstAliasWins && other.rank < rank) || (isVague && !other.isVague)),
    );

  headers.forEach((header, index) => {
    const meaning = meanings[index];
    if (meaning === null || yields(meaning)) {
      const isChosen = stated[index] === IGNORE;
      if (header !== '' && !vocabulary.isSkipped(header)) layout.ignored.push({ index, header, isChosen });
      return;
    }
    const { field, unit, isBare, isVague, problem } = meaning;
    if (problem && !valuesHaveUnits[index]) {
      layout.problems.push({ header, field, message: problem });
      return;
    }
    const unitFrom = !isBare ? 'header' : valuesHaveUnits[index] ? 'values' : null;
    layout.columns.push({ index, header, field, unit: problem ? null : unit, unitFrom, isVague });
  });
  return layout;
}

export function bareUnitNote({ header, field, unit, unitFrom }: Column): string[] {
  if (unitFrom !== null || field.bare !== 'first-unit-noted' || unit !== field.units?.[0]) return [];
  return [`Column ${quote(header)} names no unit, and was read as ${columnName(field, unit)}.`];
}
