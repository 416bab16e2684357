import type { Fault, FaultCode } from '../../engine/faults';
import { quote, type FaultList, type Place } from '../file-error';
import { tidy, Unreadable, type Value } from '../values/value';
import type { KeptRow } from './collect';
import { columnName, type Column, type Field } from './field';
import type { GivenColumn } from './plan';

export const TOTALS_FAULT = 'It is a row of totals. Remove it.';

/** What one sheet gives to a table: for each of the table's rows, the sheet's row that belongs to it. */
export interface Part {
  /** Its name, where the file has several that are read. */
  sheet: string | undefined;
  columns: readonly Column[];
  rows: readonly KeptRow[];
}

/** A column with its values in reach, for what only the other rows can settle. */
export class TableColumn {
  private readonly findings = new Map<unknown, unknown>();

  /** `tier` counts from the table's own sheet. A column of a later tier only fills what the earlier leave empty. */
  constructor(
    readonly column: Column | GivenColumn,
    readonly tier: number,
    private readonly part: Part,
    private readonly slot: number,
  ) {}

  get isGiven(): boolean {
    return 'value' in this.column;
  }

  valueAt(index: number): Value {
    const value = this.slot < 0 ? (this.column as GivenColumn).value : this.part.rows[index].values[this.slot];
    return typeof value === 'string' && value !== '' ? tidy(value) : value;
  }

  /** Null for a value that stands in no row. */
  placeAt(index: number): Place | null {
    return this.slot < 0 ? null : { row: this.part.rows[index].number, sheet: this.part.sheet };
  }

  /** The habit, such as a decimal mark, that some of the column's texts prove and none contradicts. */
  habit<T>(provedBy: (text: string) => T | null): T | null {
    if (!this.findings.has(provedBy)) {
      const habits = new Set<T | null>();
      for (let index = 0; index < this.part.rows.length; index++) {
        const value = this.valueAt(index);
        if (typeof value === 'string') habits.add(provedBy(value));
      }
      habits.delete(null);
      this.findings.set(provedBy, habits.size === 1 ? [...habits][0] : null);
    }
    return this.findings.get(provedBy) as T | null;
  }
}

/** Gets a tidied value that is not empty. Null says that it stands for "none". */
export type Parser<T> = (value: string | number, column: TableColumn) => T | Unreadable | null;

const NO_COLUMNS: readonly TableColumn[] = [];

/** One sheet's rows, each joined with its rows in the sheets that it refers to. */
export class Table {
  private readonly byField = new Map<Field, TableColumn[]>();

  constructor(
    private readonly parts: readonly Part[],
    given: readonly GivenColumn[],
    readonly faults: FaultList,
    private readonly notes: string[],
  ) {
    const add = (each: TableColumn): unknown =>
      this.byField.set(each.column.field, [...this.columnsOf(each.column.field), each]);
    parts.forEach((part, tier) =>
      part.columns.forEach((column, slot) => {
        // A site's "Height" beside its transmitters' is that of the ground or the mast.
        const isOverruled = column.isVague && this.columnsOf(column.field).some((each) => each.tier < tier);
        if (!isOverruled) add(new TableColumn(column, tier, part, slot));
      }),
    );
    for (const column of given) add(new TableColumn(column, parts.length, parts[0], -1));
  }

  get size(): number {
    return this.parts[0].rows.length;
  }

  get isLinked(): boolean {
    return this.parts.length > 1;
  }

  columnsOf(field: Field): readonly TableColumn[] {
    return this.byField.get(field) ?? NO_COLUMNS;
  }

  has(field: Field): boolean {
    return this.byField.has(field);
  }

  /** Adds a sentence to the report, once. */
  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  mayBeTotals(index: number): boolean {
    return this.parts[0].rows[index].mayBeTotals === true;
  }

  rowAt(index: number): Row {
    const [{ rows, sheet }] = this.parts;
    return new Row(this, index, rows[index].number, sheet);
  }

