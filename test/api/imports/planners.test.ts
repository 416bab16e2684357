import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ImportPreview } from '../../../src/services/imports/start';
import * as ops from '../../generated/operations';
import { inside, startWorld, type World } from '../../support/world';
import { cellFile, counts, HEADER, post, row, stationsOf, upload } from './support';

const FOLDER = join(__dirname, '../../fixtures/exports');
const fixture = (name: string) => new Uint8Array(readFileSync(join(FOLDER, name)));
const FAR = inside('NO', 60);
const cellsOf = async (name: string) => (await stationsOf(world.fjell, name)).flatMap(({ cells }) => cells);

let world: World;
beforeAll(async () => {
  world = await startWorld();
  await world.norway.act(ops.AssignBlockDocument, {
    holderId: world.fjell.id,
    lowMHz: 1830,
    highMHz: 1860,
    validFrom: '2020-01-01',
  });
});
afterAll(() => world.hub.stop());

test.each<[string, string, string | null, { cells: number; marginDb?: number; erpDbw?: number; doubt?: string }]>([
  ['tilt-tenths.csv', '', null, { cells: 2, marginDb: -0.8, doubt: 'STEEP_TILT' }],
  ['resource-blocks.csv', '', null, { cells: 1, marginDb: -1.6, doubt: 'RESOURCE_BLOCKS' }],
  ['omni-azimuth.csv', '', null, { cells: 1, marginDb: -0.7 }],
  ['utm-zone.csv', 'crs=EPSG:25833', null, { cells: 2, marginDb: -1.7 }],
  ['pattern-peak.csv', '', 'pattern-peak', { cells: 1, marginDb: -1.3 }],
  ['ground-height.csv', '', null, { cells: 1, marginDb: 16.6, doubt: 'UNREAD_COLUMN' }],
  ['pattern-band.csv', '', 'pattern-band', { cells: 1, doubt: 'PATTERN_BAND' }],
  ['all-bands.csv', '', null, { cells: 4 }],
  ['sheet-per-technology.xlsx', '', null, { cells: 3 }],
  ['linked-sheets.xlsx', '', null, { cells: 1, erpDbw: 30.85, doubt: 'UNREAD_COLUMN' }],
  ['nordic-headers.csv', '', null, { cells: 1, erpDbw: 29.85 }],
  ['shared-channel.csv', '', null, { cells: 2 }],
  ['sector-rows.csv', '', null, { cells: 3 }],
  ['technology-names.csv', '', null, { cells: 5 }],
  ['gain-from-pattern.csv', '', 'gain-from-pattern', { cells: 1, erpDbw: 33.35 }],
  ['pattern-and-tilt.csv', '', 'gain-from-pattern', { cells: 1 }],
  ['rs-power.csv', 'set=ports=1', null, { cells: 1, erpDbw: 34.34 }],
  ['pattern-formats.csv', '', 'pattern-formats', { cells: 1, marginDb: -1.3 }],
  ['hcm-notation.hcm', '', null, { cells: 2 }],
  ['country-false.geojson', '', null, { cells: 1 }],
])('%s gives its right result', async (name, query, patterns, { cells, marginDb, erpDbw, doubt }) => {
  for (const file of patterns ? readdirSync(join(FOLDER, patterns)) : [])
    await world.fjell.act(ops.SavePatternDocument, { msi: readFileSync(join(FOLDER, patterns!, file), 'utf8') });
  const { faults, report } = await upload(world.fjell, fixture(name), `dryRun=true&${query}`);
  expect(faults).toEqual([]);
  expect([report!.cells!.created, report!.doubts.map(({ code }) => code)]).toEqual([cells, doubt ? [doubt] : []]);
  if (marginDb) expect(Math.abs(report!.verdicts!.worstCells[0].marginDb - marginDb)).toBeLessThan(0.1);
  if (erpDbw) expect(report!.firstCells[0].erpDbw).toBeCloseTo(erpDbw, 2);
});

test('the report has totals by band', async () => {
  const { report } = await upload(world.fjell, fixture('all-bands.csv'), 'dryRun=true');
  expect(report!.verdicts!.bands.map(({ band, totals }) => `${band} ${totals[0].status}`)).toEqual([
    '800 OUTSIDE_AGREEMENT',
    '1800 NO_COORDINATION_NEEDED',
    '2100 OUTSIDE_AGREEMENT',
    '2600 OUTSIDE_AGREEMENT',
  ]);
});

test('a name that a spreadsheet has made a number of is no second station', async () => {
  await upload(world.fjell, fixture('resaved-names.csv'));
  const { report } = await upload(world.fjell, fixture('resaved-names.xlsx'));
  expect(report).toMatchObject({ stations: counts({ unchanged: 1 }), doubts: [{ code: 'TWIN_NAME', rows: 2 }] });
  expect(await stationsOf(world.fjell, '731')).toMatchObject([{ name: '00731', cells: [{ name: '01' }] }]);

  const elsewhere = await upload(world.fjell, cellFile(row('731', '1', FAR)), 'dryRun=true');
  expect(elsewhere.report).toMatchObject({ stations: counts({ created: 1 }), doubts: [{ code: 'TWIN_NAME' }] });
});

