import * as ops from '../generated/operations';
import type { Client } from '../support/client';
import { TODAY } from '../support/hub';
import { until } from '../support/receivers';
import { scratchFolders, writeHgtTile } from '../support/terrain';
import { declareUse, GSM, inside, LTE, lteCell, saveStation, startWorld, type World } from '../support/world';
import { plus } from './procedure/support';

const newFolder = scratchFolders();
let world: World;
let after: string;
beforeEach(async () => {
  world = await startWorld();
  await declareUse(world.fjell, LTE);
  after = (await world.fjell.run(ops.CursorDocument)).latestEventCursor;
});
afterEach(() => world.hub.stop());

/** It passes against LTE or nothing, and fails against GSM. */
const HILL = inside('NO', 6);
const day = (number: number) => plus(TODAY, number);

/** The alerts that have come since it was last called. */
async function news(client: Client = world.fjell) {
  await world.hub.settle();
  const { nodes } = (await client.run(ops.AlertsDocument, { after })).events;
  if (client === world.fjell) after = nodes.at(-1)?.cursor ?? after;
  return nodes.filter(({ kind }) => /^VERDICTS_|USE_UNDECLARED/.test(kind));
}

const planGsm = async (effectiveOn: string) =>
  (await world.skog.act(ops.PlanChangeDocument, { retiredUseIds: [], newUses: [GSM], effectiveOn })).notice;

test("a neighbour's new use reaches the holder alone, as one event that says which cells and why", async () => {
  const { fjell, skog, norway, kyst } = world;
  const hill = await saveStation(fjell, 'Hill', HILL, [
    lteCell({ erpDbw: -10, antenna: { heightM: 30, effectiveHeightsM: [30] } }),
    lteCell(),
  ]);
  const events = fjell.subscribe(ops.OnVerdictsDocument, { after });
  await declareUse(skog, GSM);
  const { verdictChange } = await events.next();
  const change = {
    before: 'NO_COORDINATION_NEEDED',
    provisionalBefore: true,
    after: 'COORDINATION_REQUIRED',
    provisionalAfter: false,
  };
  expect(verdictChange).toMatchObject({
    kind: 'VERDICTS_CHANGED',
    effectiveOn: TODAY,
    newlyRequired: 1,
    changes: { totalCount: 1, nodes: [{ ...change, cell: { id: hill.cells[1].id } }] },
    summary: expect.stringMatching(/Hill cell 2\. skog mobil uses GSM at 1810–1815 MHz/),
  });
  for (const other of [skog, norway, kyst]) expect(await news(other)).toEqual([]);

  await fjell.act(ops.DeleteStationDocument, { stationId: hill.id });
  expect(await news()).toMatchObject([{ changes: { nodes: [{ ...change, cell: null, stationName: 'Hill' }] } }]);
});

test('an edit that flips a cell is told, and so is a pass that becomes firm; those that newly fail come first', async () => {
  const { fjell, skog } = world;
  await declareUse(skog, GSM);
  const quiet = lteCell({ erpDbw: 0 });
  await saveStation(fjell, 'Hill', HILL, [quiet, quiet]);
  expect(await news()).toEqual([]);
  await saveStation(fjell, 'Hill', HILL, [
    { ...quiet, antenna: { heightM: 30, effectiveHeightsM: [30] } },
    lteCell(),
    lteCell(),
  ]);
  const nodes = [
    { after: 'COORDINATION_REQUIRED' },
    { after: 'NO_COORDINATION_NEEDED', provisionalBefore: true, provisionalAfter: false },
  ];
  expect(await news()).toMatchObject([{ newlyRequired: 1, changes: { nodes } }]);

  const page =
    'query ($after: String) { events(orderBy: NEWEST_FIRST, first: 1) { nodes { ... on VerdictEvent { changes(first: 1, after: $after) { nodes { cellName } pageInfo { endCursor hasNextPage } } } } } }';
  const first = (await fjell.run(page)).events.nodes[0].changes;
  const second = (await fjell.run(page, { after: first.pageInfo.endCursor })).events.nodes[0].changes;
  expect([first, second]).toMatchObject([
    { nodes: [{ cellName: '2' }], pageInfo: { hasNextPage: true } },
    { nodes: [{ cellName: '1' }], pageInfo: { hasNextPage: false } },
  ]);
});

