import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { AgendaDocument, KeyExpiriesDocument } from '../../generated/operations';
import { readPages, useLoad, type Loading } from '../load';
import { useSession, type Session } from '../session';
import { cellTasks } from './cell-tasks';
import {
  arrangementTasks,
  caseTasks,
  complaintTasks,
  deliveryTasks,
  keyTasks,
  mostUrgentFirst,
  revisionTasks,
  type Task,
} from './tasks';

async function loadTasks(session: Session, signal: AbortSignal): Promise<Task[]> {
  const { api, viewer } = session;
  if (viewer.role === 'ANALYST') return [];
  const [agenda, keys, ofCells] = await Promise.all([
    api.query(AgendaDocument, {}, signal),
    readPages(api, KeyExpiriesDocument, {}, (data) => data.apiKeys, { signal }),
    cellTasks(session, signal),
  ]);
  return [
    ...caseTasks(agenda, viewer.role, viewer.today),
    ...complaintTasks(agenda, viewer.country),
    ...arrangementTasks(agenda),
    ...revisionTasks(agenda),
    ...ofCells,
    ...deliveryTasks(agenda),
    ...keyTasks(keys.nodes, viewer.today),
  ].sort(mostUrgentFirst);
}

/** The shell reads it, for the counts in the menu, and shares it with the page. */
export function useAgendaLoad(): Loading<Task[]> {
  const session = useSession();
  return useLoad((signal) => loadTasks(session, signal), null, session.generation);
}

export const AgendaContext = createContext<Loading<Task[]> | null>(null);

export const useAgenda = (): Loading<Task[]> => useContext(AgendaContext) as Loading<Task[]>;
