import { plainLoss, plainVerdict } from '../../../bench/plain-remedies';
import { AGREEMENT_2016 as agreement } from '../../../src/engine/agreement/agreement';
import type { Situation } from '../../../src/engine/agreement/limits';
import { destination } from '../../../src/engine/geography/geodesy';
import { CodeBook } from '../../../src/engine/remedies/free-codes';
import {
  changedCell,
  findRemedies,
  withFreeCode,
  type Remedy,
  type RemedyKind,
  type RemedyQuery,
} from '../../../src/engine/remedies/remedies';
import type { Antenna, Cell, Terrain } from '../../../src/engine/types';
import { cellFaults } from '../../../src/engine/validate';
import { cellOverBy, facing, GSM, HILLS, KONGSVINGER, LOBED, LTE, SECTOR } from './support';

const verdictOf = (query: RemedyQuery, cell: Cell, terrain?: Terrain) => plainVerdict({ ...query, terrain }, cell);

function overBy(
  overDb: number,
  cell: Partial<Cell> = {},
  rest: Partial<Situation> = {},
  terrain?: Terrain,
): RemedyQuery {
  const situation = facing([], rest);
  return { location: KONGSVINGER, situation, cell: cellOverBy(overDb, situation, cell, terrain) };
}

const kindsOf = (remedies: Remedy[]) => remedies.map(({ kind }) => kind);
const remedyOf = (query: RemedyQuery, kind: RemedyKind) => findRemedies(query).find((remedy) => remedy.kind === kind);

/** Every value on the kind's grid that is a smaller change. For power, which is monotone, the next one up. */
function smallerThan({ kind, from, to }: Remedy): number[] {
  const below = (size: number, step: number) =>
    Array.from({ length: Math.round(size / step) - 1 }, (_, at) => (at + 1) * step);
  if (kind === 'LESS_POWER') return [to + 0.1];
  if (kind === 'MORE_DOWNTILT') return below(to - from!, 0.5).map((byDeg) => from! + byDeg);
  if (kind === 'LOWER_ANTENNA') return below(from! - to, 1).map((byM) => from! - byM);
  const turnDeg = 180 - Math.abs(Math.abs(to - from!) - 180);
  return below(turnDeg, 1).flatMap((byDeg) => [(from! + byDeg) % 360, (from! - byDeg + 360) % 360]);
}

test.each<[string, Antenna, string, Terrain?]>([
  ['beamwidths', SECTOR, 'antenna.downtiltDeg'],
  ['beamwidths, in hills', SECTOR, 'antenna.downtiltDeg', HILLS],
  ['given effective heights', { ...SECTOR, azimuthDeg: 355, effectiveHeightsM: [60] }, 'antenna.downtiltDeg'],
  [
    'HCM codes',
    { heightM: 40, azimuthDeg: 110, horizontalCode: '033EA03', verticalCode: '035TA05' },
    'antenna.downtiltDeg',
  ],
  ['a pattern', { heightM: 40, azimuthDeg: 90, pattern: LOBED }, 'antenna.mechanicalTiltDeg'],
])('with %s, each remedy passes and no smaller step does', (_, antenna, tiltField, terrain = undefined) => {
  const query = overBy(2.34, { antenna }, {}, terrain);
  const remedies = findRemedies(query, terrain);
  expect(remedies.map(({ field }) => field)).toEqual(['erpDbw', tiltField, 'antenna.azimuthDeg', 'antenna.heightM']);
  for (const remedy of remedies) {
    const changed = changedCell(query.cell, remedy);
    expect(cellFaults(changed, [agreement])).toEqual([]);
    expect(verdictOf(query, changed, terrain)).toMatchObject({
      status: 'NO_COORDINATION_NEEDED',
      marginDb: remedy.marginDb,
    });
    expect(remedy.description).toContain(`to ${remedy.to}`);
    // A search over terrain is slow, so there only the nearest steps are tried.
    for (const to of smallerThan(remedy).slice(terrain ? -2 : 0)) {
      expect(verdictOf(query, changedCell(query.cell, { ...remedy, to }), terrain).status).toBe(
        'COORDINATION_REQUIRED',
      );
    }
  }
  expect(remedies[0].to).toBe(verdictOf(query, query.cell, terrain).maxErpDbw);
});

test('finds the tilt before a side lobe comes down', () => {
  const query = overBy(2, { antenna: { heightM: 40, azimuthDeg: 90, pattern: LOBED } });
  expect(
    verdictOf(query, changedCell(query.cell, { field: 'antenna.mechanicalTiltDeg', to: 8.5 })).marginDb,
  ).toBeLessThan(0);
  expect(remedyOf(query, 'MORE_DOWNTILT')!.to).toBeLessThan(7);
});

