import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import proj4 from 'proj4';
import { openTerrain } from '../../../src/compute/terrain/open';
import { decodeLzw } from '../../../src/files/terrain/lzw';
import { BrokenFileError } from '../../../src/files/terrain/raster';
import { loadGeotiff } from '../../../src/files/terrain/tiff-blocks';
import { lzw, tiffBytes, type TiffSpec } from '../../support/geotiff';
import { describeWithShared, sharedPath } from '../../support/shared';
import { scratchFolders, writeBelow } from '../../support/terrain';

const folder = scratchFolders();

/** Whole metres at every sample, and bilinear, so that it is read back exactly. */
const saddle = (x: number, y: number) => 100 + 300 * (x - 11) + 700 * (60 - y) + 10_000 * (x - 11) * (60 - y);
const BASE: TiffSpec = {
  columns: 41,
  rows: 37,
  x: 11,
  y: 60,
  stepX: 0.01,
  stepY: 0.01,
  valueAt: (x, y) => Math.round(saddle(x, y)),
};

function open(bytes: Buffer) {
  const directory = folder();
  writeBelow(directory, 'model.tif', bytes);
  return openTerrain(directory);
}
const openSpec = (spec: Partial<TiffSpec>) => open(tiffBytes({ ...BASE, ...spec }));

test.each<Partial<TiffSpec>>([
  {},
  { type: 'int16', bigEndian: true, stripRows: 1 },
  { type: 'uint16', compression: 'lzw', predictor: 2, stripRows: 5 },
  { type: 'int16', compression: 'deflate', predictor: 2, bigEndian: true, tile: 16 },
  { type: 'int32', compression: 'packbits', stripRows: 8 },
  { type: 'float32', compression: 'deflate', predictor: 3, tile: 16 },
  { type: 'float32', compression: 'lzw', predictor: 2, tile: 32 },
  { type: 'float32', compression: 'lzw', predictor: 3, bigEndian: true },
  { type: 'float64', compression: 'zstd', predictor: 3, tile: 16 },
  { type: 'float64', bigEndian: true },
  { area: true, x: 10.995, y: 60.005, epsg: 4258 },
])('reads %j', async (spec) => {
  const terrain = await openSpec(spec);
  for (let y = 60; y > 59.64; y -= 0.0071) {
    for (let x = 11; x < 11.4; x += 0.0173) expect(terrain.heightM(y, x)).toBeCloseTo(saddle(x, y), 6);
  }
  expect(terrain.heightM(59.64, 11.4)).toBeCloseTo(saddle(11.4, 59.64), 6);
});

test('reads one large uncompressed strip in parts', async () => {
  const terrain = await openSpec({
    type: 'int16',
    columns: 1000,
    rows: 600,
    stepX: 0.001,
    stepY: 0.001,
    valueAt: (_, y) => Math.round(1000 * (60 - y)),
  });
  expect(terrain.heightM(59.4505, 11.5)).toBeCloseTo(549.5, 6);
  expect(terrain.cachedBytes).toBeLessThan(1000 * 600 * 2);
});

test('does not cache the padding of a tile that is larger than the image', async () => {
  const terrain = await openSpec({ compression: 'deflate', predictor: 3, tile: 64 });
  expect(terrain.heightM(59.645, 11.395)).toBeCloseTo(saddle(11.395, 59.645), 6);
  expect(terrain.cachedBytes).toBe(4 * BASE.columns * BASE.rows);
});

describe('projected models', () => {
  const USER_TM = { 2048: 4258, 3075: 1, 3080: 15, 3082: 500_000, 3092: 0.9996 };
  test.each<[number, string, number, number, TiffSpec['geoKeys']?]>([
    [25833, '+proj=utm +zone=33', 59.13, 11.39],
    [3006, '+proj=utm +zone=33', 69.05, 20.55],
    [25832, '+proj=utm +zone=32', 63.3, 12.0],
    [5975, '+proj=utm +zone=35', 69.05, 20.55],
    [3007, '+proj=tmerc +lon_0=12 +x_0=150000', 58.9, 11.2],
    [32767, '+proj=utm +zone=33', 66.5, 15.4, { 2048: 4258, 3074: 16033 }],
    [32767, '+proj=utm +zone=33', 66.5, 15.4, USER_TM],
  ])('places EPSG:%i (%s) within 10 cm', async (epsg, definition, latitude, longitude, geoKeys = {}) => {
    const converter = proj4(`${definition} +ellps=GRS80`);
    const [east, north] = converter.forward([longitude, latitude]);
    // A slope of 1 in each direction, so that metres of height are metres of position.
    const valueAt = (x: number, y: number) => 4000 + (x - east) + (y - north);
    const terrain = await openSpec({
      epsg,
      geoKeys,
      area: true,
      x: east - 2000,
      y: north + 1850,
      stepX: 100,
      stepY: 100,
      valueAt,
    });
    for (let offset = -0.012; offset < 0.012; offset += 0.0007) {
      const [x, y] = converter.forward([longitude + 2 * offset, latitude - offset]);
      expect(Math.abs(terrain.heightM(latitude - offset, longitude + 2 * offset) - valueAt(x, y))).toBeLessThan(0.1);
    }
    expect(terrain.heightM(latitude + 0.03, longitude)).toBeNaN();
  });
});

