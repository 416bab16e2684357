import { getOperationAST, parse, type OperationDefinitionNode } from 'graphql';
import { createClient } from 'graphql-ws';
import { hubUrl, socketUrl } from '../api/transport';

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

function subscription(request: Request, authorization: string | null): object {
  return {
    subscribe(observer: Observer) {
      const client = createClient({ url: socketUrl(), connectionParams: { authorization }, retryAttempts: 0 });
      const unsubscribe = client.subscribe(request, {
        next: (result) => observer.next(result),
        complete: () => observer.complete(),
        error(cause) {
          const reason = cause instanceof CloseEvent ? `${cause.code} ${cause.reason}` : 'no connection';
          observer.next({ errors: Array.isArray(cause) ? cause : [{ message: `The socket closed: ${reason}` }] });
          observer.complete();
        },
      });
      return { unsubscribe };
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
