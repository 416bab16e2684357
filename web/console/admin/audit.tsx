import type { VNode } from 'preact';
import { AuditLogDocument, type AuditKind, type AuditLogQuery } from '../../generated/operations';
import { capitalised, moment, NONE } from '../format';
import { useList } from '../load';
import { href, queryString, useParam } from '../router';
import { useSession } from '../session';
import { Command } from '../ui/action';
import { saveResponse } from '../ui/download';
import { namesOf } from '../ui/fields';
import { Filter } from '../ui/filters';
import { Badge, Page } from '../ui/layout';
import { Loaded, Note } from '../ui/states';
import { Table } from '../ui/table';

type Entry = AuditLogQuery['auditLog']['nodes'][number];

const KINDS: Record<AuditKind, string> = {
  WRITE: 'Changes',
  EXPORT: 'Exports',
  SIGN_IN: 'Sign-ins',
  REFUSAL: 'Refusals',
};

/** `deleteStation` reads "Delete station". A route keeps its spelling. */
function inWords(action: string): string {
  if (action.includes('/')) return action;
  return capitalised(action.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(' api ', ' API '));
}

function Who({ actor, actorId, actorRole, holder }: Entry): VNode {
  const forHolder = holder ? `for ${holder.name}` : '';
  const party = { HOLDER: holder?.name, ADMINISTRATION: `Administration ${forHolder}`, ANALYST: 'Analyst' };
  return (
    <>
      {actorId ? <a href={href('audit', { actorId })}>{actor.name}</a> : actor.name}
      <small>{actorRole ? party[actorRole] : forHolder}</small>
    </>
  );
}

export function AuditView(): VNode {
  const { api, viewer, ownHolders } = useSession();
  const kind = useParam<AuditKind>('kind');
  const filter = {
    kind: kind && Object.hasOwn(KINDS, kind) ? kind : undefined,
    holderId: useParam('holderId'),
    actorId: useParam('actorId'),
    subjectId: useParam('subjectId'),
  };
  const entries = useList(AuditLogDocument, filter, (data) => data.auditLog, 1);
  const download = async (): Promise<void> => saveResponse(await api.fetch(`exports/audit${queryString(filter)}`));
  return (
    <Page
      title="Audit trail"
      lead="Every change, export, sign-in and refused attempt, newest first. Choose a name to see only its entries."
      actions={<Command label="Export as CSV" needs="READ" run={download} />}
    >
      <div class="filters">
        <Filter param="kind" label="Show" options={{ '': 'Everything', ...KINDS }} />
        {viewer.role === 'ADMINISTRATION' && (
          <Filter param="holderId" label="Holder" options={{ '': 'All', ...namesOf(ownHolders) }} />
        )}
      </div>
      {(filter.actorId ?? filter.subjectId) && (
        <Note>
          These are the entries of one {filter.actorId ? 'key or person' : 'record'}.{' '}
          <a href={href('audit')}>Show all.</a>
        </Note>
      )}
      <div class="card">
        <Loaded from={entries}>
          {(list) => (
            <Table
              rows={list}
              empty="No entries."
              columns={[
                ['When', ({ at }) => moment(at)],
                ['Who', (entry) => <Who {...entry} />],
                [
                  'What',
                  (entry) => (
                    <>
                      {inWords(entry.action)} {entry.kind === 'REFUSAL' && <Badge tone="bad">Refused</Badge>}
                      {entry.detail && <small>{entry.detail}</small>}
                    </>
                  ),
                ],
                [
                  'Record',
                  ({ subjectId, subjectName }) =>
                    subjectId ? (
                      <a href={href('audit', { subjectId })}>{subjectName ?? subjectId}</a>
                    ) : (
                      (subjectName ?? NONE)
                    ),
                ],
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
