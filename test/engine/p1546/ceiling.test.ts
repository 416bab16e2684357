import { Dice } from '../../../bench/cells';
import { ceilingDbuVm, PathRange } from '../../../src/engine/p1546/ceiling';
import { Path, PathModel } from '../../../src/engine/p1546/model';

/** A path, and a range round it that is anything from a point to very wide. */
function draw(dice: Dice): { model: PathModel; path: Path; range: PathRange } {
  const wide = () => dice.pick([0, 0, dice.between(0, 0.02), dice.between(0, 1)]);
  const model = new PathModel({
    frequencyMHz: dice.pick([dice.between(1805, 1880), dice.between(100, 2000), dice.between(2000, 4000), 4000]),
    timePercent: dice.pick([10, 50, dice.between(1, 50)]),
    receiverHeightM: dice.pick([1.5, 3, dice.between(1, 30)]),
  });
  const path = Object.assign(new Path(), {
    distanceKm: 10 ** dice.between(-3, 3),
    seaShare: dice.pick([0, 1, dice.between(0, 1), dice.between(0, 0.1)]),
    h1M: dice.pick([dice.between(-200, 0), dice.between(0, 22), 10 ** dice.between(1, 3.47)]),
    riseM: dice.pick([dice.between(-5, 60), dice.between(-2000, 2000)]),
    receiverAtSea: dice.pick([true, false]),
    hasTerrain: dice.pick([true, false]),
    txAngleDeg: dice.between(-2, 3),
    rxAngleDeg: dice.between(-2, 6),
  });
  const range = Object.assign(new PathRange(), {
    nearKm: Math.max(0.001, path.distanceKm * (1 - wide())),
    farKm: Math.min(1000, path.distanceKm * (1 + 3 * wide())),
    seaShare: Math.min(1, path.seaShare + wide()),
    lowH1M: path.h1M - 100 * wide(),
    highH1M: Math.min(3000, path.h1M + 100 * wide()),
    lowRiseM: path.riseM - 300 * wide(),
    highRiseM: path.riseM + 300 * wide(),
    mayEndAtSea: path.receiverAtSea || wide() > 0.5,
    hasTerrain: path.hasTerrain,
    txAngleDeg: path.txAngleDeg - wide(),
    rxAngleDeg: path.rxAngleDeg - wide(),
  });
  return { model, path, range };
}

describe('the ceiling of a range of paths', () => {
  test('is never under the field of a path in the range', () => {
    const dice = new Dice(1);
    const faults = Array.from({ length: 100_000 }, () => draw(dice)).filter(
      ({ model, path, range }) => !(ceilingDbuVm(model, range) >= model.fieldDbuVm(path) - 1e-9),
    );
    expect(
      faults
        .slice(0, 3)
        .map(({ model, path, range }) => [
          model.frequencyMHz,
          path,
          range,
          ceilingDbuVm(model, range),
          model.fieldDbuVm(path),
        ]),
    ).toEqual([]);
  });

  const paths = [
    [0.3, 0],
    [12, 0],
    [40, 0.5],
    [250, 0.1],
    [250, 1],
  ];
  test.each([465, 1840, 2650, 3800].flatMap((frequencyMHz) => paths.map((path) => [frequencyMHz, ...path])))(
    'closes on the field itself at %d MHz and %d km, with a sea share of %d',
    (frequencyMHz, distanceKm, seaShare) => {
      const model = new PathModel({ frequencyMHz, timePercent: 10, receiverHeightM: 3 });
      const path = Object.assign(new Path(), { distanceKm, seaShare, h1M: 45, riseM: 42 });
      const extent = { nearKm: distanceKm, farKm: distanceKm, lowH1M: 45, highH1M: 45, lowRiseM: 42, highRiseM: 42 };
      const gapDb = ceilingDbuVm(model, Object.assign(new PathRange(), extent, { seaShare })) - model.fieldDbuVm(path);
      // The extrapolated table is less nearly monotone than the figures, so its envelope lies a little further off.
      expect(gapDb).toBeLessThan(frequencyMHz > 2000 ? 0.02 : 0.005);
    },
  );
});
