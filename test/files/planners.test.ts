import { join } from 'node:path';
import type { CheckFlags } from '../../src/cli/check-flags';
import { readCheckInputs } from '../../src/cli/check-inputs';
import { assess } from '../../src/engine/assess';
import { cellOf, expectFault, faultsOf, read, table, type Changes } from './support/tables';

const fixture = (name: string) => join(__dirname, '../fixtures/exports', name);
const near = (value: number) => expect.closeTo(value, 0.7);

beforeAll(() => void jest.spyOn(console, 'error').mockImplementation(() => undefined));
afterAll(() => jest.restoreAllMocks());

async function check(name: string, flags: CheckFlags = {}) {
  const { stations, report, on } = await readCheckInputs([fixture(name)], { on: '2027-01-01', ...flags });
  const cells = stations.flatMap(({ location, cells: own }) =>
    own.map((cell) => ({ ...cell, location, ...assess({ location, cell, neighbourUses: [], on }) })),
  );
  return { cells, doubts: report.doubts.map(({ code }) => code) };
}

test.each<[string, CheckFlags, object[], string[]?]>([
  ['tilt-tenths.csv', {}, [{ marginDb: near(-0.8) }, { antenna: { downtiltDeg: 6 } }], ['STEEP_TILT']],
  ['resource-blocks.csv', {}, [{ marginDb: near(-1.6), bandwidthMHz: 10 }], ['RESOURCE_BLOCKS']],
  ['omni-azimuth.csv', {}, [{ marginDb: near(-0.7) }]],
  ['utm-zone.csv', { crs: 'EPSG:25833' }, [{ marginDb: near(-1.7) }, {}]],
  ['pattern-peak.csv', { patterns: fixture('pattern-peak') }, [{ marginDb: near(-1.3) }]],
  ['ground-height.csv', {}, [{ marginDb: near(16.6) }], ['UNREAD_COLUMN']],
  [
    'pattern-band.csv',
    { patterns: fixture('pattern-band') },
    [{ assumptions: expect.arrayContaining([expect.objectContaining({ code: 'PATTERN_BAND' })]) }],
    ['PATTERN_BAND'],
  ],
  ['all-bands.csv', {}, [806, 1830, 2140, 2650].map((centreMHz) => ({ centreMHz }))],
  ['all-bands.csv', { band: '800' }, [{ name: 'L08' }]],
  ['all-bands.csv', { band: '1800-2200' }, [{ name: 'L18' }, { name: 'L21' }]],
  ['sheet-per-technology.xlsx', {}, [{ name: 'L1' }, { name: 'L2' }, { name: 'G1', sheet: 'GSM' }]],
  ['linked-sheets.xlsx', {}, [{ name: 'Granli_1(0)', erpDbw: 30.85, pci: 12 }], ['UNREAD_COLUMN']],
  [
    'nordic-headers.csv',
    {},
    [{ erpDbw: 29.85, location: { latitude: expect.closeTo(60.2, 4), longitude: expect.closeTo(12.28, 4) } }],
  ],
  [
    'shared-channel.csv',
    {},
    [
      { centreMHz: 1830, pci: 101 },
      { centreMHz: 1842.8, bandwidthMHz: 0.2 },
    ],
  ],
  [
    'sector-rows.csv',
    {},
    ['1 LTE 1820', '1 GSM 1835', '2'].map((name) => ({ name, location: { latitude: 60.20005, longitude: 12.28012 } })),
  ],
  ['technology-names.csv', {}, ['LTE', 'LTE', 'NR', 'LTE', 'NR'].map((technology) => ({ technology }))],
  ['gain-from-pattern.csv', { patterns: fixture('gain-from-pattern') }, [{ erpDbw: 33.35 }]],
  ['pattern-and-tilt.csv', { patterns: fixture('gain-from-pattern') }, [{ antenna: { downtiltDeg: null } }]],
  ['rs-power.csv', { set: ['ports=1'] }, [{ erpDbw: expect.closeTo(34.34, 2) }]],
  ['pattern-formats.csv', { patterns: fixture('pattern-formats') }, [{ marginDb: near(-1.3) }]],
  [
    'hcm-notation.hcm',
    {},
    [{ antenna: { mechanicalTiltDeg: 4 } }, { location: { longitude: expect.closeTo(11.66, 2) } }],
  ],
  ['country-false.geojson', {}, [{ name: '1' }]],
])('%s %j', async (name, flags, cells, doubts = []) =>
  expect(await check(name, flags)).toMatchObject({ cells, doubts }),
);

test.each<[string, CheckFlags, RegExp]>([
  ['rs-power.csv', {}, /--set ports=N/],
  ['all-bands.csv', { band: '900' }, /no cells in that band, only in 800, 1800, 2100, 2600/],
  ['all-bands.csv', { band: 'L8' }, /Must be one of 450/],
  [
    'gain-from-pattern.csv',
    { patterns: fixture('gain-from-pattern'), set: ['downtilt_deg=8'] },
    /It is 8°, but the pattern "panel" has 4°/,
  ],
])('%s %j is refused', (name, flags, cause) => expect(check(name, flags)).rejects.toThrow(cause));

