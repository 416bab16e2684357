import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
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

const LAG_MS = 3000;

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
    ...keyTasks(keys.nodes, viewer),
  ].sort(mostUrgentFirst);
}

/** The shell reads it, for the counts in the menu, and shares it with the page. */
export function useAgendaLoad(): Loading<Task[]> {
  const session = useSession();
  const [rereadings, setRereadings] = useState(0);
  const agenda = useLoad((signal) => loadTasks(session, signal), null, session.generation + rereadings);
  const mayLag = agenda.data?.some((task) => task.mayLag);
  // No event says that cells have stopped being due, so such a task is read once more.
  useEffect(() => {
    const timer = mayLag ? setTimeout(() => setRereadings(rereadings + 1), LAG_MS) : undefined;
    return () => clearTimeout(timer);
  }, [mayLag, session.generation]);
  return agenda;
}

export const AgendaContext = createContext<Loading<Task[]> | null>(null);

export const useAgenda = (): Loading<Task[]> => useContext(AgendaContext) as Loading<Task[]>;
