import * as limits from '../../src/files/limits';
import { expectFault, read, table } from './support/tables';
import { baseCells, headerRow, rawWorkbook, rowOf, textCell, zipOf } from './support/workbooks';

const refused = (file: string | Buffer, cause: RegExp) => expectFault(read(file), null, null, cause);
const TOO_MANY = limits.MAX_ROWS + 1000;
const withColumns = (count: number) =>
  Object.fromEntries(Array.from({ length: count - 8 }, (_, at) => [`x${at}`, '1']));

/** Rewrites the unpacked size that the zip's directory gives for its last part, the sheet. */
function claiming(bytes: Buffer, size: number): Buffer {
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test('bytes', () => refused(Buffer.alloc(limits.MAX_FILE_BYTES + 1), /limit of 128 MiB/));

test('rows, in every format', async () => {
  await refused(table() + 'x\n'.repeat(TOO_MANY), /200000 rows/);
  await refused(await rawWorkbook(headerRow() + rowOf('<c><v>1</v></c>').repeat(TOO_MANY)), /200000 rows/);
  await refused(`{"type":"FeatureCollection","features":[${'0,'.repeat(TOO_MANY)}0]}`, /200000 rows/);
  await refused(`${'1.0'.padStart(212)}\n${'x\n'.repeat(TOO_MANY)}`, /200000 rows/);
});

test('empty lines', () => refused(table() + '\n'.repeat(limits.MAX_LINES), /lines, empty ones included/));

test('columns', async () => {
  expect((await read(table(withColumns(limits.MAX_COLUMNS)))).stations).toHaveLength(1);
  const tooMany = withColumns(limits.MAX_COLUMNS + 1);
  await refused(table(tooMany), /256 columns/);
  await refused(table().replace(/\n$/, `${';'.repeat(400)}1\n`), /256 columns/);
  await refused(await rawWorkbook(headerRow(...Object.keys(tooMany))), /256 columns/);
  await refused(JSON.stringify({ type: 'Feature', properties: withColumns(300) }), /256 columns/);
});

test('the size of one record', async () => {
  const long = 'x'.repeat(2 * limits.MAX_RECORD_BYTES);
  await expectFault(read(table({ note: long })), 2, null, /1 MiB/);
  await expectFault(read(`{"type":"FeatureCollection","features":["${long}"]}`), 1, null, /1 MiB/);
  await refused('['.repeat(long.length), /1 MiB/);
  await refused(await rawWorkbook(headerRow() + rowOf(textCell(long))), /1 MiB/);
});

test('the unpacked size of a workbook, whatever its directory claims', async () => {
  const workbook = () => rawWorkbook(headerRow() + rowOf(...baseCells).repeat(50));
  await refused(claiming(await workbook(), limits.MAX_UNPACKED_BYTES + 1), /unpacks to more than the limit of 300 MiB/);
  await refused(claiming(await workbook(), 1000), /damaged.*too many bytes/);
});

test('the parts of a workbook', async () => {
  const parts = Array.from({ length: limits.MAX_WORKBOOK_PARTS + 1 }, (_, at) => [`part${at}`, '']);
  await refused(await zipOf(Object.fromEntries(parts)), /2000 parts/);
});

test('a far-away cell costs no memory', async () => {
  const far = '<row r="1048576"><c r="XFD1048576" s="1"/></row>';
  expect((await read(await rawWorkbook(headerRow() + rowOf(...baseCells) + far))).stations).toHaveLength(1);
});
