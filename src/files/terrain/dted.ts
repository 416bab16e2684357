import { BLOCK_SAMPLES, broken, heightOrVoid, readExactly, type Raster, type Source } from './raster';

const LABEL_BYTES = 80;
/** The UHL, DSI and ACC records. */
const HEADER_BYTES = 3428;
const RECORD_HEAD_BYTES = 8;
const CHECKSUM_BYTES = 4;
const SENTINEL = 0xaa;
const TENTHS_PER_DEGREE = 36_000;
const VOID = 0xffff;
const SIGN = 0x8000;
/** A negative height this deep can only be a small one that was written in two's complement. */
const DEEPEST_MAGNITUDE = 16_000;

/** Longitude, latitude, their intervals in tenths of a second, and the counts of columns and rows. */
const UHL = /^UHL.(\d{3})0000([EW])(\d{3})0000([NS])(\d{4})(\d{4}).{19}(\d{4})(\d{4})/s;

function recordBytes(rows: number): number {
  return RECORD_HEAD_BYTES + 2 * rows + CHECKSUM_BYTES;
}

/** DTED of any level: one degree, stored as columns from west to east, each from south to north. */
export function readDtedHeader(source: Source): Raster {
  const labelAt = (offset: number): string => readExactly(source, offset, LABEL_BYTES).toString('latin1');
  let start = 0;
  // Files that were copied from tape keep its labels.
  while (start < 2 * LABEL_BYTES && /^(VOL|HDR)/.test(labelAt(start))) start += LABEL_BYTES;
  const fields = UHL.exec(labelAt(start)) ?? broken('it does not start with a valid DTED header');
  const west = Number(fields[1]) * (fields[2] === 'W' ? -1 : 1);
  const south = Number(fields[3]) * (fields[4] === 'S' ? -1 : 1);
  const [tenthsX, tenthsY, columns, rows] = fields.slice(5).map(Number);
  if (west < -180 || west >= 180 || south < -90 || south >= 90) broken('its header places it off the globe');
  if (tenthsX * (columns - 1) !== TENTHS_PER_DEGREE || tenthsY * (rows - 1) !== TENTHS_PER_DEGREE) {
    broken("its header's spacing and counts do not span one degree");
  }
  const dataOffset = start + HEADER_BYTES;
  if (source.bytes < dataOffset + columns * recordBytes(rows)) broken('it is cut short');
  return {
    projection: null,
    firstX: west,
    firstY: south + 1,
    stepX: 1 / (columns - 1),
    stepY: 1 / (rows - 1),
    columns,
    rows,
    rim: { northWest: 0, southEast: 0 },
    blockColumns: Math.min(columns, Math.floor(BLOCK_SAMPLES / rows)),
    blockRows: rows,
    layout: { format: 'DTED', dataOffset },
  };
}

/** Heights are a sign and a magnitude. */
function decode(word: number): number {
  if (word < SIGN) return heightOrVoid(word);
  if (word === VOID) return NaN;
  return heightOrVoid(word - SIGN > DEEPEST_MAGNITUDE ? word - 0x10000 : SIGN - word);
}

function checkRecord(record: Buffer, column: number): void {
  if (record[0] !== SENTINEL || record.readUInt16BE(4) !== column) broken(`column ${column} is out of place`);
  const end = record.length - CHECKSUM_BYTES;
  let sum = 0;
  for (let at = 0; at < end; at++) sum += record[at];
  if (sum !== record.readUInt32BE(end)) broken(`column ${column} fails its checksum`);
}

export function readDtedBlock(source: Source, raster: Raster, dataOffset: number, firstColumn: number): Float32Array {
  const { columns, rows, blockColumns } = raster;
  const count = Math.min(blockColumns, columns - firstColumn);
  const size = recordBytes(rows);
  const records = readExactly(source, dataOffset + firstColumn * size, count * size);
  const heightsM = new Float32Array(blockColumns * rows);
  for (let column = 0; column < count; column++) {
    const record = records.subarray(column * size, (column + 1) * size);
    checkRecord(record, firstColumn + column);
    for (let row = rows - 1, at = RECORD_HEAD_BYTES; row >= 0; row--, at += 2) {
      heightsM[row * blockColumns + column] = decode((record[at] << 8) | record[at + 1]);
    }
  }
  return heightsM;
}
