import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BASE, contentOf, expectFault, read } from '../support/tables';
import { odsCell, odsRow, odsSheet, rawOds } from '../support/workbooks';

const HEADER = odsRow(...[...Object.keys(BASE), 'downtilt_deg', 'vertical_beamwidth_deg'].map(odsCell));
const CELLS = Object.values(BASE).map(odsCell);
const repeated = (rows: number, ...cells: string[]) =>
  odsRow(...cells).replace('>', ` table:number-rows-repeated="${rows}">`);
const withRows = async (rows: string) => read(await rawOds(odsSheet('A', HEADER + rows)));
const cell = (attributes: string, content = '') => `<table:table-cell ${attributes}>${content}</table:table-cell>`;
const FOUR = 'office:value-type="float" office:value="4"';

test('reads what LibreOffice has made of a workbook', async () => {
  const [ods, xlsx] = ['ods', 'xlsx'].map((ending) =>
    readFileSync(join(__dirname, `../../fixtures/exports/linked-sheets.${ending}`)),
  );
  expect(contentOf(await read(ods))).toEqual(contentOf(await read(xlsx)));
});

test('repeats rows and values, fills merged ones, and leaves comments out', async () => {
  const comment = '<office:annotation><text:p>Check this</text:p></office:annotation>';
  const name = cell('office:value-type="string"', `${comment}<text:p>A<text:s/><text:span>B</text:span></text:p>`);
  const { stations } = await withRows(
    repeated(3, cell('table:number-columns-repeated="1024"')) +
      repeated(2, name, ...CELLS.slice(1), cell(`${FOUR} table:number-columns-repeated="2"`)) +
      odsRow(name, ...CELLS.slice(1), cell(`${FOUR} table:number-rows-spanned="2"`)) +
      odsRow(name, ...CELLS.slice(1), '<table:covered-table-cell/>') +
      repeated(1_048_000, cell('table:number-columns-repeated="16384"')),
  );
  const cells = [4, 4, null, null].map((verticalBeamwidthDeg, at) => ({
    row: 5 + at,
    antenna: { downtiltDeg: 4, verticalBeamwidthDeg },
  }));
  expect(stations).toMatchObject([{ name: 'A B', cells }]);
});

test.each([
  [
    cell('table:formula="of:=NA()" office:value-type="string" calcext:value-type="error"', '<text:p>#N/A</text:p>'),
    /error "#N\/A"/,
  ],
  [cell('table:formula="of:=2+2"'), /no saved result/],
  [cell('office:value-type="date" office:date-value="2027-05-04"'), /"2027-05-04" is not a number/],
  [cell('office:value-type="percentage" office:value="0.04"'), /"4 %" is not a number/],
])('%s is refused', (tilt, cause) => expectFault(withRows(odsRow(...CELLS, tilt)), 2, 'downtilt_deg', cause));

test('tells of a hidden sheet of cells, and reads it when it is named', async () => {
  const file = await rawOds(
    odsSheet('A', HEADER + odsRow(...CELLS)) + odsSheet('B', HEADER + repeated(2, ...CELLS), 'hidden'),
  );
  expect(await read(file)).toMatchObject({
    stations: [{ cells: [{}] }],
    report: { doubts: [{ code: 'UNREAD_ROWS', sheet: 'B' }] },
  });
  expect((await read(file, { sheets: ['B'] })).stations[0].cells).toHaveLength(2);
});

test.each([
  [repeated(999_999_999, ...CELLS), /200000 rows/],
  [odsRow(cell(`${FOUR} table:number-columns-repeated="999999999"`)), /256 columns/],
  [repeated(100_000, cell(`${FOUR} table:number-columns-repeated="256"`)), /10000000 values/],
  [repeated(-1, ...CELLS), /damaged/],
])('a few bytes cannot repeat their way past a limit: %#', (rows, cause) =>
  expectFault(withRows(rows), null, null, cause),
);

test('the limit on rows holds for the sheets together', async () => {
  const sheet = (name: string) => odsSheet(name, HEADER + repeated(100_001, ...CELLS));
  await expectFault(read(await rawOds(sheet('A') + sheet('B'))), null, null, /200000 rows/);
});
