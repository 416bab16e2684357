import { useEffect, useState } from 'preact/hooks';

type Params = Record<string, string | number | boolean | null | undefined>;

/** `#/notices/ID?state=PLANNED`. The fragment never reaches a server's log. */
export interface Route {
  view: string;
  id?: string;
  params: URLSearchParams;
}

function currentRoute(): Route {
  const [, path, query] = /^#?\/?([^?]*)\??(.*)$/s.exec(location.hash) as string[];
  const [view, id] = path.split('/');
  return { view: view || 'map', id: id || undefined, params: new URLSearchParams(query) };
}

/** Leaves out what is empty. */
export function queryString(params: Params): string {
  const given = Object.entries(params).filter(([, value]) => value != null && value !== '');
  return given.length > 0 ? `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : '';
}

export const href = (path: string, params: Params = {}): string => `#/${path}${queryString(params)}`;

export function go(path: string, params?: Params): void {
  location.hash = href(path, params);
}

/** Without a new entry in the history. */
export function replace(path: string, params?: Params): void {
  history.replaceState(null, '', href(path, params));
  dispatchEvent(new HashChangeEvent('hashchange'));
}

/** `within` names the view, for a change that may come just after it was left. */
export function setParams(changes: Params, within?: string): void {
  const { view, id, params } = currentRoute();
  if (within && within !== view) return;
  replace(id ? `${view}/${id}` : view, { ...Object.fromEntries(params), ...changes });
}

export function useRoute(): Route {
  const [, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => setHash(location.hash);
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return currentRoute();
}

export function useParam<Value extends string = string>(name: string): Value | undefined {
  return (useRoute().params.get(name) as Value | null) ?? undefined;
}
