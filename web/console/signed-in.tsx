import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { followEvents, type HubEvent } from '../api/follow-events';
import type { Settings } from '../api/settings';
import { Api, ApiError } from '../api/transport';
import { HoldersDocument, ViewerDocument } from '../generated/operations';
import { readPages, useLoad, useSettled } from './load';
import { SessionContext, type Session } from './session';
import { Shell } from './shell';
import { Loaded } from './ui/states';
import { eventHref, Toasts, useToasts } from './ui/toasts';

export const CURSOR_ITEM = 'borderband.cursor';

const KEPT_EVENTS = 50;
const KEY_REFUSED = 'Your key is unknown or has been revoked.';

interface Props {
  apiKey: string;
  settings: Settings;
  signOut(reason?: string): void;
}

export function SignedIn({ apiKey, settings, signOut }: Props): VNode {
  const api = useMemo(() => new Api(apiKey), [apiKey]);
  const [changes, setChanges] = useState(0);
  const [events, setEvents] = useState<HubEvent[]>([]);
  const [connected, setConnected] = useState<boolean>();
  const [signals, setSignals] = useState(0);
  const toasts = useToasts();
  // A replay brings events in a burst, which needs only one new reading.
  const generation = changes + useSettled(signals, 150);

  const identity = useLoad(
    async (signal) => {
      const [who, holders] = await Promise.all([
        api.query(ViewerDocument, {}, signal),
        readPages(api, HoldersDocument, {}, (data) => data.licenceHolders, { signal }),
      ]);
      return { ...who, holders: holders.nodes };
    },
    null,
    generation,
  );
  // A passing fault must not take the whole page away.
  const known = useRef(identity.data);
  known.current = identity.data ?? known.current;

  useEffect(() => {
    if (identity.error instanceof ApiError && identity.error.code === 'UNAUTHENTICATED') signOut(KEY_REFUSED);
  }, [identity.error]);

  useEffect(() => {
    if (!known.current) return;
    const onCursor = (cursor: string): void => sessionStorage.setItem(CURSOR_ITEM, cursor);
    const cursor = sessionStorage.getItem(CURSOR_ITEM) ?? known.current.latestEventCursor;
    onCursor(cursor);
    let wasLost = false;
    return followEvents(api, {
      cursor,
      onCursor,
      onEvent(event) {
        setEvents((earlier) => [event, ...earlier].slice(0, KEPT_EVENTS));
        setSignals((before) => before + 1);
        toasts.add(event.summary, eventHref(event));
      },
      onConnection(isUp) {
        if (isUp && wasLost) setSignals((before) => before + 1);
        wasLost = !isUp;
        setConnected(isUp);
      },
      onKeyRefused: () => signOut(KEY_REFUSED),
    });
  }, [known.current === undefined]);

  // Not every change has an event, and the day may have turned.
  useEffect(() => {
    const reread = (): void => setChanges((before) => (document.hidden ? before : before + 1));
    document.addEventListener('visibilitychange', reread);
    return () => document.removeEventListener('visibilitychange', reread);
  }, []);

  const session = useMemo((): Session | undefined => {
    if (!known.current) return undefined;
    const { viewer, holders } = known.current;
    const ownHolders = holders.filter((holder) =>
      viewer.role === 'ADMINISTRATION' ? holder.country === viewer.country : holder.id === viewer.holder?.id,
    );
    const refresh = (): void => setChanges((before) => before + 1);
    return { api, settings, viewer, holders, ownHolders, events, generation, refresh, tell: toasts.add };
  }, [known.current, events, generation]);

  if (!session) return <Loaded from={identity}>{() => null}</Loaded>;
  return (
    <SessionContext.Provider value={session}>
      <Shell connected={connected} signOut={() => signOut()} />
      <Toasts {...toasts} />
    </SessionContext.Provider>
  );
}
