import { readFileSync } from 'node:fs';
import { awkwardSites } from '../../bench/awkward-cells';
import { ROUGH_TERRAIN } from '../../bench/rough-terrain';
import { openTerrain } from '../../src/compute/terrain/open';
import { computeExposures } from '../../src/engine/exposure';
import { InputError } from '../../src/engine/faults';
import { destination, distanceAndBearing, type LonLat } from '../../src/engine/geography/geodesy';
import { borderPosition, countryAt, pointOnBorder } from '../../src/engine/geography/geography';
import { shippedBorder } from '../../src/engine/geography/shipped';
import { predictPath } from '../../src/engine/p1546/predict';
import type { Site, Terrain } from '../../src/engine/types';
import { describeWithShared, sharedPath } from '../support/shared';
import { at, cellWith, HOLED_TERRAIN, SETTING, siteWith } from './support/physics';

const fields = (site: Site, terrain?: Terrain | null) =>
  computeExposures(site, SETTING, terrain)[0].lines.map((line) => line.fieldStrengthDbuVm);
const sector = (
  heightM: number,
  azimuthDeg: number,
  beamwidthDeg: number,
  verticalBeamwidthDeg?: number,
  downtiltDeg?: number,
) => ({ heightM, azimuthDeg, beamwidthDeg, verticalBeamwidthDeg, downtiltDeg });
const twice = (heightsM: number[]) => [...heightsM, ...heightsM];

// Each was found by trying a point every 20–25 m with an independent implementation.
test.each<[string, Site, number[]]>([
  [
    'a sector facing away',
    siteWith('NO', at(59.51732, 11.69989), sector(30, 325, 65), { centreMHz: 1838.6, erpDbw: 22.3 }),
    [55.49, 12.41],
  ],
  [
    'a low mast 240 m from the border',
    siteWith('SE', at(65.2617, 14.41461), sector(8, 175, 65, 7, 4), { centreMHz: 1834.9, erpDbw: 28.3 }),
    [78.21, 10.09],
  ],
  [
    'a narrow beam past the tripoint',
    siteWith(
      'SE',
      at(68.88011, 20.56612),
      {
        ...sector(42, 45, 33, 10, 2),
        effectiveHeightsM: twice([252, 284, 297, 292, 267, 227, 175, 118, 64, 18, -14, -28, -22, 3, 43, 95, 151, 206]),
      },
      { centreMHz: 1841.5, erpDbw: 29.2 },
    ),
    [34.08, 36.1],
  ],
  [
    'a path over the Oslofjord',
    siteWith(
      'NO',
      at(59.22899, 10.31344),
      {
        ...sector(30, 90, 90, 10, 6),
        effectiveHeightsM: twice([
          122, 90, 72, 71, 85, 114, 154, 200, 247, 288, 320, 338, 340, 325, 296, 256, 210, 164,
        ]),
      },
      { centreMHz: 1845.3, erpDbw: 20.7 },
    ),
    [41.4, 33.78],
  ],
  [
    'a path across the Kattegat',
    siteWith('SE', at(56.31062, 13.20067), sector(42, 355, 90, 10, 4), { centreMHz: 1863.6, erpDbw: 26.8 }),
    [-7.92, -8.71],
  ],
])('%s matches its reference', (_, site, expected) => {
  expect(fields(site)).toEqual(expected.map((field) => expect.closeTo(field, 1)));
});

