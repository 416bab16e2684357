import type { Logger } from 'pino';
import { collectDefaultMetrics } from 'prom-client';
import { isPostgresUrl } from '../db/data-sources';
import { holdsRealData } from '../db/open';
import { prepareDemo } from '../demo/seed';
import { welcome } from '../demo/welcome';
import { refuse } from '../engine/faults';
import { isLoopback } from '../server/demo-routes';
import type { Limits } from '../server/limits/settings';
import { createLog } from '../server/log';
import type { PageOptions } from '../server/page-routes';
import { startServer } from '../server/server';
import { needsFirstKey } from '../services/keys';
import { deliverySettingsOf, type DeliveryFlags } from './delivery-flags';
import { DEFAULT_DATABASE, withHub } from './hub-flags';

const DEMO_DATABASE = 'borderband-demo.sqlite';
/** After the drain, for closing the database and the workers. */
const CLOSING_MS = 5000;

export interface ServeFlags extends DeliveryFlags, PageOptions, Limits {
  port: number;
  host: string;
  database?: string;
  terrain?: string;
  terrainCacheMb?: number;
  threads?: number;
  demo?: boolean;
  logLevel?: string;
  allowOrigin?: string[];
  drainSeconds: number;
}

/** A second signal finds no listener, and so ends the process at once. */
function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    const stop = (signal: string): void => {
      process.off('SIGTERM', stop).off('SIGINT', stop);
      resolve(signal);
    };
    process.on('SIGTERM', stop).on('SIGINT', stop);
  });
}

/** For a database that hangs. Cutting off is safe, since every write is all or nothing. */
function exitWithin(waitMs: number, log: Logger): void {
  setTimeout(() => {
    log.error('Could not stop in time');
    process.exit(1);
  }, waitMs).unref();
}

function firstKeyAdvice({ database }: ServeFlags): string {
  // A database URL may hold a password.
  const named = database === undefined ? '' : ` --database ${isPostgresUrl(database) ? 'URL' : database}`;
  return `No administration has a key yet. Make the first with: borderband key create --administration NO${named} (or SE)`;
}

export async function serve(flags: ServeFlags): Promise<void> {
  const { port, host, demo, terrain, terrainCacheMb, threads, tileUrl, tileAttribution } = flags;
  if (demo && !isLoopback(host)) refuse('--host', 'The demo hands out keys, so it listens on loopback only.');
  const database = flags.database ?? (demo ? DEMO_DATABASE : DEFAULT_DATABASE);
  // Before the hub opens it, since opening migrates.
  if (demo && (await holdsRealData(database))) {
    refuse(
      '--demo',
      "The demo hands out keys, so it needs a database that is empty or a demo's. This one was left untouched.",
    );
  }
  const log = createLog(flags.logLevel ?? (demo ? 'warn' : 'info'));
  const drainMs = flags.drainSeconds * 1000;
  collectDefaultMetrics();
  await withHub(
    { database, terrainDirectory: terrain, terrainCacheMb, threads, log, delivery: deliverySettingsOf(flags) },
    async (hub) => {
      const demoKeys = demo ? await prepareDemo(hub) : undefined;
      const isNew = await needsFirstKey(hub.store.reader);
      const server = await startServer(hub, {
        port,
        host,
        demoKeys,
        tileUrl,
        tileAttribution,
        drainMs,
        limits: flags,
        allowedOrigins: flags.allowOrigin,
      });
      const stopped = stopSignal();
      if (isNew && !process.stderr.isTTY) log.warn(firstKeyAdvice(flags));
      log.info({ url: server.url }, 'Listening');
      // A database URL may hold a password.
      const storedIn = isPostgresUrl(database) ? 'the PostgreSQL database' : database;
      console.log(demoKeys ? welcome(server.url, storedIn, demoKeys) : `Borderband is at ${server.url}/graphql`);
      // Scripts read the standard output, so what is meant for people goes to the terminal.
      const advice = isNew ? `${firstKeyAdvice(flags)}\nThen sign in with it at` : 'Its console is at';
      if (!demoKeys && process.stderr.isTTY) console.error(`${advice} ${server.url}/`);
      log.info({ signal: await stopped }, 'Stopping');
      exitWithin(drainMs + CLOSING_MS, log);
      await server.stop();
    },
  );
}
