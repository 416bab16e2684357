import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import type { FieldFaultFragment } from '../generated/operations';

export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables> & { toString(): string };

/** `path` is dotted and relative to the input, such as `cells.0.pci`. */
export interface Fault {
  path: string;
  message: string;
}

export class ApiError extends Error {
  constructor(
    message: string,
    readonly code?: string,
    readonly faults: Fault[] = [],
  ) {
    super(message);
  }
}

interface WireError {
  message: string;
  extensions?: { code?: string; faults?: { field?: (string | number)[]; message: string }[] };
}

function errorOf([{ message, extensions }]: WireError[]): ApiError {
  const faults = extensions?.faults?.map((fault) => ({ path: fault.field?.join('.') ?? '', message: fault.message }));
  return new ApiError(message, extensions?.code, faults);
}

/** Relative to the page, so that the hub may lie under a path. */
export const hubUrl = (path: string): URL => new URL(path.replace(/^\//, ''), document.baseURI);

export const socketUrl = (): string => hubUrl('graphql').href.replace(/^http/, 'ws');

/** Every route of the hub refuses in GraphQL's form. */
export async function fetchFromHub(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(hubUrl(path), init).catch(() => {
    throw new ApiError('The hub cannot be reached.', 'UNREACHABLE');
  });
  if (response.ok) return response;
  const body = (await response.json().catch(() => null)) as { errors?: WireError[] } | null;
  throw body?.errors?.length ? errorOf(body.errors) : new ApiError(`The hub answered with status ${response.status}.`);
}

/** The hub, as one key sees it. */
export class Api {
  constructor(readonly key: string) {}

  fetch(path: string, init: RequestInit = {}): Promise<Response> {
    return fetchFromHub(path, { ...init, headers: { authorization: `Bearer ${this.key}`, ...init.headers } });
  }

  async query<Data, Variables>(
    operation: Operation<Data, Variables>,
    variables: NoInfer<Variables>,
    signal?: AbortSignal,
  ): Promise<Data> {
    const response = await this.fetch('graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: operation.toString(), variables }),
      signal,
    });
    const { data, errors } = (await response.json()) as { data: Data; errors?: WireError[] };
    if (errors) throw errorOf(errors);
    return data;
  }

  /** The mutation's payload. Its `userErrors` are thrown. */
  async mutate<Data extends Record<string, { userErrors: FieldFaultFragment[] }>, Input>(
    operation: Operation<Data, { input: Input }>,
    input: NoInfer<Input>,
  ): Promise<Data[keyof Data]> {
    const [payload] = Object.values(await this.query(operation, { input }));
    const faults = payload.userErrors.map(({ field, message }) => ({ path: field?.slice(1).join('.') ?? '', message }));
    if (faults.length > 0) throw new ApiError(faults[0].message, 'REFUSED', faults);
    return payload as Data[keyof Data];
  }
}
