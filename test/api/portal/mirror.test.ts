import fc from 'fast-check';
import type { Location } from '../../../src/engine/types';
import * as ops from '../../generated/operations';
import { inside, startWorld, type World } from '../../support/world';
import { counts, start, follow } from '../imports/support';
import { agreedCase, historyOf, idsOf, save } from './support';

interface Row {
  station: string;
  id?: string;
  cell?: string;
  centreMHz?: number;
  erpDbw?: number;
  at?: Location;
}

let world: World;
beforeAll(async () => (world = await startWorld()));
afterAll(() => world.hub.stop());

const NEAR = inside('NO', 1);

function fileOf(rows: Row[]) {
  const lines = rows.map(({ station, id = '', cell = 'A', centreMHz = 1812.5, erpDbw = 25, at = NEAR }) =>
    [station, id, cell, at.latitude, at.longitude, 'LTE', centreMHz, 5, erpDbw, 30].join(),
  );
  const header =
    'station,external_id,cell,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m';
  return [header, ...lines].join('\n');
}

async function send(rows: Row[], query = 'mirror=true') {
  const id = await start(world.fjell, fileOf(rows), query);
  await follow(world.fjell, id);
  const { faults, report } = (await world.fjell.run(ops.PortalImportDocument, { id })).import!;
  return { refusal: faults.map(({ message }) => message).join(' '), ...report };
}

const stored = async () => (await world.fjell.run(ops.PortalStationsDocument)).stations.nodes;
const outline = async () =>
  (await stored()).map(({ name, cells }) => `${name}: ${cells.map((cell) => cell.name)}`).sort();
const numbered = (count: number): Row[] =>
  Array.from({ length: count }, (_, at) => ({ station: `S${at}`, id: `id${at}` }));

async function startWith(rows: Row[]) {
  for (const { id } of await stored()) await world.fjell.act(ops.DeleteStationDocument, { stationId: id });
  expect((await send(rows)).refusal).toBe('');
  return stored();
}

test('a mirror reports what it creates, changes, removes, flips and loses, and a dry run says the same', async () => {
  const rows = numbered(10);
  const before = await startWith(rows);
  await save(world.kyst, {
    name: 'Not theirs',
    cells: [{ technology: 'LTE', centreMHz: 1870, bandwidthMHz: 5, erpDbw: 0, antenna: { heightM: 9 } }],
  });
  await agreedCase(
    world,
    before.slice(0, 4).flatMap(({ cells }) => idsOf(cells)),
  );
  const next = [
    { ...rows[0], erpDbw: 26 },
    { ...rows[1], station: 'Renamed', cell: 'B' },
    { ...rows[2], erpDbw: 25 + 1e-9, at: { ...NEAR, latitude: NEAR.latitude + 1e-13 } },
    ...rows.slice(4),
    { station: 'New' },
  ];
  const dry = await send(next, 'mirror=true&dryRun=true');
  expect(dry).toMatchObject({
    stations: { created: 1, changed: 2, unchanged: 7, removed: 1 },
    cells: { created: 1, changed: 2, unchanged: 7, removed: 1 },
    changes: {
      created: [{ name: 'New' }],
      changed: [
        { name: 'S0', formerName: null },
        { name: 'Renamed', formerName: 'S1' },
      ],
      removed: [{ name: 'S3' }],
      flips: [{ station: 'S0', before: 'COORDINATED', after: 'COORDINATION_REQUIRED' }],
      lostCovers: [
        { station: 'S0', cause: 'POWER_RAISED' },
        { station: 'S3', cause: 'CELL_REMOVED' },
      ],
    },
    verdicts: {
      totals: [
        { status: 'COORDINATION_REQUIRED', cells: 8 },
        { status: 'COORDINATED', cells: 2 },
      ],
    },
  });
  expect((await stored()).map(({ version }) => version)).toEqual(rows.map(() => 1));
  expect(await send(next)).toEqual(dry);
  expect((await stored()).slice(0, 3)).toMatchObject([
    { version: 2 },
    { id: before[1].id, name: 'Renamed', cells: [{ id: before[1].cells[0].id, verdict: { status: 'COORDINATED' } }] },
    { version: 1, location: NEAR },
  ]);
  expect((await historyOf(world.fjell, before[3].id)).nodes).toMatchObject([{ deletedAt: expect.any(String) }]);
  expect((await world.kyst.run(ops.PortalStationsDocument)).stations.nodes).toHaveLength(1);

  expect((await send(next)).stations).toEqual(counts({ unchanged: 10 }));
  expect((await historyOf(world.fjell, before[0].id)).totalCount).toBe(2);
});

