import type { Request, RequestHandler, Response } from 'express';
import type { FormattedExecutionResult } from 'graphql';
import type { Hub } from '../services/hub';
import { codeOf, publicErrors, Refusal, STATUSES } from './errors';
import type { Operation } from './execute';
import type { Gate } from './gate';
import { withAllowance } from './limits/allowance';
import { summaryOf } from './metrics';
import { contextOf } from './requests';
import { Subscriptions, watchForCauseToEnd, type Results, type Subscriber } from './subscriptions';

const EVENT_STREAM = 'text/event-stream';
const JSON_TYPES = ['application/json', 'application/graphql-response+json'];
/** Well under the minute after which proxies end a silent connection. */
const HEARTBEAT_MS = 15_000;

interface Parameters {
  query: string;
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
  extensions?: Record<string, unknown> | null;
}

function badRequest(message: string, status = 400): Error {
  return Object.assign(new Error(message), { status });
}

function objectIn(name: string, given: unknown, asText: boolean): Record<string, unknown> | null {
  let value = given ?? null;
  try {
    if (asText && typeof value === 'string') value = JSON.parse(value);
  } catch {
    throw badRequest(`\`${name}\` is not valid JSON.`);
  }
  if (typeof value !== 'object' || Array.isArray(value)) throw badRequest(`\`${name}\` must be an object.`);
  return value as Record<string, unknown> | null;
}

/** As the GraphQL over HTTP specification has them. */
function parametersOf({ method, body, query: search }: Request): Parameters {
  if (method !== 'GET' && method !== 'POST')
    throw badRequest('Use GET or POST. Each event stream carries one operation.', 405);
  const { query, operationName, variables, extensions } = method === 'GET' ? search : body;
  if (typeof query !== 'string' || query === '') throw badRequest('`query` must be the text of an operation.');
  if (operationName != null && typeof operationName !== 'string') throw badRequest('`operationName` must be text.');
  return {
    query,
    operationName,
    variables: objectIn('variables', variables, method === 'GET'),
    extensions: objectIn('extensions', extensions, method === 'GET'),
  };
}

/** One response in the "distinct connections" mode of the GraphQL over Server-Sent Events protocol. */
class EventStream implements Subscriber {
  private stalled = false;

  constructor(private readonly response: Response) {
    // Without the second header, nginx holds events back until its buffer is full.
    response.writeHead(200, { 'Content-Type': `${EVENT_STREAM}; charset=utf-8`, 'X-Accel-Buffering': 'no' });
    response.write(':\n\n');
  }

  /** Resolves once there is room for more, so a client that stops reading costs no memory. */
  send(result: FormattedExecutionResult): Promise<void> {
    const cursor = result.extensions?.cursor;
    const message = `event: next\n${cursor ? `id: ${cursor}\n` : ''}data: ${JSON.stringify(result)}\n\n`;
    const { response } = this;
    return new Promise((resolve) => {
      if (response.writableEnded || response.destroyed || response.write(message)) return resolve();
      const goOn = (): void => {
        this.stalled = false;
        response.off('drain', goOn).off('close', goOn);
        resolve();
      };
      response.on('drain', goOn).on('close', goOn);
    });
  }

  complete(last: FormattedExecutionResult): void {
    void this.send(last);
    if (!this.response.writableEnded) this.response.end('event: complete\ndata:\n\n');
  }

  /** A stream that ends without `complete` tells its client to connect again. */
  interrupt(): void {
    if (this.response.writableNeedDrain) this.response.destroy();
    else this.response.end();
  }

  refuse(message: string): void {
    this.complete({ errors: [{ message, extensions: { code: 'UNAUTHENTICATED' } }] });
  }

  /** Ends a client that has read nothing of its backlog since the last heartbeat. */
  checkPulse(): void {
    const { response } = this;
    if (this.stalled) return void response.destroy();
    this.stalled = response.writableNeedDrain || response.writableEnded;
    if (!this.stalled) response.write(':\n\n');
  }
}

