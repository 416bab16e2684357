import { Option } from 'commander';
import type { Hub, HubOptions } from '../services/hub';

export const DEFAULT_DATABASE = 'borderband.sqlite';

export function databaseOption(): Option {
  return new Option('--database <db>', `an SQLite file or a postgres:// URL (default: ${DEFAULT_DATABASE})`);
}

/** Opens the hub for one piece of work. It may run beside a server on the same database. */
export async function withHub<Result>(
  options: Partial<HubOptions>,
  work: (hub: Hub) => Promise<Result>,
): Promise<Result> {
  const { Hub } = require('../services/hub') as typeof import('../services/hub');
  const hub = await Hub.open({ ...options, database: options.database ?? DEFAULT_DATABASE });
  try {
    return await work(hub);
  } finally {
    await hub.close();
  }
}
