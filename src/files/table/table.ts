import type { Fault, FaultCode } from '../../engine/faults';
import { quote, type FaultList, type FileFault } from '../file-error';
import { tidy, Unreadable, type Value } from '../values/value';
import { columnName, type Column, type Field } from './field';
import type { SourceRow } from './source';

/** A column with its values in reach, for what only the other rows can settle. */
export class TableColumn {
  private readonly findings = new Map<unknown, unknown>();

  constructor(
    readonly column: Column,
    readonly slot: number,
    private readonly rows: readonly SourceRow[],
  ) {}

  /** The habit, such as a decimal mark, that some of the column's texts prove and none contradicts. */
  habit<T>(provedBy: (text: string) => T | null): T | null {
    if (!this.findings.has(provedBy)) {
      const habits = new Set<T | null>();
      for (const { values } of this.rows) {
        const value = values[this.slot];
        if (typeof value === 'string') habits.add(provedBy(tidy(value)));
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

export class Table {
  private readonly byField = new Map<Field, TableColumn[]>();

  constructor(
    columns: readonly Column[],
    private readonly rows: readonly SourceRow[],
    readonly faults: FaultList,
    private readonly notes: string[],
    private readonly keptFaults?: FileFault[],
  ) {
    columns.forEach((column, slot) => {
      this.byField.set(column.field, [...this.columnsOf(column.field), new TableColumn(column, slot, rows)]);
    });
  }

  columnsOf(field: Field): readonly TableColumn[] {
    return this.byField.get(field) ?? NO_COLUMNS;
  }

  /** Adds a sentence to the report, once. */
  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  /** Reads every row, and then refuses the file if any had a fault, unless those are to be kept. */
  readRows(read: (row: Row) => void): void {
    for (const { number, values } of this.rows) read(new Row(this, number, values));
    if (this.keptFaults) this.keptFaults.push(...this.faults.inOrder());
    else this.faults.refuseAny();
  }
}

function agree(a: unknown, b: unknown, tolerance = 0): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= tolerance + 1e-9;
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Reading a bad value records the fault and gives null, so that the rest of the row is still checked. */
export class Row {
  private readonly faulty: Field[] = [];

  constructor(
    readonly table: Table,
    readonly number: number,
    private readonly values: readonly Value[],
  ) {}

  isFilled(field: Field): boolean {
    return this.table.columnsOf(field).some((each) => this.valueIn(each) !== '');
  }

  hasFault(...fields: Field[]): boolean {
    return this.faulty.some((field) => fields.includes(field));
  }

  /** Null where every column of the field is empty. */
  optional<T>(field: Field, parse: Parser<T>): T | null {
    let found: T | null = null;
    let foundIn: TableColumn | undefined;
    for (const each of this.table.columnsOf(field)) {
      const value = this.valueIn(each);
      if (value === '') continue;
      const read = value instanceof Unreadable ? value : parse(value, each);
      if (read === null) continue;
      if (read instanceof Unreadable) return this.faultIn(each, read.reason);
      if (!foundIn) {
        found = read;
        foundIn = each;
      } else if (!agree(found, read, field.tolerance)) {
        const other = `${quote(this.valueIn(foundIn) as string)} in column ${quote(foundIn.column.header)}`;
        return this.faultIn(each, `${quote(value as string)} contradicts ${other}.`);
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
    return this.fault(
      fields.find((field) => this.table.columnsOf(field).length > 0) ?? fields[0],
      'A value is required.',
    );
  }

  fault(field: Field, message: string, code?: FaultCode): null {
    this.faulty.push(field);
    this.table.faults.add(this.number, this.headerOf(field), message, code);
    return null;
  }

  /** Passes on the engine's faults, but not those that only follow from a value that could not be read. */
  adopt(faults: readonly Fault[], fieldOf: (fault: Fault) => Field): void {
    for (const each of faults) if (!this.hasFault(fieldOf(each))) this.fault(fieldOf(each), each.message, each.code);
  }

  /** The header of the column that gives the field in this row. */
  headerOf(field: Field): string {
    const columns = this.table.columnsOf(field);
    return (columns.find((each) => this.valueIn(each) !== '') ?? columns[0])?.column.header ?? columnName(field);
  }

  private valueIn({ slot }: TableColumn): Value {
    const value = this.values[slot];
    return typeof value === 'string' && value !== '' ? tidy(value) : value;
  }

  private faultIn({ column }: TableColumn, message: string): null {
    this.faulty.push(column.field);
    this.table.faults.add(this.number, column.header, message);
    return null;
  }
}
