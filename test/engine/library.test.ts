import * as library from '../../src/engine';

const input: library.Assessment = {
  location: { latitude: 59.97, longitude: 12.17 },
  cell: { technology: 'LTE', centreMHz: 1815, bandwidthMHz: 5, erpDbw: 25, antenna: { heightM: 30 } },
  neighbourUses: [{ technology: 'GSM', centreMHz: 1815, bandwidthMHz: 5 }],
  on: '2026-03-02',
};

test('the library exports what it has promised', () => {
  expect(Object.keys(library).sort()).toEqual([
    'AGREEMENT_2016',
    'InputError',
    'assess',
    'parseAgreement',
    'planRemedies',
    'predictPath',
  ]);
});

test("a verdict's field is P.1546's on its strongest path", () => {
  const { status, exposures } = library.assess(input);
  const plain = library.predictPath({
    frequencyMHz: 1815,
    erpDbw: 25,
    landKm: exposures[0].pathKm,
    antennaHeightM: 30,
  });
  expect(status).toBe('COORDINATION_REQUIRED');
  expect(exposures[0].fieldStrengthDbuVm).toBeCloseTo(plain.fieldStrengthDbuVm, 2);
});

test.each([
  [{ cell: { ...input.cell, erpDbw: NaN } }, 'cell.erpDbw'],
  [{ cell: { ...input.cell, centreMHz: 1720 } }, 'centred on 1815 MHz'],
  [{ location: { latitude: 12.17, longitude: 59.97 } }, 'neither Norway nor Sweden'],
  [{ on: '2016-06-30' }, 'No agreement is in force'],
])('%j is refused', (changes, message) => {
  expect(() => library.assess({ ...input, ...changes })).toThrow(message);
});

test.each([
  ['cell.antenna', { cell: { ...input.cell, antenna: undefined } }],
  ['cell.antenna.effectiveHeightsM', { cell: { ...input.cell, antenna: { heightM: 30, effectiveHeightsM: '7' } } }],
  [
    'cell.antenna.pattern.verticalLossDb',
    { cell: { ...input.cell, antenna: { heightM: 30, pattern: { horizontalLossDb: [0] } } } },
  ],
  ['cell', { cell: undefined }],
  ['location', { location: null }],
  ['neighbourUses', { neighbourUses: undefined }],
  ['neighbourUses.0', { neighbourUses: [null] }],
  ['agreement.rows', { agreement: { ...library.AGREEMENT_2016, rows: undefined } }],
  ['terrain', { terrain: {} }],
])('a missing or mistaken %s is an InputError that names it', (field, changes) => {
  const call = () => library.assess({ ...input, ...changes } as library.Assessment);
  expect(call).toThrow(library.InputError);
  expect(call).toThrow(new RegExp(`^${field}: `));
});
