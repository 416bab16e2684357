import type { FileCell } from '../fields/cell';
import type { StationRule } from './rule';

function pointsNorthByDefault({ antenna, patternName }: FileCell): boolean {
  const isNorth = antenna.azimuthDeg === 0 || antenna.azimuthDeg === 360;
  return isNorth && antenna.beamwidthDeg === null && !antenna.horizontalCode && patternName === null;
}

/** Databases give an omnidirectional antenna the azimuth 0 or 360. Read as a sector, it loses 25 dB behind. */
export const NO_DIRECTION: StationRule = {
  code: 'NO_DIRECTION',
  examine(stations) {
    const places = stations.flatMap(({ cells }) => (cells.every(pointsNorthByDefault) ? cells : []));
    const message =
      "All the station's antennas have the azimuth 0 or 360 and no beamwidth, and were read as 65° beams to the north. " +
      'If they have no direction, leave the azimuth empty.';
    return { places, message };
  },
};
