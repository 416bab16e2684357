import { expressMiddleware } from '@as-integrations/express5';
import express from 'express';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { readState } from '../db/store';
import { startDelivery } from '../delivery/start';
import { startCalendar } from '../services/calendar';
import type { Hub } from '../services/hub';
import { startRecomputing } from '../services/verdicts/recompute';
import { createApollo } from './apollo';
import { demoRoutes, type DemoKey } from './demo-routes';
import { fileRoutes } from './file-routes';
import { pageRoutes, type PageOptions } from './page-routes';
import { reportRoutes } from './report-routes';
import { answerErrors, contextOf, identifyRequests, requireKey } from './requests';
import { serveSockets } from './sockets';

export interface ServerOptions extends PageOptions {
  port: number;
  host: string;
  /** Handed to anyone who asks, so only for the demo. */
  demoKeys?: DemoKey[];
}

export interface RunningServer {
  /** Such as `http://127.0.0.1:4000`. */
  url: string;
  /** Leaves the hub open. */
  stop(): Promise<void>;
}

export async function startServer(hub: Hub, options: ServerOptions): Promise<RunningServer> {
  const apollo = createApollo(hub.log);
  await apollo.start();

  const app = express().disable('x-powered-by').disable('etag');
  app.use(identifyRequests(hub.log));
  app.get('/healthz', (_, response) => response.json({ status: 'ok' }));
  app.get('/readyz', async (_, response) => {
    const ready = await readState(hub.store.reader).then(
      () => true,
      () => false,
    );
    response.status(ready ? 200 : 503).json({ status: ready ? 'ok' : 'unavailable' });
  });
  app.all(
    '/graphql',
    requireKey(hub),
    express.json({ limit: '4mb' }),
    expressMiddleware(apollo, { context: async ({ res }) => contextOf(res) }),
  );
  if (options.demoKeys) app.use(demoRoutes(options.demoKeys));
  app.use(fileRoutes(hub), reportRoutes(hub), pageRoutes({ ...options, demo: options.demoKeys !== undefined }));
  app.use(answerErrors);

  // Events that fell due while the server was down are in the log before anyone can subscribe.
  const calendar = await startCalendar(hub);
  const server = createServer(app).listen(options.port, options.host);
  try {
    await once(server, 'listening');
  } catch (error) {
    await calendar.stop();
    throw error;
  }
  const stopSockets = serveSockets(hub, server);
  const routines = [calendar, startRecomputing(hub), startDelivery(hub)];

  const { address, port, family } = server.address() as AddressInfo;
  return {
    url: `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`,
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      await stopSockets();
      await closed;
      await Promise.all(routines.map((routine) => routine.stop()));
      await apollo.stop();
    },
  };
}
