import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { RunningImportsDocument } from '../generated/operations';
import { useLoad, usePolling } from './load';
import { useRoute } from './router';
import { useSession } from './session';
import { Note } from './ui/states';

const POLL_MS = 1000;

/** An import gives no event, so the view on show is read again when one ends. */
export function RunningImports(): VNode | null {
  const { api, generation, refresh } = useSession();
  const { view } = useRoute();
  const running = useLoad((signal) => api.query(RunningImportsDocument, {}, signal), view, generation);
  const ids = running.data?.imports.nodes.filter(({ dryRun }) => !dryRun).map(({ id }) => id) ?? [];
  usePolling(running, ids.length > 0, POLL_MS);
  const seen = useRef(ids);
  useEffect(() => {
    if (!running.data) return;
    if (seen.current.some((id) => !ids.includes(id))) refresh();
    seen.current = ids;
  }, [running.data]);
  if (ids.length === 0 || view === 'import') return null;
  return <Note>A file is being imported. This page will show it as soon as it is stored.</Note>;
}
