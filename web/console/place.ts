// The user's place in a page: where the focus is, and how far a list was opened.
import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { cameBack, useRoute } from './router';

/** By page, the link that it was left by. */
const exits = new Map<string, string>();
const remembered = new Map<string, unknown>();

function usePageName(): string {
  const { view, id } = useRoute();
  return `${view}/${id ?? ''}`;
}

/** State that is there again when the user comes back to the page. */
export function useRemembered<Value>(name: string, initial: Value): [Value, (value: Value) => void] {
  const key = `${usePageName()} ${name}`;
  const [value, setValue] = useState(() =>
    cameBack() && remembered.has(key) ? (remembered.get(key) as Value) : initial,
  );
  useEffect(() => void remembered.set(key, value), [key, value]);
  return [value, setValue];
}

/** Focuses a link as soon as it has loaded, unless the user has moved on by then. */
function returnTo(main: HTMLElement, address: string): () => void {
  const loading = new MutationObserver(look);
  function look(): void {
    if (document.activeElement !== main) return loading.disconnect();
    const link = main.querySelector<HTMLElement>(`a[href="${CSS.escape(address)}"]`);
    link?.focus({ preventScroll: true });
    link?.scrollIntoView({ block: 'center' });
  }
  loading.observe(main, { childList: true, subtree: true });
  look();
  return () => loading.disconnect();
}

/** A new page starts at its top. One that the user comes back to starts at the link that it was left by. */
export function usePlace(main: RefObject<HTMLElement | null>): void {
  const page = usePageName();
  useEffect(() => {
    const element = main.current as HTMLElement;
    element.focus({ preventScroll: true });
    scrollTo(0, 0);
    const exit = cameBack() && exits.get(page);
    exits.delete(page);
    const stop = exit ? returnTo(element, exit) : undefined;
    function note({ target }: MouseEvent): void {
      const address = (target as Element).closest('a')?.getAttribute('href');
      if (address) exits.set(page, address);
    }
    element.addEventListener('click', note);
    return () => {
      stop?.();
      element.removeEventListener('click', note);
    };
  }, [page]);
}

/**
 * A browser drops the focus to the page's body when the control that has it is removed, which sends a keyboard's user
 * back to the top. This gives it to the nearest part of the page that is still there.
 */
export function useFocusKept(main: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = main.current as HTMLElement;
    let trail: Element[] = [];
    const note = (event: FocusEvent): void =>
      void (trail = event.composedPath().filter((each) => each instanceof Element));
    const changes = new MutationObserver(() => {
      if (trail.length === 0 || trail[0].isConnected || document.activeElement !== document.body) return;
      const part = trail.find((each) => each.isConnected && each.matches('.card, main')) as HTMLElement | undefined;
      part?.setAttribute('tabindex', '-1');
      part?.focus({ preventScroll: true });
    });
    element.addEventListener('focusin', note);
    changes.observe(element, { childList: true, subtree: true });
    return () => {
      changes.disconnect();
      element.removeEventListener('focusin', note);
    };
  }, []);
}
