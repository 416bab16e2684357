/** What is wrong with one value. `path` is dotted and relative to the input, such as `cells.0.pci`. */
export interface Fault {
  path: string;
  message: string;
  code?: string;
}

/** An error as the hub sends it. */
export interface ResultError {
  message: string;
  path?: readonly (string | number)[];
  extensions?: {
    code?: string;
    retryAfterSeconds?: number;
    faults?: { code?: string; field?: (string | number)[]; message: string }[];
  };
}

export class HubError extends Error {
  override readonly name: string = 'HubError';

  /** `code` is the hub's, or `REFUSED` for a mutation's `userErrors`, or `UNREACHABLE` if no hub answered. */
  constructor(
    message: string,
    readonly code?: string,
    readonly faults: Fault[] = [],
    readonly retryAfterSeconds?: number,
  ) {
    super(message);
  }
}

export function errorOf([{ message, extensions = {} }]: readonly ResultError[]): HubError {
  const faults = extensions.faults?.map(({ field, ...fault }) => ({ ...fault, path: field?.join('.') ?? '' }));
  return new HubError(message, extensions.code, faults, extensions.retryAfterSeconds);
}

export function unreachable(cause?: unknown, message = 'The hub cannot be reached.'): HubError {
  return Object.assign(new HubError(message, 'UNREACHABLE'), { cause });
}
