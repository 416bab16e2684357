import type { GeoTIFF, GeoTIFFImage } from 'geotiff' with { 'resolution-mode': 'import' };
import { projectionOf, type GeoKeys } from './projection';
import {
  BLOCK_SAMPLES,
  broken,
  BrokenFileError,
  readExactly,
  type Raster,
  type Source,
  type TiffLayout,
  type TiffSampleType,
} from './raster';
import { COMPRESSIONS, loadGeotiff, PREDICTORS, SAMPLE_ARRAYS, UNCOMPRESSED } from './tiff-blocks';

const PIXEL_IS_POINT = 2;
const MASK_FLAG = 4;
const MAX_IMAGES = 32;
const MAX_TAG_BYTES = 64 << 20;
/** 64 MiB as floats. A compressed tile or strip cannot be read in part. */
const MAX_CHUNK_SAMPLES = 1 << 24;
const SAMPLE_FORMATS: Record<number, string> = { 1: 'uint', 2: 'int', 3: 'float' };
const REWRITE = 'rewrite it with gdal_translate -co TILED=YES -co COMPRESS=DEFLATE';

/** geotiff reads ahead of what it needs, and expects zeros past the end. */
function openTiff(source: Source): Promise<GeoTIFF> {
  const slice = ({ offset, length }: { offset: number; length: number }): ArrayBuffer => {
    if (offset >= source.bytes) broken('it is cut short');
    if (length > MAX_TAG_BYTES) broken('its header is damaged');
    const bytes = new Uint8Array(length);
    bytes.set(readExactly(source, offset, Math.min(length, source.bytes - offset)));
    return bytes.buffer;
  };
  const reader = { fetch: async (slices: { offset: number; length: number }[]) => slices.map(slice) };
  return loadGeotiff().GeoTIFF.fromSource(reader as Parameters<typeof GeoTIFF.fromSource>[0]);
}

async function numbers(image: GeoTIFFImage, tag: string): Promise<number[]> {
  const value: unknown = await image.fileDirectory.loadValue(tag as 'StripOffsets');
  if (value === undefined) return [];
  return typeof value === 'object' ? Array.from(value as ArrayLike<number>, Number) : [Number(value)];
}

type Placement = Pick<Raster, 'firstX' | 'firstY' | 'stepX' | 'stepY' | 'rim'>;

async function placementOf(image: GeoTIFFImage, keys: GeoKeys): Promise<Placement> {
  const matrix = await numbers(image, 'ModelTransformation');
  const [column, row, , tiedX, tiedY] = await numbers(image, 'ModelTiepoint');
  const [stepX, stepY] = matrix.length ? [matrix[0], -matrix[5]] : await numbers(image, 'ModelPixelScale');
  const [x, y] = matrix.length ? [matrix[3], matrix[7]] : [tiedX - column * stepX, tiedY + row * stepY];
  if (![x, y, stepX, stepY].every(Number.isFinite)) broken('it has no position or pixel size');
  if (stepX <= 0 || stepY <= 0 || matrix[1] || matrix[4])
    broken('its grid is rotated or flipped; rewrite it with gdalwarp');
  // Tiles of points, as from Copernicus, leave their southern row and eastern column to the next tile.
  if (keys.GTRasterTypeGeoKey === PIXEL_IS_POINT)
    return { firstX: x, firstY: y, stepX, stepY, rim: { northWest: 0, southEast: 1 } };
  return { firstX: x + stepX / 2, firstY: y - stepY / 2, stepX, stepY, rim: { northWest: 0.5, southEast: 0.5 } };
}

/** A map or a shaded relief would otherwise pass for low, gentle ground. */
function sampleTypeOf(image: GeoTIFFImage): TiffSampleType {
  if (image.getSamplesPerPixel() !== 1)
    broken(`it has ${image.getSamplesPerPixel()} bands, and a height model has one`);
  const type = `${SAMPLE_FORMATS[image.getSampleFormat()]}${image.getBitsPerSample()}`;
  return type in SAMPLE_ARRAYS
    ? (type as TiffSampleType)
    : broken(`its ${image.getBitsPerSample()}-bit samples cannot be read as heights`);
}

async function hasMask(tiff: GeoTIFF, first: GeoTIFFImage): Promise<boolean> {
  for (let at = 1, image = first; at < MAX_IMAGES && image.fileDirectory.nextIFDByteOffset !== 0; at++) {
    image = await tiff.getImage(at);
    if ((await numbers(image, 'NewSubfileType'))[0] & MASK_FLAG) return true;
  }
  return false;
}

type Meaning = Pick<TiffLayout, 'noData' | 'scale' | 'offsetM'>;

