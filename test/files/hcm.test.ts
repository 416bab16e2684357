import fc from 'fast-check';
import { formatBandwidth, formatPosition } from '../../src/files/hcm/notation';
import { writeCells, type ExportRow } from '../../src/files/write-cells';
import { codedCarriers, context, decimal, places, ROW, rowsIn, rowWith, withoutNulls } from './support/exports';
import { contentOf, expectFault, read } from './support/tables';

type Placed = Record<number, string>;

/** 219 bytes, with each text starting at the byte that is its key. Independent of the layout in the code. */
const line = (texts: Placed) =>
  Object.entries(texts)
    .reduce((all, [at, text]) => all.padEnd(Number(at) - 1) + text, '')
    .padEnd(219);

const FOREIGN: Placed = {
  1: '1815000.000k2FBCPL 1',
  29: 'Mast 7',
  49: 'S  012E352459N3900',
  76: '10M0G7WEF',
  85: '  32.2I',
  92: '270.0 -3.5M',
  108: '  42033EA03065TA20',
  138: 'Sector 2, LTE, PCI: 200',
};
const foreign = (changes: Placed = {}, count = 1) =>
  line({ 1: '01Test', 187: String(count).padStart(6), 210: '1.0' }) + line({ ...FOREIGN, ...changes });
const cellIn = async (file: string, options = {}) => (await read(file, options)).stations[0].cells[0];
const write = (...rows: ExportRow[]) => writeCells('hcm', rows, context);

describe('reading', () => {
  test("another administration's record", async () => {
    expect((await read(foreign())).stations).toMatchObject([
      {
        name: 'Mast 7',
        country: 'SE',
        location: { latitude: expect.closeTo(59.65, 9), longitude: expect.closeTo(12.59, 9) },
        cells: [{ technology: 'LTE', centreMHz: 1815, bandwidthMHz: 10, erpDbw: 30.05, pci: 200, row: 1 }],
      },
    ]);
    const antenna = {
      heightM: 42,
      azimuthDeg: 270,
      downtiltDeg: 3.5,
      horizontalCode: '033EA03',
      verticalCode: '065TA20',
    };
    expect(withoutNulls((await cellIn(foreign())).antenna)).toEqual(antenna);
  });

  test('line breaks and trimmed lines change nothing', async () => {
    const broken = foreign().replace(/.{219}/g, (record) => `${record.trimEnd()}\r\n`);
    expect(contentOf(await read(broken))).toEqual(contentOf(await read(foreign())));
  });

  test('without a TA code the tilt is mechanical, and ND beside an azimuth stays without direction', async () => {
    expect((await cellIn(foreign({ 108: '  42000ND00010EA10' }))).antenna).toMatchObject({
      downtiltDeg: null,
      mechanicalTiltDeg: 3.5,
      horizontalCode: '000ND00',
    });
  });

  test('the technology comes from the remarks, the kind of code or the caller', async () => {
    const { stations, report } = await read(foreign({ 138: 'Nr 4 PCI17' }));
    expect([stations[0].cells[0], report.notes]).toMatchObject([
      { technology: 'LTE', pci: 17 },
      [expect.stringMatching(/read as LTE/)],
    ]);
    expect(await cellIn(foreign({ 138: 'SC=17' }))).toMatchObject({ technology: 'UMTS', scramblingCode: 17 });
    expect(await cellIn(foreign({ 138: 'PCI 17' }), { technology: 'NR' })).toMatchObject({ technology: 'NR' });
    expect(await cellIn(foreign({ 138: '' }), { technology: 'GSM' })).toMatchObject({ technology: 'GSM' });
  });

  test.each<[Placed, string | null, RegExp]>([
    [{ 138: '' }, '13Z technology', /--technology/],
    [{ 138: 'LTE or UMTS' }, '13Z technology', /several technologies/],
    [{ 138: 'LTE PCI 1,200' }, '13Z PCI', /not a number/],
    [{ 138: 'LTE HB=10' }, '9XH code', /contradicts "10" in the remarks/],
    [{ 138: 'LTE P=12.25' }, '8B e.i.r.p.', /contradicts/],
    [{ 85: '  32.2 ' }, '8B e.r.p.', /must be E/],
    [{ 49: 'S  012E356059N3900' }, '4C latitude', /not a position/],
    [{ 49: 'NOR012E352459N3900' }, '4B country', /in Sweden/],
    [{ 108: '  42033XA03065TA20' }, '9XH code', /family XA/],
    [{ 67: '   30' }, null, /radius/],
  ])('%j is refused', (changes, column, cause) => expectFault(read(foreign(changes)), 1, column, cause));

  test('a missing record is a doubt, and half a record is refused', async () => {
    expect((await read(foreign({}, 2))).report.doubts).toMatchObject([
      { code: 'UNREAD_ROWS', message: expect.stringMatching(/announces 2 records/) },
    ]);
    await expectFault(read(foreign().slice(0, 330)), 1, null, /111 characters, not 219/);
  });
});

