import { refuse } from './faults';
import { distanceAndBearing } from './geography/geodesy';
import type { Line, NearestPoint } from './geography/line';
import { borderLine, lineIn } from './geography/lines';
import { MAX_PATH_KM } from './p1546/formulas';
import { LineView, SiteView } from './search/site-view';
import { findStrongest } from './search/strongest';
import { Target } from './search/target';
import type { Transmitter } from './search/transmitter';
import { receiverFor, transmittersAt } from './search/transmitters';
import { neighbourOf, type Exposure, type ExposureSetting, type LineExposure, type Site, type Terrain } from './types';

/**
 * Stored exposures are recomputed when this changes. Raise the revision with any change that can move a result. The
 * last two parts are digests of the shipped data and of some results, which tests keep true.
 */
export const MODEL_VERSION: string = 'P.1546-6/1/2866dc9d/523f9526';

const nearestTarget = new Target();

function exposuresOn(
  site: SiteView,
  transmitters: Transmitter[],
  line: Line,
  lineKm: number,
  nearest: NearestPoint,
): LineExposure[] {
  const view = new LineView(site, line);
  const inReach =
    nearest.chordKm <= MAX_PATH_KM &&
    view.aim(nearestTarget, nearest.position, view.around(nearest.position)).distanceKm <= MAX_PATH_KM;
  return transmitters.map((transmitter) => {
    if (!inReach) {
      const location = line.locationAt(nearest.position);
      const { distanceKm, bearingDeg } = distanceAndBearing(site.frame.location, location);
      return { lineKm, fieldStrengthDbuVm: transmitter.fieldBeyondReach(), location, pathKm: distanceKm, bearingDeg };
    }
    const { fieldDbuVm, position, distanceKm, bearingDeg } = findStrongest(view, transmitter, nearestTarget);
    // A missing number must never be read as a weak field.
    if (!Number.isFinite(fieldDbuVm)) refuse([], 'The cell has a value that is not a number, so its field is unknown.');
    return {
      lineKm,
      fieldStrengthDbuVm: fieldDbuVm,
      location: line.locationAt(position),
      pathKm: distanceKm,
      bearingDeg,
    };
  });
}

/**
 * Each cell's strongest field on each of the setting's lines. The cells share their paths, but no cell's result depends
 * on the others, or on earlier calls.
 */
export function computeExposures(site: Site, setting: ExposureSetting, terrain?: Terrain | null): Exposure[] {
  const { latitude, longitude } = site.location;
  if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180))
    refuse('location', `${latitude}, ${longitude} is no position.`);
  const view = new SiteView(site.location);
  const transmitterOf = transmittersAt(view, terrain);
  const transmitters = site.cells.map((cell) => transmitterOf(cell, receiverFor(setting, cell)));
  const border = borderLine(setting.border);
  const onBorder = border.nearest(view.frame.origin);
  const byLine = setting.linesKm.map((lineKm) => {
    const line = lineIn(neighbourOf(site.country), lineKm, setting.border);
    return exposuresOn(view, transmitters, line, lineKm, line === border ? onBorder : line.nearest(view.frame.origin));
  });
  const borderDistanceKm = distanceAndBearing(site.location, border.locationAt(onBorder.position)).distanceKm;
  return transmitters.map((transmitter, at) => ({
    lines: byLine.map((exposures) => exposures[at]),
    ground: transmitter.ground,
    terrainGap: transmitter.describeGaps(),
    borderDistanceKm,
    borderChainageKm: border.chainageAt(onBorder.position),
  }));
}
