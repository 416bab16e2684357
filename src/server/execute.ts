import {
  BREAK,
  execute,
  visit,
  type DocumentNode,
  type FormattedExecutionResult,
  type OperationDefinitionNode,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import type { Logger } from 'pino';
import { schema } from '../resolvers';
import type { Context } from '../services/context';
import type { Checked } from './documents';
import { publicError } from './errors';

/** Compiling holds the main thread, and the code takes far more memory than the text. */
const MOST_SELECTIONS_COMPILED = 400;
const LONGEST_COMPILED = 16_000;

/** One that the limits admit, with variables that fit their types. */
export interface Operation {
  checked: Checked;
  definition: OperationDefinitionNode;
  /** As they were sent, but only those that the operation declares. */
  variables: Record<string, unknown>;
  cost: number;
}

const compiled = new WeakMap<OperationDefinitionNode, { query: CompiledQuery | null; runs: number }>();

/** Compiled code keeps variables and results in plain objects, which already have a `toString` and a `__proto__`. */
function hasInheritedName(document: DocumentNode): boolean {
  let found = false;
  visit(document, { Name: ({ value }) => ((found = value in Object.prototype) ? BREAK : undefined) });
  return found;
}

/** Compiling costs more than it saves on a query that comes only once, so it waits for the second time. */
function compiledQuery({ checked, definition }: Operation): CompiledQuery | null {
  const { text, document, selections, hasDirectives } = checked;
  // graphql-jit can misjudge @skip and @include on a fragment that is spread in several places.
  if (definition.operation !== 'query' || hasDirectives) return null;
  if (selections > MOST_SELECTIONS_COMPILED || text.length > LONGEST_COMPILED) return null;
  const entry = compiled.get(definition) ?? { query: null, runs: 0 };
  compiled.set(definition, entry);
  if (++entry.runs === 2 && !hasInheritedName(document)) {
    const query = compileQuery(schema, document, definition.name?.value);
    entry.query = isCompiledQuery(query) ? query : null;
  }
  return entry.query;
}

/** Runs a query, a mutation, or a subscription's selection for one event. */
export async function runOperation(
  operation: Operation,
  context: Context,
  log: Logger,
  rootValue?: unknown,
): Promise<FormattedExecutionResult> {
  const { checked, definition, variables } = operation;
  const { data, errors } = await (compiledQuery(operation)?.query(rootValue, context, variables) ??
    execute({
      schema,
      document: checked.document,
      operationName: definition.name?.value,
      variableValues: variables,
      contextValue: context,
      rootValue,
    }));
  return {
    ...(errors && { errors: errors.map((error) => publicError(error, log)) }),
    ...(data !== undefined && { data }),
  };
}
