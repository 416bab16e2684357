import type { VNode } from 'preact';
import { addDays } from '../../api/days';
import type { Api } from '../../api/transport';
import {
  CellOutcomeDocument,
  DaysAheadDocument,
  type DeadlineKind,
  type OutcomeFragment,
} from '../../generated/operations';
import { day, fromToday, margin } from '../format';
import { nodeOf, useLoad } from '../load';
import { setParams } from '../router';
import { useSession } from '../session';
import { useDay } from '../ui/filters';
import { Outcome } from '../ui/outcome';
import { Failure, Note } from '../ui/states';

/** The deadlines that can change a verdict, and how many days after them it changes. */
const DAYS_AFTER: Partial<Record<DeadlineKind, number>> = {
  CHANGE_TAKES_EFFECT: 0,
  ARRANGEMENT_ENDS: 1,
  CASE_TERMS_END: 1,
};

type Turn = OutcomeFragment & { on: string };

async function turnsAfter(api: Api, id: string, from: string, signal: AbortSignal): Promise<Turn[]> {
  const { upcomingFlips, analytics } = await api.query(DaysAheadDocument, {}, signal);
  const deadlines = analytics.deadlines.flatMap(({ kind, on }) =>
    DAYS_AFTER[kind] === undefined ? [] : addDays(on, DAYS_AFTER[kind]),
  );
  const later = [...new Set([...upcomingFlips.map(({ on }) => on), ...deadlines])].filter((on) => on > from).sort();
  if (later.length === 0) return [];
  const verdicts = await Promise.all(
    [from, ...later].map(async (on) => {
      const verdict = nodeOf(await api.query(CellOutcomeDocument, { id, on }, signal), 'Cell')?.verdict;
      return verdict ? [{ ...verdict, on }] : [];
    }),
  );
  return verdicts.flat().filter(({ status }, at, all) => at > 0 && status !== all[at - 1].status);
}

/** The later days on which a stored cell's status changes. */
export function VerdictsAhead({ cellId }: { cellId: string }): VNode {
  const { api, viewer, generation } = useSession();
  const from = useDay();
  const turns = useLoad((signal) => turnsAfter(api, cellId, from, signal), [cellId, from], generation);
  if (turns.error) return <Failure error={turns.error} retry={turns.retry} />;
  return (
    <>
      {!turns.outdated &&
        turns.data?.map(({ on, ...verdict }) => (
          <Note tone={verdict.status === 'COORDINATION_REQUIRED' ? 'warning' : 'info'}>
            On {day(on)}, {fromToday(on, viewer.today)}, the saved cell becomes: <Outcome of={verdict} />
            {verdict.marginDb !== null && `, with a margin of ${margin(verdict.marginDb)}`}.{' '}
            <button type="button" class="link" onClick={() => setParams({ on })}>
              Show that day
            </button>
          </Note>
        ))}
    </>
  );
}
