import { readFileSync } from 'node:fs';
import { Dice } from '../../../bench/cells';
import { plainLeastLoss, plainLoss, plainVerdict } from '../../../bench/plain-remedies';
import { AGREEMENT_2016 } from '../../../src/engine/agreement/agreement';
import type { CoverTerms } from '../../../src/engine/agreement/covers';
import type { Situation } from '../../../src/engine/agreement/limits';
import { destination, distanceAndBearing } from '../../../src/engine/geography/geodesy';
import { pointOnBorder } from '../../../src/engine/geography/geography';
import { changedCell } from '../../../src/engine/remedies/changes';
import { movesOf } from '../../../src/engine/remedies/forms';
import { planRemedies } from '../../../src/engine/remedies/library';
import { checkedOptions, type GivenOptions } from '../../../src/engine/remedies/options';
import { planNetwork } from '../../../src/engine/remedies/plan';
import type { PlanCell } from '../../../src/engine/remedies/plan-types';
import type { Antenna, Cell, Terrain } from '../../../src/engine/types';
import { cellFaults } from '../../../src/engine/validate';
import { cellOverBy, facing, GSM, HILLS, KONGSVINGER, LOBED, LTE, SECTOR, TODAY } from './support';

const AGAINST_GSM = facing([GSM]);
const AGAINST_LTE = facing([LTE]);
const ANY_LOSS = { maxLostShare: 1 };
const UPPER = { ...LTE, centreMHz: 1850 };
/** Aimed past the border, so that a turn helps more than anything else. */
const ASKEW: Antenna = { heightM: 40, azimuthDeg: 20 };

function stepsOf(
  cells: Partial<PlanCell>[],
  situations: Situation[],
  options: GivenOptions = ANY_LOSS,
  terrain?: Terrain,
) {
  const station = {
    owner: '',
    location: KONGSVINGER,
    situations,
    cells: cells.map((each) => ({ chosen: true, ...each }) as PlanCell),
  };
  return planNetwork([station], checkedOptions(options), terrain).steps;
}
const fieldsOf = ({ changes }: { changes: { field: string }[] }) => changes.map(({ field }) => field);
const verdictOf = (cell: Cell, situation: Situation) => plainVerdict({ location: KONGSVINGER, situation }, cell);
const coverOf = (maxErpDbw: number, rest: Partial<CoverTerms> = {}): CoverTerms => ({
  kind: 'CASE',
  sourceId: 'case',
  shape: 'sent',
  maxErpDbw,
  validFrom: '2025-01-01',
  validTo: null,
  ...rest,
});

test.each<[string, Antenna, Terrain?]>([
  ['beamwidths', SECTOR],
  ['given effective heights', { ...SECTOR, azimuthDeg: 35, effectiveHeightsM: [90] }],
  ['HCM codes', { heightM: 40, azimuthDeg: 150, horizontalCode: '033EA03', verticalCode: '035TA05' }],
  ['a pattern', { heightM: 40, azimuthDeg: 60, pattern: LOBED }],
  ['hills', { ...SECTOR, azimuthDeg: 50 }, HILLS],
])('with %s, a step passes and loses as little as the plain search', (_, antenna, terrain = undefined) => {
  const cell = cellOverBy(6.3, AGAINST_GSM, { antenna, pci: 1 }, terrain);
  const site = { location: KONGSVINGER, situation: AGAINST_GSM, terrain };
  const [step] = stepsOf([{ cell }], [AGAINST_GSM], { ...ANY_LOSS, marginDb: 0 }, terrain);
  const changed = changedCell(cell, ...step.changes);
  expect(cellFaults(changed, [AGREEMENT_2016])).toEqual([]);
  expect(plainVerdict(site, changed)).toMatchObject({ status: 'NO_COORDINATION_NEEDED', marginDb: step.marginDb });
  expect(step.lostShare).toBeCloseTo(plainLoss(site, cell)([changed])[0], 2);
  // Half a point is for the simplest of equal steps, and one for a power that is rounded down to 0.1 dB.
  expect(step.lostShare).toBeLessThan(plainLeastLoss(site, cell, 1) + 0.015);
  expect(step.lostShare).toBeLessThan(step.powerAloneLostShare!);
});

test('a code alone is taken where it will do', () => {
  const [step] = stepsOf([{ cell: cellOverBy(5, AGAINST_LTE, { pci: 200 }) }], [AGAINST_LTE]);
  expect(step).toMatchObject({ changes: [{ field: 'pci', from: 200, to: 140 }], lostShare: 0, failsFrom: TODAY });
  expect(step.description).toBe('Use PCI 140 in place of 200.');
});

