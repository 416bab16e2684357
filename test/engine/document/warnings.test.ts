import { AGREEMENT_2016, type Agreement } from '../../../src/engine/agreement/agreement';
import { parseAgreement } from '../../../src/engine/agreement/parse';
import { warningsOf } from '../../../src/engine/document/warnings';
import { edited, MADE_UP, MADE_UP_3600, MADE_UP_800, MADE_UP_GSM } from '../../support/agreements';

const warnings = (agreement: Agreement) =>
  warningsOf(parseAgreement(agreement)).map(({ field, message }) => `${field.join('.')}: ${message}`);
const ranges = (agreement: Agreement) => agreement.preferentialFrequencies!.ranges;

test('the shipped and the example documents give no warning', () => {
  expect([AGREEMENT_2016, ...MADE_UP].flatMap(warnings)).toEqual([]);
});

test.each<[string, Agreement, (agreement: Agreement) => unknown, ...RegExp[]]>([
  [
    'a row below a wider one',
    MADE_UP_3600,
    ({ rows }) => rows.unshift(...rows.splice(1, 1)),
    /^rows.1: The row synchronised-non-preferential can never be chosen: the rows above/,
  ],
  [
    'a row that two rows above it leave nothing of',
    MADE_UP_3600,
    ({ rows }) => rows.splice(3, 0, { ...rows[2], rule: 'other', when: { preferentialFrequency: false } }),
    /^rows.4: The row unsynchronised can never be chosen/,
  ],
  [
    'a row for a technology that is left out',
    AGREEMENT_2016,
    ({ rows }) => (rows[0].when.technologies = ['GSM']),
    /^rows.0: .* governs none of its technologies/,
  ],
  [
    'a row for preferential frequencies that are not given',
    MADE_UP_GSM,
    (each) => delete each.preferentialFrequencies,
    /^rows.0: .* asks for a preferential frequency/,
    /^preferentialFrequencies: .* neither country/,
  ],
  [
    'frequencies of both countries',
    MADE_UP_3600,
    (each) => (ranges(each)[1].lowMHz = 3590),
    /given to both countries: 3590–3600 MHz\.$/,
  ],
  [
    'frequencies of neither country',
    MADE_UP_3600,
    (each) => Object.assign(ranges(each)[1], { lowMHz: 3600.1, highMHz: 3700 }),
    /given to neither country: 3600–3600.1 MHz, 3700–3800 MHz\.$/,
  ],
  ['a range outside the band', MADE_UP_3600, (each) => (ranges(each)[1].highMHz = 3900), /outside the band: 3600–3900/],
  ['ranges that no row asks about', MADE_UP_3600, ({ rows }) => rows.splice(2, 1), /change no verdict/],
  [
    "NR's sets copied from LTE's",
    MADE_UP_800,
    ({ codeSets }) => codeSets[1].sets.splice(6),
    /^codeSets.1.sets: These PCIs of NR are given to neither country: 504–1007\.$/,
  ],
  [
    'a group of neither country',
    AGREEMENT_2016,
    ({ codeSets }) => (codeSets[0].sets[1].from = 12),
    /scrambling codes of UMTS are given to neither country: 88–95\.$/,
  ],
  ['codes written as groups', AGREEMENT_2016, ({ codeSets }) => (codeSets[0].sets[5].to = 511), /reaches past 511/],
  ['the wrong kind of code', AGREEMENT_2016, ({ codeSets }) => (codeSets[0].code = 'pci'), /UMTS has no PCIs/],
  ['a row about codes that are not divided', MADE_UP_800, ({ codeSets }) => codeSets.pop(), /^rows.1.* those of NR/],
  ['swapped limits', MADE_UP_800, ({ rows }) => (rows[2].limits[1].limitDbuVm = 60), /^rows.2.limits: .* swapped/],
  ['a spacing with the wrong sign', MADE_UP_800, ({ band }) => (band.duplexSpacingMHz = 41), /of -41 MHz, not FDD/],
  [
    'the uplink as the band',
    MADE_UP_800,
    ({ band }) => Object.assign(band, { lowMHz: 832, highMHz: 862 }),
    /^band: 832–862 MHz lies in no one mobile band/,
  ],
  ['a forgotten name', MADE_UP_800, (each) => delete each.name, /^name: It would replace no-se-1800/],
])('%s', (_, agreement, spoil, ...expected) => {
  expect(warnings(edited(agreement, spoil))).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
