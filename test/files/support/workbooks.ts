import type * as Reader from 'read-excel-file/node' with { 'resolution-mode': 'import' };
import type * as Writer from 'write-excel-file/node' with { 'resolution-mode': 'import' };
import { BASE } from './tables';
import { zipOf } from './zip';

// Independent checks on our own XLSX code. Both ship CommonJS, but declare types only for ES modules.
export const { readSheet } = jest.requireActual<typeof Reader>('read-excel-file/node');
export const writeWorkbook = jest.requireActual<typeof Writer.default>('write-excel-file/node');

export { zipOf };

export const textCell = (text: string) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
export const rowOf = (...cells: string[]) => `<row>${cells.join('')}</row>`;
export const baseCells = Object.values(BASE).map(textCell);
export const headerRow = (...more: string[]) => rowOf(...[...Object.keys(BASE), ...more].map(textCell));

/** A workbook from raw XML, for what no library will write. Style 1 is a date, and style 2 a number with a unit. */
export function rawWorkbook(rows: string, { after = '', settings = '', texts = '' } = {}): Promise<Buffer> {
  const relation = (type: string, path: string) => `<Relationship Id="${type}" Type="x/${type}" Target="${path}"/>`;
  const relations = [
    relation('worksheet', '/xl/a.xml'),
    relation('styles', 's.xml'),
    relation('sharedStrings', 't.xml'),
  ];
  return zipOf({
    'xl/workbook.xml': `<x:workbook>${settings}<x:sheets><x:sheet name="A" r:id="worksheet"/></x:sheets></x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}</Relationships>`,
    'xl/s.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; deg&quot;"/></numFmts>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    'xl/t.xml': `<sst>${texts}</sst>`,
    'xl/a.xml': `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
  });
}

export type Rows = (string | number | null)[][];

/** Written by an independent library. */
export const workbookOf = (sheets: Record<string, Rows>) =>
  writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

export const csvFilesOf = (sheets: Record<string, Rows>) =>
  zipOf(
    Object.fromEntries(
      Object.entries(sheets).map(([name, rows]) => [`${name}.csv`, rows.map((row) => `${row.join(';')}\n`).join('')]),
    ),
  );

export const odsCell = (value: string | number | null) =>
  value === null
    ? '<table:table-cell/>'
    : `<table:table-cell office:value-type="${typeof value === 'number' ? `float" office:value="${value}` : 'string'}"><text:p>${value}</text:p></table:table-cell>`;
export const odsRow = (...cells: string[]) => `<table:table-row>${cells.join('')}</table:table-row>`;
export const odsSheet = (name: string, rows: string, style = 'shown') =>
  `<table:table table:name="${name}" table:style-name="${style}">${rows}</table:table>`;

/** The style `hidden` hides a sheet. */
export const rawOds = (sheets: string) =>
  zipOf({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml':
      '<office:document-content><style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>' +
      `<office:spreadsheet>${sheets}</office:spreadsheet></office:document-content>`,
  });

export const odsOf = (sheets: Record<string, Rows>) =>
  rawOds(
    Object.entries(sheets)
      .map(([name, rows]) => odsSheet(name, rows.map((row) => odsRow(...row.map(odsCell))).join('')))
      .join(''),
  );
