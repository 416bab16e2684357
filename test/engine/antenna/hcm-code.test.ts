import { hcmCodeFaults, hcmLossDb } from '../../../src/engine/antenna/hcm-code';
import { InputError } from '../../../src/engine/faults';

test.each([
  ['033EA03', 0, 0],
  ['033EA03', 33, 3.01],
  ['033EA03', -60, 9.37],
  ['033EA03', 300, 9.37],
  ['033EA03', 180, 30.46],
  ['033EA00', 120, 40],
  ['065EA10', 65, 3.01],
  ['065TA20', 6.5, 3.01],
  ['065TA20', 100, 13.98],
  ['000ND00', 135, 0],
])('%s at %d° loses %d dB', (code, offAxisDeg, lossDb) => {
  expect(hcmLossDb(code)(offAxisDeg)).toBeCloseTo(lossDb, 2);
});

test.each(['001EA00', '045EA05', '065EA00', '001TA00', '899TA00'])(
  'the loss of %s never falls away from the axis',
  (code) => {
    const lossesDb = Array.from({ length: 721 }, (_, at) => hcmLossDb(code)(at / 4));
    expect(lossesDb.every((lossDb, at) => lossDb >= (lossesDb[at - 1] ?? 0) && lossDb <= 40)).toBe(true);
  },
);

test.each([
  ['030LA10', 'family LA is not supported'],
  ['066EA03', 'from 1 to 65 degrees, not 66'],
  ['000EA03', 'from 1 to 65 degrees, not 0'],
  ['900TA03', 'from 1 to 899 tenths of a degree'],
  ['33EA03', 'such as 033EA03'],
  ['', 'such as 033EA03'],
])('refuses "%s"', (code, cause) => {
  expect(hcmCodeFaults('verticalCode', code)).toEqual([
    { code: 'INVALID', field: ['verticalCode'], message: expect.stringContaining(cause) },
  ]);
  expect(() => hcmLossDb(code)).toThrow(InputError);
});

test('an absent code has no fault', () => {
  expect([...hcmCodeFaults('code', null), ...hcmCodeFaults('code', undefined)]).toEqual([]);
});
