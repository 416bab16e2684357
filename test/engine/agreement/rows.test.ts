import fc from 'fast-check';
import type { Agreement, Row } from '../../../src/engine/agreement/agreement';
import { judge, verdictOf } from '../../../src/engine/agreement/judge';
import { withShipped } from '../../../src/engine/agreement/jurisdiction';
import type { Carrier, Cell, Country, Exposure } from '../../../src/engine/types';
import { edited, MADE_UP, MADE_UP_3600 } from '../../support/agreements';

/** It is as wide as the reference bandwidth, so the limits are those of the table. Its PCI is one of Sweden's. */
const USE: Carrier = { technology: 'NR', centreMHz: 3550, bandwidthMHz: 5, frame: 'DDDSU', ssbMHz: 3550 };
const CELL: Cell = { ...USE, erpDbw: 30, pci: 700, antenna: { heightM: 30 } };

interface Scene {
  cell?: Partial<Cell>;
  uses?: Partial<Carrier>[];
  country?: Country;
  documents?: Agreement[];
  borderDbuVm?: number;
}

function verdict({ cell, uses = [{}], country = 'NO', documents = MADE_UP, borderDbuVm = 0 }: Scene) {
  const place = { location: { latitude: 60, longitude: 12 }, pathKm: 5, bearingDeg: 90 };
  const exposure: Exposure = {
    lines: [0, 6, 9, 15].map((lineKm) => ({ ...place, lineKm, fieldStrengthDbuVm: lineKm === 0 ? borderDbuVm : -40 })),
    ground: 'TERRAIN',
    terrainGap: null,
    borderDistanceKm: 5,
    borderChainageKm: 0,
  };
  const neighbourUses = uses.map((use) => ({ ...USE, ...use }));
  const situation = { on: '2026-03-02', agreements: withShipped(documents), country, neighbourUses };
  return verdictOf(judge({ cell: { ...CELL, ...cell } }, exposure, situation));
}

const OTHER_FRAME = [{ frame: 'DSUUU' }];
const NR_800 = { centreMHz: 806, frame: null, ssbMHz: 806 };
const GSM = { technology: 'GSM', centreMHz: 1815, bandwidthMHz: 0.2, frame: null, ssbMHz: null, pci: null } as const;

test.each<[string, Scene, string]>([
  ['the same frame and SSB', {}, 'synchronised-non-preferential'],
  ['a frame in other case and spacing', { uses: [{ frame: ' ddd su' }] }, 'synchronised-non-preferential'],
  ['another SSB', { uses: [{ ssbMHz: 3550.001 }] }, 'synchronised'],
  ["one of Norway's PCIs above 503", { cell: { pci: 504 } }, 'synchronised'],
  ["Sweden's own PCI", { country: 'SE' }, 'synchronised'],
  ['no PCI', { cell: { pci: null } }, 'synchronised-non-preferential CODE_UNKNOWN'],
  ['no SSB on the cell', { cell: { ssbMHz: null } }, 'synchronised-non-preferential SSB_UNKNOWN'],
  ['no SSB on the use', { uses: [{ ssbMHz: null }] }, 'synchronised-non-preferential SSB_UNKNOWN'],
  ['another frame, on a preferential frequency', { uses: OTHER_FRAME }, 'preferential-frequency'],
  ["another frame, on the neighbour's frequency", { uses: OTHER_FRAME, country: 'SE' }, 'unsynchronised'],
  ['no frame on the cell', { cell: { frame: null } }, 'preferential-frequency FRAME_UNKNOWN'],
  ['no frame on either', { cell: { frame: null }, uses: [{ frame: null }] }, 'preferential-frequency FRAME_UNKNOWN'],
  ['no use', { uses: [] }, 'preferential-frequency NEIGHBOUR_USE_UNKNOWN'],
  ['the edge of the ranges', { cell: { centreMHz: 3597.5 }, uses: [] }, 'preferential-frequency NEIGHBOUR_USE_UNKNOWN'],
  ['1 kHz past that edge', { cell: { centreMHz: 3597.501 }, uses: [] }, 'unsynchronised NEIGHBOUR_USE_UNKNOWN'],
  [
    'a use on part of the carrier',
    { uses: [{ centreMHz: 3552, ssbMHz: 3552 }] },
    'synchronised preferential-frequency NEIGHBOUR_USE_UNKNOWN',
  ],
  ['two uses', { uses: [{}, ...OTHER_FRAME] }, 'synchronised-non-preferential preferential-frequency'],
  ['NR at 800 MHz, where no row asks for a frame', { cell: NR_800, uses: [NR_800] }, 'nr-non-preferential'],
  ['GSM on its own channel', { cell: GSM, uses: [GSM] }, 'preferential-channel'],
  ["GSM on the neighbour's channel", { cell: GSM, uses: [GSM], country: 'SE' }, 'other-channel'],
  [
    'LTE against a use that another agreement governs',
    { cell: { ...GSM, technology: 'LTE', bandwidthMHz: 5, pci: 1 }, uses: [{ ...GSM, bandwidthMHz: 5 }] },
    'other-vs-gsm',
  ],
])('%s', (_, scene, expected) => {
  const { checks, assumptions } = verdict(scene);
  expect([...new Set(checks.map(({ rule }) => rule)), ...assumptions.map(({ code }) => code)].join(' ')).toBe(expected);
});