describe('computeExposures', () => {
  test('says where the field is strongest, and where the border is', () => {
    const site = siteWith('NO', at(61.3, 12.6), sector(30, 170, 20));
    const [{ lines, ground, terrainGap, borderDistanceKm, borderChainageKm }] = computeExposures(site, SETTING);
    expect({ ground, terrainGap }).toEqual({ ground: 'MAST_HEIGHT', terrainGap: null });
    expect({ distanceKm: borderDistanceKm, chainageKm: borderChainageKm }).toEqual(borderPosition(site.location));
    expect(lines.map((line) => line.lineKm)).toEqual([0, 9]);
    for (const { lineKm, location, pathKm, bearingDeg } of lines) {
      expect(borderPosition(location).distanceKm).toBeCloseTo(lineKm, 2);
      expect(distanceAndBearing(site.location, location)).toEqual({
        distanceKm: expect.closeTo(pathKm, 4),
        bearingDeg: expect.closeTo(bearingDeg, 4),
      });
    }
    expect(countryAt(lines[1].location)).toBe('SE');
    // The beam, not the nearest point, decides.
    expect(Math.abs(lines[0].bearingDeg - 170)).toBeLessThan(10);
    expect(lines[0].pathKm).toBeGreaterThan(borderDistanceKm + 1);
  });

  test('predicts a GSM cell, or any narrow one, for 1.5 m and 50 % of time', () => {
    const cells = [{ technology: 'GSM' as const }, { bandwidthMHz: 0.2 }].map((changes) =>
      cellWith({ heightM: 40 }, changes),
    );
    for (const { lines } of computeExposures({ country: 'NO', location: at(61.3, 12.2), cells }, SETTING)) {
      const path = { frequencyMHz: 1840, erpDbw: 30, landKm: lines[0].pathKm, antennaHeightM: 40 };
      expect(lines[0].fieldStrengthDbuVm).toBeCloseTo(
        predictPath({ ...path, receiverHeightM: 1.5, timePercent: 50 }).fieldStrengthDbuVm,
        9,
      );
    }
  });

  test('takes the effective height at once on an all-sea path, and a GSM receiver at 3 m', () => {
    const site = siteWith('SE', at(58.45, 10.2), { heightM: 20, effectiveHeightsM: [60] }, { technology: 'GSM' });
    const [{ lines, ground }] = computeExposures(site, SETTING);
    const path = {
      frequencyMHz: 1840,
      erpDbw: 30,
      landKm: 0,
      seaKm: lines[0].pathKm,
      antennaHeightM: 20,
      effectiveHeightM: 60,
    };
    expect(ground).toBe('GIVEN_HEIGHTS');
    expect(lines[0].fieldStrengthDbuVm).toBeCloseTo(
      predictPath({ ...path, receiverArea: 'SEA', timePercent: 50 }).fieldStrengthDbuVm,
      9,
    );
  });

  test.each([null, ROUGH_TERRAIN])(
    'gives a site on the border itself free space, whichever way it faces',
    (terrain) => {
      for (const location of [pointOnBorder(900.03), pointOnBorder(0)]) {
        const [onBorder] = fields(siteWith('NO', location, sector(3, 270, 10), {}), terrain);
        expect(onBorder).toBeCloseTo(106.9 + 60, 0);
      }
    },
  );

  test.each([at(78.22, 15.65), at(-60, -168)])(
    'gives a site at %j, out of reach, the most that 1,000 km could carry',
    (location) => {
      const [{ lines }] = computeExposures(siteWith('NO', location, { heightM: 30 }), SETTING);
      const farthest = predictPath({ frequencyMHz: 1840, erpDbw: 30, landKm: 0, seaKm: 1000, antennaHeightM: 3000 });
      expect(lines[0].pathKm).toBeGreaterThan(1000);
      expect(lines[0].fieldStrengthDbuVm).toBeCloseTo(farthest.fieldStrengthDbuVm, 3);
    },
  );

  test.each([
    siteWith('NO', at(NaN, 12), { heightM: 30 }),
    siteWith('NO', at(61.3, 12.6), { heightM: NaN }),
    siteWith('NO', at(61.3, 12.6), { heightM: 30, azimuthDeg: NaN }),
    siteWith('NO', at(61.3, 12.6), { heightM: 30, effectiveHeightsM: [...Array(35).fill(30), NaN] }),
    siteWith('NO', at(61.3, 12.6), { heightM: 30 }, { erpDbw: NaN }),
    siteWith('NO', at(61.3, 12.6), { heightM: 30 }, { centreMHz: 50 }),
  ])('refuses what it cannot predict (%#)', (site) => {
    expect(() => computeExposures(site, SETTING)).toThrow(InputError);
  });

  test("follows a revision's line and border", () => {
    const site = siteWith('NO', destination(pointOnBorder(1200), 270, 5), { heightM: 30 });
    const border = shippedBorder().map(([longitude, latitude]): LonLat => [longitude - 0.02, latitude]);
    const [{ lines }] = computeExposures(site, { ...SETTING, linesKm: [0, 6], border });
    expect(lines.map((line) => borderPosition(line.location, border).distanceKm)).toEqual([
      expect.closeTo(0, 2),
      expect.closeTo(6, 2),
    ]);
    expect(lines[0].fieldStrengthDbuVm).toBeGreaterThan(fields(site)[0] + 1);
  });

  test.each([
    ['without terrain', 70, null],
    ['with terrain', 7, ROUGH_TERRAIN],
    ['with gaps in the terrain', 7, HOLED_TERRAIN],
  ])('%s, a result depends on no other cell and no earlier call', (_, count, terrain) => {
    const sites = awkwardSites(count, 11);
    const together = sites.map((site) => computeExposures(site, SETTING, terrain));
    // A copy of the terrain starts with empty caches.
    const fresh = terrain && { ...terrain };
    const alone = sites
      .toReversed()
      .map((site) =>
        site.cells.toReversed().flatMap((cell) => computeExposures({ ...site, cells: [cell] }, SETTING, fresh)),
      );
    expect(alone.toReversed().map((exposures) => exposures.toReversed())).toEqual(together);
  });
});

describeWithShared('the reference cells', () => {
  const linesOf = (...path: string[]) =>
    readFileSync(sharedPath(...path), 'utf8')
      .trim()
      .split('\n');

  test.each([
    ['flat.jsonl', 66, null],
    ['terrain.jsonl', 30, 'dted0'],
    ['bands-flat.jsonl', 30, null],
    ['bands-terrain.jsonl', 10, 'dted0'],
  ])('in %s all match within 0.5 dB', async (file, count, folder) => {
    const terrain = folder ? await openTerrain(sharedPath('terrain', folder)) : null;
    const cases = linesOf('verdicts', file).map((line) => JSON.parse(line));
    expect(cases).toHaveLength(count);
    const misses = cases.filter(({ country, location, cell, expected }) => {
      const setting = { ...SETTING, linesKm: expected.map(({ lineKm }: { lineKm: number }) => lineKm) };
      const [{ lines, terrainGap }] = computeExposures({ country, location, cells: [cell] }, setting, terrain);
      return (
        terrainGap !== null ||
        !lines.every((line, at) => Math.abs(line.fieldStrengthDbuVm - expected[at].fieldStrengthDbuVm) <= 0.5)
      );
    });
    expect(misses.map(({ name }) => name)).toEqual([]);
  });

  test('every sample Norwegian cell stands in Norway', () => {
    const rows = linesOf('samples', 'norway-cells.csv')
      .slice(1)
      .map((line) => line.split(','));
    expect(rows).toHaveLength(11_954);
    expect(rows.filter((row) => countryAt(at(Number(row[2]), Number(row[3]))) !== 'NO')).toEqual([]);
  });
});
