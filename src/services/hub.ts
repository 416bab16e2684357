import { EventEmitter } from 'node:events';
import { pino, type Logger } from 'pino';
import { ComputePool } from '../compute/pool';
import { Store, type Clock } from '../db/store';
import type { Day } from '../engine/days';
import { EventFeed } from '../events/feed';
import type { DeliverySettings } from './channels/settings';
import { LastUse } from './credentials/last-use';
import { CredentialWatch } from './credentials/watch';
import { RegisterCache } from './register/cache';
import { finishUpgrade } from './upgrade/finish';

export interface HubOptions {
  /** The path of an SQLite file, or a postgres:// URL. */
  database: string;
  terrainDirectory?: string | null;
  terrainCacheMb?: number;
  threads?: number;
  /** In place of the three above: threads that are already warm. They stay open when the hub closes. */
  pool?: ComputePool;
  delivery?: DeliverySettings;
  clock?: Clock;
  log?: Logger;
}

/** What one process shares between all its requests. */
export class Hub {
  readonly registers: RegisterCache;
  readonly lastUse: LastUse;
  readonly credentials: CredentialWatch;
  /** Says that some cell may lack an exposure, and for which day's verdict if that is known. */
  readonly hints: EventEmitter<{ exposuresMissing: [on?: Day] }> = new EventEmitter();

  private constructor(
    readonly store: Store,
    readonly pool: ComputePool,
    readonly feed: EventFeed,
    readonly log: Logger,
    readonly delivery: DeliverySettings,
    private readonly ownPool: ComputePool | null,
  ) {
    this.registers = new RegisterCache(store);
    this.lastUse = new LastUse(store, log);
    this.credentials = new CredentialWatch(this);
  }

  static async open({
    database,
    clock,
    delivery = {},
    log = pino({ level: 'silent' }),
    ...compute
  }: HubOptions): Promise<Hub> {
    const { terrainDirectory, terrainCacheMb, threads } = compute;
    const pool = compute.pool ?? (await ComputePool.open({ terrainDirectory, terrainCacheMb, threads }));
    const ownPool = compute.pool ? null : pool;
    let hub: Hub | undefined;
    try {
      for (const warning of pool.warnings) log.warn(warning);
      const store = await Store.open(database, clock);
      for (const warning of await store.warnings()) log.warn(warning);
      const feed = await EventFeed.start(store, (err) => log.error({ err }, 'Cannot read the event log'));
      hub = new Hub(store, pool, feed, log, delivery, ownPool);
      await finishUpgrade(hub);
      return hub;
    } catch (error) {
      await (hub ?? ownPool)?.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.credentials.stop();
    await this.lastUse.stop();
    await this.feed.stop();
    await this.store.close();
    await this.ownPool?.close();
  }
}
