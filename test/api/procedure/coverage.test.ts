import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { TODAY } from '../../support/hub';
import { inside, lteCell, saveStation, startWorld, type World } from '../../support/world';
import { sentCase } from './support';

let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

async function coverage(client: Client, id: string) {
  const query = `query ($id: ID!) { node(id: $id) { ... on CoordinationCase {
    coveredCellCount cells { nodes { keepsTerms terms { maxErpDbw validFrom validTo } } } } } }`;
  const { node } = await client.run(query, { id });
  return { count: node.coveredCellCount, cells: node.cells.nodes };
}

test('a case says which of its cells keep its terms, and only to its own side', async () => {
  const { fjell, sweden, hub } = world;
  const cells = [lteCell({ name: 'A', erpDbw: 18 }), lteCell({ name: 'B', erpDbw: 25 })];
  const { station, caseId } = await sentCase(world, cells);
  const unanswered = { keepsTerms: null, terms: null };
  expect(await coverage(fjell, caseId)).toEqual({ count: 0, cells: [unanswered, unanswered] });

  const conditions = [{ maxErpDbw: 20 }, { cellNumber: 1, validTo: '2026-03-10' }];
  await sweden.act(ops.ReplyToCaseDocument, { caseId, answer: 'AGREE_WITH_CONDITIONS', conditions });
  const terms = [
    { maxErpDbw: 18, validFrom: TODAY, validTo: '2026-03-10' },
    { maxErpDbw: 20, validFrom: TODAY, validTo: null },
  ];
  const keeping = (...keeps: (boolean | null)[]) => keeps.map((keepsTerms, at) => ({ keepsTerms, terms: terms[at] }));
  expect(await coverage(fjell, caseId)).toEqual({ count: 1, cells: keeping(true, false) });
  expect(await coverage(sweden, caseId)).toEqual({ count: null, cells: keeping(null, null) });

  await saveStation(fjell, station.name, inside('NO', 1), [cells[0], { ...cells[1], erpDbw: 20 }]);
  expect(await coverage(fjell, caseId)).toEqual({ count: 2, cells: keeping(true, true) });
  await hub.goTo('2026-03-11');
  expect(await coverage(fjell, caseId)).toEqual({ count: 1, cells: keeping(false, true) });
});
