import { Dice } from '../../../bench/cells';
import { bufferEdge } from '../../../src/engine/geography/buffer';
import { destination, distanceAndBearing, toVector, type LonLat } from '../../../src/engine/geography/geodesy';
import { borderPosition, countryAt, pointOnBorder } from '../../../src/engine/geography/geography';
import { Line } from '../../../src/engine/geography/line';
import { borderLine, lineIn } from '../../../src/engine/geography/lines';
import { shippedBorder } from '../../../src/engine/geography/shipped';
import { at } from '../support/physics';

const positionsAlong = (line: Line) => Array.from({ length: 600 }, (_, step) => ((step + 0.5) * line.last) / 600);
const furthestKm = (line: Line, from: Line) =>
  Math.max(...positionsAlong(line).map((position) => from.nearest(line.vectorAt(position)).chordKm));

describe.each([
  ['NO', at(69.117, 20.709), at(58.28, 9.88), 1722],
  ['SE', at(69.034, 20.762), at(58.242, 10.178), 1702],
] as const)('the lines in %s', (country, north, south, lengthKm) => {
  test('at 9 km meet Finland in the north, and are cut square in the south', () => {
    const line = lineIn(country, 9);
    expect(distanceAndBearing(line.locationAt(0), north).distanceKm).toBeLessThan(0.07);
    expect(distanceAndBearing(line.locationAt(line.last), south).distanceKm).toBeLessThan(0.07);
    expect(Math.abs(line.lengthKm - lengthKm)).toBeLessThan(3);
  });

  test.each([9, 6])('at %d km are shipped as they would be buffered', (lineKm) => {
    const [shipped, buffered] = [lineIn(country, lineKm), new Line(bufferEdge(borderLine(), lineKm, country))];
    expect(Math.max(furthestKm(shipped, buffered), furthestKm(buffered, shipped))).toBeLessThan(0.001);
  });

  test.each([9, 6])('at %d km lie that far from the border, on their own side, and leave nothing out', (lineKm) => {
    const line = lineIn(country, lineKm);
    const places = positionsAlong(line).map((position) => line.locationAt(position));
    expect(Math.max(...places.map((place) => Math.abs(borderPosition(place).distanceKm - lineKm)))).toBeLessThan(0.001);
    expect(new Set(places.map((place) => countryAt(place)))).toEqual(new Set([country]));

    // Stepping straight away from the border's nearest point lands on the line, if nothing else is then nearer.
    const dice = new Dice(lineKm);
    const landings = Array.from({ length: 400 }, () => {
      const place = destination(pointOnBorder(dice.between(30, 1750)), dice.between(0, 360), 2 * lineKm);
      const { distanceKm, chainageKm } = borderPosition(place);
      const foot = pointOnBorder(chainageKm);
      return distanceKm > lineKm && countryAt(place) === country
        ? [destination(foot, distanceAndBearing(foot, place).bearingDeg, lineKm)]
        : [];
    }).flat();
    expect(landings.length).toBeGreaterThan(50);
    expect(Math.max(...landings.map((place) => line.nearest(toVector(place)).chordKm))).toBeLessThan(0.001);
  });
});

test('a pocket behind a narrow neck is a part of its own, and nothing joins it to the rest', () => {
  // Sweden reaches west through a neck 2 km wide into a square of about 11 km.
  // prettier-ignore
  const border: LonLat[] = [
    [12, 60.3], [12, 60.01], [11.9, 60.01], [11.9, 60.05], [11.7, 60.05],
    [11.7, 59.95], [11.9, 59.95], [11.9, 59.99], [12, 59.99], [12, 59.7],
  ];
  const line = lineIn('SE', 3, border);
  expect(line.parts).toHaveLength(3);
  expect(line.nearest(toVector(at(60, 11.8))).chordKm).toBeCloseTo(2.57, 1);
  expect(line.nearest(toVector(at(60, 11.95))).chordKm).toBeGreaterThan(4);
});

test('equal borders share their lines, and another border has its own', () => {
  const stretch = () => shippedBorder().slice(2000, 2100);
  expect(lineIn('NO', 9, stretch())).toBe(lineIn('NO', 9, stretch()));
  expect(lineIn('NO', 9, stretch().slice(1))).not.toBe(lineIn('NO', 9, stretch()));
});

test.each([-1, NaN])('a line at %d km is refused', (lineKm) => {
  expect(() => lineIn('NO', lineKm)).toThrow(/^lineKm/);
});
