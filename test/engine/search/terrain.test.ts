import { Dice } from '../../../bench/cells';
import { ROUGH_TERRAIN } from '../../../bench/rough-terrain';
import { pathDetail } from '../../../src/engine/detail';
import { computeExposures } from '../../../src/engine/exposure';
import { destination, distanceAndBearing } from '../../../src/engine/geography/geodesy';
import { predictPath } from '../../../src/engine/p1546/predict';
import type { Location, Site, Terrain } from '../../../src/engine/types';
import { at, plainProfile, plainTerrainInputs, SETTING, siteWith } from '../support/physics';

/** On high ground near Trysil, 13 km from the border. */
const INLAND = siteWith('NO', at(61.3, 12.6), { heightM: 30, verticalBeamwidthDeg: 7, downtiltDeg: 6 });
const level = (heightM: number): Terrain => ({ heightM: () => heightM, describeGap: () => 'none' });
const exposure = (site: Site, terrain?: Terrain) => computeExposures(site, SETTING, terrain)[0];
const fields = (site: Site, terrain?: Terrain) => exposure(site, terrain).lines.map((line) => line.fieldStrengthDbuVm);

function withHole(terrain: Terrain, centre: Location, radiusKm: number): Terrain {
  const isInside = (latitude: number, longitude: number) =>
    Math.hypot((latitude - centre.latitude) * 111, (longitude - centre.longitude) * 54) < radiusKm;
  return {
    heightM: (latitude, longitude) => (isInside(latitude, longitude) ? NaN : terrain.heightM(latitude, longitude)),
    describeGap: (latitude, longitude) => (isInside(latitude, longitude) ? 'tile N61E012 has a void' : 'no gap at all'),
  };
}

describe('with terrain', () => {
  test('a path gives what a plain profile, the model and the beam give', () => {
    const dice = new Dice(1);
    for (let run = 0; run < 60; run++) {
      const to = destination(INLAND.location, dice.between(0, 120), 10 ** dice.between(-1.5, 2));
      const landKm = distanceAndBearing(INLAND.location, to).distanceKm;
      const inputs = plainTerrainInputs(plainProfile(INLAND.location, to, ROUGH_TERRAIN), 30, 3);
      const plain = predictPath({ frequencyMHz: 1840, erpDbw: 30, landKm, antennaHeightM: 30, ...inputs });
      const depressionDeg =
        (Math.atan((27 + inputs.terrain.txGroundM - inputs.terrain.rxGroundM) / 1000 / landKm) * 180) / Math.PI;
      const expected = plain.fieldStrengthDbuVm - Math.min(20, 12 * ((depressionDeg - 6) / 7) ** 2);
      expect(Math.abs(pathDetail(INLAND, SETTING, to, ROUGH_TERRAIN).fieldStrengthDbuVm - expected)).toBeLessThan(0.01);
    }
  });

  test('a hill under the mast raises the field, and takes precedence over given heights', () => {
    const hill: Terrain = {
      ...level(0),
      heightM: (latitude, longitude) => (Math.hypot(latitude - 61.3, longitude - 12.6) < 0.005 ? 500 : 0),
    };
    const given = siteWith('NO', INLAND.location, { ...INLAND.cells[0].antenna, effectiveHeightsM: [5] });
    expect(fields(INLAND, hill)[1]).toBeGreaterThan(fields(INLAND, level(0))[1] + 20);
    expect(exposure(given, hill)).toEqual(exposure(INLAND, hill));
    expect(exposure(given, hill)).toMatchObject({ ground: 'TERRAIN', terrainGap: null });
  });
});

describe('a gap in the terrain', () => {
  test('under the site is named, and the cell is predicted without terrain', () => {
    const holed = exposure(INLAND, withHole(level(600), INLAND.location, 1));
    expect(holed).toEqual({ ...exposure(INLAND), terrainGap: expect.stringMatching(/N61E012 has a void.*no terrain/) });
  });

  test('at the strongest point is named, and lowers nothing', () => {
    const whole = exposure(INLAND, ROUGH_TERRAIN).lines[0];
    const holed = exposure(INLAND, withHole(ROUGH_TERRAIN, whole.location, 2));
    expect(holed.terrainGap).toMatch(/\(tile N61E012 has a void\).*shield nothing/);
    expect(holed.lines[0].fieldStrengthDbuVm).toBeGreaterThanOrEqual(whole.fieldStrengthDbuVm);
  });

  test('on the way is named, and is not read as 0 m', () => {
    const { bearingDeg } = exposure(INLAND, level(600)).lines[0];
    const holed = withHole(level(600), destination(INLAND.location, bearingDeg, 5), 2);
    expect(exposure(INLAND, holed).terrainGap).toMatch(/N61E012 has a void/);
    expect(fields(INLAND, holed)).toEqual(fields(INLAND, level(600)).map((field) => expect.closeTo(field, 2)));
  });

  test('far from every path that matters is not reported', () => {
    expect(exposure(INLAND, withHole(level(600), at(64, 13.9), 60))).toEqual(exposure(INLAND, level(600)));
  });

  test('at sea is 0 m, and no gap', () => {
    const offshore = siteWith('SE', at(58.45, 10.35), { heightM: 30 });
    expect(exposure(offshore, withHole(level(0), offshore.location, 30))).toEqual(exposure(offshore, level(0)));
  });
});
