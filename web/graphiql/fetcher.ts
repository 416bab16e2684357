import { getOperationAST, type DocumentNode } from 'graphql';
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

/** Sends the Headers editor's key on both transports. */
export function fetcher(
  request: Request,
  options: { headers?: Record<string, string>; documentAST?: DocumentNode } = {},
): object {
  const headers = new Headers(options.headers);
  const operation = options.documentAST && getOperationAST(options.documentAST, request.operationName);
  if (operation?.operation === 'subscription') return subscription(request, headers.get('authorization'));
  headers.set('content-type', 'application/json');
  return fetch(hubUrl('graphql'), { method: 'POST', headers, body: JSON.stringify(request) }).then((response) =>
    response.json(),
  );
}
