import { readFileSync } from 'node:fs';
import proj4 from 'proj4';
import { InputError } from '../../src/engine/faults';
import { MAX_FAULTS } from '../../src/files/limits';
import { describeWithShared, sharedPath } from '../support/shared';
import { cellOf, expectFault, faultsOf, read, table, type Changes } from './support/tables';

describe('stations', () => {
  test('gather rows that are not adjacent, and number the cells that have no name', async () => {
    const file = await read(table({}, { station: 'Arvika', latitude: '59.65', longitude: '12.59' }, {}));
    expect(file.stations).toMatchObject([
      {
        name: 'Halden',
        country: 'NO',
        row: 2,
        cells: [
          { name: '1', row: 2 },
          { name: '2', row: 4 },
        ],
      },
      { name: 'Arvika', country: 'SE', row: 3, cells: [{ name: '1', row: 3 }] },
    ]);
    expect(structuredClone(file)).toEqual(file);
  });

  test('have one position', () =>
    expectFault(read(table({}, { latitude: '59.1258' })), 3, 'latitude', /111 m from that in line 2/));

  test('have no two cells of one name, given or not', async () => {
    expect(await faultsOf(read(table({ cell: '2' }, {})))).toMatchObject([
      { row: 3, column: 'cell', code: 'DUPLICATE' },
    ]);
  });

  test('have at most 100 cells', () =>
    expectFault(read(table(...Array(105).fill({}))), 102, 'station', /more than 100 cells/));

  test('of several holders are kept apart, or refused', async () => {
    const file = table({ holder: 'a' }, { holder: 'b', latitude: '59.2' });
    expect((await read(file, { severalHolders: true })).stations.map(({ holderCode }) => holderCode)).toEqual([
      'a',
      'b',
    ]);
    expect(await faultsOf(read(file))).toContainEqual(expect.objectContaining({ row: 3, column: 'holder' }));
  });
});

describe('headers', () => {
  test.each([
    'Site ID;Lat (°N);Long;RAT;Centre Frequency [MHz];Bandwidth (MHz);ERP (dBW);Height (m);Azimuth (°);Physical Cell ID',
    'Stasjon;Breddegrad;Lengdegrad;Teknologi;Frekvens (MHz);Båndbredde (MHz);e.r.p. (dBW);Antennehøyde (m);Retning;PCI',
    'STATION;LATITUD;LONGITUD;TEKNIK;MITTFREKVENS;BANDBREDD MHZ;ERP DBW;ANTENNHÖJD (M);RIKTNING (GRADER);PCI',
  ])('%s', async (header) => {
    const { stations, report } = await read(`${header}\nHalden;59,1248;11,3875;4g;1815;10;30;24,5;120;7\n`);
    expect(stations[0].cells[0]).toMatchObject({
      technology: 'LTE',
      erpDbw: 30,
      pci: 7,
      antenna: { heightM: 24.5, azimuthDeg: 120 },
    });
    expect(report.ignored).toEqual([]);
  });

  test('can be mapped or ignored, and the report says what was read as what', async () => {
    const file = table({ erp_dbw: undefined, Styrke: '1000', pci: 'secret', Owner: 'x' });
    const { stations, report } = await read(file, { columns: { styrke: 'erp_w', pci: 'ignore' } });
    expect(stations[0].cells[0]).toMatchObject({ erpDbw: 30, pci: null });
    expect(report.columns).toContainEqual({ header: 'Styrke', field: 'erp_w' });
    expect(report.ignored).toEqual(['pci', 'Owner']);
  });

  test.each([
    [{ station: 'colour' }, /cannot be mapped to "colour"/],
    [{ erp_dbw: 'erp' }, /has no unit/],
    [{ Absent: 'pci' }, /no such column/],
  ])('a bad mapping is refused: %j', (columns, cause) => expect(read(table(), { columns })).rejects.toThrow(cause));

  test("a site's id and its name do not contradict each other", async () => {
    const { stations, report } = await read(table({ station: undefined, 'Site name': 'Halden', 'Site ID': 'H1' }));
    expect([stations[0].name, report.ignored]).toEqual(['H1', ['Site name']]);
  });

  test.each<[string, Changes, RegExp]>([
    ['ERP', { erp_dbw: undefined }, /no unit/],
    ['Power', { erp_dbw: undefined }, /no unit/],
    ['ERP (mW)', { erp_dbw: undefined }, /"mW" is not a unit/],
    ['Height (m a.s.l.)', { antenna_height_m: undefined }, /not a unit/],
    ['Azimuth (streck)', {}, /not a unit/],
  ])('the unit of %s is not guessed', async (column, changes, cause) => {
    const [first] = await faultsOf(read(table({ ...changes, [column]: '30' })));
    expect(first).toMatchObject({ row: 1, column, message: expect.stringMatching(cause) });
  });
});

