import { inflateSync } from 'node:zlib';
import { decodeLzw } from './lzw';
import { broken, heightOrVoid, readExactly, type Raster, type Source, type TiffLayout } from './raster';

export const UNCOMPRESSED = 1;
const LZW = 5;
const DEFLATE = [8, 32946];
/** PackBits and Zstandard, which are left to geotiff's decoders. */
const LIBRARY_COMPRESSIONS = [32773, 50000];
export const COMPRESSIONS = [UNCOMPRESSED, LZW, ...DEFLATE, ...LIBRARY_COMPRESSIONS];

const DIFFERENCES = 2;
const FLOAT_DIFFERENCES = 3;
export const PREDICTORS = [1, DIFFERENCES, FLOAT_DIFFERENCES];

export const SAMPLE_ARRAYS = {
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  float32: Float32Array,
  float64: Float64Array,
};

const libraryDecoders = new Map<number, (packed: ArrayBufferLike) => ArrayBufferLike>();

export function loadGeotiff(): typeof import('geotiff', { with: { 'resolution-mode': 'import' } }) {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only where there are TIFF files
  return require('geotiff');
}

/** geotiff loads a decoder asynchronously, but the decoder itself is synchronous, as the search needs. */
export async function prepareDecoder(compression: number): Promise<void> {
  if (!LIBRARY_COMPRESSIONS.includes(compression) || libraryDecoders.has(compression)) return;
  const unused = { tileWidth: 0, tileHeight: 0, predictor: 1, bitsPerSample: 0, planarConfiguration: 1 };
  const decoder = await loadGeotiff().getDecoder(compression, unused);
  libraryDecoders.set(compression, (packed) => decoder.decodeBlock(packed) as ArrayBufferLike);
}

function decompress(packed: Buffer, compression: number, maxBytes: number): Uint8Array {
  if (compression === UNCOMPRESSED) return packed;
  if (compression === LZW) return decodeLzw(packed, maxBytes);
  const decode = libraryDecoders.get(compression);
  if (!decode && !DEFLATE.includes(compression)) throw new Error(`TIFF decoder ${compression} was not prepared`);
  try {
    return decode ? new Uint8Array(decode(packed.buffer)) : inflateSync(packed, { maxOutputLength: maxBytes });
  } catch {
    broken('its compressed data is damaged');
  }
}

/** Each row holds all its most significant bytes, then the next, each as the difference from the byte before. */
function undoFloatDifferences(bytes: Uint8Array, columns: number, size: number): Uint8Array {
  const samples = new Uint8Array(bytes.length);
  for (let start = 0; start < bytes.length; start += columns * size) {
    for (let plane = size - 1, from = start, sum = 0; plane >= 0; plane--) {
      for (let column = 0; column < columns; column++) {
        sum = (sum + bytes[from++]) & 0xff;
        samples[start + column * size + plane] = sum;
      }
    }
  }
  return samples;
}

/** The differences are between whole numbers, also where the samples are floats. */
function undoDifferences(buffer: ArrayBuffer, columns: number, size: number): void {
  const words = size === 2 ? new Uint16Array(buffer) : new Uint32Array(buffer);
  for (let start = 0; start < words.length; start += columns) {
    for (let at = start + 1; at < start + columns; at++) words[at] += words[at - 1];
  }
}

/** Gives little-endian samples, which is the order of every processor that Node's builds target but IBM's. */
function samplesOf(bytes: Uint8Array, layout: TiffLayout, columns: number): ArrayLike<number> {
  const SampleArray = SAMPLE_ARRAYS[layout.sampleType];
  const size = SampleArray.BYTES_PER_ELEMENT;
  if (layout.predictor === FLOAT_DIFFERENCES) {
    return new SampleArray(undoFloatDifferences(bytes, columns, size).buffer as ArrayBuffer);
  }
  const { buffer } = new Uint8Array(bytes);
  if (!layout.littleEndian) Buffer.from(buffer)[size === 2 ? 'swap16' : size === 4 ? 'swap32' : 'swap64']();
  if (layout.predictor === DIFFERENCES) undoDifferences(buffer, columns, size);
  return new SampleArray(buffer);
}

export function readTiffBlock(
  source: Source,
  raster: Raster,
  layout: TiffLayout,
  firstColumn: number,
  firstRow: number,
): Float32Array {
  const { blockColumns } = raster;
  const { chunks, chunkColumns, chunkRows, noData, scale, offsetM } = layout;
  const rowBytes = chunkColumns * SAMPLE_ARRAYS[layout.sampleType].BYTES_PER_ELEMENT;
  const rows = Math.min(raster.blockRows, raster.rows - firstRow);
  const heightsM = new Float32Array(rows * blockColumns).fill(NaN);
  for (let row = 0; row < rows; row += chunkRows) {
    const chunk =
      ((firstRow + row) / chunkRows) * Math.ceil(raster.columns / blockColumns) + firstColumn / blockColumns;
    // A sparse file leaves out the chunks that hold no data.
    if (chunks[2 * chunk + 1] === 0) continue;
    const packed = readExactly(source, chunks[2 * chunk], chunks[2 * chunk + 1]);
    const bytes = decompress(packed, layout.compression, chunkRows * rowBytes);
    const neededBytes = Math.min(chunkRows, rows - row) * rowBytes;
    if (bytes.length < neededBytes) broken('a block of it holds too few samples');
    const samples = samplesOf(bytes.subarray(0, neededBytes), layout, chunkColumns);
    for (let start = 0, to = row * blockColumns; start < samples.length; start += chunkColumns) {
      for (let at = start; at < start + blockColumns; at++, to++) {
        if (samples[at] !== noData) heightsM[to] = heightOrVoid(samples[at] * scale + offsetM);
      }
    }
  }
  return heightsM;
}
