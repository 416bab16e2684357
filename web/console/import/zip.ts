// A zip archive without compression, as PKWARE's APPNOTE.TXT, §4.3, lays it out.
const SIGNATURES = { file: 0x04034b50, directory: 0x02014b50, end: 0x06054b50 };
const VERSION = 20;
const NAMES_IN_UTF8 = 1 << 11;
const FIRST_OF_JANUARY_1980 = 0x21;
const CRC_POLYNOMIAL = 0xedb88320;

const CRC_TABLE = new Uint32Array(256).map((_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  return crc;
});

function crcOf(bytes: Uint8Array): number {
  return ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8), ~0) >>> 0;
}

const short = (value: number): number[] => [value & 0xff, (value >>> 8) & 0xff];
const long = (value: number): number[] => [...short(value), ...short(value >>> 16)];

export function zipOf(files: readonly { name: string; bytes: ArrayBuffer }[]): Blob {
  const parts: BlobPart[] = [];
  const directory: number[] = [];
  let offset = 0;
  for (const { name, bytes } of files) {
    const path = new TextEncoder().encode(name);
    const common = [
      ...[VERSION, NAMES_IN_UTF8, 0, 0, FIRST_OF_JANUARY_1980].flatMap(short),
      ...[crcOf(new Uint8Array(bytes)), bytes.byteLength, bytes.byteLength].flatMap(long),
      ...[path.length, 0].flatMap(short),
    ];
    const header = Uint8Array.from([...long(SIGNATURES.file), ...common, ...path]);
    directory.push(
      ...long(SIGNATURES.directory),
      ...short(VERSION),
      ...common,
      ...[0, 0, 0].flatMap(short),
      ...[0, offset].flatMap(long),
      ...path,
    );
    parts.push(header, bytes);
    offset += header.length + bytes.byteLength;
  }
  const end = [
    ...long(SIGNATURES.end),
    ...[0, 0, files.length, files.length].flatMap(short),
    ...[directory.length, offset].flatMap(long),
    ...short(0),
  ];
  return new Blob([...parts, Uint8Array.from(directory), Uint8Array.from(end)]);
}
