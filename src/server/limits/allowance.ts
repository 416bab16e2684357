import type { FormattedExecutionResult } from 'graphql';
import type { Quota } from './quota';

/** Tells the client what its operation cost and what its key has left, so that it can pace itself. */
export function withAllowance(
  result: FormattedExecutionResult,
  { cost }: { cost: number },
  quota: Quota,
): FormattedExecutionResult {
  return { ...result, extensions: { ...result.extensions, cost, allowance: quota.allowance() } };
}
