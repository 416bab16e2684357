import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { TODAY } from '../../support/hub';
import { declareUse, GSM, inside, LTE, lteCell, saveStation, startWorld, type World } from '../../support/world';
import { eventsFromNow, kinds, nearStation, statusOf, verdictOf } from './support';

// Each test leaves no arrangement in force for the next.
let world: World;
beforeAll(async () => {
  world = await startWorld();
  await declareUse(world.fjell, LTE);
  await declareUse(world.skog, { ...LTE, centreMHz: 1815, bandwidthMHz: 20 });
  await declareUse(world.sjo, { ...GSM, centreMHz: 1827.5 });
});
afterAll(() => world.hub.stop());

type Terms = Partial<ops.ProposeArrangementInput>;
const LAX = [0, 9].map((lineKm) => ({ lineKm, limitDbuVm: 120 }));
const terms = (changes: Terms) => ({ partnerHolderId: world.skog.id, lowMHz: 1805, highMHz: 1830, ...changes });

async function proposed(changes: Terms) {
  return { arrangementId: (await world.fjell.act(ops.ProposeArrangementDocument, terms(changes))).arrangement.id };
}

async function approved(changes: Terms) {
  const target = await proposed(changes);
  await world.skog.act(ops.AcceptArrangementDocument, target);
  for (const administration of [world.sweden, world.norway])
    await administration.act(ops.ApproveArrangementDocument, target);
  return target;
}

async function read(client: Client, { arrangementId: id }: { arrangementId: string }) {
  const { node } = await client.run(ops.ProcedureArrangementDocument, { id });
  return node?.__typename === 'Arrangement' ? node : null;
}

test('other limits count for both holders, once the partner and both administrations have consented', async () => {
  const { fjell, skog, norway, sweden, kyst, sjo, analyst } = world;
  const [norwegian, swedish] = [
    await nearStation(fjell),
    await nearStation(skog, [lteCell({ pci: 200 })], inside('SE', 2)),
  ];
  const statuses = async () => [await statusOf(fjell, norwegian), await statusOf(skog, swedish)];
  const told = await eventsFromNow(fjell);
  const target = await proposed({ limits: LAX });
  const { arrangementId } = target;
  const actions = () =>
    Promise.all([fjell, skog, norway, sweden].map(async (each) => (await read(each, target))!.actions.join()));

  expect(await actions()).toEqual(['WITHDRAW', 'ACCEPT,REJECT', 'REJECT', 'REJECT']);
  expect(await norway.refusal(ops.ApproveArrangementDocument, target)).toEqual(['WRONG_STATE arrangementId']);
  for (const other of [fjell, sweden, analyst])
    expect(await other.refusal(ops.AcceptArrangementDocument, target)).toEqual(['FORBIDDEN']);
  expect(await sjo.refusal(ops.AcceptArrangementDocument, target)).toEqual(['NOT_FOUND arrangementId']);
  await skog.act(ops.AcceptArrangementDocument, target);
  expect(await skog.refusal(ops.ApproveArrangementDocument, target)).toEqual(['FORBIDDEN']);
  await norway.act(ops.ApproveArrangementDocument, target);
  expect(await norway.refusal(ops.ApproveArrangementDocument, target)).toEqual(['WRONG_STATE arrangementId']);
  expect(await actions()).toEqual(['WITHDRAW', 'REJECT', 'REJECT', 'APPROVE,REJECT']);
  expect(await statuses()).toEqual(['COORDINATION_REQUIRED', 'COORDINATION_REQUIRED']);

  const { arrangement } = await sweden.act(ops.ApproveArrangementDocument, target);
  expect(arrangement).toMatchObject({
    state: 'IN_FORCE',
    approvedBy: ['NO', 'SE'],
    approvedOn: TODAY,
    actions: ['END'],
  });
  expect(await statuses()).toEqual(['COORDINATED', 'COORDINATED']);
  expect(await verdictOf(fjell, norwegian)).toMatchObject({
    covers: [{ kind: 'ARRANGEMENT', node: { id: arrangementId } }],
    checks: LAX.map((limit) => ({ ...limit, arrangementId })),
  });
  const steps = ['PROPOSED', 'ACCEPTED', 'APPROVED', 'APPROVED', 'TOOK_EFFECT'].map((step) => `ARRANGEMENT_${step}`);
  for (const party of [fjell, skog, norway, sweden]) expect(await told(party)).toEqual(steps);
  for (const outsider of [kyst, sjo, analyst]) {
    expect([await told(outsider), await read(outsider, target)]).toEqual([[], null]);
    expect((await outsider.run(ops.ProcedureArrangementsDocument)).arrangements.totalCount).toBe(0);
  }

  await world.hub.goTo('2026-03-10');
  const past = await skog.refusal(ops.EndArrangementDocument, { ...target, effectiveOn: '2026-03-09' });
  expect(past).toEqual(['INVALID effectiveOn']);
  expect((await skog.act(ops.EndArrangementDocument, target)).arrangement).toMatchObject({
    state: 'ENDED',
    actions: [],
  });
  expect(await statuses()).toEqual(['COORDINATION_REQUIRED', 'COORDINATION_REQUIRED']);
  expect(await statusOf(fjell, norwegian, '2026-03-09')).toBe('COORDINATED');
});