  readRows(read: (row: Row) => void): void {
    this.parts[0].rows.forEach(({ mayBeTotals }, index) => {
      const [row, before] = [this.rowAt(index), this.faults.count];
      read(row);
      if (!mayBeTotals || this.faults.count === before) return;
      this.faults.truncate(before);
      this.faults.add(row, null, TOTALS_FAULT);
    });
  }
}

function agree(a: unknown, b: unknown, tolerance = 0): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= tolerance + 1e-9;
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Reading a bad value records the fault and gives null, so that the rest of the row is still checked. */
export class Row implements Place {
  private readonly faulty: Field[] = [];

  constructor(
    readonly table: Table,
    private readonly index: number,
    readonly row: number,
    readonly sheet: string | undefined,
  ) {}

  get mayBeTotals(): boolean {
    return this.table.mayBeTotals(this.index);
  }

  isFilled(field: Field): boolean {
    return this.table.columnsOf(field).some((each) => each.valueAt(this.index) !== '');
  }

  hasFault(...fields: Field[]): boolean {
    return this.faulty.some((field) => fields.includes(field));
  }

  /** The field's first value, if it can be read. It records no fault. */
  peek<T>(field: Field, parse: Parser<T>): T | null {
    const column = this.columnOf(field);
    const value = column?.valueAt(this.index) ?? '';
    const read = column && value !== '' && !(value instanceof Unreadable) ? parse(value, column) : null;
    return read instanceof Unreadable ? null : read;
  }

  /** Null where every column of the field is empty. */
  optional<T>(field: Field, parse: Parser<T>): T | null {
    let found: T | null = null;
    let foundIn: TableColumn | undefined;
    for (const each of this.table.columnsOf(field)) {
      if (foundIn && each.tier > foundIn.tier) break;
      const value = each.valueAt(this.index);
      if (value === '') continue;
      const read = value instanceof Unreadable ? value : parse(value, each);
      if (read === null) continue;
      if (read instanceof Unreadable) return this.faultIn(field, each, read.reason);
      if (!foundIn) {
        found = read;
        foundIn = each;
      } else if (!agree(found, read, field.tolerance)) {
        const other = `${quote(foundIn.valueAt(this.index) as string)} in column ${quote(foundIn.column.header)}`;
        return this.faultIn(field, each, `${quote(value as string)} contradicts ${other}.`);
      }
    }
    return found;
  }

  required<T>(field: Field, parse: Parser<T>): T | null {
    return this.optional(field, parse) ?? this.missing(field);
  }

  /** None of these ways to give a required value gave one. */
  missing(...fields: Field[]): null {
    if (this.hasFault(...fields)) return null;
    return this.fault(fields.find((field) => this.table.has(field)) ?? fields[0], 'A value is required.');
  }

  fault(field: Field, message: string, code?: FaultCode): null {
    return this.faultIn(field, this.columnOf(field), message, code);
  }

  /** Passes on the engine's faults, but not those that only follow from a value that could not be read. */
  adopt(faults: readonly Fault[], fieldOf: (fault: Fault) => Field): void {
    for (const each of faults) if (!this.hasFault(fieldOf(each))) this.fault(fieldOf(each), each.message, each.code);
  }

  /** The column that gives the field in this row. */
  columnOf(field: Field): TableColumn | undefined {
    const columns = this.table.columnsOf(field);
    return columns.length > 1 ? (columns.find((each) => each.valueAt(this.index) !== '') ?? columns[0]) : columns[0];
  }

  headerOf(field: Field): string {
    return this.columnOf(field)?.column.header ?? columnName(field);
  }

  /** Where the field's value stands, which may be in a sheet that this row refers to. */
  placeOf(field: Field): Place {
    return this.columnOf(field)?.placeAt(this.index) ?? { row: this.row, sheet: this.sheet };
  }

  private faultIn(field: Field, column: TableColumn | undefined, message: string, code?: FaultCode): null {
    this.faulty.push(field);
    const place = column ? column.placeAt(this.index) : this;
    this.table.faults.add(place, column?.column.header ?? columnName(field), message, code);
    return null;
  }
}
