import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { KeyScope } from '../../generated/operations';
import { mayDiscard, useLeaveGuard } from '../router';
import { useSession } from '../session';
import { Form, type Values } from './form';

interface Props {
  label: string;
  /** The dialog's heading, where the button's label is too short. */
  title?: string;
  /** The submit button's label. */
  confirm?: string;
  lead?: ComponentChildren;
  look?: 'primary' | 'link';
  danger?: boolean;
  /** For a form that holds a table. */
  wide?: boolean;
  /** The button is shown only to a viewer with this scope, which is WRITE by default. Null shows it to all. */
  needs?: KeyScope | null;
  submit(values: Values): Promise<unknown>;
  children?: ComponentChildren;
}

function Dialog({
  label,
  title = label,
  confirm = label,
  lead,
  danger,
  wide,
  submit,
  children,
  onClose,
}: Props & { onClose(): void }): VNode {
  const { refresh } = useSession();
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const [isEdited, setEdited] = useState(false);
  useLeaveGuard(isEdited);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      class={wide ? 'wide' : undefined}
      aria-labelledby={id}
      onClose={onClose}
      onCancel={(event) => event.target === dialog.current && isEdited && !mayDiscard() && event.preventDefault()}
    >
      <h2 id={id}>{title}</h2>
      {lead && <p class="muted">{lead}</p>}
      <Form
        label={confirm}
        danger={danger}
        onInput={() => setEdited(true)}
        buttons={
          <button type="button" onClick={close}>
            Cancel
          </button>
        }
        submit={async (values) => {
          try {
            await submit(values);
            close();
          } finally {
            // A refusal may mean that the record has changed.
            refresh();
          }
        }}
      >
        {children}
      </Form>
    </dialog>
  );
}

function useIsOffered(needs: KeyScope | null = 'WRITE'): boolean {
  const { scopes } = useSession().viewer;
  return needs === null || scopes.includes(needs);
}

/** A button that opens a form in a dialog. */
export function Action(props: Props): VNode | null {
  // The dialog keeps the record as it was when it opened, so that `expectedVersion` is the one the user saw.
  const [opened, setOpened] = useState<Props>();
  if (!useIsOffered(props.needs)) return null;
  return (
    <>
      <button type="button" class={props.look} aria-haspopup="dialog" onClick={() => setOpened(props)}>
        {props.label}
      </button>
      {opened && <Dialog {...opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

/** A dialog that only shows something. */
export function Sheet({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="wide" aria-labelledby={id} onClose={onClose}>
      <div class="stack">
        <div class="heading">
          <h2 id={id}>{title}</h2>
          <button type="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </div>
        {children}
      </div>
    </dialog>
  );
}

/** A button that acts at once. */
export function Command({
  label,
  look,
  needs,
  run,
}: Pick<Props, 'label' | 'look' | 'needs'> & { run(): Promise<unknown> }): VNode | null {
  const { tell } = useSession();
  const [busy, setBusy] = useState(false);
  if (!useIsOffered(needs)) return null;
  function start(): void {
    if (busy) return;
    setBusy(true);
    run()
      .catch((error: Error) => tell(error.message))
      .finally(() => setBusy(false));
  }
  return (
    <button type="button" class={look} aria-busy={busy} onClick={start}>
      {label}
    </button>
  );
}

/** The steps that the hub says the viewer may take, in the order of `steps`. */
export function Steps<Name extends string>({
  allowed,
  steps,
}: {
  allowed: readonly Name[];
  steps: Record<NoInfer<Name>, Props>;
}): VNode {
  return (
    <>
      {(Object.keys(steps) as Name[]).map((name) => allowed.includes(name) && <Action key={name} {...steps[name]} />)}
    </>
  );
}
