import type { Reader } from '../../db/reader';
import { sql, type Sql } from '../../db/sql';
import { shownMarginDb } from '../../engine/agreement/margins';
import { VERDICT_STATUSES, type VerdictStatus } from '../../engine/agreement/verdict-types';
import type { VerdictChange } from '../../entities/alerts';
import { EVENT_KINDS, type StoredEvent } from '../../entities/event';
import { typeOfId } from '../../entities/ids';
import type { Context } from '../context';
import { decodeCursor, encodeCursor, pageOf, pageSize, type Page, type PageArgs } from '../paging';
import { readChanges, type VerdictEvent } from './announce';

const CELLS_IN_A_MAIL = 200;
const STATUS_WORDS: Record<VerdictStatus, string> = {
  COORDINATION_REQUIRED: 'coordination required',
  OUTSIDE_AGREEMENT: 'outside every agreement, which is not a pass',
  COORDINATED: 'coordinated',
  NO_COORDINATION_NEEDED: 'no coordination needed',
};

export function isVerdictEvent(event: StoredEvent): event is VerdictEvent {
  return EVENT_KINDS[event.kind].type === 'VerdictEvent';
}

function afterChange(cursor: string): Sql {
  const isPosition = (position: string): boolean => /^\d /.test(position) && typeOfId(position.slice(2)) === 'Cell';
  const [rank, cellId] = decodeCursor(cursor, isPosition).split(' ');
  return sql`(t.rank_after, t.cell_id) > (${Number(rank)}, ${cellId})`;
}

export async function pageOfChanges(
  { reader }: Context,
  { subjectId, data }: VerdictEvent,
  args: PageArgs,
): Promise<Page<VerdictChange>> {
  const after = args.after == null ? undefined : afterChange(args.after);
  return pageOf(await readChanges(reader, data.listId, subjectId, pageSize(args) + 1, after), args, {
    cursorOf: ({ rankAfter, cellId }) => encodeCursor(`${rankAfter} ${cellId}`),
    count: () => data.cellCount,
  });
}

function describeChange(change: VerdictChange): string {
  const { stationName, cellName, marginDb, rule, agreementName } = change;
  const words = (rank: number, provisional: number): string =>
    STATUS_WORDS[VERDICT_STATUSES[rank]] + (provisional ? ' (provisional)' : '');
  const margin =
    marginDb === null
      ? ''
      : ` Margin ${shownMarginDb(marginDb, 1)?.toFixed(1)} dB under rule ${rule} of ${agreementName}.`;
  return `${stationName}, cell ${cellName}: ${words(change.rankAfter, change.provisionalAfter)}, from ${words(change.rankBefore, change.provisionalBefore)}.${margin}`;
}

/** For a mail: from when, why and which cells. Other events have no such lines. */
export async function detailsOfEvent(reader: Reader, event: StoredEvent): Promise<string[]> {
  if (!isVerdictEvent(event)) return [];
  const { listId, effectiveOn, cellCount, causes } = event.data;
  const changes = await readChanges(reader, listId, event.subjectId, CELLS_IN_A_MAIL);
  const rest =
    cellCount > changes.length ? [`The hub lists the other ${cellCount - changes.length} with this event.`] : [];
  return [
    `From: ${effectiveOn}`,
    ...causes.map((cause) => `Why: ${cause}`),
    'Cells:',
    ...changes.map((each) => `- ${describeChange(each)}`),
    ...rest,
    '',
  ];
}
