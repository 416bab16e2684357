import { parse } from 'csv-parse/sync';
import { EXPORT_FORMAT_NAMES } from '../../../src/files/export/formats';
import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { msiFile } from '../../support/patterns';
import { declareUse, GSM, inside, LTE, lteCell, saveStation, startWorld, type World } from '../../support/world';
import { counts, stationsOf, upload } from './support';

const FORMULA = '=1+1; "Åsen"';
let world: World;

beforeAll(async () => {
  world = await startWorld();
  const { fjell, kyst, skog } = world;
  const gsm = await declareUse(skog, GSM);
  await skog.act(ops.PlanChangeDocument, { retiredUseIds: [gsm.id], newUses: [LTE], effectiveOn: '2026-09-01' });
  await fjell.act(ops.SavePatternDocument, { msi: msiFile('Panel', 20) });
  await saveStation(fjell, FORMULA, inside('NO', 1), [
    lteCell({
      erpDbw: 25.123,
      antenna: { heightM: 30.5, azimuthDeg: 140, beamwidthDeg: 65, verticalBeamwidthDeg: 7, downtiltDeg: 2 },
    }),
    lteCell({ name: 'panel', antenna: { heightM: 30, azimuthDeg: 320, patternName: 'Panel' } }),
    lteCell({ technology: 'GSM', bandwidthMHz: 0.2, pci: null }),
  ]);
  await saveStation(fjell, 'Between', inside('NO', 6));
  await saveStation(fjell, 'Far', inside('NO', 60), [lteCell({ antenna: { heightM: 30, effectiveHeightsM: [45] } })]);
  await saveStation(kyst, 'Far', inside('NO', 50), [lteCell({ centreMHz: 1870 })]);
  await saveStation(skog, 'Swedish', inside('SE', 5));
});
afterAll(() => world.hub.stop());

async function download(client: Client, query: string) {
  const response = await client.fetch(`/exports/stations?${query}`);
  if (response.status !== 200) throw new Error(await response.text());
  const warnings = JSON.parse(response.headers.get('borderband-warnings')!) as string[];
  return { bytes: new Uint8Array(await response.arrayBuffer()), warnings, headers: response.headers };
}

async function exported(client: Client, query = '') {
  const { features } = JSON.parse(Buffer.from((await download(client, `format=geojson&${query}`)).bytes).toString());
  const cells = (features as { geometry: { type: string }; properties: Record<string, string> }[]).filter(
    ({ geometry }) => geometry.type === 'Point',
  );
  return [...new Set(cells.map(({ properties }) => `${properties.holder} ${properties.station}`))];
}

test.each(EXPORT_FORMAT_NAMES.filter((format) => format !== 'hcm'))(
  '%s imports again with nothing changed',
  async (format) => {
    for (const [client, cells] of [
      [world.fjell, 5],
      [world.norway, 6],
    ] as const) {
      const { bytes, warnings } = await download(client, `format=${format}`);
      expect(warnings).toEqual([]);
      expect(await upload(client, bytes)).toMatchObject({
        faults: [],
        report: { cells: counts({ unchanged: cells }), ignoredColumns: [] },
      });
    }
  },
);

test('more exports at once than there is room for wait their turn', async () => {
  const clients = Array.from({ length: 4 }, () => [world.kyst, world.skog, world.sweden]).flat();
  const stations = await Promise.all(clients.map((client) => exported(client)));
  expect(stations.map((names) => names.length)).toEqual(clients.map(() => 1));
});

test('awkward names from the API come back as the same stations and cells', async () => {
  const { sjo } = world;
  const cells = ['-', 'n/a', '007', '1,250', '#N/A', ' x', '="1"'].map((name) => lteCell({ name, centreMHz: 1840 }));
  const names = [' Padded ', 'No\u00a0break', 'A\u030amot', "'=quoted", '@_x000D_'];
  for (const name of names) await saveStation(sjo, name, inside('SE', 30), cells);
  for (const format of EXPORT_FORMAT_NAMES.filter((each) => each !== 'hcm')) {
    const { report } = await upload(sjo, (await download(sjo, `format=${format}`)).bytes);
    expect(report!.stations).toEqual(counts({ unchanged: names.length }));
  }
});

test('HCM says what it cannot hold, and imports again to the same verdicts', async () => {
  const { fjell } = world;
  const { bytes, warnings, headers } = await download(fjell, 'format=hcm');
  expect(headers.get('content-disposition')).toMatch(/^attachment; filename="?stations-2026-03-02\.hcm"?$/);
  expect(warnings).toContainEqual(expect.stringMatching(/exact station of 3 cells.*Åsen/));
  expect(warnings).toContainEqual(expect.stringContaining('antenna pattern of 1 cell'));
  const original = await upload(fjell, (await download(fjell, 'format=csv')).bytes, 'dryRun=true');
  const again = await upload(fjell, bytes, 'dryRun=true');
  expect(again.faults).toEqual([]);
  expect(again.report!.verdicts!.totals).toEqual(original.report!.verdicts!.totals);
  const [between] = await stationsOf(fjell, 'Between');
  const { marginDb } = again.report!.verdicts!.worstCells.find(({ station }) => station === 'Between')!;
  expect(marginDb).toBeCloseTo(between.cells[0].verdict!.marginDb!, 2);
});

