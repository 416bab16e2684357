import { useEffect, useState } from 'preact/hooks';
import type { Api, Operation } from '../api/transport';
import type { PagingFragment } from '../generated/operations';
import { useRemembered } from './place';
import { useSession } from './session';

export interface Loading<Data> {
  /** While `outdated`, the answer to the question before. */
  data?: Data;
  error?: Error;
  outdated: boolean;
  retry(): void;
}

/** Loads again when `question` or `generation` changes. Only a new question makes the last answer outdated. */
export function useLoad<Data>(
  load: (signal: AbortSignal) => Promise<Data>,
  question: unknown,
  generation = 0,
): Loading<Data> {
  const key = JSON.stringify(question);
  const [answer, setAnswer] = useState<{ key?: string; data?: Data; error?: Error }>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    const left = new AbortController();
    load(left.signal).then(
      (data) => left.signal.aborted || setAnswer({ key, data }),
      // A reading that fails must not take away the form that someone is filling in.
      (error: Error) =>
        left.signal.aborted || setAnswer((last) => ({ key, error, data: last.key === key ? last.data : undefined })),
    );
    return () => left.abort();
  }, [key, generation, attempt]);
  const outdated = answer.key !== key;
  return {
    data: answer.data,
    error: outdated ? undefined : answer.error,
    outdated,
    retry() {
      setAnswer({ ...answer, error: undefined });
      setAttempt(attempt + 1);
    },
  };
}

export function useQuery<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
): Loading<Data> {
  const { api, generation } = useSession();
  return useLoad((signal) => api.query(operation, variables, signal), variables, generation);
}

interface Connection<Node> {
  nodes: Node[];
  totalCount: number;
  pageInfo: PagingFragment;
}

export interface List<Node> {
  nodes: Node[];
  totalCount: number;
  /** Present while there are further pages. */
  more?: () => void;
}

export async function readPages<Data, Variables extends { after?: string | null }, Node>(
  api: Api,
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  pick: (data: Data) => Connection<Node> | undefined,
  { pages = Infinity, signal }: { pages?: number; signal?: AbortSignal } = {},
): Promise<List<Node>> {
  const list: List<Node> = { nodes: [], totalCount: 0 };
  for (let page = 0, after: string | null = null; page < pages; page++) {
    const connection: Connection<Node> | undefined = pick(await api.query(operation, { ...variables, after }, signal));
    if (!connection) break;
    list.nodes.push(...connection.nodes);
    list.totalCount = connection.totalCount;
    if (!connection.pageInfo.hasNextPage) break;
    after = connection.pageInfo.endCursor;
  }
  return list;
}

/** A connection: all of it, or with `firstPages` so many pages and then one more on demand. */
export function useList<Data, Variables extends { after?: string | null }, Node>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  pick: (data: Data) => Connection<Node> | undefined,
  firstPages = Infinity,
): Loading<List<Node>> {
  const { api, generation } = useSession();
  const [extraPages, setExtraPages] = useRemembered(String(operation), 0);
  return useLoad(
    async (signal) => {
      const list = await readPages(api, operation, variables, pick, { pages: firstPages + extraPages, signal });
      return list.nodes.length < list.totalCount ? { ...list, more: () => setExtraPages(extraPages + 1) } : list;
    },
    [variables, extraPages],
    generation,
  );
}

/** Reads again and again while the hub is at work on something that gives no event. */
export function usePolling({ data, error, retry }: Loading<unknown>, isAtWork: boolean, everyMs: number): void {
  useEffect(() => {
    const timer = isAtWork ? setTimeout(retry, everyMs) : undefined;
    return () => clearTimeout(timer);
  }, [data, error, isAtWork]);
}

/** The hub lists the oldest first. */
export const newestFirst = <Node>({ nodes }: List<Node>): Node[] => nodes.toReversed();

/** Narrows the answer of `node(id:)`. */
export function nodeOf<Node extends { __typename: string }, Name extends Node['__typename']>(
  data: { node?: Node | null } | undefined,
  name: Name,
): Extract<Node, { __typename: Name }> | undefined {
  return data?.node?.__typename === name ? (data.node as Extract<Node, { __typename: Name }>) : undefined;
}

/** The value, once it has stood still for a moment. */
export function useSettled<Value>(value: Value, delayMs = 300): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), delayMs);
    return () => clearTimeout(timer);
  }, [JSON.stringify(value)]);
  return settled;
}
