import type { VNode } from 'preact';
import { useSession } from '../session';
import { Command } from '../ui/action';
import { Note } from '../ui/states';

export function Secret({ what, secret, hide }: { what: string; secret: string; hide(): void }): VNode {
  const { tell } = useSession();
  return (
    <Note tone="good">
      <p role="status">Copy the {what} now. It is never shown again.</p>
      <div class="actions">
        <code class="secret">{secret}</code>
        {isSecureContext && (
          <Command
            label="Copy"
            needs={null}
            run={() => navigator.clipboard.writeText(secret).then(() => tell('Copied.'))}
          />
        )}
        <button type="button" onClick={hide}>
          Hide
        </button>
      </div>
    </Note>
  );
}
