import type { VNode } from 'preact';
import { loadDemoKeys } from '../api/settings';
import { Api, ApiError } from '../api/transport';
import { ViewerDocument } from '../generated/operations';
import { COUNTRIES, COUNTRY_NAMES } from './format';
import { useLoad } from './load';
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
        In this demo the holders and their blocks are real. Every use, station, notice and case is made up. Open Notices
        as Telenor Norge, and plan GSM to LTE in a second tab as Telia Sverige.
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

export function SignIn({ demo, reason, signIn }: { demo: boolean; reason?: string; signIn: Enter }): VNode {
  useTitle('Sign in');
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
        <p>Frequency coordination between Norway and Sweden at 1805–1880 MHz.</p>
        {reason && <Note tone="warning">{reason}</Note>}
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