const NO_DEGREES = { latitude: undefined, longitude: undefined };

describe('a position', () => {
  // The figures are PROJ 9.9's for 60.2° N 12.28° E.
  test.each<[Changes, string?]>([
    [{ X: '12.28', Y: '60.2' }],
    [{ X: '60.2', Y: '12.28' }],
    [{ X: '349230', Y: '6676791' }, 'EPSG:11023'],
    [{ X: '6676791', Y: '349230' }, 'EPSG:11015'],
    [{ 'X (SWEREF 99 TM)': '6676791', 'Y (SWEREF 99 TM)': '349230' }],
    [{ 'UTM32 Nord': '6678202', 'UTM32 Øst': '681795' }],
    [{ Nord: '6678202', Øst: '681795', Sone: '32V' }],
    [{ Nord: '60,2', Øst: '12,28' }],
    [{ WKT: 'POINT (12.28 60.2)' }],
    [{ WKT: 'POINT Z (349230 6676791 310)' }, 'urn:ogc:def:crs,crs:EPSG::25833,crs:EPSG::5941'],
    [{ WKT: 'MULTIPOINT ((349230 6676791))' }, 'EPSG:5973'],
    [{ northing: '6676980.76', easting: '82337.90' }, 'SWEREF 99 13 30'],
  ])('%j %s', async (...[changes, crs]) => {
    const [{ location }] = (await read(table({ ...NO_DEGREES, ...changes }), { crs })).stations;
    expect(location).toEqual({ latitude: expect.closeTo(60.2, 4), longitude: expect.closeTo(12.28, 4) });
  });

  test.each<[Changes, string, string, RegExp]>([
    [
      { 'Nord (UTM33)': '6676791', 'Øst (UTM33)': '349230' },
      'EPSG:25832',
      'Øst (UTM33)',
      /25833 contradicts EPSG:25832/,
    ],
    [{ Nord: '6678202', Øst: '681795', Sone: '32' }, 'EPSG:3006', 'Sone', /25832 contradicts EPSG:3006/],
  ])('%j under %s is refused', (changes, crs, column, cause) =>
    expectFault(read(table({ ...NO_DEGREES, ...changes }), { crs }), 2, column, cause),
  );

  test('that is summed in a row of totals is not taken for a grid', () =>
    expectFault(
      read(table({ ...NO_DEGREES, X: '12.28', Y: '60.2' }, { ...NO_DEGREES, station: 'Total', X: '36', Y: '180' })),
      3,
      null,
      /row of totals/,
    ));

  test('is not contradicted by an offset on the roof, or by a sales zone', async () => {
    const { report } = await read(table({ X: '12.5', Y: '3.5', Zone: 'East' }));
    expect(report.ignored).toEqual(['Zone']);
  });

  test('of several antennas does not depend on the order of the rows', async () => {
    const rows = [{ cell: 'a' }, { cell: 'b', longitude: '11.388' }, { cell: 'c', latitude: '59.1244' }];
    const files = await Promise.all([rows, rows.toReversed()].map((each) => read(table(...each))));
    expect(files[0].stations[0].location).toEqual(files[1].stations[0].location);
  });
});

describe('a carrier', () => {
  test.each<[string, number, number]>([
    ['LTE', 9895, 465],
    ['LTE', 67436, 748],
    ['LTE', 9310, 768],
    ['LTE', 3625, 942.5],
    ['LTE', 10020, 1462],
    ['LTE', 69566, 1442],
    ['LTE', 38750, 2310],
    ['LTE', 37850, 2580],
    ['LTE', 41690, 3410],
    ['LTE', 43690, 3610],
    ['NR', 154_600, 773],
    ['NR', 636_666, 3549.99],
    ['UMTS', 10_700, 2140],
    ['UMTS', 3000, 940],
    ['GSM', 0, 935],
    ['GSM', 124, 959.8],
    ['GSM', 975, 925.2],
  ])('%s channel %d is %d MHz', async (technology, channel, centreMHz) => {
    const row = { technology, centre_mhz: undefined, bandwidth_mhz: '0.2', Channel: String(channel) };
    expect((await cellOf(row)).centreMHz).toBe(centreMHz);
  });

  test.each<[Changes, object]>([
    [
      { centre_mhz: undefined, EARFCN: '1300', UARFCN: '0', BCCH: '0', PCI: '7', PSC: '0' },
      { centreMHz: 1815, pci: 7 },
    ],
    [{ Channel: '1' }, { centreMHz: 1815 }],
    [{ PSC: '0' }, { pci: null }],
    [
      { technology: '3G', bandwidth_mhz: '', PCI: '9' },
      { bandwidthMHz: 5, scramblingCode: 9, pci: null },
    ],
    [{ bandwidth_mhz: undefined, Emission: '20M0G7W', centre_mhz: '1830' }, { bandwidthMHz: 20 }],
    [{ bandwidth_mhz: '1M40W7W' }, { bandwidthMHz: 1.4 }],
    [{ bandwidth_mhz: undefined, Bandwidth: '5000 kHz' }, { bandwidthMHz: 5 }],
    [
      { technology: 'NR', centre_mhz: '3550', bandwidth_mhz: '100', pci: '1007', frame: 'DDDSU', ssb_mhz: '3549.6' },
      { pci: 1007, frame: 'DDDSU', ssbMHz: 3549.6 },
    ],
    [{ technology: '5G SA', 'SSB ARFCN': '363000' }, { ssbMHz: 1815 }],
  ])('%j', async (changes, cell) => expect(await cellOf(changes)).toMatchObject(cell));

  test.each<[Changes, string, RegExp]>([
    [{ technology: 'GSM/LTE' }, 'technology', /several technologies/],
    [{ ssb_mhz: '1815' }, 'ssb_mhz', /Only NR/],
    [{ pci: '7', scrambling_code: '8' }, 'scrambling_code', /Only UMTS/],
  ])('%j is refused', (changes, column, cause) => expectFault(read(table(changes)), 2, column, cause));

  test('that LTE and NR share gives a PCI above 503 to NR alone', async () => {
    const { stations } = await read(table({ cell: 'a', technology: 'LTE+NR DSS', pci: '700' }));
    expect(stations[0].cells).toMatchObject([
      { name: 'a', pci: null },
      { name: 'a NR', pci: 700 },
    ]);
  });
});

