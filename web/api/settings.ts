import type { Country, Role } from '../generated/operations';
import { fetchFromHub } from './transport';

export interface DemoKey {
  label: string;
  role: Role;
  country: Country | null;
  holderCode: string | null;
  key: string;
}

export interface Settings {
  demo: boolean;
  tiles: { url: string; attribution: string } | null;
}

/** In sessionStorage, so that each tab can hold its own role, and closing it signs out. */
export const KEY_ITEM = 'borderband.key';

export async function loadSettings(): Promise<Settings> {
  return (await (await fetchFromHub('assets/settings.json')).json()) as Settings;
}

export async function loadDemoKeys(): Promise<DemoKey[]> {
  return ((await (await fetchFromHub('demo/keys')).json()) as { keys: DemoKey[] }).keys;
}
