import fc from 'fast-check';
import { InputError } from '../../../src/engine/faults';
import { predictPath, RECEIVER_AREAS, SEA_KINDS, type PathInput } from '../../../src/engine/p1546/predict';

const BASE: PathInput = { frequencyMHz: 1840, erpDbw: 30, landKm: 20, antennaHeightM: 40 };
const LEVEL = { txGroundM: 0, rxGroundM: 0, txAngleDeg: 0, rxAngleDeg: 0 };
const field = (changes: Partial<PathInput>) => predictPath({ ...BASE, ...changes }).fieldStrengthDbuVm;
const step = (changes: Partial<PathInput>, name: RegExp) =>
  predictPath({ ...BASE, ...changes }).steps.find((each) => name.test(each.name))!.value;

function refusedFields(changes: object): string[] {
  try {
    field(changes);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.faults.map((fault) => fault.field.join('.'));
  }
}

describe('predictPath', () => {
  test('gives a tabulated value back at a nominal frequency, time, height and distance', () => {
    // Figure 1 at 4 km and 10 m. With both antennas at 10 m there is no slope and no receiver correction.
    const nominal = { frequencyMHz: 100, timePercent: 50, landKm: 4, antennaHeightM: 10, receiverHeightM: 10 };
    expect(field(nominal)).toBeCloseTo(69.5184, 6);
  });

  test('defaults to the agreement, and reads null as absent', () => {
    const stated = {
      seaKm: 0,
      effectiveHeightM: 40,
      timePercent: 10,
      receiverHeightM: 3,
      receiverArea: 'RURAL',
    } as const;
    const nulls = Object.fromEntries([...Object.keys(stated), 'sea', 'terrain'].map((name) => [name, null]));
    expect(field({})).toBe(field(stated));
    expect(field(nulls)).toBe(field(stated));
    expect(field({ seaKm: 200 })).toBe(field({ seaKm: 200, sea: 'COLD_SEA' }));
    expect(field({ seaKm: 200 })).toBeLessThan(field({ seaKm: 200, sea: 'WARM_SEA' }));
  });

  test('moves the field with the power, and leaves the basic loss alone', () => {
    const [one, other] = [30, 17].map((erpDbw) => predictPath({ ...BASE, erpDbw }));
    expect(one.fieldStrengthDbuVm - other.fieldStrengthDbuVm).toBeCloseTo(13, 9);
    expect(other.basicLossDb).toBeCloseTo(139.3 - one.fieldStrengthDbuVm + 20 * Math.log10(1840), 9);
  });

  test('is free space over the slant within 40 m', () => {
    expect(field({ landKm: 0.03, antennaHeightM: 43 })).toBeCloseTo(106.9 - 20 * Math.log10(0.05), 9);
  });

  test('takes h1 from the mast near by, the effective height far off, and at least 3 m over sea', () => {
    const h1 = (changes: Partial<PathInput>) => step({ effectiveHeightM: 160, ...changes }, /h1/);
    expect([3, 9, 15].map((landKm) => h1({ landKm }))).toEqual([40, 100, 160]);
    expect(h1({ landKm: 2, terrain: LEVEL })).toBe(160);
    expect(h1({ landKm: 0, seaKm: 2, effectiveHeightM: -20 })).toBe(3);
  });

  test('adds the receiver corrections of §9', () => {
    const rural = (3.2 + 6.2 * Math.log10(1840)) * Math.log10(0.3);
    expect(step({}, /Receiver/)).toBeCloseTo(rural, 9);
    expect(step({ receiverArea: 'SEA', landKm: 2 }, /Receiver/)).toBe(0);
    expect(step({ receiverArea: 'SEA', landKm: 90 }, /Receiver/)).toBeCloseTo(rural, 9);
    expect(field({ receiverArea: 'URBAN' })).toBe(field({ receiverArea: 'URBAN', receiverClutterM: 15 }));
    expect(field({ receiverArea: 'URBAN' })).toBeLessThan(field({}) - 10);
  });

  test('loses to transmitter clutter only when it is near or above the antenna', () => {
    expect(field({ transmitterClutterM: 5 })).toBe(field({}));
    expect(field({}) - field({ transmitterClutterM: 40 })).toBeCloseTo(6.03, 2);
  });

  test('shields a receiver behind a hill, down to the troposcatter floor', () => {
    const behind = (rxAngleDeg: number, landKm: number) => ({ landKm, terrain: { ...LEVEL, rxAngleDeg } });
    // J(1.544) − J(13.94) = 17.01 − 35.76.
    expect(step(behind(5, 5), /Terrain clearance/)).toBeCloseTo(-18.75, 2);
    const far = behind(-2, 200);
    expect(field(far)).toBeCloseTo(step(far, /scatter/) + step(far, /Receiver/), 4);
  });

  test('varies with locations by §12', () => {
    const drop = (changes: Partial<PathInput>) => field(changes) - field({ ...changes, locationPercent: 90 });
    expect(drop({}) / 1.2817).toBeCloseTo(12, 2);
    expect(drop({ receiverArea: 'SUBURBAN' }) / 1.2817).toBeCloseTo(10, 2);
    expect(drop({ terrain: LEVEL, areaWidthM: 100 }) / 1.2817).toBeCloseTo(0.56416 * 100 ** 0.28, 2);
    expect(drop({ receiverArea: 'SEA' })).toBe(0);
  });

  test('stays finite and under the maximum of §2 for any input in range', () => {
    const number = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const inputs = fc.record({
      frequencyMHz: number(100, 4000),
      landKm: fc.oneof(fc.constant(0), number(0, 500)),
      seaKm: number(0.001, 500),
      sea: fc.constantFrom(...SEA_KINDS),
      antennaHeightM: number(0, 3000),
      effectiveHeightM: number(-3000, 3000),
      timePercent: number(1, 50),
      receiverHeightM: number(3, 3000),
      receiverArea: fc.constantFrom(...RECEIVER_AREAS),
    });
    const isSane = fc.property(
      inputs,
      (input) => Number.isFinite(field(input)) && field(input) <= step(input, /Maximum/),
    );
    expect(fc.check(isSane, { seed: 1, numRuns: 2000 }).counterexample).toBeNull();
  });

  test.each([
    ['frequencyMHz', 90, 4000],
    ['timePercent', 1, 50],
    ['receiverHeightM', 1, 3000],
    ['antennaHeightM', 0, 3000],
    ['effectiveHeightM', -3000, 3000],
    ['locationPercent', 1, 99],
    ['landKm', 0.001, 1000],
  ])('takes %s from %d to %d, and refuses the rest by name', (name, min, max) => {
    const refused = (values: number[]) => values.map((value) => refusedFields({ [name]: value }));
    expect(refused([min, max])).toEqual([[], []]);
    expect(refused([min - 0.0005, max + 0.0005, NaN])).toEqual([[name], [name], [name]]);
  });

  test.each([
    [{ landKm: 600, seaKm: 401 }, 'landKm'],
    [{ seaKm: -1 }, 'seaKm'],
    [{ erpDbw: undefined }, 'erpDbw'],
    [{ receiverArea: 'SEA', receiverHeightM: 2 }, 'receiverHeightM'],
    [{ receiverArea: 'FOREST' }, 'receiverArea'],
    [{ terrain: { ...LEVEL, rxAngleDeg: NaN } }, 'terrain.rxAngleDeg'],
    [{ frequencyMHz: 95, landKm: 0, seaKm: 2 }, 'frequencyMHz'],
  ])('refuses %j at %s', (changes, name) => {
    expect(refusedFields(changes)).toEqual([name]);
  });
});
