import { MAX_TITLE_ROWS } from '../limits';
import { FIRST_ROWS, headOfSheet, type MergedRange, type Source, type SourceRow } from '../table/source';
import type { Vocabulary } from '../table/vocabulary';
import type { Archive } from './archive';
import { checkRowCount } from './row-count';
import { sheetVisitor } from './xlsx-sheet';
import { readTextsAndStyles, readWorkbook } from './xlsx-workbook';

const ROW_MARKS = { rowEnd: 'row>', filled: ['v>', 'is>'] };

/** Looks at the top of each wanted sheet. Its rows are streamed only if it is then read. */
export async function openXlsx(
  archive: Archive,
  vocabulary: Vocabulary,
  choose: <Sheet extends { name: string }>(sheets: Sheet[]) => Sheet[],
): Promise<Source[]> {
  const index = await readWorkbook(archive);
  const sheets = choose(index.sheets);
  // Before the texts, which in a large workbook take seconds to read.
  for (const { path, isHidden } of sheets) if (!isHidden) await checkRowCount(archive, path, ROW_MARKS);
  const workbook = await readTextsAndStyles(archive, index);
  const sources: Source[] = [];
  for (const { name, path, isHidden } of sheets) {
    const top: SourceRow[] = [];
    const visitor = sheetVisitor(workbook, (row) => top.push(row));
    await archive.visit(path, { ...visitor, isDone: () => top.length > MAX_TITLE_ROWS + FIRST_ROWS });
    const head = headOfSheet(name, top, vocabulary);
    if (!head) continue;
    const merged: MergedRange[] = [];
    const visitRows: Source['visitRows'] = (visit) =>
      archive.visit(
        path,
        sheetVisitor(workbook, (row) => row.number > head.headerRow && visit(row), merged),
      );
    sources.push({ ...head, isHidden, merged, visitRows });
  }
  return sources;
}
