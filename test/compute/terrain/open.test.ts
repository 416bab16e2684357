import fc from 'fast-check';
import { appendFileSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import proj4 from 'proj4';
import { openTerrain } from '../../../src/compute/terrain/open';
import { Batch } from '../../../src/engine/search/terrain/batch';
import { InputError } from '../../../src/engine/faults';
import { readCatalogue } from '../../../src/files/terrain/catalogue';
import { tiffBytes } from '../../support/geotiff';
import { dtedBytes, hgtBytes, scratchFolders, writeBelow, writeHgtTile, type HeightAt } from '../../support/terrain';

const folder = scratchFolders();
const plane: HeightAt = (latitude, longitude) => 1200 * (latitude - 59) + 600 * (longitude - 11);
const hills: HeightAt = (latitude, longitude) => 500 + 300 * Math.sin(40 * latitude) * Math.cos(31 * longitude);

/** Copernicus's layout at a fiftieth of its size: no southern row or eastern column, and fewer columns from 60° N. */
function writeCopernicus(directory: string, south: number, west: number, heightAt: HeightAt) {
  const columns = south >= 60 ? 12 : 16;
  const grid = { columns, rows: 24, x: west, y: south + 1, stepX: 1 / columns, stepY: 1 / 24, tile: 16 };
  writeBelow(directory, `${south}-${west}.tif`, tiffBytes({ ...grid, valueAt: (x, y) => heightAt(y, x) }));
}

function fourCopernicusTiles(heightAt: HeightAt) {
  const directory = folder();
  for (const south of [59, 60]) for (const west of [11, 12]) writeCopernicus(directory, south, west, heightAt);
  return directory;
}

describe('seams', () => {
  test('interpolates between tiles that share no samples, also at their corner', async () => {
    const terrain = await openTerrain(fourCopernicusTiles(plane));
    for (let latitude = 59.9; latitude < 60.1; latitude += 0.005) {
      for (let longitude = 11.85; longitude < 12.1; longitude += 0.01) {
        expect(terrain.heightM(latitude, longitude)).toBeCloseTo(plane(latitude, longitude), 3);
      }
    }
  });

  test('has no step where the columns thin out', async () => {
    const terrain = await openTerrain(fourCopernicusTiles(hills));
    for (let along = -0.3; along < 0.3; along += 0.013) {
      for (const edge of [60, 60 + 1 / 24]) {
        expect(terrain.heightM(edge + 1e-7, 12 + along)).toBeCloseTo(terrain.heightM(edge - 1e-7, 12 + along), 1);
      }
      expect(terrain.heightM(60 + along, 12 - 1e-7)).toBeCloseTo(terrain.heightM(60 + along, 12 + 1e-7), 1);
    }
  });

  test('covers a whole degree beside absent tiles, and no more', async () => {
    const directory = folder();
    writeCopernicus(directory, 59, 11, () => 40);
    const terrain = await openTerrain(directory);
    expect(terrain.heightM(59.0001, 11.9999)).toBe(40);
    expect(terrain.heightM(58.9999, 11.5)).toBeNaN();
    expect(terrain.describeGap(58.9999, 11.5)).toBe('tile N58E011 is missing');
  });

  test('joins projected sheets of area pixels', async () => {
    const directory = folder();
    const valueAt = (x: number, y: number) => 1000 + (x - 300_000) / 10 + (y - 6_560_000) / 20;
    for (const x of [298_000, 300_000]) {
      for (const y of [6_560_000, 6_562_000]) {
        const sheet = { epsg: 25833, area: true, columns: 10, rows: 10, x, y, stepX: 200, stepY: 200, valueAt };
        writeBelow(directory, `${x}/${y}.tif`, tiffBytes(sheet));
      }
    }
    const terrain = await openTerrain(directory);
    const converter = proj4('+proj=utm +zone=33 +ellps=GRS80');
    for (let x = 299_750; x < 300_250; x += 35) {
      for (let y = 6_559_750; y < 6_560_250; y += 35) {
        const [longitude, latitude] = converter.inverse([x, y]);
        expect(terrain.heightM(latitude, longitude)).toBeCloseTo(valueAt(x, y), 1);
      }
    }
    expect(terrain.describeGap(59.5, 11.5)).toBe('part of tile N59E011 is missing');
  });
});

describe('overlapping files', () => {
  const fine = { columns: 101, rows: 101, x: 11.3, y: 59.4, stepX: 0.001, stepY: 0.001 };

  test('the finest wins, and a coarser one fills its voids and surroundings', async () => {
    const directory = folder();
    writeBelow(
      directory,
      'a/coarse.dt0',
      dtedBytes(59, 11, () => 100),
    );
    writeBelow(directory, 'z/fine.tif', tiffBytes({ ...fine, valueAt: (x) => (x > 11.38 ? NaN : 250) }));
    const terrain = await openTerrain(directory);
    expect([11.27, 11.33, 11.39, 11.33, 11.45, 11.33].map((x) => terrain.heightM(59.35, x))).toEqual([
      100, 250, 100, 250, 100, 250,
    ]);
  });

  test('a coarser file does not hide a damaged block', async () => {
    const directory = folder();
    writeBelow(
      directory,
      'coarse.dt0',
      dtedBytes(59, 11, () => 100),
    );
    writeBelow(
      directory,
      'fine.tif',
      tiffBytes({ ...fine, compression: 'deflate', valueAt: () => 250 }).fill(9, 12, 30),
    );
    const terrain = await openTerrain(directory);
    expect(terrain.heightM(59.35, 11.35)).toBeNaN();
    expect(terrain.describeGap(59.35, 11.35)).toMatch(/^fine.tif is broken/);
  });

  test('a height does not depend on what was read before it', async () => {
    const directory = fourCopernicusTiles(hills);
    writeHgtTile(directory, 59, 11, hills, 121);
    writeHgtTile(directory, 59, 12, plane, 121);
    writeBelow(directory, 'rival.dt0', dtedBytes(59, 12, hills));
    writeBelow(directory, 'fine.tif', tiffBytes({ ...fine, x: 11.95, y: 60.05, tile: 16, valueAt: plane }));
    for (const x of [320_000, 330_000, 335_050]) {
      const sheet = { epsg: 25833, columns: 100, rows: 150, x, y: 6_660_000, stepX: 100, stepY: 100, tile: 32 };
      writeBelow(directory, `${x}.tif`, tiffBytes({ ...sheet, valueAt: (east, north) => (east + north + x) % 977 }));
    }
    const [forwards, backwards] = [await openTerrain(directory), await openTerrain(directory)];
    const offset = fc.integer({ min: -300, max: 300 }).map((thousandths) => thousandths / 1000);
    const points = fc.sample(fc.tuple(offset, offset), { seed: 3, numRuns: 5000, unbiased: true });
    const read =
      (terrain: typeof forwards) =>
      ([north, east]: [number, number]) =>
        terrain.heightM(60 + north, 12 + east);
    expect(points.toReversed().map(read(backwards)).reverse()).toEqual(points.map(read(forwards)));
  });
});

test('keeps within its cache bound on a larger model', async () => {
  const directory = folder();
  writeHgtTile(directory, 59, 11, (latitude) => 1200 * (latitude - 59));
  writeHgtTile(directory, 60, 11, (latitude) => 1200 * (latitude - 59));
  const terrain = await openTerrain(directory, { cacheMb: 5 });
  expect(terrain.cachedBytes).toBe(0);
  for (let step = 0; step < 600; step++) {
    const latitude = 59 + ((step * 0.011) % 2);
    expect(terrain.heightM(latitude, 11.5)).toBeCloseTo(1200 * (latitude - 59), 6);
    expect(terrain.cachedBytes).toBeLessThanOrEqual(5 * 2 ** 20);
  }
});

test('reads a batch as it reads single heights, across blocks, tiles and gaps, while its cache turns over', async () => {
  const directory = folder();
  for (const south of [59, 60])
    writeHgtTile(directory, south, 11, (north, east) => 400 * (1 + Math.sin(90 * north + 70 * east)));
  const [batched, single] = await Promise.all([openTerrain(directory, { cacheMb: 1 }), openTerrain(directory)]);
  const batch = new Batch(400);
  for (const stepDeg of [0.0009, 0.006, 0.7]) {
    batch.latitudes.set(batch.latitudes.map((_, at) => 59.7 + ((at * stepDeg) % 1.5)));
    batch.longitudes.set(batch.longitudes.map((_, at) => 11.7 + at * 0.001));
    batched.readBatch(batch, 400);
    expect([...batch.heightsM]).toEqual(
      [...batch.latitudes].map((north, at) => single.heightM(north, batch.longitudes[at])),
    );
    expect(new Set([...batch.heightsM].map(Number.isNaN)).size).toBe(2);
  }
});

describe('faults in the folder', () => {
  test('refuses a missing or empty folder, and a file', async () => {
    await expect(openTerrain(join(folder(), 'nowhere'))).rejects.toThrow(/nowhere: there is no such file or folder/);
    await expect(openTerrain(folder())).rejects.toBeInstanceOf(InputError);
    await expect(openTerrain(writeBelow(folder(), 'a.hgt', ''))).rejects.toThrow(/it is not a folder/);
  });

  test('warns of broken files and archives, and names them at their gaps', async () => {
    const directory = folder();
    writeHgtTile(directory, 59, 11, plane, 121);
    writeBelow(directory, 'N59E012.hgt', 'cut');
    writeBelow(directory, 'e011/n60.dt1', 'cut');
    writeBelow(directory, 'N61E011.hgt.zip', 'PK');
    for (const ignored of ['._N59E011.hgt', 'N62E011.tif.part', 'README.txt']) writeBelow(directory, ignored, 'x');
    symlinkSync(directory, join(directory, 'loop'));
    const terrain = await openTerrain(directory);
    expect(terrain.warnings).toEqual([
      expect.stringContaining('N59E012.hgt is broken'),
      'Terrain file e011/n60.dt1 is broken (it is cut short). It is not used.',
      'Terrain archives are not read: unpack N61E011.hgt.zip.',
    ]);
    expect(terrain.describeGap(59.5, 12.5)).toMatch(/^N59E012.hgt is broken/);
    expect(terrain.describeGap(60.5, 11.5)).toMatch(/^e011\/n60.dt1 is broken/);
    expect(terrain.describeGap(61.5, 11.5)).toBe('tile N61E011 is missing');
    expect(terrain.heightM(NaN, 11.5)).toBeNaN();
  });

  test('a file that changes or goes after the start is an error, not a gap', async () => {
    const directory = folder();
    const paths = [11, 12].map((west) => writeHgtTile(directory, 59, west, plane, 121));
    const terrain = await openTerrain(directory);
    appendFileSync(paths[0], 'more');
    rmSync(paths[1]);
    expect(() => terrain.heightM(59.5, 11.5)).toThrow('N59E011.hgt has changed since it was opened');
    expect(() => terrain.heightM(59.5, 12.5)).toThrow('N59E012.hgt can no longer be read (ENOENT)');
  });
});

describe('the fingerprint', () => {
  const tile = hgtBytes(59, 11, hills, 301);
  async function fingerprintOf(files: Record<string, Buffer | string>, hashedBytes?: number) {
    const directory = folder();
    for (const [at, [name, bytes]] of Object.entries(files).entries())
      utimesSync(writeBelow(directory, name, bytes), at, name.length);
    return (await readCatalogue(directory, hashedBytes)).fingerprint;
  }
  const edited = (at: number) => Buffer.from(tile).fill(tile[at] ^ 1, at, at + 1);

  test('ignores folders, times and other files', async () => {
    expect(await fingerprintOf({ 'copy/of/n59e011.hgt': tile, 'notes.txt': 'x' })).toBe(
      await fingerprintOf({ 'N59E011.hgt': tile }),
    );
  });

  test('follows one changed sample, a moved tile, an added tile and a broken one', async () => {
    const models: Record<string, Buffer | string>[] = [
      { 'N59E011.hgt': tile },
      { 'N59E011.hgt': edited(90_001) },
      { 'N59E012.hgt': tile },
      { 'N59E011.hgt': tile, 'N59E012.hgt': tile },
      { 'N59E011.hgt': tile, 'N59E012.hgt': 'cut' },
    ];
    expect(new Set(await Promise.all(models.map((files) => fingerprintOf(files)))).size).toBe(models.length);
  });

  test('samples a large model, and a VERSION file makes up for that', async () => {
    const sampled = (files: Record<string, Buffer | string>) => fingerprintOf(files, 1000);
    const original = await sampled({ 'N59E011.hgt': tile });
    expect(await sampled({ 'N59E011.hgt': edited(tile.length - 1) })).not.toBe(original);
    expect(await sampled({ 'N59E011.hgt': edited(90_001) })).toBe(original);
    expect(await sampled({ 'N59E011.hgt': edited(90_001), VERSION: '2' })).not.toBe(original);
  });
});
