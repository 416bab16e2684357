import fc from 'fast-check';
import { parse } from 'csv-parse/sync';
import { judge, verdictOf } from '../../src/engine/agreement/judge';
import type { Antenna, Ground } from '../../src/engine/types';
import { FileError } from '../../src/files/file-error';
import { EXPORT_FORMAT_NAMES, writeCells, type ExportRow } from '../../src/files/write-cells';
import { codedCarriers, context, decimal, places, ROW, rowsIn, rowWith, withoutNulls } from './support/exports';
import { agreement, read } from './support/tables';
import { readSheet } from './support/workbooks';

const fileLimits = jest.requireActual<{ MAX_FILE_BYTES: number }>('../../src/files/limits');
const LOSSLESS = EXPORT_FORMAT_NAMES.filter((format) => format !== 'hcm');

function judged(row: ExportRow, borderDbuVm: number, ground: Ground): ExportRow {
  const line = { location: { latitude: 59.1, longitude: 11.4 }, pathKm: 3, bearingDeg: 160 };
  const lines = [
    { ...line, lineKm: 0, fieldStrengthDbuVm: borderDbuVm },
    { ...line, lineKm: 9, fieldStrengthDbuVm: 10 },
  ];
  const exposure = { lines, ground, terrainGap: null, borderDistanceKm: 3, borderChainageKm: 1600 };
  const situation = { on: context.on, agreements: [agreement], country: row.country, neighbourUses: [row.cell] };
  return { ...row, verdict: verdictOf(judge({ cell: row.cell }, exposure, situation)) };
}

const JUDGED = [
  judged(rowWith({ name: '=1+1' }), 65.001, 'TERRAIN'),
  judged(rowWith({ name: 'b' }), 60, 'TERRAIN'),
  judged(rowWith({ name: 'c' }), 60, 'MAST_HEIGHT'),
];

const number = (min: number, max: number) =>
  fc.oneof(
    decimal(min, max, 3),
    fc.double({ min, max, noNaN: true }).map((value) => value + 0),
  );
const names = fc
  .string({ unit: fc.constantFrom(...`=+-@'",;|\\<>& 07aÅø中😀`, '_x0041_', 'sep=', '#N/A'), minLength: 1 })
  .filter((name) => name === name.trim());
const heights = fc
  .constantFrom(1, 36)
  .chain((length) => fc.array(number(-300, 1500), { minLength: length, maxLength: length }));
const aim = { heightM: number(1, 300), azimuthDeg: number(0, 360), mechanicalTiltDeg: fc.option(number(-10, 10)) };
const antennas: fc.Arbitrary<{ antenna: Antenna; patternName: string | null }> = fc.oneof(
  fc.record({
    antenna: fc.record({ heightM: aim.heightM, effectiveHeightsM: fc.option(heights) }),
    patternName: fc.constant(null),
  }),
  fc.record({ antenna: fc.record(aim), patternName: names.filter((name) => name !== '-') }),
  fc.record({
    antenna: fc.oneof(
      fc.record({
        ...aim,
        beamwidthDeg: number(1, 360),
        verticalBeamwidthDeg: number(1, 90),
        downtiltDeg: number(-5, 15),
      }),
      fc.record({ ...aim, horizontalCode: fc.constant('033EA03'), verticalCode: fc.constant('065TA20') }),
    ),
    patternName: fc.constant(null),
  }),
);
const figures = fc.record({
  name: names,
  centreMHz: number(1820, 1860),
  bandwidthMHz: number(1, 20),
  erpDbw: number(-30, 60),
});
const anyRows = fc.uniqueArray(
  fc.tuple(names, places(number), figures, codedCarriers, antennas).map(([station, place, ...parts]): ExportRow => ({
    station,
    ...place,
    cell: Object.assign({}, ...parts),
    verdict: null,
  })),
  { selector: ({ station }) => station, minLength: 1, maxLength: 5 },
);

describe.each(LOSSLESS)('%s', (format) => {
  test('any cells come back exactly', () => {
    const property = fc.asyncProperty(anyRows, async (rows) => {
      const { bytes, warnings } = await writeCells(format, rows, context);
      expect(withoutNulls(rowsIn(await read(bytes)))).toEqual(withoutNulls(rows));
      expect(warnings).toEqual([]);
    });
    return fc.assert(property, { seed: 1880, numRuns: 60 });
  });

  test('verdicts and paths are passed over without remark', async () => {
    const file = await read((await writeCells(format, JUDGED, context)).bytes);
    expect(file.stations[0].cells.map(({ name }) => name)).toEqual(['=1+1', 'b', 'c']);
    expect(file.report).toMatchObject({ ignored: [], notes: [] });
  });
});

