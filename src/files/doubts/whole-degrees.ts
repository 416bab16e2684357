import { describeLocation } from '../fields/position';
import { quote } from '../file-error';
import type { StationRule } from './rule';

/** Minutes in a column that was not read, or decimals that a spreadsheet has hidden, move a station tens of kilometres. */
export const WHOLE_DEGREES: StationRule = {
  code: 'WHOLE_DEGREES',
  examine(stations) {
    const places = stations.filter(({ location }) => [location.latitude, location.longitude].every(Number.isInteger));
    if (places.length === 0) return null;
    const [{ name, location }] = places;
    return {
      places,
      message:
        `Station ${quote(name)} lies on whole degrees, at ${describeLocation(location)}. Its decimals may be lost, ` +
        'or it may have columns to map to latitude_minutes, latitude_seconds and the same for the longitude.',
    };
  },
};
