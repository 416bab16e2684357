// What the pages of keys and of people have in common.
import type { VNode } from 'preact';
import { daysBetween } from '../../api/days';
import type { KeyScope } from '../../generated/operations';
import { fromToday, moment, words } from '../format';
import { href } from '../router';
import { useSession } from '../session';
import { Check, Field, Group } from '../ui/fields';
import type { Values } from '../ui/form';
import { Badge } from '../ui/layout';

/** As long before an expiry as the hub warns of it. */
const SOON_DAYS = 14;

const SCOPES: Record<KeyScope, string> = {
  READ: 'Read: see, subscribe and export',
  WRITE: 'Write: save, import, file and answer',
  KEYS: 'Keys: make and revoke keys',
  PEOPLE: 'People: admit and remove people',
};

export const scopeList = (scopes: readonly KeyScope[]): string => scopes.map(words).join(', ');

/** Offers only those that the viewer has. */
export function ScopeFields({ initial }: { initial: readonly KeyScope[] }): VNode {
  return (
    <Group legend="Scopes">
      {useSession().viewer.scopes.map((scope) => (
        <Check name="scopes" value={scope} initial={initial.includes(scope)}>
          {SCOPES[scope]}
        </Check>
      ))}
    </Group>
  );
}

export const readScopes = (values: Values): KeyScope[] => values.list('scopes') as KeyScope[];

export function ExpiryField({ initial }: { initial?: string | null }): VNode {
  const hint = 'It ends as that day begins in UTC, and never later than your own access.';
  return (
    <Field
      name="expiresAt"
      label="Expires on (optional)"
      type="date"
      initial={initial?.slice(0, 10)}
      hint={hint}
      wide
    />
  );
}

/** A day that was left as it stood keeps its time. */
export function readExpiry(values: Values, initial?: string | null): string | null {
  const day = values.optionalText('expiresAt');
  if (day === undefined) return null;
  return initial?.startsWith(day) ? initial : `${day}T00:00:00Z`;
}

export function Standing({
  expiresAt,
  endedAt,
  ended,
}: {
  expiresAt: string | null;
  endedAt: string | null;
  ended: string;
}): VNode {
  const { today } = useSession().viewer;
  if (endedAt)
    return (
      <>
        <Badge>{endedAt === expiresAt ? 'Expired' : ended}</Badge>
        <small>{moment(endedAt)}</small>
      </>
    );
  const day = expiresAt?.slice(0, 10);
  const isSoon = day !== undefined && daysBetween(today, day) <= SOON_DAYS;
  return (
    <>
      {isSoon ? <Badge tone="warning">Expires {fromToday(day, today)}</Badge> : <Badge tone="good">Active</Badge>}
      {expiresAt && <small>Until {moment(expiresAt)}</small>}
    </>
  );
}

export function LastUse({ id, lastUsedAt }: { id: string; lastUsedAt: string | null }): VNode {
  return (
    <>
      {lastUsedAt ? moment(lastUsedAt) : 'None recorded'}
      <small>
        <a href={href('audit', { actorId: id })}>Audit trail</a>
      </small>
    </>
  );
}

/** Those that still work come first, and the newest first among each. */
export function workingFirst<Row>(rows: readonly Row[], endedAt: (row: Row) => string | null): Row[] {
  return rows.toReversed().sort((a, b) => Number(endedAt(a) !== null) - Number(endedAt(b) !== null));
}
