import type { Reader } from '../../db/reader';
import { sql } from '../../db/sql';
import type { Country } from '../../engine/types';
import { ApiKey } from '../../entities/api-key';
import type { Hub } from '../hub';
import { officialAddressOf } from './settings';

/** Whether that administration can learn of a request: by mail to its official address, or with a key. */
export async function canReachAdministration(hub: Hub, reader: Reader, country: Country): Promise<boolean> {
  if (officialAddressOf(hub.delivery, country) !== null) return true;
  const key = sql`t.role = 'ADMINISTRATION' AND t.country = ${country} AND t.revoked_at IS NULL`;
  return Boolean(await reader.row(ApiKey, key));
}
