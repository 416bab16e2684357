import {
  execute,
  getOperationAST,
  type DocumentNode,
  type ExecutionResult,
  type FormattedExecutionResult,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import type { Logger } from 'pino';
import { schema } from '../resolvers';
import type { Context } from '../services/context';
import { publicError } from './errors';

export interface Operation {
  document: DocumentNode;
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
}

/** By document and operation name. Null marks a query that has been seen once, or that cannot be compiled. */
const compiled = new WeakMap<DocumentNode, Map<string | undefined, { query: CompiledQuery | null; runs: number }>>();

/** Compiling costs more than it saves on a query that comes only once, so it waits for the second time. */
function compiledQuery({ document, operationName }: Operation): CompiledQuery | null {
  const operation = getOperationAST(document, operationName);
  if (operation?.operation !== 'query') return null;
  const name = operation.name?.value;
  const byName = compiled.get(document) ?? new Map();
  const entry = byName.get(name) ?? { query: null, runs: 0 };
  compiled.set(document, byName.set(name, entry));
  if (++entry.runs === 2) {
    const query = compileQuery(schema, document, name);
    entry.query = isCompiledQuery(query) ? query : null;
  }
  return entry.query;
}

export function publicResult({ data, errors }: ExecutionResult, log: Logger): FormattedExecutionResult {
  return {
    ...(errors && { errors: errors.map((error) => publicError(error, log)) }),
    ...(data !== undefined && { data }),
  };
}

/** Runs a query, a mutation, or a subscription's selection for one event. Both transports come through here. */
export async function runOperation(
  operation: Operation,
  context: Context,
  log: Logger,
  rootValue?: unknown,
): Promise<FormattedExecutionResult> {
  const { document, operationName, variables } = operation;
  const query = compiledQuery(operation);
  const result = query
    ? query.query(rootValue, context, variables)
    : execute({ schema, document, operationName, variableValues: variables, contextValue: context, rootValue });
  return publicResult(await result, log);
}
