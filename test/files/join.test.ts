import fc from 'fast-check';
import { contentOf, faultsOf, read } from './support/tables';
import { csvFilesOf, odsOf, workbookOf, type Rows } from './support/workbooks';

const SITES: Rows = [
  ['Name', 'Latitude', 'Longitude', 'Height'],
  ['A', 60.2, 12.28, 310],
];
const TRANSMITTERS: Rows = [
  ['Site', 'Transmitter', 'Height (m)', 'Azimuth'],
  ['A', 'A1', 40, 80],
];
const CELLS: Rows = [
  ['Name', 'Transmitter', 'Technology', 'EARFCN', 'BW (MHz)', 'ERP (dBW)'],
  ['A1x', 'A1', 'LTE', 1450, 20, 30],
];
const linked = (changes: Record<string, Rows> = {}) =>
  csvFilesOf({ Sites: SITES, Transmitters: TRANSMITTERS, Cells: CELLS, ...changes });

test('linked sheets give what one flat table gives, in any format and order', () => {
  const transmitter = fc.record({
    heightM: fc.integer({ min: 5, max: 99 }),
    azimuthDeg: fc.integer({ min: 10, max: 130 }),
    powersDbw: fc.array(fc.integer({ min: 20, max: 40 }), { minLength: 1, maxLength: 3 }),
  });
  const network = fc.array(fc.array(transmitter, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 });
  const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  const write = fc.constantFrom(csvFilesOf, odsOf, workbookOf);
  const property = fc.asyncProperty(network, order, write, fc.boolean(), async (sites, places, pack, isReversed) => {
    const sheets: Rows[] = [[], [], []];
    const flat = [
      'station,cell,latitude,longitude,technology,earfcn,bandwidth_mhz,erp_dbw,antenna_height_m,azimuth_deg',
    ];
    sites.forEach((transmitters, site) => {
      sheets[0].push([`S${site}`, 60 + site / 10, 11.5, 310]);
      transmitters.forEach(({ heightM, azimuthDeg, powersDbw }, at) => {
        sheets[1].push([`S${site}`, `T${site}${at}`, heightM, azimuthDeg]);
        powersDbw.forEach((erpDbw, cell) => {
          sheets[2].push([`C${at}${cell}`, `T${site}${at}`, 'LTE', 1450, 20, erpDbw]);
          flat.push(
            [`S${site}`, `C${at}${cell}`, 60 + site / 10, 11.5, 'LTE', 1450, 20, erpDbw, heightM, azimuthDeg].join(),
          );
        });
      });
    });
    const headers = [SITES[0], TRANSMITTERS[0], CELLS[0]];
    // The sheets' names say nothing, so only their columns can link them.
    const named = places.map((at) => [
      `Ark${at}`,
      [headers[at], ...(isReversed && at < 2 ? sheets[at].toReversed() : sheets[at])],
    ]);
    const joined = contentOf(await read(await pack(Object.fromEntries(named))));
    expect(joined).toMatchObject(contentOf(await read(flat.join('\n'))));
  });
  return fc.assert(property, { seed: 12, numRuns: 40 });
});

test('sheets of several technologies share their sites, and take the technology from their names', async () => {
  const { stations } = await read(
    await odsOf({
      Sites: [
        ['Site ID', 'Lat', 'Lon'],
        ['A', 60.2, 12.28],
      ],
      Antennas: [
        ['Site ID', 'Antenna ID', 'Height (m)', 'Antenna'],
        ['A', 1, 40, 'K1'],
        ['A', 2, 25, 'K1'],
      ],
      Models: [
        ['Name', 'Gain (dBd)', 'Beamwidth'],
        ['K1', 15, 90],
        ['Unused', 10, 33],
      ],
      'LTE cells': [
        ['Site ID', 'Antenna ID', 'Cell', 'Channel', 'BW (MHz)', 'Power (dBm)'],
        ['A', 2, 'L', 1450, 20, 46],
      ],
      GSM_cells: [
        ['Site ID', 'Antenna ID', 'Cell', 'Channel', 'Power (dBm)'],
        ['A', 1, 'G', 700, 43],
      ],
      Neighbours: [
        ['Cell', 'Neighbour'],
        ['L', 'G'],
      ],
    }),
  );
  expect(stations[0].cells).toMatchObject([
    { technology: 'LTE', erpDbw: 31, antenna: { heightM: 25, beamwidthDeg: 90 } },
    { technology: 'GSM', erpDbw: 28, antenna: { heightM: 40 } },
  ]);
});

