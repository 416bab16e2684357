import { AGREEMENT_2016 as agreement, exposureSettingOf } from '../../../src/engine/agreement/agreement';
import { judge } from '../../../src/engine/agreement/judge';
import type { Situation } from '../../../src/engine/agreement/limits';
import { computeExposures } from '../../../src/engine/exposure';
import {
  changedCell,
  findRemedies,
  type Remedy,
  type RemedyKind,
  type RemedyQuery,
} from '../../../src/engine/remedies/remedies';
import type { Antenna, Cell, Terrain } from '../../../src/engine/types';
import { cellFaults } from '../../../src/engine/validate';

const LTE = { technology: 'LTE', centreMHz: 1815, bandwidthMHz: 10 } as const;
const SECTOR: Antenna = { heightM: 40.5, azimuthDeg: 90, beamwidthDeg: 65, verticalBeamwidthDeg: 7, downtiltDeg: 1.2 };
const { sin, cos } = Math;
const HILLS: Terrain = {
  heightM: (latitude, longitude) => 200 + 40 * sin(60 * latitude) * cos(35 * longitude),
  describeGap: () => 'none',
};

function verdictOf({ situation, location }: RemedyQuery, cell: Cell, terrain?: Terrain) {
  const [exposure] = computeExposures(
    { country: 'NO', location, cells: [cell] },
    exposureSettingOf(agreement),
    terrain,
  );
  return judge({ cell }, exposure, situation);
}

/** A cell west of the border at Kongsvinger, with the power that puts it so far over its limit. */
function overBy(
  overDb: number,
  cell: Partial<Cell> = {},
  rest: Partial<Situation> = {},
  terrain?: Terrain,
): RemedyQuery {
  const base: Cell = { ...LTE, erpDbw: 20, antenna: SECTOR, ...cell };
  const query: RemedyQuery = {
    location: { latitude: 60.2, longitude: 12.35 },
    cell: base,
    situation: { on: '2026-01-01', agreements: [agreement], country: 'NO', neighbourUses: [], ...rest },
  };
  return { ...query, cell: { ...base, erpDbw: base.erpDbw + verdictOf(query, base, terrain).marginDb! + overDb } };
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

const cut = (lossAt: (offDeg: number) => number) =>
  Array.from({ length: 360 }, (_, at) => lossAt(((at + 180) % 360) - 180));
/** The upper side lobe comes down onto the horizon at 8° of tilt, so more tilt is not always better. */
const LOBED = {
  horizontalLossDb: cut((offDeg) => Math.min(12 * (offDeg / 65) ** 2, 30)),
  verticalLossDb: cut((offDeg) => Math.min(12 * (offDeg / 7) ** 2, 1 + (offDeg + 8) ** 2, 25)),
};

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
    [{ ...LTE, pci: 200 }, 'pci', 200, 167],
    [{ ...LTE, pci: 230 }, 'pci', 230, 252],
    [LTE, 'pci', null, 0],
    [{ ...UMTS, scramblingCode: 500 }, 'scramblingCode', 500, 343],
  ])('is the nearest to %j', (cell, field, from, to) => {
    const query = overBy(3, { ...OMNI, ...cell }, { neighbourUses: [LTE, UMTS] });
    const remedy = remedyOf(query, 'PREFERENTIAL_CODE')!;
    expect(remedy).toMatchObject({ field, from, to });
    expect(verdictOf(query, changedCell(query.cell, remedy))).toMatchObject({
      status: 'NO_COORDINATION_NEEDED',
      marginDb: remedy.marginDb,
    });
  });

  test('is not offered where another row still fails', () => {
    const neighbourUses = [LTE, { technology: 'GSM', centreMHz: 1812, bandwidthMHz: 0.2 } as const];
    expect(remedyOf(overBy(7, { ...OMNI, pci: 200 }, { neighbourUses }), 'PREFERENTIAL_CODE')).toBeUndefined();
  });
});