test('a cell that would lose too much is left as it is, and one that nothing clears says why', () => {
  const cell = cellOverBy(25, AGAINST_GSM);
  const [costly] = stepsOf([{ cell }], [AGAINST_GSM], {});
  expect(costly).toMatchObject({ action: 'COORDINATE', changes: [], lostShare: null });
  expect(costly.bestLostShare).toBe(stepsOf([{ cell }], [AGAINST_GSM])[0].lostShare);
  expect(costly.description).toMatch(/would lose [\d.]+ % of what it serves, and 25 % is allowed/);
  expect(stepsOf([{ cell, locked: ['POWER', 'TILT'] }], [AGAINST_GSM])).toMatchObject([
    { bestLostShare: null, description: 'No change within the room clears it. Locked: tilt, power.' },
  ]);
});

test('a mast on the border says that no power is low enough', () => {
  const location = destination(pointOnBorder(400), 270, 0.02);
  const stations = [{ location, cells: [{ ...LTE, erpDbw: 30, antenna: { heightM: 10 } }] }];
  const neighbourUses = [GSM];
  expect(planRemedies({ stations, neighbourUses, on: TODAY, ...ANY_LOSS }).steps).toMatchObject([
    { action: 'COORDINATE', description: expect.stringMatching(/even at -30 dBW, the least that a cell can have\.$/) },
  ]);
});

test('keeps to the room of each setting, and lowers an antenna only on request', () => {
  const cell = cellOverBy(1, AGAINST_GSM, { antenna: { ...SECTOR, azimuthDeg: 30 } });
  const none = { tiltDeg: 0, turnDeg: 0, powerDb: 0 };
  const within = (room: object) => stepsOf([{ cell }], [AGAINST_GSM], { ...ANY_LOSS, room: { ...none, ...room } })[0];
  expect(within({}).action).toBe('COORDINATE');
  expect(within({ powerDb: 1.9 }).action).toBe('COORDINATE');
  expect(fieldsOf(within({ powerDb: 2.1 }))).toEqual(['erpDbw']);
  expect(fieldsOf(within({ lowerM: 20 }))).toEqual(['antenna.heightM']);
  expect(within({ turnDeg: 2, powerDb: 9 }).changes[0]).toMatchObject({ field: 'antenna.azimuthDeg', to: 28 });
  expect(within({ tiltDeg: 0.5, powerDb: 9 }).changes[0]).toMatchObject({ field: 'antenna.downtiltDeg', to: 1.7 });
});

