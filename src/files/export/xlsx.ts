import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { chunksOf, type Batches } from './chunks';
import { typedText, type ExportColumn, type ExportValue } from './columns';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA_TYPE = 'application/vnd.openxmlformats';
/** Places in `cellXfs`. The text format keeps a name such as =A1 or 007 as it is when it is edited. */
const STYLE = { header: 1, text: 2 };
const NAME_COLUMNS = ['station', 'cell', 'external_id'];

function relationships(...targets: [type: string, path: string][]): string {
  const list = targets.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join('')}</Relationships>`;
}

function override(path: string, type: string): string {
  return `<Override PartName="/xl/${path}" ContentType="${MEDIA_TYPE}-officedocument.spreadsheetml.${type}+xml"/>`;
}

const FIXED_PARTS = {
  '[Content_Types].xml':
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    `<Default Extension="rels" ContentType="${MEDIA_TYPE}-package.relationships+xml"/>` +
    '<Default Extension="xml" ContentType="application/xml"/>' +
    override('workbook.xml', 'sheet.main') +
    override('worksheets/sheet1.xml', 'worksheet') +
    override('styles.xml', 'styles') +
    '</Types>',
  '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
  'xl/workbook.xml':
    `<workbook ${MAIN} xmlns:r="${RELATIONS}">` +
    '<sheets><sheet name="Cells" sheetId="1" r:id="rId1"/></sheets></workbook>',
  'xl/_rels/workbook.xml.rels': relationships(['worksheet', 'worksheets/sheet1.xml'], ['styles', 'styles.xml']),
  'xl/styles.xml':
    `<styleSheet ${MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>` +
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
    '<fills count="2"><fill><patternFill patternType="none"/></fill>' +
    '<fill><patternFill patternType="gray125"/></fill></fills>' +
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
    '<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>' +
    '<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>' +
    '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>' +
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
};

function lettersOf(column: number): string {
  return (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

/** The format's own `_xHHHH_` carries what XML cannot, so text that looks like it is escaped too. */
function escaped(text: string): string {
  return text
    .replace(
      /_(?=x[\da-f]{4}_)|[\p{Cc}\ufffe\uffff]/giu,
      (each) => `_x${each.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>]/g, (each) => `&#${each.charCodeAt(0)};`);
}

function cellOf(value: ExportValue, address: string, style: number): string {
  if (value == null || value === '') return '';
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t>${escaped(typedText(value))}</t></is></c>`;
}

/** One sheet with a frozen header. Its XML is packed as it is made, and never held whole. */
export async function* xlsxChunks<Row>(
  columns: readonly ExportColumn<Row>[],
  batches: Batches<Row>,
): AsyncGenerator<Buffer> {
  const letters = columns.map((_, at) => lettersOf(at));
  const rowOf = (values: ExportValue[], number: number, style: number): string =>
    `<row r="${number}">${values.map((value, at) => cellOf(value, letters[at] + number, style)).join('')}</row>`;
  const widths = columns.map(({ header }, at) => {
    const width = ['station', 'status', 'rule', 'assumptions'].includes(header) ? 28 : Math.max(header.length + 3, 11);
    const style = NAME_COLUMNS.includes(header) ? ` style="${STYLE.text}"` : '';
    return `<col min="${at + 1}" max="${at + 1}" width="${width}"${style} customWidth="1"/>`;
  });
  const start =
    `${DECLARATION}<worksheet ${MAIN}>` +
    '<sheetViews><sheetView workbookViewId="0">' +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `<cols>${widths.join('')}</cols><sheetData>` +
    rowOf(
      columns.map(({ header }) => header),
      1,
      STYLE.header,
    );
  const dataRow = (row: Row, at: number): string =>
    rowOf(
      columns.map((column) => column.valueOf(row)),
      at + 2,
      STYLE.text,
    );
  const sheet = Readable.from(chunksOf({ start, textOf: dataRow, end: '</sheetData></worksheet>' }, batches), {
    objectMode: false,
  });

  const zip = new ZipFile();
  // A fixed time makes equal exports equal byte for byte.
  const options = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true };
  for (const [path, xml] of Object.entries(FIXED_PARTS)) zip.addBuffer(Buffer.from(DECLARATION + xml), path, options);
  zip.addReadStream(sheet, 'xl/worksheets/sheet1.xml', options);
  zip.end();
  const output = zip.outputStream as Readable;
  // yazl passes on neither the sheet's errors nor its own.
  sheet.on('error', (error) => output.destroy(error));
  zip.on('error', (error: Error) => output.destroy(error));
  try {
    yield* output;
  } finally {
    sheet.destroy();
  }
}
