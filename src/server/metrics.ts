import type { FormattedExecutionResult } from 'graphql';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { codeOf } from './errors';
import type { Operation } from './execute';

const BUCKETS_SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30];
const LONGEST_NAME = 100;

/** What a log line says of an operation: never its text or its variables. */
export interface OperationSummary {
  type: string;
  name?: string;
  cost?: number;
  /** That of its first error, or OK. */
  code: string;
}

export function summaryOf(operation: Operation | undefined, { errors }: FormattedExecutionResult): OperationSummary {
  return {
    type: operation?.definition.operation ?? 'unknown',
    name: operation?.definition.name?.value.slice(0, LONGEST_NAME),
    cost: operation?.cost,
    code: errors ? codeOf(errors[0]) : 'OK',
  };
}

export function millisecondsSince(startMs: number): number {
  return Math.round((performance.now() - startMs) * 10) / 10;
}

/** Anyone may read them, so every label comes from the code and none from a user or the database. */
export class Metrics {
  readonly registry = new Registry();
  readonly requests = new Histogram({
    ...this.named('http_request_duration_seconds', 'HTTP requests, by route and status.'),
    labelNames: ['route', 'status'],
    buckets: BUCKETS_SECONDS,
  });
  readonly underWay = new Gauge(this.named('operations_under_way', 'Operations that run or wait for their turn.'));
  readonly sockets = new Gauge(this.named('sockets', 'Open WebSockets.'));
  readonly subscriptions = new Gauge(this.named('subscriptions', 'Open subscriptions.'));
  readonly eventsPushed = new Counter(this.named('events_pushed_total', 'Events sent to subscribers.'));
  readonly ready = new Gauge(this.named('ready', '1 while /readyz answers 200.'));
  readonly eventLogHead = new Gauge(this.named('event_log_head', 'The newest event that this replica has seen.'));
  private readonly operations = new Counter({
    ...this.named('operations_total', "GraphQL operations, by transport, type and their first error's code."),
    labelNames: ['transport', 'type', 'code'],
  });

  countOperation(transport: 'http' | 'ws' | 'sse', { type, code }: OperationSummary): void {
    this.operations.inc({ transport, type, code });
  }

  private named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `borderband_${name}`, help, registers: [this.registry] };
  }
}
