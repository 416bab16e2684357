import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { until } from '../../support/receivers';

export async function readPlan(client: Client, id: string) {
  const { node } = await client.run(ops.RemedyPlanDocument, { id });
  return node?.__typename === 'RemedyPlan' ? node : null;
}

export async function ended(client: Client, id: string) {
  await until(async () => (await readPlan(client, id))?.state !== 'RUNNING');
  return (await readPlan(client, id))!;
}

export async function drafted(client: Client, input: ops.DraftRemedyPlanInput = {}) {
  return ended(client, (await client.act(ops.DraftRemedyPlanDocument, input)).plan.id);
}
