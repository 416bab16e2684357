import type { Terrain } from '../../types';

/** Places whose heights are read in one call, which is several times quicker than a call for each. */
export class Batch {
  readonly latitudes: Float64Array;
  readonly longitudes: Float64Array;
  /** NaN where the terrain has none. */
  readonly heightsM: Float64Array;

  constructor(size: number) {
    this.latitudes = new Float64Array(size);
    this.longitudes = new Float64Array(size);
    this.heightsM = new Float64Array(size);
  }

  /** Sets the heights of the first `count` places. */
  read(terrain: Terrain | BatchTerrain, count: number): void {
    if ('readBatch' in terrain) return terrain.readBatch(this, count);
    for (let at = 0; at < count; at++) this.heightsM[at] = terrain.heightM(this.latitudes[at], this.longitudes[at]);
  }
}

/** A terrain that can read many heights at once. Each must be what `heightM` gives. */
export interface BatchTerrain extends Terrain {
  readBatch(batch: Batch, count: number): void;
}
