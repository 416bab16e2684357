import { converterFor } from '../../files/terrain/projection';
import type { Bounds } from '../../files/terrain/raster';
import { SLACK, type Grid } from './grid';

/** proj4 is too slow for the inner loop, so it is asked on a lattice. Between nodes 1/64° apart the error is below 5 cm. */
const NODES_PER_DEGREE = 64;

/** The files of one projection and spacing, within one small square of the globe. They join without a seam. */
export class Layer {
  /** The place that `moveTo` set, in the files' coordinates. */
  x = NaN;
  y = NaN;
  /** The file that gave the latest height on its own. */
  answered: Grid | null = null;
  private readonly lattice: Float64Array | null = null;
  private readonly nodesAcross: number;

  constructor(
    readonly grids: readonly Grid[],
    readonly square: Bounds,
  ) {
    this.nodesAcross = (square.east - square.west) * NODES_PER_DEGREE + 1;
    const { projection } = grids[0].raster;
    if (projection === null) return;
    const converter = converterFor(projection);
    this.lattice = new Float64Array(2 * this.nodesAcross ** 2);
    for (let node = 0; node < this.nodesAcross ** 2; node++) {
      const longitude = square.west + (node % this.nodesAcross) / NODES_PER_DEGREE;
      const latitude = square.south + Math.floor(node / this.nodesAcross) / NODES_PER_DEGREE;
      this.lattice.set(converter.forward([longitude, latitude]), 2 * node);
    }
  }

  heightM(latitude: number, longitude: number): number {
    this.moveTo(latitude, longitude);
    let heightM = this.insideM(this.x, this.y);
    if (!Number.isNaN(heightM)) return heightM;
    heightM = this.betweenColumnsM(this.x, this.y);
    if (Number.isNaN(heightM)) heightM = this.betweenRowsM(this.x, this.y);
    if (Number.isNaN(heightM)) heightM = this.onRimM(this.x, this.y);
    this.answered = null;
    return heightM;
  }

  /** The file whose ground holds the place, be it void there or not. */
  ownerOf(latitude: number, longitude: number): Grid | undefined {
    this.moveTo(latitude, longitude);
    return this.grids.find((grid) => owns(grid, this.x, this.y));
  }

  holds(latitude: number, longitude: number): boolean {
    const { south, north, west, east } = this.square;
    return latitude >= south && latitude < north && longitude >= west && longitude < east;
  }

  /** The place must lie in the square. */
  moveTo(latitude: number, longitude: number): void {
    const { lattice, nodesAcross } = this;
    if (lattice === null) {
      this.x = longitude;
      this.y = latitude;
      return;
    }
    const across = (longitude - this.square.west) * NODES_PER_DEGREE;
    const up = (latitude - this.square.south) * NODES_PER_DEGREE;
    const node = 2 * ((up | 0) * nodesAcross + (across | 0));
    this.x = betweenNodes(lattice, node, 2 * nodesAcross, across - (across | 0), up - (up | 0));
    this.y = betweenNodes(lattice, node + 1, 2 * nodesAcross, across - (across | 0), up - (up | 0));
  }

  private insideM(x: number, y: number): number {
    for (const grid of this.grids) {
      const column = grid.columnAt(x);
      const row = grid.rowAt(y);
      if (!grid.reaches(column, row, 0, 0)) continue;
      const heightM = grid.heightM(column, row);
      if (Number.isNaN(heightM)) continue;
      this.answered = grid;
      return heightM;
    }
    return NaN;
  }

  /** Between one file's last column and the first of the file to its east. */
  private betweenColumnsM(x: number, y: number): number {
    for (const grid of this.grids) {
      const row = grid.rowAt(y);
      const past = grid.columnAt(x) - grid.lastColumn;
      if (past <= 0 || past >= 1 || row < -SLACK || row > grid.lastRow + SLACK) continue;
      const westM = grid.heightM(grid.lastColumn, row);
      const heightM = westM + (this.insideM(x + (1 - past) * grid.raster.stepX, y) - westM) * past;
      if (!Number.isNaN(heightM)) return heightM;
    }
    return NaN;
  }

  /** Each row is read at the point's own x, because the two files' columns differ at 50°, 60° and 70° N. */
  private betweenRowsM(x: number, y: number): number {
    for (const grid of this.grids) {
      const column = grid.columnAt(x);
      const past = grid.rowAt(y) - grid.lastRow;
      if (past <= 0 || past >= 1 || column < -SLACK || column >= grid.lastColumn + 1) continue;
      const northM = this.onRowM(x, y + past * grid.raster.stepY);
      const heightM = northM + (this.onRowM(x, y - (1 - past) * grid.raster.stepY) - northM) * past;
      if (!Number.isNaN(heightM)) return heightM;
    }
    return NaN;
  }

  private onRowM(x: number, y: number): number {
    const heightM = this.insideM(x, y);
    return Number.isNaN(heightM) ? this.betweenColumnsM(x, y) : heightM;
  }

  /** With no neighbour, as beside an absent sea tile, the outer samples hold to the end of the file's own ground. */
  private onRimM(x: number, y: number): number {
    for (const grid of this.grids) {
      const heightM = owns(grid, x, y) ? grid.heightM(grid.columnAt(x), grid.rowAt(y)) : NaN;
      if (!Number.isNaN(heightM)) return heightM;
    }
    return NaN;
  }
}

function owns(grid: Grid, x: number, y: number): boolean {
  return grid.reaches(grid.columnAt(x), grid.rowAt(y), grid.raster.rim.northWest, grid.raster.rim.southEast);
}

function betweenNodes(lattice: Float64Array, at: number, stride: number, east: number, north: number): number {
  const lower = lattice[at] + (lattice[at + 2] - lattice[at]) * east;
  const upper = lattice[at + stride] + (lattice[at + stride + 2] - lattice[at + stride]) * east;
  return lower + (upper - lower) * north;
}
