import type { Terrain } from '../../engine/types';
import type { Catalogue } from '../../files/terrain/catalogue';
import { tileName, type Bounds } from '../../files/terrain/raster';
import { BlockCache } from './block-cache';
import { bilinear, Grid, SLACK, type Trace } from './grid';
import type { Layer } from './layer';
import { intersects, squareOf, SQUARES_PER_DEGREE, type Square } from './square';

/** Squares cost a few kB each. This many cover Scandinavia twice. */
const MAX_SQUARES = 16_384;
/** A file that only reaches this far into a tile, as its neighbours do, is no part of that tile. */
const FRINGE_DEG = 0.11;
const EVERYWHERE: Bounds = { south: -Infinity, north: Infinity, west: -Infinity, east: Infinity };

/** A folder of height files, read as one surface. */
export class TerrainModel implements Terrain {
  readonly fingerprint: string;
  readonly warnings: string[];
  private readonly cache: BlockCache;
  private readonly grids: Grid[];
  private readonly trace: Trace = { fault: null };
  private readonly squares = new Map<number, Square>();
  private readonly gridsByTile = new Map<string, Grid[]>();

  // The shortcut: the part of the last block that lies in the last square. It gives what the full look-up would.
  private heightsM: Float32Array = new Float32Array(0);
  /** Null for a file in degrees. */
  private projected: Layer | null = null;
  private firstX = NaN;
  private firstY = NaN;
  private columnsPerX = NaN;
  private rowsPerY = NaN;
  private minColumn = NaN;
  private maxColumn = NaN;
  private minRow = NaN;
  private maxRow = NaN;
  private stride = 0;
  private blockColumn = 0;
  private blockRow = 0;

  constructor(
    private readonly catalogue: Catalogue,
    cacheBytes: number,
  ) {
    this.fingerprint = catalogue.fingerprint;
    this.warnings = catalogue.warnings;
    this.cache = new BlockCache(cacheBytes);
    this.grids = catalogue.files.map((file) => new Grid(file, this.cache, this.trace));
  }

  get cachedBytes(): number {
    return this.cache.heldBytes;
  }

  heightM(latitude: number, longitude: number): number {
    const { projected } = this;
    if (projected !== null) {
      if (!projected.holds(latitude, longitude)) return this.lookUpM(latitude, longitude);
      projected.moveTo(latitude, longitude);
    }
    const x = ((projected === null ? longitude : projected.x) - this.firstX) * this.columnsPerX;
    const y = (this.firstY - (projected === null ? latitude : projected.y)) * this.rowsPerY;
    if (x > this.minColumn && x < this.maxColumn && y > this.minRow && y < this.maxRow) {
      const column = x | 0;
      const row = y | 0;
      const at = (row - this.blockRow) * this.stride + column - this.blockColumn;
      const heightM = bilinear(this.heightsM, at, this.stride, x - column, y - row);
      if (!Number.isNaN(heightM)) return heightM;
    }
    return this.lookUpM(latitude, longitude);
  }

  describeGap(latitude: number, longitude: number): string {
    this.lookUpM(latitude, longitude);
    if (this.trace.fault !== null) return this.trace.fault;
    const tile = tileName(latitude, longitude);
    const { brokenFiles } = this.catalogue;
    const brokenHere = brokenFiles.find((file) => file.tile === tile);
    if (brokenHere) return brokenHere.description;
    for (const layer of this.squareAt(latitude, longitude)?.layers ?? []) {
      const owner = layer.ownerOf(latitude, longitude);
      if (owner) return `${owner.file.name} has a void`;
    }
    const core = tileBounds(latitude, longitude, FRINGE_DEG);
    const partly = this.gridsInTile(latitude, longitude).some(({ file }) => intersects(file.bounds, core));
    const suspect = brokenFiles.find((file) => file.tile === null);
    return `${partly ? 'part of ' : ''}tile ${tile} is missing${suspect ? `, and ${suspect.description}` : ''}`;
  }

  private lookUpM(latitude: number, longitude: number): number {
    this.trace.fault = null;
    const square = this.squareAt(latitude, longitude);
    if (square === null) return NaN;
    for (const layer of square.layers) {
      const heightM = layer.heightM(latitude, longitude);
      if (!Number.isNaN(heightM)) {
        const grid = layer.answered;
        if (grid !== null && square.unrivalled.has(grid)) this.remember(grid, layer);
        return heightM;
      }
      // A coarser file fills a void, but must not hide damage.
      if (this.trace.fault !== null) break;
    }
    return NaN;
  }

  private remember(grid: Grid, layer: Layer): void {
    const { firstX, firstY, blockColumns, blockRows } = grid.raster;
    const column = grid.columnAt(layer.x) | 0;
    const row = grid.rowAt(layer.y) | 0;
    this.projected = grid.raster.projection === null ? null : layer;
    // In a projection the square is no rectangle, and `heightM` asks the layer instead.
    const square = this.projected === null ? layer.square : EVERYWHERE;
    this.heightsM = grid.blockAt(column, row).heightsM;
    this.firstX = firstX;
    this.firstY = firstY;
    this.columnsPerX = grid.columnsPerX;
    this.rowsPerY = grid.rowsPerY;
    this.stride = blockColumns;
    this.blockColumn = column - (column % blockColumns);
    this.blockRow = row - (row % blockRows);
    // Edges are left to the full look-up, so that a height never depends on what was read before it.
    const rim = 4 * SLACK;
    this.minColumn = Math.max(this.blockColumn, grid.columnAt(square.west)) + rim;
    this.maxColumn = Math.min(this.blockColumn + blockColumns - 1, grid.lastColumn, grid.columnAt(square.east)) - rim;
    this.minRow = Math.max(this.blockRow, grid.rowAt(square.north)) + rim;
    this.maxRow = Math.min(this.blockRow + blockRows - 1, grid.lastRow, grid.rowAt(square.south)) - rim;
  }

  private squareAt(latitude: number, longitude: number): Square | null {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) return null;
    const up = Math.floor(latitude * SQUARES_PER_DEGREE);
    const across = Math.floor(longitude * SQUARES_PER_DEGREE);
    const key = (up * 512 * SQUARES_PER_DEGREE + across) | 0;
    let square = this.squares.get(key);
    if (square === undefined) {
      if (this.squares.size >= MAX_SQUARES) this.squares.clear();
      square = squareOf(up, across, this.gridsInTile(latitude, longitude));
      this.squares.set(key, square);
    }
    return square;
  }

  private gridsInTile(latitude: number, longitude: number): Grid[] {
    const tile = tileName(latitude, longitude);
    let grids = this.gridsByTile.get(tile);
    if (grids === undefined) {
      const bounds = tileBounds(latitude, longitude, 0);
      grids = this.grids.filter(({ file }) => intersects(file.bounds, bounds));
      this.gridsByTile.set(tile, grids);
    }
    return grids;
  }
}

function tileBounds(latitude: number, longitude: number, insetDeg: number): Bounds {
  const [south, west] = [Math.floor(latitude), Math.floor(longitude)];
  return { south: south + insetDeg, north: south + 1 - insetDeg, west: west + insetDeg, east: west + 1 - insetDeg };
}
