import * as ops from '../generated/operations';
import { declareUse, GSM, inside, LTE, saveStation, startWorld, type World } from '../support/world';

let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

test('a Norwegian holder is pushed a Swedish change from GSM to LTE, with its cells that flip', async () => {
  const { fjell, kyst, skog } = world;
  const gsm = await declareUse(skog, GSM);
  await saveStation(fjell, 'Near', inside('NO', 1));
  await saveStation(fjell, 'Between', inside('NO', 6));
  await saveStation(fjell, 'Far', inside('NO', 60));
  const { latestEventCursor: after } = await fjell.run(ops.CursorDocument);
  const changes = fjell.subscribe(ops.OnChangeDocument, {
    after,
    filter: { fromTechnology: 'GSM', toTechnology: 'LTE' },
  });

  await skog.act(ops.PlanChangeDocument, { retiredUseIds: [gsm.id], newUses: [LTE], effectiveOn: '2026-04-01' });

  expect((await changes.next()).neighbourChange).toMatchObject({
    kind: 'CHANGE_PLANNED',
    insideNoticeWindow: true,
    notice: {
      shortNotice: true,
      windowOpensOn: '2026-01-01',
      affectedHolders: [{ code: 'fjell' }],
      retiredUses: [{ technology: 'GSM', validTo: '2026-03-31' }],
      newUses: [{ technology: 'LTE', validFrom: '2026-04-01' }],
      impact: {
        totalCount: 1,
        nodes: [
          {
            cell: { station: { name: 'Between' } },
            before: { status: 'COORDINATION_REQUIRED', checks: [{ rule: 'other-vs-gsm' }] },
            after: { status: 'NO_COORDINATION_NEEDED' },
          },
        ],
      },
    },
  });
  expect((await kyst.run(ops.EventsDocument)).events.nodes).toEqual([]);
  expect((await kyst.run(ops.NoticesDocument)).changeNotices.totalCount).toBe(0);
});
