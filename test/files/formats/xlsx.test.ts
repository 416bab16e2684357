import { readUses } from '../../../src/files/read-tables';
import { agreement, BASE, contentOf, expectFault, read, table } from '../support/tables';
import {
  baseCells,
  headerRow,
  rawWorkbook,
  rowOf,
  textCell,
  workbookOf as workbook,
  zipOf,
} from '../support/workbooks';

const HEADER = Object.keys(BASE);
const VALUES = Object.values(BASE).map((value) => (Number.isNaN(Number(value)) ? value : Number(value)));

test('finds the table on a later sheet, below a title and beside an empty column', async () => {
  const file = await read(
    await workbook({ Notes: [['Station', 'list']], Plan: [['Title'], [], [null, ...HEADER], [], [null, ...VALUES]] }),
  );
  expect(contentOf(file)).toEqual(contentOf(await read(table())));
  expect(file.stations[0].row).toBe(5);
  expect(file.report.notes[0]).toBe('Sheet "Plan" was read, and not "Notes".');
});

test('reads every sheet of cells, or those that are named', async () => {
  const bytes = await workbook({ North: [HEADER, VALUES], South: [HEADER, VALUES.with(0, 'Other')] });
  expect((await read(bytes)).stations).toMatchObject([
    { name: 'Halden', sheet: 'North' },
    { name: 'Other', sheet: 'South' },
  ]);
  expect((await read(bytes, { sheet: 'south' })).stations[0].name).toBe('Other');
  await expectFault(read(bytes, { sheet: 'East' }), null, null, /no sheet "East", only "North", "South"/);
});

describe('a cell of a sheet', () => {
  const withTilt = async (cell: string) =>
    read(await rawWorkbook(headerRow('downtilt_deg') + rowOf(...baseCells, cell)));

  test.each(['<c><f>2+2</f><v>4</v></c>', '<c s="2"><v>4</v></c>', '<c t="str"><f>A1</f><v>4,0</v></c>'])(
    '%s is 4',
    async (cell) => expect((await withTilt(cell)).stations[0].cells[0].antenna.downtiltDeg).toBe(4),
  );

  test.each([
    ['<c t="e"><v>#N/A</v></c>', /spreadsheet error "#N\/A"/],
    ['<c><f>2+2</f><v/></c>', /no saved result/],
    ['<c s="1"><v>4</v></c>', /"1900-01-03" is not a number/],
    ['<c t="b"><v>1</v></c>', /"TRUE" is not a number/],
  ])('%s is refused', (cell, cause) => expectFault(withTilt(cell), 2, 'downtilt_deg', cause));
});

test('joins rich text, and leaves out its phonetic hints', async () => {
  const texts = '<si><r><t>A &amp;</t></r> <r><t xml:space="preserve"> B_x0021_</t></r><rPh><t>no</t></rPh></si>';
  const bytes = await rawWorkbook(headerRow() + rowOf(...baseCells.with(0, '<c t="s"><v>0</v></c>')), { texts });
  expect((await read(bytes)).stations[0].name).toBe('A & B!');
});

test('gives a merged value to every row that shows it', async () => {
  const rows = rowOf(...baseCells, textCell('6')) + rowOf(...baseCells.with(0, '<c/>')) + rowOf(...baseCells);
  const after = '<mergeCells><mergeCell ref="I2:I3"/><mergeCell ref="A2:A3"/></mergeCells>';
  const { stations } = await read(await rawWorkbook(headerRow('downtilt_deg') + rows, { after }));
  expect(stations[0].cells.map(({ antenna }) => antenna.downtiltDeg)).toEqual([6, 6, null]);
});

test.each([
  ['', '2024-01-01'],
  ['<x:workbookPr date1904="1"/>', '2028-01-02'],
])('reads dates by the calendar of the workbook: %s', async (settings, validFrom) => {
  const header = rowOf(...['country', 'technology', 'centre_mhz', 'bandwidth_mhz', 'valid_from'].map(textCell));
  const row = rowOf(...['SE', 'LTE', '1815', '10'].map(textCell), '<c s="1"><v>45292</v></c>');
  expect((await readUses(await rawWorkbook(header + row, { settings }), { agreement })).uses).toMatchObject([
    { validFrom },
  ]);
});

test('names a damaged workbook, and an archive that is none', async () => {
  await expectFault(read((await workbook({ A: [HEADER, VALUES] })).subarray(0, 900)), null, null, /damaged/);
  await expectFault(read(await rawWorkbook('<row><c></row>')), null, null, /damaged/);
  await expectFault(read(await zipOf({ 'cells.shp': table() })), null, null, /not a workbook or a set of CSV/);
});
