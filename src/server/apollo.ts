import { ApolloServer, HeaderMap, type ApolloServerPlugin } from '@apollo/server';
import * as disabled from '@apollo/server/plugin/disabled';
import type { Logger } from 'pino';
import { schema } from '../resolvers';
import type { Context } from '../services/context';
import { publicError } from './errors';
import { runOperation } from './execute';

export interface HttpContext {
  context: Context;
  log: Logger;
}

/** Apollo speaks HTTP, parses and validates; the operation then runs just as it does on a socket. */
const execution: ApolloServerPlugin<HttpContext> = {
  requestDidStart: async () => ({
    async responseForOperation({ document, operationName, request, contextValue: { context, log } }) {
      const singleResult = await runOperation({ document, operationName, variables: request.variables }, context, log);
      return {
        http: { status: 'data' in singleResult ? 200 : 400, headers: new HeaderMap() },
        body: { kind: 'single', singleResult },
      };
    },
  }),
};

export function createApollo(log: Logger): ApolloServer<HttpContext> {
  return new ApolloServer<HttpContext>({
    schema,
    logger: log,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // Keys travel in a header that no browser adds by itself, so there is no request to forge.
    csrfPrevention: false,
    persistedQueries: false,
    formatError: (_, error) => publicError(error, log),
    plugins: [
      execution,
      disabled.ApolloServerPluginLandingPageDisabled(),
      disabled.ApolloServerPluginCacheControlDisabled(),
      disabled.ApolloServerPluginUsageReportingDisabled(),
      disabled.ApolloServerPluginSchemaReportingDisabled(),
      disabled.ApolloServerPluginInlineTraceDisabled(),
    ],
  });
}
