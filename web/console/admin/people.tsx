import type { VNode } from 'preact';
import {
  AdmitPersonDocument,
  IdentityProvidersDocument,
  PeopleDocument,
  RemovePersonDocument,
  UpdatePersonDocument,
  type IdentityProvidersQuery,
  type PersonRowFragment,
} from '../../generated/operations';
import { useList, useQuery } from '../load';
import { useScope, useSession } from '../session';
import { Action } from '../ui/action';
import { Check, Field } from '../ui/fields';
import type { Values } from '../ui/form';
import { Badge, Page } from '../ui/layout';
import { Loaded, Note } from '../ui/states';
import { Table } from '../ui/table';
import { ExpiryField, LastUse, readExpiry, readScopes, ScopeFields, scopeList, Standing, workingFirst } from './grants';

const partyOf = ({ holder }: { holder: { name: string } | null }): string => holder?.name ?? 'Administration';

function Admit({ providers }: { providers: IdentityProvidersQuery['identityProviders'] }): VNode {
  const { api } = useSession();
  function submit(values: Values): Promise<unknown> {
    const providerId = values.text('providerId');
    return api.mutate(AdmitPersonDocument, {
      providerId,
      holderId: providers.find(({ id }) => id === providerId)?.holder?.id,
      subject: values.text('subject'),
      name: values.text('name'),
      scopes: readScopes(values),
      expiresAt: readExpiry(values),
    });
  }
  const options = Object.fromEntries(providers.map((each) => [each.id, `${partyOf(each)} (${each.name})`]));
  return (
    <Action label="Admit a person" confirm="Admit" needs="PEOPLE" look="primary" submit={submit}>
      <Field
        name="providerId"
        label="Party and provider"
        options={providers.length > 1 ? { '': 'Choose', ...options } : options}
        required
        wide
      />
      <Field name="name" label="Name" required wide />
      <Field
        name="subject"
        label="Subject"
        hint="Their id at the provider. Ask them to try to sign in: the page then shows it."
        required
        wide
      />
      <ScopeFields initial={['READ']} />
      <ExpiryField />
    </Action>
  );
}

function PersonActions({ id: personId, name, scopes, expiresAt }: PersonRowFragment): VNode {
  const { api } = useSession();
  const mayRevoke = useScope('KEYS');
  const change = (values: Values): Promise<unknown> =>
    api.mutate(UpdatePersonDocument, {
      personId,
      name: values.text('name'),
      scopes: readScopes(values),
      expiresAt: readExpiry(values, expiresAt),
    });
  return (
    <>
      <Action
        label="Change"
        needs="PEOPLE"
        title={`Change ${name}`}
        confirm="Save"
        look="link"
        lead="They keep only the scopes that are ticked here."
        submit={change}
      >
        <Field name="name" label="Name" initial={name} required wide />
        <ScopeFields initial={scopes} />
        <ExpiryField initial={expiresAt} />
      </Action>
      <Action
        label="Remove"
        needs="PEOPLE"
        title={`Remove ${name}?`}
        look="link"
        danger
        lead="They are signed out at once, and the delivery channels that they set up stop until someone resumes them."
        submit={(values) =>
          api.mutate(RemovePersonDocument, { personId, withKeysTheyMade: values.flag('withKeysTheyMade') })
        }
      >
        {mayRevoke && <Check name="withKeysTheyMade">Also revoke the keys that they made</Check>}
      </Action>
    </>
  );
}

export function PeopleView(): VNode {
  const { viewer } = useSession();
  const people = useList(PeopleDocument, {}, (data) => data.people);
  const providers = useQuery(IdentityProvidersDocument, {}).data?.identityProviders;
  const mayManage = useScope('PEOPLE');
  return (
    <Page
      title="People"
      lead="Those who may sign in through their organisation's identity provider. Nobody else can."
      actions={providers && providers.length > 0 && <Admit providers={providers} />}
    >
      {providers?.length === 0 && (
        <Note>
          There is no identity provider to sign in with yet. The hub's operator adds one with{' '}
          <code>borderband provider add</code>.
        </Note>
      )}
      <div class="card">
        <Loaded from={people}>
          {({ nodes }) => (
            <Table
              rows={workingFirst(nodes, ({ removedAt }) => removedAt)}
              empty="Nobody has been admitted."
              columns={[
                [
                  'Person',
                  ({ id, name, subject, provider }) => (
                    <>
                      {name} {id === viewer.person?.id && <Badge tone="info">You</Badge>}
                      <small>
                        {subject} at {provider.name}
                      </small>
                    </>
                  ),
                ],
                viewer.role === 'ADMINISTRATION' && ['For', partyOf],
                ['Scopes', ({ scopes }) => scopeList(scopes)],
                ['Last use', (person) => <LastUse {...person} />],
                [
                  'State',
                  ({ expiresAt, removedAt }) => <Standing expiresAt={expiresAt} endedAt={removedAt} ended="Removed" />,
                ],
                mayManage && ['Action', (person) => !person.removedAt && <PersonActions {...person} />, 'buttons'],
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
