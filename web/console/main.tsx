import { render, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { KEY_ITEM, loadSettings } from '../api/settings';
import { useLoad } from './load';
import { SignIn } from './sign-in';
import { CURSOR_ITEM, SignedIn } from './signed-in';
import { Loaded } from './ui/states';

function Console(): VNode {
  const settings = useLoad(loadSettings, null);
  const [key, setKey] = useState(sessionStorage.getItem(KEY_ITEM));
  const [reason, setReason] = useState<string>();

  function signIn(newKey: string): void {
    sessionStorage.setItem(KEY_ITEM, newKey);
    sessionStorage.removeItem(CURSOR_ITEM);
    setKey(newKey);
  }

  function signOut(why?: string): void {
    // GraphiQL's tabs lie there too, and hold the key.
    sessionStorage.clear();
    setReason(why);
    setKey(null);
  }

  return (
    <Loaded from={settings}>
      {(loaded) =>
        key ? (
          <SignedIn key={key} apiKey={key} settings={loaded} signOut={signOut} />
        ) : (
          <SignIn demo={loaded.demo} reason={reason} signIn={signIn} />
        )
      }
    </Loaded>
  );
}

render(<Console />, document.getElementById('root') as HTMLElement);
