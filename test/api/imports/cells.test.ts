import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { MAX_FILE_BYTES } from '../../../src/files/limits';
import { startServer } from '../../../src/server/server';
import { Hub } from '../../../src/services/hub';
import { ALIVE_MS, stopImports } from '../../../src/services/imports/jobs';
import * as ops from '../../generated/operations';
import { Client } from '../../support/client';
import { msiFile } from '../../support/patterns';
import { declareUse, GSM, inside, lteCell, saveStation, startWorld, type World } from '../../support/world';
import { cellFile, counts, faultsOf, follow, HEADER, post, row, start, stationsOf, upload } from './support';

const [NEAR, FAR] = [inside('NO', 1), inside('NO', 60)];
let world: World;
beforeAll(async () => {
  world = await startWorld();
  await declareUse(world.skog, GSM);
});
afterAll(() => world.hub.stop());
afterEach(() => jest.restoreAllMocks());

/** Holds imports in their computing step until the function that it returns is called. */
function holdComputing() {
  const { pool } = world.hub.hub;
  const compute = pool.exposures.bind(pool);
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  jest.spyOn(pool, 'exposures').mockImplementation(async (sites, setting, options) => {
    options?.onProgress?.(0, sites.length);
    await released;
    return compute(sites, setting, options);
  });
  return release;
}
const computing = (client: Client, id: string) => follow(client, id, ({ progress }) => progress?.step === 'COMPUTING');

test('a dry run reports what the import then does, and the same file again changes nothing', async () => {
  const { fjell } = world;
  const rows = [row('A near', '1', NEAR), row('A far', '1', FAR), row('A far', '2', FAR)];
  const file = cellFile(...rows.map((each) => `${each},x`))
    .replace('erp_dbw', 'Effekt')
    .replace('height_m', 'height_m,Owner');
  const query = 'column=Effekt%3Derp_dbw&fileName=plan.csv';

  const dry = await upload(fjell, file, `${query}&dryRun=true`);
  expect(dry).toMatchObject({
    state: 'SUCCEEDED',
    dryRun: true,
    fileName: 'plan.csv',
    holder: { code: 'fjell' },
    progress: null,
  });
  expect(dry.report).toMatchObject({
    stations: counts({ created: 2 }),
    cells: counts({ created: 3 }),
    ignoredColumns: ['Owner'],
  });
  expect(dry.report!.columns).toContainEqual({ header: 'Effekt', field: 'erp_dbw' });
  expect(dry.report!.verdicts!.totals).toEqual([
    { status: 'COORDINATION_REQUIRED', provisional: false, cells: 1 },
    { status: 'NO_COORDINATION_NEEDED', provisional: true, cells: 2 },
  ]);
  expect(await stationsOf(fjell, 'A ')).toEqual([]);

  expect((await upload(fjell, file, query)).report).toEqual(dry.report);
  const stored = await stationsOf(fjell, 'A ');
  const { marginDb } = stored[0].cells[0].verdict!;
  expect(dry.report!.verdicts!.worstCells[0]).toMatchObject({ row: 2, station: 'A near', marginDb });

  const again = await upload(fjell, cellFile(...rows.toReversed()));
  expect(again.report).toMatchObject({ stations: counts({ unchanged: 2 }), cells: counts({ unchanged: 3 }) });
  expect(again.report!.verdicts!.totals).toEqual(dry.report!.verdicts!.totals);
  expect(await stationsOf(fjell, 'A ')).toEqual(stored);
});

test('a station in the file is replaced whole, and others are left alone', async () => {
  const { fjell } = world;
  await upload(fjell, cellFile(...['1', '2', '3'].map((cell) => row('B one', cell, FAR)), row('B two', '1', FAR)));
  const before = await stationsOf(fjell, 'B ');
  const { report } = await upload(
    fjell,
    cellFile(row('B one', '1', FAR), row('B one', '2', FAR, { erpDbw: 20 }), row('B one', '4', FAR)),
  );
  expect(report).toMatchObject({
    stations: counts({ changed: 1 }),
    cells: { created: 1, changed: 1, unchanged: 1, removed: 1 },
  });
  const [one, two] = await stationsOf(fjell, 'B ');
  expect(one).toMatchObject({
    version: 2,
    cells: [before[0].cells[0], { id: before[0].cells[1].id, erpDbw: 20 }, { name: '4' }],
  });
  expect(two).toEqual(before[1]);
});

