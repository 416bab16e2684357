import { Geodesic } from 'geographiclib-geodesic';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openTerrain } from '../../../src/compute/terrain/open';
import { borderLengthKm, pointOnBorder } from '../../../src/engine/geography/geography';
import { tilesNearBorder } from '../../../src/files/terrain/border-tiles';
import { downloadTiles, type DownloadOptions } from '../../../src/files/terrain/download';
import { tileName } from '../../../src/files/terrain/raster';
import { scratchFolders, writeBelow } from '../../support/terrain';
import { serveTiles, tileBytes } from '../../support/tile-server';

const folder = scratchFolders();
const TILE = 'N59E011';
const FILE = 'Copernicus_DSM_COG_30_N59_00_E011_00_DEM.tif';
const BYTES = tileBytes(TILE);

const download = (directory: string, sourceUrl: string, options: Partial<DownloadOptions> = {}) =>
  downloadTiles({ directory, sourceUrl, tiles: [TILE], retries: 2, firstWaitMs: 1, ...options });

function expectWholeTile(directory: string) {
  expect(readdirSync(directory).sort()).toEqual(['ATTRIBUTION.txt', FILE]);
  expect(readFileSync(join(directory, FILE)).equals(BYTES)).toBe(true);
}

test('fetches tiles, notes absent sea, and asks again only for what it lacks', async () => {
  const server = await serveTiles(({ tile }, response) => tile === 'N58E010' && response.writeHead(404).end());
  const directory = join(folder(), 'new/folder');
  const onProgress = jest.fn();
  const tiles = ['N58E010', TILE];
  expect(await download(directory, `${server.url}/`, { tiles, onProgress })).toEqual({
    fetched: [TILE],
    kept: [],
    absent: ['N58E010'],
    failed: [],
  });
  expect(onProgress).toHaveBeenLastCalledWith(2, 2);
  expectWholeTile(directory);
  expect(readFileSync(join(directory, 'ATTRIBUTION.txt'), 'utf8')).toContain('COPERNICUS');
  expect(await download(directory, server.url, { tiles })).toMatchObject({ fetched: [], kept: [TILE] });
  expect(server.requests.filter(({ tile }) => tile === TILE)).toHaveLength(1);
});

test('tries again after a busy answer, a dropped connection and a page that is no tile', async () => {
  const server = await serveTiles(({ attempt }, response) => {
    if (attempt === 1) return response.writeHead(503).end();
    if (attempt === 2) return response.destroy();
    return attempt === 3 && response.end('<html>Sign in to the network</html>');
  });
  const [directory, onRetry] = [folder(), jest.fn()];
  expect((await download(directory, server.url, { retries: 3, onRetry })).fetched).toEqual([TILE]);
  expect(onRetry.mock.calls.map(([, cause]) => cause)).toEqual([
    'the server answered 503',
    expect.any(String),
    expect.stringContaining('not a sound tile'),
  ]);
  expectWholeTile(directory);
});

test('never uses a tile that stalled half-way, and resumes it in the next run', async () => {
  const server = await serveTiles(({ attempt }, response) => {
    if (attempt === 1) response.writeHead(200, { 'content-length': BYTES.length }).write(BYTES.subarray(0, 200));
    return attempt === 1;
  });
  const directory = folder();
  const { failed } = await download(directory, server.url, { retries: 0, stallMs: 1500 });
  expect(failed).toEqual([{ tile: TILE, cause: 'nothing came for 1.5 s' }]);
  await expect(openTerrain(directory)).rejects.toThrow('holds no usable terrain file');
  await download(directory, server.url);
  expect(server.requests.map(({ range }) => range)).toEqual([undefined, 'bytes=200-']);
  expectWholeTile(directory);
});

test.each<[string, string, Buffer]>([
  ['a part that is already whole', `${FILE}.part`, BYTES],
  ['a part of other content', `${FILE}.part`, Buffer.from(BYTES.subarray(0, 60)).fill(5, 20)],
  ['a part that is too long', `${FILE}.part`, Buffer.alloc(BYTES.length + 1)],
  ['a damaged tile', FILE, Buffer.from(BYTES).fill(5, 20, 40)],
])('ends with a sound tile after %s', async (_, name, bytes) => {
  const directory = folder();
  writeBelow(directory, name, bytes);
  await download(directory, (await serveTiles()).url);
  expectWholeTile(directory);
});

test('starts over when the server ignores the range', async () => {
  const directory = folder();
  writeBelow(directory, `${FILE}.part`, BYTES.subarray(0, 100));
  await download(directory, (await serveTiles((_, response) => response.end(BYTES))).url, { retries: 0 });
  expectWholeTile(directory);
});

test('does not retry a refusal or take it for sea, and soon gives up', async () => {
  const server = await serveTiles((_, response) => response.writeHead(403).end());
  const report = await download(folder(), server.url, { tiles: tilesNearBorder(100) });
  expect(report).toMatchObject({ fetched: [], absent: [] });
  expect(report.failed[0].cause).toBe('the server answered 403');
  expect(server.requests.length).toBe(report.failed.length);
  expect(server.requests.length).toBeLessThan(8);
});

test.each([1, 100, 300])('the tiles for %i km hold all ground within that reach, and the 9 km line', (withinKm) => {
  const needed = new Set<string>();
  for (let chainageKm = 0; chainageKm < borderLengthKm(); chainageKm += 13) {
    const { latitude, longitude } = pointOnBorder(chainageKm);
    needed.add(tileName(latitude, longitude));
    for (let bearingDeg = 0; bearingDeg < 360; bearingDeg += 15) {
      const { lat2, lon2 } = Geodesic.WGS84.Direct(latitude, longitude, bearingDeg, 1000 * Math.max(withinKm, 9));
      needed.add(tileName(lat2!, lon2!));
    }
  }
  const tiles = tilesNearBorder(withinKm);
  expect([...needed].filter((tile) => !tiles.includes(tile))).toEqual([]);
  expect(tiles.length).toBeLessThan(1.3 * needed.size);
});
