import { shippedCoast } from '../../engine/geography/coast';
import { Frame } from '../../engine/geography/frame';
import { toVector } from '../../engine/geography/geodesy';
import { describeLocation } from '../fields/position';
import { quote } from '../file-error';
import type { StationRule } from './rule';

/** The shipped coast is coarse, and lacks the small skerries. */
const OFFSHORE_KM = 2;

/** The wrong grid or zone moves a station hundreds of kilometres, and often off the land. */
export const AT_SEA: StationRule = {
  code: 'AT_SEA',
  examine(stations) {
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
