import type { Country } from '../../src/engine/types';
import type { Role } from '../../src/entities/api-key';
import { startServer, type RunningServer, type ServerOptions } from '../../src/server/server';
import { compareVerdictsIfOwed } from '../../src/services/alerts/compare';
import { turnDay } from '../../src/services/calendar';
import { Hub, type HubOptions } from '../../src/services/hub';
import { issueKey } from '../../src/services/keys';
import { Client } from './client';
import { createDatabase, type TestDatabase } from './database';
import { warmPool } from './warm-pool';

export const TODAY = '2026-03-02';

export interface TestHubOptions {
  /** By default, the kind that the suite runs on. */
  database?: 'sqlite' | 'postgres';
  hub?: Partial<HubOptions>;
  server?: Partial<ServerOptions>;
}

/** A real server on a database of its own, with a clock that the test sets. */
export class TestHub {
  hub!: Hub;
  nowMs = Date.parse(`${TODAY}T10:00:00Z`);
  private server?: RunningServer;
  private readonly clients: Client[] = [];

  constructor(readonly database: TestDatabase) {}

  static async start(options: TestHubOptions = {}) {
    const hub = new TestHub(await createDatabase(options.database));
    await hub.boot(options);
    return hub;
  }

  get url() {
    return this.server!.url;
  }

  async boot(options: TestHubOptions = {}) {
    const needsOwnThreads = options.hub?.terrainDirectory || options.hub?.threads;
    this.hub = await Hub.open({
      database: this.database.location,
      clock: () => this.nowMs,
      threads: 1,
      pool: needsOwnThreads ? undefined : await warmPool(),
      ...options.hub,
    });
    this.server = await startServer(this.hub, { port: 0, host: '127.0.0.1', ...options.server });
  }

  /** Another server on the same database and clock. End it with `shutDown`. */
  async replica(options: TestHubOptions = {}) {
    const replica = new TestHub(this.database);
    await replica.boot({ ...options, hub: { clock: () => this.nowMs, ...options.hub } });
    return replica;
  }

  /** Keeps the database, for `boot`. */
  async shutDown() {
    if (!this.server) return;
    await Promise.all(this.clients.map((client) => client.disconnect()));
    await this.server.stop();
    this.server = undefined;
    await this.hub.close();
  }

  async stop() {
    await this.shutDown();
    await this.database.drop();
  }

  /** Moves the clock. A running hub gives that day's events before this returns. */
  async goTo(day: string) {
    this.nowMs = Date.parse(`${day}T10:00:00Z`);
    if (this.server) await turnDay(this.hub).then(() => this.settle());
  }

  /** Waits until the verdict events that are owed have been given. */
  async settle() {
    while (!(await compareVerdictsIfOwed(this.hub))) await new Promise((resolve) => setTimeout(resolve, 20));
  }

  clientWith(key: string) {
    const client = new Client(() => this.url, key);
    this.clients.push(client);
    return client;
  }

  /** Makes a key as `borderband key create` does. */
  async client(role: Role, country: Country | null = null, holderId: string | null = null) {
    const { secret } = await this.hub.store.write((tx) => issueKey(tx, { role, country, holderId, label: null }));
    return this.clientWith(secret);
  }
}
