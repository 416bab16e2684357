import fc from 'fast-check';
import { openTerrain } from '../../../src/compute/terrain/open';
import { InputError } from '../../../src/engine/faults';
import { tiffBytes } from '../../support/geotiff';
import { describeWithShared, sharedPath } from '../../support/shared';
import {
  DTED_HEADER_BYTES,
  dtedBytes,
  hgtBytes,
  scratchFolders,
  writeBelow,
  writeHgtTile,
} from '../../support/terrain';

const folder = scratchFolders();
const slope = (latitude: number, longitude: number) => -120 + 1200 * (latitude - 59) + 2400 * (longitude - 11);

function open(name: string, bytes: Buffer) {
  const directory = folder();
  writeBelow(directory, name, bytes);
  return openTerrain(directory);
}

test.each<[string, () => Buffer]>([
  ['N59E011.hgt', () => hgtBytes(59, 11, slope, 1201)],
  ['srtm/n59e011.SRTMGL3.HGT', () => hgtBytes(59, 11, slope, 121)],
  ['e011/n59.dt0', () => dtedBytes(59, 11, slope)],
  ['level 1.DT1', () => dtedBytes(59, 11, slope, { columns: 241, rows: 1201 })],
  ['twos-complement.dt0', () => dtedBytes(59, 11, slope, { twosComplement: true })],
  ['tape.dt0', () => Buffer.concat([Buffer.from('VOL1'.padEnd(80) + 'HDR1'.padEnd(80)), dtedBytes(59, 11, slope)])],
])('reads %s, to its edges and below sea level', async (name, bytes) => {
  const terrain = await open(name, bytes());
  const inner = Array.from({ length: 1500 }, (_, at) => [59 + at / 1500, 11 + ((at * 0.0137) % 1)]);
  for (const [latitude, longitude] of [[59, 11], [60, 11], [59, 12], [60, 12], [59.01, 11.01], ...inner]) {
    expect(terrain.heightM(latitude, longitude)).toBeCloseTo(slope(latitude, longitude), 6);
  }
});

test('places a tile south and west of 0°', async () => {
  const directory = folder();
  writeHgtTile(directory, -3, -71, (latitude) => 1200 * (latitude + 3), 121);
  const terrain = await openTerrain(directory);
  expect(terrain.heightM(-2.75, -70.5)).toBeCloseTo(300, 6);
  expect(terrain.describeGap(-3.5, -70.5)).toBe('tile S04W071 is missing');
});

test.each([
  ['N59E011.hgt', hgtBytes(59, 11, (latitude) => (latitude > 59.5 ? NaN : 80), 121)],
  ['n59.dt0', dtedBytes(59, 11, (latitude) => (latitude > 59.5 ? NaN : 80))],
])('a void in %s is NaN, and named', async (name, bytes) => {
  const terrain = await open(name, bytes);
  expect(terrain.heightM(59.499, 11.4)).toBe(80);
  expect(terrain.heightM(59.501, 11.4)).toBeNaN();
  expect(terrain.describeGap(59.501, 11.4)).toBe(`${name} has a void`);
});

test('a DTED record with a wrong checksum is a named gap', async () => {
  const bytes = dtedBytes(59, 11, slope);
  bytes[DTED_HEADER_BYTES + 3 * 254 + 21] ^= 1;
  const terrain = await open('e011/n59.dt0', bytes);
  expect(terrain.heightM(59.5, 11.5)).toBeNaN();
  expect(terrain.describeGap(59.5, 11.5)).toBe('e011/n59.dt0 is broken (column 3 fails its checksum)');
});

test.each<[string, Buffer, string]>([
  ['N59E011.hgt', Buffer.alloc(0), 'not a square of samples'],
  ['N59E011.hgt', Buffer.alloc(2 * 1000 * 1000), 'not a square of samples'],
  ['halden.hgt', hgtBytes(59, 11, slope, 121), 'its name gives no position'],
  ['n59.dt0', dtedBytes(59, 11, slope).subarray(0, 9000), 'it is cut short'],
  ['n59.dt0', Buffer.from('<html>'.repeat(1000)), 'valid DTED header'],
  ['a.tif', Buffer.from('<html>'.repeat(1000)), 'not a readable TIFF'],
])('refuses a broken %s (%#)', async (name, bytes, cause) => {
  await expect(open(name, bytes)).rejects.toThrow(new RegExp(`${name} is broken \\(.*${cause}`));
});

describe('any damage gives heights, a named gap or a refusal', () => {
  const tiff = { columns: 11, rows: 11, x: 11, y: 60, stepX: 0.1, stepY: 0.1, valueAt: () => 70 };
  test.each<[string, Buffer, number]>([
    ['N59E011.hgt', hgtBytes(59, 11, slope, 11), Infinity],
    ['header.dt0', dtedBytes(59, 11, slope, { columns: 5, rows: 5 }), 56],
    ['records.dt0', dtedBytes(59, 11, slope, { columns: 31, rows: 61 }), Infinity],
    ['model.tif', tiffBytes({ ...tiff, compression: 'lzw', stripRows: 4 }), Infinity],
  ])('%s', async (name, sound, within) => {
    const directory = folder();
    const edit = fc.tuple(
      fc.nat(Math.min(within, sound.length - 1)),
      fc.oneof(fc.nat(255), fc.integer({ min: 48, max: 57 })),
    );
    const length = fc.oneof(
      { weight: 4, arbitrary: fc.constant(sound.length) },
      { weight: 1, arbitrary: fc.nat(sound.length) },
    );
    const property = fc.asyncProperty(fc.array(edit, { maxLength: 4 }), length, async (edits, keep) => {
      const bytes = Buffer.from(sound);
      for (const [at, byte] of edits) bytes[at] = byte;
      writeBelow(directory, name, bytes.subarray(0, keep));
      const terrain = await openTerrain(directory).catch((error: unknown) => {
        expect(error).toBeInstanceOf(InputError);
        expect((error as Error).message).toContain(`${name} is broken (`);
      });
      for (let along = 0; terrain && along <= 1; along += 0.125) {
        const heightM = terrain.heightM(59 + along, 11 + along);
        if (Number.isNaN(heightM)) expect(terrain.describeGap(59 + along, 11 + along)).toMatch(/void|broken|missing/);
        else expect(Math.abs(heightM)).toBeLessThanOrEqual(9000);
      }
    });
    await fc.assert(property, { seed: 59, numRuns: Number(process.env.FUZZ_RUNS ?? 150) });
  });
});

describeWithShared('published tiles', () => {
  test.each([
    ['dted0', 59.5, 11.5, 230],
    ['dted0', 59.2, 11.4, 165],
    ['hgt', 57.75, 11.9, 36],
  ])('%s at %d N %d E is %d m', async (name, latitude, longitude, heightM) => {
    const terrain = await openTerrain(sharedPath('terrain', name));
    expect(terrain.warnings).toEqual([]);
    expect(terrain.heightM(latitude, longitude)).toBeCloseTo(heightM, 6);
  });
});
