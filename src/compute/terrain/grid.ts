import type { Raster } from '../../files/terrain/raster';
import type { TerrainFile } from '../../files/terrain/terrain-file';
import type { Block, BlockCache, Shelf } from './block-cache';

/** In steps. Rounding in a header or in a position must not push a point on the edge off the grid. */
export const SLACK = 1e-6;

/** What the latest look-up met. */
export interface Trace {
  fault: string | null;
}

/** One file's samples, addressed by fractional column and row. */
export class Grid {
  readonly raster: Raster;
  readonly columnsPerX: number;
  readonly rowsPerY: number;
  readonly lastColumn: number;
  readonly lastRow: number;
  private readonly blocksAcross: number;
  private readonly shelf: Shelf = new Map();

  constructor(
    readonly file: TerrainFile,
    private readonly cache: BlockCache,
    private readonly trace: Trace,
  ) {
    this.raster = file.raster;
    this.columnsPerX = 1 / file.raster.stepX;
    this.rowsPerY = 1 / file.raster.stepY;
    this.lastColumn = file.raster.columns - 1;
    this.lastRow = file.raster.rows - 1;
    this.blocksAcross = Math.ceil(file.raster.columns / file.raster.blockColumns);
  }

  columnAt(x: number): number {
    return (x - this.raster.firstX) * this.columnsPerX;
  }

  rowAt(y: number): number {
    return (this.raster.firstY - y) * this.rowsPerY;
  }

  /** Whether the place lies among the samples, or up to so many steps past them on those sides. */
  reaches(column: number, row: number, northWest: number, southEast: number): boolean {
    const before = -northWest - SLACK;
    const after = southEast + SLACK;
    return column >= before && row >= before && column <= this.lastColumn + after && row <= this.lastRow + after;
  }

  /** The block that holds a sample. */
  blockAt(column: number, row: number): Block {
    const { blockColumns, blockRows } = this.raster;
    const across = (column / blockColumns) | 0;
    const down = (row / blockRows) | 0;
    const key = down * this.blocksAcross + across;
    const block =
      this.shelf.get(key) ?? this.cache.load(this.file, across * blockColumns, down * blockRows, this.shelf, key);
    block.used = true;
    if (block.fault !== null) this.trace.fault = block.fault;
    return block;
  }

  /** Bilinear. A place past the edge takes the edge's height. */
  heightM(atColumn: number, atRow: number): number {
    const { blockColumns, blockRows } = this.raster;
    const x = Math.min(Math.max(atColumn, 0), this.lastColumn);
    const y = Math.min(Math.max(atRow, 0), this.lastRow);
    const column = x | 0;
    const row = y | 0;
    const east = x - column;
    const south = y - row;
    const inColumn = column % blockColumns;
    const inRow = row % blockRows;
    if (east > 0 && south > 0 && inColumn + 1 < blockColumns && inRow + 1 < blockRows) {
      const { heightsM, fault } = this.blockAt(column, row);
      return fault === null ? bilinear(heightsM, inRow * blockColumns + inColumn, blockColumns, east, south) : NaN;
    }
    // A sample with no weight is not read: it may be void, or past the edge.
    const northM = this.alongRowM(column, row, east);
    return south === 0 ? northM : northM + (this.alongRowM(column, row + 1, east) - northM) * south;
  }

  private alongRowM(column: number, row: number, east: number): number {
    const westM = this.sampleM(column, row);
    return east === 0 ? westM : westM + (this.sampleM(column + 1, row) - westM) * east;
  }

  private sampleM(column: number, row: number): number {
    const { blockColumns, blockRows } = this.raster;
    const { heightsM, fault } = this.blockAt(column, row);
    return fault === null ? heightsM[(row % blockRows) * blockColumns + (column % blockColumns)] : NaN;
  }
}

export function bilinear(heightsM: Float32Array, at: number, stride: number, east: number, south: number): number {
  const northM = heightsM[at] + (heightsM[at + 1] - heightsM[at]) * east;
  const southM = heightsM[at + stride] + (heightsM[at + stride + 1] - heightsM[at + stride]) * east;
  return northM + (southM - northM) * south;
}
