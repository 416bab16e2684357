import type { Range } from '../../engine/faults';
import type { Value } from '../values/value';

export interface Unit {
  /** Ends the column's name, as in `erp_dbw`. Empty for a field whose name has no unit. */
  id: string;
  /** How headers and values spell it, as `keyOf` leaves them. */
  spellings: readonly string[];
  /** To the field's first unit. */
  convert?: (value: number) => number;
}

/** A quantity that a table can give, in one column or in several that agree. */
export interface Field {
  name: string;
  /** Other headers for it, in English, Norwegian and Swedish. */
  aliases: readonly string[];
  /** Headers that may mean something else, as "Height" may be the ground's. They yield to any plainer one. */
  vagueAliases?: readonly string[];
  /** Aliases name different things, such as a site's id and its name, so only the earliest one is read. */
  firstAliasWins?: boolean;
  /** For a header as common as "Zone" or "X": it means this field only if one of its first values fits. */
  fits?(value: string | number): boolean;
  units?: readonly Unit[];
  /** What a header without a unit means. Without this, such a header is refused unless its values have units. */
  bare?: 'first-unit' | 'first-unit-noted';
  /** Only one of several ways to give something, so a header that cannot be read matters only if nothing else serves. */
  spare?: boolean;
  /** Settles `1,250` where only one reading can be meant. In the first unit. */
  plausible?: Range;
  /** By how much two columns may differ, through rounding. */
  tolerance?: number;
}

export interface Column {
  /** Its place in the file's rows. */
  index: number;
  header: string;
  field: Field;
  /** Null where the field has none, or each value must name its own. */
  unit: Unit | null;
  /** What states the unit. With nothing, it is the field's usual one, and a doubt may overrule it. */
  unitFrom: 'header' | 'values' | null;
  isVague: boolean;
}

export type Has = (field: Field) => boolean;

/** How the sheets of a workbook, or several files, refer to each other. */
export interface Links {
  /** The fields that name a row, from the coarsest to the finest. */
  keys: readonly Field[];
  /** The key of a catalogue, such as one of antenna types, whose rows need not all be used. */
  catalogueKey: Field;
  /** Two sheets that both have one of these are never joined: each has records of its own. */
  recordFields: readonly Field[];
  /** What a column "Name" or "ID" names in a sheet that is linked to others. */
  ownKey(has: Has, sheet: string): Field;
  /** Whether the sheet's rows are plainly of the kind, so that it must not be passed over. */
  holdsRecords(has: Has): boolean;
  /** The values that a sheet's name gives to all its rows, as "LTE" does. */
  impliedBy(sheet: string): Record<string, string>;
}

/** What one kind of table holds. */
export interface TableKind {
  /** Plural, for messages. */
  noun: string;
  fields: readonly Field[];
  /** Headers that our own exports add, and that are passed over without remark. */
  skipped?: readonly string[];
  /** Without these, one sheet alone is read. */
  links?: Links;
  /** Describes each thing that is required and that these fields do not give. */
  lacks(has: Has, firstValues?: (field: Field) => Value[]): string[];
}

export function columnName(field: Field, unit: Unit | null | undefined = field.units?.[0]): string {
  return unit?.id ? `${field.name}_${unit.id}` : field.name;
}

export function namesOf(field: Field): string[] {
  return [...new Set((field.units ?? [null]).map((unit) => columnName(field, unit)))];
}

/** Every name that a column can be mapped to. */
export function columnNames({ fields }: TableKind): string[] {
  return fields.flatMap(namesOf);
}

export function lacking(has: Has, ...required: Field[]): string[] {
  return required.filter((field) => !has(field)).map((field) => columnName(field));
}

/** Splits a list that is written as text, to keep long vocabularies readable. */
export function list(text: string): string[] {
  return text.split(',').map((each) => each.trim());
}
