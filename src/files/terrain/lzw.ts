import { broken } from './raster';

const CLEAR = 256;
const END = 257;
const FIRST_FREE = 258;
const FIRST_BITS = 9;
const MOST_BITS = 12;
const TABLE_SIZE = 1 << MOST_BITS;

/**
 * TIFF's LZW, giving at most `maxBytes`. geotiff's own decoder accepts codes that are not yet in its table, which on
 * damaged data can link the table into a loop and exhaust the heap.
 */
export function decodeLzw(input: Uint8Array, maxBytes: number): Uint8Array {
  const output = new Uint8Array(maxBytes);
  // Each entry is a run of what has already been written.
  const starts = new Uint32Array(TABLE_SIZE);
  const lengths = new Uint16Array(TABLE_SIZE);
  let free = FIRST_FREE;
  let bits = FIRST_BITS;
  let written = 0;
  let lastLength = 0;
  for (let position = 0; written < maxBytes && position + bits <= 8 * input.length;) {
    const at = position >>> 3;
    const window = (input[at] << 16) | (input[at + 1] << 8) | (at + 2 < input.length ? input[at + 2] : 0);
    const code = (window >>> (24 - bits - (position & 7))) & ((1 << bits) - 1);
    position += bits;
    if (code === END) break;
    if (code === CLEAR) {
      [free, bits, lastLength] = [FIRST_FREE, FIRST_BITS, 0];
      continue;
    }
    if (lastLength > 0 && free < TABLE_SIZE) {
      starts[free] = written - lastLength;
      lengths[free++] = lastLength + 1;
      // TIFF widens its codes one entry early.
      if (free + 1 === 1 << bits && bits < MOST_BITS) bits++;
    }
    if (code >= free) broken('its LZW data is damaged');
    if (code < CLEAR) {
      output[written++] = code;
      lastLength = 1;
    } else {
      lastLength = Math.min(lengths[code], maxBytes - written);
      for (let from = starts[code], end = from + lastLength; from < end;) output[written++] = output[from++];
    }
  }
  return output.subarray(0, written);
}
