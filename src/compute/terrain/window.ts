import type { Batch } from '../../engine/search/terrain/batch';
import type { Bounds } from '../../files/terrain/raster';
import type { Block } from './block-cache';
import { bilinear, SLACK, type Grid } from './grid';
import type { Layer } from './layer';

const EVERYWHERE: Bounds = { south: -Infinity, north: Infinity, west: -Infinity, east: Infinity };
/** Edges are left to the full look-up, so that a height never depends on what was read before it. */
const RIM = 4 * SLACK;

/** A shortcut to the part of one block that lies in one square. What it reads is what the full look-up would give. */
export class Window {
  readonly block: Block;
  /** Null for a file in degrees. */
  private readonly projected: Layer | null;
  private readonly firstX: number;
  private readonly firstY: number;
  private readonly columnsPerX: number;
  private readonly rowsPerY: number;
  private readonly minColumn: number;
  private readonly maxColumn: number;
  private readonly minRow: number;
  private readonly maxRow: number;
  private readonly stride: number;
  /** Where the file's first sample would lie in the block. */
  private readonly origin: number;

  /** Round the place at which the layer has just read the grid. */
  constructor(grid: Grid, layer: Layer) {
    const { firstX, firstY, blockColumns, blockRows, projection } = grid.raster;
    const column = grid.columnAt(layer.x) | 0;
    const row = grid.rowAt(layer.y) | 0;
    const blockColumn = column - (column % blockColumns);
    const blockRow = row - (row % blockRows);
    // In a projection the square is no rectangle, and `heightM` asks the layer instead.
    const square = projection === null ? layer.square : EVERYWHERE;
    this.block = grid.blockAt(column, row);
    this.projected = projection === null ? null : layer;
    this.firstX = firstX;
    this.firstY = firstY;
    this.columnsPerX = grid.columnsPerX;
    this.rowsPerY = grid.rowsPerY;
    this.minColumn = Math.max(blockColumn, grid.columnAt(square.west)) + RIM;
    this.maxColumn = Math.min(blockColumn + blockColumns - 1, grid.lastColumn, grid.columnAt(square.east)) - RIM;
    this.minRow = Math.max(blockRow, grid.rowAt(square.north)) + RIM;
    this.maxRow = Math.min(blockRow + blockRows - 1, grid.lastRow, grid.rowAt(square.south)) - RIM;
    this.stride = blockColumns;
    this.origin = -(blockRow * blockColumns + blockColumn) | 0;
  }

  /** Reads a batch's heights from one place on, for as long as it can, and returns the first place that it left. */
  read({ latitudes, longitudes, heightsM }: Batch, from: number, count: number): number {
    const { projected, firstX, firstY, columnsPerX, rowsPerY, minColumn, maxColumn, minRow, maxRow, stride, origin } =
      this;
    const samplesM = this.block.heightsM;
    for (let at = from; at < count; at++) {
      let x = longitudes[at];
      let y = latitudes[at];
      if (projected !== null) {
        if (!projected.holds(y, x)) return at;
        projected.moveTo(y, x);
        ({ x, y } = projected);
      }
      x = (x - firstX) * columnsPerX;
      y = (firstY - y) * rowsPerY;
      if (!(x > minColumn && x < maxColumn && y > minRow && y < maxRow)) return at;
      const column = x | 0;
      const row = y | 0;
      // A file may have more samples than 32 bits count, but the sum wraps round to the right place in the block.
      const heightM = bilinear(samplesM, (Math.imul(row, stride) + column + origin) | 0, stride, x - column, y - row);
      if (Number.isNaN(heightM)) return at;
      heightsM[at] = heightM;
    }
    return count;
  }
}
