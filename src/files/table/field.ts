import type { Range } from '../../engine/faults';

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
  /** Aliases name different things, such as a site's id and its name, so only the earliest one is read. */
  firstAliasWins?: boolean;
  units?: readonly Unit[];
  /** What a header without a unit means. Without this, such a header is refused. */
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
  unit: Unit | null;
}

/** What one kind of table holds. */
export interface TableKind {
  /** Plural, for messages. */
  noun: string;
  fields: readonly Field[];
  /** Headers that our own exports add, and that are passed over without remark. */
  skipped?: readonly string[];
  /** Describes each thing that is required and that these fields do not give. */
  lacks(has: (field: Field) => boolean): string[];
}

export function columnName(field: Field, unit: Unit | null | undefined = field.units?.[0]): string {
  return unit?.id ? `${field.name}_${unit.id}` : field.name;
}

export function lacking(has: (field: Field) => boolean, ...required: Field[]): string[] {
  return required.filter((field) => !has(field)).map((field) => columnName(field));
}

/** Splits a list that is written as text, to keep long vocabularies readable. */
export function list(text: string): string[] {
  return text.split(',').map((each) => each.trim());
}
