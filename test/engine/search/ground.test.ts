import { Dice, seededSites } from '../../../bench/cells';
import { ROUGH_TERRAIN } from '../../../bench/rough-terrain';
import { destination, distanceAndBearing, RAD_PER_DEG, toVector } from '../../../src/engine/geography/geodesy';
import { borderLine } from '../../../src/engine/geography/lines';
import { MOST_SHARED_POINTS, pointsIn, SiteView } from '../../../src/engine/search/site-view';
import { Target } from '../../../src/engine/search/target';
import { Batch } from '../../../src/engine/search/terrain/batch';
import { Courses, Places } from '../../../src/engine/search/terrain/course';
import { Outlook } from '../../../src/engine/search/terrain/fan';
import { POINT_GLANCE, SPAN_GLANCE } from '../../../src/engine/search/terrain/horizons';
import { LineGround } from '../../../src/engine/search/terrain/line-ground';
import { Survey } from '../../../src/engine/search/terrain/survey';
import type { Location, Terrain } from '../../../src/engine/types';
import { at, HOLED_TERRAIN } from '../support/physics';

const TERRAINS: [string, Terrain][] = [
  ['rough mountains', ROUGH_TERRAIN],
  ['mountains with gaps', HOLED_TERRAIN],
];

function sitesOn(terrain: Terrain, count: number): Location[] {
  const locations = seededSites(count, 1).map(({ location }) => location);
  return locations.filter(({ latitude, longitude }) => !Number.isNaN(terrain.heightM(latitude, longitude)));
}

function surveyAt(location: Location, terrain: Terrain): [SiteView, Survey] {
  const view = new SiteView(location);
  return [view, new Survey(view, terrain, terrain.heightM(location.latitude, location.longitude))];
}

test('a course keeps within a centimetre of the geodesic for 16 km', () => {
  const dice = new Dice(1);
  const [places, courses, batch] = [new Places(1), new Courses(1), new Batch(1)];
  const errorsKm = Array.from({ length: 300 }, () => {
    const from = at(dice.between(55, 71), dice.between(5, 30));
    const [bearingDeg, km] = [dice.between(0, 360), dice.between(0, 16)];
    places.set(0, toVector(from));
    courses.aim(0, places, 0, toVector(destination(from, bearingDeg, dice.between(1, 200))));
    courses.put(0, km, batch, 0);
    return distanceAndBearing(destination(from, bearingDeg, km), at(batch.latitudes[0], batch.longitudes[0]))
      .distanceKm;
  });
  expect(Math.max(...errorsKm)).toBeLessThan(1e-5);
});

describe.each(TERRAINS)('in %s', (_, terrain) => {
  test("the fan is under every path's mean ground and horizon, and closes on them", () => {
    const dice = new Dice(2);
    const [outlook, target] = [new Outlook(), new Target()];
    const margins = sitesOn(terrain, 8).flatMap((location) => {
      const [view, survey] = surveyAt(location, terrain);
      const altitudeM = survey.groundM + dice.pick([8, 30, 200]);
      return Array.from({ length: 150 }).flatMap(() => {
        const [bearingDeg, km] = [dice.between(0, 360), 10 ** dice.between(0.25, 2.4)];
        const [sideDeg, sideKm] = dice.pick([
          [0.01, 0.05],
          [0.3, 0.1],
          [5, km / 10],
        ]);
        const [east, north] = [Math.sin(bearingDeg * RAD_PER_DEG), Math.cos(bearingDeg * RAD_PER_DEG)];
        view.aim(target, view.frame.vectorAt(km * east, km * north));
        const [fromDeg, toDeg] = [bearingDeg - dice.between(0, sideDeg), bearingDeg + dice.between(0, sideDeg)];
        survey.fan.look(outlook, fromDeg, toDeg, target.distanceKm - sideKm, target.distanceKm + sideKm, altitudeM);
        survey.surveyStart(target, altitudeM);
        // The fan cannot know of a gap that lies between its samples, as docs/search.md says.
        if (target.txGap && !outlook.gap) return [];
        const isNarrow = sideDeg === 0.01 && km > 20 && !outlook.gap;
        return { isNarrow, meanM: target.meanGroundM - outlook.meanGroundM, slope: target.txSlope - outlook.txSlope };
      });
    });
    expect(margins.filter(({ meanM, slope }) => meanM < 0 || slope < 0)).toEqual([]);
    const narrow = margins.filter(({ isNarrow }) => isNarrow);
    expect(narrow.length).toBeGreaterThan(20);
    expect(narrow.filter(({ meanM, slope }) => !(meanM < 5 && slope < 0.01))).toEqual([]);
  });

  test("a glance is under each of its points' horizons, whatever was glanced at before", () => {
    const dice = new Dice(3);
    const line = borderLine();
    const ground = new LineGround(line, terrain);
    const target = new Target();
    let node = 0;
    for (const location of sitesOn(terrain, 10)) {
      const [view, survey] = surveyAt(location, terrain);
      const nearest = Math.floor(line.nearest(view.frame.origin).position);
      for (let run = 0; run < 6; run++) {
        const first = nearest + (nearest < line.last / 2 ? 1 : -1) * dice.whole(600, 2500);
        const slopes = [0, 1, 2, 3].flatMap((offset) => {
          const span = first + offset;
          ground.measure(node++, span, span + 1);
          const points = pointsIn(line.spanKm(span));
          return Array.from({ length: points }, (_, point) =>
            survey.rxSlope(view.aim(target, line.vectorAt(span + point / points)), 3),
          );
        });
        const [from, to] = [first * MOST_SHARED_POINTS, (first + 4) * MOST_SHARED_POINTS];
        const byPoint = survey.horizons.leastSlope(ground.points, from, to, POINT_GLANCE, 3);
        expect(byPoint).toBeLessThanOrEqual(Math.min(...slopes));
        expect(survey.horizons.leastSlope(ground.spans, first, first + 4, SPAN_GLANCE, 3)).toBeLessThanOrEqual(
          Math.min(...slopes),
        );

        // Another height starts the notes anew. Then each point alone, and all together, must give the same.
        survey.horizons.leastSlope(ground.points, from, to, POINT_GLANCE, 10);
        const alone = Array.from({ length: to - from }, (_, point) =>
          survey.horizons.leastSlope(ground.points, from + point, from + point + 1, POINT_GLANCE, 3),
        );
        expect(Math.min(...alone)).toBe(byPoint);
      }
    }
  });
});