test('removing over a tenth is refused, and changes nothing, unless it is allowed', async () => {
  const before = await startWith(numbered(10));
  const short = numbered(8).map((row) => ({ ...row, erpDbw: 20 }));
  for (const query of ['mirror=true', 'mirror=true&dryRun=true', 'mirror=true&maxRemovals=1'])
    expect((await send(short, query)).refusal).toMatch(/lacks 2 of the 10 stations .*"S8", "S9"/);
  expect((await send(numbered(9), 'mirror=true&maxRemovals=0')).refusal).toMatch(/more than the 0 allowed/);
  expect((await send([], 'mirror=true')).refusal).not.toBe('');
  expect(await stored()).toEqual(before);
  expect((await send(short, '')).stations).toEqual(counts({ changed: 8 }));
  expect((await send(short, 'mirror=true&maxRemovals=2')).stations).toEqual(counts({ unchanged: 8, removed: 2 }));
});

test("a mirror of the file's bands leaves the cells of other bands as they are", async () => {
  const low = { cell: 'L', centreMHz: 796 };
  const before = await startWith([
    ...['Both', 'Dropped', 'High'].map((station) => ({ station })),
    ...['Both', 'Dropped', 'Low'].map((station) => ({ station, ...low })),
  ]);
  await agreedCase(
    world,
    before.slice(0, 2).map(({ cells }) => cells[0].id),
  );
  const file = [
    { station: 'Both', ...low, erpDbw: 20 },
    { station: 'High', ...low },
  ];
  expect((await send(file, 'mirror=bands')).refusal).toMatch(/lacks 2 of the 3 stations .* in its bands/);
  expect((await send([{ ...file[0], cell: 'A' }], 'mirror=bands&maxRemovals=9')).refusal).toMatch(
    /"A" in a band that the file lacks/,
  );
  expect((await send(file, 'mirror=bands&maxRemovals=2')).changes).toMatchObject({
    removed: [{ name: 'Low' }],
    flips: [],
    lostCovers: [],
  });
  expect(await outline()).toEqual(['Both: L,A', 'Dropped: A', 'High: L,A']);
  expect((await send(file, 'mirror=bands')).stations).toEqual(counts({ unchanged: 2 }));

  // A station that moves takes its other bands along.
  const moved = await send([{ ...file[0], at: inside('NO', 2) }, file[1]], 'mirror=bands');
  expect(moved.changes!.lostCovers).toMatchObject([{ station: 'Both', cell: 'A', cause: 'CELL_CHANGED' }]);
});

test('a name that belongs to a station which stays is refused', async () => {
  await startWith(numbered(2));
  expect((await send([{ station: 'S1', id: 'id0' }], '')).refusal).toMatch(
    /"S1" belongs to another station, whose external id is "id1"/,
  );
});

test('a save that comes between the comparison and the write is not overlooked', async () => {
  await startWith(numbered(2));
  const { pool } = world.hub.hub;
  const exposures = pool.exposures.bind(pool);
  const spy = jest.spyOn(pool, 'exposures').mockImplementationOnce(async (...given) => {
    await save(world.fjell, { name: 'Meanwhile', externalId: 'id1' });
    return exposures(...given);
  });
  const { changes } = await send(numbered(2)).finally(() => spy.mockRestore());
  expect(changes!.changed).toEqual([{ name: 'S1', formerName: 'Meanwhile' }]);
  expect(await outline()).toEqual(['S0: A', 'S1: A']);
});

test('after any run of mirrors the hub holds the last file, and an external id has kept its station', async () => {
  await startWith(numbered(1));
  const anyFile = fc
    .tuple(
      fc.shuffledSubarray(['a', 'b', 'c', 'd', 'e'], { minLength: 1 }),
      fc.shuffledSubarray(['P', 'Q', 'R', 'S', 'T'], { minLength: 5 }),
      fc.array(fc.shuffledSubarray(['x', 'y', 'z'], { minLength: 1 }), { minLength: 5, maxLength: 5 }),
    )
    .map(([ids, names, cells]) => ids.map((id, at) => ({ id, station: names[at], cells: cells[at] })));
  for (const file of fc.sample(anyFile, { seed: 13, numRuns: 15 })) {
    const before = new Map((await stored()).map(({ externalId, id }) => [externalId, id]));
    const rows = file.flatMap(({ cells, ...station }) =>
      cells.map((cell, at) => ({ ...station, cell, erpDbw: 20 + at })),
    );
    expect((await send(rows, 'mirror=true&maxRemovals=5')).refusal).toBe('');
    expect(await outline()).toEqual(file.map(({ station, cells }) => `${station}: ${cells}`).sort());
    for (const { id, externalId, version } of await stored()) {
      expect(before.get(externalId) ?? id).toBe(id);
      expect((await historyOf(world.fjell, id, { first: 0 })).totalCount).toBe(version);
    }
  }
});