test("it relaxes neither a third holder's limit nor one outside its range", async () => {
  const { fjell } = world;
  const facingBoth = await nearStation(fjell, [lteCell({ centreMHz: 1825 })]);
  const outside = await nearStation(fjell, [lteCell({ centreMHz: 1810 })]);
  const target = await approved({ lowMHz: 1810, limits: LAX, cellIds: [...facingBoth.cellIds, ...outside.cellIds] });
  expect(await verdictOf(fjell, facingBoth)).toMatchObject({
    status: 'COORDINATION_REQUIRED',
    checks: [{ rule: 'other-vs-gsm', limitDbuVm: 47, arrangementId: null }],
  });
  expect(await statusOf(fjell, outside)).toBe('COORDINATION_REQUIRED');
  await fjell.act(ops.EndArrangementDocument, target);
});

test('named cells are covered as they were proposed, for the period, and the partner gets only a copy', async () => {
  const { hub, fjell, skog, sweden } = world;
  const [named, unnamed] = [await nearStation(fjell), await nearStation(fjell)];
  const target = await approved({ cellIds: named.cellIds, validFrom: '2026-04-01', validTo: '2026-04-30' });
  const statuses: string[] = [];
  for (const on of ['2026-03-31', '2026-04-01', '2026-04-30', '2026-05-01'])
    statuses.push(await statusOf(fjell, named, on));
  expect(statuses).toEqual(['COORDINATION_REQUIRED', 'COORDINATED', 'COORDINATED', 'COORDINATION_REQUIRED']);
  expect(await statusOf(fjell, unnamed, '2026-04-01')).toBe('COORDINATION_REQUIRED');
  await saveStation(fjell, named.name, inside('NO', 1), [lteCell({ erpDbw: 26 })]);
  expect(await statusOf(fjell, named, '2026-04-01')).toBe('COORDINATION_REQUIRED');
  for (const other of [skog, sweden]) {
    const seen = await read(other, target);
    expect(seen).toMatchObject({
      state: 'APPROVED',
      cells: { nodes: [{ stationName: named.name, erpDbw: 25, liveCell: null }] },
    });
    expect(JSON.stringify(seen)).not.toMatch(/cel_|stn_/);
  }

  for (const day of ['2026-05-05', '2026-05-06']) await hub.goTo(day);
  expect((await read(skog, target))!.timeline.slice(4)).toMatchObject([
    { kind: 'ARRANGEMENT_TOOK_EFFECT', on: '2026-04-01', actor: null },
    { kind: 'ARRANGEMENT_EXPIRED', on: '2026-05-01' },
  ]);
});

test("a copy tells one partner nothing of the proposer's arrangement with another", async () => {
  const { fjell, sjo } = world;
  const { cellIds } = await nearStation(fjell, [lteCell({ centreMHz: 1825 })]);
  const withSkog = await approved({ limits: LAX });
  const seen = await read(sjo, await proposed({ partnerHolderId: sjo.id, cellIds }));
  expect(seen!.cells.nodes[0].verdict.checks.map(({ arrangementId }) => arrangementId)).toEqual([null, null, null]);
  await fjell.act(ops.EndArrangementDocument, withSkog);
});