describe('power', () => {
  test.each<Changes>([
    { erp_w: '1 000' },
    { erp_kw: '1' },
    { erp_dbm: '60 dBm' },
    { eirp_dbw: '32,15' },
    { eirp_dbm: '62.15' },
    { tx_power_dbm: '46', antenna_gain_dbi: '18.15', feeder_loss_db: '2' },
    { 'Power (W)': '10', 'Gain (dBd)': '20' },
    { erp_w: '1000', eirp_dbm: '62.2', tx_power_w: '40', gain_dbi: '18' },
  ])('%j is 30 dBW', async (changes) => expect((await cellOf({ erp_dbw: undefined, ...changes })).erpDbw).toBe(30));

  test.each<[Changes, string, RegExp]>([
    [{ erp_w: '500' }, 'erp_w', /contradicts "30" in column "erp_dbw"/],
    [{ eirp_dbw: '30' }, 'eirp_dbw', /27.85 dBW, which contradicts 30.00/],
    [{ tx_power_w: '1', gain_dbd: '15' }, 'tx_power_w', /contradicts/],
    [{ erp_dbw: '60 dBm' }, 'erp_dbw', /not a number/],
    [{ erp_dbw: '', erp_w: '0' }, 'erp_w', /not possible/],
    [{ erp_dbw: '', erp_dbm: '95' }, 'erp_dbm', /to 60 dBW, not 65/],
    [{ erp_dbw: '', tx_power_w: '40', gain_dbi: '' }, 'gain_dbi', /required/],
    [{ erp_dbw: '', tx_power_w: '40', gain_dbi: '18', feeder_loss_db: '50' }, 'feeder_loss_db', /0 to 30 dB/],
    [{ erp_dbw: '', erp_w: '1.000' }, 'erp_w', /reads two ways/],
    [{ erp_dbw: '', erp_w: '1,000' }, 'erp_w', /reads two ways/],
  ])('%j is refused', (changes, column, cause) => expectFault(read(table(changes)), 2, column, cause));

  test.each([
    ['12,5', 30],
    ['12.5', 0],
  ])('%s in the same column settles 1.000', async (other, erpDbw) => {
    const { stations } = await read(
      table({ erp_dbw: undefined, erp_w: '1.000' }, { erp_dbw: undefined, erp_w: other }),
    );
    expect(stations[0].cells[0].erpDbw).toBe(erpDbw);
  });

  test('a conducted power needs a gain', () =>
    expectFault(read(table({ erp_dbw: undefined, 'Power (dBm)': '46' })), 1, null, /antenna_gain_dbi/));
});

describe('frequency', () => {
  test.each<[Changes, number]>([
    [{ earfcn: '1300' }, 1815],
    [{ earfcn: '1.851' }, 1870.1],
    [{ technology: 'WCDMA', uarfcn: '1162', bandwidth_mhz: '4' }, 1807.4],
    [{ technology: '2G', arfcn: '885', bandwidth_mhz: '0.2' }, 1879.8],
    [{ technology: '5g', 'NR-ARFCN': '368500' }, 1842.5],
    [{ technology: 'l1800', 'Frequency (kHz)': '1 815 000' }, 1815],
    [{ centre_mhz: '1,815' }, 1815],
    [{ centre_mhz: '1815', earfcn: '1300' }, 1815],
  ])('%j is %d MHz', async (changes, centreMHz) =>
    expect((await cellOf({ centre_mhz: undefined, ...changes })).centreMHz).toBe(centreMHz),
  );

  test.each<[Changes, string, RegExp]>([
    [{ centre_mhz: undefined, earfcn: '19300' }, 'earfcn', /not a downlink channel of LTE/],
    [{ centre_mhz: undefined, earfcn: '1200' }, 'earfcn', /not inside the band/],
    [{ centre_mhz: undefined, bcch: '600' }, 'bcch', /GSM channels, but the row is LTE/],
    [{ earfcn: '1301' }, 'earfcn', /1815.1 MHz, which contradicts 1815 MHz/],
    [{ centre_mhz: '1720' }, 'centre_mhz', /uplink.*1815 MHz/],
    [{ technology: 'TETRA', pci: '1' }, 'technology', /not a technology/],
  ])('%j is refused', (changes, column, cause) => expectFault(read(table(changes)), 2, column, cause));
});

