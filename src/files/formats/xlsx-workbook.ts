import { posix } from 'node:path';
import { refuseFile } from '../file-error';
import { MAX_SHARED_TEXT_BYTES, MAX_SHEETS, MEBIBYTE } from '../limits';
import { detached, refuseDamaged, type Archive } from './archive';

export interface SheetEntry {
  name: string;
  path: string;
  isHidden: boolean;
}

/** Where a workbook's parts lie. */
export interface WorkbookIndex {
  sheets: SheetEntry[];
  textsPath?: string;
  stylesPath?: string;
  startsIn1904: boolean;
}

/** What a workbook's sheets have in common. */
export interface Workbook {
  texts: string[];
  /** By a cell's style number: whether its number is shown as a date or a time. */
  dateStyles: boolean[];
  /** The day numbers of old Mac workbooks start in 1904. */
  startsIn1904: boolean;
}

/** Workbook, styles and relationships are kept in memory too, and are far smaller in any real file. */
const MAX_INDEX_BYTES = 16 * MEBIBYTE;

/** Undoes the format's `_x000D_` escapes. */
export function textOf(xml: string): string {
  const text = xml.includes('_x')
    ? xml.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : xml;
  return detached(text);
}

function checkSize(archive: Archive, path: string, maxBytes: number, what: string): void {
  if ((archive.sizeOf(path) ?? 0) > maxBytes) {
    refuseFile(`The workbook's ${what} unpack to more than the limit of ${maxBytes / MEBIBYTE} MiB.`);
  }
}

async function relationsOf(archive: Archive, path: string): Promise<{ id: string; type: string; path: string }[]> {
  const folder = posix.dirname(path);
  const part = posix.join(folder, '_rels', `${posix.basename(path)}.rels`);
  const relations: { id: string; type: string; path: string }[] = [];
  if (archive.sizeOf(part) === null) return relations;
  checkSize(archive, part, MAX_INDEX_BYTES, 'relationships');
  await archive.visit(part, {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      relations.push({ id: Id, type: posix.basename(Type), path: posix.resolve('/', folder, Target).slice(1) });
    },
  });
  return relations;
}

async function readTexts(archive: Archive, path: string): Promise<string[]> {
  checkSize(archive, path, MAX_SHARED_TEXT_BYTES, 'texts');
  const texts: string[] = [];
  let [text, inText, inPhonetic] = ['', false, false];
  await archive.visit(path, {
    open(name) {
      if (name === 'si') text = '';
      inText = name === 't' && !inPhonetic;
      inPhonetic ||= name === 'rPh';
    },
    text(part) {
      if (inText) text += part;
    },
    close(name) {
      inText = false;
      if (name === 'rPh') inPhonetic = false;
      if (name === 'si') texts.push(textOf(text));
    },
  });
  return texts;
}

function isDateFormat(id: number, code: string | undefined): boolean {
  if (code === undefined) return (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
  // Quoted text, colours and escaped letters, as in 0.0 "dBm", are no date parts.
  return /[dmyhs]/i.test(code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, ''));
}

async function readDateStyles(archive: Archive, path: string): Promise<boolean[]> {
  checkSize(archive, path, MAX_INDEX_BYTES, 'styles');
  const codes = new Map<number, string | undefined>();
  const styles: boolean[] = [];
  let section = '';
  await archive.visit(path, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      else if (name === 'numFmt' && section === 'numFmts') codes.set(id, formatCode);
      else if (name === 'xf' && section === 'cellXfs') styles.push(isDateFormat(id, codes.get(id)));
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return styles;
}

export async function readWorkbook(archive: Archive): Promise<WorkbookIndex> {
  const main =
    (await relationsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (!/workbook[^/]*\.xml$/i.test(main) || archive.sizeOf(main) === null) {
    refuseFile('The file is a zip archive, but not an XLSX workbook. Unpack it, or save it as XLSX or CSV.');
  }
  checkSize(archive, main, MAX_INDEX_BYTES, 'names');
  const relations = await relationsOf(archive, main);
  const workbook: WorkbookIndex = { sheets: [], startsIn1904: false };
  let listed = 0;
  await archive.visit(main, {
    open(name, attributes) {
      if (name === 'workbookPr')
        workbook.startsIn1904 ||= attributes.date1904 === '1' || attributes.date1904 === 'true';
      if (name !== 'sheet') return;
      if (++listed > MAX_SHEETS) refuseFile(`The workbook has more than the limit of ${MAX_SHEETS} sheets.`);
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const { type, path } = relations.find((each) => each.id === id) ?? refuseDamaged('a sheet is missing.');
      // Sheets that shared a part would unpack it many times over.
      if (workbook.sheets.some((sheet) => sheet.path.toLowerCase() === path.toLowerCase()))
        refuseDamaged('two sheets are one.');
      const isHidden = (attributes.state ?? 'visible') !== 'visible';
      if (type === 'worksheet') workbook.sheets.push({ name: attributes.name ?? '', path, isHidden });
    },
  });
  const pathOf = (type: string): string | undefined =>
    relations.find((each) => each.type === type && archive.sizeOf(each.path) !== null)?.path;
  return { ...workbook, textsPath: pathOf('sharedStrings'), stylesPath: pathOf('styles') };
}

export async function readTextsAndStyles(archive: Archive, index: WorkbookIndex): Promise<Workbook> {
  const { textsPath, stylesPath, startsIn1904 } = index;
  return {
    texts: textsPath ? await readTexts(archive, textsPath) : [],
    dateStyles: stylesPath ? await readDateStyles(archive, stylesPath) : [],
    startsIn1904,
  };
}
