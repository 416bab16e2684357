import { InputError, type FaultCode } from '../engine/faults';
import { MAX_COLUMNS, MAX_FAULTS, MAX_ROWS } from './limits';

export interface FileFault {
  /** A text file's line, a sheet's row, or the number of a GeoJSON feature or HCM record. */
  row: number | null;
  /** The header as the file spells it. */
  column: string | null;
  message: string;
  code: FaultCode;
}

/** What the user's editor calls a row. */
export type RowNoun = 'Line' | 'Row' | 'Feature' | 'Record';

const MAX_QUOTED_LENGTH = 60;

/** A file's own text, made fit for a message on a terminal. */
export function quote(text: string | number): string {
  const whole = String(text);
  const shown = whole.slice(0, MAX_QUOTED_LENGTH).replace(/[\p{Cc}\p{Cs}]/gu, ' ');
  return `"${shown}${whole.length > MAX_QUOTED_LENGTH ? '…' : ''}"`;
}

function describe({ row, column, message }: FileFault, noun: RowNoun): string {
  if (row === null) return column === null ? message : `Column ${quote(column)}: ${message}`;
  return `${noun} ${row}${column === null ? '' : `, column ${quote(column)}`}: ${message}`;
}

/** A file that is refused whole. */
export class FileError extends InputError {
  override readonly name: string = 'FileError';

  constructor(
    readonly fileFaults: readonly FileFault[],
    noun: RowNoun = 'Row',
  ) {
    super(fileFaults.map((each) => ({ code: each.code, field: [], message: describe(each, noun) })));
  }
}

export function refuseFile(message: string, row: number | null = null, noun?: RowNoun): never {
  throw new FileError([{ row, column: null, message, code: 'INVALID' }], noun);
}

export function refuseTooManyRows(): never {
  refuseFile(`The file has more than the limit of ${MAX_ROWS} rows. Split it.`);
}

export function refuseTooManyColumns(): never {
  refuseFile(`The file has more than the limit of ${MAX_COLUMNS} columns. Remove some.`);
}

/** Gathers a file's faults, so that the user can mend them all in one go. */
export class FaultList {
  private readonly faults: FileFault[] = [];

  constructor(readonly noun: RowNoun) {}

  /** Throws once the list is full. */
  add(row: number | null, column: string | null, message: string, code: FaultCode = 'INVALID'): void {
    if (this.faults.length < MAX_FAULTS) {
      this.faults.push({ row, column, message, code });
      return;
    }
    const more = `There are more faults: only the first ${MAX_FAULTS} are listed.`;
    throw new FileError([...this.inOrder(), { row: null, column: null, message: more, code: 'INVALID' }], this.noun);
  }

  refuseAny(): void {
    if (this.faults.length > 0) throw new FileError(this.inOrder(), this.noun);
  }

  inOrder(): FileFault[] {
    return this.faults.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
  }
}
