import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CreateApiKeyDocument, KeysDocument, RevokeApiKeyDocument, type Role } from '../../generated/operations';
import { moment, NONE, words } from '../format';
import { newestFirst, useList } from '../load';
import { useSession } from '../session';
import { Action } from '../ui/action';
import { Field, HolderField } from '../ui/fields';
import type { Values } from '../ui/form';
import { Badge, Page } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { Secret } from './secret';

const ROLES: Record<Role, string> = {
  HOLDER: 'Holder',
  ADMINISTRATION: 'Administration',
  ANALYST: 'Analyst, who sees only totals',
};

function KeyFields(): VNode {
  const [role, setRole] = useState('HOLDER');
  return (
    <>
      <Field name="role" label="Role" options={ROLES} wide onChange={setRole} />
      {role === 'HOLDER' && <HolderField />}
      <Field name="label" label="What it is for (optional)" wide />
    </>
  );
}

export function KeysView(): VNode {
  const { api, viewer } = useSession();
  const [secret, setSecret] = useState<string | null>(null);
  const keys = useList(KeysDocument, {}, (data) => data.apiKeys);
  async function create(values: Values): Promise<void> {
    const input = {
      role: values.text<Role>('role'),
      holderId: values.optionalText('holderId'),
      label: values.optionalText('label'),
    };
    setSecret((await api.mutate(CreateApiKeyDocument, input)).secret);
  }
  const mayCreate = viewer.role === 'ADMINISTRATION';
  return (
    <Page
      title="Keys"
      lead={
        mayCreate
          ? 'The hub stores only a digest of each key.'
          : 'Your administration issues keys. Revoke one at once if it has leaked.'
      }
      actions={
        mayCreate && (
          <Action label="Create a key" confirm="Create" look="primary" submit={create}>
            <KeyFields />
          </Action>
        )
      }
    >
      {secret && <Secret what="key" secret={secret} hide={() => setSecret(null)} />}
      <div class="card">
        <Loaded from={keys}>
          {(list) => (
            <Table
              rows={newestFirst(list)}
              empty="No keys."
              columns={[
                [
                  'Key',
                  ({ hint }) => (
                    <>
                      <code>…{hint}</code> {api.key.endsWith(hint) && <Badge tone="info">In use here</Badge>}
                    </>
                  ),
                ],
                ['For', ({ role, holder }) => holder?.name ?? words(role)],
                ['Label', ({ label }) => label ?? NONE],
                ['Created', ({ createdAt }) => moment(createdAt)],
                [
                  'State',
                  ({ revokedAt }) =>
                    revokedAt ? (
                      <>
                        <Badge>Revoked</Badge>
                        <small>{moment(revokedAt)}</small>
                      </>
                    ) : (
                      <Badge tone="good">Active</Badge>
                    ),
                ],
                [
                  'Action',
                  ({ id, hint, revokedAt }) =>
                    !revokedAt && (
                      <Action
                        label="Revoke"
                        title={`Revoke the key …${hint}?`}
                        look="link"
                        danger
                        lead="It stops working at once, and its subscriptions end. This cannot be undone."
                        submit={() => api.mutate(RevokeApiKeyDocument, { keyId: id })}
                      />
                    ),
                  'buttons',
                ],
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
