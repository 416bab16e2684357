import type { Location } from '../../engine/types';
import { describeLocation } from '../fields/position';
import { quote } from '../file-error';
import type { StationRule } from './rule';

/** At these latitudes, a square of the search is at least 100 km each way. */
const SQUARE_DEG = { latitude: 1, longitude: 3 };
const STEPS = [-1, 0, 1];
/** With more strays than this, the file is a scattered selection. */
const MOST_STRAY_SHARE = 0.2;

function squareOf({ latitude, longitude }: Location, north = 0, east = 0): number {
  return (
    1000 * (Math.floor(latitude / SQUARE_DEG.latitude) + north) + Math.floor(longitude / SQUARE_DEG.longitude) + east
  );
}

/** A mistyped digit, or one row in another zone, leaves a station alone. */
export const FAR_FROM_OTHERS: StationRule = {
  code: 'FAR_FROM_OTHERS',
  examine(stations) {
    const counts = new Map<number, number>();
    for (const { location } of stations) counts.set(squareOf(location), (counts.get(squareOf(location)) ?? 0) + 1);
    const countAround = (location: Location): number =>
      STEPS.flatMap((north) => STEPS.map((east) => counts.get(squareOf(location, north, east)) ?? 0)).reduce(
        (a, b) => a + b,
      );
    const places = stations.filter(
      ({ location }) => counts.get(squareOf(location)) === 1 && countAround(location) === 1,
    );
    if (places.length === 0 || places.length > MOST_STRAY_SHARE * stations.length) return null;
    const [{ name, location }] = places;
    return {
      places,
      message: `Station ${quote(name)}, at ${describeLocation(location)}, is over 100 km from every other. Check its position.`,
    };
  },
};