async function meaningOf(tiff: GeoTIFF, image: GeoTIFFImage, sampleType: TiffSampleType): Promise<Meaning> {
  const declared = await image.fileDirectory.loadValue('GDAL_NODATA');
  if (declared === undefined && (await hasMask(tiff, image)))
    broken('it marks voids with a mask; give it a no-data value with gdalwarp -dstnodata');
  const value = parseFloat(String(declared));
  const band = (await image.getGDALMetadata(0)) ?? {};
  if (/^(ft|f(oo|ee)t|us survey foot)$/i.test(String(band.UNITTYPE))) broken('its heights are not in metres');
  const [scale, offsetM] = [Number(band.SCALE ?? 1), Number(band.OFFSET ?? 0)];
  if (!(scale > 0 && Number.isFinite(scale + offsetM))) broken('its scale or offset is not a usable number');
  return { noData: Number.isNaN(value) ? null : sampleType === 'float32' ? Math.fround(value) : value, scale, offsetM };
}

type Chunking = Pick<TiffLayout, 'chunks' | 'chunkRows'>;

function chunkTable(count: number, chunkAt: (at: number) => [offset: number, bytes: number]): Float64Array {
  const chunks = new Float64Array(new SharedArrayBuffer(2 * count * Float64Array.BYTES_PER_ELEMENT));
  for (let at = 0; at < count; at++) chunks.set(chunkAt(at), 2 * at);
  return chunks;
}

async function chunkingOf(image: GeoTIFFImage, source: Source, plainSampleBytes: number | null): Promise<Chunking> {
  const [columns, chunkRows] = [image.getTileWidth(), image.getTileHeight()];
  const offsets = await numbers(image, image.isTiled ? 'TileOffsets' : 'StripOffsets');
  const sizes = await numbers(image, image.isTiled ? 'TileByteCounts' : 'StripByteCounts');
  const count = Math.ceil(image.getWidth() / columns) * Math.ceil(image.getHeight() / chunkRows);
  if (!(count > 0) || offsets.length !== count || sizes.length !== count)
    broken('its list of blocks does not fit its size');
  if (offsets.some((offset, at) => !(offset + sizes[at] <= source.bytes))) broken('it is cut short');
  if (plainSampleBytes && !image.isTiled && columns * chunkRows > BLOCK_SAMPLES && !sizes.includes(0)) {
    // Uncompressed strips can be read row by row, however large they are.
    const rowBytes = columns * plainSampleBytes;
    if (rowBytes * image.getHeight() > source.bytes) broken('it is cut short');
    const rowAt = (row: number): [number, number] => [
      offsets[Math.floor(row / chunkRows)] + (row % chunkRows) * rowBytes,
      rowBytes,
    ];
    return { chunkRows: 1, chunks: chunkTable(image.getHeight(), rowAt) };
  }
  if (columns * chunkRows > MAX_CHUNK_SAMPLES) broken(`its blocks are too large to cache; ${REWRITE}`);
  return { chunkRows, chunks: chunkTable(count, (at) => [offsets[at], sizes[at]]) };
}

async function describe(source: Source): Promise<Raster> {
  const tiff = await openTiff(source);
  const image = await tiff.getImage();
  const keys: GeoKeys = image.getGeoKeys() ?? broken('it is a plain TIFF, with no coordinate system');
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  const sizes = [columns, rows, image.getTileWidth(), image.getTileHeight()];
  if (!sizes.every((size) => Number.isInteger(size) && size > 0)) broken('its header is damaged');
  const sampleType = sampleTypeOf(image);
  const [compression = UNCOMPRESSED] = await numbers(image, 'Compression');
  if (!COMPRESSIONS.includes(compression)) broken(`its compression (${compression}) is not supported; ${REWRITE}`);
  const [predictor = 1] = compression === UNCOMPRESSED ? [] : await numbers(image, 'Predictor');
  if (!PREDICTORS.includes(predictor) || (predictor === 2 && sampleType === 'float64')) {
    broken(`its predictor (${predictor}) is not supported; ${REWRITE}`);
  }
  const plainSampleBytes = compression === UNCOMPRESSED ? SAMPLE_ARRAYS[sampleType].BYTES_PER_ELEMENT : null;
  const { chunks, chunkRows } = await chunkingOf(image, source, plainSampleBytes);
  const chunksInBlock = image.isTiled ? 1 : Math.ceil(BLOCK_SAMPLES / (columns * chunkRows));
  const meaning = await meaningOf(tiff, image, sampleType);
  return {
    projection: projectionOf(keys),
    ...(await placementOf(image, keys)),
    columns,
    rows,
    blockColumns: Math.min(image.getTileWidth(), columns),
    blockRows: chunksInBlock * chunkRows,
    layout: {
      format: 'GeoTIFF',
      littleEndian: tiff.littleEndian,
      sampleType,
      compression,
      predictor,
      chunkColumns: image.getTileWidth(),
      chunkRows,
      chunks,
      ...meaning,
    },
  };
}

/** Reads the first image, which is the one at full resolution. */
export async function readTiffHeader(source: Source): Promise<Raster> {
  // Outside the `try`, so that a faulty installation is not blamed on the file.
  loadGeotiff();
  try {
    return await describe(source);
  } catch (error) {
    if (error instanceof BrokenFileError || (error as NodeJS.ErrnoException).syscall) throw error;
    broken('it is not a readable TIFF');
  }
}
