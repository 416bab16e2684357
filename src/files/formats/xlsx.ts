import { quote, refuseFile } from '../file-error';
import { MAX_TITLE_ROWS } from '../limits';
import { refuseNoHeader, type Vocabulary } from '../table/headers';
import { bestOf, type MergedRange, type Source, type SourceRow } from '../table/source';
import { XlsxPackage } from './xlsx-package';
import { checkRowCount, sheetVisitor } from './xlsx-sheet';
import { readWorkbook, type SheetEntry, type Workbook } from './xlsx-workbook';

interface Candidate {
  sheet: SheetEntry;
  header: SourceRow;
  score: number;
  isFirstRow: boolean;
  /** It has every required column, and something below the header. */
  isComplete: boolean;
}

function namesOf(sheets: readonly SheetEntry[]): string {
  return sheets.map(({ name }) => quote(name)).join(', ');
}

async function candidateOf(
  archive: XlsxPackage,
  workbook: Workbook,
  sheet: SheetEntry,
  vocabulary: Vocabulary,
): Promise<Candidate | undefined> {
  const top: SourceRow[] = [];
  const visitor = sheetVisitor(workbook, (row) => top.push(row));
  await archive.visit(sheet.path, { ...visitor, isDone: () => top.length > MAX_TITLE_ROWS });
  const best = bestOf(
    top.slice(0, MAX_TITLE_ROWS).map((header) => ({ header, score: vocabulary.score(header.values) })),
  );
  if (!best) return undefined;
  const isComplete = best.header !== top.at(-1) && vocabulary.layoutOf(best.header.values).lacks.length === 0;
  return { ...best, sheet, isFirstRow: best.header === top[0], isComplete };
}

function sheetsToTry({ sheets }: Workbook, wanted: string | null): SheetEntry[] {
  if (wanted === null) return sheets.filter(({ isHidden }) => !isHidden);
  const named = sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  return named ? [named] : refuseFile(`The workbook has no sheet ${quote(wanted)}, only ${namesOf(sheets)}.`);
}

/** Reads the named sheet, or else the one visible sheet that holds such a table. */
export async function openXlsx(bytes: Buffer, vocabulary: Vocabulary, wanted: string | null): Promise<Source> {
  const archive = await XlsxPackage.open(bytes);
  const workbook = await readWorkbook(archive);
  const candidates: Candidate[] = [];
  for (const sheet of sheetsToTry(workbook, wanted)) {
    await checkRowCount(archive, sheet.path);
    const candidate = await candidateOf(archive, workbook, sheet, vocabulary);
    if (candidate) candidates.push(candidate);
  }
  const complete = candidates.filter(({ isComplete }) => isComplete);
  if (complete.length > 1) {
    const names = namesOf(complete.map(({ sheet }) => sheet));
    refuseFile(`Several sheets hold ${vocabulary.kind.noun}: ${names}. Name the one to read (--sheet).`);
  }
  const { sheet, header, isFirstRow } = complete[0] ?? bestOf(candidates) ?? refuseNoHeader(vocabulary);

  const others = workbook.sheets.filter((each) => each !== sheet);
  const notes = others.length > 0 ? [`Sheet ${quote(sheet.name)} was read, and not ${namesOf(others)}.`] : [];
  if (!isFirstRow) notes.push(`The header is in row ${header.number}. What stands above it was skipped.`);
  const merged: MergedRange[] = [];
  return {
    format: 'xlsx',
    headerRow: header.number,
    headers: header.values,
    notes,
    merged,
    visitRows: (visit) =>
      archive.visit(
        sheet.path,
        sheetVisitor(workbook, (row) => row.number > header.number && visit(row), merged),
      ),
  };
}
