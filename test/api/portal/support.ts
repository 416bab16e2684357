import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { inside, lteCell, type World } from '../../support/world';

/** By default one cell, so near the border that it is over every limit. */
export const save = (client: Client, input: Partial<ops.SaveStationInput> & { name: string }) =>
  client.act(ops.PortalSaveDocument, { location: inside('NO', 1), cells: [lteCell()], ...input });

export async function sendCase({ fjell, norway }: World, cellIds: string[]) {
  const { coordinationCase } = await fjell.act(ops.SubmitCaseDocument, { cellIds });
  await norway.act(ops.SendCaseDocument, { caseId: coordinationCase.id });
  return coordinationCase.id;
}

export async function agreedCase(world: World, cellIds: string[], conditions?: ops.CaseConditionInput[]) {
  const caseId = await sendCase(world, cellIds);
  await world.sweden.act(ops.ReplyToCaseDocument, {
    caseId,
    answer: conditions ? 'AGREE_WITH_CONDITIONS' : 'AGREE',
    conditions,
  });
  return caseId;
}

export const idsOf = (nodes: { id: string }[]) => nodes.map(({ id }) => id);

export const historyOf = async (client: Client, id: string, variables = {}) =>
  (await client.run(ops.PortalHistoryDocument, { id, ...variables })).stationHistory;
