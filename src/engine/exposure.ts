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
 * Names the method. Raise the revision with any change that can move a result. The last two parts are digests of the
 * shipped data and of some results, which tests keep true.
 */
export const MODEL_VERSION: string = 'P.1546-6/2/2866dc9d/a1039566';

/** Without terrain, later revisions moved only the cells with HCM codes, whose stored exposures a migration drops. */
const FLAT_RESULTS_SINCE: string = 'P.1546-6/1/2866dc9d/523f9526';

/** The oldest version whose results still stand. Stored exposures are recomputed when this changes. */
export function resultsVersionOf(usesTerrain: boolean): string {
  return usesTerrain ? MODEL_VERSION : FLAT_RESULTS_SINCE;
}

/** One setting for all of a site's cells, or one for each, as cells under different agreements need. */
export type SiteSettings = ExposureSetting | readonly ExposureSetting[];

const nearestTarget = new Target();

/** A cell's search of one line, and the place for its result. */
interface Search {
  transmitter: Transmitter;
  lineKm: number;
  results: LineExposure[];
  at: number;
}

function searchLine(site: SiteView, line: Line, nearest: NearestPoint, searches: readonly Search[]): void {
  const view = new LineView(site, line);
  const inReach =
    nearest.chordKm <= MAX_PATH_KM &&
    view.aim(nearestTarget, nearest.position, view.around(nearest.position)).distanceKm <= MAX_PATH_KM;
  for (const { transmitter, lineKm, results, at } of searches) {
    if (!inReach) {
      const location = line.locationAt(nearest.position);
      const { distanceKm: pathKm, bearingDeg } = distanceAndBearing(site.frame.location, location);
      results[at] = { lineKm, fieldStrengthDbuVm: transmitter.fieldBeyondReach(), location, pathKm, bearingDeg };
      continue;
    }
    const { fieldDbuVm, position, distanceKm, bearingDeg } = findStrongest(view, transmitter, nearestTarget);
    // A missing number must never be read as a weak field.
    if (!Number.isFinite(fieldDbuVm)) refuse([], 'The cell has a value that is not a number, so its field is unknown.');
    const location = line.locationAt(position);
    results[at] = { lineKm, fieldStrengthDbuVm: fieldDbuVm, location, pathKm: distanceKm, bearingDeg };
  }
}

function settingsOfCells({ cells }: Site, settings: SiteSettings): readonly ExposureSetting[] {
  if ('linesKm' in settings) return cells.map(() => settings);
  if (settings.length !== cells.length) throw new Error(`${cells.length} cells have ${settings.length} settings.`);
  return settings;
}

/** Remembers what `make` gave for each line. */
function byLine<Value>(values: Map<Line, Value>, make: (line: Line) => Value): (line: Line) => Value {
  return (line) => values.get(line) ?? (values.set(line, make(line)).get(line) as Value);
}

/**
 * Each cell's strongest field on each of its setting's lines. The cells share their paths, whatever their bands and
 * settings, but no cell's result depends on the others, or on earlier calls.
 */
export function computeExposures(site: Site, settings: SiteSettings, terrain?: Terrain | null): Exposure[] {
  const { latitude, longitude } = site.location;
  if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180))
    refuse('location', `${latitude}, ${longitude} is no position.`);
  const view = new SiteView(site.location);
  const transmitterOf = transmittersAt(view, terrain);
  const searches = new Map<Line, Search[]>();
  const searchesOf = byLine(searches, () => []);
  const nearestOn = byLine(new Map<Line, NearestPoint>(), (line) => line.nearest(view.frame.origin));
  const placeBeside = byLine(new Map<Line, Pick<Exposure, 'borderDistanceKm' | 'borderChainageKm'>>(), (border) => {
    const { position } = nearestOn(border);
    const { distanceKm } = distanceAndBearing(site.location, border.locationAt(position));
    return { borderDistanceKm: distanceKm, borderChainageKm: border.chainageAt(position) };
  });

  const cells = settingsOfCells(site, settings).map((setting, index) => {
    const transmitter = transmitterOf(site.cells[index], receiverFor(setting, site.cells[index]));
    const results = new Array<LineExposure>(setting.linesKm.length);
    setting.linesKm.forEach((lineKm, at) =>
      searchesOf(lineIn(neighbourOf(site.country), lineKm, setting.border)).push({ transmitter, lineKm, results, at }),
    );
    return { transmitter, results, border: borderLine(setting.border) };
  });
  for (const [line, ofLine] of searches) searchLine(view, line, nearestOn(line), ofLine);
  return cells.map(({ transmitter, results, border }) => ({
    lines: results,
    ground: transmitter.ground,
    terrainGap: transmitter.describeGaps(),
    ...placeBeside(border),
  }));
}
