import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { HubEvent } from '../api/follow-events';
import type { Settings } from '../api/settings';
import type { Api } from '../api/transport';
import type { HoldersQuery, KeyScope, ViewerQuery } from '../generated/operations';

export type Holder = HoldersQuery['licenceHolders']['nodes'][number];

export interface Session {
  api: Api;
  settings: Settings;
  viewer: ViewerQuery['viewer'];
  holders: Holder[];
  /** Those that the viewer may act for. */
  ownHolders: Holder[];
  /** Those that came since this page was loaded, newest first. */
  events: HubEvent[];
  /** Rises whenever the hub may have changed. What is on show is then read again. */
  generation: number;
  refresh(): void;
  /** Shows a short message. */
  tell(text: string): void;
}

export const SessionContext = createContext<Session | null>(null);

export const useSession = (): Session => useContext(SessionContext) as Session;

/** Spares the viewer the buttons that the hub would refuse. */
export const useScope = (scope: KeyScope): boolean => useSession().viewer.scopes.includes(scope);