describe('cells on one antenna', () => {
  const failing = cellOverBy(2, AGAINST_GSM, { antenna: ASKEW });
  const weak: Cell = { ...UPPER, erpDbw: -10, antenna: ASKEW };
  const TURN_ONLY = { ...ANY_LOSS, room: { powerDb: 0 } };

  test('turn together', () => {
    const [first, second] = stepsOf([{ cell: failing }, { cell: weak }], [AGAINST_GSM], TURN_ONLY);
    expect(fieldsOf(first)).toEqual(['antenna.azimuthDeg']);
    expect(second).toMatchObject({ changes: first.changes, failsFrom: null, movesWith: [0] });
    expect(second.lostShare).toBeGreaterThan(0);
  });

  test('stay still once the loss of the others outweighs the gain', () => {
    const crowd = Array.from({ length: 12 }, () => ({ cell: weak }));
    expect(fieldsOf(stepsOf([{ cell: failing }], [AGAINST_GSM])[0])).toContain('antenna.azimuthDeg');
    expect(stepsOf([{ cell: failing }, ...crowd], [AGAINST_GSM]).map(fieldsOf)).toEqual([['erpDbw']]);
  });

  test.each<[string, Partial<PlanCell>]>([
    ['is locked', { locked: ['AZIMUTH'] }],
    ['has a cover', { shape: 'sent', covers: [coverOf(0)] }],
    ['will get a cover by silence', { shape: 'sent', covers: [coverOf(0, { validFrom: '2026-05-01' })] }],
  ])('stay still if another %s', (_, other) => {
    const steps = stepsOf([{ cell: failing }, { cell: weak, ...other }], [AGAINST_GSM], TURN_ONLY);
    expect(steps).toMatchObject([{ action: 'COORDINATE' }]);
  });

  test('stay still if one that no agreement judges would get stronger on the border', () => {
    const gsm: Cell = { ...GSM, bandwidthMHz: 0.2, erpDbw: 20, antenna: ASKEW };
    const rising = { horizontalLossDb: [30, 0], verticalLossDb: [0] };
    const actionsWith = (antenna: Antenna) =>
      stepsOf([{ cell: failing }, { cell: { ...gsm, antenna } }], [AGAINST_GSM], TURN_ONLY).map(({ action }) => action);
    expect(actionsWith(ASKEW)).toEqual(['CHANGE', 'CHANGE']);
    expect(actionsWith({ ...ASKEW, pattern: rising })).toEqual(['COORDINATE']);
  });

  test('are tried on a coarser grid where they and their room are very large', () => {
    const cells = Array.from({ length: 100 }, (_, at) => ({
      cell: { ...failing, antenna: at ? SECTOR : { heightM: 40.5, azimuthDeg: 90, pattern: LOBED } },
      chosen: true,
    }));
    const { room } = checkedOptions({ room: { turnDeg: 180, tiltDeg: 20, lowerM: 30 } });
    const countFor = (some: PlanCell[]) => movesOf(some, some, { room, stationCellCount: some.length }).length;
    expect(countFor(cells.slice(0, 1))).toBe(73 * 21 * 6);
    expect(countFor(cells)).toBeLessThan(40_000 / (100 * 19));
  });

  test('share a mechanical tilt', () => {
    const antenna = { heightM: 40, azimuthDeg: 90, pattern: LOBED };
    const cells = [{ cell: cellOverBy(2, AGAINST_GSM, { antenna }) }, { cell: { ...weak, antenna } }];
    const [first, second] = stepsOf(cells, [AGAINST_GSM], { ...ANY_LOSS, room: { powerDb: 0, turnDeg: 0 } });
    expect(fieldsOf(first)).toEqual(['antenna.mechanicalTiltDeg']);
    expect(second.changes).toEqual(first.changes);
  });
});

describe('over time', () => {
  const LATER = '2026-06-01';

  test('a step holds on every later day', () => {
    const days = [AGAINST_LTE, facing([GSM], { on: LATER })];
    const cell = cellOverBy(-2, AGAINST_LTE, { pci: 1 });
    const [step] = stepsOf([{ cell }], days);
    expect(step).toMatchObject({ action: 'CHANGE', failsFrom: LATER });
    for (const day of days)
      expect(verdictOf(changedCell(cell, ...step.changes), day).marginDb).toBeGreaterThanOrEqual(1);
  });

  test('also under a revision with another receiver', () => {
    const receiver = { ...AGREEMENT_2016.receiver, heightM: 10 };
    const agreements = [
      { ...AGREEMENT_2016, validTo: '2026-05-31' },
      { ...AGREEMENT_2016, validFrom: LATER, receiver },
    ];
    const days = [facing([GSM], { agreements }), facing([GSM], { agreements, on: LATER })];
    const cell = cellOverBy(-2, days[0]);
    const [step] = stepsOf([{ cell }], days);
    expect(step.failsFrom).toBe(LATER);
    expect(verdictOf(changedCell(cell, ...step.changes), days[1]).marginDb).toBe(step.marginDb);
    expect(step.marginDb).toBeGreaterThanOrEqual(1);
  });

  const cell = { ...LTE, erpDbw: 45, antenna: SECTOR };

  test("it keeps to a case's terms with no margin, unless they end", () => {
    const [kept] = stepsOf([{ cell, shape: 'sent', covers: [coverOf(43.3)] }], [AGAINST_GSM]);
    expect(kept).toMatchObject({ changes: [{ field: 'erpDbw', to: 43.3 }], keepsToCaseId: 'case' });
    const ending = [coverOf(43.3, { validTo: '2026-05-31' })];
    const [free] = stepsOf([{ cell, shape: 'sent', covers: ending }], [AGAINST_GSM, facing([GSM], { on: LATER })]);
    expect(free.keepsToCaseId).toBeNull();
    expect(free.marginDb).toBeGreaterThanOrEqual(1);
  });

  test('it goes back to the form that was agreed', () => {
    const changes = [{ field: 'antenna.azimuthDeg', from: 90, to: 93 } as const];
    const subject = { cell, shape: 'turned', covers: [coverOf(45)], agreed: [{ shape: 'sent', changes }] };
    expect(stepsOf([subject], [AGAINST_GSM])).toMatchObject([{ changes, keepsToCaseId: 'case' }]);
  });
});