test.each<[string, Partial<TiffSpec>]>([
  ['a declared value', { noData: '0', valueAt: (x) => (x > 11.2 ? 0 : 50) }],
  ['a declared value that a float rounds', { noData: '-99.9', valueAt: (x) => (x > 11.2 ? -99.9 : 50) }],
  ['NaN', { noData: 'nan', valueAt: (x) => (x > 11.2 ? NaN : 50) }],
  ['an undeclared -9999', { valueAt: (x) => (x > 11.2 ? -9999 : 50) }],
  ['a tile left out', { tile: 16, omit: [1], valueAt: () => 50 }],
])('takes %s as a void', async (_, spec) => {
  const terrain = await openSpec(spec);
  expect(terrain.heightM(59.9, 11.1)).toBe(50);
  expect(terrain.heightM(59.9, 11.25)).toBeNaN();
  expect(terrain.describeGap(59.9, 11.25)).toBe('model.tif has a void');
});

test("applies GDAL's scale and offset", async () => {
  const items =
    '<Item name="OFFSET" sample="0" role="offset">-10</Item><Item name="SCALE" sample="0" role="scale">0.1</Item>';
  const terrain = await openSpec({
    type: 'uint16',
    valueAt: () => 12_345,
    tags: { 42112: `<GDALMetadata>${items}</GDALMetadata>` },
  });
  expect(terrain.heightM(59.9, 11.1)).toBeCloseTo(1224.5, 3);
});

test.each<[Partial<TiffSpec>, string]>([
  [{ epsg: 3021 }, 'EPSG:3021 is not supported'],
  [{ epsg: 4230 }, 'EPSG:4230 is not supported'],
  [{ epsg: 32767, geoKeys: { 2048: 4230, 3074: 16033 } }, 'EPSG:4230 is not supported'],
  [{ geoKeys: { 4099: 9002 } }, 'heights are not in metres'],
  [{ type: 'uint8' }, '8-bit samples'],
  [{ tags: { 277: [3] } }, 'it has 3 bands'],
  [{ tags: { 259: [34887] } }, 'compression (34887) is not supported'],
  [{ stepY: -0.01 }, 'rotated or flipped'],
  [{ x: 500_000, y: 6_600_000 }, 'off the globe'],
])('refuses %j by name', async (spec, cause) => {
  await expect(openSpec(spec)).rejects.toThrow(cause);
});

test('names a damaged block, and still reads the others', async () => {
  const terrain = await open(tiffBytes({ ...BASE, compression: 'deflate', tile: 16 }).fill(7, 30, 60));
  expect(terrain.heightM(59.95, 11.05)).toBeNaN();
  expect(terrain.describeGap(59.95, 11.05)).toBe('model.tif is broken (its compressed data is damaged)');
  expect(terrain.heightM(59.7, 11.3)).toBeCloseTo(saddle(11.3, 59.7), 6);
});

describe('LZW', () => {
  test("agrees with geotiff's decoder, past a full table", async () => {
    const parameters = { tileWidth: 0, tileHeight: 0, predictor: 1, bitsPerSample: 8, planarConfiguration: 1 };
    const reference = await loadGeotiff().getDecoder(5, parameters);
    for (const max of [0, 3, 255]) {
      const [plain] = fc.sample(fc.uint8Array({ minLength: 30_000, maxLength: 30_000, max }), { seed: 1, numRuns: 1 });
      const packed = new Uint8Array(lzw(plain));
      expect(Buffer.compare(new Uint8Array(await reference.decodeBlock(packed.buffer)), plain)).toBe(0);
      expect(Buffer.compare(decodeLzw(packed, plain.length), plain)).toBe(0);
    }
  });

  test('gives bounded output or a named fault for any bytes', () => {
    const property = fc.property(fc.uint8Array({ maxLength: 400, size: 'max' }), (bytes) => {
      try {
        expect(decodeLzw(bytes, 100).length).toBeLessThanOrEqual(100);
      } catch (error) {
        expect(error).toBeInstanceOf(BrokenFileError);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});

describeWithShared('files written by GDAL', () => {
  test.each([
    ['copernicus-layout-N59E011.tif', 1],
    ['utm33-halden.tif', 8],
  ])('%s agrees with the DTED it was made from', async (name, toleranceM) => {
    const terrain = await open(readFileSync(sharedPath('terrain/geotiff', name)));
    const dted = await openTerrain(sharedPath('terrain/dted0'));
    for (let along = 0; along < 0.3; along += 0.001) {
      const point = [59.1 + along, 11.3 + 2 * along] as const;
      expect(Math.abs(terrain.heightM(...point) - dted.heightM(...point))).toBeLessThan(toleranceM);
    }
  });
});
