// What the viewer's cells need, today and on the later days that it knows of.
import {
  CellCountDocument,
  NoticeFilingsDocument,
  NoticesAheadDocument,
  UndeclaredCarriersDocument,
  UpcomingFlipsDocument,
  type CaseState,
  type CellFilter,
  type NoticesAheadQuery,
} from '../../generated/operations';
import { carrier, count, counted, day, plural } from '../format';
import { nodeOf, readPages } from '../load';
import { daysOfHarm } from '../notices/days';
import { titleOf } from '../notices/title';
import { href } from '../router';
import type { Session } from '../session';
import type { Task } from './tasks';

const NAMED_CARRIERS = 3;
const UNDER_WAY: CaseState[] = ['SUBMITTED', 'RETURNED', 'AWAITING_REPLY'];

/** Those in a case that is under way are in others' hands. */
const unfiled = (on: string): CellFilter => ({ on, status: 'COORDINATION_REQUIRED', inOpenCase: false });

async function unfiledOn({ api }: Session, on: string, signal: AbortSignal): Promise<number> {
  return (await api.query(CellCountDocument, { filter: unfiled(on) }, signal)).cells.totalCount;
}

async function failingTasks(session: Session, signal: AbortSignal): Promise<Task[]> {
  const { today } = session.viewer;
  const cells = await unfiledOn(session, today, signal);
  if (cells === 0) return [];
  return [
    {
      view: 'map',
      link: href('map', { verdict: 'required', filed: 'no' }),
      title: `${counted(cells, 'cell', 'need')} coordination`,
      detail: 'Over a limit today, and in no case that is under way.',
      dueOn: today,
      isPressing: true,
      plan: { filter: unfiled(today) },
    },
  ];
}

/** Whether each cell that the notice makes worse is, as it is now, in a case that is under way. */
async function isFiled(
  { api }: Session,
  { id, effectiveOn, impact }: NoticesAheadQuery['changeNotices']['nodes'][number],
  signal: AbortSignal,
): Promise<boolean> {
  // The count is cheap, and mostly spares reading the cells.
  const filter = { ...unfiled(effectiveOn), inOpenCase: true };
  if ((await api.query(CellCountDocument, { filter }, signal)).cells.totalCount < impact.totalCount) return false;
  const worse = await readPages(api, NoticeFilingsDocument, { id }, (data) => nodeOf(data, 'ChangeNotice')?.impact, {
    signal,
  });
  return worse.nodes.every(({ cell }) =>
    cell.cases.some(
      ({ state, changedSinceSubmitted, maxErpDbw }) =>
        UNDER_WAY.includes(state) && !changedSinceSubmitted && maxErpDbw >= cell.erpDbw,
    ),
  );
}

/** A notice stands for the flips of its day. Others come of a revision, or of a cover that ends. */
async function flipTasks(session: Session, signal: AbortSignal): Promise<Task[]> {
  const { api } = session;
  const [notices, { upcomingFlips }] = await Promise.all([
    readPages(api, NoticesAheadDocument, {}, (data) => data.changeNotices, { signal }),
    api.query(UpcomingFlipsDocument, {}, signal),
  ]);
  const days = daysOfHarm(upcomingFlips, notices.nodes);
  const tasksOn = async (on: string): Promise<Task[]> => {
    if ((await unfiledOn(session, on, signal)) === 0) return [];
    const harmful = notices.nodes.filter(({ effectiveOn, impact }) => effectiveOn === on && impact.totalCount > 0);
    const filed = await Promise.all(harmful.map((notice) => isFiled(session, notice, signal)));
    const tasks = harmful
      .filter((_, at) => !filed[at])
      .map((notice) => ({
        view: 'notices',
        link: href(`notices/${notice.id}`),
        title: `A neighbour's change makes ${count(notice.impact.totalCount)} of your cells worse`,
        detail: `${titleOf(notice)}, from ${day(on)}.`,
        dueOn: on,
        plan: { noticeId: notice.id },
      }));
    const flipping = upcomingFlips.reduce((sum, flip) => sum + (flip.on === on ? flip.cellCount : 0), 0);
    const others = flipping - harmful.reduce((sum, { impact }) => sum + impact.totalCount, 0);
    if (others <= 0) return tasks;
    const link = href('map', { on, verdict: 'required', filed: 'no' });
    const title = `${plural(others, 'cell')} will need coordination`;
    return [
      ...tasks,
      {
        view: 'map',
        link,
        title,
        detail: `From ${day(on)}, when a limit changes or a cover ends.`,
        dueOn: on,
        mayLag: true,
        plan: { filter: unfiled(on) },
      },
    ];
  };
  return (await Promise.all(days.map(tasksOn))).flat();
}

async function undeclaredTasks({ api }: Session, signal: AbortSignal): Promise<Task[]> {
  const { undeclaredCarriers } = await api.query(UndeclaredCarriersDocument, {}, signal);
  const carriers = undeclaredCarriers.filter(({ licensed }) => licensed);
  if (carriers.length === 0) return [];
  const named = carriers.slice(0, NAMED_CARRIERS).map(carrier).join(', ');
  return [
    {
      view: 'spectrum',
      link: href('spectrum'),
      title: `Declare ${plural(carriers.length, 'carrier')} that your cells use`,
      detail: `The neighbours do not know of ${named}${carriers.length > NAMED_CARRIERS ? ' and more' : ''}.`,
    },
  ];
}

/** An administration's own deadlines come before what is its holders' to do, so for it these have no day. */
export async function cellTasks(session: Session, signal: AbortSignal): Promise<Task[]> {
  const tasks = (
    await Promise.all([failingTasks, flipTasks, undeclaredTasks].map((load) => load(session, signal)))
  ).flat();
  return session.viewer.role === 'HOLDER'
    ? tasks
    : tasks.map((task) => ({ ...task, dueOn: null, isPressing: false, plan: undefined }));
}
