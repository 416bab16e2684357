import { deflateSync } from 'node:zlib';

const SAMPLES = {
  uint8: { bytes: 1, format: 1, set: 'setUint8' },
  int16: { bytes: 2, format: 2, set: 'setInt16' },
  uint16: { bytes: 2, format: 1, set: 'setUint16' },
  int32: { bytes: 4, format: 2, set: 'setInt32' },
  float32: { bytes: 4, format: 3, set: 'setFloat32' },
  float64: { bytes: 8, format: 3, set: 'setFloat64' },
} as const;

export interface TiffSpec {
  columns: number;
  rows: number;
  /** The tie point: the first sample, or with `area` that pixel's outer corner. */
  x: number;
  y: number;
  stepX: number;
  stepY: number;
  /** By the position of the sample's centre. */
  valueAt(x: number, y: number): number;
  epsg?: number;
  area?: boolean;
  type?: keyof typeof SAMPLES;
  compression?: keyof typeof PACKERS;
  predictor?: 1 | 2 | 3;
  bigEndian?: boolean;
  tile?: number;
  stripRows?: number;
  /** Chunks to leave out, as a sparse file does. */
  omit?: number[];
  noData?: string;
  geoKeys?: Record<number, number>;
  /** Text, or SHORT values. They replace the tags that would be written. */
  tags?: Record<number, string | number[]>;
}

export function lzw(bytes: Uint8Array): Buffer {
  let table = new Map<number, number>();
  const codes: string[] = [];
  const put = (code: number) => codes.push(code.toString(2).padStart(32 - Math.clz32(258 + table.size), '0'));
  put(256);
  let prefix = bytes[0];
  for (const byte of bytes.subarray(1)) {
    const known = table.get(prefix * 256 + byte);
    if (known === undefined) {
      put(prefix);
      table.set(prefix * 256 + byte, 258 + table.size);
      if (258 + table.size === 4094) {
        put(256);
        table = new Map();
      }
    }
    prefix = known ?? byte;
  }
  put(prefix);
  table.set(-1, 0);
  put(257);
  return Buffer.from(
    codes
      .join('')
      .match(/.{1,8}/g)!
      .map((bits) => parseInt(bits.padEnd(8, '0'), 2)),
  );
}

function inRuns(bytes: Buffer, size: number, head: (length: number, last: boolean) => number[]): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => {
    const run = bytes.subarray(at * size, (at + 1) * size);
    return Buffer.concat([Buffer.from(head(run.length, (at + 1) * size >= bytes.length)), run]);
  });
}

/** A Zstandard frame of stored blocks. */
function zstd(bytes: Buffer): Buffer {
  const head = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0xa0, 0, 0, 0, 0]);
  head.writeUInt32LE(bytes.length, 5);
  const blockHead = (length: number, last: boolean) => [(length << 3) | Number(last), length >> 5, length >> 13];
  return Buffer.concat([head, ...inRuns(bytes, 65_536, blockHead)]);
}

const PACKERS = {
  none: { code: 1, pack: (bytes: Buffer) => bytes },
  lzw: { code: 5, pack: lzw },
  deflate: { code: 8, pack: (bytes: Buffer) => deflateSync(bytes) },
  packbits: { code: 32773, pack: (bytes: Buffer) => Buffer.concat(inRuns(bytes, 128, (length) => [length - 1])) },
  zstd: { code: 50000, pack: zstd },
};

function rowBytes(values: number[], { type = 'float32', predictor = 1, bigEndian = false }: TiffSpec): Uint8Array {
  const { bytes, set } = SAMPLES[type];
  const view = new DataView(new ArrayBuffer(values.length * bytes));
  values.forEach((value, at) => view[set](at * bytes, value, !bigEndian && predictor !== 3));
  const row = new Uint8Array(view.buffer);
  if (predictor === 3) {
    const planes = row.map((_, at) => row[(at % values.length) * bytes + Math.floor(at / values.length)]);
    return planes.map((byte, at) => byte - (planes[at - 1] ?? 0));
  }
  const [get, put] = bytes === 2 ? (['getUint16', 'setUint16'] as const) : (['getUint32', 'setUint32'] as const);
  for (let at = row.length - bytes; predictor === 2 && at > 0; at -= bytes) {
    view[put](at, view[get](at, !bigEndian) - view[get](at - bytes, !bigEndian), !bigEndian);
  }
  return row;
}

