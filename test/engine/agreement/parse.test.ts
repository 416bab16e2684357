import { AGREEMENT_2016, parseAgreement, type Agreement } from '../../../src/engine';

test('the shipped agreement passes its own checks', () => {
  expect(parseAgreement(AGREEMENT_2016)).toEqual(AGREEMENT_2016);
});

test.each<[string, (agreement: Agreement) => unknown, string]>([
  ['a misspelt condition', ({ rows }) => Object.assign(rows[0].when, { sameCenter: true }), 'rows.0.when'],
  ['no row for all other cases', ({ rows }) => rows.pop(), 'rows.2.when'],
  [
    'a limit that is no number',
    ({ rows }) => Object.assign(rows[0].limits[0], { limitDbuVm: '47' }),
    'rows.0.limits.0.limitDbuVm',
  ],
  ['a rule named twice', ({ rows }) => (rows[1].rule = rows[0].rule), 'rows.1.rule'],
  ['overlapping code sets', ({ codeSets }) => (codeSets[1].sets[1].from = 83), 'codeSets.1.sets.1'],
  ['a day that does not exist', (agreement) => (agreement.validFrom = '2027-02-29'), 'validFrom'],
  [
    'six lines',
    ({ rows }) => (rows[0].limits = [1, 2, 3, 4].map((lineKm) => ({ lineKm, limitDbuVm: 40 }))),
    'rows: May use at most 5',
  ],
])('%s is refused by name', (_, spoil, field) => {
  const agreement = structuredClone(AGREEMENT_2016);
  spoil(agreement);
  expect(() => parseAgreement(agreement)).toThrow(field);
});
