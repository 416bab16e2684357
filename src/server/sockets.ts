import { getOperationAST, type ExecutionArgs, type ExecutionResult } from 'graphql';
import { CloseCode } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { randomUUID } from 'node:crypto';
import type { Server } from 'node:http';
import { WebSocketServer, type WebSocket } from 'ws';
import { schema } from '../resolvers';
import { Context } from '../services/context';
import { HubError } from '../services/errors';
import type { Hub } from '../services/hub';
import { authenticate, revokedAmong } from '../services/keys';
import { runOperation } from './execute';
import { readOperation, refusal, Subscriptions } from './socket-operations';

/** GraphiQL passes its HTTP headers as they were typed. */
function authorizationOf(parameters: Readonly<Record<string, unknown>> = {}): unknown {
  return Object.entries(parameters ?? {}).find(([name]) => name.toLowerCase() === 'authorization')?.[1];
}

/** Serves graphql-ws on `/graphql`. Returns how to stop, which closes sockets so that clients reconnect. */
export function serveSockets(hub: Hub, server: Server): () => Promise<void> {
  const keyIds = new Map<WebSocket, string>();
  const subscriptions = new Subscriptions(hub);

  hub.feed.watch(async (state, before) => {
    if (state.revocations === before.revocations) return;
    const revoked = new Set(await revokedAmong(hub.store.reader, [...new Set(keyIds.values())]));
    for (const [socket, keyId] of keyIds)
      if (revoked.has(keyId)) socket.close(CloseCode.Forbidden, 'The API key was revoked');
  });

  // The work is done in onSubscribe, and these only hand its outcome back to graphql-ws.
  const outcomeOf = ({ rootValue }: ExecutionArgs): ExecutionResult => rootValue as ExecutionResult;
  const { dispose } = useServer(
    {
      execute: outcomeOf,
      subscribe: outcomeOf,
      async onConnect({ connectionParams, extra: { socket } }) {
        try {
          const { keyId } = await authenticate(hub.store.reader, authorizationOf(connectionParams));
          keyIds.set(socket, keyId as string);
          socket.once('close', () => keyIds.delete(socket));
          return true;
        } catch (error) {
          if (error instanceof HubError) return false;
          hub.log.error({ err: error }, 'Cannot check a key');
          socket.close(1013, 'Try again later');
          return false;
        }
      },
      async onSubscribe({ connectionParams }, _, payload) {
        const log = hub.log.child({ requestId: randomUUID() });
        try {
          const caller = await authenticate(hub.store.reader, authorizationOf(connectionParams));
          const operation = readOperation(payload, log);
          if (Array.isArray(operation)) return operation;
          const { document, operationName } = operation;
          const outcome =
            getOperationAST(document, operationName)?.operation === 'subscription'
              ? await subscriptions.open(operation, caller, log)
              : await runOperation(operation, new Context(hub, caller), log);
          return Array.isArray(outcome) ? outcome : { schema, document, operationName, rootValue: outcome };
        } catch (error) {
          return refusal([error], log);
        }
      },
      // Results are already formatted, and graphql-ws would call toJSON on their errors.
      onNext: (_context, _id, _payload, _args, result) => result as never,
    },
    new WebSocketServer({ server, path: '/graphql' }),
  );
  return async () => dispose();
}
