import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { HubEvent } from '../../api/follow-events';
import { href } from '../router';

const MAX_TOASTS = 3;
const SHOWN_MS = 15_000;

interface Toast {
  text: string;
  link?: string;
}

interface ToastList {
  shown: Toast[];
  add(text: string, link?: string): void;
  remove(toast: Toast): void;
}

export function eventHref(event: HubEvent): string {
  if ('notice' in event) return href(`notices/${event.notice.id}`);
  if ('coordinationCase' in event) return href(`cases/${event.coordinationCase.id}`);
  if ('arrangement' in event) return href(`arrangements/${event.arrangement.id}`);
  if ('complaint' in event) return href(`complaints/${event.complaint.id}`);
  if (event.kind === 'KEY_EXPIRING') return href('keys');
  if ('effectiveOn' in event)
    return event.newlyRequired > 0 ? href('map', { verdict: 'required', on: event.effectiveOn }) : href('map');
  return href('revision' in event ? 'agreement' : 'spectrum');
}

export function useToasts(): ToastList {
  const [shown, setShown] = useState<Toast[]>([]);
  const remove = (toast: Toast): void => setShown((all) => all.filter((each) => each !== toast));
  function add(text: string, link?: string): void {
    const toast = { text, link };
    setShown((all) => [...all, toast].slice(-MAX_TOASTS));
    setTimeout(() => remove(toast), SHOWN_MS);
  }
  return { shown, add, remove };
}

export function Toasts({ shown, remove }: ToastList): VNode {
  return (
    <div class="toasts" role="log" aria-label="Messages">
      {shown.map((toast) => (
        <div key={toast}>
          <p>
            {toast.text}{' '}
            {toast.link && (
              <a href={toast.link} onClick={() => remove(toast)}>
                Open
              </a>
            )}
          </p>
          <button type="button" class="link" aria-label="Dismiss" onClick={() => remove(toast)}>
            ×
          </button>
        </div>
      ))}
    </div>
  );
}
