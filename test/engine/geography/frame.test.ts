import { Dice } from '../../../bench/cells';
import { Frame } from '../../../src/engine/geography/frame';
import { destination, distanceAndBearing, toVector } from '../../../src/engine/geography/geodesy';
import { ROUGH_ERROR_DEG, roughBearingDeg } from '../../../src/engine/search/angles';
import { Target } from '../../../src/engine/search/target';
import { at } from '../support/physics';

const apartDeg = (a: number, b: number) => Math.abs(((a - b + 900) % 360) - 180);

test('geodesics are those of WGS84', () => {
  // A degree of the meridian at 60° N.
  expect(distanceAndBearing(at(59.5, 12), at(60.5, 12)).distanceKm).toBeCloseTo(111.412, 3);
  const back = distanceAndBearing(at(60, 12), destination(at(60, 12), 300, 250));
  expect([back.distanceKm, back.bearingDeg]).toEqual([expect.closeTo(250, 6), expect.closeTo(300, 6)]);
});

test.each([
  [100, 0.0001, 0.00001],
  [300, 0.001, 0.0001],
  [1000, 0.03, 0.001],
])("out to %d km a site's plane is right to %d km and %d°", (reachKm, errorKm, errorDeg) => {
  const dice = new Dice(1);
  for (let run = 0; run < 300; run++) {
    const frame = new Frame(at(dice.between(55, 71), dice.between(5, 30)));
    const [bearingDeg, distanceKm] = [dice.between(0, 360), dice.between(0.01, reachKm)];
    const to = destination(frame.location, bearingDeg, distanceKm);
    const target = new Target();
    target.place(frame, toVector(to));
    expect(Math.abs(target.distanceKm - distanceKm)).toBeLessThan(errorKm);
    expect(apartDeg(target.bearingDeg, bearingDeg)).toBeLessThan(errorDeg);
    expect(distanceAndBearing(frame.locate(target.eastKm, target.northKm), to).distanceKm).toBeLessThan(errorKm);
  }
});

test('the rough bearing keeps within its stated error', () => {
  const errorsDeg = Array.from({ length: 36_000 }, (_, step) => {
    const rad = (step * Math.PI) / 18_000;
    return apartDeg(roughBearingDeg(Math.sin(rad), Math.cos(rad)), step / 100);
  });
  expect(Math.max(...errorsDeg)).toBeLessThan(ROUGH_ERROR_DEG);
});