test('each role gets the stations that it sees in the graph', async () => {
  const { fjell, kyst, norway, sweden, analyst, hub } = world;
  expect(await exported(kyst)).toEqual(['kyst Far']);
  expect(await exported(norway)).toEqual([`fjell ${FORMULA}`, 'fjell Between', 'fjell Far', 'kyst Far']);
  expect(await exported(sweden, 'withinKmOfBorder=10')).toEqual(['skog Swedish']);
  for (const other of [kyst, sweden, analyst]) expect(await exported(other, `holderId=${fjell.id}`)).toEqual([]);
  expect((await hub.clientWith('none').fetch('/exports/stations')).status).toBe(401);
});

test('the filter and the day apply', async () => {
  const { fjell } = world;
  expect(await exported(fjell, 'status=COORDINATION_REQUIRED&nameContains=tween')).toEqual(['fjell Between']);
  expect(await exported(fjell, 'status=COORDINATION_REQUIRED&nameContains=tween&on=2026-09-01')).toEqual([]);
  expect(await exported(fjell, 'withinKmOfBorder=10&technology=GSM')).toEqual([`fjell ${FORMULA}`]);
  const { id } = (await fjell.run('{ station(name: "Between") { id } }')).station;
  expect(await exported(fjell, `stationIds=nonsense,${id}`)).toEqual(['fjell Between']);
  expect(await exported(world.kyst, `stationIds=${id}`)).toEqual([]);
  const later = Buffer.from((await download(fjell, 'nameContains=tween&on=2026-09-01')).bytes).toString();
  expect(later).toMatch(/Between,.*,NO_COORDINATION_NEEDED,yes,.*2026-09-01/);
});

test.each([
  ['åSEN', [FORMULA]],
  ['A\u030asen', [FORMULA]],
  ['=1+1', [FORMULA]],
  ['BETWEEN', ['Between']],
  ...['asen', '*', '?', '.', '%', '_', '[a-z]', '(', '\\', 'Far|x', '^F', 'ß', 'x'.repeat(2000)].map(
    (text): [string, string[]] => [text, []],
  ),
])('a search by name ignores case in any alphabet, and has no wildcards: %#', async (text, names) => {
  expect((await stationsOf(world.fjell, text)).map(({ name }) => name)).toEqual(names);
});

test.each([
  'format=pdf',
  'band=1900',
  'band=1880-1805',
  'within=59,11,60',
  'within=11,60,12,59',
  'on=2026-02-30',
  'on=2001-01-01',
  'withinKmOfBorder=',
  'state=COORDINATED',
  'nameContains=%00',
])('the query %s is refused', async (query) => {
  expect((await world.fjell.fetch(`/exports/stations?${query}`)).status).toBe(400);
});

describe('every band', () => {
  const table = async (query: string) => {
    const { bytes, warnings } = await download(world.kyst, `externalId=0042&${query}`);
    return { rows: parse(Buffer.from(bytes), { columns: true }) as Record<string, string>[], warnings };
  };

  beforeAll(async () => {
    const nr = {
      technology: 'NR',
      centreMHz: 3550.02,
      bandwidthMHz: 100,
      pci: 1000,
      frame: 'DDDSU',
      ssbMHz: 3529.92,
    } as const;
    const cells = [lteCell({ centreMHz: 1870 }), lteCell({ centreMHz: 796, bandwidthMHz: 10 }), lteCell(nr)];
    await world.kyst.act(ops.SaveStationDocument, {
      name: 'Bands',
      externalId: '0042',
      location: { latitude: 60.0671, longitude: 12.0093 },
      cells,
    });
  });

  test('has its channel numbers, frames and agreement, after the columns of the first release', async () => {
    const { rows, warnings } = await table('');
    expect(rows).toMatchObject([
      { channel: '1850', agreement: 'no-se-1800', external_id: '0042', frame: '' },
      { channel: '6200', agreement: '', status: 'OUTSIDE_AGREEMENT' },
      { channel: '636668', frame: 'DDDSU', ssb_mhz: '3529.92' },
    ]);
    expect([Object.keys(rows[0]).indexOf('verdict_on'), warnings]).toEqual([33, []]);
  });

  test.each(EXPORT_FORMAT_NAMES)('comes back from %s', async (format) => {
    const { bytes } = await download(world.kyst, `name=Bands&format=${format}`);
    const { faults, report } = await upload(world.kyst, bytes, 'dryRun=true');
    expect([faults, report!.cells]).toEqual([[], counts({ unchanged: 3 })]);
  });

  test('can be chosen, with a warning that the stations are not whole', async () => {
    for (const band of ['800', '791-821']) {
      expect(await table(`band=${band}`)).toMatchObject({
        rows: [{ centre_mhz: '796' }],
        warnings: [expect.stringMatching(/one band only/)],
      });
    }
    for (const query of ['band=700', 'within=5,50,6,51'])
      expect(await table(query)).toEqual({ rows: [], warnings: [] });
    expect((await table('within=11,59,13,61')).rows).toHaveLength(3);
  });
});
