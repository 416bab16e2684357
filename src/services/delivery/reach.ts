import type { Reader } from '../../db/reader';
import type { Country } from '../../engine/types';
import type { Hub } from '../hub';
import { officialAddressOf } from './settings';

/** Whether a letter to that administration's official address would be posted. */
export function canMailAdministration(hub: Hub, _reader: Reader, country: Country): Promise<boolean> {
  return Promise.resolve(officialAddressOf(hub.delivery, country) !== null);
}