describe('position', () => {
  const grid = (easting: string, northing: string, crs?: string) => ({
    latitude: undefined,
    longitude: undefined,
    easting,
    northing,
    crs,
  });

  // On a zone's central meridian, 60° N lies 0.9996 × 6,654,072.8 m (the GRS 80 arc) north of the equator.
  test.each([
    ['EPSG:3006', 15],
    ['25832', 9],
    ['ETRS89 / UTM zone 33N', 15],
  ])('in %s', async (crs, longitude) => {
    for (const file of [
      await read(table(grid('500 000', '6651411,2', crs))),
      await read(table(grid('500000', '6651411.2')), { crs }),
    ]) {
      expect(file.stations[0].location).toEqual({
        latitude: expect.closeTo(60, 5),
        longitude: expect.closeTo(longitude, 5),
      });
    }
  });

  test('in RT 90, within metres of the seven-parameter datum shift', async () => {
    const rt90 =
      '+proj=tmerc +lon_0=15.8082777777778 +k=1 +x_0=1500000 +ellps=bessel +towgs84=414.1,41.3,603.1,-0.855,2.141,-7.023,0';
    const [easting, northing] = proj4('WGS84', rt90, [12.59, 59.65]).map(String);
    const { stations } = await read(table(grid(easting, northing, 'EPSG:3021')));
    expect(stations[0].location).toEqual({ latitude: expect.closeTo(59.65, 4), longitude: expect.closeTo(12.59, 4) });
  });

  test.each<[Changes, string, RegExp]>([
    [{ latitude: '11.3875', longitude: '59.1248' }, 'latitude', /look swapped/],
    [grid('6651411', '500000', '3006'), 'easting', /look swapped/],
    [grid('500000', '6651411', 'EPSG:27700'), 'crs', /not a known coordinate system/],
    [{ easting: '500000', northing: '6651411', crs: '3006' }, 'easting', /contradicts latitude 59.1248/],
    [{ latitude: '6651411', longitude: '500000' }, 'latitude', /not in degrees/],
    [{ latitude: '52.5', longitude: '13.4' }, 'latitude', /neither Norway nor Sweden/],
    [{ country: 'Sverige' }, 'country', /in Norway, not Sweden/],
  ])('%j is refused', (changes, column, cause) => expectFault(read(table(changes)), 2, column, cause));

  test('a grid is never guessed', async () => {
    await expectFault(read(table(grid('500000', '6651411'))), null, null, /need a grid/);
    await expectFault(
      read(table(grid('500000', '6651411', '25832')), { crs: '3006' }),
      2,
      'crs',
      /contradicts EPSG:3006/,
    );
  });
});

describe('antenna', () => {
  test('every column reaches its field', async () => {
    const changes = {
      azimuth: '120°',
      mechanical_tilt_deg: '−2',
      horizontal_code: '033ea03',
      vertical_code: '065TA20',
    };
    expect((await cellOf({ ...changes, effective_heights_m: '-12,5', beamwidth_deg: 'n/a' })).antenna).toMatchObject({
      azimuthDeg: 120,
      beamwidthDeg: null,
      mechanicalTiltDeg: -2,
      effectiveHeightsM: [-12.5],
      horizontalCode: '033EA03',
      verticalCode: '065TA20',
    });
  });

  test('a pattern is only named, but clashes with an antenna code all the same', async () => {
    const cell = await cellOf({ antenna_pattern: 'K742', azimuth_deg: '0' });
    expect([cell.patternName, cell.antenna.pattern]).toEqual(['K742', undefined]);
    await expectFault(
      read(table({ antenna_pattern: 'K742', horizontal_code: '033EA03' })),
      2,
      'horizontal_code',
      /pattern gives it/,
    );
  });

  test('a failed look-up is not an empty value', () =>
    expectFault(read(table({ downtilt_deg: '#N/A' })), 2, 'downtilt_deg', /not a number/));
});

describe('faults', () => {
  test('come all in one go, each once, as an InputError', async () => {
    const reading = read(table({ erp_dbw: 'x', pci: '504' }, {}, { antenna_height_m: '', bandwidth_mhz: '?' }));
    const places = (await faultsOf(reading)).map(({ row, column }) => `${row} ${column}`);
    expect(places).toEqual(['2 erp_dbw', '2 pci', '4 bandwidth_mhz', '4 antenna_height_m']);
    await expect(reading).rejects.toBeInstanceOf(InputError);
    await expect(reading).rejects.toThrow('Line 2, column "erp_dbw": "x" is not a number.');
  });

  test('stop at the stated count', async () => {
    const faults = await faultsOf(
      read(table(...Array.from({ length: 150 }, (_, at) => ({ station: `S${at}`, erp_dbw: 'x' })))),
    );
    expect(faults).toHaveLength(MAX_FAULTS + 1);
    expect(faults.at(-1)?.message).toMatch(/more faults/);
  });
});

describeWithShared('the samples', () => {
  test('norway-cells.csv is read whole', async () => {
    const { stations } = await read(readFileSync(sharedPath('samples/norway-cells.csv')));
    expect(stations.flatMap(({ cells }) => cells)).toHaveLength(11_954);
  });

  test('swiss-site-sheet.csv is refused, naming what it lacks', async () => {
    const reading = read(readFileSync(sharedPath('samples/swiss-site-sheet.csv')));
    await expect(reading).rejects.toThrow(/latitude and longitude[^]*technology[^]*bandwidth_mhz[^]*"Hight"/);
  });
});
