import type { CellOptions } from '../../src/files/read-cells';
import { expectFault, read, table, type Changes } from './support/tables';

/** A row for each value, with `header` in place of our own column `own`. */
const column = (header: string, values: (number | string)[], own = '', more: Changes = {}) =>
  table(
    ...values.map((value) => ({
      ...(own && { [own]: undefined }),
      azimuth_deg: '90',
      ...more,
      [header]: String(value),
    })),
  );

async function outcome(file: string, options: Partial<CellOptions> = {}) {
  const { stations, report } = await read(file, options);
  return {
    cells: stations.flatMap(({ cells }) => cells),
    doubts: report.doubts.map(({ code, row, rows }) => `${code} ${row} ${rows}`),
  };
}
const antennas = (field: string, values: number[]) => values.map((value) => ({ antenna: { [field]: value } }));

describe('a steep tilt', () => {
  test.each([
    ['Tilt', [0, 25, 60], [0, 2.5, 6], ['STEEP_TILT 3 2']],
    ['Tilt', [2, 4, 6, 20], [2, 4, 6, 20], ['STEEP_TILT 5 1']],
    ['downtilt_deg', [20, 60], [20, 60], ['STEEP_TILT 2 2']],
    ['Tilt (0.1°)', [20, 60], [2, 6], []],
    ['Tilt', [2, 16], [2, 16], []],
  ])('%s %j', async (header, values, tilts, doubts) =>
    expect(await outcome(column(header, values))).toMatchObject({ cells: antennas('downtiltDeg', tilts), doubts }),
  );

  test.each([[[20]], [[60, 2, 4, 6]]])('%j is refused with the flags that settle it', async (values) => {
    await expectFault(
      read(column('Tilt', values)),
      2,
      'Tilt',
      /--column "Tilt=downtilt_tenths".*--column "Tilt=downtilt_deg"/,
    );
    const { cells } = await outcome(column('Tilt', values), { columns: { Tilt: 'downtilt_tenths' } });
    expect(cells[0].antenna.downtiltDeg).toBe(values[0] / 10);
  });
});

test('tilts that mostly point up are refused, unless the header says which way they count', async () => {
  await expectFault(read(column('Tilt', [-2, -4, 0])), 2, 'Tilt', /"Tilt=downtilt_negated_deg"/);
  const negated = await outcome(column('Tilt', [-2, 0]), { columns: { Tilt: 'downtilt_negated_deg' } });
  expect(negated).toMatchObject({ cells: antennas('downtiltDeg', [2, 0]), doubts: [] });
  expect((await outcome(column('Downtilt', [-2, -4]))).doubts).toEqual(['TILT_SIGN 2 2']);
  expect((await outcome(column('Tilt', [-2, 4, 6]))).doubts).toEqual([]);
});

