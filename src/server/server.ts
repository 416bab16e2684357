import express from 'express';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { startDelivery } from '../delivery/start';
import { refuse } from '../engine/faults';
import { startAlerts } from '../services/alerts/compare';
import { startCalendar } from '../services/calendar';
import { startExpiry } from '../services/credentials/expiry';
import type { Hub } from '../services/hub';
import { stopImports } from '../services/imports/jobs';
import { stopRemedyPlans } from '../services/remedies/jobs';
import { startRecomputing } from '../services/verdicts/recompute';
import { createApollo, graphqlRoutes } from './apollo';
import { auditRoutes } from './audit-routes';
import { demoRoutes, type DemoKey } from './demo-routes';
import { EventStreams } from './event-streams';
import { exportRoutes } from './export-routes';
import { fileRoutes } from './file-routes';
import { Gate } from './gate';
import { healthRoutes } from './health-routes';
import { DEFAULT_DRAIN_SECONDS, limitsOf, type Limits } from './limits/settings';
import { Metrics } from './metrics';
import { allowOrigins } from './origins';
import { pageRoutes, type PageOptions } from './page-routes';
import { remedyRoutes } from './remedy-routes';
import { reportRoutes } from './report-routes';
import { answerErrors, answerNotFound, observeRequests } from './requests';
import { signInRoutes } from './sign-in-routes';
import { serveSockets, type Sockets } from './sockets';
import { WebSocketOnlyRequest } from './upgrades';

/** Longer than proxies keep an idle connection, so that they never send on one that is closing. */
const KEEP_ALIVE_MS = 75_000;
/** Room for all of a portal's sockets to come back at once. */
const ACCEPT_BACKLOG = 4096;
const SWEEP_MS = 20;

export interface ServerOptions extends PageOptions {
  port: number;
  host: string;
  /** Handed to anyone who asks, so only for the demo. */
  demoKeys?: DemoKey[];
  limits?: Partial<Limits>;
  /** Those of portals whose pages call the hub, such as `https://portal.example.org`, or `*`. */
  allowedOrigins?: readonly string[];
  /** How long `stop` waits for requests that are under way. */
  drainMs?: number;
}

export interface RunningServer {
  /** Such as `http://127.0.0.1:4000`. */
  url: string;
  /** Leaves the hub open. */
  stop(): Promise<void>;
}

async function listen(server: Server, { port, host }: ServerOptions): Promise<string> {
  try {
    await once(server.listen({ port, host, backlog: ACCEPT_BACKLOG }), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE')
      refuse('--port', `Port ${port} on ${host} is in use. Choose another, or 0 for a free one.`);
    if (code === 'EACCES') refuse('--port', `This user may not listen on port ${port}.`);
    if (/^(EADDRNOTAVAIL|ENOTFOUND|EAI_\w+|EINVAL)$/.test(code ?? ''))
      refuse('--host', `${host} is not an address of this machine.`);
    throw error;
  }
  const bound = server.address() as AddressInfo;
  return `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`;
}

async function drain(hub: Hub, server: Server, sockets: Sockets, drainMs: number): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  sockets.drain();
  // A connection that was busy just now would otherwise be kept alive after its answer.
  const sweep = setInterval(() => server.closeIdleConnections(), SWEEP_MS);
  const deadline = setTimeout(() => {
    hub.log.warn('Cutting off the requests that are still under way');
    server.closeAllConnections();
    sockets.terminate();
  }, drainMs);
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}

export async function startServer(hub: Hub, options: ServerOptions): Promise<RunningServer> {
  const { demoKeys, allowedOrigins = [], drainMs = DEFAULT_DRAIN_SECONDS * 1000 } = options;
  const gate = new Gate(limitsOf(options.limits), new Metrics());
  const apollo = createApollo(hub.log);
  await apollo.start();
  const streams = new EventStreams(hub, gate);

  const app = express().disable('x-powered-by').disable('etag');
  app.use(observeRequests(hub.log, gate), healthRoutes(hub, gate));
  // Before the origins, so that no other site's page can read the demo's keys or a sign-in's secret.
  if (demoKeys) app.use(demoRoutes(demoKeys));
  app.use(signInRoutes(hub));
  app.use(allowOrigins(allowedOrigins), pageRoutes({ ...options, demo: demoKeys !== undefined }));
  app.use(
    graphqlRoutes(hub, gate, apollo, streams),
    exportRoutes(hub),
    remedyRoutes(hub),
    fileRoutes(hub),
    reportRoutes(hub),
    auditRoutes(hub),
  );
  app.use(answerNotFound, answerErrors);

  const { authTimeoutMs } = gate.limits;
  const server = createServer(
    {
      IncomingMessage: WebSocketOnlyRequest,
      headersTimeout: authTimeoutMs,
      connectionsCheckingInterval: Math.ceil(authTimeoutMs / 10),
      keepAliveTimeout: KEEP_ALIVE_MS,
    },
    app,
  );
  // Events that fell due while the server was down are in the log before anyone can subscribe.
  const dated = [await startCalendar(hub), await startExpiry(hub)];
  const url = await listen(server, options).catch(async (error: unknown) => {
    await Promise.all(dated.map((routine) => routine.stop()));
    throw error;
  });
  server.on('error', (err) => hub.log.error({ err }, 'Cannot accept a connection'));
  const sockets = serveSockets(hub, server, gate, allowedOrigins);
  const routines = [...dated, startRecomputing(hub), startAlerts(hub), startDelivery(hub)];

  return {
    url,
    async stop() {
      gate.draining = true;
      streams.drain();
      await Promise.all([drain(hub, server, sockets, drainMs), ...routines.map((routine) => routine.stop())]);
      await stopImports(hub);
      await stopRemedyPlans(hub);
      await apollo.stop();
    },
  };
}
