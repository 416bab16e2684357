import { BLOCK_SAMPLES, broken, cornerInName, heightOrVoid, readExactly, type Raster, type Source } from './raster';

const SECONDS_PER_DEGREE = 3600;
const FEWEST_STEPS = 10;
/** Some 1″ sets keep every other column north of 50°. */
const HALF_WIDTH = { columns: 1801, rows: 3601 };

function shapeOf(bytes: number): { columns: number; rows: number } {
  if (bytes === 2 * HALF_WIDTH.columns * HALF_WIDTH.rows) return HALF_WIDTH;
  const side = Math.sqrt(bytes / 2);
  if (!Number.isInteger(side) || side <= FEWEST_STEPS || SECONDS_PER_DEGREE % (side - 1) !== 0) {
    broken(`its ${bytes} bytes are not a square of samples, such as 1201 × 1201 or 3601 × 3601`);
  }
  return { columns: side, rows: side };
}

/** An SRTM tile has no header: its name gives the place, and its size the spacing. */
export function readHgtHeader(source: Source, name: string): Raster {
  const corner = cornerInName(name) ?? broken('its name gives no position, as N59E011.hgt does');
  const { columns, rows } = shapeOf(source.bytes);
  return {
    projection: null,
    firstX: corner.west,
    firstY: corner.south + 1,
    stepX: 1 / (columns - 1),
    stepY: 1 / (rows - 1),
    columns,
    rows,
    rim: { northWest: 0, southEast: 0 },
    blockColumns: columns,
    blockRows: Math.min(rows, Math.floor(BLOCK_SAMPLES / columns)),
    layout: { format: 'hgt' },
  };
}

export function readHgtBlock(source: Source, { columns, rows, blockRows }: Raster, firstRow: number): Float32Array {
  const count = Math.min(blockRows, rows - firstRow) * columns;
  const samples = new DataView(readExactly(source, 2 * firstRow * columns, 2 * count).buffer);
  const heightsM = new Float32Array(count);
  for (let at = 0; at < count; at++) heightsM[at] = heightOrVoid(samples.getInt16(2 * at));
  return heightsM;
}