test('a warning comes 90 days ahead, again only when cells are added, and the flip comes on its day', async () => {
  const { fjell, hub } = world;
  const warning = (totalCount: number) => [
    { kind: 'VERDICTS_WILL_CHANGE', effectiveOn: day(100), changes: { totalCount } },
  ];
  await saveStation(fjell, 'Hill', HILL);
  await planGsm(day(100));
  await hub.goTo(day(9));
  expect(await news()).toEqual([]);
  await hub.goTo(day(10));
  expect(await news()).toMatchObject([
    { ...warning(1)[0], causes: ["skog mobil's use of GSM at 1810–1815 MHz starts."] },
  ]);

  await saveStation(fjell, 'Hill', HILL, [lteCell({ erpDbw: 24 })]);
  await hub.goTo(day(11));
  expect(await news()).toEqual([]);
  await saveStation(fjell, 'Twin', HILL);
  expect(await news()).toMatchObject(warning(2));
  await saveStation(fjell, 'Twin', HILL, [lteCell({ erpDbw: 0 })]);
  expect(await news()).toEqual([]);
  expect((await fjell.run(ops.OutlookDocument)).upcomingFlips).toEqual([{ on: day(100), cellCount: 1 }]);
  await saveStation(fjell, 'Twin', HILL);
  expect(await news()).toMatchObject(warning(2));

  await hub.shutDown();
  await hub.goTo(day(130));
  await hub.boot();
  expect(await news()).toMatchObject([{ kind: 'VERDICTS_CHANGED', newlyRequired: 2 }]);
  await hub.shutDown();
  await hub.boot();
  expect(await news()).toEqual([]);
});

test('two replicas tell each change once', async () => {
  const { fjell, skog, hub } = world;
  await saveStation(fjell, 'Hill', HILL);
  const replica = await hub.replica();
  try {
    await planGsm(day(5));
    await Promise.all([hub.settle(), replica.settle()]);
    await hub.goTo(day(5));
    await replica.settle();
    await declareUse(skog, LTE);
    await replica.settle();
    expect((await news()).map(({ kind }) => kind)).toEqual(['VERDICTS_WILL_CHANGE', 'VERDICTS_CHANGED']);
  } finally {
    await replica.shutDown();
  }
});

test('new terrain, and an import of many changed cells, each give one event', async () => {
  const { fjell, hub } = world;
  const importAt = async (erpDbw: number) => {
    const rows = Array.from(
      { length: 1200 },
      (_, at) => `S${at % 12},${at},${HILL.latitude},${HILL.longitude},LTE,1812.5,5,${erpDbw},30`,
    );
    const body = [
      'station,cell,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m',
      ...rows,
    ].join('\n');
    const { id } = (await (await fjell.fetch('/imports', { method: 'POST', body })).json()) as { id: string };
    await until(
      async () => (await fjell.run('query ($id: ID!) { import(id: $id) { report { format } } }', { id })).import.report,
    );
  };
  await importAt(45);
  await importAt(-10);
  expect(await news()).toMatchObject([{ newlyRequired: 0, changes: { totalCount: 1200 } }]);

  const terrainDirectory = newFolder();
  for (const latitude of [58, 59, 60, 61])
    for (const longitude of [10, 11, 12, 13]) writeHgtTile(terrainDirectory, latitude, longitude, () => 100, 121);
  await hub.shutDown();
  await hub.boot({ hub: { terrainDirectory } });
  expect(await news()).toMatchObject([{ causes: [expect.stringContaining('terrain')], changes: { totalCount: 1200 } }]);
});

test('a carrier with cells and no use is told once at home, and never across the border', async () => {
  const { fjell, norway, skog, sweden } = world;
  const nr = { ...LTE, technology: 'NR' } as const;
  const told = [
    { kind: 'USE_UNDECLARED', holder: { code: 'fjell' }, carrier: { technology: 'NR', centreMHz: 1812.5 } },
  ];
  const declared = async () =>
    (await fjell.run(ops.EveryViewDocument)).stations.nodes[0].cells.map((cell) => cell.declared);
  await declareUse(fjell, GSM);
  await saveStation(fjell, 'Hill', HILL, [
    lteCell(),
    lteCell(nr),
    lteCell({ technology: 'GSM', centreMHz: 1811, bandwidthMHz: 0.2, pci: null }),
  ]);
  expect(await declared()).toEqual([true, false, true]);
  expect([await news(norway), await news(skog), await news(sweden), await news()]).toMatchObject([told, [], [], told]);
  await saveStation(fjell, 'Twin', HILL, [lteCell(nr)]);
  expect(await news()).toEqual([]);
  expect((await fjell.run(ops.OutlookDocument)).undeclaredCarriers).toEqual([
    { technology: 'NR', cellCount: 2, licensed: true },
  ]);
  expect((await skog.run(ops.OutlookDocument)).undeclaredCarriers).toEqual([]);
  await declareUse(fjell, nr);
  expect(await declared()).toEqual([true, true, true]);
});