function chunksOf(spec: TiffSpec): Buffer[] {
  const [width, height] = [spec.tile ?? spec.columns, spec.tile ?? spec.stripRows ?? spec.rows];
  const half = spec.area ? 0.5 : 0;
  const chunks: Buffer[] = [];
  for (let top = 0; top < spec.rows; top += height) {
    for (let left = 0; left < spec.columns; left += width) {
      const rows = Array.from({ length: spec.tile ?? Math.min(height, spec.rows - top) }, (_, row) => {
        const y = spec.y - (top + row + half) * spec.stepY;
        return rowBytes(
          Array.from({ length: width }, (_, at) => spec.valueAt(spec.x + (left + at + half) * spec.stepX, y)),
          spec,
        );
      });
      chunks.push(
        spec.omit?.includes(chunks.length)
          ? Buffer.alloc(0)
          : PACKERS[spec.compression ?? 'none'].pack(Buffer.concat(rows)),
      );
    }
  }
  return chunks;
}

const FIELDS = {
  text: { code: 2, bytes: 1, set: 'setUint8' },
  short: { code: 3, bytes: 2, set: 'setUint16' },
  long: { code: 4, bytes: 4, set: 'setUint32' },
  double: { code: 12, bytes: 8, set: 'setFloat64' },
} as const;
type Tags = Record<number, [keyof typeof FIELDS, number[]]>;

function tagsOf(spec: TiffSpec, offsets: number[], sizes: number[]): Tags {
  const { epsg = 4326, type = 'float32' } = spec;
  const geographic = epsg >= 4000 && epsg < 5000;
  const keys = Object.entries({
    1024: geographic ? 2 : 1,
    1025: spec.area ? 1 : 2,
    [geographic ? 2048 : 3072]: epsg,
    ...spec.geoKeys,
  });
  // Keys from 3078 to 3095 are projection parameters, which are kept among the doubles.
  const entry = ([key, value]: [string, number], at: number) =>
    +key >= 3078 && +key <= 3095 ? [+key, 34736, 1, at] : [+key, 0, 1, value];
  const tags: Tags = {
    256: ['long', [spec.columns]],
    257: ['long', [spec.rows]],
    258: ['short', [8 * SAMPLES[type].bytes]],
    259: ['short', [PACKERS[spec.compression ?? 'none'].code]],
    277: ['short', [1]],
    317: ['short', [spec.predictor ?? 1]],
    339: ['short', [SAMPLES[type].format]],
    [spec.tile ? 324 : 273]: ['long', offsets],
    [spec.tile ? 325 : 279]: ['long', sizes],
    ...(spec.tile
      ? { 322: ['long', [spec.tile]], 323: ['long', [spec.tile]] }
      : { 278: ['long', [spec.stripRows ?? spec.rows]] }),
    33550: ['double', [spec.stepX, spec.stepY, 0]],
    33922: ['double', [0, 0, 0, spec.x, spec.y, 0]],
    34735: ['short', [1, 1, 0, keys.length, ...keys.flatMap(entry)]],
    34736: ['double', keys.map(([, value]) => value)],
  };
  for (const [tag, value] of Object.entries({ ...(spec.noData ? { 42113: spec.noData } : {}), ...spec.tags })) {
    tags[+tag] = typeof value === 'string' ? ['text', [...Buffer.from(`${value}\0`)]] : ['short', value as number[]];
  }
  return tags;
}

/** A GeoTIFF with its data first, from byte 8, and its directory last. */
export function tiffBytes(spec: TiffSpec): Buffer {
  const little = !spec.bigEndian;
  const chunks = chunksOf(spec);
  let end = 8;
  const offsets = chunks.map((chunk) => (end += chunk.length) - chunk.length);
  const tags = Object.entries(
    tagsOf(
      spec,
      offsets,
      chunks.map((chunk) => chunk.length),
    ),
  );
  const file = Buffer.concat([
    Buffer.from(little ? 'II*\0    ' : 'MM\0*    '),
    ...chunks,
    Buffer.alloc(4096 + 8 * chunks.length),
  ]);
  const view = new DataView(file.buffer, file.byteOffset);
  view.setUint32(4, end, little);
  view.setUint16(end, tags.length, little);
  let free = end + 6 + 12 * tags.length;
  for (const [at, [tag, [kind, values]]] of tags.entries()) {
    const { code, bytes, set } = FIELDS[kind];
    const entry = end + 2 + 12 * at;
    view.setUint16(entry, +tag, little);
    view.setUint16(entry + 2, code, little);
    view.setUint32(entry + 4, values.length, little);
    const start = values.length * bytes <= 4 ? entry + 8 : (free += values.length * bytes) - values.length * bytes;
    if (start !== entry + 8) view.setUint32(entry + 8, start, little);
    values.forEach((value, index) => view[set](start + index * bytes, value, little));
  }
  return file.subarray(0, free);
}
