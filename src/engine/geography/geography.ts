import { type BorderCoordinates, type Country, type Location } from '../types';
import { MAX_BORDER_SHIFT_KM } from './border-faults';
import { distanceAndBearing, toVector } from './geodesy';
import { borderLine } from './lines';
import { isOffNorway, territoryAt } from './territory';

export { borderFaults } from './border-faults';

/** This near the border, its side decides. That takes in all the ground that an administration's own line can move. */
const SIDE_DECIDES_KM = 3 * MAX_BORDER_SHIFT_KM;
/** South of this, what lies near the border and in neither outline is the open Skagerrak. */
const OPEN_SEA_TO_DEG = 59;

/** Null outside both countries. The territorial sea counts, and so does the open sea by the border and off Norway. */
export function countryAt(location: Location, border?: BorderCoordinates | null): Country | null {
  const territory = territoryAt(location);
  if (territory !== null || location.latitude < OPEN_SEA_TO_DEG) {
    const line = borderLine(border);
    const vector = toVector(location);
    const { position } = line.nearest(vector, SIDE_DECIDES_KM);
    if (position > 0 && position < line.last) return line.isOnRight(vector, position) ? 'NO' : 'SE';
  }
  return territory ?? (isOffNorway(location) ? 'NO' : null);
}

/** The distance to the nearest point of the border, and how far along it that point lies from its northern end. */
export function borderPosition(
  location: Location,
  border?: BorderCoordinates | null,
): { distanceKm: number; chainageKm: number } {
  const line = borderLine(border);
  const { position } = line.nearest(toVector(location));
  const { distanceKm } = distanceAndBearing(location, line.locationAt(position));
  return { distanceKm, chainageKm: line.chainageAt(position) };
}

export function borderLengthKm(border?: BorderCoordinates | null): number {
  return borderLine(border).lengthKm;
}

/** A chainage beyond either end gives that end. */
export function pointOnBorder(chainageKm: number, border?: BorderCoordinates | null): Location {
  const line = borderLine(border);
  return line.locationAt(line.positionAt(chainageKm));
}
