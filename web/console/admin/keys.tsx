import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { KeyListDocument, MakeKeyDocument, RevokeKeyDocument, type Role } from '../../generated/operations';
import { moment, words } from '../format';
import { useList } from '../load';
import { useScope, useSession } from '../session';
import { Action } from '../ui/action';
import { Check, Field, HolderField } from '../ui/fields';
import type { Values } from '../ui/form';
import { Badge, Page } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { ExpiryField, LastUse, readExpiry, readScopes, ScopeFields, scopeList, Standing, workingFirst } from './grants';
import { Secret } from './secret';

const ROLES: Record<Role, string> = {
  HOLDER: 'Holder',
  ADMINISTRATION: 'Administration',
  ANALYST: 'Analyst, who sees only totals',
};

function KeyFields(): VNode {
  const { viewer } = useSession();
  const [role, setRole] = useState('HOLDER');
  return (
    <>
      {viewer.role === 'ADMINISTRATION' && <Field name="role" label="Role" options={ROLES} wide onChange={setRole} />}
      {role === 'HOLDER' && <HolderField />}
      <Field name="label" label="What it is for (optional)" hint="The audit trail calls the key by this." wide />
      {role !== 'ANALYST' && <ScopeFields initial={['READ', 'WRITE']} />}
      <ExpiryField />
    </>
  );
}

function Revoke({ id, hint }: { id: string; hint: string }): VNode {
  const { api } = useSession();
  return (
    <Action
      label="Revoke"
      // Some keys may revoke without the scope KEYS, so the list decides who gets this button.
      needs={null}
      title={`Revoke the key …${hint}?`}
      look="link"
      danger
      lead="It stops working at once. Its subscriptions end, and the delivery channels that it set up stop. This cannot be undone."
      submit={(values) => api.mutate(RevokeKeyDocument, { keyId: id, withKeysItMade: values.flag('withKeysItMade') })}
    >
      <Check name="withKeysItMade">Also revoke the keys that it made. Do so if it has leaked.</Check>
    </Action>
  );
}

export function KeysView(): VNode {
  const { api, viewer } = useSession();
  const [secret, setSecret] = useState<string | null>(null);
  const keys = useList(KeyListDocument, {}, (data) => data.apiKeys);
  async function create(values: Values): Promise<void> {
    const role = values.optionalText<Role>('role') ?? 'HOLDER';
    const input = {
      role,
      holderId: values.optionalText('holderId'),
      label: values.optionalText('label'),
      scopes: role === 'ANALYST' ? null : readScopes(values),
      expiresAt: readExpiry(values),
    };
    setSecret((await api.mutate(MakeKeyDocument, input)).secret);
  }
  const mayCreate = useScope('KEYS');
  const mayRevoke = mayCreate || viewer.apiKey?.mayRevokeKeys === true;
  return (
    <Page
      title="Keys"
      lead={
        mayCreate
          ? 'Give each program a key of its own, with no more scopes than it needs. The hub stores only a digest of each key.'
          : 'Your administration issues keys, and so can anyone of yours with the scope Keys. Have one revoked at once if it has leaked.'
      }
      actions={
        <Action label="Create a key" confirm="Create" needs="KEYS" look="primary" submit={create}>
          <KeyFields />
        </Action>
      }
    >
      {secret && <Secret what="key" secret={secret} hide={() => setSecret(null)} />}
      <div class="card">
        <Loaded from={keys}>
          {({ nodes }) => (
            <Table
              rows={workingFirst(nodes, ({ revokedAt }) => revokedAt)}
              empty="No keys."
              columns={[
                [
                  'Key',
                  ({ id, hint, label, createdAt }) => (
                    <>
                      {label} <code>…{hint}</code> {id === viewer.apiKey?.id && <Badge tone="info">In use here</Badge>}
                      <small>Created {moment(createdAt)}</small>
                    </>
                  ),
                ],
                viewer.role === 'ADMINISTRATION' && ['For', ({ role, holder }) => holder?.name ?? words(role)],
                [
                  'Scopes',
                  ({ scopes, mayRevokeKeys }) => (
                    <>
                      {scopeList(scopes)}
                      {mayRevokeKeys && !scopes.includes('KEYS') && <small>May also revoke keys</small>}
                    </>
                  ),
                ],
                ['Last use', (key) => <LastUse {...key} />],
                [
                  'State',
                  ({ expiresAt, revokedAt }) => <Standing expiresAt={expiresAt} endedAt={revokedAt} ended="Revoked" />,
                ],
                mayRevoke && ['Action', (key) => !key.revokedAt && <Revoke {...key} />, 'buttons'],
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