test.each<[string, Record<string, Rows>, object]>([
  [
    'a row that joins to nothing',
    { Cells: [...CELLS, CELLS[1].with(1, 'B1')] },
    { sheet: 'Cells', row: 3, column: 'Transmitter', code: 'NOT_FOUND' },
  ],
  [
    'a transmitter with no site',
    { Transmitters: [TRANSMITTERS[0], TRANSMITTERS[1].with(0, 'B')] },
    { sheet: 'Transmitters', row: 2, column: 'Site' },
  ],
  ['an empty key', { Cells: [CELLS[0], CELLS[1].with(1, null)] }, { sheet: 'Cells', row: 2, code: 'NOT_FOUND' }],
  ['a key that two rows have', { Sites: [...SITES, SITES[1]] }, { sheet: 'Sites', row: 3, code: 'DUPLICATE' }],
  [
    'a bad value that two cells share',
    { Sites: [SITES[0], SITES[1].with(1, 'x')], Cells: [...CELLS, CELLS[1].with(0, 'A1y')] },
    { sheet: 'Sites', row: 2, column: 'Latitude' },
  ],
  [
    'a sheet of cells that cannot be read',
    { More: CELLS.map((row) => row.slice(0, -1)) },
    { sheet: 'More', message: expect.stringMatching(/no column for the power/) },
  ],
  ['a file that is cut off', { Sites: [...SITES, ['"B', 60, 11, 0]] }, { sheet: 'Sites', row: 3 }],
])('%s is one fault, in its own sheet', async (_, changes, fault) =>
  expect(await faultsOf(read(await linked(changes)))).toMatchObject([fault]),
);

test("a site's height never stands in for its antenna's", async () =>
  expect(
    await faultsOf(read(await linked({ Transmitters: [TRANSMITTERS[0], TRANSMITTERS[1].with(2, null)] }))),
  ).toMatchObject([{ sheet: 'Transmitters', message: 'A value is required.' }]));

test('a row that no cell refers to is doubted', async () => {
  const { report } = await read(await linked({ Transmitters: [...TRANSMITTERS, ['A', 'A2', 40, 200]] }));
  expect(report.doubts).toMatchObject([{ code: 'UNREAD_ROWS', sheet: 'Transmitters', row: 3 }]);
});

test('a column can be mapped in one sheet alone', async () => {
  const file = await linked({
    Sites: [SITES[0].with(0, 'Kode'), SITES[1]],
    Cells: [
      [...CELLS[0], 'Kode'],
      [...CELLS[1], 7],
    ],
  });
  const { stations } = await read(file, { columns: { 'Sites!Kode': 'station', 'Cells!Kode': 'pci' } });
  expect(stations).toMatchObject([{ name: 'A', cells: [{ pci: 7 }] }]);
});

test('transmitters with a position and a power of their own are joined, and not taken for cells', async () => {
  const own = [
    ['Lat', 'Lon', 'Technology', 'ERP (W)'],
    [60.2001, 12.28, 'LTE', 5],
  ];
  const { stations } = await read(await linked({ Transmitters: TRANSMITTERS.map((row, at) => [...row, ...own[at]]) }));
  expect(stations).toMatchObject([{ location: { latitude: 60.2001 }, cells: [{ name: 'A1x', erpDbw: 30 }] }]);
});

test('a sheet that shares no key is named', async () => {
  const file = await linked({ Transmitters: TRANSMITTERS.map((row) => row.slice(1)) });
  await expect(read(file)).rejects.toThrow(/Not joined: "Sites"/);
});

test('a sheet that gives a transmitter another antenna is doubted, until its columns are ignored', async () => {
  const file = await linked({
    Secondary: [
      ['Transmitter', 'Azimuth', 'Share'],
      ['A1', 260, 50],
    ],
  });
  const doubtsOf = async (columns = {}) => (await read(file, { columns })).report.doubts;
  expect(await doubtsOf()).toMatchObject([{ code: 'UNREAD_COLUMN', sheet: 'Secondary', column: 'Azimuth' }]);
  expect(await doubtsOf({ 'Secondary!Azimuth': 'ignore' })).toEqual([]);
});