/** Serves operations as Server-Sent Events, for clients that cannot open a WebSocket. */
export class EventStreams {
  private readonly open = new Set<EventStream>();
  private readonly subscriptions: Subscriptions;
  private heartbeats?: NodeJS.Timeout;

  constructor(
    hub: Hub,
    private readonly gate: Gate,
  ) {
    this.subscriptions = new Subscriptions(hub, gate);
    watchForCauseToEnd(hub, this.open);
  }

  /** Comes after the key and the body are read, and passes on a request that is better answered as JSON. */
  readonly serve: RequestHandler = (request, response, next) =>
    this.isWanted(request) ? this.answer(request, response) : next();

  /** Once the server is stopping. Queries and mutations are answered like any other request. */
  drain(): void {
    clearInterval(this.heartbeats);
    for (const stream of this.open) stream.interrupt();
  }

  /** A client that takes both forms, as urql does, gets a stream only for a subscription. */
  private isWanted(request: Request): boolean {
    if (!request.headers.accept?.toLowerCase().includes(EVENT_STREAM)) return false;
    const withCharset = (type: string): string => `${type}; charset=utf-8`;
    const preferred = request.accepts([...JSON_TYPES, EVENT_STREAM].map(withCharset));
    if (preferred === withCharset(EVENT_STREAM)) return true;
    try {
      const parameters = parametersOf(request);
      const { definition } = this.gate.admit(this.gate.documents.read(parameters.query), parameters);
      return definition.operation === 'subscription' && request.accepts(withCharset(EVENT_STREAM)) !== false;
    } catch {
      // The JSON route words the refusal.
      return false;
    }
  }

  private async answer(request: Request, response: Response): Promise<void> {
    const { gate } = this;
    const { context, log, report } = contextOf(response);
    const parameters = parametersOf(request);
    const quota = gate.quotaOf(context.caller);
    let operation: Operation | undefined;
    let results: Results | undefined;
    let result: FormattedExecutionResult = {};
    let status = 200;
    try {
      operation = gate.admit(gate.documents.read(parameters.query), parameters);
      const type = operation.definition.operation;
      if (type === 'subscription') {
        if (gate.draining) throw new Refusal('SERVICE_UNAVAILABLE', 'The hub is stopping.', { retryAfterSeconds: 1 });
        quota.refundSubscribing();
        const after = request.get('last-event-id') || parameters.extensions?.after;
        results = await this.subscriptions.open(operation, context.caller, log, after);
      } else if (type === 'mutation' && request.method === 'GET') {
        status = 405;
        throw new Refusal('BAD_REQUEST', 'Send a mutation with POST.');
      } else {
        result = withAllowance(await gate.run(operation, context, log), operation, quota);
      }
    } catch (error) {
      result = { errors: publicErrors(error, log) };
    }
    report.operation = summaryOf(operation, result);
    gate.metrics.countOperation('sse', report.operation);
    if (results) return this.push(results, response);

    // Clients try again after a failed request, but not after a stream that completes.
    const passing = result.data == null && result.errors?.find((error) => error.extensions?.retryAfterSeconds);
    if (passing) {
      status = STATUSES[codeOf(passing)] ?? status;
      response.setHeader('Retry-After', String(passing.extensions?.retryAfterSeconds));
    }
    if (status === 200) new EventStream(response).complete(result);
    else response.status(status).json(result);
  }

  private async push(results: Results, response: Response): Promise<void> {
    // The client may have left while the subscription was opening.
    if (response.destroyed) return void (await results.return?.());
    const stream = new EventStream(response);
    this.open.add(stream);
    const { hub, caller } = contextOf(response).context;
    response.once(
      'close',
      hub.credentials.watch(caller, (reason) => stream.refuse(reason)),
    );
    response.once('close', () => {
      this.open.delete(stream);
      void results.return?.();
    });
    if (this.gate.draining) return stream.interrupt();
    this.heartbeats ??= setInterval(() => this.open.forEach((each) => each.checkPulse()), HEARTBEAT_MS).unref();
    for await (const result of results) await stream.send(result);
  }
}