test('given effective heights go down with the antenna', () => {
  const { cell } = overBy(1, { antenna: { heightM: 40, effectiveHeightsM: [95.5] } });
  expect(changedCell(cell, { field: 'antenna.heightM', to: 28 }).antenna).toEqual({
    heightM: 28,
    effectiveHeightsM: [83.5],
  });
});

test('offers nothing to a cell within its limits, outside the agreement or waived', () => {
  expect(findRemedies(overBy(-0.01))).toEqual([]);
  const query = overBy(10, {}, { neighbourUses: [{ ...LTE, holderId: 'partner' }] });
  expect(findRemedies({ ...query, cell: { ...query.cell, technology: 'GSM', bandwidthMHz: 0.2 } })).toEqual([]);
  const waiver = {
    arrangementId: 'a',
    partnerHolderId: 'partner',
    agreementName: 'no-se-1800',
    limits: [],
    lowKhz: 1_805_000,
    highKhz: 1_880_000,
  };
  const cover = {
    kind: 'ARRANGEMENT',
    sourceId: 'a',
    shape: 's',
    maxErpDbw: 60,
    validFrom: '2026-01-01',
    validTo: null,
  } as const;
  const situation = { ...query.situation, arrangements: [waiver] };
  expect(findRemedies({ ...query, situation, shape: 's', covers: [cover] })).toEqual([]);
});

test('leaves out kinds that the antenna lacks, or that cannot do enough', () => {
  expect(kindsOf(findRemedies(overBy(2, { antenna: { heightM: 40 } })))).toEqual(['LESS_POWER', 'LOWER_ANTENNA']);
  expect(kindsOf(findRemedies(overBy(35)))).toEqual(['LESS_POWER']);
});

describe('a preferential code', () => {
  const UMTS = { technology: 'UMTS', centreMHz: 1815, bandwidthMHz: 5 } as const;
  const OMNI = { antenna: { heightM: 30 } };

  test.each<[Partial<Cell>, string, number | null, number]>([
    [{ ...LTE, pci: 200 }, 'pci', 200, 140],
    [{ ...LTE, pci: 230 }, 'pci', 230, 260],
    [LTE, 'pci', null, 0],
    [{ ...UMTS, scramblingCode: 500 }, 'scramblingCode', 500, 343],
  ])('is the nearest to %j, and a PCI keeps its value mod 30', (cell, field, from, to) => {
    const query = overBy(3, { ...OMNI, ...cell }, { neighbourUses: [LTE, UMTS] });
    const remedy = remedyOf(query, 'PREFERENTIAL_CODE')!;
    expect(remedy).toMatchObject({ field, from, to });
    expect(verdictOf(query, changedCell(query.cell, remedy))).toMatchObject({
      status: 'NO_COORDINATION_NEEDED',
      marginDb: remedy.marginDb,
    });
  });

  test('has no twin within 30 km, and is dropped if every code has one', () => {
    const query = overBy(3, { ...OMNI, pci: 200 }, { neighbourUses: [LTE] });
    const remedies = findRemedies(query);
    const book = new CodeBook();
    const nextCode = () => withFreeCode(remedies, query, book).find(({ field }) => field === 'pci')?.to;
    book.add(destination(KONGSVINGER, 270, 29), { ...LTE, pci: 140 });
    book.add(destination(KONGSVINGER, 270, 31), { ...LTE, pci: 260 });
    book.add(KONGSVINGER, { ...LTE, centreMHz: 1825, pci: 110 });
    const codes = Array.from({ length: 84 }, nextCode);
    expect(codes.slice(0, 7)).toEqual([110, 290, 80, 320, 50, 20, 260]);
    expect(new Set(codes.slice(0, 83).filter((code) => code! % 3 === 2 && code !== 140)).size).toBe(83);
    expect(codes[83]).toBeUndefined();
  });

  test('is not offered where another row still fails', () => {
    const neighbourUses = [LTE, { technology: 'GSM', centreMHz: 1812, bandwidthMHz: 0.2 } as const];
    expect(remedyOf(overBy(7, { ...OMNI, pci: 200 }, { neighbourUses }), 'PREFERENTIAL_CODE')).toBeUndefined();
  });
});

test('each remedy says what it loses, and whether it fails on a later day', () => {
  const query = overBy(7, { pci: 200 }, { neighbourUses: [LTE] });
  const remedies = findRemedies({ ...query, later: [facing([GSM], { on: '2026-06-01' })] });
  const lostShares = plainLoss(query, query.cell)(remedies.map((remedy) => changedCell(query.cell, remedy)));
  expect(remedies.map(({ lostShare }) => lostShare)).toEqual(lostShares.map((share) => expect.closeTo(share, 2)));
  expect(remedies.at(-1)).toMatchObject({ kind: 'PREFERENTIAL_CODE', lostShare: 0, failsFrom: '2026-06-01' });
  expect(remedies.at(-1)!.description).toContain('again from 2026-06-01');
  expect(findRemedies(query).map(({ failsFrom }) => failsFrom)).toEqual(remedies.map(() => null));
});
