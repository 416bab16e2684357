import { InputError, under, type Fault } from '../engine/faults';

export type Payload = Promise<{ userErrors: Fault[] }>;

/** Runs a mutation's action, and turns a refusal of its input into `userErrors`. */
export async function payload(action: () => Promise<object>): Payload {
  try {
    return { ...(await action()), userErrors: [] };
  } catch (error) {
    if (error instanceof InputError) return { userErrors: under(['input'], error.faults) };
    throw error;
  }
}
