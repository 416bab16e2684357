import { ApolloServer, HeaderMap, type ApolloServerPlugin, type GraphQLResponse } from '@apollo/server';
import * as disabled from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express, { Router } from 'express';
import { Kind, type DocumentNode, type FormattedExecutionResult } from 'graphql';
import type { Logger } from 'pino';
import { schema } from '../resolvers';
import type { Hub } from '../services/hub';
import type { Checked } from './documents';
import { codeOf, publicError, publicErrors, Refusal, STATUSES } from './errors';
import type { EventStreams } from './event-streams';
import type { Operation } from './execute';
import type { Gate } from './gate';
import { withAllowance } from './limits/allowance';
import { summaryOf } from './metrics';
import { contextOf, requireKey, type HttpContext } from './requests';

const EMPTY_DOCUMENT: DocumentNode = { kind: Kind.DOCUMENT, definitions: [] };
const JSON_TYPE = 'application/json';
const GRAPHQL_TYPE = 'application/graphql-response+json';

interface ApolloContext extends HttpContext {
  /** The client reads `application/json`, in which a well-formed request gets 200 even if GraphQL refuses it. */
  plainJson: boolean;
}

function responseOf(singleResult: FormattedExecutionResult, plainJson: boolean): GraphQLResponse {
  const { data, errors = [] } = singleResult;
  const headers = new HeaderMap();
  let status = data !== undefined || plainJson ? 200 : 400;
  // A proxy may send a request again after a 503, so one that gave any data must not get it.
  const passing = data == null && errors.find((error) => error.extensions?.retryAfterSeconds);
  if (passing) {
    status = STATUSES[codeOf(passing)] ?? status;
    headers.set('retry-after', String(passing.extensions?.retryAfterSeconds));
  }
  return { http: { status, headers }, body: { kind: 'single', singleResult } };
}

/** Apollo speaks HTTP. Reading, admitting and running are the gate's, just as on a socket. */
const throughTheGate: ApolloServerPlugin<ApolloContext> = {
  async requestDidStart(requestContext) {
    const { request, contextValue } = requestContext;
    const { gate, context, log, report, plainJson } = contextValue;
    let checked: Checked | undefined;
    let refusal: unknown;
    try {
      if (request.query) checked = gate.documents.read(request.query);
    } catch (error) {
      refusal = error;
    }
    // Apollo neither parses nor validates a request that already has a document.
    Object.assign(requestContext, { document: checked?.document ?? EMPTY_DOCUMENT });
    return {
      async responseForOperation() {
        let operation: Operation | undefined;
        let result: FormattedExecutionResult;
        try {
          if (!checked) throw refusal;
          operation = gate.admit(checked, request);
          if (operation.definition.operation === 'subscription')
            throw new Refusal('BAD_REQUEST', 'A subscription needs a WebSocket, or `Accept: text/event-stream`.');
          result = withAllowance(await gate.run(operation, context, log), operation, gate.quotaOf(context.caller));
        } catch (error) {
          result = { errors: publicErrors(error, log) };
        }
        report.operation = summaryOf(operation, result);
        gate.metrics.countOperation('http', report.operation);
        return responseOf(result, plainJson);
      },
    };
  },
};

export function createApollo(log: Logger): ApolloServer<ApolloContext> {
  return new ApolloServer<ApolloContext>({
    schema,
    logger: log,
    documentStore: null,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // Keys travel in a header that no browser adds by itself, so there is no request to forge.
    csrfPrevention: false,
    persistedQueries: false,
    // Only Apollo's own errors come here, and those that have a code of their own are about the HTTP request.
    formatError: (shown, error) => (codeOf(shown) === 'INTERNAL_SERVER_ERROR' ? publicError(error, log) : shown),
    plugins: [
      throughTheGate,
      disabled.ApolloServerPluginLandingPageDisabled(),
      disabled.ApolloServerPluginCacheControlDisabled(),
      disabled.ApolloServerPluginUsageReportingDisabled(),
      disabled.ApolloServerPluginSchemaReportingDisabled(),
      disabled.ApolloServerPluginInlineTraceDisabled(),
    ],
  });
}

export function graphqlRoutes(
  hub: Hub,
  gate: Gate,
  apollo: ApolloServer<ApolloContext>,
  streams: EventStreams,
): Router {
  return Router().all(
    '/graphql',
    requireKey(hub),
    express.json({ limit: gate.limits.maxRequestBytes }),
    (request, _, next) => {
      // Apollo takes a missing body for a missing body parser, and answers 500.
      request.body ??= {};
      next();
    },
    streams.serve,
    expressMiddleware(apollo, {
      context: async ({ req, res }) => ({
        ...contextOf(res),
        plainJson:
          req.accepts([JSON_TYPE, GRAPHQL_TYPE].map((type) => `${type}; charset=utf-8`)) !==
          `${GRAPHQL_TYPE}; charset=utf-8`,
      }),
    }),
  );
}
