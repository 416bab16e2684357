import { refuse } from '../../engine/faults';
import { writeSteps, type StepFormat } from '../../files/write-steps';
import type { Context } from '../context';
import { findPlan, readSteps } from './find';

export function downloadPathOf(planId: string): string {
  return `/exports/remedy-plans/${planId}`;
}

/** Once the plan is applied, it holds the steps that were taken. Null if the caller sees no such plan. */
export async function planFile(context: Context, id: string, format: StepFormat): Promise<Buffer | null> {
  const plan = await findPlan(context, id);
  if (!plan) return null;
  if (!plan.totals) refuse([], `The plan is ${plan.state}, and has no steps.`, 'WRONG_STATE');
  const steps = (await readSteps(context.reader, id)).filter(({ skipped }) => !skipped);
  const bytes = await writeSteps(
    format,
    steps.map(({ action, details }) => ({ action, ...details })),
  );
  await context.recordExport({
    id,
    name: 'Remedy plan',
    holderId: plan.holderId,
    detail: `${steps.length} steps as ${format}.`,
  });
  return bytes;
}
