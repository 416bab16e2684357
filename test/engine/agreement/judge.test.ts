import fc from 'fast-check';
import { AGREEMENT_2016 as agreement } from '../../../src/engine/agreement/agreement';
import { compareVerdicts, judge, verdictOf } from '../../../src/engine/agreement/judge';
import type { Carrier, Cell, Exposure } from '../../../src/engine/types';

const CELL: Cell = {
  technology: 'LTE',
  centreMHz: 1815,
  bandwidthMHz: 5,
  erpDbw: 30,
  pci: 200,
  antenna: { heightM: 30 },
};
const GSM: Carrier[] = [{ technology: 'GSM', centreMHz: 1815, bandwidthMHz: 5 }];

function verdict(
  fieldsDbuVm: number[],
  neighbourUses: Carrier[],
  changes: Partial<Exposure & { cell: Cell; coveringCaseId: string }> = {},
) {
  const { cell = CELL, coveringCaseId } = changes;
  const place = { location: { latitude: 60, longitude: 12 }, pathKm: 5, bearingDeg: 90 };
  const lines = fieldsDbuVm.map((fieldStrengthDbuVm, at) => ({ ...place, lineKm: at * 9, fieldStrengthDbuVm }));
  const exposure: Exposure = {
    lines,
    ground: 'TERRAIN',
    terrainGap: null,
    borderDistanceKm: 5,
    borderChainageKm: 0,
    ...changes,
  };
  const cover = { kind: 'CASE', shape: 'as sent', maxErpDbw: 30, validFrom: '2026-01-01', validTo: null } as const;
  const covers = coveringCaseId ? [{ ...cover, sourceId: coveringCaseId }] : [];
  const situation = { on: '2026-03-02', agreements: [agreement], country: 'NO', neighbourUses } as const;
  return verdictOf(judge({ cell, shape: cover.shape, covers }, exposure, situation));
}

test('a field equal to the limit passes, and the least bit more does not (§3)', () => {
  expect(verdict([47, 0], GSM)).toMatchObject({
    status: 'NO_COORDINATION_NEEDED',
    marginDb: 0,
    maxErpDbw: 30,
    provisional: false,
  });
  expect(verdict([47.000001, 0], GSM)).toMatchObject({ status: 'COORDINATION_REQUIRED', maxErpDbw: 29.9 });
});

test('both lines of the general row must hold', () => {
  expect(verdict([50, 42], [])).toMatchObject({ status: 'COORDINATION_REQUIRED', marginDb: -1 });
});

test('a pass is provisional without terrain, with a gap, or where an undeclared neighbour could fail it', () => {
  expect(verdict([40, 0], GSM, { ground: 'MAST_HEIGHT' }).provisional).toBe(true);
  expect(verdict([40, 0], GSM, { terrainGap: 'A tile is absent.' }).provisional).toBe(true);
  expect(verdict([42, 0], [])).toMatchObject({ provisional: true, worstCaseMarginDb: -1, marginDb: 23 });
  expect(verdict([41, 0], []).provisional).toBe(false);
  expect(verdict([90, 0], [], { ground: 'MAST_HEIGHT' }).provisional).toBe(false);
});

test('a case covers a cell only while it is over a limit', () => {
  expect(verdict([50, 0], GSM, { coveringCaseId: 'c' })).toMatchObject({
    status: 'COORDINATED',
    covers: [{ kind: 'CASE', id: 'c' }],
  });
  expect(verdict([40, 0], GSM, { coveringCaseId: 'c' })).toMatchObject({
    status: 'NO_COORDINATION_NEEDED',
    covers: [],
  });
});

test('GSM gets its field strengths and the texts that govern it, and no pass', () => {
  const outside = verdict([10, 0], GSM, { cell: { ...CELL, technology: 'GSM' } });
  expect(outside).toMatchObject({
    status: 'OUTSIDE_AGREEMENT',
    checks: [],
    marginDb: null,
    maxErpDbw: null,
    provisional: false,
  });
  expect(outside.explanation).toMatch(/September 1996.*not a pass/);
});

test('a NaN or missing field is an error, never a pass', () => {
  expect(() => verdict([NaN, 0], GSM)).toThrow('No field strength');
  expect(() => verdict([10], [])).toThrow('9 km');
});

test('the explanation names the rule, clause, limit, field, place, margin and highest power', () => {
  expect(verdict([50, 0], GSM).explanation).toBe(
    'Coordination is required. The field reaches 50.0 dB(µV/m) at the border (60.0000° N 12.0000° E, 5.0 km away on bearing 90°), ' +
      '3.0 dB over the limit of 47.0 dB(µV/m) for rule other-vs-gsm (Annex 1, row 2: the neighbour uses GSM). ' +
      'The highest e.r.p. within the limits is 27.0 dBW.',
  );
});

test('the highest e.r.p. is within the limits, and within 0.1 dB of them', () => {
  const property = fc.property(fc.double({ min: 0, max: 120, noNaN: true }), (fieldDbuVm) => {
    const spareDb = 47 - (fieldDbuVm + verdict([fieldDbuVm, 0], GSM).maxErpDbw! - CELL.erpDbw);
    expect(spareDb).toBeGreaterThan(-1e-9);
    expect(spareDb).toBeLessThan(0.1 + 1e-9);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('the worst verdict comes first: by status, then by margin', () => {
  const worstFirst = [
    { status: 'COORDINATION_REQUIRED', marginDb: -5 },
    { status: 'COORDINATION_REQUIRED', marginDb: -1 },
    { status: 'OUTSIDE_AGREEMENT', marginDb: null },
    { status: 'COORDINATED', marginDb: -20 },
    { status: 'NO_COORDINATION_NEEDED', marginDb: 1 },
  ] as const;
  expect(worstFirst.toReversed().sort(compareVerdicts)).toEqual(worstFirst);
});
