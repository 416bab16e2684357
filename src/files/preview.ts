import type { ImportKind } from '../entities/import';
import { FileError } from './file-error';
import { tableKindOf } from './kinds';
import type { Mapping } from './mapping';
import { columnName, columnNames } from './table/field';
import { layoutOf } from './table/layout';
import { layoutsOf, planTables } from './table/plan';
import { planFile } from './table/read-table';
import type { FileFormat } from './table/source';
import { headerText } from './table/vocabulary';

const ROWS_SHOWN = 5;
const MAX_SHOWN_LENGTH = 60;

export interface PreviewColumn {
  header: string;
  /** Null for a column that is not read. */
  field: string | null;
  /** As the file has them. */
  values: string[];
}

/** The top of a file, with what each column is taken for. */
export interface Preview {
  format: FileFormat;
  sheets: { name: string | null; isRead: boolean; columns: PreviewColumn[] }[];
  /** What a column can be mapped to, besides `ignore`. */
  fields: string[];
}

/** Looks at the headers and first rows alone, so it answers also for a file that would be refused. */
export async function previewFile(bytes: Buffer, options: Mapping & { kind: ImportKind }): Promise<Preview> {
  const kind = tableKindOf(options.kind, options.technology);
  // Every sheet is shown, so that one can be chosen.
  const { book, vocabulary, given } = await planFile(bytes, kind, { ...options, sheets: null });
  const wanted = options.sheets?.map((name) => name.toLowerCase()) ?? [];
  const chosen = book.sources.filter(({ name }) => wanted.includes(name?.toLowerCase() ?? ''));
  for (const source of chosen) source.isHidden = false;
  let read: ReturnType<typeof layoutsOf> = [];
  try {
    read = planTables(chosen.length > 0 ? chosen : book.sources, vocabulary, given).flatMap(layoutsOf);
  } catch (error) {
    // The import itself says what is wrong.
    if (!(error instanceof FileError)) throw error;
  }
  const sheets = book.sources.map((source) => {
    const planned = read.find((layout) => layout.source === source);
    const { columns } = planned ?? layoutOf(source, vocabulary);
    const describe = (header: string, index: number): PreviewColumn[] => {
      const column = columns.find((each) => each.index === index);
      const field = column && (column.unit ? columnName(column.field, column.unit) : column.field.name);
      const values = source.firstRows
        .slice(0, ROWS_SHOWN)
        .map((row) => headerText(row[index]).slice(0, MAX_SHOWN_LENGTH));
      return header === '' ? [] : [{ header, field: field ?? null, values }];
    };
    return {
      name: source.name,
      isRead: planned !== undefined,
      columns: Array.from(source.headers, headerText).flatMap(describe),
    };
  });
  return { format: book.format, sheets, fields: columnNames(kind) };
}
