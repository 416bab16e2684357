import { COUNTRIES, type Country, type Location } from '../types';
import type { LonLat } from './geodesy';
import { once, shippedCountry } from './shipped';

const BANDS_PER_DEG = 20;

/** Closed rings, with their edges filed by latitude so that a test reads only a few. */
class Area {
  private readonly bands = new Map<number, number[]>();

  constructor(rings: readonly LonLat[][]) {
    for (const ring of rings) {
      for (let at = 1; at < ring.length; at++) {
        const [from, to] = [ring[at - 1], ring[at]];
        const lastBand = Math.floor(Math.max(from[1], to[1]) * BANDS_PER_DEG);
        for (let band = Math.floor(Math.min(from[1], to[1]) * BANDS_PER_DEG); band <= lastBand; band++) {
          const edges = this.bands.get(band) ?? [];
          edges.push(from[0], from[1], to[0], to[1]);
          this.bands.set(band, edges);
        }
      }
    }
  }

  contains({ latitude, longitude }: Location): boolean {
    const edges = this.bands.get(Math.floor(latitude * BANDS_PER_DEG)) ?? [];
    let inside = false;
    for (let at = 0; at < edges.length; at += 4) {
      if (edges[at + 1] > latitude === edges[at + 3] > latitude) continue;
      const along = (latitude - edges[at + 1]) / (edges[at + 3] - edges[at + 1]);
      if (longitude < edges[at] + along * (edges[at + 2] - edges[at])) inside = !inside;
    }
    return inside;
  }
}

const territories = once(() => ({ NO: new Area(shippedCountry('NO')), SE: new Area(shippedCountry('SE')) }));

/** By the shipped outlines, which take in the territorial sea. */
export function territoryAt(location: Location): Country | null {
  return COUNTRIES.find((country) => territories()[country].contains(location)) ?? null;
}

// A rough outline of the open sea off Norway, where platforms carry base stations. It holds no foreign land, and
// closes inside Norway. It is no maritime boundary.
// prettier-ignore
const OFF_NORWAY = new Area([[
  [10, 58.3], [8.8, 57.75], [7, 57.25], [3.2, 56.15], [2.1, 57.9], [1.6, 58.4], [2, 59.9], [1.7, 61.7], [1.7, 66],
  [12, 73], [31, 73], [29, 70.6], [20, 69.8], [14.5, 67.3], [10.5, 63], [10.3, 59.2], [10, 58.3],
]]);

export function isOffNorway(location: Location): boolean {
  return OFF_NORWAY.contains(location);
}
