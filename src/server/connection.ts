import { GraphQLError, type ExecutionArgs, type FormattedExecutionResult } from 'graphql';
import { CloseCode, type SubscribePayload } from 'graphql-ws';
import { randomUUID } from 'node:crypto';
import { WebSocket } from 'ws';
import { schema } from '../resolvers';
import { Context } from '../services/context';
import { authenticate } from '../services/credentials/authenticate';
import { HubError } from '../services/errors';
import type { Hub } from '../services/hub';
import { publicErrors, Refusal } from './errors';
import type { Operation } from './execute';
import type { Gate } from './gate';
import { withAllowance } from './limits/allowance';
import type { Quota } from './limits/quota';
import { millisecondsSince, summaryOf } from './metrics';
import type { Results, Subscriber, Subscriptions } from './subscriptions';

const GOING_AWAY = 1001;
const TRY_AGAIN_LATER = 1013;
/** With this much unsent, the hub takes no more from the client until it reads. */
const BACKLOG_BYTES = 1 << 20;
/** What a close frame holds. */
const REASON_BYTES = 123;

/** GraphiQL passes its HTTP headers as they were typed. */
function authorizationOf(parameters: Readonly<Record<string, unknown>> = {}): unknown {
  return Object.entries(parameters).find(([name]) => name.toLowerCase() === 'authorization')?.[1];
}

/** One client's socket: its key, its operations, and how far behind it is. */
export class Connection implements Subscriber {
  keyId: string | null = null;
  private personId: string | null = null;
  private authorization: unknown;
  /** graphql-ws starts no operation before `signIn` has set it. */
  private quota!: Quota;
  private heardFrom = true;
  /** The ids of operations that a stopping server still owes an answer. */
  private readonly unanswered = new Set<string>();
  private readonly streams = new Map<SubscribePayload, Results>();

  constructor(
    readonly socket: WebSocket,
    private readonly hub: Hub,
    private readonly gate: Gate,
    private readonly subscriptions: Subscriptions,
  ) {
    socket.on('pong', () => (this.heardFrom = true));
    // graphql-ws loses track of a subscription whose id was used again while it was opening.
    socket.once('close', () => this.streams.forEach((stream) => void stream.return?.()));
  }

  /** A subscription reads its next event only once this resolves, so a client that stops reading costs no memory. */
  send(message: string): Promise<void> {
    const { socket } = this;
    return new Promise((resolve) => {
      if (socket.readyState !== WebSocket.OPEN) return resolve();
      socket.send(message, () => {
        if (socket.isPaused) {
          this.heardFrom = true;
          if (socket.bufferedAmount <= BACKLOG_BYTES) socket.resume();
        }
        resolve();
      });
      if (socket.bufferedAmount > BACKLOG_BYTES) socket.pause();
    });
  }

  /** A reason may quote the client, and ws throws on one that is too long. */
  close(code?: number, reason = ''): void {
    const { read } = new TextEncoder().encodeInto(reason, new Uint8Array(REASON_BYTES));
    this.socket.close(code, reason.slice(0, read));
  }

  /** The code makes graphql-ws clients connect again. */
  interrupt(reason: string): void {
    this.close(GOING_AWAY, reason);
  }

  refuse(reason: string): void {
    this.close(CloseCode.Forbidden, reason);
  }

  /** Ends a client that has neither answered the last ping nor read any of its backlog since. */
  checkPulse(): void {
    if (!this.heardFrom) return this.socket.terminate();
    this.heardFrom = false;
    this.socket.ping();
  }

  async signIn(parameters?: Readonly<Record<string, unknown>>): Promise<boolean> {
    try {
      this.authorization = authorizationOf(parameters);
      const caller = await authenticate(this.hub, this.authorization);
      if (this.socket.readyState !== WebSocket.OPEN) return false;
      this.quota = this.gate.quotaOf(caller);
      this.socket.once('close', this.quota.hold('sockets'));
      this.socket.once(
        'close',
        this.hub.credentials.watch(caller, (reason) => this.refuse(reason)),
      );
      this.keyId = caller.keyId;
      this.personId = caller.personId;
      return true;
    } catch (error) {
      const [{ message }] = publicErrors(error, this.hub.log);
      this.close(error instanceof HubError ? CloseCode.Forbidden : TRY_AGAIN_LATER, message);
      this.hub.log.info({ reason: message }, 'Socket refused');
      return false;
    }
  }

  /** Does all the work, and hands graphql-ws the outcome as the root value, or else the errors that refuse it. */
  async start(id: string, payload: SubscribePayload): Promise<ExecutionArgs | GraphQLError[]> {
    const startMs = performance.now();
    const log = this.hub.log.child({ requestId: randomUUID() });
    const { hub, gate, quota } = this;
    let operation: Operation | undefined;
    let result: FormattedExecutionResult = {};
    this.unanswered.add(id);
    try {
      if (gate.draining) throw new Refusal('SERVICE_UNAVAILABLE', 'The hub is stopping.', { retryAfterSeconds: 1 });
      quota.spend();
      operation = gate.admit(gate.documents.read(payload.query), payload);
      const subscribes = operation.definition.operation === 'subscription';
      if (subscribes) quota.refundSubscribing();
      // Only now, so that a flood of messages does not become a flood of statements.
      const caller = await authenticate(hub, this.authorization);
      const outcome = { schema, document: operation.checked.document, operationName: operation.definition.name?.value };
      if (!subscribes) {
        result = withAllowance(await gate.run(operation, new Context(hub, caller), log), operation, quota);
        return { ...outcome, rootValue: result };
      }
      const stream = await this.subscriptions.open(operation, caller, log, payload.extensions?.after);
      this.streams.set(payload, stream);
      this.answered(id);
      return { ...outcome, rootValue: stream };
    } catch (error) {
      this.answered(id);
      const errors = publicErrors(error, log);
      result = { errors };
      return errors.map((shown) => Object.assign(new GraphQLError(shown.message), { toJSON: () => shown }));
    } finally {
      const summary = summaryOf(operation, result);
      gate.metrics.countOperation('ws', summary);
      const who = { keyId: this.keyId ?? undefined, personId: this.personId ?? undefined };
      log.info({ durationMs: millisecondsSince(startMs), ...who, operation: summary }, 'Socket operation');
    }
  }

  finish(id: string, payload: SubscribePayload): void {
    void this.streams.get(payload)?.return?.();
    this.streams.delete(payload);
    this.answered(id);
  }

  /** Once the server is stopping. */
  closeIfIdle(): void {
    if (this.unanswered.size === 0) this.interrupt('The hub is stopping');
  }

  private answered(id: string): void {
    this.unanswered.delete(id);
    // graphql-ws has yet to send the operation's last message.
    if (this.gate.draining) setImmediate(() => this.closeIfIdle());
  }
}
