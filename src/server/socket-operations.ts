import {
  createSourceEventStream,
  getOperationAST,
  GraphQLError,
  parse,
  validate,
  type DocumentNode,
  type ExecutionResult,
  type FormattedExecutionResult,
} from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import type { Logger } from 'pino';
import type { StoredEvent } from '../entities/event';
import { schema } from '../resolvers';
import { partyOf, type Caller } from '../services/access';
import { Context } from '../services/context';
import type { Hub } from '../services/hub';
import { publicError } from './errors';
import { runOperation, type Operation } from './execute';

/** A refusal before anything ran. graphql-ws sends it as the operation's `error` message. */
export function refusal(errors: readonly unknown[], log: Logger, code?: string): GraphQLError[] {
  return errors.map((error) => {
    const shown = publicError(error, log, code);
    return Object.assign(new GraphQLError(shown.message), { toJSON: () => shown });
  });
}

/** Parses and validates as Apollo does over HTTP. */
export function readOperation(
  { query, operationName, variables }: SubscribePayload,
  log: Logger,
): Operation | GraphQLError[] {
  let document: DocumentNode;
  try {
    document = parse(query);
  } catch (error) {
    return refusal([error], log, 'GRAPHQL_PARSE_FAILED');
  }
  const errors = validate(schema, document);
  if (errors.length > 0) return refusal(errors, log, 'GRAPHQL_VALIDATION_FAILED');
  if (getOperationAST(document, operationName)) return { document, operationName, variables };
  return refusal([new GraphQLError("Name one of the document's operations.")], log, 'OPERATION_RESOLUTION_FAILURE');
}

/** Turns subscriptions into streams of results. */
export class Subscriptions {
  /** One party's subscribers who ask the same of one event at the same moment share one answer. */
  private readonly underWay = new Map<string, Promise<FormattedExecutionResult>>();

  constructor(private readonly hub: Hub) {}

  async open(
    operation: Operation,
    caller: Caller,
    log: Logger,
  ): Promise<AsyncIterableIterator<ExecutionResult> | GraphQLError[]> {
    const { document, operationName, variables } = operation;
    const contextValue = new Context(this.hub, caller);
    const source = await createSourceEventStream({
      schema,
      document,
      operationName,
      variableValues: variables,
      contextValue,
    });
    if (!(Symbol.asyncIterator in source)) return refusal(source.errors ?? [], log);
    const events = source as AsyncIterableIterator<StoredEvent>;
    const question = JSON.stringify([partyOf(caller), operationName, variables, document.loc?.source.body]);
    const results: AsyncIterableIterator<ExecutionResult> = {
      next: async () => {
        const { done, value } = await events.next();
        return done
          ? { done, value: undefined }
          : { value: (await this.answer(question, value, operation, caller, log)) as ExecutionResult };
      },
      return: async () => (await events.return?.(), { done: true, value: undefined }),
      [Symbol.asyncIterator]: () => results,
    };
    return results;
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
      answer = runOperation(operation, new Context(this.hub, caller), log, event).finally(() =>
        this.underWay.delete(key),
      );
      this.underWay.set(key, answer);
    }
    return answer;
  }
}