test('a late approval does not reach back', async () => {
  const { hub, fjell, skog, norway, sweden } = world;
  const station = await nearStation(fjell);
  const target = await proposed({ limits: LAX });
  await skog.act(ops.AcceptArrangementDocument, target);
  await norway.act(ops.ApproveArrangementDocument, target);
  await hub.goTo('2026-06-01');
  await sweden.act(ops.ApproveArrangementDocument, target);
  expect(await statusOf(fjell, station, '2026-05-31')).toBe('COORDINATION_REQUIRED');
  const { arrangement } = await norway.act(ops.EndArrangementDocument, { ...target, effectiveOn: '2026-06-03' });
  expect(arrangement).toMatchObject({ state: 'IN_FORCE', validTo: '2026-06-02' });
  const longer = await fjell.refusal(ops.EndArrangementDocument, { ...target, effectiveOn: '2026-06-10' });
  expect(longer).toEqual(['WRONG_STATE effectiveOn']);
});

test('one that is rejected, withdrawn, overdue or ended in advance never counts', async () => {
  const { hub, fjell, skog, sweden } = world;
  const [rejected, withdrawn, lapsed] = [
    await proposed({ limits: LAX }),
    await proposed({ limits: LAX }),
    await proposed({ limits: LAX, validTo: '2026-06-30' }),
  ];
  const ended = await approved({ limits: LAX, validFrom: '2026-06-20' });
  expect(await sweden.refusal(ops.RejectArrangementDocument, { ...rejected, reason: '' })).toEqual(['INVALID reason']);
  await sweden.act(ops.RejectArrangementDocument, { ...rejected, reason: 'Too lax' });
  await fjell.act(ops.WithdrawArrangementDocument, withdrawn);
  await fjell.act(ops.EndArrangementDocument, { ...ended, effectiveOn: '2026-06-20' });
  await hub.goTo('2026-07-01');
  for (const [state, target] of [
    ['REJECTED', rejected],
    ['WITHDRAWN', withdrawn],
    ['LAPSED', lapsed],
    ['ENDED', ended],
  ] as const) {
    expect((await skog.run(ops.ProcedureArrangementsDocument, { state })).arrangements.nodes).toContainEqual({
      id: target.arrangementId,
    });
    expect(await skog.refusal(ops.AcceptArrangementDocument, target)).toEqual(['WRONG_STATE arrangementId']);
    expect(kinds((await read(skog, target))!)).not.toContain('ARRANGEMENT_TOOK_EFFECT');
  }
  expect(await statusOf(fjell, await nearStation(fjell))).toBe('COORDINATION_REQUIRED');
});

test('a proposal is refused by field and cause', async () => {
  const { fjell, kyst, skog, sjo, norway } = world;
  const theirs = await nearStation(skog, undefined, inside('SE', 2));
  const { cellIds } = await nearStation(fjell);
  const rows: [Terms, string][] = [
    [{ partnerHolderId: kyst.id }, 'WRONG_COUNTRY partnerHolderId'],
    [{ partnerHolderId: 'nobody' }, 'NOT_FOUND partnerHolderId'],
    [{ partnerHolderId: sjo.id, highMHz: 1825 }, 'OUTSIDE_LICENCE partnerHolderId'],
    [{ partnerHolderId: sjo.id, lowMHz: 1830, highMHz: 1840 }, 'OUTSIDE_LICENCE lowMHz'],
    [{ lowMHz: 1710, highMHz: 1720 }, 'OUT_OF_BAND lowMHz'],
    [{ highMHz: 1805 }, 'INVALID highMHz'],
    [{ validFrom: '2026-01-01' }, 'INVALID validFrom'],
    [{ validTo: '2026-01-01' }, 'INVALID validTo'],
    [{ limits: [] }, 'INVALID limits'],
    [{ limits: [{ lineKm: 6, limitDbuVm: 50 }] }, 'INVALID limits.0.lineKm'],
    [{ limits: [LAX[0], LAX[0]] }, 'INVALID limits.1.lineKm'],
    [{ limits: [{ lineKm: 0, limitDbuVm: 151 }] }, 'INVALID limits.0.limitDbuVm'],
    [{ cellIds: theirs.cellIds }, 'NOT_FOUND cellIds.0'],
    [{ cellIds, lowMHz: 1815 }, 'INVALID cellIds.0'],
  ];
  for (const [changes, expected] of rows)
    expect(await fjell.refusal(ops.ProposeArrangementDocument, terms({ limits: LAX, ...changes }))).toEqual([expected]);
  expect(await norway.refusal(ops.ProposeArrangementDocument, terms({ limits: LAX }))).toEqual(['FORBIDDEN']);
  const again = { limits: LAX, idempotencyKey: 'once' };
  expect(await proposed(again)).toEqual(await proposed(again));
});
