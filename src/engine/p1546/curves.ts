import { fresnelKm, logFraction, MAX_H1_M, MIN_SEA_HEIGHT_M, sunkenAntennaDb } from './formulas';

export type Zone = 'land' | 'sea' | 'cold-sea' | 'warm-sea';
export type NominalMHz = 100 | 600 | 2000;

interface CurveFile {
  heightsM: number[];
  distancesKm: number[];
  figures: Record<string, number[][]>;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- the file lies outside the compiled tree
const FILE = require('../../../data/p1546-curves.json') as CurveFile;

// A row holds one distance: 0 m (§4.2), the eight tabulated heights, 3,000 m (§4.1), and 3 m over the sea (§4.2).
// With those three derived columns, every height is an interpolation between two columns.
const HEIGHTS_M = Float64Array.from([0, ...FILE.heightsM, MAX_H1_M]);
const LOG_HEIGHTS = HEIGHTS_M.map(Math.log);
const TOP = HEIGHTS_M.length - 1;
const TEN_METRES = 1;
const LOW_SEA = TOP + 1;
const COLUMNS = LOW_SEA + 1;
const ROWS = FILE.distancesKm.length;
const LOG_DISTANCES = Float64Array.from(FILE.distancesKm, Math.log);
const ROW_BY_WHOLE_KM = Uint8Array.from({ length: 1001 }, (_, km) =>
  Math.min(
    ROWS - 2,
    Math.max(
      0,
      FILE.distancesKm.findLastIndex((each) => each <= km),
    ),
  ),
);
const SUNKEN_FACTORS: Record<NominalMHz, number> = { 100: 1.35, 600: 3.31, 2000: 6 };

/** A distance and a height on the axes that all figures share, so that its logarithms are taken once. */
export class CurvePoint {
  distanceKm = NaN;
  h1M = NaN;
  private row = 0;
  private column = 0;
  private alongRows = 0.5;
  private alongColumns = 0.5;

  /** For 1 to 1,000 km, and heights up to 3,000 m. */
  moveTo(distanceKm: number, h1M: number): this {
    if (distanceKm !== this.distanceKm) {
      const row = ROW_BY_WHOLE_KM[distanceKm | 0];
      this.distanceKm = distanceKm;
      this.row = row * COLUMNS;
      this.alongRows = (Math.log(distanceKm) - LOG_DISTANCES[row]) / (LOG_DISTANCES[row + 1] - LOG_DISTANCES[row]);
    }
    if (h1M !== this.h1M) {
      let column = 0;
      while (column < TOP - 1 && h1M >= HEIGHTS_M[column + 1]) column++;
      this.h1M = h1M;
      this.column = column;
      this.alongColumns =
        column === 0
          ? Math.max(0, h1M / 10)
          : (Math.log(h1M) - LOG_HEIGHTS[column]) / (LOG_HEIGHTS[column + 1] - LOG_HEIGHTS[column]);
    }
    return this;
  }

  /** §4.1, §4.2 for land, §5. A negative height reads as 0 m. */
  read(table: Float64Array): number {
    const low = this.readColumn(table, this.column);
    return low + (this.readColumn(table, this.column + 1) - low) * this.alongColumns;
  }

  /** §4.2: the 10 m and 20 m curves extrapolated down to a height from 3 to 10 m. */
  readLowSea(table: Float64Array): number {
    const low = this.readColumn(table, LOW_SEA);
    return low + (this.readColumn(table, TEN_METRES) - low) * logFraction(this.h1M, MIN_SEA_HEIGHT_M, 10);
  }

  private readColumn(table: Float64Array, column: number): number {
    const near = table[this.row + column];
    return near + (table[this.row + COLUMNS + column] - near) * this.alongRows;
  }
}

/** One of the Recommendation's 24 figures. */
export class Figure {
  readonly fields = new Float64Array(ROWS * COLUMNS);
  /** At each entry, the highest field at that distance or beyond, and that height or below. */
  readonly upper: Float64Array;
  /** At each entry from 10 m up, the lowest field at that distance or nearer, and that height or above. */
  readonly lower: Float64Array;
  readonly sunkenFactor: number;
  /** §4.2: where an antenna of 20 m stops clearing the sea. */
  readonly clearSeaKm: number;

  constructor(
    readonly nominalMHz: NominalMHz,
    rows: readonly number[][],
  ) {
    this.sunkenFactor = SUNKEN_FACTORS[nominalMHz];
    this.clearSeaKm = fresnelKm(nominalMHz, 20, 10);
    rows.forEach((row, at) => {
      const [at10, at20] = row;
      const [at600, at1200] = row.slice(-2);
      const at0 = at10 + 0.5 * (at10 - at20 + sunkenAntennaDb(this.sunkenFactor, -10));
      const at3000 = at600 + (at1200 - at600) * logFraction(MAX_H1_M, 600, 1200);
      const at3 = at10 + (at20 - at10) * logFraction(MIN_SEA_HEIGHT_M, 10, 20);
      this.fields.set([at0, ...row, at3000, at3], at * COLUMNS);
    });
    this.upper = upperEnvelope(this.fields);
    this.lower = lowerEnvelope(this.fields);
  }
}

function upperEnvelope(fields: Float64Array): Float64Array {
  const table = fields.slice();
  for (let at = table.length - COLUMNS - 1; at >= 0; at--) table[at] = Math.max(table[at], table[at + COLUMNS]);
  for (let row = 0; row < table.length; row += COLUMNS) {
    table[row + TEN_METRES] = Math.max(table[row + TEN_METRES], table[row + LOW_SEA]);
    for (let at = row + 1; at <= row + TOP; at++) table[at] = Math.max(table[at], table[at - 1]);
  }
  return table;
}

function lowerEnvelope(fields: Float64Array): Float64Array {
  const table = fields.slice();
  for (let at = COLUMNS; at < table.length; at++) table[at] = Math.min(table[at], table[at - COLUMNS]);
  for (let row = 0; row < table.length; row += COLUMNS) {
    for (let at = row + TOP - 1; at >= row + TEN_METRES; at--) table[at] = Math.min(table[at], table[at + 1]);
  }
  return table;
}

const figures = new Map<string, Figure>();

export function figureOf(zone: Zone, nominalMHz: NominalMHz, timePercent: number): Figure {
  const name = `${zone !== 'land' && timePercent === 50 ? 'sea' : zone} ${nominalMHz} MHz ${timePercent} %`;
  let figure = figures.get(name);
  if (!figure) figures.set(name, (figure = new Figure(nominalMHz, FILE.figures[name])));
  return figure;
}
