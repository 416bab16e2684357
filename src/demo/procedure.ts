import { sql } from '../db/sql';
import { Transaction } from '../db/transaction';
import { addDays, dayAt, type Day } from '../engine/days';
import { COUNTRIES, neighbourOf } from '../engine/types';
import type { LicenceHolder } from '../entities/licences';
import { StoredCell } from '../entities/station';
import { asAdministration, asHolder, type Caller } from '../services/access';
import { Context } from '../services/context';
import type { Hub } from '../services/hub';
import { acceptArrangement, approveArrangement } from '../services/procedure/arrangements/decide';
import { proposeArrangement } from '../services/procedure/arrangements/propose';
import { announceDueCases } from '../services/procedure/cases/dated';
import { replyToCase, type ReplyInput } from '../services/procedure/cases/reply';
import { sendCase } from '../services/procedure/cases/send';
import { returnCase, submitCase, withdrawCase } from '../services/procedure/cases/submit';
import type { Register } from '../services/register/register';
import { situationsOn } from '../services/register/situations';
import { judgeCells } from '../services/verdicts/verdicts';

/** Takes the real steps, on a day that has passed. */
class PastContext extends Context {
  override readonly today: Day;

  constructor(hub: Hub, caller: Caller, daysAgo: number) {
    super(hub, caller);
    this.today = addDays(dayAt(hub.store.clock()), -daysAgo);
  }

  override write<Value>(work: (tx: Transaction, register: Register) => Promise<Value>): Promise<Value> {
    return super.write(async (tx, register) => {
      const past = new Transaction(tx.manager, tx.state, Date.parse(`${this.today}T09:00:00Z`));
      const value = await work(past, register);
      await past.storeTouchedCells();
      tx.registerWrites += past.registerWrites;
      return value;
    });
  }
}

/** The numbers are days ago. A case is sent the day after it is submitted, unless it stays at home. */
interface Story {
  holder: string;
  submitted: number;
  staysAtHome?: boolean;
  returned?: number;
  withdrawn?: number;
  reply?: { daysAgo: number } & Omit<ReplyInput, 'caseId'>;
}

const STORIES: Story[] = [
  { holder: 'telenor-no', submitted: 130, reply: { daysAgo: 108, answer: 'AGREE' } },
  { holder: 'ice-no', submitted: 100 },
  {
    holder: 'telia-se',
    submitted: 90,
    reply: { daysAgo: 60, answer: 'REFUSE', comment: 'A made-up reason: the beam points at a town across the border.' },
  },
  {
    holder: 'telenor-no',
    submitted: 75,
    reply: {
      daysAgo: 40,
      answer: 'AGREE_WITH_CONDITIONS',
      comment: 'A made-up condition.',
      conditions: [{ cellNumber: 1, maxErpDbw: 20 }],
    },
  },
  { holder: 'hi3g-se', submitted: 58, withdrawn: 35 },
  { holder: 'telenor-no', submitted: 52 },
  { holder: 'telia-se', submitted: 13 },
  { holder: 'telenor-no', submitted: 9, staysAtHome: true, returned: 7 },
  { holder: 'telenor-no', submitted: 3, staysAtHome: true },
  { holder: 'net4mobility-se', submitted: 2, staysAtHome: true },
];

/** The carriers to pick cells from. None faces the GSM that the newcomer is to change, so those flips stay in view. */
const CENTRES_MHZ: Record<string, number> = {
  'telia-no': 1850,
  'telenor-no': 1815,
  'ice-no': 1870,
  'telia-se': 1815,
  'net4mobility-se': 1850,
  'hi3g-se': 1872.5,
};

type Step = [daysAgo: number, take: () => Promise<unknown>];

function stepOf(hub: Hub, daysAgo: number, caller: Caller, take: (context: Context) => Promise<unknown>): Step {
  return [daysAgo, () => take(new PastContext(hub, caller, daysAgo))];
}