test("the report counts a case's cover only while it holds", async () => {
  const { fjell, norway, sweden } = world;
  const file = (erpDbw: number) => cellFile(row('Covered', '1', NEAR, { erpDbw }));
  await upload(fjell, file(25));
  const [{ cells }] = await stationsOf(fjell, 'Covered');
  const caseId = (await fjell.act(ops.SubmitCaseDocument, { cellIds: [cells[0].id] })).coordinationCase.id;
  await norway.act(ops.SendCaseDocument, { caseId });
  await sweden.act(ops.ReplyToCaseDocument, { caseId, answer: 'AGREE' });
  const statusAt = async (erpDbw: number) =>
    (await upload(fjell, file(erpDbw), 'dryRun=true')).report!.verdicts!.totals[0].status;
  expect([await statusAt(24), await statusAt(26)]).toEqual(['COORDINATED', 'COORDINATION_REQUIRED']);
});

test("the file's faults and the hub's come in one list, and nothing is stored", async () => {
  const rows = [
    `${row('C sound', '1', FAR)},`,
    `${row('C sound', '2', FAR, { centreMHz: 1870 })},`,
    `${row('C typo', '1', FAR).replace(',25,', ',much,')},`,
    `${row('C abroad', '1', inside('SE', 10))},`,
    `${row('C pattern', '1', FAR)},Unheard of`,
  ];
  const refused = await upload(world.fjell, [`${HEADER},antenna_pattern`, ...rows].join('\n'));
  expect(refused).toMatchObject({ state: 'REFUSED', report: null });
  expect(faultsOf(refused)).toEqual([
    '3 centre_mhz OUTSIDE_LICENCE',
    '4 erp_dbw INVALID',
    '5 latitude WRONG_COUNTRY',
    '6 antenna_pattern NOT_FOUND',
  ]);
  expect(await stationsOf(world.fjell, 'C ')).toEqual([]);
});

test('an administration may leave the holders to the file, within its country', async () => {
  const { norway, fjell, kyst } = world;
  const file = (...rows: string[]) => [`${HEADER},holder`, ...rows].join('\n');
  const rows = [`${row('D', '1', FAR)},fjell`, `${row('D', '1', FAR, { centreMHz: 1870 })},kyst`];
  const foreign = `${row('D', '1', inside('SE', 10))},skog`;
  expect(
    faultsOf(await upload(norway, file(...rows, foreign, `${row('E', '1', FAR)},nobody`, `${row('F', '1', FAR)},`))),
  ).toEqual(['4 null WRONG_COUNTRY', '5 holder NOT_FOUND', '6 holder INVALID']);
  expect(faultsOf(await upload(fjell, file(rows[1])))).toEqual(['2 holder INVALID']);
  expect(faultsOf(await upload(norway, cellFile(row('D', '1', FAR))))).toEqual(['null null INVALID']);
  const done = await upload(norway, file(...rows));
  expect(done).toMatchObject({ holder: null, report: { stations: counts({ created: 2 }) } });
  expect(await stationsOf(kyst, 'D')).toHaveLength(1);
  expect((await kyst.run(ops.FollowImportDocument, { id: done.id })).import).toBeNull();
});

test('only its holder and that administration see an import, or may start one', async () => {
  const { fjell, norway, kyst, sweden, analyst, hub } = world;
  const file = cellFile(row('Secret', '1', FAR));
  const { id } = await upload(fjell, file, 'dryRun=true');
  expect((await norway.run(ops.FollowImportDocument, { id })).node).toEqual({ id });
  for (const other of [kyst, sweden, analyst]) {
    expect(await other.run(ops.FollowImportDocument, { id })).toEqual({ import: null, node: null });
    expect((await other.run(ops.ListImportsDocument)).imports.nodes).not.toContainEqual({ id });
    expect((await post(other, file, `holderId=${fjell.id}`)).status).toBe(403);
  }
  expect((await post(hub.clientWith('none'), file)).status).toBe(401);
});

test.each(['dryrun=true', 'dryRun=yes', 'kind=USES&crs=EPSG:3006', 'column=Effekt', 'crs=a&crs=b', 'fileName=%00'])(
  'the query %s is refused',
  async (query) => expect((await post(world.fjell, cellFile(row('G', '1', FAR)), query)).status).toBe(400),
);

test('a file that is too large is refused before it is sent, and so is a form', async () => {
  const headers = { authorization: `Bearer ${world.fjell.key}`, 'content-length': MAX_FILE_BYTES + 1 };
  const sending = request(`${world.hub.url}/imports`, { method: 'POST', headers });
  sending.flushHeaders();
  const [response] = (await once(sending, 'response')) as [IncomingMessage];
  sending.destroy();
  expect(response.statusCode).toBe(413);
  expect((await world.fjell.fetch('/imports', { method: 'POST', body: new FormData() })).status).toBe(415);
});