test('a crowded network gets no clash, and those for which no code is left do without', () => {
  const dice = new Dice(5);
  const stations = Array.from({ length: 100 }, () => ({
    location: destination(KONGSVINGER, dice.between(180, 360), dice.between(0, 0.5)),
    cells: [cellOverBy(4, AGAINST_LTE, { pci: 3 * dice.whole(56, 83) + 1, antenna: { heightM: 30 } })],
  }));
  const { steps, totals } = planRemedies({ stations, neighbourUses: [LTE], on: TODAY });
  const codes = steps.filter(({ action }) => action === 'CHANGE').map(({ cell }) => cell.pci!);
  expect(new Set(codes.filter((code) => code % 3 === 1)).size).toBe(84);
  expect(totals).toMatchObject({ cellsFailing: 100, cellsCleared: 84, cellsToCoordinate: 16, meanLostShare: 0 });
  expect(steps.find(({ action }) => action === 'COORDINATE')!.description).toContain('in use within 30 km');
});

describe('the example network', () => {
  const rows = readFileSync('examples/remedies/cells.csv', 'utf8').trim().split('\n').slice(1);
  const stations = rows.map((row) => {
    const [
      ,
      ,
      latitude,
      longitude,
      ,
      centreMHz,
      bandwidthMHz,
      erpDbw,
      heightM,
      pci,
      azimuthDeg,
      verticalBeamwidthDeg,
      downtiltDeg,
    ] = row.split(',').map(Number);
    const antenna = { heightM, azimuthDeg, verticalBeamwidthDeg, downtiltDeg };
    return { location: { latitude, longitude }, cells: [{ ...LTE, centreMHz, bandwidthMHz, erpDbw, pci, antenna }] };
  });

  test.each([
    ['LTE', 40, 0.598, 0.03],
    ['GSM', 49, 0.585, 0.415],
  ] as const)(
    'against %s loses within a point of the plain search, with no clash',
    (technology, cellsFailing, powerAlone, least) => {
      const neighbourUses = [{ technology, centreMHz: 1825, bandwidthMHz: 20 }];
      const { steps, totals } = planRemedies({ stations, neighbourUses, on: TODAY, marginDb: 0, maxLostShare: 1 });
      expect(totals).toMatchObject({ cellsFailing, cellsCleared: cellsFailing });
      expect(Math.abs(totals.powerAloneLostShare! - powerAlone)).toBeLessThan(0.01);
      expect(Math.abs(totals.meanLostShare! - least)).toBeLessThan(0.01);
      const codes = stations.map(
        ({ cells }, at) => (steps.find((step) => step.stationIndex === at)?.cell ?? cells[0]).pci,
      );
      for (const { stationIndex, changes, cell } of steps.filter((step) => fieldsOf(step).includes('pci'))) {
        expect(cell.pci! % 3).toBe(changes[0].from! % 3);
        const twins = stations.filter((_, at) => at !== stationIndex && codes[at] === cell.pci);
        for (const { location } of twins)
          expect(distanceAndBearing(location, stations[stationIndex].location).distanceKm).toBeGreaterThan(30);
      }
    },
  );
});

test.each([
  [{ stations: null }, 'stations: Must be an array'],
  [{ stations: [{ location: KONGSVINGER }] }, 'stations.0.cells: Must be an array'],
  [
    { stations: [{ location: KONGSVINGER, cells: [{ ...LTE, erpDbw: NaN, antenna: SECTOR }] }] },
    'stations.0.cells.0.erpDbw',
  ],
  [
    { stations: [{ location: KONGSVINGER, cells: [{ ...LTE, erpDbw: 1, antenna: SECTOR, locked: ['tilt'] }] }] },
    'cells.0.locked',
  ],
  [{ maxLostShare: 25 }, 'maxLostShare: Must be from 0 to 1'],
  [{ room: { turnDeg: NaN } }, 'room.turnDeg'],
  [{ on: undefined }, 'on: Is required'],
])('the library refuses %j', (changes, message) => {
  const stations = [{ location: KONGSVINGER, cells: [{ ...LTE, erpDbw: 1, antenna: SECTOR }] }];
  expect(() => planRemedies({ stations, neighbourUses: [], on: TODAY, ...(changes as object) })).toThrow(message);
});
