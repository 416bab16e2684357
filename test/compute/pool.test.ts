import { seededSites } from '../../bench/cells';
import { ComputePool } from '../../src/compute/pool';
import { openTerrain } from '../../src/compute/terrain/open';
import { AGREEMENT_2016 as agreement, exposureSettingOf } from '../../src/engine/agreement/agreement';
import { fieldAlongLine, fieldsAtPoints, pathDetail } from '../../src/engine/detail';
import { computeExposures } from '../../src/engine/exposure';
import { InputError } from '../../src/engine/faults';
import { findRemedies } from '../../src/engine/remedies/remedies';
import type { Site } from '../../src/engine/types';
import { FileError } from '../../src/files/file-error';
import { tiffBytes } from '../support/geotiff';
import { scratchFolders, writeBelow, writeHgtTile } from '../support/terrain';

const folder = scratchFolders();
const setting = exposureSettingOf(agreement);
const HALDEN: Site = {
  country: 'NO',
  location: { latitude: 59.1248, longitude: 11.3875 },
  cells: [
    { technology: 'LTE', centreMHz: 1815, bandwidthMHz: 10, erpDbw: 35, antenna: { heightM: 30, azimuthDeg: 190 } },
  ],
};

describe('without terrain', () => {
  let pool: ComputePool;
  beforeAll(async () => (pool = await ComputePool.open({ threads: 2 })));
  afterAll(() => pool.close());

  test('gives what the engine gives, in order, with progress', async () => {
    const sites = seededSites(120, 1);
    const total = sites.flatMap(({ cells }) => cells).length;
    const onProgress = jest.fn();
    pool.warmUp();
    expect(await pool.exposures(sites, setting, { onProgress })).toEqual(
      sites.map((site) => computeExposures(site, setting)),
    );
    expect(onProgress.mock.calls.length).toBeGreaterThan(2);
    expect(onProgress).toHaveBeenLastCalledWith(total, total);
    expect(await pool.exposures([], setting)).toEqual([]);
    expect([pool.terrainFingerprint, pool.warnings]).toEqual([null, []]);
  });

  test('takes a setting for each cell, and gives each what it gets alone', async () => {
    const sites = seededSites(20, 3);
    const choices = [setting, { ...setting, linesKm: [0] }, { ...setting, receiver: { heightM: 10, timePercent: 50 } }];
    const settings = sites.map(({ cells }, site) => cells.map((_, cell) => ({ ...choices[(site + cell) % 3] })));
    expect(await pool.exposures(sites, settings)).toEqual(
      sites.map((site, at) =>
        site.cells.flatMap((cell, each) => computeExposures({ ...site, cells: [cell] }, settings[at][each])),
      ),
    );
  });

  test('a small job overtakes background work, which can then be stopped', async () => {
    const stop = new AbortController();
    let share = 0;
    const onProgress = (done: number, total: number) => (share = done / total);
    const sites = seededSites(30, 2);
    const many = Array.from({ length: 15_000 }, (_, at) => sites[at % sites.length]);
    const background = pool.exposures(many, setting, { background: true, signal: stop.signal, onProgress });
    while (share === 0) await new Promise((resolve) => setTimeout(resolve, 1));
    expect(await pool.exposures([HALDEN], setting)).toHaveLength(1);
    expect(share).toBeLessThan(1);
    stop.abort(new Error('Stopped'));
    await expect(background).rejects.toThrow('Stopped');
  });

  test('gives details and remedies', async () => {
    const { country, location, cells } = HALDEN;
    const to = { latitude: 59.05, longitude: 11.35 };
    const points = [{ location: to, receiverHeightM: 3 }];
    const query = {
      location,
      cell: cells[0],
      situation: { on: '2026-03-02', agreements: [agreement], country, neighbourUses: [] },
    };
    expect(await pool.pathDetail(HALDEN, setting, to)).toEqual(pathDetail(HALDEN, setting, to));
    expect(await pool.fieldAlongLine(HALDEN, setting, 9)).toEqual(fieldAlongLine(HALDEN, setting, 9));
    expect(await pool.fieldsAtPoints(HALDEN, setting, points)).toEqual(fieldsAtPoints(HALDEN, setting, points));
    const remedies = await pool.remedies(query);
    expect(remedies).toEqual(findRemedies(query));
    expect(remedies).not.toEqual([]);
  });

  test('writes a file, reads it again, and refuses a faulty one as a FileError', async () => {
    const cell = { ...HALDEN.cells[0], name: 'A', patternName: null };
    const rows = Array.from({ length: 600 }, (_, at) => ({ ...HALDEN, station: `S${at}`, cell, verdict: null }));
    const { bytes } = await pool.writeCells('csv', rows, { on: '2026-01-01' });
    const { stations } = await pool.readFile('cells', bytes, { agreement });
    expect(stations.map(({ name }) => name)).toEqual(rows.map(({ station }) => station));
    expect(stations[599].cells).toMatchObject(HALDEN.cells);
    const uses = Buffer.from('country,technology,centre_mhz,bandwidth_mhz\nSE,LTE,1815,10\n');
    expect((await pool.readFile('uses', uses, { agreement })).uses).toMatchObject([{ country: 'SE', centreMHz: 1815 }]);
    await expect(pool.readFile('cells', uses, { agreement })).rejects.toBeInstanceOf(FileError);
  });
});

test("a worker reads the terrain as the main thread does, and the pool gives the folder's warnings", async () => {
  const terrainDirectory = folder();
  const hills = (latitude: number, longitude: number) => 200 + 150 * Math.sin(50 * latitude) * Math.cos(30 * longitude);
  const grid = { columns: 120, rows: 120, x: 11, y: 60, stepX: 1 / 120, stepY: 1 / 120, tile: 64 };
  writeBelow(
    terrainDirectory,
    'north.tif',
    tiffBytes({ ...grid, compression: 'zstd', valueAt: (x, y) => hills(y, x) }),
  );
  writeHgtTile(terrainDirectory, 58, 11, hills, 121);
  writeBelow(terrainDirectory, 'N59E012.hgt', 'cut');
  const [pool, terrain] = [
    await ComputePool.open({ terrainDirectory, threads: 1 }),
    await openTerrain(terrainDirectory),
  ];
  try {
    const [exposures] = await pool.exposures([HALDEN], setting);
    expect(exposures).toEqual(computeExposures(HALDEN, setting, terrain));
    expect(exposures[0].ground).toBe('TERRAIN');
    expect([pool.terrainFingerprint, pool.warnings]).toEqual([
      terrain.fingerprint,
      [expect.stringContaining('N59E012.hgt')],
    ]);
  } finally {
    await pool.close();
  }
});

test('closing rejects what is running and what comes later', async () => {
  const pool = await ComputePool.open({ threads: 1 });
  pool.warmUp();
  const jobs = Promise.allSettled([pool.exposures([HALDEN], setting), pool.fieldAlongLine(HALDEN, setting, 0)]);
  await pool.close();
  expect(await jobs).toMatchObject(Array(2).fill({ reason: { message: 'The worker threads have been closed.' } }));
  await expect(pool.exposures([HALDEN], setting)).rejects.toThrow('have been closed');
});

test.each([{ threads: 0 }, { threads: NaN }, { terrainCacheMb: 0 }, { terrainDirectory: '' }])(
  'refuses %j',
  async (options) => {
    await expect(ComputePool.open(options)).rejects.toBeInstanceOf(InputError);
  },
);
