import { InputError, type Fault } from '../../engine/faults';
import type { Action, Context } from '../context';
import { HubError } from '../errors';
import { recordRefusal } from './rationed';
import { actorOf } from './record';
import { idNamedBy } from './subject';

/** An attempt on another party's record gives NOT_FOUND. A value that is merely wrong is no attempt. */
function reasonOf(outcome: unknown): string | undefined {
  if (outcome instanceof HubError)
    return ['FORBIDDEN', 'NOT_FOUND'].includes(outcome.code) ? outcome.message : undefined;
  const faults =
    outcome instanceof InputError ? outcome.faults : (outcome as { userErrors?: Fault[] } | null)?.userErrors;
  return faults?.find(({ code }) => code === 'NOT_FOUND')?.message;
}

/** `outcome` is what the action threw, or a mutation's payload. */
export async function recordIfRefused(
  { hub, caller }: Context,
  { name, input }: Action,
  outcome: unknown,
): Promise<void> {
  const detail = reasonOf(outcome);
  if (detail !== undefined) await recordRefusal(hub, actorOf(caller), name, { id: idNamedBy(input), detail });
}
