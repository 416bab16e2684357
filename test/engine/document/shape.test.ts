import Ajv from 'ajv';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AGREEMENT_2016, type Agreement } from '../../../src/engine/agreement/agreement';
import { parseAgreements } from '../../../src/engine/agreement/parse';
import { agreementJsonSchema } from '../../../src/engine/document/shape';
import { edited, MADE_UP, MADE_UP_3600 } from '../../support/agreements';

const published = JSON.parse(readFileSync(join(__dirname, '../../../agreement.schema.json'), 'utf8'));
const fitsSchema = new Ajv({ strict: true }).compile(published);
const spoilt = (spoil: (agreement: Agreement) => unknown) => edited(MADE_UP_3600, spoil);

test('agreement.schema.json is what the parser generates (npm run generate)', () => {
  expect(published).toEqual(agreementJsonSchema());
});

test('the schema and the parser take one document, an array, and a document that names its schema', () => {
  const { validTo, ...open } = MADE_UP_3600;
  for (const json of [AGREEMENT_2016, MADE_UP, { $schema: '../agreement.schema.json', ...open }])
    expect([fitsSchema(json), fitsSchema.errors]).toEqual([true, null]);
  expect(parseAgreements({ $schema: '../agreement.schema.json', ...open })).toEqual([MADE_UP_3600]);
});

test.each<[string, unknown, string]>([
  ['a misspelt condition', spoilt(({ rows }) => Object.assign(rows[0].when, { synchronized: true })), 'synchronized'],
  ['a missing member', spoilt((each) => Reflect.deleteProperty(each, 'receiver')), 'receiver: Is required.'],
  ['a name with capitals', spoilt((each) => (each.name = 'NO-SE')), 'name: Must be lower-case'],
  ['a day in another form', spoilt((each) => (each.validFrom = '1.7.2021')), 'validFrom'],
  ['a line break in a title', spoilt((each) => (each.title = 'A\nB')), 'title: Must not hold control'],
  ['Finland', spoilt(({ parties }) => Object.assign(parties[1], { country: 'FI' })), '"FI" is not a party'],
  ['a line at 60 km', spoilt(({ rows }) => (rows[1].limits[1].lineKm = 60)), "beyond the search's reach"],
  ['a fault in the second document', [MADE_UP[0], { ...MADE_UP_3600, rows: [] }], '1.rows'],
  ['an empty array', [], 'from 1 to 50 documents'],
])('both refuse %s', (_, json, message) => {
  expect(fitsSchema(json)).toBe(false);
  expect(() => parseAgreements(json)).toThrow(message);
});

test.each<[string, (agreement: Agreement) => unknown, string]>([
  ['codes of both countries', ({ codeSets }) => (codeSets[0].sets[2].from = 160), '160 to 167 are given to both'],
  ['a spacing in an unpaired band', ({ band }) => (band.duplexSpacingMHz = 100), 'band.duplexSpacingMHz: Must be 0'],
  ['an empty range', (each) => (each.preferentialFrequencies!.ranges[0].highMHz = 3400), 'ranges.0.highMHz'],
])('the parser refuses %s', (_, spoil, message) => {
  expect(() => parseAgreements(spoilt(spoil))).toThrow(message);
});
