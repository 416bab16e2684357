import { seededCode } from '../../../bench/awkward-cells';
import { Dice } from '../../../bench/cells';
import { HcmCode, hcmCodeFaults, hcmLossDb } from '../../../src/engine/antenna/hcm-code';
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
  ['079EB00', 79, 3.01],
  ['020EB00', 180, 13.98],
  ['096EC00', -96, 3.01],
  ['020EC00', 180, 7.96],
  ['030DE05', 150, 3.01],
  ['030DE05', 90, 26.02],
  ['040LA10', 40, 3.01],
  ['040LA10', 61, 20],
  ['025KA00', 180, 12.04],
  ['010CA00', 90, 20],
  ['010CB00', 120, 0],
  ['010CC00', 45, 20],
  ['065PF20', 6.5, 3.01],
  ['345VA00', 90, 0],
  ['345VA00', -30, 3.01],
  ['060WA23', 60, 6.02],
  ['060WA23', -120, 20],
])('%s at %d° loses %d dB', (code, offAxisDeg, lossDb) => {
  expect(hcmLossDb(code)(offAxisDeg)).toBeCloseTo(lossDb, 2);
});

test('the field over a range of angles lies within its bounds, and reaches the upper one', () => {
  const dice = new Dice(1);
  for (let run = 0; run < 600; run++) {
    const name = seededCode(dice);
    const code = new HcmCode(name);
    const [fromDeg, widthDeg] = [dice.whole(-400, 400), dice.pick([2, 30, 120, 360])];
    const fields = Array.from({ length: 721 }, (_, at) => code.field(fromDeg + (widthDeg * at) / 720));
    const [most, least] = [code.mostField(fromDeg, fromDeg + widthDeg), code.leastField(fromDeg, fromDeg + widthDeg)];
    expect([name, most - Math.max(...fields) > -1e-12, Math.min(...fields) - least > -1e-12]).toEqual([
      name,
      true,
      true,
    ]);
    expect(most).toBeCloseTo(Math.max(...fields), 2);
  }
});

test.each([
  ['030XA10', 'no antenna family XA'],
  ['030VJ10', 'no antenna family VJ'],
  ['080EB10', 'from 1 to 79 degrees'],
  ['097EC10', 'from 1 to 96 degrees'],
  ['121LA10', 'from 1 to 120 degrees'],
  ['101KA10', 'from 0 to 100 hundredths'],
  ['891PA10', 'from 1 to 890 tenths of a degree'],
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
