import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import * as ops from '../../generated/operations';
import { createDatabase } from '../../support/database';
import { TestHub, TODAY } from '../../support/hub';
import { msiFile } from '../../support/patterns';
import { inside, lteCell, startWorld, type World } from '../../support/world';
import { upload } from '../imports/support';
import { agreedCase, historyOf, idsOf, save } from './support';

let world: World;
beforeAll(async () => (world = await startWorld()));
afterAll(() => world.hub.stop());

async function labelledKey(label: string) {
  const { secret } = await world.norway.act(ops.CreateKeyDocument, { role: 'HOLDER', holderId: world.fjell.id, label });
  return world.hub.clientWith(secret);
}

test('each version says when and by whom it was saved, and is judged as it was', async () => {
  const [kari, ola] = [await labelledKey('Kari'), await labelledKey('Ola')];
  const first = (await save(kari, { name: 'Hill', externalId: 'H' })).station;
  await world.hub.goTo('2026-03-10');
  await agreedCase(world, idsOf(first.cells));
  await world.hub.goTo('2026-04-01');
  const second = (await save(ola, { name: 'Peak', externalId: 'H', cells: [lteCell({ erpDbw: 28 })] })).station;
  const versionOf = ({ name, version, cells: [cell] }: typeof first, on: string, by: string) => ({
    name,
    version,
    savedAt: `${on}T10:00:00.000Z`,
    savedBy: { name: by },
    deletedAt: null,
    cells: [{ cellId: first.cells[0].id, erpDbw: cell.erpDbw, verdict: { on, ...cell.verdict } }],
  });
  expect(await historyOf(world.fjell, first.id)).toMatchObject({
    totalCount: 2,
    nodes: [versionOf(second, '2026-04-01', 'Ola'), versionOf(first, TODAY, 'Kari')],
  });
  const { nodes } = await historyOf(world.norway, first.id, { on: '2026-03-10' });
  expect(nodes.map(({ cells }) => cells[0].verdict?.status)).toEqual(['COORDINATION_REQUIRED', 'COORDINATED']);
  const query = '{ station(name: "Peak") { history(first: 1) { totalCount nodes { version } } } }';
  expect((await world.fjell.run(query)).station.history).toEqual({ totalCount: 2, nodes: [{ version: 2 }] });
});

test('pages follow each other, also when a version is added between them', async () => {
  const saveWith = async (erpDbw: number) =>
    (await save(world.fjell, { name: 'Paged', cells: [lteCell({ erpDbw })] })).station;
  const { id } = await saveWith(1);
  for (const erpDbw of [2, 3, 4, 5]) await saveWith(erpDbw);
  const pages = [];
  for (let after: string | null | undefined, more = true; more; await saveWith(30)) {
    const { nodes, pageInfo } = await historyOf(world.fjell, id, { first: 2, after });
    pages.push(nodes.map(({ cells }) => cells[0].erpDbw));
    [after, more] = [pageInfo.endCursor, pageInfo.hasNextPage];
  }
  expect(pages).toEqual([[5, 4], [3, 2], [1]]);
});

test('a past cell is judged with the pattern that it had, after the pattern and the station are gone', async () => {
  const { fjell } = world;
  const { pattern } = await fjell.act(ops.SavePatternDocument, { msi: msiFile('Panel', 20) });
  const cells = [lteCell({ antenna: { heightM: 30, azimuthDeg: 320, patternName: 'Panel' } })];
  const { station } = await save(fjell, { name: 'Patterned', location: inside('NO', 8), cells });
  await fjell.act(ops.SavePatternDocument, { msi: msiFile('Panel', 5) });
  const margins = async () =>
    (await historyOf(fjell, station.id)).nodes.map((each) => each.cells[0].verdict!.marginDb!);
  const [now, then] = await margins();
  expect(then).toBe(station.cells[0].verdict!.marginDb);
  expect(now).toBeLessThan(then - 5);
  await fjell.act(ops.DeleteStationDocument, { stationId: station.id });
  await fjell.act(ops.DeletePatternDocument, { patternId: pattern.id });
  expect(await margins()).toEqual([now, then]);
});

test('a deleted station can be found, by its holder and that administration alone', async () => {
  const ids: string[] = [];
  for (const name of ['First gone', 'Second gone']) {
    ids.push((await save(world.fjell, { name })).station.id);
    await (await labelledKey('Remover')).act(ops.DeleteStationDocument, { stationId: ids.at(-1)! });
  }
  const first = (await world.norway.run(ops.PortalDeletedDocument, { first: 1 })).deletedStations;
  const rest = (await world.fjell.run(ops.PortalDeletedDocument, { after: first.pageInfo.endCursor })).deletedStations;
  expect(first.nodes).toMatchObject([{ stationId: ids[1], deletedBy: { name: 'Remover' }, holder: { code: 'fjell' } }]);
  expect([rest.totalCount, rest.nodes.map(({ name }) => name)]).toEqual([3, ['First gone', 'Patterned']]);
  const live = (await save(world.fjell, { name: 'First gone' })).station;
  expect(live.version).toBe(1);
  for (const other of [world.kyst, world.skog, world.sweden, world.analyst]) {
    for (const id of [ids[0], live.id, 'x\0'])
      expect(await historyOf(other, id)).toMatchObject({ totalCount: 0, nodes: [] });
    expect((await other.run(ops.PortalDeletedDocument)).deletedStations).toMatchObject({ totalCount: 0, nodes: [] });
  }
});

test('a hub of the first format starts its history with what it holds, and its own export adds nothing', async () => {
  const old = new TestHub(await createDatabase('sqlite'));
  copyFileSync(join(__dirname, '../../fixtures/format-1.sqlite'), old.database.location);
  try {
    await old.boot();
    const fjell = old.clientWith('bb_made-up-fjell');
    const [{ id, cells }] = (await fjell.run(ops.PortalStationsDocument)).stations.nodes;
    const first = {
      version: 1,
      savedAt: null,
      savedBy: null,
      cells: cells.map(({ name, verdict }) => ({ name, verdict })),
    };
    const file = await (await fjell.fetch('/exports/stations')).text();
    expect((await upload(fjell, file, 'mirror=true')).faults).toEqual([]);
    expect((await historyOf(fjell, id)).nodes).toMatchObject([first]);
    await upload(fjell, file.replaceAll(',LTE,1812.5,5,25,', ',LTE,1812.5,5,24,'));
    expect((await historyOf(fjell, id)).nodes).toMatchObject([
      { version: 2, savedBy: { name: expect.any(String) } },
      first,
    ]);
  } finally {
    await old.stop();
  }
});
