import * as ops from '../../generated/operations';
import { MADE_UP_3600 } from '../../support/agreements';
import { declareUse, inside, saveStation, startWorld, type World } from '../../support/world';
import { complaintInput } from '../complaints/support';
import { verdictOf } from '../procedure/support';
import { assignBlock, cellOn, load, LTE_800, messagesOf, NR_3600, read } from './support';

let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

test('a cell in a band with no agreement and no blocks is stored as unlicensed, with its field and no pass', async () => {
  const { fjell } = world;
  const centresMHz = [465, 748, 773, 806, 940, 1470, 2140, 2350, 2595, 2650, 3550];
  const cells = centresMHz.map((centreMHz) => cellOn({ centreMHz, erpDbw: -30 }));
  const station = await saveStation(fjell, 'Every band', inside('NO', 20), cells);
  expect(await verdictOf(fjell, station)).toMatchObject({ status: 'OUTSIDE_AGREEMENT' });
  const fields = 'status marginDb governingAgreement { name } agreement { name } exposures { lineKm } explanation';
  expect(await read(fjell, 'Station', station.id, `cells { licensed verdict { ${fields} } }`)).toEqual({
    cells: centresMHz.map(() => ({
      licensed: false,
      verdict: {
        status: 'OUTSIDE_AGREEMENT',
        marginDb: null,
        governingAgreement: null,
        agreement: { name: 'no-se-1800' },
        exposures: [{ lineKm: 0 }],
        explanation: expect.stringMatching(/not a pass.* 3 m and 10 % of time.* No limits are loaded/),
      },
    })),
  });
  const cellIds = [station.cells[3].id];
  expect(await messagesOf(fjell, ops.SubmitCaseDocument, { cellIds })).toContain('outside every agreement');
});

test("once its country has a block in the band, a cell must lie in its holder's", async () => {
  const { norway, sweden, fjell, kyst, skog } = world;
  const input = { name: 'At 900', location: inside('NO', 5), cells: [cellOn({ centreMHz: 950 })] };
  await assignBlock(sweden, skog, 925, 935);
  expect(await fjell.refusal(ops.SaveStationDocument, input)).toEqual([]);
  await assignBlock(norway, kyst, 925, 935);
  expect(await fjell.refusal(ops.SaveStationDocument, input)).toEqual(['OUTSIDE_LICENCE cells.0.centreMHz']);
});

test('a block says how it is paired, and one in an uplink or across two bands is refused', async () => {
  const { norway, fjell } = world;
  const pairing = async (lowMHz: number, highMHz: number) => {
    const { id } = await assignBlock(norway, fjell, lowMHz, highMHz);
    return read(fjell, 'FrequencyBlock', id, 'duplex uplink { lowMHz highMHz } uplinkLowMHz uplinkHighMHz');
  };
  expect([await pairing(791, 801), await pairing(2570, 2620), await pairing(1452, 1472)]).toEqual([
    { duplex: 'FDD', uplink: { lowMHz: 832, highMHz: 842 }, uplinkLowMHz: 832, uplinkHighMHz: 842 },
    { duplex: 'TDD', uplink: null, uplinkLowMHz: 2570, uplinkHighMHz: 2620 },
    { duplex: 'SDL', uplink: null, uplinkLowMHz: 1452, uplinkHighMHz: 1472 },
  ]);
  const refusal = (lowMHz: number, highMHz: number) =>
    messagesOf(norway, ops.AssignBlockDocument, { holderId: fjell.id, lowMHz, highMHz });
  expect(await refusal(842, 852)).toContain('The paired downlink is 801–811 MHz');
  expect(await refusal(748, 768)).toContain('is not inside');
});

test('a change in a band with no agreement is a notice, with three months', async () => {
  const { norway, sweden, fjell, skog } = world;
  await assignBlock(norway, fjell, 801, 811);
  await assignBlock(sweden, skog, 801, 811);
  const input = { retiredUseIds: [], newUses: [LTE_800], effectiveOn: '2026-12-01' };
  const { notice } = await skog.act(ops.PlanChangeDocument, input);
  expect(
    await read(fjell, 'ChangeNotice', notice.id, 'windowOpensOn agreements { name } impact { totalCount }'),
  ).toEqual({ windowOpensOn: '2026-09-01', agreements: [], impact: { totalCount: 0 } });
  const complaint = complaintInput({ affected: LTE_800, interferer: LTE_800 });
  expect(await messagesOf(fjell, ops.FileComplaintDocument, complaint)).toContain('No agreement');
});

test("an unlicensed cell does not show its holder a neighbour's plans", async () => {
  const { sweden, norway, kyst, skog } = world;
  await load(world, [MADE_UP_3600]);
  await assignBlock(sweden, skog, 3500, 3600);
  const { id } = await declareUse(skog, NR_3600);
  const cell = cellOn({ ...NR_3600, erpDbw: 37 });
  const probe = await saveStation(kyst, 'Probe', inside('NO', 8), [cell]);
  const on = '2026-12-01';
  const answers = async () => [
    await verdictOf(kyst, probe, on),
    await verdictOf(norway, probe, on),
    await kyst.run(ops.AssessDocument, { location: inside('NO', 8), cell, on }),
    await kyst.run(ops.StatusChangesDocument, { by: on }),
    await kyst.run(ops.EventsDocument, { first: 100 }),
    await kyst.run('{ upcomingFlips { on } changeNotices { totalCount } }'),
  ];
  await world.hub.settle();
  const before = await answers();
  expect(before[0]).toMatchObject({ status: 'NO_COORDINATION_NEEDED' });
  const newUses = [{ ...NR_3600, frame: 'DSUUU' }];
  await skog.act(ops.PlanChangeDocument, { retiredUseIds: [id], newUses, effectiveOn: on });
  await world.hub.settle();
  expect(await answers()).toEqual(before);
  await world.hub.goTo(on);
  expect(await verdictOf(kyst, probe)).toMatchObject({ status: 'COORDINATION_REQUIRED' });
});
