import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { print, type FormattedExecutionResult } from 'graphql';
import { createClient as createStreamClient, NetworkError, type Client as StreamClient } from 'graphql-sse';
import { createClient, type Client as SocketClient } from 'graphql-ws';
import { WebSocket } from 'ws';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the result of a query given as text has no type
type Loose = any;
type Query<Data, Variables> = TypedDocumentNode<Data, Variables> | string;
export type Transport = 'http' | PushTransport;
export type PushTransport = 'ws' | 'sse';
export const PUSH_TRANSPORTS: PushTransport[] = ['ws', 'sse'];
export const TRANSPORTS: Transport[] = ['http', ...PUSH_TRANSPORTS];

const textOf = (query: Query<Loose, Loose>) => (typeof query === 'string' ? query : print(query));

function dataOf<Data>(result: FormattedExecutionResult<Data>) {
  if (result.errors) throw new Error(JSON.stringify(result.errors));
  return result.data as Data;
}

/** One key's view of a hub, over real HTTP, sockets and event streams. */
export class Client {
  private socket?: SocketClient;
  private streams?: StreamClient;

  /** `url` is a function, since a restarted hub has another port. */
  constructor(
    private readonly url: () => string,
    readonly key: string,
  ) {}

  fetch(path: string, init: RequestInit = {}) {
    return fetch(this.url() + path, { ...init, headers: { authorization: `Bearer ${this.key}`, ...init.headers } });
  }

  /** The whole result, errors included. */
  async send<Data = Loose, Variables = Loose>(
    query: Query<Data, Variables>,
    variables?: NoInfer<Variables>,
    transport: Transport = 'http',
  ) {
    const payload = { query: textOf(query), variables: variables as Loose };
    if (transport === 'ws') {
      const first = await this.connect()
        .iterate(payload)
        .next()
        .catch((errors) => ({ value: Array.isArray(errors) ? { errors } : Promise.reject(errors) }));
      return (await first.value) as FormattedExecutionResult<Data>;
    }
    if (transport === 'sse') {
      const results: FormattedExecutionResult[] = [];
      try {
        for await (const result of this.stream().iterate(payload)) results.push(result as FormattedExecutionResult);
      } catch (error) {
        if (!(error instanceof NetworkError && error.response)) throw error;
        results.push(await error.response.json());
      }
      return results[0] as FormattedExecutionResult<Data>;
    }
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(payload) };
    return (await (await this.fetch('/graphql', init)).json()) as FormattedExecutionResult<Data>;
  }

  /** The data. Top-level errors throw. */
  async run<Data = Loose, Variables = Loose>(
    query: Query<Data, Variables>,
    variables?: NoInfer<Variables>,
    transport?: Transport,
  ) {
    return dataOf(await this.send(query, variables, transport));
  }

  /** A mutation's payload, which must hold no `userErrors`. */
  async act<Data extends object, Input>(mutation: TypedDocumentNode<Data, { input: Input }>, input: NoInfer<Input>) {
    const payload = Object.values(await this.run(mutation, { input }))[0];
    if (payload.userErrors.length > 0) throw new Error(JSON.stringify(payload.userErrors));
    return payload as { [Field in keyof Data[keyof Data]]-?: NonNullable<Data[keyof Data][Field]> };
  }

  /** Why a mutation is refused: each of its `userErrors` as "CODE path", or else the top-level codes. */
  async refusal<Input>(
    mutation: TypedDocumentNode<object, { input: Input }>,
    input: NoInfer<Input>,
  ): Promise<string[]> {
    const { data, errors } = await this.send(mutation, { input });
    if (errors) return errors.map((error) => error.extensions?.code as string);
    return Object.values(data!)[0].userErrors.map(({ code, field }: Loose) =>
      `${code} ${field.slice(1).join('.')}`.trim(),
    );
  }

  /** Pass a cursor as `after`: without one, nothing says when the subscription has begun. */
  subscribe<Data = Loose, Variables = Loose>(
    query: Query<Data, Variables>,
    variables?: NoInfer<Variables>,
    transport: PushTransport = 'ws',
  ) {
    const payload = { query: textOf(query), variables: variables as Loose };
    const results = transport === 'ws' ? this.connect().iterate<Data>(payload) : this.stream().iterate<Data>(payload);
    const next = async () => dataOf((await results.next()).value as FormattedExecutionResult<Data>);
    return {
      next,
      async take(count: number) {
        const taken: Data[] = [];
        while (taken.length < count) taken.push(await next());
        return taken;
      },
      stop: () => results.return?.(),
    };
  }

  async disconnect() {
    const { socket } = this;
    this.streams?.dispose();
    this.socket = this.streams = undefined;
    await Promise.resolve(socket?.dispose()).catch(() => undefined);
  }

  private stream() {
    return (this.streams ??= createStreamClient({
      url: () => `${this.url()}/graphql`,
      headers: { authorization: `Bearer ${this.key}` },
      retryAttempts: 0,
    }));
  }

  private connect() {
    return (this.socket ??= createClient({
      url: () => `${this.url().replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: { authorization: `Bearer ${this.key}` },
      retryAttempts: 0,
      lazyCloseTimeout: 1000,
    }));
  }
}
