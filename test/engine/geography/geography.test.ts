import { Dice } from '../../../bench/cells';
import { destination, distanceAndBearing, type LonLat } from '../../../src/engine/geography/geodesy';
import {
  borderFaults,
  borderLengthKm,
  borderPosition,
  countryAt,
  pointOnBorder,
} from '../../../src/engine/geography/geography';
import { mapShapes, seaRings } from '../../../src/engine/geography/map-shapes';
import { shippedBorder } from '../../../src/engine/geography/shipped';
import { territoryAt } from '../../../src/engine/geography/territory';
import { at, SETTING } from '../support/physics';

/** About 1 km further east. */
const MOVED = shippedBorder().map(([longitude, latitude]): LonLat => [longitude + 0.02, latitude]);

describe('countryAt', () => {
  test.each([
    ['Halden', 59.12, 11.39, 'NO'],
    ['Kirkenes', 69.73, 30.05, 'NO'],
    ['Utsira', 59.305, 4.88, 'NO'],
    ['the Troll field', 60.645, 3.726, 'NO'],
    ['the Ekofisk field', 56.546, 3.213, 'NO'],
    ['the sea north-west of the sea boundary', 58.55, 10.1, 'NO'],
    ['the sea south-east of it', 58.5, 10.3, 'SE'],
    ['Strömstad', 58.94, 11.17, 'SE'],
    ['Visby', 57.64, 18.3, 'SE'],
    ['Haparanda', 65.835, 24.13, 'SE'],
    ['Kilpisjärvi', 69.047, 20.8, null],
    ['Finland, 1 km from the tripoint', 69.061, 20.575, null],
    ['Skagen', 57.72, 10.59, null],
    ['Hirtshals', 57.59, 9.96, null],
    ['Helsingør', 56.036, 12.61, null],
    ['Lerwick', 60.15, -1.15, null],
    ['Halden with its coordinates swapped', 11.39, 59.12, null],
    ['no number', NaN, 11, null],
  ])('%s', (_, latitude, longitude, country) => {
    expect(countryAt(at(latitude, longitude))).toBe(country);
  });

  test('agrees with the outlines along the whole land border, round corners too', () => {
    const dice = new Dice(1);
    const places = Array.from({ length: 3000 }, () =>
      destination(pointOnBorder(dice.between(40, 1650)), dice.between(0, 360), 10 ** dice.between(-2, 1.3)),
    ).filter((place) => borderPosition(place).distanceKm > 0.005);
    expect(places.length).toBeGreaterThan(2500);
    expect(places.filter((place) => countryAt(place) !== territoryAt(place))).toEqual([]);
  });

  test("follows an administration's own border", () => {
    const place = destination(pointOnBorder(1200), 90, 0.2);
    expect([countryAt(place), countryAt(place, MOVED)]).toEqual(['SE', 'NO']);
  });
});

describe('positions along the border', () => {
  test('run 1,780 km from the tripoint to the Danish line', () => {
    expect(borderLengthKm()).toBeCloseTo(1780, 0);
    expect(distanceAndBearing(pointOnBorder(-1), at(69.059974, 20.548637)).distanceKm).toBeLessThan(1e-6);
    expect(distanceAndBearing(pointOnBorder(9999), at(58.260925, 10.028677)).distanceKm).toBeLessThan(1e-6);
  });

  test.each([0, 333.3, 1779])('give chainage %d km back', (chainageKm) => {
    expect(borderPosition(pointOnBorder(chainageKm))).toEqual({
      distanceKm: expect.closeTo(0, 4),
      chainageKm: expect.closeTo(chainageKm, 4),
    });
  });

  test('find the nearest point that trying every vertex can', () => {
    const oslo = at(59.91, 10.75);
    const byVertex = Math.min(
      ...shippedBorder().map(([east, north]) => distanceAndBearing(oslo, at(north, east)).distanceKm),
    );
    expect(byVertex - borderPosition(oslo).distanceKm).toBeGreaterThan(-1e-6);
    expect(byVertex - borderPosition(oslo).distanceKm).toBeLessThan(0.05);
  });
});

describe('borderFaults', () => {
  const border = shippedBorder();

  test('passes the shipped line, a moved one, and one with a repeated point', () => {
    expect([border, MOVED, [border[0], ...border]].flatMap(borderFaults)).toEqual([]);
  });

  test.each<[string, LonLat[], RegExp]>([
    ['one point', border.slice(0, 1), /from 2 to/],
    ['too many points', Array(20_001).fill(border[0]), /from 2 to/],
    ['a line from south to north', border.toReversed(), /north to south/],
    ['swapped coordinates', border.map(([east, north]) => [north, east]), /longitude, then latitude/],
    ['a line without the sea boundary', border.slice(0, 4064), /whole border/],
    ['a straight line between the ends', [border[0], border.at(-1)!], /whole border/],
    ['a loop', [...border.slice(0, 2000), border[1990], ...border.slice(2000)], /Crosses itself/],
  ])('refuses %s', (_, line, message) => {
    expect(borderFaults(line)).toEqual([{ code: 'INVALID', field: [], message: expect.stringMatching(message) }]);
  });

  test('names a value that is out of range', () => {
    expect(borderFaults(border.with(7, [20, NaN])).map((fault) => fault.field)).toEqual([['7', '1']]);
  });
});

test('mapShapes gives both countries and all three lines, small enough for a web map', () => {
  const shapes = mapShapes(SETTING);
  expect(shapes.lines.map(({ lineKm, country }) => `${lineKm} ${country}`)).toEqual(['0 null', '9 NO', '9 SE']);
  expect(shapes.countries.map(({ country, polygons }) => `${country} ${polygons.length}`)).toEqual(['NO 1', 'SE 2']);
  const [ring] = shapes.countries[0].polygons[0];
  expect(ring[0]).toEqual(ring.at(-1));
  expect(JSON.stringify(shapes).length).toBeLessThan(300_000);
});

test('the sea for maps, filled by the even-odd rule, holds the Oslofjord and neither Halden nor Lake Vänern', () => {
  const isFilled = ([x, y]: number[]) =>
    seaRings()
      .flatMap((ring) => ring.slice(1).map((end, at) => [...ring[at], ...end]))
      .filter(([x1, y1, x2, y2]) => y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)).length % 2;
  expect([isFilled([10.6, 59.2]), isFilled([11.45, 59.13]), isFilled([13.3, 58.9])]).toEqual([1, 0, 0]);
  expect(JSON.stringify(seaRings()).length).toBeLessThan(800_000);
});
