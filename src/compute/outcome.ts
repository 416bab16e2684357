import { InputError, type Fault } from '../engine/faults';
import { FileError } from '../files/file-error';

/** Cloning would turn these into plain errors. Subclasses come first. */
const REFUSALS = [FileError, InputError];

interface Failure {
  /** An index into `REFUSALS`, or -1. */
  refusal: number;
  message: string;
  stack?: string;
  fields: object;
}

/** A worker returns its errors, so that a rejection can only mean that the worker itself died. */
export type Outcome<Value> = { value: Value } | { failure: Failure };

export async function outcomeOf<Value>(job: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await job() };
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    const refusal = REFUSALS.findIndex((kind) => error instanceof kind);
    const fields = refusal < 0 ? { name: error.name } : { ...error };
    return { failure: { refusal, message: error.message, stack: error.stack, fields } };
  }
}

export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if ('value' in outcome) return outcome.value;
  const { refusal, message, stack, fields } = outcome.failure;
  const error =
    refusal < 0 ? new Error() : (Reflect.construct(InputError, [[] as Fault[]], REFUSALS[refusal]) as InputError);
  throw Object.assign(error, fields, { message, stack });
}