describe('writing', () => {
  test('every field is at its byte', async () => {
    const { bytes, warnings } = await writeCells('hcm', [ROW], {
      ...context,
      contactEmail: 'a@example.org',
      reference: 'C-1',
    });
    const header = line({ 1: '01Base stations C-1', 83: 'NNORa@example.org', 187: '     101032027S', 210: '1.0' });
    const record = line({
      1: ' 1815.00000M7FBCPL 1',
      29: 'Halden',
      49: 'NOR011E231559N0729    0',
      76: '5M00G7WEF  28.5E120.0 -4.0M',
      108: '  30033EA06035TA10 1720.00000MLTE PCI=101 HB=65 VB=7 D=78/0',
      189: '01032027',
      205: /NOR27[\dA-Z]{6}0111$/.exec(bytes.toString())![0],
    });
    expect([bytes.toString(), warnings]).toEqual([header + record, []]);
  });

  test('no two records share a reference, in one file or in those of two cases', async () => {
    const rows = [ROW, ROW, rowWith({}, {}, 'Other')];
    const files = await Promise.all(
      ['C-1', 'C-2'].map((reference) => writeCells('hcm', rows, { ...context, reference })),
    );
    const references = files.flatMap(({ bytes }) =>
      [1, 2, 3].map((at) => bytes.toString().slice(219 * at + 204, 219 * (at + 1))),
    );
    expect(new Set(references).size).toBe(6);
  });

  test.each([
    [806, '  847.00000M'],
    [748, ' '.repeat(12)],
    [2655, ' 2535.00000M'],
    [3550, ' 3550.00000M'],
  ])('a carrier at %d MHz is received where its band says, and has no preferential code', async (centreMHz, field) => {
    const record = (await write(rowWith({ centreMHz }, {}))).bytes.toString().slice(219);
    expect([record.slice(125, 137), record[12]]).toEqual([field, '2']);
  });

  test('60 seconds are carried over', () =>
    expect(formatPosition({ latitude: 59.99999, longitude: 11.01666 })).toBe('011E010060N0000'));

  test('bandwidths have three digits', () =>
    expect([0.001, 0.2, 0.9999, 1.4, 20, 9.999].map(formatBandwidth)).toEqual([
      '1K00',
      '200K',
      '1M00',
      '1M40',
      '20M0',
      '10M0',
    ]));

  test('names that are cut stay distinct', async () => {
    const names = ['Østre Slidre fjellstue nord', 'Østre Slidre fjellstue sør', 'Oestre Slidre fjells'];
    const { bytes, warnings } = await write(...names.map((name) => rowWith({}, {}, name)));
    expect((await read(bytes)).stations.map(({ name }) => name)).toEqual([
      'Oestre Slidre fjel~1',
      'Oestre Slidre fjel~2',
      names[2],
    ]);
    expect(warnings).toEqual([expect.stringMatching(/exact station of 2 cells/)]);
  });

  test.each<[ExportRow, RegExp]>([
    [rowWith({}, { effectiveHeightsM: Array(36).fill(80) }), /effective_heights_m of 1 cell \("Halden 1"\)/],
    [
      rowWith({ patternName: 'K742' }, { beamwidthDeg: null, verticalBeamwidthDeg: null, downtiltDeg: null }),
      /antenna pattern/,
    ],
    [rowWith({ name: 'x'.repeat(40) }), /exact cell/],
    [rowWith({ bandwidthMHz: 4.515 }), /bandwidth_mhz/],
    [rowWith({}, { azimuthDeg: 12.34 }), /azimuth_deg/],
  ])('says what it cannot hold: %#', async (row, warning) =>
    expect((await write(row)).warnings).toEqual([expect.stringMatching(warning)]),
  );

  const rows = (decimals: number) => {
    const aimed = fc.record({
      heightM: decimal(1, 99, decimals),
      azimuthDeg: decimal(0, 359, decimals),
      beamwidthDeg: fc.option(fc.integer({ min: 10, max: 360 })),
      verticalBeamwidthDeg: fc.integer({ min: 1, max: 90 }),
      downtiltDeg: decimal(-5, 15, decimals),
    });
    const coded = fc.record({
      heightM: decimal(1, 1000, decimals),
      azimuthDeg: decimal(0, 359, decimals),
      mechanicalTiltDeg: decimal(1, 9, decimals),
      horizontalCode: fc.constantFrom('033EA03', '000ND00'),
    });
    const omni = fc.record({
      heightM: decimal(1, 99, decimals),
      effectiveHeightsM: fc.option(fc.tuple(decimal(-99, 999, decimals))),
    });
    const figures = fc.record({
      centreMHz: decimal(1820, 1860, 3),
      bandwidthMHz: decimal(1, 20, decimals),
      erpDbw: decimal(-30, 60, decimals),
      antenna: fc.oneof(aimed, coded, omni),
    });
    return fc
      .tuple(
        places((min, max) => decimal(min, max, 6)),
        figures,
        codedCarriers,
      )
      .map(([place, ...parts]): ExportRow => ({
        ...ROW,
        ...place,
        cell: Object.assign({ name: '1', patternName: null }, ...parts),
      }));
  };

  test('cells with figures as planners give them come back exactly', () => {
    const property = fc.asyncProperty(rows(1), async (row) => {
      const { bytes, warnings } = await write(row);
      expect([withoutNulls(rowsIn(await read(bytes))), warnings]).toEqual([[withoutNulls(row)], []]);
    });
    return fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('any others come back changed only with a warning, and never weaker', () => {
    const property = fc.asyncProperty(rows(3), async (row) => {
      const { bytes, warnings } = await write(row);
      const [back] = rowsIn(await read(bytes));
      if (warnings.length === 0) expect(withoutNulls(back)).toEqual(withoutNulls(row));
      expect(back.cell.erpDbw).toBeGreaterThanOrEqual(row.cell.erpDbw);
      expect(back.cell.antenna.heightM).toBeGreaterThanOrEqual(row.cell.antenna.heightM);
    });
    return fc.assert(property, { seed: 2, numRuns: 150 });
  });
});
