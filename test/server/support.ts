import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { WebSocket, type ClientOptions } from 'ws';
import { createLog } from '../../src/server/log';
import * as ops from '../generated/operations';
import type { Client } from '../support/client';
import { until } from '../support/receivers';

export const VIEWER = '{ viewer { role } }';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- messages and log lines have no type
type Loose = any;

/** The server's own logger, writing to memory. */
export function captureLog(level = 'debug') {
  const lines: Loose[] = [];
  const stream = new PassThrough({ encoding: 'utf8' }).on('data', (text: string) => {
    for (const line of text.trimEnd().split('\n')) lines.push(JSON.parse(line));
  });
  return { log: createLog(level, stream), lines };
}

export function post(client: Client, body: object | string, headers: Record<string, string> = {}) {
  return client.fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
}

/** The value of the line in `/metrics` that starts so. */
export async function metric(url: string, name: string) {
  const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
  return Number(lines.find((line) => line.startsWith(`borderband_${name} `))?.split(' ')[1] ?? NaN);
}

export async function readiness(url: string) {
  const response = await fetch(`${url}/readyz`);
  return `${response.status} ${((await response.json()) as { status: string }).status}`;
}

/** Speaks graphql-ws by hand, for what its client would hide: close codes, order and reading slowly. */
export class RawSocket {
  readonly messages: Loose[] = [];
  readonly closed: Promise<number>;

  private constructor(readonly socket: WebSocket) {
    socket.on('message', (data) => this.messages.push(JSON.parse(String(data)))).on('error', () => undefined);
    this.closed = new Promise((resolve) => socket.once('close', resolve));
  }

  static async open(url: string, options?: ClientOptions) {
    const raw = new RawSocket(new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', options));
    await once(raw.socket, 'open');
    return raw;
  }

  /** Resolves once the hub has either accepted the key or closed the socket. */
  static async signIn(url: string, key: string) {
    const raw = await RawSocket.open(url);
    raw.send({ type: 'connection_init', payload: { authorization: `Bearer ${key}` } });
    await Promise.race([once(raw.socket, 'message'), raw.closed]);
    return raw;
  }

  send(message: object) {
    this.socket.send(JSON.stringify(message));
  }

  start(id: string, query: string, variables?: object) {
    this.send({ id, type: 'subscribe', payload: { query, variables } });
  }

  /** The results and errors of one operation so far. */
  payloads(id: string) {
    return this.messages.filter((message) => message.id === id && message.payload).map(({ payload }) => payload);
  }

  async received(id: string, count = 1) {
    await until(() => this.payloads(id).length >= count);
    return this.payloads(id);
  }
}

export async function cursorOf(client: Client) {
  return (await client.run(ops.CursorDocument)).latestEventCursor;
}

export const ON_NOTICE =
  'subscription ($after: String) { events(after: $after) { cursor ... on ChangeEvent { notice { id } } } }';

/** A subscription to the ids of the notices that events are about. */
export function followNotices(client: Client, after: string) {
  const events = client.subscribe(ON_NOTICE, { after });
  return async (count: number): Promise<string[]> => (await events.take(count)).map(({ events }) => events.notice.id);
}

/** The same, from the log. */
export async function loggedNotices(client: Client, after: string): Promise<string[]> {
  const query =
    'query ($after: String) { events(first: 100, after: $after) { nodes { ... on ChangeEvent { notice { id } } } } }';
  return (await client.run(query, { after })).events.nodes.map(({ notice }: Loose) => notice.id);
}

/** One of the 99 GSM channels in `skog`'s block. Planning it gives `fjell` one event. */
export const changeOn = (channel: number): ops.PlanChangeInput => ({
  retiredUseIds: [],
  newUses: [{ technology: 'GSM', centreMHz: (18_052 + 2 * channel) / 10, bandwidthMHz: 0.2 }],
  effectiveOn: '2099-09-01',
  idempotencyKey: `channel ${channel}`,
});

export async function planOn(skog: Client, channel: number) {
  return (await skog.act(ops.PlanChangeDocument, changeOn(channel))).notice.id;
}
