import { refuseTooManyRows } from '../file-error';
import { MAX_ROWS, MAX_TITLE_ROWS } from '../limits';
import type { Archive } from './archive';

/** Pieces of XML that end a row, show that it holds something, and end a sheet where one part has several. */
interface RowMarks {
  rowEnd: string;
  filled: readonly string[];
  sheetEnd?: string;
}

/** The least that a row with a value takes, so that a smaller part need not be searched. */
const LEAST_ROW_BYTES = 20;

/** Unpacking is many times quicker than parsing, so a sheet with too many rows is found by a plain search first. */
export async function checkRowCount(archive: Archive, path: string, marks: RowMarks): Promise<void> {
  if ((archive.sizeOf(path) ?? 0) < MAX_ROWS * LEAST_ROW_BYTES) return;
  let [rows, isFilled] = [0, false];
  await archive.stream(path, (chunk) => {
    // A tag that two chunks share goes uncounted. The exact count is kept as the rows are read.
    chunk
      .toString('latin1')
      .split(marks.rowEnd)
      .forEach((part, at) => {
        if (at > 0) [rows, isFilled] = [rows + Number(isFilled), false];
        if (marks.sheetEnd && part.startsWith(marks.sheetEnd)) rows = 0;
        isFilled ||= marks.filled.some((mark) => part.includes(mark));
      });
    return rows > MAX_ROWS + MAX_TITLE_ROWS && refuseTooManyRows();
  });
}