test('a carrier may lie across adjacent preferential ranges', () => {
  const split = edited(MADE_UP_3600, ({ preferentialFrequencies }) => {
    preferentialFrequencies!.ranges[0].highMHz = 3550;
    preferentialFrequencies!.ranges.push({ lowMHz: 3550, highMHz: 3600, country: 'NO' });
  });
  expect(verdict({ uses: OTHER_FRAME, documents: [split] }).checks[0].rule).toBe('preferential-frequency');
});

test('a pass is provisional where an unknown frame could select a stricter row, and the explanation says so', () => {
  const documents = [edited(MADE_UP_3600, ({ rows }) => (rows[2].limits[0].limitDbuVm = 80))];
  const unknown = { documents, uses: [{ frame: null }] };
  expect(verdict({ ...unknown, borderDbuVm: 55 })).toMatchObject({
    status: 'NO_COORDINATION_NEEDED',
    provisional: true,
    worstCaseMarginDb: -5,
    explanation: expect.stringMatching(/provisionally.* states no frame.* 5.0 dB over/),
  });
  expect(verdict({ ...unknown, borderDbuVm: 50 }).provisional).toBe(false);
  expect(verdict({ documents, uses: OTHER_FRAME, borderDbuVm: 55 }).provisional).toBe(false);
});

test('whatever the table, a firm pass holds for every frame and SSB that was left out', () => {
  const maybe = fc.constantFrom(undefined, true, false);
  const when = fc.record({
    synchronised: maybe,
    sameSsb: maybe,
    preferentialCode: maybe,
    preferentialFrequency: maybe,
  });
  const limitDbuVm = fc.constantFrom(20, 60, 80);
  const timing = fc.record({ frame: fc.constantFrom(null, 'A', 'B'), ssbMHz: fc.constantFrom(null, 3549, 3551) });
  const rowOf = ([conditions, limit]: [Row['when'], number], at: number): Row => ({
    ...MADE_UP_3600.rows[0],
    rule: `row-${at}`,
    when: conditions,
    limits: [{ lineKm: 0, limitDbuVm: limit }],
  });
  const completionsOf = ({ frame, ssbMHz }: Partial<Carrier>) =>
    (frame ? [frame] : ['A', 'B']).flatMap((each) =>
      (ssbMHz ? [ssbMHz] : [3549, 3551]).map((ssb) => ({ frame: each, ssbMHz: ssb })),
    );
  const table = fc.array(fc.tuple(when, limitDbuVm), { maxLength: 4 });
  fc.assert(
    fc.property(table, limitDbuVm, timing, timing, (rows, lastDbuVm, cell, use) => {
      const documents = [{ ...MADE_UP_3600, rows: [...rows, [{}, lastDbuVm] as [object, number]].map(rowOf) }];
      const given = verdict({ documents, cell, uses: [use], borderDbuVm: 50 });
      const marginsDb = completionsOf(cell).flatMap((own) =>
        completionsOf(use).map((other) => verdict({ documents, cell: own, uses: [other], borderDbuVm: 50 }).marginDb!),
      );
      expect(given.provisional).toBe(given.marginDb! >= 0 && Math.min(...marginsDb) < 0);
      expect(given.worstCaseMarginDb).toBeLessThanOrEqual(Math.min(...marginsDb));
    }),
    { seed: 11, numRuns: 300 },
  );
});
