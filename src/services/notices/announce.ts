import { sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { describeCarrier } from '../../engine/spectrum';
import { neighbourOf, type Country, type Technology } from '../../engine/types';
import { ChangeNotice } from '../../entities/change-notice';
import { EVENT_KINDS, type Party, type StoredEvent } from '../../entities/event';
import { appendEvent } from '../../events/log';
import type { Caller } from '../access';
import { ADMINISTRATIONS } from '../register/audience';
import type { Register } from '../register/register';
import { loadChange, type Change } from './change';

const OPENINGS = {
  CHANGE_PLANNED: 'plans a change',
  NOTICE_WINDOW_OPENED: 'has a change whose notice window is now open',
  CHANGE_AMENDED: 'has amended a planned change',
  CHANGE_WITHDRAWN: 'has withdrawn a planned change',
  CHANGE_TOOK_EFFECT: 'has made a planned change',
};
type ChangeKind = keyof typeof OPENINGS;

/** A change as a subscriber's filter sees it. Events store it, so its members keep their names. */
interface FilterableChange {
  from: Technology[];
  to: Technology[];
  inside: boolean;
}

export interface ChangeEventData {
  /** Recipients of this country get the event on `neighbourChange` too. */
  neighbour: Country;
  /** The change as the event left it, then as it was before an amendment. */
  facets: FilterableChange[];
}

function filterable({ notice, retired, added }: Change, kind: ChangeKind): FilterableChange {
  return {
    from: retired.map((use) => use.technology),
    to: added.map((use) => use.technology),
    inside: notice.windowAnnounced && kind !== 'CHANGE_TOOK_EFFECT',
  };
}

function summaryOf(register: Register, { notice, retired, added }: Change, kind: ChangeKind): string {
  const steps = [
    ...retired.map((use) => `${describeCarrier(use)} ends`),
    ...added.map((use) => `${describeCarrier(use)} starts`),
  ];
  const short = notice.shortNotice && kind !== 'CHANGE_WITHDRAWN' ? ', on short notice' : '';
  return `${register.holder(notice.holderId).name} ${OPENINGS[kind]} for ${notice.effectiveOn}${short}: ${steps.join('; ')}.`;
}

/** `versions` is the change as it now stands, and for an amendment also as it stood. Whoever matches either is told. */
export function announce(
  tx: Transaction,
  register: Register,
  kind: ChangeKind,
  versions: Change[],
  onlyTo?: Party[],
): Promise<void> {
  const [{ notice }] = versions;
  return appendEvent<ChangeEventData>(tx, {
    kind,
    subjectId: notice.id,
    summary: summaryOf(register, versions[0], kind),
    data: { neighbour: neighbourOf(notice.country), facets: versions.map((version) => filterable(version, kind)) },
    recipients: onlyTo ?? [notice.holderId, ...versions.flatMap(({ affectedIds }) => affectedIds), ...ADMINISTRATIONS],
  });
}

/** Gives the events whose day has come. Each comes once, however late or often this runs. */
export async function announceDueChanges(tx: Transaction, register: Register): Promise<void> {
  const pending = sql`t.effect_announced = FALSE AND t.withdrawn_on IS NULL`;
  const opened = sql`${pending} AND NOT t.window_announced AND t.window_opens_on <= ${tx.today} ORDER BY t.window_opens_on, t.id`;
  for (const notice of await tx.rows(ChangeNotice, opened)) {
    await tx.update(ChangeNotice, { id: notice.id }, { windowAnnounced: true });
    await announce(tx, register, 'NOTICE_WINDOW_OPENED', [await loadChange(tx, { ...notice, windowAnnounced: true })]);
  }
  for (const notice of await tx.rows(
    ChangeNotice,
    sql`${pending} AND t.effective_on <= ${tx.today} ORDER BY t.effective_on, t.id`,
  )) {
    await tx.update(ChangeNotice, { id: notice.id }, { effectAnnounced: true });
    await announce(tx, register, 'CHANGE_TOOK_EFFECT', [await loadChange(tx, notice)]);
  }
}

export interface ChangeFilter {
  fromTechnology?: Technology | null;
  toTechnology?: Technology | null;
  insideNoticeWindow?: boolean | null;
}

/** Whether an event that the caller receives belongs on its `neighbourChange` subscription. */
export function isNeighbourChange(event: StoredEvent, caller: Caller, filter: ChangeFilter): boolean {
  if (EVENT_KINDS[event.kind].type !== 'ChangeEvent') return false;
  const { neighbour, facets } = event.data as ChangeEventData;
  const { fromTechnology, toTechnology, insideNoticeWindow } = filter;
  const matches = ({ from, to, inside }: FilterableChange): boolean =>
    (fromTechnology == null || from.includes(fromTechnology)) &&
    (toTechnology == null || to.includes(toTechnology)) &&
    (insideNoticeWindow ?? inside) === inside;
  return neighbour === caller.country && facets.some(matches);
}
