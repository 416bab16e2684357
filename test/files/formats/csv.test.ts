import { encode } from 'iconv-lite';
import { contentOf, expectFault, read, table } from '../support/tables';

const CLEAN =
  'station,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m,downtilt_deg\n' +
  'Ørje på åsen,59.48,11.6604,LTE,1830.5,20,-1.5,36,2\n' +
  'Töcksfors,59.508,11.843,GSM,1839,0.2,27,24.5,\n';
const NORDIC = CLEAN.replaceAll(',', ';').replaceAll('.', ',');
const QUOTED = CLEAN.replace(/[^,\n]+/g, '"$&"');

describe('a file as it is really saved reads like the clean one', () => {
  test.each<[string, string | Buffer]>([
    ['byte-order mark', `\ufeff${CLEAN}`],
    [
      "Excel's Unicode text",
      encode(CLEAN.replaceAll(',', '\t').replaceAll('\n', '\r\n'), 'utf-16le', { addBOM: true }),
    ],
    ['UTF-16BE without a mark', encode(CLEAN, 'utf-16be')],
    ['UTF-32', encode(CLEAN, 'utf-32le', { addBOM: true })],
    ['Windows-1252', encode(NORDIC, 'windows-1252')],
    ['decomposed letters', CLEAN.normalize('NFD')],
    ['thousands and U+2212', NORDIC.replace('1830', '1\u00a0830').replace('-', '\u2212')],
    ['sep= line', `sep=:\r\n${CLEAN.replaceAll(',', ':')}`],
    ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['no last line end', QUOTED.trim()],
    ['DOS end of file', `${CLEAN}\x1a`],
    ['spaces before quoted values', QUOTED.replaceAll(',', ', ')],
    ['quoted decimal commas', QUOTED.replaceAll('.', ',')],
    ['a title with other delimiters', `"Plan, station list\nStation;north region\n\n${NORDIC}`],
    ['empty rows and columns', `;;\n${NORDIC.replaceAll('\n', ';;\n;;;\n\n').replace(/^(?=\p{L})/gmu, ';')}`],
    ['a whole sheet of empty columns', NORDIC.replaceAll('\n', `${';'.repeat(16_000)}\n`)],
    ['the same with quotation marks', QUOTED.replaceAll('\n', `${','.repeat(16_000)}\n`)],
    ['a header on two lines', CLEAN.replace('antenna_height_m', '"Height\n(m)"')],
    ['a repeated header', CLEAN.replace('Töck', `${CLEAN.split('\n')[0]}\nTöck`)],
    ['last empty values left out', CLEAN.replace(',\n', '\n')],
    ['degrees, minutes and seconds', CLEAN.replace('59.48', `59°28'48"N`)],
  ])('%s', async (_, file) => {
    expect(contentOf(await read(file))).toEqual(contentOf(await read(CLEAN)));
  });
});

test('a run of Nordic letters is not taken for another code page', async () => {
  const { stations } = await read(encode(table({ station: 'ÆØÅæøåäö – Šuoššjávri' }), 'windows-1252'));
  expect(stations[0].name).toBe('ÆØÅæøåäö – Šuoššjávri');
});

test('the report names the format, and what was assumed or skipped', async () => {
  const { report } = await read(encode(`Title\n${CLEAN.replaceAll(',', '\t')}`, 'windows-1252'));
  expect(report).toMatchObject({
    format: 'tsv',
    notes: [expect.stringMatching(/Windows-1252/), expect.stringMatching(/line 2/)],
  });
});

test.each([
  ['plain', 'a\r\n\r\n;;\r\n', 7],
  ['quoted', '"a\r\nb\r\n\r\nc"\r\n\r\n;;\r\n', 10],
])('lines are numbered as in an editor: %s', (_, comment, line) => {
  const file = `Title\r\n\r\n${table({ comment: '@' }, { erp_dbw: 'x' }).replace('@\n', comment)}`;
  return expectFault(read(file), line, 'erp_dbw', /not a number/);
});

test.each<[string, string | Buffer, number | null, RegExp]>([
  ['an unquoted decimal comma', CLEAN.replace('27,', '27,5,'), 3, /10 values, but the header has 9/],
  ['a value beyond the header', NORDIC.replace(';2\n', ';2;7\n'), 2, /10 values/],
  ['a file that is cut off', CLEAN.slice(0, -5), 3, /cut off/],
  ['a quoted file that is cut off', QUOTED.slice(0, -2), 3, /cut off/],
  ['an open quotation mark', CLEAN.replace('Töck', '\n"Töck'), 4, /quotation mark/],
  ['a quotation mark that swallows a row', table({ note: '"a' }, { note: 'b"' }), 2, /quotation mark/],
  ['two encodings', Buffer.concat([Buffer.from(CLEAN), Buffer.from([0xf8])]), 2, /UTF-8, but others are not/],
  ['a DOS code page', encode(CLEAN, 'cp865'), 2, /neither Unicode nor Windows-1252/],
  ['Cyrillic', encode(table({ station: 'Никель' }), 'cp1251'), 2, /neither Unicode nor Windows-1252/],
  ['no header', CLEAN.slice(CLEAN.indexOf('\n')), null, /No header.*station/],
  ['no rows', CLEAN.split('\n')[0], null, /no cells/],
  ['nothing', ' \n', null, /empty/],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), null, /\.xls/],
  ['a web page', '<!DOCTYPE html>', null, /HTML/],
])('%s is refused', (_, file, line, cause) => expectFault(read(file), line, null, cause));
