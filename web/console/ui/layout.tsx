import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useId } from 'preact/hooks';
import { words } from '../format';
import { lastHref } from '../router';
import type { Tone } from './states';

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Borderband`;
  }, [title]);
}

interface Block {
  title: string;
  lead?: ComponentChildren;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function Page({
  title,
  lead,
  actions,
  back,
  children,
}: Block & { back?: [path: string, label: string] }): VNode {
  useTitle(title);
  return (
    <div class="page">
      <header>
        <div>
          {back && (
            <a class="small back" href={lastHref(back[0])}>
              ← {back[1]}
            </a>
          )}
          <h1>{title}</h1>
          {lead && <p class="muted">{lead}</p>}
        </div>
        <div class="actions">{actions}</div>
      </header>
      {children}
    </div>
  );
}

export function Card({ title, lead, actions, children }: Block): VNode {
  const id = useId();
  return (
    <section class="card" aria-labelledby={id}>
      <header>
        <div>
          <h2 id={id}>{title}</h2>
          {lead && <p class="muted">{lead}</p>}
        </div>
        {actions && <div class="actions">{actions}</div>}
      </header>
      {children}
    </section>
  );
}

/** Labelled values. Those that are missing are left out. */
export function Facts({ items, large }: { items: Record<string, ComponentChildren>; large?: boolean }): VNode {
  return (
    <dl class={large ? 'facts large' : 'facts'}>
      {Object.entries(items)
        .filter(([, value]) => value != null && value !== false && value !== '')
        .map(([label, value]) => (
          <div>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ComponentChildren }): VNode {
  return <span class={`badge ${tone}`}>{children}</span>;
}

const STATES_BY_TONE: [Tone, string[]][] = [
  [
    'good',
    [
      'AGREED',
      'AGREED_WITH_CONDITIONS',
      'DEEMED_COORDINATED',
      'IN_FORCE',
      'IN_EFFECT',
      'ACTIVE',
      'DELIVERED',
      'SUCCEEDED',
      'APPLIED',
    ],
  ],
  [
    'info',
    [
      'PLANNED',
      'SUBMITTED',
      'AWAITING_REPLY',
      'PROPOSED',
      'ACCEPTED',
      'APPROVED',
      'SCHEDULED',
      'FILED',
      'SENT',
      'RUNNING',
      'READY',
    ],
  ],
  ['warning', ['RETURNED', 'PAUSED', 'NOT_SENT']],
  ['bad', ['REFUSED', 'REJECTED', 'DECLINED', 'FAILED', 'GONE', 'KEY_REVOKED']],
];

export function State({ of }: { of: string }): VNode {
  return <Badge tone={STATES_BY_TONE.find(([, states]) => states.includes(of))?.[0]}>{words(of)}</Badge>;
}

export function Bullets({ items }: { items: readonly string[] }): VNode | null {
  return items.length === 0 ? null : (
    <ul class="bullets">
      {items.map((item) => (
        <li>{item}</li>
      ))}
    </ul>
  );
}

/** Marks a record that waits for the viewer. */
export function YourTurn<Name>({ actions, among }: { actions: readonly Name[]; among: NoInfer<Name>[] }): VNode | null {
  return actions.some((action) => among.includes(action)) ? <span class="badge turn">Your turn</span> : null;
}
