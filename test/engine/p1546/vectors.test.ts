import { readFileSync } from 'node:fs';
import { predictPath, type PathInput } from '../../../src/engine/p1546/predict';
import { describeWithShared, sharedPath } from '../../support/shared';
import { plainTerrainInputs } from '../support/physics';

const spell = (name: string) => name.toUpperCase().replace('-', '_');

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
      return Math.abs(errorDb) <= 0.001 ? [] : [{ line: at + 1, errorDb }];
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
