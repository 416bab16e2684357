import { getOperationAST, getVariableValues, GraphQLError, type FormattedExecutionResult } from 'graphql';
import type { Logger } from 'pino';
import { schema } from '../resolvers';
import { credentialIdOf, type Caller } from '../services/access';
import type { Context } from '../services/context';
import { Documents, type Checked } from './documents';
import { overLimit, Refusal, RequestFaults } from './errors';
import { runOperation, type Operation } from './execute';
import { costOf } from './limits/cost';
import { Quota } from './limits/quota';
import type { Limits } from './limits/settings';
import type { Metrics } from './metrics';

const MAX_VARIABLE_ERRORS = 20;

export interface OperationRequest {
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
}

/** Every operation comes through here, whatever its transport, so there is one policy. */
export class Gate {
  readonly documents: Documents;
  /** Set when the server has begun to stop. */
  draining = false;
  private readonly quotas = new Map<string | null, Quota>();

  constructor(
    readonly limits: Limits,
    readonly metrics: Metrics,
  ) {
    this.documents = new Documents(limits);
  }

  /** A person has one share, however many sign-ins and tokens they hold. */
  quotaOf(caller: Caller): Quota {
    return this.quotaFor(credentialIdOf(caller));
  }

  quotaFor(id: string | null): Quota {
    return this.quotas.get(id) ?? (this.quotas.set(id, new Quota(this.limits)).get(id) as Quota);
  }

  /** Checks the variables here, so that a query is refused in the same words whether or not it has been compiled. */
  admit(checked: Checked, { operationName, variables: sent }: OperationRequest): Operation {
    const definition = getOperationAST(checked.document, operationName || null);
    if (!definition)
      throw new Refusal('OPERATION_RESOLUTION_FAILURE', "Name one of the document's operations as `operationName`.");
    const declared = definition.variableDefinitions ?? [];
    const { coerced, errors } = getVariableValues(schema, declared, sent ?? {}, { maxErrors: MAX_VARIABLE_ERRORS });
    if (errors) throw new RequestFaults('BAD_USER_INPUT', errors);
    let cost: number;
    try {
      cost = costOf({ schema, definition, fragments: checked.fragments, variables: coerced });
    } catch (error) {
      throw error instanceof GraphQLError ? new RequestFaults('BAD_USER_INPUT', [error]) : error;
    }
    const { maxCost } = this.limits;
    if (cost > maxCost)
      throw overLimit('maxCost', maxCost, `The operation costs ${cost}. Ask for smaller pages or fewer fields.`);
    const variables = Object.fromEntries(Object.entries(sent ?? {}).filter(([name]) => Object.hasOwn(coerced, name)));
    return { checked, definition, variables, cost };
  }

  run(operation: Operation, context: Context, log: Logger, rootValue?: unknown): Promise<FormattedExecutionResult> {
    const { underWay } = this.metrics;
    underWay.inc();
    return this.quotaOf(context.caller)
      .inTurn(operation.cost, () => runOperation(operation, context, log, rootValue))
      .finally(() => underWay.dec());
  }
}
