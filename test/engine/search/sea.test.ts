import { awkwardSites } from '../../../bench/awkward-cells';
import { Dice } from '../../../bench/cells';
import { shippedCoast } from '../../../src/engine/geography/coast';
import { Frame } from '../../../src/engine/geography/frame';
import { destination, distanceAndBearing, toVector } from '../../../src/engine/geography/geodesy';
import { lineIn } from '../../../src/engine/geography/lines';
import { shippedSeaGrid } from '../../../src/engine/geography/sea-grid';
import { LineView, SiteView } from '../../../src/engine/search/site-view';
import { Target } from '../../../src/engine/search/target';
import type { Location } from '../../../src/engine/types';
import { at } from '../support/physics';

const isSea = (location: Location) => shippedCoast().isSea(new Frame(location));

test.each([
  ['the Skagerrak', 58.4, 10.3, true],
  ['Ofotfjorden', 68.43, 17, true],
  ['the Gulf of Bothnia', 64, 21.7, true],
  ['Halden', 59.13, 11.4, false],
  ['the island of Kirkøy', 59.05, 11.04, false],
  ['Lake Vänern', 58.9, 13.3, false],
  ['the Atlantic beyond the mask', 62, -5, false],
])('the mask has %s right', (_, latitude, longitude, expected) => {
  expect(isSea(at(latitude, longitude))).toBe(expected);
});

test.each([
  [at(59.91, 10.75), at(58.6, 10.4)],
  [at(58.4, 10.3), at(59.2, 11.3)],
  [at(68.8, 16.5), at(68.2, 18)],
])('the sea share from %j to %j is what sampling the geodesic gives', (from, to) => {
  const { distanceKm, bearingDeg } = distanceAndBearing(from, to);
  const samples = Array.from({ length: 3000 }, (_, step) =>
    destination(from, bearingDeg, (distanceKm * (step + 0.5)) / 3000),
  );
  const { seaShare, atSea } = new SiteView(from).aim(new Target(), toVector(to));
  expect(seaShare).toBeGreaterThan(0.1);
  expect(Math.abs(seaShare - samples.filter(isSea).length / 3000)).toBeLessThan(0.002);
  expect(atSea).toBe(isSea(to));
});

test('a path with no land has a share of exactly 1', () => {
  expect(new SiteView(at(58.4, 10.6)).aim(new Target(), toVector(at(58.6, 10))).seaShare).toBe(1);
});

test('the raster never overstates the distance to the sea, and is near it', () => {
  const dice = new Dice(1);
  for (let run = 0; run < 2000; run++) {
    const point = toVector(at(dice.between(56, 70), dice.between(6, 22)));
    const [coarseKm, exactKm] = [shippedSeaGrid().clearKm(point), shippedCoast().seaDistanceKm(point)];
    expect(coarseKm).toBeLessThanOrEqual(exactKm);
    expect(coarseKm).toBeGreaterThan(0.85 * exactKm - 7);
  }
});

test("every sector's ranges hold for the points in it, and its edges give their exact sea", () => {
  const dice = new Dice(2);
  let wetPaths = 0;
  for (const { location, country } of awkwardSites(70, 3)) {
    const site = new SiteView(location);
    const line = lineIn(country === 'NO' ? 'SE' : 'NO', dice.pick([0, 9]));
    const view = new LineView(site, line);
    const nearest = line.nearest(site.frame.origin).position;
    for (let run = 0; run < 15; run++) {
      const position = Math.min(
        line.last - 0.1,
        Math.max(0, nearest + dice.between(-1, 1) * dice.pick([2, 200, 3000])),
      );
      const exact = site.aim(new Target(), line.vectorAt(position));
      if (exact.seaShare > 0) wetPaths++;
      for (let sector = view.root; ;) {
        const turnDeg = (exact.bearingDeg - sector.fromDeg + 720) % 360;
        const holds = {
          distance: sector.nearKm <= exact.distanceKm && exact.distanceKm <= sector.farKm,
          bearing: turnDeg <= sector.toDeg - sector.fromDeg,
          sea: exact.seaShare <= view.seaShare(sector) + 1e-9,
          shore: !exact.atSea || sector.clearKm === 0,
        };
        if (Object.values(holds).includes(false)) throw new Error(JSON.stringify({ location, position, holds }));
        if (sector.isLeaf) {
          expect(view.aim(new Target(), position, sector)).toEqual({ ...exact, position });
          break;
        }
        const first = view.halves(sector);
        sector = view.sector(position < view.sector(first).last ? first : first + 1);
      }
    }
  }
  expect(wetPaths).toBeGreaterThan(300);
});
