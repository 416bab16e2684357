import { createContext, type ComponentChildren, type VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { ApiError, type Fault } from '../../api/transport';
import { Note } from './states';

/** What a form holds. Fields are named by their path in the API's input, so that a refusal finds its field. */
export class Values {
  readonly complete: boolean;
  private readonly data: FormData;

  constructor(
    form: HTMLFormElement,
    readonly idempotencyKey?: string,
  ) {
    this.complete = form.matches(':valid');
    this.data = new FormData(form);
  }

  text<Value extends string = string>(name: string): Value {
    return String(this.data.get(name) ?? '').trim() as Value;
  }

  optionalText<Value extends string = string>(name: string): Value | undefined {
    return this.text<Value>(name) || undefined;
  }

  number(name: string): number {
    return this.optionalNumber(name) ?? NaN;
  }

  optionalNumber(name: string): number | undefined {
    return this.text(name) === '' ? undefined : Number(this.text(name));
  }

  flag(name: string): boolean {
    return this.data.has(name);
  }

  list(name: string): string[] {
    return this.data.getAll(name).map(String);
  }

  file(name: string): File | undefined {
    const file = this.data.get(name);
    return file instanceof File && file.name ? file : undefined;
  }

  /** The paths of a list's items, such as `newUses.0`. */
  rows(name: string): string[] {
    const paths = [...this.data.keys()].filter((key) => key.startsWith(`${name}.`));
    return [...new Set(paths.map((key) => key.slice(0, key.indexOf('.', name.length + 1))))];
  }
}

export const FaultsContext = createContext<Fault[]>([]);

export interface FormProps {
  submit(values: Values): Promise<unknown>;
  /** Of the submit button, if there is one. */
  label?: string;
  danger?: boolean;
  /** The button keeps the focus, which a disabled one would lose. */
  disabled?: boolean;
  onInput?(values: Values): void;
  /** Beside the submit button. */
  buttons?: ComponentChildren;
  children?: ComponentChildren;
}

export function Form({ submit, label, danger, disabled, onInput, buttons, children }: FormProps): VNode {
  const form = useRef<HTMLFormElement>(null);
  const [faults, setFaults] = useState<Fault[]>([]);
  const [busy, setBusy] = useState(false);
  // A second try after a lost answer then stores nothing twice.
  const [idempotencyKey] = useState(() => crypto.getRandomValues(new Uint32Array(4)).join('-'));

  const fieldOf = ({ path }: Fault): HTMLElement | undefined => {
    const field = form.current?.elements.namedItem(path);
    return field instanceof HTMLElement && field.closest('.field') && field.checkVisibility() ? field : undefined;
  };

  async function send(element: HTMLFormElement): Promise<void> {
    setBusy(true);
    setFaults([]);
    try {
      await submit(new Values(element, idempotencyKey));
    } catch (error) {
      const found =
        error instanceof ApiError && error.faults.length > 0
          ? error.faults
          : [{ path: '', message: (error as Error).message }];
      setFaults(found);
      found.map(fieldOf).find(Boolean)?.focus();
    } finally {
      setBusy(false);
    }
  }

  const unplaced = faults.filter((fault) => !fieldOf(fault));
  return (
    <form
      ref={form}
      onInput={({ currentTarget }) => onInput?.(new Values(currentTarget))}
      onSubmit={(event) => {
        event.preventDefault();
        if (!busy && !disabled) void send(event.currentTarget);
      }}
    >
      <FaultsContext.Provider value={faults}>
        <div class="fields">{children}</div>
      </FaultsContext.Provider>
      {unplaced.length > 0 && (
        <Note tone="bad">
          {unplaced.map(({ path, message }) => (
            <p>
              {path && <code>{path}: </code>}
              {message}
            </p>
          ))}
        </Note>
      )}
      <div class="actions">
        {label && (
          <button type="submit" class={danger ? 'primary danger' : 'primary'} aria-disabled={disabled} aria-busy={busy}>
            {label}
          </button>
        )}
        {buttons}
      </div>
    </form>
  );
}
