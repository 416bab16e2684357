import { InputError, type FaultCode } from '../engine/faults';
import { MAX_COLUMNS, MAX_FAULTS, MAX_ROWS } from './limits';

/** Where something stands in a file. */
export interface Place {
  /** A text file's line, a sheet's row, or the number of a GeoJSON feature or HCM record. */
  row: number;
  /** Only where several sheets or files are read. */
  sheet?: string;
}

export interface FileFault {
  sheet?: string | null;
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

/** As in `"Sites", row 3`, for use inside a sentence. */
export function describePlace({ row, sheet }: Pick<FileFault, 'row' | 'sheet'>, noun: RowNoun): string {
  return [sheet == null ? '' : quote(sheet), row === null ? '' : `${noun.toLowerCase()} ${row}`]
    .filter(Boolean)
    .join(', ');
}

/** The message, after the place that it is about. */
export function describeAt(each: Omit<FileFault, 'code'>, noun: RowNoun): string {
  const { column, message } = each;
  const where = [describePlace(each, noun), column === null ? '' : `column ${quote(column)}`]
    .filter(Boolean)
    .join(', ');
  return where === '' ? message : `${where[0].toUpperCase()}${where.slice(1)}: ${message}`;
}

/** A file that is refused whole. */
export class FileError extends InputError {
  override readonly name: string = 'FileError';

  constructor(
    readonly fileFaults: readonly FileFault[],
    noun: RowNoun = 'Row',
  ) {
    super(fileFaults.map((each) => ({ code: each.code, field: [], message: describeAt(each, noun) })));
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

  get count(): number {
    return this.faults.length;
  }

  /** Forgets the faults that came after the first so many. */
  truncate(count: number): void {
    this.faults.length = count;
  }

  /** Throws once the list is full. A row that many others refer to has each of its faults listed once. */
  add(
    place: Partial<Pick<FileFault, 'row' | 'sheet'>> | null,
    column: string | null,
    message: string,
    code: FaultCode = 'INVALID',
  ): void {
    const [row, sheet] = [place?.row ?? null, place?.sheet ?? undefined];
    const isSame = (each: FileFault): boolean =>
      each.row === row && each.sheet === sheet && each.column === column && each.message === message;
    if (this.faults.some(isSame)) return;
    if (this.faults.length < MAX_FAULTS) {
      this.faults.push({ ...(sheet !== undefined && { sheet }), row, column, message, code });
      return;
    }
    const more = `There are more faults: only the first ${MAX_FAULTS} are listed.`;
    throw new FileError([...this.inOrder(), { row: null, column: null, message: more, code: 'INVALID' }], this.noun);
  }

  refuseAny(): void {
    if (this.faults.length > 0) throw new FileError(this.inOrder(), this.noun);
  }

  inOrder(): FileFault[] {
    const sheets = this.faults.map(({ sheet }) => sheet);
    return this.faults.toSorted(
      (a, b) => sheets.indexOf(a.sheet) - sheets.indexOf(b.sheet) || (a.row ?? 0) - (b.row ?? 0),
    );
  }
}
