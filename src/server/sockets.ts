import type { ExecutionArgs, ExecutionResult } from 'graphql';
import { CloseCode, handleProtocols, makeServer } from 'graphql-ws';
import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type ServerOptions, type WebSocket } from 'ws';
import type { Hub } from '../services/hub';
import { Connection } from './connection';
import type { Gate } from './gate';
import { mayOpenSocket } from './origins';
import { Subscriptions, watchForCauseToEnd } from './subscriptions';

/** Well under the minute after which proxies end a silent connection. */
const PING_MS = 20_000;
const CLOSE_HANDSHAKE_MS = 2000;

export interface Sockets {
  /** Closes each socket as soon as its queries and mutations are answered. */
  drain(): void;
  terminate(): void;
}

/** The work is done by `Connection.start`, so executing only hands its outcome back. */
function outcomeOf({ rootValue }: ExecutionArgs): ExecutionResult {
  return rootValue as ExecutionResult;
}

function refuseUpgrade(stream: Duplex, status: string): void {
  stream.on('error', () => stream.destroy());
  stream.end(`HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () => stream.destroy());
}

/** Serves graphql-ws on `/graphql`. Its own adapter for ws would print to the console and put errors in close frames. */
export function serveSockets(hub: Hub, server: Server, gate: Gate, allowedOrigins: readonly string[]): Sockets {
  const connections = new Set<Connection>();
  const subscriptions = new Subscriptions(hub, gate);
  const protocol = makeServer<Record<string, unknown>, Connection>({
    connectionInitWaitTimeout: gate.limits.authTimeoutMs,
    execute: outcomeOf,
    subscribe: outcomeOf,
    onConnect: ({ extra, connectionParams }) => extra.signIn(connectionParams),
    onSubscribe: ({ extra }, id, payload) => extra.start(id, payload),
    // Results are already formatted, and graphql-ws would call toJSON on their errors.
    onNext: (_context, _id, _payload, _args, result) => result as never,
    onComplete: ({ extra }, id, payload) => extra.finish(id, payload),
  });

  const accept = (socket: WebSocket): void => {
    const connection = new Connection(socket, hub, gate, subscriptions);
    const fail = (err: unknown): void => {
      hub.log.error({ err }, 'A socket failed');
      socket.close(CloseCode.InternalServerError, 'Internal server error');
    };
    const closed = protocol.opened(
      {
        protocol: socket.protocol,
        send: (message) => connection.send(message),
        close: (code, reason) => connection.close(code, reason),
        onMessage: (handle) =>
          socket.on('message', (data) => {
            if (socket.readyState === socket.OPEN) handle(String(data)).catch(fail);
          }),
      },
      connection,
    );
    gate.metrics.sockets.set(connections.add(connection).size);
    // ws has already closed it with the code that fits, such as 1009 for a message that is too large.
    socket.on('error', ({ message }) => hub.log.info({ keyId: connection.keyId, reason: message }, 'Socket refused'));
    socket.once('close', (code, reason) => {
      connections.delete(connection);
      gate.metrics.sockets.set(connections.size);
      closed(code, String(reason)).catch(fail);
    });
  };

  const upgrades = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    handleProtocols,
    maxPayload: gate.limits.maxRequestBytes,
    closeTimeout: CLOSE_HANDSHAKE_MS,
  } as ServerOptions);
  server.on('upgrade', (request: IncomingMessage, stream: Duplex, head: Buffer) => {
    if (!/^\/graphql\/?(\?|$)/.test(request.url ?? '')) refuseUpgrade(stream, '404 Not Found');
    else if (!mayOpenSocket(request, allowedOrigins)) refuseUpgrade(stream, '403 Forbidden');
    else if (gate.draining) refuseUpgrade(stream, '503 Service Unavailable');
    else upgrades.handleUpgrade(request, stream, head, accept);
  });

  watchForCauseToEnd(hub, connections);
  const pings = setInterval(() => connections.forEach((each) => each.checkPulse()), PING_MS).unref();
  return {
    drain() {
      clearInterval(pings);
      for (const connection of connections) connection.closeIfIdle();
    },
    terminate: () => connections.forEach(({ socket }) => socket.terminate()),
  };
}
