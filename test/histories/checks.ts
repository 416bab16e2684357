// What must hold after every step of a history.
import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import * as ops from '../generated/operations';
import type { History, Player } from './history';
import { textOf, type ModelCell, type Party, type Standing } from './model';
import { dayText } from './steps';

const WORST_FIRST = ['COORDINATION_REQUIRED', 'OUTSIDE_AGREEMENT', 'COORDINATED', 'NO_COORDINATION_NEEDED'] as const;
const WARNING_DAYS = 90;

const sorted = (texts: string[]) => texts.toSorted();

function ofStation(standings: Standing[]): Standing {
  const status = WORST_FIRST.find((each) => standings.some((standing) => standing.status === each))!;
  return { status, provisional: WORST_FIRST.indexOf(status) >= 2 && standings.some(({ provisional }) => provisional) };
}

/** An unlicensed cell counts only the plans that its holder has been told of, which the model does not follow. */
function isForeseeable({ model }: History, { holder, cell }: ModelCell, day: number) {
  return day <= model.today || model.isLicensed(holder, cell, day);
}

/** The cell, the station, the filter, the map and the totals, as an administration sees them. */
async function checkViews(history: History, party: Party, day: number) {
  const { model, dice } = history;
  const on = dayText(day);
  const filter = { on, status: dice.pick(WORST_FIRST), provisional: dice.pick([null, true, false]) };
  const views = await history.administrationOf(party).run(ops.EveryViewDocument, { on, filter });
  const cells = views.stations.nodes.flatMap((station) => station.cells);
  const own = model.cells.filter(({ holder }) => holder.country === party.country);
  assert.deepEqual(sorted(cells.map(({ id }) => id)), sorted(own.map(({ id }) => id)), 'the cells that are seen');
  for (const cell of own.filter((each) => isForeseeable(history, each, day))) {
    const { verdict, declared } = cells.find(({ id }) => id === cell.id)!;
    const what = `on ${on}, ${JSON.stringify({ ...cell, holder: (cell.holder as Player).code })}`;
    assert.equal(textOf(verdict!), textOf(model.standing(cell, day)), what);
    assert.equal(declared, model.isDeclared(cell, day), `declared ${what}`);
  }
  const stations = views.stations.nodes.map(({ id, verdict, cells }) => {
    const standing = ofStation(cells.map((cell) => cell.verdict!));
    assert.equal(textOf(verdict!), textOf(standing), 'the station');
    return { id, ...standing };
  });
  const matching = stations.filter(
    ({ status, provisional }) => status === filter.status && (filter.provisional ?? provisional) === provisional,
  );
  assert.deepEqual(
    views.filtered.nodes,
    matching.map(({ id }) => ({ id })),
    'the filter',
  );
  assert.deepEqual(views.stationPoints.points.map(textOf), stations.map(textOf), 'the map');
  const counted = views.analytics.cellTotals.groups.flatMap((group) => Array<string>(group.cells).fill(textOf(group)));
  assert.deepEqual(sorted(counted), sorted(cells.map(({ verdict }) => textOf(verdict!))), 'the totals');
}

async function checkExport({ model }: History, holder: Player) {
  const text = await (await holder.fetch('/exports/stations?format=csv')).text();
  const rows = parse<Record<string, string>>(text, { columns: true, bom: true });
  assert.deepEqual(
    sorted(
      rows.map((row) => `${row.station} ${row.cell} ${row.status}${row.provisional === 'yes' ? ' provisional' : ''}`),
    ),
    sorted(
      model.cells
        .filter((each) => each.holder === holder)
        .map((each) => `${each.stationName} ${each.cell.name} ${textOf(model.standing(each))}`),
    ),
    'the export',
  );
}

async function checkAssess(history: History, day: number) {
  const { model, dice } = history;
  const found = dice.pick(model.cells.filter((cell) => !model.isNamed(cell) && isForeseeable(history, cell, day)));
  if (!found) return;
  const variables = { location: found.location, cell: found.cell as ops.CellInput, on: dayText(day) };
  const { assess } = await (found.holder as Player).run(ops.AssessedStandingDocument, variables);
  assert.equal(textOf(assess), textOf(model.standing(found, day)), `assess ${JSON.stringify(variables)}`);
}

