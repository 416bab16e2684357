import { RAD_PER_DEG } from '../geography/geodesy';
import type { Line } from '../geography/line';
import type { Terrain } from '../types';
import { pointsIn } from './site-view';

// A cell is about 430 m square along this border, and is sampled at its corners, sides and centre.
const ROWS_PER_DEG = 256;
const COLUMNS_PER_DEG = 112;
const TOP_LEVEL = 5;
const BLOCK = 1 << TOP_LEVEL;
const SAMPLES = 2 * BLOCK + 1;
const LEVEL_STARTS = [0, 1024, 1280, 1344, 1360, 1364, 1365];
/** How much of a cell's range of heights, and what fixed height, its floor allows for dips between the samples. */
const ROUGHNESS_SHARE = 0.25;
const MARGIN_M = 1;
/** About 45 MB. The ground within 16 km of the shipped lines takes a tenth of this. */
const MAX_BLOCKS = 8192;
const KM_PER_DEG = 111;

/** The lowest and highest ground under each node of a line's tree. A gap makes them infinite. */
export class LineRelief {
  readonly lowM: Float32Array;
  readonly highM: Float32Array;

  constructor(
    private readonly line: Line,
    private readonly terrain: Terrain,
  ) {
    this.lowM = new Float32Array(line.bulgesKm.length).fill(NaN);
    this.highM = new Float32Array(line.bulgesKm.length);
  }

  /** Reads every point that the search tries, so the range is exact for them. */
  measure(node: number, first: number, last: number): void {
    const { lowM, highM } = this;
    if (!Number.isNaN(lowM[node])) return;
    if (last - first > 1) {
      this.measure(2 * node, first, (first + last) >> 1);
      this.measure(2 * node + 1, (first + last) >> 1, last);
      lowM[node] = Math.min(lowM[2 * node], lowM[2 * node + 1]);
      highM[node] = Math.max(highM[2 * node], highM[2 * node + 1]);
      return;
    }
    let lowestM = Infinity;
    let highestM = -Infinity;
    const points = pointsIn(this.line.spanKm(first));
    for (let point = 0; point <= points; point++) {
      const { latitude, longitude } = this.line.locationAt(first + point / points);
      const heightM = this.terrain.heightM(latitude, longitude);
      lowestM = Math.min(lowestM, heightM);
      highestM = Math.max(highestM, heightM);
    }
    lowM[node] = Number.isNaN(lowestM) ? -Infinity : lowestM - 0.01;
    highM[node] = Number.isNaN(highestM) ? Infinity : highestM + 0.01;
  }
}

/** What is remembered of a terrain model from site to site. It all loads on demand, and follows from the model alone. */
export class Relief {
  private readonly lines = new WeakMap<Line, LineRelief>();
  /** Each block holds its cells' floors, then those of ever larger squares of them. */
  private readonly blocks = new Map<number, Float32Array>();
  private lastKey = NaN;
  private lastBlock: Float32Array = new Float32Array();

  constructor(private readonly terrain: Terrain) {}

  under(line: Line): LineRelief {
    let relief = this.lines.get(line);
    if (!relief) this.lines.set(line, (relief = new LineRelief(line, this.terrain)));
    return relief;
  }

  /** A height that no ground within the radius lies below, or -Infinity near a gap. A heuristic, as the fan is. */
  floorM(latitude: number, longitude: number, radiusKm: number, cosLatitude: number): number {
    const rows = (radiusKm / KM_PER_DEG) * ROWS_PER_DEG;
    const columns = (radiusKm / KM_PER_DEG / cosLatitude) * COLUMNS_PER_DEG;
    const level = Math.min(TOP_LEVEL, 31 - Math.clz32(rows + 1));
    const lastRow = (latitude * ROWS_PER_DEG + rows) >> level;
    const firstColumn = ((longitude + 180) * COLUMNS_PER_DEG - columns) >> level;
    const lastColumn = ((longitude + 180) * COLUMNS_PER_DEG + columns) >> level;
    const shift = TOP_LEVEL - level;
    const mask = (1 << shift) - 1;
    let floorM = Infinity;
    for (let row = (latitude * ROWS_PER_DEG - rows) >> level; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const eachM = this.block(row >> shift, column >> shift)[
          LEVEL_STARTS[level] + ((row & mask) << shift) + (column & mask)
        ];
        if (eachM < floorM) floorM = eachM;
      }
    }
    return floorM;
  }

  private block(row: number, column: number): Float32Array {
    const key = row * 2048 + column;
    if (key === this.lastKey) return this.lastBlock;
    let block = this.blocks.get(key);
    if (!block) {
      if (this.blocks.size >= MAX_BLOCKS) this.blocks.clear();
      this.blocks.set(key, (block = this.makeBlock(row, column)));
    }
    this.lastKey = key;
    return (this.lastBlock = block);
  }

  private makeBlock(blockRow: number, blockColumn: number): Float32Array {
    const samplesM = new Float32Array(SAMPLES * SAMPLES);
    for (let row = 0; row < SAMPLES; row++) {
      const latitude = (blockRow * BLOCK + row / 2) / ROWS_PER_DEG;
      for (let column = 0; column < SAMPLES; column++) {
        const longitude = (blockColumn * BLOCK + column / 2) / COLUMNS_PER_DEG - 180;
        samplesM[row * SAMPLES + column] = this.terrain.heightM(latitude, longitude);
      }
    }
    const block = new Float32Array(LEVEL_STARTS[TOP_LEVEL + 1]).fill(Infinity);
    for (let row = 0; row < BLOCK; row++) {
      for (let column = 0; column < BLOCK; column++) {
        const floorM = cellFloorM(samplesM, 2 * row * SAMPLES + 2 * column);
        for (let level = 0; level <= TOP_LEVEL; level++) {
          const at = LEVEL_STARTS[level] + ((row >> level) << (TOP_LEVEL - level)) + (column >> level);
          if (floorM < block[at]) block[at] = floorM;
        }
      }
    }
    return block;
  }
}

function cellFloorM(samplesM: Float32Array, corner: number): number {
  let lowM = Infinity;
  let highM = -Infinity;
  for (let row = corner; row <= corner + 2 * SAMPLES; row += SAMPLES) {
    lowM = Math.min(lowM, samplesM[row], samplesM[row + 1], samplesM[row + 2]);
    highM = Math.max(highM, samplesM[row], samplesM[row + 1], samplesM[row + 2]);
  }
  return Number.isNaN(lowM) ? -Infinity : lowM - ROUGHNESS_SHARE * (highM - lowM) - MARGIN_M;
}

export function cosOfLatitude(latitude: number): number {
  // Taken a little further north, so that it holds for 16 km around.
  return Math.cos((latitude + 0.25) * RAD_PER_DEG);
}

const reliefs = new WeakMap<Terrain, Relief>();

export function reliefOf(terrain: Terrain): Relief {
  let relief = reliefs.get(terrain);
  if (!relief) reliefs.set(terrain, (relief = new Relief(terrain)));
  return relief;
}
