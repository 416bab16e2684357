import {
  createSourceEventStream,
  Kind,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type ArgumentNode,
  type DocumentNode,
  type FieldNode,
  type FormattedExecutionResult,
} from 'graphql';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { refuse } from '../engine/faults';
import type { StoredEvent } from '../entities/event';
import { schema } from '../resolvers';
import { partyOf, type Caller } from '../services/access';
import { Context } from '../services/context';
import { digestOf } from '../services/digest';
import { eventCursor } from '../services/events';
import type { Hub } from '../services/hub';
import { codeOf } from './errors';
import type { Operation } from './execute';
import type { Gate } from './gate';
import { withAllowance } from './limits/allowance';

const RETRY_MS = 1000;
/** How often an event is tried when it fails with each code. The first two pass by themselves. */
const ATTEMPTS: Record<string, number | undefined> = {
  SERVICE_UNAVAILABLE: Infinity,
  RECOMPUTING: Infinity,
  INTERNAL_SERVER_ERROR: 3,
};
const DONE = { done: true, value: undefined } as const;

export type Results = AsyncIterableIterator<FormattedExecutionResult>;

/** A socket or an event stream. */
export interface Subscriber {
  /** Ends it so that its client connects again. */
  interrupt(reason: string): void;
  /** Ends it because its key no longer holds. */
  refuse(reason: string): void;
}

export function watchForCauseToEnd(hub: Hub, subscribers: ReadonlySet<Subscriber>): void {
  hub.feed.watch((state, before) => {
    // Subscribers hold places in a log that is gone. When they resume, a cursor that is not in the new one is refused.
    if (state.eventSeq < before.eventSeq) for (const each of subscribers) each.interrupt('The database was restored');
  });
}

/** The document with this cursor as its subscription's `after`, so that a client can resume one that it did not write. */
function startingAfter(document: DocumentNode, cursor: unknown): DocumentNode {
  if (cursor == null) return document;
  if (typeof cursor !== 'string') refuse('after', "Must be an event's cursor.");
  const after: ArgumentNode = {
    kind: Kind.ARGUMENT,
    name: { kind: Kind.NAME, value: 'after' },
    value: { kind: Kind.STRING, value: cursor },
  };
  const types = new TypeInfo(schema);
  const leave = (field: FieldNode): FieldNode | undefined => {
    if (types.getParentType() !== schema.getSubscriptionType()) return undefined;
    return { ...field, arguments: [...(field.arguments ?? []).filter(({ name }) => name.value !== 'after'), after] };
  };
  return visit(document, visitWithTypeInfo(types, { Field: { leave } }));
}

/** All that the answer to an event depends on. The root's cursor and filter only choose the events. */
function questionOf({ checked, definition, variables }: Operation, caller: Caller): string {
  const used: Record<string, unknown> = Object.create(null);
  visit(checked.document, {
    VariableDefinition: () => false,
    Argument: (_node, _key, _parent, _path, ancestors) =>
      definition.selectionSet.selections.includes(ancestors.at(-1) as FieldNode) ? false : undefined,
    Variable: ({ name }) => void (used[name.value] = variables[name.value]),
  });
  return digestOf([partyOf(caller), definition.name?.value, JSON.stringify(used), checked.text]);
}

/** Turns subscriptions into streams of results. */
export class Subscriptions {
  /** One party's subscribers who ask the same of one event at the same moment share one answer. */
  private readonly underWay = new Map<string, Promise<FormattedExecutionResult>>();

  constructor(
    private readonly hub: Hub,
    private readonly gate: Gate,
  ) {}

  /** `after` is a cursor that came beside the operation, and takes the place of the operation's own. */
  async open(operation: Operation, caller: Caller, log: Logger, after: unknown): Promise<Results> {
    const { metrics } = this.gate;
    const quota = this.gate.quotaOf(caller);
    const release = quota.hold('subscriptions');
    const events = await this.eventsFor(operation, caller, after).catch((error: unknown) => {
      release();
      throw error;
    });
    const question = questionOf(operation, caller);
    let ended = false;
    metrics.subscriptions.inc();

    const results: Results = {
      next: async () => {
        const { done, value: event } = await events.next();
        // The client's next cursor would pass over an event that came without its data, so it is held back.
        for (let attempt = 1; !done && !ended; attempt++) {
          const result = await this.answer(question, event, operation, caller, log);
          if (!result.errors?.some((error) => attempt < (ATTEMPTS[codeOf(error)] ?? 1)) && !ended) {
            metrics.eventsPushed.inc();
            return {
              value: withAllowance(result, operation, quota),
            };
          }
          await sleep(RETRY_MS, undefined, { ref: false });
        }
        return DONE;
      },
      return: async () => {
        if (!ended) metrics.subscriptions.dec();
        ended = true;
        release();
        await events.return?.();
        return DONE;
      },
      [Symbol.asyncIterator]: () => results,
    };
    return results;
  }

  private async eventsFor(
    operation: Operation,
    caller: Caller,
    after: unknown,
  ): Promise<AsyncIterableIterator<StoredEvent>> {
    const source = await createSourceEventStream({
      schema,
      document: startingAfter(operation.checked.document, after),
      operationName: operation.definition.name?.value,
      variableValues: operation.variables,
      contextValue: new Context(this.hub, caller),
    });
    if (Symbol.asyncIterator in source) return source as AsyncIterableIterator<StoredEvent>;
    throw source.errors?.[0];
  }

  private answer(
    question: string,
    event: StoredEvent,
    operation: Operation,
    caller: Caller,
    log: Logger,
  ): Promise<FormattedExecutionResult> {
    const key = `${event.seq} ${question}`;
    let answer = this.underWay.get(key);
    if (!answer) {
      // A new context for each event, so that nothing cached for an earlier one is served.
      const context = new Context(this.hub, caller);
      answer = this.gate
        .run(operation, context, log, event)
        .then((result) => ({ ...result, extensions: { cursor: eventCursor(event) } }))
        .finally(() => this.underWay.delete(key));
      this.underWay.set(key, answer);
    }
    return answer;
  }
}
