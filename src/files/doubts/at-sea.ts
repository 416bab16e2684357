import { shippedCoast } from '../../engine/geography/coast';
import { Frame } from '../../engine/geography/frame';
import { toVector } from '../../engine/geography/geodesy';
import { shippedSea } from '../../engine/geography/shipped';
import type { Location } from '../../engine/types';
import { describeLocation } from '../fields/position';
import { quote } from '../file-error';
import type { StationRule } from './rule';

/** The shipped coast is coarse, and lacks the small skerries. */
const OFFSHORE_KM = 2;
/** Indexing the coast takes longer than reading the whole of it for this many stations. */
const FEW_STATIONS = 100;

/** Counts the edges that a ray to the east crosses, with no index. */
function isInsideRings({ latitude, longitude }: Location): boolean {
  const { rings, unitsPerDeg } = shippedSea();
  let isInside = false;
  for (const ring of rings) {
    // A ring is its first vertex and then its steps, here followed as seen from the station.
    let east = ring[0] - longitude * unitsPerDeg;
    let north = ring[1] - latitude * unitsPerDeg;
    for (let at = 2; at < ring.length; east += ring[at], north += ring[at + 1], at += 2)
      if (north > 0 !== north + ring[at + 1] > 0 && east > (north * ring[at]) / ring[at + 1]) isInside = !isInside;
  }
  return isInside;
}

/** The wrong grid or zone moves a station hundreds of kilometres, and often off the land. */
export const AT_SEA: StationRule = {
  code: 'AT_SEA',
  examine(stations) {
    if (stations.length <= FEW_STATIONS && !stations.some(({ location }) => isInsideRings(location))) return null;
    const coast = shippedCoast();
    const places = stations.filter(({ location }) => {
      const point = toVector(location);
      return coast.isSea(new Frame(location)) && coast.distanceKm(point) > OFFSHORE_KM;
    });
    if (places.length === 0) return null;
    const [{ name, location }] = places;
    return {
      places,
      message: `Station ${quote(name)} lies in the sea, at ${describeLocation(location)}. Check its position and the grid.`,
    };
  },
};
