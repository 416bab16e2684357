import { openTerrain } from '../../src/compute/terrain/open';
import { runCli } from '../support/cli';
import { scratchFolders } from '../support/terrain';
import { serveTiles } from '../support/tile-server';

const folder = scratchFolders();

const download = (directory: string, source: string) =>
  runCli(['terrain', 'download', directory, '--source', source, '--within-km', '10', '--retries', '0']);

test('fails with the tile that it could not fetch, then goes on to a usable model', async () => {
  const server = await serveTiles(({ tile, attempt }, response) => {
    if (tile === 'N58E010') return response.writeHead(404).end();
    return tile === 'N59E011' && attempt === 1 && response.writeHead(500).end();
  });
  const directory = folder();
  const first = await download(directory, server.url);
  expect(first).toMatchObject({ status: 1, stdout: '' });
  expect(first.stderr).toContain('Could not fetch N59E011: the server answered 500.\nTiles still to fetch: 1.');

  const second = await download(directory, server.url);
  expect(second.status).toBe(0);
  expect(second.stdout).toMatch(/1 fetched, \d\d already there.\n.*open sea: N58E010.\n.*ATTRIBUTION.txt/);
  expect(second.stderr).toMatch(/Tiles: (\d+) of \1/);
  const terrain = await openTerrain(directory);
  expect(terrain.warnings).toEqual([]);
  expect(terrain.heightM(59.5, 11.7)).toBeCloseTo(595, 3);
});

test('does not take a source with no tiles for an ocean', async () => {
  const { status, stderr } = await download(folder(), `${(await serveTiles()).url}/wrong`);
  expect(status).toBe(2);
  expect(stderr).toContain('--source: It has none of the tiles.');
});

test('refuses a source that is no web address', async () => {
  expect(await download(folder(), 'tiles')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('must be an http'),
  });
});
