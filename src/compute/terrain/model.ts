import { Batch, type BatchTerrain } from '../../engine/search/terrain/batch';
import type { Catalogue } from '../../files/terrain/catalogue';
import { tileName, type Bounds } from '../../files/terrain/raster';
import { BlockCache } from './block-cache';
import { Grid, type Trace } from './grid';
import { intersects, squareOf, SQUARES_PER_DEGREE, type Square } from './square';
import { Window } from './window';

/** Squares cost a few kB each. This many cover Scandinavia twice. */
const MAX_SQUARES = 16_384;
/** A file that only reaches this far into a tile, as its neighbours do, is no part of that tile. */
const FRINGE_DEG = 0.11;
/** For each square. A model of fine tiles can have hundreds of blocks in one. */
const MAX_WINDOWS = 8;
const NO_WINDOWS: readonly Window[] = [];

/** A folder of height files, read as one surface. */
export class TerrainModel implements BatchTerrain {
  readonly fingerprint: string;
  readonly warnings: string[];
  private readonly cache: BlockCache;
  private readonly grids: Grid[];
  private readonly trace: Trace = { fault: null };
  private readonly squares = new Map<number, Square>();
  private readonly gridsByTile = new Map<string, Grid[]>();
  private readonly single = new Batch(1);
  /** The shortcut that answered last. Its block is still in the cache. */
  private window: Window | null = null;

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
    const { single } = this;
    single.latitudes[0] = latitude;
    single.longitudes[0] = longitude;
    this.readBatch(single, 1);
    return single.heightsM[0];
  }

  readBatch(batch: Batch, count: number): void {
    let at = this.window === null ? 0 : this.window.read(batch, 0, count);
    while (at < count) at = this.readElsewhere(batch, at, count);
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

  /** Reads one place or more, by a shortcut of its square if there is one, and returns the next. */
  private readElsewhere(batch: Batch, from: number, count: number): number {
    const square = this.squareAt(batch.latitudes[from], batch.longitudes[from]);
    const windows = square === null ? NO_WINDOWS : square.windows;
    for (let each = 0; each < windows.length; each++) {
      const window = windows[each];
      const next = window.block.isDropped ? from : window.read(batch, from, count);
      if (next === from) continue;
      window.block.used = true;
      this.window = window;
      return next;
    }
    const isEmpty = square === null || square.layers.length === 0;
    batch.heightsM[from] = isEmpty ? NaN : this.lookUpM(batch.latitudes[from], batch.longitudes[from]);
    return from + 1;
  }

  private lookUpM(latitude: number, longitude: number): number {
    this.trace.fault = null;
    // Reading a block may drop another.
    this.window = null;
    const square = this.squareAt(latitude, longitude);
    if (square === null) return NaN;
    for (const layer of square.layers) {
      const heightM = layer.heightM(latitude, longitude);
      if (!Number.isNaN(heightM)) {
        const grid = layer.answered;
        if (grid !== null && square.unrivalled.has(grid)) this.remember(square, new Window(grid, layer));
        return heightM;
      }
      // A coarser file fills a void, but must not hide damage.
      if (this.trace.fault !== null) break;
    }
    return NaN;
  }

  private remember(square: Square, window: Window): void {
    const { windows } = square;
    this.window = windows.find(({ block }) => block === window.block) ?? window;
    if (this.window === window && windows.unshift(window) > MAX_WINDOWS) windows.pop();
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
