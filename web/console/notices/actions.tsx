import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { addDays } from '../../api/days';
import {
  AmendChangeDocument,
  PlanChangeDocument,
  WithdrawChangeDocument,
  type NoticeRowFragment,
} from '../../generated/operations';
import { go } from '../router';
import { useSession } from '../session';
import { Action } from '../ui/action';
import { Field, HolderField } from '../ui/fields';
import type { Values } from '../ui/form';
import { ChangeFields, readChange } from './change-fields';

const SUGGESTED_DAYS_AHEAD = 100;

function NoticeFields({ notice }: { notice?: NoticeRowFragment }): VNode {
  const { viewer, ownHolders } = useSession();
  const [holderId, setHolderId] = useState(notice?.holder.id ?? ownHolders[0].id);
  return (
    <>
      {!notice && <HolderField onChange={setHolderId} />}
      <ChangeFields key={holderId} holderId={holderId} initial={notice} />
      <Field
        name="effectiveOn"
        label="Takes effect on"
        type="date"
        initial={notice?.effectiveOn ?? addDays(viewer.today, SUGGESTED_DAYS_AHEAD)}
        required
        wide
        hint="A change that comes sooner than the agreement recommends (§4.1) is accepted, and flagged as short notice."
      />
      <Field name="note" label="Note to the neighbours (optional)" type="lines" initial={notice?.note} />
    </>
  );
}

const readNotice = (values: Values): ReturnType<typeof readChange> & { effectiveOn: string; note: string | null } => ({
  ...readChange(values),
  effectiveOn: values.text('effectiveOn'),
  note: values.optionalText('note') ?? null,
});

export function PlanAction(): VNode {
  const { api } = useSession();
  async function submit(values: Values): Promise<void> {
    const { idempotencyKey } = values;
    const { notice } = await api.mutate(PlanChangeDocument, {
      ...readNotice(values),
      holderId: values.optionalText('holderId'),
      idempotencyKey,
    });
    go(`notices/${notice?.id}`);
  }
  return (
    <Action
      label="Plan a change"
      confirm="Give notice"
      look="primary"
      submit={submit}
      lead="The holders across the border whose blocks overlap are told at once."
    >
      <NoticeFields />
    </Action>
  );
}

export function NoticeActions({ notice }: { notice: NoticeRowFragment }): VNode | null {
  const { api, ownHolders } = useSession();
  if (notice.state !== 'PLANNED' || !ownHolders.some(({ id }) => id === notice.holder.id)) return null;
  const which = { noticeId: notice.id, expectedVersion: notice.version };
  return (
    <>
      <Action
        label="Amend"
        title="Amend the notice"
        submit={(values) => api.mutate(AmendChangeDocument, { ...which, ...readNotice(values) })}
      >
        <NoticeFields notice={notice} />
      </Action>
      <Action
        label="Withdraw"
        title="Withdraw the notice?"
        danger
        lead="The neighbours are told that the change is off."
        submit={() => api.mutate(WithdrawChangeDocument, which)}
      />
    </>
  );
}
