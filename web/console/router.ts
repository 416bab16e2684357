import { useLayoutEffect, useState } from 'preact/hooks';

type Params = Record<string, string | number | boolean | null | undefined>;

/** `#/notices/ID?state=PLANNED`. The fragment never reaches a server's log. */
export interface Route {
  view: string;
  id?: string;
  params: URLSearchParams;
}

const UNSAVED = 'There are changes that are not saved. Discard them?';

function routeOf(hash: string): Route {
  const [, path, query] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash) as string[];
  const [view, id] = path.split('/');
  return { view, id: id || undefined, params: new URLSearchParams(query) };
}

/** The address on show. The browser's own runs ahead of it while the user is asked about an unsaved edit. */
let shown = '';
let hasComeBack = false;
const followers = new Set<(hash: string) => void>();
const lastAddresses = new Map<string, string>();
/** Each says whether going to a route would drop an edit. Without a route, the whole page is left. */
const edits = new Set<(to?: Route) => boolean>();

const dropsEdit = (to?: Route): boolean => [...edits].some((drops) => drops(to));

export const mayDiscard = (): boolean => confirm(UNSAVED);

/** Asks first, if an edit would be lost. */
export const mayLeave = (to?: Route): boolean => !dropsEdit(to) || mayDiscard();

/** Entries of the history are marked once they have been shown, which tells Back and Forward from a link. */
function show(): void {
  shown = location.hash;
  history.replaceState({ wasShown: true }, '');
  const { view, id } = routeOf(shown);
  if (!id) lastAddresses.set(view, shown);
  for (const follow of followers) follow(shown);
}

show();
addEventListener('hashchange', () => {
  if (location.hash === shown) return;
  const to = routeOf(location.hash);
  const isNewEntry = history.state === null;
  if (!mayLeave(to)) return isNewEntry ? history.back() : history.pushState({ wasShown: true }, '', shown);
  const from = routeOf(shown);
  hasComeBack = !isNewEntry || (from.id !== undefined && !to.id && lastAddresses.get(to.view) === location.hash);
  show();
});
addEventListener('beforeunload', (event) => dropsEdit() && event.preventDefault());

/** Whether the view on show was reached by Back, or by a record's link to its list. */
export const cameBack = (): boolean => hasComeBack;

/** A view as it was left, with its filters. */
export const lastHref = (view: string): string => lastAddresses.get(view) || href(view);

/** While `isEdited`, leaving is confirmed first. `keeps` names the routes on which the edit lives on. */
export function useLeaveGuard(isEdited: boolean, keeps: (to: Route) => boolean = () => false): void {
  useLayoutEffect(() => {
    if (!isEdited) return;
    const drops = (to?: Route): boolean => !to || !keeps(to);
    edits.add(drops);
    return () => void edits.delete(drops);
  });
}

/** Leaves out what is empty. */
export function queryString(params: Params): string {
  const given = Object.entries(params).filter(([, value]) => value != null && value !== '');
  return given.length > 0 ? `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : '';
}

export const href = (path: string, params: Params = {}): string => `#/${path}${queryString(params)}`;

/** After a step that the user has confirmed, so it asks about no edit. */
export function go(path: string, params?: Params): void {
  history.pushState(null, '', href(path, params));
  hasComeBack = false;
  show();
}

/** Without a new entry in the history. */
export function replace(path: string, params?: Params): void {
  history.replaceState(null, '', href(path, params));
  show();
}

/** `within` names the view, for a change that may come just after it was left. */
export function setParams(changes: Params, within?: string): void {
  const { view, id, params } = routeOf(shown);
  if (within && within !== view) return;
  replace(id ? `${view}/${id}` : view, { ...Object.fromEntries(params), ...changes });
}

export function useRoute(): Route {
  const [, setHash] = useState(shown);
  useLayoutEffect(() => {
    followers.add(setHash);
    setHash(shown);
    return () => void followers.delete(setHash);
  }, []);
  return routeOf(shown);
}

export function useParam<Value extends string = string>(name: string): Value | undefined {
  return (useRoute().params.get(name) as Value | null) ?? undefined;
}
