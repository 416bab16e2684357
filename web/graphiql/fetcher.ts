import { getOperationAST, parse, type OperationDefinitionNode } from 'graphql';
import { HubClient, type HubError } from '../../src/client';
import { hubUrl } from '../api/transport';

interface Request {
  query: string;
  operationName?: string | null;
  variables?: Record<string, unknown>;
}

interface Observer {
  next(result: unknown): void;
  error(error: unknown): void;
  complete(): void;
}

function subscription({ query, operationName, variables }: Request, authorization: string | null): object {
  const client = new HubClient({ url: hubUrl('./'), key: authorization?.replace(/^Bearer +/i, '') });
  async function relay(observer: Observer, signal: AbortSignal): Promise<void> {
    try {
      for await (const { data, errors } of client.subscribe(query, variables, {
        operationName: operationName ?? undefined,
        signal,
      }))
        observer.next({ data, errors });
    } catch (error) {
      const { message, code } = error as HubError;
      observer.next({ errors: [{ message, extensions: { code } }] });
    }
    observer.complete();
  }
  return {
    subscribe(observer: Observer) {
      const stopping = new AbortController();
      void relay(observer, stopping.signal);
      return { unsubscribe: () => stopping.abort() };
    },
  };
}

/** Just after a change of tab, GraphiQL still gives the last tab's operation name and syntax tree, so the text decides. */
function operationOf({ query, operationName }: Request): OperationDefinitionNode | null | undefined {
  try {
    const document = parse(query);
    return getOperationAST(document) ?? getOperationAST(document, operationName);
  } catch {
    // The hub words the syntax error.
    return null;
  }
}

/** Sends the Headers editor's key on both transports. */
export function fetcher(given: Request, options: { headers?: Record<string, string> } = {}): object {
  const headers = new Headers(options.headers);
  const operation = operationOf(given);
  const request = { ...given, operationName: operation?.name?.value };
  if (operation?.operation === 'subscription') return subscription(request, headers.get('authorization'));
  headers.set('content-type', 'application/json');
  return fetch(hubUrl('graphql'), { method: 'POST', headers, body: JSON.stringify(request) }).then((response) =>
    response.json(),
  );
}
