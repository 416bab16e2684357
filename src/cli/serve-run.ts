import { once } from 'node:events';
import { destination, pino } from 'pino';
import { isPostgresUrl } from '../db/data-sources';
import { prepareDemo } from '../demo/seed';
import { welcome } from '../demo/welcome';
import { refuse } from '../engine/faults';
import { isLoopback } from '../server/demo-routes';
import type { PageOptions } from '../server/page-routes';
import { startServer } from '../server/server';
import { deliverySettingsOf, type DeliveryFlags } from './delivery-flags';
import { DEFAULT_DATABASE, withHub } from './hub-flags';

const DEMO_DATABASE = 'borderband-demo.sqlite';

export interface ServeFlags extends DeliveryFlags, PageOptions {
  port: number;
  host: string;
  database?: string;
  terrain?: string;
  terrainCacheMb?: number;
  threads?: number;
  demo?: boolean;
  logLevel?: string;
}

export async function serve(flags: ServeFlags): Promise<void> {
  const { port, host, demo, terrain, terrainCacheMb, threads, tileUrl, tileAttribution } = flags;
  if (demo && !isLoopback(host)) refuse('--host', 'The demo hands out keys, so it listens on loopback only.');
  const database = flags.database ?? (demo ? DEMO_DATABASE : DEFAULT_DATABASE);
  const log = pino({ level: flags.logLevel ?? (demo ? 'warn' : 'info') }, destination(2));
  await withHub(
    { database, terrainDirectory: terrain, terrainCacheMb, threads, log, delivery: deliverySettingsOf(flags) },
    async (hub) => {
      const demoKeys = demo ? await prepareDemo(hub) : undefined;
      const server = await startServer(hub, { port, host, demoKeys, tileUrl, tileAttribution });
      const stopped = Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')]);
      log.info({ url: server.url }, 'Listening');
      // A database URL may hold a password.
      const storedIn = isPostgresUrl(database) ? 'the PostgreSQL database' : database;
      console.log(demoKeys ? welcome(server.url, storedIn, demoKeys) : `Borderband is at ${server.url}/graphql`);
      await stopped;
      await server.stop();
    },
  );
}
