import { errorOf, HubError, unreachable } from './errors';
import { overEventStream } from './event-stream';
import { follow, type HubEvent, type Source, type SubscribeOptions } from './follow';
import type { Link, Result } from './link';
import { overSocket } from './socket';

/** An operation's text, or what GraphQL Code Generator makes of it with `documentMode: string`, which carries its types. */
export type Operation<Data = unknown, Variables = Record<string, unknown>> =
  string | { toString(): string; __apiType?: (variables: Variables) => Data };

export interface HubClientOptions {
  /** Where the hub is, without `/graphql`, such as `https://hub.example.org`. */
  url: string | URL;
  /** An API key or an access token. A function is asked before each request, and may renew the token. */
  key?: string | (() => string | Promise<string>);
  /** For subscriptions. By default a WebSocket where there is one and it gets through, and otherwise Server-Sent Events. */
  transport?: 'websocket' | 'sse';
  /** Instead of the global ones, for example to go through a proxy. */
  fetch?: (url: URL, init: RequestInit) => Promise<Response>;
  WebSocket?: unknown;
}

interface Payload {
  userErrors?: { code?: string; field?: readonly (string | number)[] | null; message: string }[];
}

function textOf(operation: { toString(): string }): string {
  if (typeof operation === 'object' && 'definitions' in operation)
    throw new TypeError("Give the operation as text: pass a parsed document through graphql's `print`.");
  return operation.toString();
}

async function resultOf<Data>(response: Response): Promise<Result<Data>> {
  const result = (await response.json().catch(() => null)) as Result<Data> | null;
  if (result?.errors?.length) throw errorOf(result.errors);
  if (response.ok && result?.data) return result;
  throw unreachable(undefined, `The answer, with status ${response.status}, is not from the hub or was cut off.`);
}

/** A hub, as one key sees it. Whatever the hub refuses is thrown as a `HubError`. */
export class HubClient {
  private readonly base: URL;

  constructor(private readonly options: HubClientOptions) {
    this.base = new URL(String(options.url).replace(/(\/graphql)?\/?$/, '/'));
  }

  /** Any of the hub's routes, such as `imports`, with the key. */
  async fetch(path: string, init: RequestInit = {}): Promise<Response> {
    const { fetch: send = fetch } = this.options;
    const headers = new Headers(init.headers);
    const authorization = await this.authorization();
    if (authorization) headers.set('authorization', authorization);
    // Always below the hub's address, which may have a path, so that the key goes nowhere else.
    const url = new URL(`./${path.replace(/^\/+/, '')}`, this.base);
    const response = await send(url, { ...init, headers }).catch((cause: unknown) => {
      throw unreachable(cause);
    });
    if (!response.ok) await resultOf(response);
    return response;
  }

  async query<Data = unknown, Variables = Record<string, unknown>>(
    operation: Operation<Data, Variables>,
    variables?: NoInfer<Variables>,
    { signal }: { signal?: AbortSignal } = {},
  ): Promise<Data> {
    const body = JSON.stringify({ query: textOf(operation), variables });
    const headers = { 'content-type': 'application/json' };
    return (await resultOf<Data>(await this.fetch('graphql', { method: 'POST', headers, body, signal }))).data as Data;
  }

  /** The payload of a mutation with one field. Select its `userErrors`, which are thrown with the code `REFUSED`. */
  async mutate<Data = Record<string, unknown>, Variables = Record<string, unknown>>(
    operation: Operation<Data, Variables>,
    variables?: NoInfer<Variables>,
    options?: { signal?: AbortSignal },
  ): Promise<Data[Exclude<keyof Data, '__typename'>]> {
    const { __typename, ...fields } = (await this.query(operation, variables, options)) as Record<string, Payload>;
    const payloads = Object.values(fields);
    const faults = payloads
      .flatMap((payload) => payload.userErrors ?? [])
      .map(({ field, ...fault }) => ({ ...fault, path: field?.slice(1).join('.') ?? '' }));
    if (faults.length > 0) throw new HubError(faults[0].message, 'REFUSED', faults);
    return payloads[0] as Data[Exclude<keyof Data, '__typename'>];
  }

  /** A cursor for this moment. Store it before the first subscription, to resume even if no event has come. */
  async latestCursor(): Promise<string> {
    return (await this.query<{ latestEventCursor: string }>('{ latestEventCursor }')).latestEventCursor;
  }

  /**
   * Every event once and in order, across lost connections and restarts of the hub. It throws only for what trying
   * again cannot mend: a refused key, a faulty operation, or a cursor that is not in the hub's log.
   */
  subscribe<Data = unknown, Variables = Record<string, unknown>>(
    operation: Operation<Data, Variables>,
    variables?: NoInfer<Partial<Variables>>,
    options: SubscribeOptions = {},
  ): AsyncGenerator<HubEvent<Data>, void> {
    const request = {
      query: textOf(operation),
      operationName: options.operationName,
      variables: variables as Record<string, unknown> | undefined,
    };
    const after = options.after ?? (request.variables?.after as string | undefined);
    const source = { request, latestCursor: () => this.latestCursor(), transports: this.transports() };
    return follow(source, { ...options, after });
  }

  private transports(): Source['transports'] {
    const { transport, WebSocket = (globalThis as { WebSocket?: unknown }).WebSocket } = this.options;
    if (transport === 'websocket' && !WebSocket)
      throw new TypeError(
        'There is no global WebSocket here. Pass one as `WebSocket`, such as that of the package ws.',
      );
    const url = new URL('graphql', this.base).href.replace(/^http/, 'ws');
    const authorization = (): Promise<string | undefined> => this.authorization();
    const eventStream = (link: Link): AsyncIterable<Result> =>
      overEventStream((init) => this.fetch('graphql', init), link);
    async function* socket(link: Link): AsyncIterable<Result> {
      yield* overSocket({ url, authorization: await authorization(), WebSocket }, link);
    }
    if (transport === 'sse' || !WebSocket) return [eventStream];
    // A socket comes first, because a browser opens only six HTTP/1.1 connections to a host for all its tabs.
    return transport === 'websocket' ? [socket] : [socket, eventStream];
  }

  private async authorization(): Promise<string | undefined> {
    const { key } = this.options;
    const secret = typeof key === 'function' ? await key() : key;
    return secret ? `Bearer ${secret}` : undefined;
  }
}