describe('units and set values', () => {
  const NO_POWER = { erp_dbw: undefined };

  test('a value may bring the unit that its header lacks, but then every value must', async () => {
    const { stations } = await read(table({ ...NO_POWER, ERP: '60 dBm' }, { ...NO_POWER, ERP: '1 kW' }));
    expect(stations[0].cells.map(({ erpDbw }) => erpDbw)).toEqual([30, 30]);
    await expectFault(read(table({ ...NO_POWER, ERP: '60 dBm' }, { ...NO_POWER, ERP: '60' })), 3, 'ERP', /has no unit/);
  });

  test('a row of units is used and skipped, and a row of totals is named', async () => {
    const file =
      'Site;Lat;Lon;Tech;Freq (MHz);BW;EIRP;Height\n;°;°;;MHz;kHz;[dBm];ft\nTotal;59.1248;11.3875;LTE;1815;5000;62.15;100\n';
    const [{ name, cells }] = (await read(file)).stations;
    expect([name, cells]).toMatchObject([
      'Total',
      [{ row: 3, bandwidthMHz: 5, erpDbw: 30, antenna: { heightM: 30.48 } }],
    ]);
    await expectFault(read(`${file}Sum;;;;1815;5000;62.15;900\n`), 4, null, /row of totals/);
  });

  test('a set value fills a missing column, and the gaps of one that is there', async () => {
    const file = table({ antenna_height_m: undefined, pci: '4' }, { antenna_height_m: undefined });
    const { stations } = await read(file, { set: { antenna_height: '100 ft', pci: '9' } });
    expect(stations[0].cells).toMatchObject([4, 9].map((pci) => ({ pci, antenna: { heightM: 30.48 } })));
    await expectFault(read(table({}, {}), { set: { pci: 'x' } }), null, '--set pci', /not a number/);
    await expectFault(read(table(), { set: { eirp: '60' } }), null, null, /has no unit/);
    await expectFault(read(table(), { set: { colour: 'red' } }), null, null, /cannot be set for "colour"/);
  });

  test("a shapefile's ten-letter headers are read, unless the unit was cut off", async () => {
    const header =
      'station;latitude;longitude;technology;centre_mhz;bandwidth_;antenna_he;azimuth_de;vertical_b;downtilt_d;provisiona';
    const row = 'a;59.1248;11.3875;LTE;1815;10;24;90;7;4;yes';
    const { stations, report } = await read(`${header};erp_dbw\n${row};30\n`);
    expect(stations[0].cells[0].antenna).toMatchObject({
      heightM: 24,
      azimuthDeg: 90,
      verticalBeamwidthDeg: 7,
      downtiltDeg: 4,
    });
    expect(report.ignored).toEqual([]);
    expect((await faultsOf(read(`${header};tx_power_d;gain_dbi\n${row};46;17\n`)))[0]).toMatchObject({
      column: 'tx_power_d',
    });
  });
});

test('an external id belongs to one station, which has one', async () => {
  expect((await read(table({}, { external_id: '007' }))).stations[0].externalId).toBe('007');
  await expectFault(
    read(table({ external_id: 'a' }, { external_id: 'a' }, { external_id: 'b' })),
    4,
    'external_id',
    /already has the id "a"/,
  );
  await expectFault(
    read(table({ external_id: 'a' }, { station: 'b', external_id: 'a' })),
    3,
    'external_id',
    /id of station "Halden"/,
  );
});

test("ids that differ in every row are the cells', and are passed over as version 0.1.0 did", async () => {
  const { stations, report } = await read(table({ external_id: 'a' }, { external_id: 'b' }));
  expect([stations[0].externalId, report.notes]).toEqual([null, [expect.stringContaining('id of its own')]]);
});
