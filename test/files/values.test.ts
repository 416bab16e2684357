import fc from 'fast-check';
import { parseCoordinate } from '../../src/files/values/coordinates';
import { parseDay, parseInstant } from '../../src/files/values/dates';
import { parseNumber } from '../../src/files/values/numbers';
import { Unreadable } from '../../src/files/values/value';

const SEEDED = { seed: 1805, numRuns: 2000 };
const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 14 });
const DIGITS = [...'0123456789'];
const reason = (cause: RegExp) => ({ reason: expect.stringMatching(cause) });

describe('numbers', () => {
  test.each([
    ['1815,5', 1815.5],
    ['1\u202f815,5', 1815.5],
    ['1.815,5', 1815.5],
    ["1'815.5", 1815.5],
    ['1,815,000', 1_815_000],
    ['\u22122,5', -2.5],
    ['0,125', 0.125],
    ['1,8155E+03', 1815.5],
    ['-0', 0],
  ])('%s is %d', (text, value) => expect(parseNumber(text)).toBe(value));

  test.each(['', '1 2', '18,15,5', '1.815.5', '0x10', 'Infinity', '1e999', '5%', '--1'])('%j is refused', (text) =>
    expect(parseNumber(text)).toBeInstanceOf(Unreadable),
  );

  test('1,250 has two readings', () =>
    expect(parseNumber('1,250')).toEqual({ mark: ',', asDecimal: 1.25, asThousands: 1250 }));

  test('come back from any of three locales', () => {
    const locales = fc.constantFrom('en-GB', 'nb-NO', 'de-DE');
    const property = fc.property(fc.integer(), locales, (cents, locale) => {
      expect(parseNumber((cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 }))).toBe(cents / 100);
    });
    fc.assert(property, { ...SEEDED, numRuns: 500 });
  });

  test('fuzz: a finite value or a reason', () => {
    const property = fc.property(
      fc.oneof(textOf(...DIGITS, ...".,' -+eE\u2212"), fc.string({ unit: 'binary' })),
      (text) => {
        const read = parseNumber(text);
        if (read instanceof Unreadable) return read.reason.endsWith('is not a number.');
        return Number.isFinite(typeof read === 'number' ? read : read.asDecimal + read.asThousands);
      },
    );
    fc.assert(property, SEEDED);
  });
});

describe('coordinates', () => {
  test.each([
    `59°07'12"N`,
    `N 59º 07′ 12,0″`,
    `59 7 12 n`,
    `59:07:12`,
    `59°07.2'`,
    `59°07’12''`,
    '59,12°',
    '59.12 N',
    '5.912E+01',
  ])('%s is 59.12', (text) => expect(parseCoordinate(text, 'latitude')).toBeCloseTo(59.12, 10));

  test.each([
    [`11°30'Ø`, 11.5],
    [`0°30'V`, -0.5],
    [`-0°30'`, -0.5],
  ])('%s is longitude %d', (text, value) => expect(parseCoordinate(text, 'longitude')).toBe(value));

  test.each([
    [`59°60'00"`, /60 or more/],
    [`59.5°07'`, /decimals before/],
    [`-59°07'N`, /twice/],
    [`11°23'E`, /swapped/],
    ['59.07.12', /not a latitude/],
  ])('%s is refused', (text, cause) => expect(parseCoordinate(text, 'latitude')).toMatchObject(reason(cause)));

  test('come back from degrees, minutes and seconds', () => {
    const property = fc.property(fc.nat(89), fc.nat(59), fc.nat(599), (degrees, minutes, tenths) => {
      const read = parseCoordinate(`${degrees}°${minutes}'${tenths / 10}"S`, 'latitude');
      expect(read).toBeCloseTo(-degrees - minutes / 60 - tenths / 36_000, 10);
    });
    fc.assert(property, { ...SEEDED, numRuns: 500 });
  });

  test('fuzz: a finite value or a reason', () => {
    const property = fc.property(
      fc.oneof(textOf(...DIGITS, ...`°'":., -+NSEe`), fc.string({ unit: 'binary' })),
      (text) => {
        const read = parseCoordinate(text, 'latitude');
        return read instanceof Unreadable ? read.reason.length > 0 : Number.isFinite(read);
      },
    );
    fc.assert(property, SEEDED);
  });
});

describe('dates', () => {
  test.each([
    '2027-05-31',
    '2027/5/31',
    '20270531',
    '31.05.2027',
    '31/05/2027',
    '5/31/2027',
    '31. mai 2027',
    '31 maj 2027',
    '31-May-2027',
    'May 31st, 2027',
    '2027-05-31T00:00:00Z',
    '5/31/2027 12:00:00 AM',
  ])('%s', (text) => expect(parseDay(text)).toBe('2027-05-31'));

  test.each([
    ['01/02/2027', /two ways/],
    ['31.05.27', /four-digit year/],
    ['2027-02-29', /calendar day/],
    ['2027-05-31 23:00', /time of day/],
  ])('%s is refused', (text, cause) => expect(parseDay(text)).toMatchObject(reason(cause)));

  test.each([
    ['2027-01-15 12:00', '2027-01-15T11:00:00.000Z'],
    ['15.07.2027 kl. 12.00', '2027-07-15T10:00:00.000Z'],
    ['7/15/2027 1:30 PM', '2027-07-15T11:30:00.000Z'],
    ['2026-10-25T02:30:00.25+01:00', '2026-10-25T01:30:00.250Z'],
    ['2027-03-28 02:30 UTC', '2027-03-28T02:30:00.000Z'],
  ])('%s is %s', (text, iso) => expect(parseInstant(text)).toMatchObject({ iso }));

  test.each([
    ['2026-10-25 02:30', /came twice/],
    ['2027-03-28 02:30', /does not exist/],
    ['2027-03-28', /not a date and a time/],
    ['2027-01-15 24:10', /not a time of day/],
  ])('the time %s is refused', (text, cause) => expect(parseInstant(text)).toMatchObject(reason(cause)));

  test('fuzz: a real day or instant, or a reason', () => {
    const two = fc.nat(34).map((value) => String(value).padStart(2, '0'));
    const date = fc.tuple(fc.constantFrom('2028-', '0000-', '9999/'), two, fc.constantFrom('-', '/'), two);
    const time = fc.tuple(
      fc.constantFrom('T', ' '),
      two,
      fc.constant(':'),
      two,
      textOf(...DIGITS, ':', '+', 'Z', 'pm').map((text) => text.slice(0, 3)),
    );
    const texts = fc.oneof(
      fc.tuple(date, fc.option(time)).map((parts) => parts.flat().join('')),
      textOf(...DIGITS, ...'-/. :T', 'mai', '2027'),
    );
    const property = fc.property(texts, (text) => {
      const [day, instant] = [parseDay(text), parseInstant(text)];
      if (!(day instanceof Unreadable)) expect(new Date(day).toISOString().slice(0, 10)).toBe(day);
      if (!(instant instanceof Unreadable)) expect(new Date(instant.iso).toISOString()).toBe(instant.iso);
    });
    fc.assert(property, SEEDED);
  });
});
