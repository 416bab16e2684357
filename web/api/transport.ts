import { HubClient, type Operation as AnyOperation } from '../../src/client';
import type { FieldFaultFragment } from '../generated/operations';

export { HubError as ApiError, type Fault } from '../../src/client';

export type Operation<Data, Variables> = Exclude<AnyOperation<Data, Variables>, string>;

/** Relative to the page, so that the hub may lie under a path. */
export const hubUrl = (path: string): URL => new URL(path.replace(/^\//, ''), document.baseURI);

/** For the routes that need no key. */
export function fetchFromHub(path: string, init?: RequestInit): Promise<Response> {
  return new HubClient({ url: hubUrl('./') }).fetch(path, init);
}

/** The hub, as one key sees it. */
export class Api {
  readonly client: HubClient;

  constructor(readonly key: string) {
    this.client = new HubClient({ url: hubUrl('./'), key });
  }

  fetch(path: string, init?: RequestInit): Promise<Response> {
    return this.client.fetch(path, init);
  }

  query<Data, Variables>(
    operation: Operation<Data, Variables>,
    variables: NoInfer<Variables>,
    signal?: AbortSignal,
  ): Promise<Data> {
    return this.client.query(operation, variables, { signal });
  }

  /** The mutation's payload. Its `userErrors` are thrown. */
  mutate<Data extends Record<string, { userErrors: FieldFaultFragment[] }>, Input>(
    operation: Operation<Data, { input: Input }>,
    input: NoInfer<Input>,
  ): Promise<Data[keyof Data]> {
    return this.client.mutate(operation, { input });
  }
}
