import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import * as ops from '../generated/operations';
import { writeHgtTile } from '../support/terrain';
import { declareUse, GSM, inside, saveStation, startWorld, type World } from '../support/world';

let world: World;
const terrainDirectory = mkdtempSync(join(tmpdir(), 'borderband-terrain-'));
beforeAll(async () => void (world = await startWorld()));
afterAll(async () => {
  await world.hub.stop();
  rmSync(terrainDirectory, { recursive: true });
});

test('when terrain is added, no exposure from before is served, and all are recomputed', async () => {
  const { hub, fjell, skog } = world;
  const summit = inside('NO', 12);
  await declareUse(skog, GSM);
  expect((await saveStation(fjell, 'Summit', summit)).verdict).toMatchObject({
    status: 'NO_COORDINATION_NEEDED',
    provisional: true,
  });

  // A made-up cone of 600 m under the station, on a plain.
  const heightAt = (latitude: number, longitude: number) =>
    100 + Math.max(0, 600 - 20_000 * Math.hypot(latitude - summit.latitude, (longitude - summit.longitude) / 2));
  for (const latitude of [59, 60])
    for (const longitude of [11, 12]) writeHgtTile(terrainDirectory, latitude, longitude, heightAt, 121);
  await hub.shutDown();
  await hub.boot({ hub: { terrainDirectory } });

  const { nodes } = (await fjell.run(ops.StationsDocument)).stations;
  expect(nodes[0].verdict?.status).toBe('COORDINATION_REQUIRED');
  expect(nodes[0].verdict?.assumptions.map(({ code }) => code)).not.toContain('NO_TERRAIN');
  while ((await fjell.run(ops.RecomputationDocument)).recomputation.cellsDone < 1) await pause(20);
  expect(
    (await fjell.run(ops.StationsDocument, { filter: { status: 'COORDINATION_REQUIRED' } })).stations.nodes,
  ).toEqual(nodes);
  expect((await skog.run(ops.RecomputationDocument)).recomputation).toEqual({
    usesTerrain: true,
    cellsDone: 0,
    cellsTotal: 0,
  });

  const profile = (await fjell.run(`{ stations { nodes { verdict { strongestPath { profile { groundM } } } } } }`))
    .stations.nodes[0].verdict.strongestPath.profile;
  expect(profile[0].groundM).toBeGreaterThan(550);
  expect(profile.at(-1).groundM).toBeCloseTo(100, 3);
});
