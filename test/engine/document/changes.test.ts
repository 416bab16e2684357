import { AGREEMENT_2016, type Agreement } from '../../../src/engine/agreement/agreement';
import { changesBetween } from '../../../src/engine/document/changes';
import { edited, MADE_UP } from '../../support/agreements';

const changesOf = (change: (agreement: Agreement) => unknown) =>
  changesBetween(AGREEMENT_2016, edited(AGREEMENT_2016, change)).map(Object.values);

test('a version with another period says the same', () => {
  expect(changesOf((each) => (each.validFrom = '2030-01-01'))).toEqual([]);
});

test('a limit, a line, a row and the order of the rows are each named', () => {
  expect(changesOf(({ rows }) => (rows[3].limits = [{ lineKm: 0, limitDbuVm: 62 }]))).toEqual([
    ['Limits', 'all-other-cases: At the border', '65', '62'],
    ['Limits', 'all-other-cases: 9 km beyond the border', '41', null],
  ]);
  expect(changesOf(({ rows }) => rows.shift())).toEqual([
    ['Limits', 'other-vs-gsm', expect.stringContaining('At the border: 47'), null],
  ]);
  expect(changesOf(({ rows }) => rows.unshift(...rows.splice(1, 1)))).toEqual([
    ['Limits', 'Order of the rows', expect.stringMatching(/^other-vs-gsm/), expect.stringMatching(/^umts/)],
  ]);
});

const OTHER_WORDS: Record<string, string> = { NO: 'SE', SE: 'NO', FDD: 'TDD', pci: 'scramblingCode' };

/** Every copy of a value that differs from it in one leaf, with that leaf's path. */
function variantsOf(value: unknown, path = ''): [string, unknown][] {
  if (typeof value === 'number') return [[path, value + 1]];
  if (typeof value === 'boolean') return [[path, !value]];
  if (typeof value === 'string') return [[path, OTHER_WORDS[value] ?? `${value}x`]];
  return Object.entries(value ?? {}).flatMap(([key, member]) =>
    variantsOf(member, `${path}.${key}`).map(([leaf, variant]): [string, unknown] => [
      leaf,
      Object.assign(structuredClone(value as object), { [key]: variant }),
    ]),
  );
}

test('no change to a document goes unshown', () => {
  const border = [[20.5, 69] as const, [11, 59] as const];
  const unshown = [{ ...AGREEMENT_2016, border }, ...MADE_UP].flatMap((agreement) =>
    variantsOf(agreement)
      .filter(([, variant]) => changesBetween(agreement, variant as Agreement).length === 0)
      .map(([path]) => path),
  );
  // The period is not compared, and the parser refuses a spacing in an unpaired band.
  expect(unshown.filter((path) => path !== '.validFrom')).toEqual(['.band.duplexSpacingMHz']);
});
