import { readFileSync } from 'node:fs';
import { Dice } from '../../../bench/cells';
import { predictPath, RECEIVER_AREAS, SEA_KINDS, type PathInput } from '../../../src/engine/p1546/predict';
import { describeWithShared, sharedPath } from '../../support/shared';
import { plainTerrainInputs } from '../support/physics';
import { plainFieldDbuVm } from '../support/plain-p1546';

const spell = (name: string) => name.toUpperCase().replace('-', '_');

function seededPath(dice: Dice): PathInput {
  const distanceKm = 10 ** dice.between(-2.9, 2.99);
  const seaKm = distanceKm * dice.pick([0, 1, dice.between(0, 1)]);
  const heightM = () => dice.pick([dice.between(0, 22), 10 ** dice.between(1, 3.47)]);
  const terrain = {
    txGroundM: dice.between(0, 1500),
    rxGroundM: dice.between(0, 1500),
    txAngleDeg: dice.between(-3, 5),
    rxAngleDeg: dice.pick([dice.between(-3, 5), dice.between(0, 50)]),
  };
  return {
    frequencyMHz: dice.pick([dice.between(1805, 1880), dice.between(100, 4000)]),
    erpDbw: dice.between(0, 40),
    landKm: distanceKm - seaKm,
    seaKm,
    sea: dice.pick(SEA_KINDS),
    antennaHeightM: heightM(),
    effectiveHeightM: dice.pick([heightM(), heightM(), dice.between(-500, 0)]),
    timePercent: dice.pick([1, 10, 50, dice.between(1, 50)]),
    receiverHeightM: dice.pick([3, dice.between(3, 40)]),
    receiverArea: dice.pick(RECEIVER_AREAS),
    receiverClutterM: dice.between(5, 30),
    transmitterClutterM: dice.pick([null, dice.between(0, 40)]),
    terrain: dice.pick([null, terrain]),
  };
}

test('the model gives what its plain, step-by-step form gives', () => {
  const dice = new Dice(1);
  const misses = Array.from({ length: 10_000 }, () => seededPath(dice)).filter(
    (input) => !(Math.abs(predictPath(input).fieldStrengthDbuVm - plainFieldDbuVm(input)) <= 1e-6),
  );
  expect(misses.slice(0, 3)).toEqual([]);
});

describeWithShared('the reference results', () => {
  test.each([
    ['itu-validation.jsonl', 52],
    ['reference-vectors.jsonl', 1350],
  ])('every line of %s matches within 0.001 dB', (file, count) => {
    const lines = readFileSync(sharedPath('p1546', file), 'utf8').trim().split('\n');
    expect(lines).toHaveLength(count);
    const misses = lines.flatMap((line, at) => {
      const { erpKw, sea, receiverArea, expectedDbuVm, ...rest } = JSON.parse(line);
      const erpDbw = 30 + 10 * Math.log10(erpKw);
      const input = { ...rest, erpDbw, sea: spell(sea), receiverArea: spell(receiverArea) } as PathInput;
      const errorDb = predictPath(input).fieldStrengthDbuVm - expectedDbuVm;
      const plainErrorDb = plainFieldDbuVm(input) - expectedDbuVm;
      return Math.abs(errorDb) <= 0.001 && Math.abs(plainErrorDb) <= 0.001
        ? []
        : [{ line: at + 1, errorDb, plainErrorDb }];
    });
    expect(misses).toEqual([]);
  });

  test('the plain terrain inputs that other tests rely on match the validation profiles', () => {
    const lines = readFileSync(sharedPath('p1546', 'itu-validation.jsonl'), 'utf8').trim().split('\n');
    const cases = lines.map((line) => JSON.parse(line)).filter(({ profile }) => profile.distanceKm.length > 10);
    expect(cases.length).toBeGreaterThan(30);
    for (const { profile, antennaHeightM, receiverHeightM, effectiveHeightM, terrain } of cases) {
      const plain = plainTerrainInputs(profile, antennaHeightM, receiverHeightM);
      expect(plain.effectiveHeightM).toBeCloseTo(effectiveHeightM, 5);
      expect(plain.terrain.txAngleDeg).toBeCloseTo(terrain.txAngleDeg, 5);
      expect(plain.terrain.rxAngleDeg).toBeCloseTo(terrain.rxAngleDeg, 5);
    }
  });
});