test('a cell keeps its name and id when its sector gains a carrier', async () => {
  const file = (...centresMHz: number[]) =>
    cellFile(...centresMHz.map((centreMHz) => row('Sectored', 'A', FAR, { centreMHz }))).replace(',cell,', ',sector,');
  await upload(world.fjell, file(1812.5));
  const [{ id }] = await cellsOf('Sectored');
  expect((await upload(world.fjell, file(1822.5, 1812.5))).report!.cells).toEqual(counts({ created: 1, unchanged: 1 }));
  expect(await cellsOf('Sectored')).toMatchObject([{ name: 'A LTE 1822.5' }, { id, name: 'A' }]);
});

test('a position that has been reprojected is no change', async () => {
  const file = (latitude: string) => `${HEADER}\nMoved,1,${latitude},11.5,LTE,1812.5,5,25,30`;
  await upload(world.fjell, file('60.1'));
  expect((await upload(world.fjell, file('60.10000000000001'))).report!.stations).toEqual(counts({ unchanged: 1 }));
});

describe('a saved mapping', () => {
  const FILE = `Navn;Lat;Lon;Tech;Freq;BW;Styrke;Secret\nMapped;${FAR.latitude};${FAR.longitude};LTE;1812.5;5;1000;x\n`;
  const MAPPING = {
    name: 'Tool',
    columns: [{ header: 'Styrke', field: 'erp_w' }],
    set: [{ field: 'antenna_height_m', value: '30' }],
  };
  const preview = async (client = world.fjell) =>
    (await client.fetch('/imports/preview', { method: 'POST', body: FILE })).json() as Promise<ImportPreview>;

  test('is offered for files with the same headers, reads them when it is named, and is its holder’s alone', async () => {
    const { sheets, layoutKey, savedMapping } = await preview();
    expect(sheets[0].columns.slice(5)).toEqual([
      { header: 'BW', field: 'bandwidth_mhz', values: ['5'] },
      { header: 'Styrke', field: null, values: ['1000'] },
      { header: 'Secret', field: null, values: ['x'] },
    ]);
    expect(savedMapping).toBeNull();
    const { mapping } = await world.fjell.act(ops.SaveMappingDocument, { ...MAPPING, layoutKey });
    expect((await preview()).savedMapping).toMatchObject({ name: 'Tool', columns: { Styrke: 'erp_w' } });
    expect((await upload(world.fjell, FILE, 'dryRun=true')).state).toBe('REFUSED');
    expect(
      (await upload(world.fjell, FILE, 'mapping=Tool&column=Styrke=erp_kw&dryRun=true')).report!.firstCells[0].erpDbw,
    ).toBe(60);
    await upload(world.fjell, FILE, 'mapping=Tool');
    expect(await cellsOf('Mapped')).toMatchObject([{ erpDbw: 30 }]);

    expect((await world.norway.run(ops.ListMappingsDocument, {})).importMappings.nodes).toMatchObject([MAPPING]);
    for (const other of [world.kyst, world.sweden, world.analyst]) {
      expect((await other.run(ops.ListMappingsDocument, {})).importMappings.nodes).toEqual([]);
      expect((await other.run(`{ node(id: "${mapping.id}") { id } }`)).node).toBeNull();
    }
    expect((await preview(world.kyst)).savedMapping).toBeNull();
    expect((await post(world.kyst, FILE, 'mapping=Tool')).status).toBe(400);
    expect(await world.kyst.refusal(ops.DeleteMappingDocument, { mappingId: mapping.id })).toEqual([
      'NOT_FOUND mappingId',
    ]);
    await world.fjell.act(ops.DeleteMappingDocument, { mappingId: mapping.id });
    expect((await preview()).savedMapping).toBeNull();
  });

  test.each([
    { columns: [{ header: 'a', field: 'colour' }] },
    { crs: 'EPSG:27700' },
    { set: [{ field: 'erp', value: '1' }] },
  ])('is refused with %j', (changes) =>
    expect(world.fjell.act(ops.SaveMappingDocument, { ...MAPPING, ...changes })).rejects.toThrow(
      /cannot be|not a known/,
    ),
  );
});

test('imports can be listed by state', async () => {
  const countOf = async (state: string) =>
    (await world.kyst.run(`{ imports(state: ${state}) { totalCount } }`)).imports.totalCount;
  await upload(world.kyst, 'no,header');
  expect(await Promise.all(['RUNNING', 'REFUSED', 'FAILED'].map(countOf))).toEqual([0, 1, 0]);
});
