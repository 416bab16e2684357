import type { ComponentChildren, VNode } from 'preact';
import type { Loading } from '../load';

export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'bad';

export function Note({ tone = 'info', children }: { tone?: Tone; children: ComponentChildren }): VNode {
  return (
    <div class={`note ${tone}`} role={tone === 'bad' ? 'alert' : undefined}>
      {children}
    </div>
  );
}

export function Empty({ children }: { children: ComponentChildren }): VNode {
  return <p class="empty">{children}</p>;
}

export function NotFound({ what }: { what: string }): VNode {
  return <Empty>There is no such {what}, or your key may not see it.</Empty>;
}

export function Failure({ error, retry }: { error: Error; retry(): void }): VNode {
  return (
    <Note tone="bad">
      {error.message}{' '}
      <button type="button" class="link" onClick={retry}>
        Try again
      </button>
    </Note>
  );
}

/** The loading and error states of every view. An outdated answer is dimmed until the new one comes. */
export function Loaded<Data>({
  from,
  children,
}: {
  from: Loading<Data>;
  children(data: Data): ComponentChildren;
}): VNode {
  const failure = from.error && <Failure error={from.error} retry={from.retry} />;
  if (from.data === undefined)
    return (
      failure ?? (
        <p class="loading" role="status" aria-busy="true">
          Loading…
        </p>
      )
    );
  return (
    <div class="loaded" aria-busy={from.outdated}>
      {failure}
      {children(from.data)}
    </div>
  );
}
