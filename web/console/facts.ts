import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { HubFactsQuery } from '../generated/operations';

export type Band = HubFactsQuery['bands'][number];

/** What many views need to know of the hub. The shell reads it once for all of them. */
export const FactsContext = createContext<HubFactsQuery | null>(null);

export const useFacts = (): HubFactsQuery => useContext(FactsContext) as HubFactsQuery;

export const useBands = (): Band[] => useFacts().bands;
