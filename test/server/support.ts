import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { PassThrough } from 'node:stream';
import { WebSocket, type ClientOptions } from 'ws';
import { createLog } from '../../src/server/log';
import * as ops from '../generated/operations';
import type { Client, PushTransport } from '../support/client';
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

/** One subscription on a connection of its own, over either transport, which a test can stop reading. */
export async function rawSubscription(transport: PushTransport, url: string, key: string, payload: object) {
  const results: Loose[] = [];
  const received = async (count = 1) => (await until(() => results.length >= count), results);
  if (transport === 'ws') {
    const raw = await RawSocket.signIn(url, key);
    raw.socket.on('message', () => {
      const { type, payload: sent } = raw.messages.at(-1);
      if (sent) results.push(type === 'error' ? { errors: sent } : sent);
    });
    raw.send({ id: 'a', type: 'subscribe', payload });
    return { results, received, flow: raw.socket, closed: raw.closed, leave: () => raw.socket.close() };
  }
  const headers = { authorization: `Bearer ${key}`, accept: 'text/event-stream', 'content-type': 'application/json' };
  const sent = request(`${url}/graphql`, { method: 'POST', headers, agent: false }).end(JSON.stringify(payload));
  const response: IncomingMessage = (await once(sent, 'response'))[0];
  let unfinished = '';
  response.setEncoding('utf8').on('error', () => undefined);
  response.on('data', (text: string) => {
    const lines = (unfinished + text).split('\n');
    unfinished = lines.pop()!;
    for (const line of lines) if (line.startsWith('data: ')) results.push(JSON.parse(line.slice('data: '.length)));
  });
  const closed = new Promise((resolve) => response.once('close', resolve));
  return { results, received, flow: response, closed, leave: () => void response.destroy() };
}

export async function cursorOf(client: Client) {
  return (await client.run(ops.CursorDocument)).latestEventCursor;
}

export const ON_NOTICE =
  'subscription ($after: String) { events(after: $after) { cursor ... on ChangeEvent { notice { id } } } }';

/** A subscription to the ids of the notices that events are about. */
export function followNotices(client: Client, after: string, transport?: PushTransport) {
  const events = client.subscribe(ON_NOTICE, { after }, transport);
  return async (count: number) => {
    const ids: string[] = [];
    while (ids.length < count) {
      const { notice } = (await events.next()).events;
      if (notice) ids.push(notice.id);
    }
    return ids;
  };
}

/** The same, from the log. */
export async function loggedNotices(client: Client, after: string): Promise<string[]> {
  const query =
    'query ($after: String) { events(first: 100, after: $after) { nodes { ... on ChangeEvent { notice { id } } } } }';
  return (await client.run(query, { after })).events.nodes.flatMap(({ notice }: Loose) => notice?.id ?? []);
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
