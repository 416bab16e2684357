import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { loadDemoKeys } from '../api/settings';
import { Api, ApiError } from '../api/transport';
import { ViewerDocument } from '../generated/operations';
import { COUNTRIES, COUNTRY_NAMES } from './format';
import { useLoad } from './load';
import { loadWaysIn, startSignIn, type WaysIn } from './provider-sign-in';
import { Field } from './ui/fields';
import { Form, type Values } from './ui/form';
import { useTitle } from './ui/layout';
import { Loaded, Note } from './ui/states';

type Enter = (key: string) => void;

function DemoRoles({ signIn }: { signIn: Enter }): VNode {
  const keys = useLoad(loadDemoKeys, null);
  return (
    <section>
      <h2>Try a role</h2>
      <p class="muted">
        In this demo the holders, their blocks at 1800 MHz and the agreement of 2016 are real. All else is made up,
        including the agreements at 800 and 3600 MHz. Sign in as Telenor Norge: a neighbour has given notice, and a plan
        is two clicks away.
      </p>
      <Loaded from={keys}>
        {(all) => (
          <div class="roles">
            {[...COUNTRIES, null].map((country) => (
              <div>
                <h3>{country ? COUNTRY_NAMES[country] : 'Totals only'}</h3>
                {all
                  .filter((each) => each.country === country)
                  .map(({ label, key }) => (
                    <button type="button" onClick={() => signIn(key)}>
                      {label}
                    </button>
                  ))}
              </div>
            ))}
          </div>
        )}
      </Loaded>
    </section>
  );
}

function Providers({ providers }: Pick<WaysIn, 'providers'>): VNode {
  const [failure, setFailure] = useState<string>();
  const start = (name: string): void => void startSignIn(name).catch((error: Error) => setFailure(error.message));
  const isShared = (party: string): boolean => providers.filter((each) => each.party === party).length > 1;
  return (
    <section>
      <h2>Sign in through your organisation</h2>
      <div class="roles">
        {COUNTRIES.filter((country) => providers.some((each) => each.country === country)).map((country) => (
          <div>
            <h3>{COUNTRY_NAMES[country]}</h3>
            {providers
              .filter((each) => each.country === country)
              .map(({ name, party }) => (
                <button type="button" onClick={() => start(name)}>
                  {isShared(party) ? `${party} (${name})` : party}
                </button>
              ))}
          </div>
        ))}
      </div>
      {failure && <Note tone="bad">{failure}</Note>}
    </section>
  );
}

function FirstKey(): VNode {
  return (
    <Note>
      <p>No administration has a key to this hub yet. On its server, run this with the same database as the hub:</p>
      <p>
        <code>borderband key create --administration NO</code>
      </p>
      <p>Use SE for Sweden. Paste the key that it prints below.</p>
    </Note>
  );
}

export function SignIn({ demo, reason, signIn }: { demo: boolean; reason?: string; signIn: Enter }): VNode {
  useTitle('Sign in');
  const ways = useLoad(loadWaysIn, null).data;
  async function submit(values: Values): Promise<void> {
    const key = values.text('key');
    if (!/^[!-~]+$/.test(key)) throw new ApiError('A key has only letters, digits and punctuation, with no spaces.');
    await new Api(key).query(ViewerDocument, {});
    signIn(key);
  }
  return (
    <main class="sign-in">
      <div class="card">
        <h1 class="brand">
          <img src="assets/icon.svg" alt="" /> Borderband
        </h1>
        <p>Frequency coordination between Norway and Sweden.</p>
        {reason && (
          <div role="status">
            <Note tone="warning">{reason}</Note>
          </div>
        )}
        {ways?.needsFirstKey && <FirstKey />}
        {ways && ways.providers.length > 0 && <Providers providers={ways.providers} />}
        {demo && <DemoRoles signIn={signIn} />}
        <section>
          <h2>Sign in with a key</h2>
          <Form submit={submit} label="Sign in">
            <Field
              name="key"
              label="API key"
              type="password"
              required
              wide
              hint="Your administration issues it. It is kept in this tab only, until you close it."
            />
          </Form>
        </section>
        <p class="muted small">Verdicts are predictions, not measurements. The border used is not the legal line.</p>
      </div>
    </main>
  );
}
