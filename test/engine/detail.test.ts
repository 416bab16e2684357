import { awkwardSites } from '../../bench/awkward-cells';
import { ROUGH_TERRAIN } from '../../bench/rough-terrain';
import { fieldAlongLine, fieldsAtPoints, pathDetail } from '../../src/engine/detail';
import { computeExposures } from '../../src/engine/exposure';
import { destination } from '../../src/engine/geography/geodesy';
import { predictPath } from '../../src/engine/p1546/predict';
import type { Terrain } from '../../src/engine/types';
import { at, cellWith, plainProfile, SETTING, siteWith } from './support/physics';

const COASTAL = siteWith('NO', at(59.22899, 10.31344), { heightM: 30, azimuthDeg: 90, beamwidthDeg: 90 });

describe('pathDetail', () => {
  test.each([
    [28, null],
    [7, ROUGH_TERRAIN],
  ])('agrees with the search at its strongest points (%#)', (count, terrain) => {
    for (const { cells, ...place } of awkwardSites(count, 1)) {
      const site = { ...place, cells: cells.slice(1) };
      for (const line of computeExposures(site, SETTING, terrain)[0].lines) {
        const detail = pathDetail(site, SETTING, line.location, terrain);
        expect(detail.fieldStrengthDbuVm).toBeCloseTo(line.fieldStrengthDbuVm, 2);
        expect(detail.pathKm).toBeCloseTo(line.pathKm, 4);
      }
    }
  });

  test('splits the path into land and sea, and its steps add up', () => {
    const detail = pathDetail(COASTAL, SETTING, at(58.9282, 10.8391));
    const step = (name: RegExp) => detail.steps.find((each) => name.test(each.name))!.value;
    expect(detail.landKm + detail.seaKm).toBeCloseTo(45.07, 1);
    expect(detail.profile.filter((point) => point.sea).length / detail.profile.length).toBeCloseTo(
      detail.seaKm / detail.pathKm,
      1,
    );
    expect(detail.profile.every((point) => point.groundM === null)).toBe(true);
    expect(detail.antennaLossDb).toBeCloseTo(12 * ((detail.bearingDeg - 90) / 90) ** 2, 9);
    expect(step(/mixed/) + step(/Receiver/) + step(/Slope/) + step(/E\.r\.p\./) - detail.antennaLossDb).toBeCloseTo(
      detail.fieldStrengthDbuVm,
      9,
    );
  });

  test('thins a long profile to 1,000 points, keeping its ends and its peak', () => {
    const to = destination(COASTAL.location, 40, 333.33);
    const { profile } = pathDetail(COASTAL, SETTING, to, ROUGH_TERRAIN);
    const plain = plainProfile(COASTAL.location, to, ROUGH_TERRAIN);
    expect(profile.length).toBeGreaterThan(500);
    expect(profile.length).toBeLessThanOrEqual(1000);
    expect([profile[0].distanceKm, profile.at(-1)!.distanceKm]).toEqual([0, expect.closeTo(333.33, 2)]);
    expect(Math.max(...profile.map((point) => point.groundM!))).toBeCloseTo(Math.max(...plain.groundM), 0);
  });

  test('shows a gap as no height on land, and as 0 m at sea', () => {
    const nothing: Terrain = { heightM: () => NaN, describeGap: () => 'no tiles' };
    const { profile } = pathDetail(COASTAL, SETTING, at(58.9282, 10.8391), nothing);
    expect(new Set(profile.map(({ sea, groundM }) => `${sea} ${groundM}`))).toEqual(new Set(['true 0', 'false null']));
  });

  test('refuses a site of several cells', () => {
    const site = { ...COASTAL, cells: [...COASTAL.cells, ...COASTAL.cells] };
    expect(() => pathDetail(site, SETTING, at(59, 11))).toThrow(/^cells/);
  });
});

test('fieldAlongLine runs from north to south within reach, through the peak, and closest there', () => {
  const [, peak] = computeExposures(COASTAL, SETTING)[0].lines;
  const points = fieldAlongLine(COASTAL, SETTING, 9);
  const top = points.findIndex((point) => point.fieldStrengthDbuVm === peak.fieldStrengthDbuVm);
  expect(points.length).toBeGreaterThan(300);
  expect(points.length).toBeLessThanOrEqual(501);
  expect(points.every((point, index) => index === 0 || point.chainageKm > points[index - 1].chainageKm)).toBe(true);
  expect(points[0].chainageKm).toBeGreaterThan(100);
  expect(points[top].location).toEqual(peak.location);
  expect(points[top + 1].chainageKm - points[top - 1].chainageKm).toBeLessThan(0.05);
  expect(Math.max(...points.map((point) => point.fieldStrengthDbuVm))).toBeLessThanOrEqual(
    peak.fieldStrengthDbuVm + 0.05,
  );
});

test('fieldsAtPoints gives each cell at each point and height', () => {
  const site = { ...COASTAL, cells: [cellWith({ heightM: 30 }), cellWith({ heightM: 30 }, { erpDbw: 20 })] };
  const location = at(59.3, 11.7);
  const points = [3, 10].map((receiverHeightM) => ({ location, receiverHeightM }));
  const [strong, weak] = fieldsAtPoints(site, SETTING, [...points, { location: at(-59, -169), receiverHeightM: 3 }]);
  expect(strong[0]).toBe(pathDetail({ ...site, cells: [site.cells[0]] }, SETTING, location).fieldStrengthDbuVm);
  expect(strong[1] - strong[0]).toBeCloseTo(12.26, 2);
  const farthest = predictPath({ frequencyMHz: 1840, erpDbw: 30, landKm: 0, seaKm: 1000, antennaHeightM: 3000 });
  expect(strong[2]).toBeCloseTo(farthest.fieldStrengthDbuVm, 3);
  expect(weak).toEqual(strong.map((field) => expect.closeTo(field - 10, 9)));
});