/** The ids of a holder's cells that need coordination, station by station, where a case can cover the whole station. */
async function overLimit(hub: Hub, holder: LicenceHolder): Promise<string[][]> {
  const context = new Context(hub, asHolder(holder));
  const cells = await context.reader.rows(
    StoredCell,
    sql`t.holder_id = ${holder.id} AND t.station_id NOT IN
      (SELECT station_id FROM cell WHERE centre_mhz <> ${CENTRES_MHZ[holder.code]}) ORDER BY t.id`,
  );
  const verdicts = await judgeCells(context, cells, await situationsOn(context));
  const stations = new Map<string, string[]>();
  for (const { id, stationId } of cells.filter((_, at) => verdicts[at]?.status === 'COORDINATION_REQUIRED'))
    stations.set(stationId, [...(stations.get(stationId) ?? []), id]);
  return [...stations.values()];
}

function caseSteps(hub: Hub, register: Register, story: Story, cellIds: string[]): Step[] {
  const { submitted, staysAtHome, returned, withdrawn, reply } = story;
  const holder = register.holderWithCode(story.holder) as LicenceHolder;
  const [author, own] = [asHolder(holder), asAdministration(holder.country)];
  const steps: Step[] = [];
  const add = (daysAgo: number, caller: Caller, take: (context: Context) => Promise<unknown>): void => {
    if (daysAgo > 0) steps.push(stepOf(hub, daysAgo, caller, take));
  };
  let caseId = '';
  add(submitted, author, async (context) => {
    caseId = (await submitCase(context, { cellIds, note: 'A made-up case.' })).id;
  });
  if (!staysAtHome) {
    add(submitted - 1, own, (context) => sendCase(context, { caseId }));
    // The hub was not there to see these days turn.
    const { replyDays, silenceDays } = register.agreements[0].coordination;
    for (const day of [replyDays, silenceDays + 1])
      add(submitted - 1 - day, own, (context) => context.write(announceDueCases));
  }
  const reason = 'A made-up reason: try more downtilt first.';
  if (returned) add(returned, own, (context) => returnCase(context, { caseId, reason }));
  if (withdrawn) add(withdrawn, author, (context) => withdrawCase(context, { caseId }));
  const neighbour = asAdministration(neighbourOf(holder.country));
  if (reply) add(reply.daysAgo, neighbour, (context) => replyToCase(context, { ...reply, caseId }));
  return steps;
}

/** One on named cells that is in force, and one on limits that awaits its partner. */
function arrangementSteps(hub: Hub, register: Register, cellIds: string[]): Step[] {
  const holder = (code: string): LicenceHolder => register.holderWithCode(code) as LicenceHolder;
  const note = 'A made-up arrangement.';
  const partner = holder('net4mobility-se');
  let arrangementId = '';
  return [
    stepOf(hub, 48, asHolder(holder('telia-no')), async (context) => {
      const terms = { partnerHolderId: partner.id, lowMHz: 1840, highMHz: 1860, cellIds, note };
      arrangementId = (await proposeArrangement(context, terms)).id;
    }),
    stepOf(hub, 44, asHolder(partner), (context) => acceptArrangement(context, { arrangementId })),
    ...COUNTRIES.map((country, at) =>
      stepOf(hub, 38 - at, asAdministration(country), (context) => approveArrangement(context, { arrangementId })),
    ),
    stepOf(hub, 5, asHolder(holder('telia-se')), (context) =>
      proposeArrangement(context, {
        partnerHolderId: holder('telenor-no').id,
        lowMHz: 1810,
        highMHz: 1820,
        limits: [
          { lineKm: 0, limitDbuVm: 71 },
          { lineKm: 9, limitDbuVm: 47 },
        ],
        note,
      }),
    ),
  ];
}

/** Cases in every state and two arrangements, played in the order of their days so that the log reads as history. */
export async function seedProcedure(hub: Hub): Promise<void> {
  const register = await hub.registers.current();
  const unused = new Map<string, string[][]>();
  for (const holder of register.holders) unused.set(holder.code, await overLimit(hub, holder));
  // A user's own terrain can leave a holder with few stations over a limit.
  const withStation = (code: string, stepsOf: (cellIds: string[]) => Step[]): Step[] => {
    const cellIds = unused.get(code)?.pop();
    return cellIds ? stepsOf(cellIds) : [];
  };
  const steps = [
    ...STORIES.flatMap((story) => withStation(story.holder, (cellIds) => caseSteps(hub, register, story, cellIds))),
    ...withStation('telia-no', (cellIds) => arrangementSteps(hub, register, cellIds)),
  ];
  for (const [, take] of steps.sort(([a], [b]) => b - a)) await take();
}
