import fc from 'fast-check';
import { AGREEMENT_2016 as agreement } from '../../../src/engine/agreement/agreement';
import { codeClassOf } from '../../../src/engine/agreement/codes';
import { limitsOfCell, type ArrangedTerms, type NeighbourUse } from '../../../src/engine/agreement/limits';
import { TECHNOLOGIES, type Carrier, type Country, type Technology } from '../../../src/engine/types';

const carrier = (technology: Technology, centreMHz = 1815, bandwidthMHz = 5): Carrier => ({
  technology,
  centreMHz,
  bandwidthMHz,
});

function limits(
  cell: Carrier & { pci?: number; scramblingCode?: number },
  neighbourUses: NeighbourUse[],
  arrangements: ArrangedTerms[] = [],
  namedIn: string[] = [],
) {
  const selected = limitsOfCell(
    { on: '2026-03-02', agreements: [agreement], country: 'NO', neighbourUses, arrangements },
    cell,
    namedIn,
  );
  return {
    ...selected,
    neighbourUnknown: selected.unknowns.includes('NEIGHBOUR_USE_UNKNOWN'),
    text: selected.applied.map((each) => `${each.rule} ${each.lineKm} km ${+each.limitDbuVm.toFixed(2)}`),
  };
}

const GENERAL = ['all-other-cases 0 km 65', 'all-other-cases 9 km 41'];

describe('Annex 1', () => {
  test.each([
    ['LTE against GSM', { ...carrier('LTE'), pci: 0 }, [carrier('GSM')], ['other-vs-gsm 0 km 47']],
    ['aligned LTE, Swedish PCI', { ...carrier('LTE'), pci: 168 }, [carrier('LTE')], ['lte-non-preferential 0 km 41']],
    ['aligned LTE, no PCI', carrier('LTE'), [carrier('LTE')], ['lte-non-preferential 0 km 41']],
    ['aligned LTE, own PCI', { ...carrier('LTE'), pci: 167 }, [carrier('LTE')], GENERAL],
    ['LTE 1 kHz off', { ...carrier('LTE'), pci: 168 }, [carrier('LTE', 1815.001, 10)], GENERAL],
    [
      'aligned UMTS, Swedish code',
      { ...carrier('UMTS'), scramblingCode: 168 },
      [carrier('UMTS')],
      ['umts-non-preferential 0 km 41'],
    ],
    ['aligned UMTS, own code', { ...carrier('UMTS'), scramblingCode: 167 }, [carrier('UMTS')], GENERAL],
    ['UMTS against aligned LTE', carrier('UMTS'), [carrier('LTE')], GENERAL],
    ['aligned NR', carrier('NR'), [carrier('NR')], GENERAL],
    ['GSM that only touches', carrier('NR'), [carrier('NR'), carrier('GSM', 1820)], GENERAL],
    [
      'GSM that overlaps by 1 kHz',
      carrier('NR'),
      [carrier('NR'), carrier('GSM', 1819.999)],
      ['other-vs-gsm 0 km 47', ...GENERAL],
    ],
    ['two GSM uses', carrier('NR'), [carrier('GSM', 1812.5), carrier('GSM', 1817.5)], ['other-vs-gsm 0 km 47']],
    ['20 MHz', carrier('NR', 1815, 20), [carrier('GSM', 1815, 20)], ['other-vs-gsm 0 km 53.02']],
    ['1.4 MHz', carrier('LTE', 1815, 1.4), [carrier('GSM')], ['other-vs-gsm 0 km 41.47']],
  ])('%s', (_, cell, uses, expected) => {
    expect(limits(cell, uses)).toMatchObject({ text: expected, neighbourUnknown: false });
  });

  test('a part of the carrier that meets no use gets the general row too', () => {
    expect(limits(carrier('NR'), [carrier('GSM', 1812.5)])).toMatchObject({
      text: ['other-vs-gsm 0 km 47', ...GENERAL],
      neighbourUnknown: true,
    });
  });

  test('GSM and carriers of 200 kHz or less are outside (§2.2)', () => {
    const cells = [carrier('GSM'), carrier('OTHER', 1815, 0.2), carrier('OTHER', 1815, 0.201)];
    expect(cells.map((cell) => limits(cell, []).jurisdiction.kind === 'LEFT_OUT')).toEqual([true, true, false]);
  });

  test('whatever the neighbour uses, there is a limit, in any order, and none is stricter than the worst case', () => {
    const anyCarrier = fc.record({
      technology: fc.constantFrom(...TECHNOLOGIES),
      centreMHz: fc.constantFrom(1812.5, 1815, 1820, 1830),
      bandwidthMHz: fc.constantFrom(1.4, 5, 10),
    });
    const property = fc.property(anyCarrier, fc.array(anyCarrier, { maxLength: 5 }), (cell, uses) => {
      fc.pre(cell.technology !== 'GSM');
      const { applied, possible, text } = limits(cell, uses);
      expect(applied.length).toBeGreaterThan(0);
      expect(possible).toEqual(expect.arrayContaining(applied));
      expect(limits(cell, uses.toReversed()).text).toEqual(text);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('Annexes 2 and 3', () => {
  const preferred = (country: Country, technology: Technology, field: string, count: number) =>
    Array.from({ length: count }, (_, code) => code).filter(
      (code) => codeClassOf(agreement, country, { technology, [field]: code }) === 'PREFERENTIAL',
    );
  const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, at) => from + at);

  test('every PCI', () => {
    expect(preferred('NO', 'LTE', 'pci', 504)).toEqual([...range(0, 167), ...range(252, 335)]);
    expect(preferred('SE', 'LTE', 'pci', 504)).toEqual([...range(168, 251), ...range(336, 503)]);
  });

  test('every scrambling code, in groups of eight', () => {
    expect(preferred('NO', 'UMTS', 'scramblingCode', 512)).toEqual([...range(0, 167), ...range(256, 343)]);
    expect(preferred('SE', 'UMTS', 'scramblingCode', 512)).toEqual([...range(168, 255), ...range(344, 511)]);
  });
});

describe('§5.3', () => {
  const terms = {
    arrangementId: 'a',
    partnerHolderId: 'partner',
    lowKhz: 1_805_000,
    highKhz: 1_830_000,
    agreementName: 'no-se-1800',
    limits: [{ lineKm: 0, limitDbuVm: 60 }],
  };
  const partner = { ...carrier('GSM'), holderId: 'partner' };

  test("an arrangement changes or waives what the partner's uses select", () => {
    expect(limits(carrier('NR'), [partner], [terms]).text).toEqual(['other-vs-gsm 0 km 60']);
    expect(limits(carrier('NR'), [partner], [terms], ['a']).text).toEqual([]);
  });

  test("it never relaxes a third holder's limit, nor one outside its range", () => {
    expect(limits(carrier('NR'), [partner, { ...partner, holderId: 'third' }], [terms]).text).toEqual([
      'other-vs-gsm 0 km 47',
    ]);
    expect(limits(carrier('NR'), [partner], [{ ...terms, highKhz: 1_815_000 }]).text).toEqual(['other-vs-gsm 0 km 47']);
  });
});
