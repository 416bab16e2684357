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

/** A table of fields, with the envelopes that bound them. */
export class BoundedTable {
  /** At each entry, the highest field at that distance or beyond, and that height or below. */
  readonly upper: Float64Array;
  /** At each entry from 10 m up, the lowest field at that distance or nearer, and that height or above. */
  readonly lower: Float64Array;

  constructor(readonly fields: Float64Array) {
    this.upper = upperEnvelope(fields);
    this.lower = lowerEnvelope(fields);
  }
}

/** One of the Recommendation's 24 figures. */
export class Figure extends BoundedTable {
  readonly sunkenFactor: number;
  /** §4.2: where an antenna of 20 m stops clearing the sea. */
  readonly clearSeaKm: number;

  constructor(
    readonly nominalMHz: NominalMHz,
    rows: readonly number[][],
  ) {
    super(Float64Array.from(rows.flatMap((row) => withDerivedColumns(row, SUNKEN_FACTORS[nominalMHz]))));
    this.sunkenFactor = SUNKEN_FACTORS[nominalMHz];
    this.clearSeaKm = fresnelKm(nominalMHz, 20, 10);
  }
}

function withDerivedColumns(row: readonly number[], sunkenFactor: number): number[] {
  const [at10, at20] = row;
  const [at600, at1200] = row.slice(-2);
  const at0 = at10 + 0.5 * (at10 - at20 + sunkenAntennaDb(sunkenFactor, -10));
  const at3000 = at600 + (at1200 - at600) * logFraction(MAX_H1_M, 600, 1200);
  const at3 = at10 + (at20 - at10) * logFraction(MIN_SEA_HEIGHT_M, 10, 20);
  return [at0, ...row, at3000, at3];
}

/**
 * The figures for 600 and 2,000 MHz, extrapolated to the model's highest frequency. Extrapolating subtracts a figure,
 * so their own envelopes bound nothing. But every frequency above 2,000 MHz lies between that figure and this table.
 */
export class Extrapolation extends BoundedTable {
  /** How far 4,000 MHz lies past 2,000 MHz, in steps of the size of that from 600 to 2,000 MHz. */
  static readonly STEPS = logFraction(4000, 600, 2000) - 1;
  /** §4.2: the most that a low antenna over the sea gains, at 4,000 MHz, because the two figures blend at different rates. */
  readonly lowSeaSlackDb: number;

  constructor(low: Figure, high: Figure) {
    super(high.fields.map((field, at) => field + (field - low.fields[at]) * Extrapolation.STEPS));
    const slacksDb = FILE.distancesKm.map((_, row, distancesKm) => {
      // The blend starts where the higher figure clears the sea, and a row is read from the distance before it on.
      if (distancesKm[row + 1] <= high.clearSeaKm) return 0;
      const fromKm = Math.max(high.clearSeaKm, distancesKm[row - 1]);
      return (mostLowSeaExcessDb(low.fields, row) * (high.clearSeaKm - low.clearSeaKm)) / fromKm;
    });
    this.lowSeaSlackDb = Extrapolation.STEPS * Math.max(0, ...slacksDb);
  }
}

/** §4.2: the most by which a row's reading for the sea exceeds that for land, from 3 to 10 m. */
function mostLowSeaExcessDb(fields: Float64Array, row: number): number {
  const [at0, at10, at20] = fields.subarray(row * COLUMNS);
  const at3 = fields[row * COLUMNS + LOW_SEA];
  // The sea's reading is logarithmic in the height, so it lies under its tangent at 10 m, or else under its chord.
  const mostAt3 = Math.max(at3, at10 - 0.7 * (at20 - at10) * Math.LOG2E);
  return mostAt3 - (at0 + 0.3 * (at10 - at0));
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

const extrapolations = new Map<Figure, Extrapolation>();

export function extrapolationOf(low: Figure, high: Figure): Extrapolation {
  let table = extrapolations.get(high);
  if (!table) extrapolations.set(high, (table = new Extrapolation(low, high)));
  return table;
}
