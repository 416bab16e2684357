import { InvalidArgumentError, Option } from 'commander';
import { existsSync } from 'node:fs';
import { isDay } from '../engine/days';
import { refuse } from '../engine/faults';
import type { Hub, HubOptions } from '../services/hub';

export const DEFAULT_DATABASE = 'borderband.sqlite';

export function databaseOption(): Option {
  return new Option('--database <db>', `an SQLite file or a postgres:// URL (default: ${DEFAULT_DATABASE})`);
}

/** A day means its start in UTC. An instant must name its zone, or the server's would decide. */
export function instant(text: string): Date {
  const date = new Date(text);
  const formed = /^.{10}(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/.test(text);
  if (formed && isDay(text.slice(0, 10)) && !Number.isNaN(date.getTime())) return date;
  throw new InvalidArgumentError('It must be a day such as 2027-01-31, or an instant such as 2027-01-31T12:00:00Z.');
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

/** Opening would create an SQLite file, and a mistyped path would pass for a hub with nothing in it. */
export function withExistingHub<Result>(
  options: Partial<HubOptions>,
  work: (hub: Hub) => Promise<Result>,
): Promise<Result> {
  const { database = DEFAULT_DATABASE } = options;
  if (!database.includes('://') && !existsSync(database)) refuse('--database', `There is no file ${database}.`);
  return withHub(options, work);
}