test('a small file goes in as base64', async () => {
  const { fjell } = world;
  const file = cellFile(row('Inline', '1', FAR));
  const done = await fjell.act(ops.ImportFileDocument, { contentBase64: Buffer.from(file).toString('base64') });
  expect(done.import).toMatchObject({ state: 'SUCCEEDED', report: { cells: counts({ created: 1 }) } });
  for (const contentBase64 of [file, Buffer.alloc((2 << 20) + 1).toString('base64')])
    expect(await fjell.refusal(ops.ImportFileDocument, { contentBase64 })).toEqual(['INVALID contentBase64']);
});

test('running imports are bounded, show progress on another replica, and let writes through', async () => {
  const { fjell, kyst, skog, hub } = world;
  const replica = await Hub.open({ database: hub.database.location, clock: () => hub.nowMs });
  const server = await startServer(replica, { port: 0, host: '127.0.0.1' });
  const release = holdComputing();
  try {
    const ids = [await start(fjell, cellFile(row('H1', '1', FAR))), await start(fjell, cellFile(row('H2', '1', FAR)))];
    const elsewhere = new Client(() => server.url, fjell.key);
    expect((await computing(elsewhere, ids[0])).progress).toEqual({ step: 'COMPUTING', done: 0, total: 1 });
    const third = await post(fjell, cellFile(row('H3', '1', FAR)));
    expect([third.status, third.headers.get('retry-after')]).toEqual([429, '5']);
    const other = await start(kyst, cellFile(row('H', '1', FAR, { centreMHz: 1870 })));
    expect((await post(skog, '')).status).toBe(429);
    await declareUse(skog, { ...GSM, centreMHz: 1820 });
    release();
    for (const id of ids) expect((await follow(elsewhere, id)).state).toBe('SUCCEEDED');
    await follow(kyst, other);
  } finally {
    release();
    await server.stop();
    await replica.close();
  }
});

test('a licence that ends while the file is computed is noticed in the write', async () => {
  const { sjo, sweden } = world;
  const release = holdComputing();
  const id = await start(sjo, cellFile(row('Late', '1', inside('SE', 10), { centreMHz: 1840 })));
  await computing(sjo, id);
  await sweden.act(ops.EndBlockDocument, { blockId: sjo.blockId, validTo: '2026-01-01' });
  release();
  expect(faultsOf(await follow(sjo, id))).toEqual(['2 centre_mhz OUTSIDE_LICENCE']);
  expect(await stationsOf(sjo)).toEqual([]);
});

test('a pattern that is replaced meanwhile gives the verdict of the new one', async () => {
  const { fjell } = world;
  await fjell.act(ops.SavePatternDocument, { msi: msiFile('Panel', 30) });
  const release = holdComputing();
  const id = await start(fjell, `${HEADER},azimuth_deg,antenna_pattern\n${row('Panel file', '1', NEAR)},320,Panel`);
  await computing(fjell, id);
  await fjell.act(ops.SavePatternDocument, { msi: msiFile('Panel', 3) });
  release();
  await follow(fjell, id);
  const location = { latitude: Number(NEAR.latitude.toFixed(6)), longitude: Number(NEAR.longitude.toFixed(6)) };
  await saveStation(fjell, 'Panel saved', location, [
    lteCell({ antenna: { heightM: 30, azimuthDeg: 320, patternName: 'Panel' } }),
  ]);
  const [imported, saved] = await stationsOf(fjell, 'Panel');
  expect(imported.cells[0].verdict).toEqual(saved.cells[0].verdict);
});

test.each([
  ['has been read as failed', () => void (world.hub.nowMs += ALIVE_MS + 1)],
  ['is stopped with its server', () => stopImports(world.hub.hub)],
])('an import that %s stores nothing', async (_, interrupt) => {
  const { fjell, hub } = world;
  const release = holdComputing();
  const id = await start(fjell, cellFile(row('Never', '1', FAR)));
  await computing(fjell, id);
  const interrupted = interrupt();
  const runs = jest.spyOn(hub.hub.store, 'write');
  release();
  await interrupted;
  expect((await follow(fjell, id)).state).toBe('FAILED');
  // Once its pulse has noticed, or its own write has, it ends by itself.
  while (runs.mock.calls.length === 0) await stationsOf(fjell, 'Never');
  await stopImports(hub.hub);
  expect((await follow(fjell, id)).state).toBe('FAILED');
  expect(await stationsOf(fjell, 'Never')).toEqual([]);
});

test('a server that stops does not wait for a file to be read, and has marked its import as failed', async () => {
  const { fjell, hub } = world;
  jest.spyOn(hub.hub.pool, 'readFile').mockReturnValue(new Promise(() => undefined));
  const id = await start(fjell, cellFile(row('Never', '1', FAR)));
  await hub.shutDown();
  await hub.boot();
  expect((await fjell.run(ops.FollowImportDocument, { id })).import).toMatchObject({ state: 'FAILED', progress: null });
});