test.each(EXPORT_FORMAT_NAMES)('fuzz: a damaged %s file gives finite cells or a FileError', async (format) => {
  const { bytes } = await writeCells(format, JUDGED, context);
  const edits = fc.array(
    fc.tuple(
      fc.integer({ min: 0, max: bytes.length - 1 }),
      fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('09 .,-"\n'))),
    ),
    { minLength: 1, maxLength: 4 },
  );
  const property = fc.asyncProperty(fc.noBias(edits), async (changes) => {
    const damaged = Buffer.from(bytes);
    for (const [at, byte] of changes) damaged[at] = byte;
    const outcome = await read(damaged).catch((error: unknown) => error);
    if (outcome instanceof FileError) return;
    expect(outcome).toHaveProperty('stations');
    JSON.stringify(outcome, (_, value) =>
      typeof value === 'number' ? expect(Number.isFinite(value)).toBe(true) : value,
    );
  });
  await fc.assert(property, { seed: 219, numRuns: format === 'hcm' ? 1000 : 200 });
});

test('CSV tells a provisional pass apart, never rounds a failure to 0, and disarms formulas', async () => {
  expect(parse((await writeCells('csv', JUDGED, context)).bytes, { columns: true })).toMatchObject([
    { cell: "'=1+1", status: 'COORDINATION_REQUIRED', provisional: 'no', margin_db: '-0.01', rule: 'all-other-cases' },
    { status: 'NO_COORDINATION_NEEDED', provisional: 'no', margin_db: '5', highest_free_erp_dbw: '33.5' },
    { status: 'NO_COORDINATION_NEEDED', provisional: 'yes', assumptions: 'NO_TERRAIN' },
  ]);
});

test('an export that is too large to be read again says so', async () => {
  const limit = jest.replaceProperty(fileLimits, 'MAX_FILE_BYTES', 100);
  const { warnings } = await writeCells('geojson', JUDGED, context).finally(() => limit.restore());
  expect(warnings).toEqual([expect.stringContaining('that can be read in again')]);
});

test('Nordic CSV has a byte-order mark, semicolons and decimal commas', async () => {
  const text = (await writeCells('csv-nordic', [ROW], context)).bytes.toString();
  expect(text).toMatch(/^\ufeffstation;cell;.*\r\nHalden;1;59,1248;11,3875;LTE;1815;5;28,5;/);
});

test('an independent library reads the workbook, with numbers as numbers and formulas as text', async () => {
  const [header, first] = await readSheet((await writeCells('xlsx', JUDGED, context)).bytes);
  expect(Object.fromEntries(header.map((name, at) => [name, first[at]]))).toMatchObject({
    cell: '=1+1',
    latitude: 59.1248,
    status: 'COORDINATION_REQUIRED',
    verdict_on: context.on,
  });
});

test('GeoJSON has a point for a cell, and a path to each line', async () => {
  const { features } = JSON.parse((await writeCells('geojson', [JUDGED[1]], context)).bytes.toString());
  const here = [11.3875, 59.1248];
  expect(features).toMatchObject([
    { geometry: { type: 'Point', coordinates: here }, properties: { feature: 'cell', cell: 'b', margin_db: 5 } },
    { geometry: { type: 'LineString', coordinates: [here, [11.4, 59.1]] }, properties: { line_km: 0, margin_db: 5 } },
    { properties: { feature: 'path', line_km: 9, field_strength_dbuv_m: 10, margin_db: 31 } },
  ]);
});

test("the terrain's credit stands once, and reads back as no value", async () => {
  const { bytes } = await writeCells('csv', JUDGED, { ...context, terrainCredits: ['© Made up.', 'And more.'] });
  const rows = parse(bytes, { columns: true }) as { terrain_credit: string }[];
  expect(rows.map((row) => row.terrain_credit)).toEqual(
    JUDGED.map((_, at) => (at === 0 ? '© Made up. And more.' : '')),
  );
  expect((await read(bytes)).report.ignored).toEqual([]);
});
