import { VERDICT_STATUSES } from '../../../src/engine/agreement/verdict-types';
import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { inside, lteCell, saveStation, type World } from '../../support/world';

export const plus = (day: string, days: number) =>
  new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);

export const kinds = ({ timeline }: { timeline: { kind: string }[] }) => timeline.map(({ kind }) => kind);

let stationCount = 0;

/** A new station so near the border that its cells are over every limit. */
export async function nearStation(holder: Client, cells = [lteCell()], location = inside('NO', 1)) {
  const { id, name, cells: saved } = await saveStation(holder, `Near ${++stationCount}`, location, cells);
  return { id, name, cellIds: saved.map((cell) => cell.id) };
}

/** One of fjell's, with a station of its own. */
export async function submittedCase({ fjell }: World, cells = [lteCell()]) {
  const station = await nearStation(fjell, cells);
  const { coordinationCase } = await fjell.act(ops.SubmitCaseDocument, { cellIds: station.cellIds });
  return { station, caseId: coordinationCase.id };
}

export async function sentCase(world: World, cells = [lteCell()], sentByOtherMeansOn?: string) {
  const { station, caseId } = await submittedCase(world, cells);
  await world.norway.act(ops.SendCaseDocument, { caseId, sentByOtherMeansOn });
  return { station, caseId };
}

export async function readCase(client: Client, id: string, page: { first?: number; after?: string | null } = {}) {
  const { node } = await client.run(ops.ProcedureCaseDocument, { id, ...page });
  if (node?.__typename !== 'CoordinationCase') throw new Error('The case is hidden');
  return node;
}

/** The station's verdict, having checked that the filter, which is SQL, lists it under that status and no other. */
export async function verdictOf(client: Client, { id, name }: { id: string; name: string }, on?: string) {
  const { node } = await client.run(ops.ProcedureVerdictDocument, { id, on });
  if (node?.__typename !== 'Station' || !node.verdict) throw new Error('The station is hidden');
  const lists = VERDICT_STATUSES.map(
    (status) => `${status}: stations(filter: { status: ${status}, nameContains: $name, on: $on }) { nodes { id } }`,
  );
  const listed = await client.run(`query ($name: String, $on: LocalDate) { ${lists.join(' ')} }`, { name, on });
  const statuses = VERDICT_STATUSES.filter((status) =>
    listed[status].nodes.some((each: { id: string }) => each.id === id),
  );
  expect(statuses).toEqual([node.verdict.status]);
  return node.verdict;
}

export const statusOf = async (...args: Parameters<typeof verdictOf>) => (await verdictOf(...args)).status;

/** Returns a function that gives the kinds of the events which a client has been sent since now, but for alerts. */
export async function eventsFromNow(anyone: Client) {
  const { latestEventCursor: after } = await anyone.run(ops.CursorDocument);
  return async (client: Client) =>
    (await client.run(ops.EventsDocument, { after, first: 100 })).events.nodes
      .map(({ kind }) => kind)
      .filter((kind) => !/^VERDICTS_|USE_UNDECLARED/.test(kind));
}