/** Replays a holder's new verdict events, which must lead from each cell's first status to its present one. */
async function checkEvents(history: History, holder: Player) {
  const { model, told, warned } = history;
  const { nodes } = (await holder.run(ops.AlertsDocument, { after: holder.cursor })).events;
  holder.cursor = nodes.at(-1)?.cursor ?? holder.cursor;
  const own = model.cells.filter((cell) => cell.holder === holder);
  for (const event of nodes) {
    if (event.__typename === 'UndeclaredUseEvent')
      assert.equal(event.holder.code, holder.code, "a competitor's carrier");
    if (event.__typename !== 'VerdictEvent') continue;
    const changes = event.changes.nodes;
    assert.equal(event.newlyRequired, changes.filter(({ after }) => after === 'COORDINATION_REQUIRED').length);
    for (const { cellId, before, after, provisionalBefore, provisionalAfter } of changes) {
      assert(
        own.some(({ id }) => id === cellId),
        "an event names a cell that is not the holder's",
      );
      if (event.kind === 'VERDICTS_WILL_CHANGE') {
        warned.add(`${cellId} ${event.effectiveOn}`);
        continue;
      }
      assert.equal(
        textOf({ status: before, provisional: provisionalBefore }),
        told.get(cellId),
        'an event is missing or doubled',
      );
      assert.notEqual(
        textOf({ status: after, provisional: provisionalAfter }),
        told.get(cellId),
        'an event tells of no change',
      );
      told.set(cellId, textOf({ status: after, provisional: provisionalAfter }));
    }
  }
  for (const cell of own) {
    assert.equal(told.get(cell.id), textOf(model.standing(cell)), `a silent flip of ${cell.id}`);
  }
}

/** The days ahead on which something begins or ends. */
export function eventfulDays({ model }: History) {
  const periods = [...model.uses, ...model.blocks, ...model.arrangements];
  const days = [
    ...periods.flatMap(({ from, to }) => [from, to + 1]),
    ...model.notices.map(({ day }) => day),
    ...model.versions.map(({ from }) => from),
    ...model.cases.flatMap(({ reply }) => reply?.conditions.map(({ to }) => to + 1) ?? []),
  ];
  return [...new Set(days)].filter((day) => day > model.today && day < Infinity);
}

function checkWarnings(history: History) {
  const { model, warned } = history;
  const fails = (cell: ModelCell, day: number) => model.standing(cell, day).status === 'COORDINATION_REQUIRED';
  for (const day of eventfulDays(history).filter((each) => each <= model.today + WARNING_DAYS)) {
    for (const cell of model.cells.filter((each) => [day - 1, day].every((on) => isForeseeable(history, each, on)))) {
      if (fails(cell, day) && !fails(cell, day - 1))
        assert(warned.has(`${cell.id} ${dayText(day)}`), `no warning of ${cell.id} for ${dayText(day)}`);
    }
  }
}

/** One role asks for records by id, and must get exactly those that it may see. */
async function checkVisibility(history: History) {
  const { model, dice, world, players } = history;
  const { norway, sweden, analyst } = world;
  const asker = dice.pick([...players, norway, sweden, analyst]);
  const isAdministration = asker === norway || asker === sweden;
  const actsFor = (holder: Party) => (asker as Player) === holder || asker === history.administrationOf(holder);
  const records = [
    ...model.cells.flatMap(({ id, stationId, holder }) =>
      [id, stationId].map((each) => ({ id: each, seen: actsFor(holder) })),
    ),
    ...model.cases.map(({ id, holder, sentOn }) => ({
      id,
      seen: actsFor(holder) || (isAdministration && sentOn !== undefined),
    })),
    ...model.arrangements.map(({ id, parties }) => ({ id, seen: isAdministration || parties.some(actsFor) })),
    ...model.notices.map(({ id, holder, told, day, withdrawn }) => ({
      id,
      seen:
        isAdministration ||
        (asker as Player) === holder ||
        told.has(asker as Player) ||
        (!withdrawn && day <= model.today),
    })),
  ].slice(-100);
  const { nodes } = await asker.run(ops.GlimpseDocument, { ids: records.map(({ id }) => id) });
  assert.deepEqual(
    nodes.map((node) => node?.id),
    records.map(({ id, seen }) => (seen ? id : undefined)),
    'who sees what',
  );
}

export async function checkAll(history: History) {
  const { model, dice, world, players } = history;
  await world.hub.settle();
  const [near, far] = dice.chance(0.5) ? [players[0], players[2]] : [players[2], players[0]];
  const laterDay = dice.pick(eventfulDays(history)) ?? model.today;
  await checkViews(history, near, model.today);
  await checkViews(history, far, model.today);
  if (laterDay > model.today) await checkViews(history, near, laterDay);
  await checkExport(history, history.anyHolder());
  await checkAssess(history, dice.pick([model.today, laterDay]));
  for (const holder of players) await checkEvents(history, holder);
  checkWarnings(history);
  await checkVisibility(history);
}
