export type FaultCode =
  | 'INVALID'
  | 'OUT_OF_BAND'
  | 'OUTSIDE_LICENCE'
  | 'BLOCK_OVERLAP'
  | 'WRONG_COUNTRY'
  | 'DUPLICATE'
  | 'NOT_FOUND'
  | 'STALE_VERSION'
  | 'WRONG_STATE';

/** One reason to refuse an input. `field` is the path to the value, and may be empty. */
export interface Fault {
  code: FaultCode;
  field: string[];
  message: string;
}

/** Input that is refused. Its message is fit to show to a user. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  constructor(readonly faults: readonly Fault[]) {
    super(faults.map(({ field, message }) => (field.length ? `${field.join('.')}: ${message}` : message)).join('\n'));
  }
}

export function fault(field: string | string[], message: string, code: FaultCode = 'INVALID'): Fault {
  return { code, field: typeof field === 'string' ? [field] : field, message };
}

export function refuse(field: string | string[], message: string, code: FaultCode = 'INVALID'): never {
  throw new InputError([fault(field, message, code)]);
}

export function refuseAny(faults: readonly Fault[]): void {
  if (faults.length > 0) throw new InputError(faults);
}

/** Moves faults under a longer path. */
export function under(path: readonly (string | number)[], faults: readonly Fault[]): Fault[] {
  return faults.map((each) => ({ ...each, field: [...path.map(String), ...each.field] }));
}

/** Runs a check of a part of the input, and moves what it refuses under that part's path. */
export function within<Value>(path: readonly (string | number)[], check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    throw error instanceof InputError ? new InputError(under(path, error.faults)) : error;
  }
}

export interface Range {
  min: number;
  max: number;
  unit?: string;
  whole?: boolean;
}

/** An absent value passes; NaN does not. */
export function rangeFaults(field: string | string[], value: number | null | undefined, range: Range): Fault[] {
  if (value == null) return [];
  const inside = typeof value === 'number' && value >= range.min && value <= range.max;
  if (inside && (!range.whole || Number.isInteger(value))) return [];
  const kind = range.whole ? 'a whole number ' : '';
  const unit = range.unit ? ` ${range.unit}` : '';
  return [fault(field, `Must be ${kind}from ${range.min} to ${range.max}${unit}, not ${value}.`)];
}