describe('an azimuth', () => {
  test.each([
    [[390, 10], /more than a circle.*azimuth_gon"\.$/],
    [[1200, 2400], /azimuth_tenths.*azimuth_mil/],
    [[4800], /Azimuth=azimuth_mil"\.$/],
    [[2.09, 4.19], /azimuth_rad/],
    [[20, 153, 287], /third of a circle in gon/],
  ])('of %j is refused', (values, cause) =>
    expectFault(read(column('Azimuth', values, 'azimuth_deg')), 2, 'Azimuth', cause),
  );

  test.each([
    ['Azimuth (gon)', 100],
    ['Azimuth (mils)', 1600],
  ])('%s is converted', async (header, value) =>
    expect(await outcome(column(header, [value], 'azimuth_deg'))).toMatchObject({
      cells: antennas('azimuthDeg', [90]),
      doubts: [],
    }),
  );

  test.each(['XPolOmni_11', 'Rundstraaler', 'Non directional'])('beside the type %s is none', async (type) =>
    expect((await outcome(column('Antenna type', [type]))).cells[0].antenna.azimuthDeg).toBeNull(),
  );

  test('of 0 with no beamwidth may be no direction, and a beam of 360° is none', async () => {
    expect((await outcome(column('azimuth_deg', [0]))).doubts).toEqual(['NO_DIRECTION 2 1']);
    expect((await outcome(column('azimuth_deg', [360]))).doubts).toEqual(['NO_DIRECTION 2 1']);
    expect((await outcome(column('azimuth_deg', [0, 120]))).doubts).toEqual([]);
    expect((await outcome(column('HBW', [360]))).cells[0].antenna.azimuthDeg).toBeNull();
  });
});

describe('a bandwidth', () => {
  const widths = (header: string, values: number[], more = {}) =>
    column(header, values, 'bandwidth_mhz', { centre_mhz: '1842.5', ...more });

  test.each([
    ['BW', [100, 15, 6], [20, 3, 1.4], ['RESOURCE_BLOCKS 2 2']],
    ['BW', [20, 15], [20, 15], []],
    ['BW (MHz)', [50], [50], ['RESOURCE_BLOCKS 2 1']],
  ])('%s %j', async (header, values, megahertz, doubts) =>
    expect(await outcome(widths(header, values))).toMatchObject({
      cells: megahertz.map((bandwidthMHz) => ({ bandwidthMHz })),
      doubts,
    }),
  );

  test('of 50 is MHz for NR, and is refused beside a width in MHz', async () => {
    expect(await outcome(widths('BW', [50], { technology: 'NR' }))).toMatchObject({
      cells: [{ bandwidthMHz: 50 }],
      doubts: [],
    });
    await expectFault(read(widths('BW', [50, 20])), 2, 'BW', /50 resource blocks are 10 MHz.*bandwidth_rb/);
  });

  test.each([52, 273])("of %d may be NR's resource blocks", async (width) => {
    const nr = { technology: 'NR', centre_mhz: '3550' };
    await expectFault(read(widths('BW', [100, width], nr)), 3, 'BW', /NR is never.*"BW=bandwidth_mhz"/);
    expect((await outcome(widths('BW (MHz)', [width], nr))).doubts).toEqual(['RESOURCE_BLOCKS 2 1']);
  });
});

test.each<[string, number[], Changes, string[]]>([
  ['erp_dbw', [30, 58], {}, ['HIGH_POWER 3 1']],
  ['tx_power_dbw', [43], { gain_dbi: '17' }, ['HIGH_POWER 2 1']],
  ['eirp_dbm', [32, 33], {}, ['LOW_POWER 2 2']],
  ['tx_power_dbm', [18.2], { gain_dbi: '17' }, ['LOW_POWER 2 1']],
  ['eirp_dbm', [32], { antenna_height_m: '4' }, []],
  ['eirp_dbm', [62, 62, 62, 62, 62, 32], {}, []],
])('a power of %s %j %j is kept', async (header, values, more, doubts) =>
  expect((await outcome(column(header, values, 'erp_dbw', more))).doubts).toEqual(doubts),
);

test.each<[Changes, string[]]>([
  [{ gain_dbi: '0' }, ['LOW_GAIN 2 1']],
  [{ gain_dbi: '0', antenna_height_m: '4' }, []],
  [{ gain_dbi: '17', loss_db: '25' }, ['HIGH_LOSS 2 1']],
  [{ gain_dbi: '17', loss_db: '25', eirp_dbm: '38', antenna_height_m: '4' }, []],
])('a transmitter with %j is kept', async (more, doubts) =>
  expect((await outcome(column('tx_power_dbm', [46], 'erp_dbw', more))).doubts).toEqual(doubts),
);

test('a horizontal beam as narrow as a vertical one is refused, unless it is one among many or has its unit', async () => {
  await expectFault(read(column('Beamwidth', [7, 6.5])), 2, 'Beamwidth', /vertical.*"Beamwidth=beamwidth_deg"/);
  expect((await outcome(column('Beamwidth', [65, 65, 7]))).doubts).toEqual(['NARROW_BEAM 4 1']);
  expect((await outcome(column('beamwidth_deg', [7]))).doubts).toEqual(['NARROW_BEAM 2 1']);
});

test('an effective height of 0 may stand for none', async () => {
  await expectFault(read(column('Heff', [40, 0])), 3, 'Heff', /leave it empty/);
  expect((await outcome(column('effective_heights_m', [0]))).doubts).toEqual(['ZERO_HEIGHT 2 1']);
});

describe('a position in degrees, minutes and seconds', () => {
  const placed = (columns: Changes) => table({ latitude: undefined, longitude: undefined, ...columns });
  const locationOf = async (file: string, options = {}) => (await read(file, options)).stations[0].location;
  const location = { latitude: 60.2, longitude: 12.28 };

  test.each<Changes>([
    { 'Lat deg': '60', 'Lat min': '12', 'Lat sec': '0', 'Lon deg': '12', 'Lon min': '16', 'Lon sec': '48' },
    { LAT_D: '60', LAT_M: '12', LAT_S: '', LONG_D: '12', LONG_M: '16', LONG_S: '48' },
    { Breddegrad: '60', 'Breddegrad (min)': '12', Lengdegrad: '12', 'Lengdegrad (min)': '16,8' },
    { Lat: '60.2', LAT_D: '60', LAT_M: '12', Lon: '12.28', LON_D: '12', LON_M: '16' },
  ])('is read from %j', async (columns) => expect(await locationOf(placed(columns))).toEqual(location));

  test('is refused with 60 minutes, and doubted where its minutes are not recognised', async () => {
    await expectFault(read(table({ latitude: '59', 'Lat min': '60' })), 2, 'Lat min', /under 60/);
    expect((await outcome(placed({ Lat: '60', Nm: '12', Lon: '12', Em: '16' }))).doubts).toEqual(['WHOLE_DEGREES 2 1']);
  });

  test('is not taken for decimal degrees under a header that says DMS', async () => {
    const file = placed({ 'Lat (DMS)': '60.2000', 'Lon (DMS)': '12 16 48' });
    await expectFault(read(file), 2, 'Lat (DMS)', /one number.*"Lat \(DMS\)=latitude"/);
    expect(await locationOf(file, { columns: { 'Lat (DMS)': 'latitude' } })).toEqual(location);
  });
});

test('a height that may be above sea level is refused, unless it is one tower among masts or has its unit', async () => {
  const heights = (header: string, values: number[]) => column(header, values, 'antenna_height_m');
  await expectFault(read(heights('Høyde', [412, 40])), 2, 'Høyde', /above sea level.*"Høyde=antenna_height_m"/);
  expect((await outcome(heights('Høyde', [250, ...Array(10).fill(30)]))).doubts).toEqual(['HIGH_ANTENNA 2 1']);
  expect((await outcome(heights('Height (m)', [412]))).doubts).toEqual(['HIGH_ANTENNA 2 1']);
});

test('a station in the sea, or far from the rest, is kept', async () => {
  expect((await outcome(table({ latitude: '58.85', longitude: '10.4' }))).doubts).toEqual(['AT_SEA 2 1']);
  const cluster = [...'abcd'].map((station) => ({ station }));
  const stray = { latitude: '69.1248', longitude: '19.3875' };
  expect((await outcome(table(...cluster, stray))).doubts).toEqual(['FAR_FROM_OTHERS 6 1']);
  expect((await outcome(table(cluster[0], stray))).doubts).toEqual([]);
});

test('an unread column is doubted if it could change a verdict, until the user ignores it', async () => {
  const risky = ['Hight', 'RET', 'Total tilt', 'Pwr', 'UTM-belte', 'Antenna', 'Masthöjd', 'Directivity', 'DX (m)'];
  const file = table(
    Object.fromEntries([...risky, 'Owner', 'Antall', 'Perimeter', 'Kommune'].map((header) => [header, 'x'])),
  );
  const doubted = async (columns = {}) =>
    (await read(file, { columns })).report.doubts.map((doubt) => doubt.column).sort();
  expect(await doubted()).toEqual(risky.toSorted());
  expect(await doubted(Object.fromEntries(risky.map((header) => [header, 'ignore'])))).toEqual([]);
});

test('a station is at sea, or not, whether its file is short or long', async () => {
  const places = Array.from({ length: 120 }, (_, at) => ({
    station: `S${at}`,
    latitude: '58.95',
    longitude: (9.9 + at / 80).toFixed(4),
  }));
  const countAtSea = async (...rows: Changes[]) =>
    (await read(table(...rows))).report.doubts.find(({ code }) => code === 'AT_SEA')?.rows ?? 0;
  let alone = 0;
  for (const place of places) alone += await countAtSea(place);
  expect(alone).toBeGreaterThan(20);
  expect(alone).toBeLessThan(places.length);
  expect(await countAtSea(...places)).toBe(alone);
});

test('a small channel beside a frequency counts carriers, and a large one must agree', async () => {
  expect((await outcome(column('Channel', [10, 11]))).cells).toMatchObject([{ centreMHz: 1815 }, { centreMHz: 1815 }]);
  await expectFault(read(column('Channel', [1450])), 2, 'Channel', /contradicts 1815/);
});

test.each([
  [[800, 2600], ['BAND_AS_CENTRE 2 2']],
  [[806, 2600], []],
])('the frequencies %j may be names of bands only if all are', async (values, doubts) =>
  expect((await outcome(column('Frequency (MHz)', values, 'centre_mhz'))).doubts).toEqual(doubts),
);
