import { render, type VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { KEY_ITEM, loadSettings } from '../api/settings';
import { useLoad } from './load';
import { endSignIn, finishSignIn, isSignIn, takeAnswer } from './provider-sign-in';
import { SignIn } from './sign-in';
import { CURSOR_ITEM, SignedIn } from './signed-in';
import { Loaded } from './ui/states';

/** Read before anything is drawn, so that the code leaves the address at once. */
const answer = takeAnswer();

function Console(): VNode {
  const settings = useLoad(loadSettings, null);
  const [key, setKey] = useState(sessionStorage.getItem(KEY_ITEM));
  const [reason, setReason] = useState<string>();
  const [finishing, setFinishing] = useState(answer !== null);

  function signIn(newKey: string): void {
    sessionStorage.setItem(KEY_ITEM, newKey);
    sessionStorage.removeItem(CURSOR_ITEM);
    setKey(newKey);
  }

  function signOut(why?: string): void {
    // GraphiQL's tabs lie there too, and hold the key.
    sessionStorage.clear();
    setKey(null);
    if (!key || !isSignIn(key)) return setReason(why);
    setReason(why && 'Your sign-in has ended.');
    if (!why) endSignIn(key).catch(() => setReason('You are signed out here, but the hub could not be told.'));
  }

  useEffect(() => {
    if (answer)
      finishSignIn(answer)
        .then(signIn, (error: Error) => setReason(error.message))
        .finally(() => setFinishing(false));
  }, []);

  return (
    <Loaded from={finishing ? { ...settings, data: undefined } : settings}>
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
