import fc from 'fast-check';
import { AGREEMENT_2016, type Agreement } from '../../../src/engine/agreement/agreement';
import { median, placeMeasurement, weighEvidence, type Measurement } from '../../../src/engine/agreement/measurements';
import { destination } from '../../../src/engine/geography/geodesy';

// A made-up border that runs due south, with Norway to the west, and then turns west.
const BORDER = [
  [12, 60.2],
  [12, 60],
  [11.6, 60],
] as const;
const AGREEMENT: Agreement = { ...AGREEMENT_2016, border: BORDER };
const START_MS = Date.parse('2026-02-10T22:30:00Z');

function at({
  hours = 0,
  southM = 0,
  westM = 0,
  heightM = 3,
  dbuVm = 50,
  from = { latitude: 60.1, longitude: 12 },
}): Measurement {
  return {
    measuredAt: new Date(START_MS + hours * 3_600_000).toISOString(),
    location: destination(destination(from, 180, southM / 1000), 270, westM / 1000),
    receiverHeightM: heightM,
    fieldStrengthDbuVm: dbuVm,
  };
}
const weigh = (measurements: Measurement[], agreement = AGREEMENT) =>
  weighEvidence(
    measurements.map((each) => placeMeasurement(each, 'NO', agreement)),
    agreement,
  );
const lacks = (measurements: Measurement[], agreement = AGREEMENT) =>
  weigh(measurements, agreement).missing.map(({ requirement }) => requirement);

test('half of the values lie on each side of the median', () => {
  expect([median([]), median([9, 100, 10]), median([1, 2, 10, 100])]).toEqual([null, 10, 6]);
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -50, max: 200 }), { minLength: 1 }), (values) => {
      const middle = median(values)!;
      const sides = [values.filter((value) => value <= middle), values.filter((value) => value >= middle)];
      return sides.every(({ length }) => 2 * length >= values.length);
    }),
    { seed: 61 },
  );
});

test.each([
  [{ heightM: 2.7 }, []],
  [{ heightM: 3.3 }, []],
  [{ heightM: 2.69 }, ['RECEIVER_HEIGHT']],
  [{ heightM: 3.31 }, ['RECEIVER_HEIGHT']],
  [{ westM: 999 }, []],
  [{ westM: 1002 }, ['AWAY_FROM_BORDER']],
  [{ westM: -199 }, []],
  [{ westM: -202, heightM: 1.5 }, ['RECEIVER_HEIGHT', 'AWAY_FROM_BORDER']],
])('a Norwegian measurement at %j is excluded for %j', (place, excludedFor) => {
  expect(placeMeasurement(at(place), 'NO', AGREEMENT).excludedFor).toEqual(excludedFor);
});

test("the wider tolerance is on the complainant's side", () => {
  expect([900, -900].map((westM) => placeMeasurement(at({ westM }), 'SE', AGREEMENT).excludedFor)).toEqual([
    ['AWAY_FROM_BORDER'],
    [],
  ]);
});

test('occasions are parted by a pause, not by midnight or by the length of a drive', () => {
  expect(lacks([at({}), at({ hours: 3, southM: 100 })])).toEqual([]);
  expect(lacks([at({}), at({ hours: 2.99, southM: 100 })])).toEqual(['OCCASIONS']);
  expect(weigh([6, 0, 4, 2].map((hours) => at({ hours }))).occasions).toBe(1);
});

test('the range is along the border: not across it, and not round a bend', () => {
  expect(lacks([at({}), at({ hours: 24, southM: 99 })])).toEqual(['RANGE_ALONG_BORDER']);
  expect(weigh([at({}), at({ westM: 800 })]).alongBorderM).toBe(0);
  const from = { latitude: 60, longitude: 12 };
  const inTheBend = [at({ from, southM: -500, westM: 480 }), at({ from, southM: -470, westM: 520 })];
  expect(weigh(inTheBend)).toMatchObject({ countedCount: 2, alongBorderM: 50 });
});

test('what does not count moves no figure, and is blamed only while something is missing', () => {
  const stray = [at({ hours: 48, heightM: 10, dbuVm: 99 }), at({ hours: 72, southM: 500, westM: 5000, dbuVm: 99 })];
  expect(lacks([at({}), ...stray])).toEqual(['RECEIVER_HEIGHT', 'AT_BORDER', 'OCCASIONS', 'RANGE_ALONG_BORDER']);
  expect(weigh([at({ dbuVm: 40 }), at({ hours: 24, southM: 120 }), ...stray])).toEqual({
    measurementCount: 4,
    countedCount: 2,
    occasions: 2,
    alongBorderM: 120,
    medianDbuVm: 45,
    missing: [],
  });
});

test("the demands are the agreement's data", () => {
  const revised = { ...AGREEMENT, complaint: { clause: '§6.1', receiverHeightM: 10, occasions: 3, alongBorderM: 500 } };
  const two = [at({ heightM: 10 }), at({ heightM: 10, hours: 24, southM: 499 })];
  expect(lacks(two, revised)).toEqual(['OCCASIONS', 'RANGE_ALONG_BORDER']);
  expect(lacks([...two, at({ heightM: 10, hours: 48, southM: 500 })], revised)).toEqual([]);
});
