// The steps of a random history. Each asks the hub through its API, and tells the model if the hub accepts.
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { AGREEMENT_2016, type Agreement } from '../../src/engine/agreement/agreement';
import type { Carrier } from '../../src/engine/types';
import * as ops from '../generated/operations';
import { MADE_UP } from '../support/agreements';
import type { Client } from '../support/client';
import { TODAY } from '../support/hub';
import { inside } from '../support/world';
import type { History, Player } from './history';
import { overlap, rangeOf, textOf, type Case, type ModelCell, type Notice, type Reply, type Use } from './model';

export const dayText = (day: number) => new Date(Date.parse(TODAY) + day * 86_400_000).toISOString().slice(0, 10);
const endText = (day: number) => (day === Infinity ? null : dayText(day));

/** Few carriers, so that cells and uses often meet. */
const CARRIERS: Carrier[] = [
  { technology: 'LTE', centreMHz: 1812.5, bandwidthMHz: 5 },
  { technology: 'LTE', centreMHz: 1812.5, bandwidthMHz: 5 },
  { technology: 'LTE', centreMHz: 1812.5, bandwidthMHz: 5 },
  { technology: 'GSM', centreMHz: 1812.5, bandwidthMHz: 5 },
  { technology: 'LTE', centreMHz: 1815, bandwidthMHz: 10 },
  { technology: 'NR', centreMHz: 1825, bandwidthMHz: 10 },
  { technology: 'LTE', centreMHz: 1827.5, bandwidthMHz: 5 },
  { technology: 'LTE', centreMHz: 796, bandwidthMHz: 10 },
  { technology: 'NR', centreMHz: 3550, bandwidthMHz: 100 },
  { technology: 'NR', centreMHz: 3550, bandwidthMHz: 100, frame: 'DDDSU', ssbMHz: 3550 },
  { technology: 'NR', centreMHz: 3550, bandwidthMHz: 100, frame: 'ddd su', ssbMHz: 3520 },
  { technology: 'NR', centreMHz: 3550, bandwidthMHz: 100, frame: 'DDSUU' },
];
const FREE_RANGES = [
  { lowMHz: 791, highMHz: 801 },
  { lowMHz: 3500, highMHz: 3600 },
];
const STATION_NAMES = ['A', 'B', 'C'];

/** The payload, or null if the hub refuses the input. Any other error fails the history. */
async function attempt<Data extends object, Input>(
  client: Client,
  mutation: TypedDocumentNode<Data, { input: Input }>,
  input: NoInfer<Input>,
) {
  const payload = Object.values(await client.run(mutation, { input }))[0];
  type Payload = Data[keyof Data];
  return payload.userErrors.length > 0
    ? null
    : (payload as { [Field in keyof Payload]-?: NonNullable<Payload[Field]> });
}

/** Mostly one that the holder may use on the day. */
function carrierFor({ model, dice }: History, holder: Player, day: number) {
  const licensed = CARRIERS.filter((carrier) => model.isLicensed(holder, carrier, day));
  return dice.pick(licensed.length > 0 && dice.chance(0.93) ? licensed : CARRIERS);
}

function cellFor(history: History, holder: Player, name: string): ModelCell['cell'] {
  const { dice, model } = history;
  const carrier = carrierFor(history, holder, model.today);
  const isGsm = carrier.technology === 'GSM';
  return {
    ...carrier,
    ...(isGsm && { bandwidthMHz: 0.2 }),
    name,
    erpDbw: dice.pick([0, 10, 15, 20, 25, 30, 35]),
    pci: isGsm ? null : dice.pick([10, 200, 200, null]),
    antenna: dice.chance(0.7) ? { heightM: 30, effectiveHeightsM: [45] } : { heightM: 30 },
  };
}

async function saveStation(history: History, holder = history.anyHolder(), name = history.dice.pick(STATION_NAMES)) {
  const { dice, model } = history;
  const before = model.cells.filter((each) => each.holder === holder && each.stationName === name);
  const location =
    before.length > 0 && dice.chance(0.9) ? before[0].location : inside(holder.country, dice.pick([2, 4, 7]));
  const cells = ['1', '2', '3'].slice(0, dice.pick([2, 3, 3])).map((cellName) => {
    const old = before.find(({ cell }) => cell.name === cellName)?.cell;
    return old && dice.chance(0.8)
      ? { ...old, erpDbw: Math.min(Math.max(old.erpDbw + dice.pick([-5, 0, 0, 5]), -10), 45) }
      : cellFor(history, holder, cellName);
  });
  const saved = await attempt(holder, ops.SaveBrieflyDocument, { name, location, cells } as ops.SaveStationInput);
  if (!saved) return false;
  const stationId = saved.station.id;
  model.cells = [
    ...model.cells.filter((each) => !before.includes(each)),
    ...cells.map((cell) => {
      const { id } = saved.station.cells.find((each) => each.name === cell.name)!;
      return { id, holder, stationId, stationName: name, location, cell };
    }),
  ];
  for (const cell of model.cells)
    if (!history.told.has(cell.id)) history.told.set(cell.id, textOf(model.standing(cell)));
  return true;
}

async function deleteStation({ dice, model }: History) {
  const { holder, stationId } = dice.pick(model.cells) ?? {};
  if (!stationId || !(await attempt(holder as Player, ops.DeleteStationDocument, { stationId }))) return false;
  model.cells = model.cells.filter((each) => each.stationId !== stationId);
  return true;
}

async function declareUse(history: History, holder = history.anyHolder()) {
  const { dice, model } = history;
  const from = model.today + dice.pick([-30, 0, 0, 0, 20, 100]);
  const to = dice.pick([Infinity, Infinity, from + 40]);
  const carrier = carrierFor(history, holder, from);
  const declared = await attempt(holder, ops.DeclareUseDocument, {
    carrier,
    validFrom: dayText(from),
    validTo: endText(to),
  });
  if (declared) model.uses.push({ id: declared.use.id, holder, carrier, from, to, calledOff: false });
  return declared !== null;
}

async function endUse({ dice, model }: History) {
  const use = dice.pick(model.uses);
  const to = model.today + dice.pick([-1, 0, 15]);
  if (!use || !(await attempt(use.holder as Player, ops.EndUseDocument, { useId: use.id, validTo: dayText(to) })))
    return false;
  Object.assign(use, { to, calledOff: to < use.from });
  return true;
}

async function assignBlock(history: History, holder = history.anyHolder(), given?: (typeof FREE_RANGES)[number]) {
  const { dice, model } = history;
  const ended = given ? undefined : dice.pick(model.blocks.filter(({ to }) => to < Infinity));
  const owner = ended && dice.chance(0.8) ? (ended.holder as Player) : holder;
  const { lowMHz, highMHz } = given ?? ended ?? dice.pick(FREE_RANGES);
  const from = given ? -400 : ended ? ended.to + dice.pick([1, 1, 1, 2]) : model.today + dice.pick([0, 31]);
  const input = { holderId: owner.id, lowMHz, highMHz, validFrom: dayText(from) };
  const assigned = await attempt(history.administrationOf(owner), ops.AssignBlockDocument, input);
  if (!assigned) return false;
  model.blocks.push({ id: assigned.block.id, holder: owner, lowMHz, highMHz, from, to: Infinity });
  model.followBlocks();
  return true;
}

async function endBlock(history: History) {
  const { dice, model } = history;
  const block = dice.pick(model.blocks);
  const to = model.today + dice.pick([0, 10, 30, 60]);
  const input = { blockId: block.id, validTo: dayText(to) };
  if (!(await attempt(history.administrationOf(block.holder), ops.EndBlockDocument, input))) return false;
  block.to = to;
  model.followBlocks();
  return true;
}

async function planChange(history: History) {
  const { dice, model } = history;
  const holder = history.anyHolder();
  const day = model.today + dice.pick([0, 10, 30, 80, 120]);
  const retired = model.usesOn(day - 1).filter((use) => use.holder === holder && dice.chance(0.6));
  const carriers = dice.chance(0.8) ? [carrierFor(history, holder, day)] : [];
  const input = { retiredUseIds: retired.map(({ id }) => id), newUses: carriers, effectiveOn: dayText(day) };
  const planned = await attempt(holder, ops.PlanChangeDocument, input);
  if (!planned) return false;
  const { id, newUses } = planned.notice;
  const added = carriers.map((carrier, at): Use => ({
    id: newUses[at].id,
    holder,
    carrier,
    from: day,
    to: Infinity,
    calledOff: false,
  }));
  const notice: Notice = { id, holder, day, retired, added, withdrawn: false, told: new Set() };
  model.uses.push(...added);
  model.notices.push(notice);
  model.tell(notice);
  return true;
}

async function reviseNotice({ dice, model }: History) {
  const notice = dice.pick(model.notices.filter(({ withdrawn, day }) => !withdrawn && day > model.today));
  if (!notice) return false;
  const [author, noticeId] = [notice.holder as Player, notice.id];
  if (dice.chance(0.5)) {
    if (!(await attempt(author, ops.WithdrawChangeDocument, { noticeId }))) return false;
    notice.withdrawn = true;
    for (const use of notice.added) use.calledOff = true;
    return true;
  }
  const day = model.today + dice.pick([0, 5, 50, 100]);
  if (!(await attempt(author, ops.AmendChangeDocument, { noticeId, effectiveOn: dayText(day) }))) return false;
  notice.day = day;
  for (const use of notice.added) use.from = day;
  model.tell(notice);
  return true;
}

async function sendCase(history: History) {
  const { dice, model } = history;
  const failing = model.cells.filter((cell) => model.standing(cell).status === 'COORDINATION_REQUIRED');
  const first = dice.pick(failing.length > 0 ? failing : model.cells);
  if (!first) return false;
  const holder = first.holder as Player;
  const alike = (cell: ModelCell) =>
    model.agreementOf(cell.cell, model.today) === model.agreementOf(first.cell, model.today);
  const copies = model.cells.filter(
    (cell) => cell === first || (cell.holder === holder && alike(cell) && dice.chance(0.5)),
  );
  const submitted = await attempt(holder, ops.SubmitCaseDocument, { cellIds: copies.map(({ id }) => id) });
  if (!submitted) return false;
  const found: Case = {
    id: submitted.coordinationCase.id,
    holder,
    copies,
    submitted: { day: model.today, step: model.step },
  };
  model.cases.push(found);
  if (dice.chance(0.9) && (await attempt(history.administrationOf(holder), ops.SendCaseDocument, { caseId: found.id })))
    found.sentOn = model.today;
  return true;
}

async function answerCase(history: History) {
  const { dice, model } = history;
  const found = dice.pick(model.cases.filter(({ reply, withdrawn }) => !reply && !withdrawn));
  if (!found) return false;
  const caseId = found.id;
  if (found.sentOn === undefined || dice.chance(0.1)) {
    found.withdrawn = (await attempt(found.holder as Player, ops.WithdrawCaseDocument, { caseId })) !== null;
    return found.withdrawn;
  }
  const day = dice.pick([model.today, model.today, found.sentOn, Math.min(model.today, found.sentOn + 65)]);
  const answer = dice.pick(['AGREE', 'AGREE_WITH_CONDITIONS', 'AGREE_WITH_CONDITIONS', 'REFUSE'] as const);
  const condition = {
    cellNumber: dice.pick([null, 1]),
    maxErpDbw: dice.pick([20, 30, 60]),
    to: dice.pick([Infinity, day + 20, day + 100]),
  };
  const reply: Reply = {
    answer,
    day,
    step: model.step,
    conditions: answer === 'AGREE_WITH_CONDITIONS' ? [condition] : [],
  };
  const conditions = reply.conditions.map(({ to, ...rest }) => ({ ...rest, validTo: endText(to) }));
  const input = { caseId, answer, conditions, comment: 'Made up.', repliedOn: dayText(day) };
  if (!(await attempt(history.administrationOf(found.holder), ops.RecordCaseReplyDocument, input))) return false;
  found.reply = reply;
  return true;
}

async function proposeArrangement(history: History) {
  const { dice, model } = history;
  const cell = dice.pick(model.cells);
  const version = cell && model.agreementOf(cell.cell, model.today);
  if (!version) return false;
  const holder = cell.holder as Player;
  const range = dice.chance(0.8) ? version.document.band : rangeOf(cell.cell);
  const facing = model.blocks.filter(
    (block) => block.holder.country !== holder.country && overlap(block, rangeOf(cell.cell)),
  );
  const partner = dice.pick(facing)?.holder as Player | undefined;
  if (!partner) return false;
  const outerKm = Math.max(...version.document.rows.flatMap(({ limits }) => limits.map(({ lineKm }) => lineKm)));
  const copies = dice.chance(0.25) ? [cell] : [];
  const limits = [
    { lineKm: 0, limitDbuVm: dice.pick([45, 71, 90, 90]) },
    { lineKm: outerKm, limitDbuVm: dice.pick([25, 35, 47]) },
  ].filter(() => dice.chance(copies.length > 0 ? 0.2 : 0.85));
  const from = model.today + dice.pick([0, 0, 0, 10]);
  const to = dice.pick([Infinity, Infinity, from + 30]);
  const { lowMHz, highMHz } = range;
  const proposed = await attempt(holder, ops.ProposeArrangementDocument, {
    partnerHolderId: partner.id,
    agreement: version.name,
    lowMHz,
    highMHz,
    limits,
    cellIds: copies.map(({ id }) => id),
    validFrom: dayText(from),
    validTo: endText(to),
  });
  if (!proposed) return false;
  const { id } = proposed.arrangement;
  await partner.act(ops.AcceptArrangementDocument, { arrangementId: id });
  await history.world.norway.act(ops.ApproveArrangementDocument, { arrangementId: id });
  model.arrangements.push({
    id,
    parties: [holder, partner],
    agreementName: version.name,
    lowMHz,
    highMHz,
    from,
    to,
    limits,
    copies,
  });
  return dice.chance(0.3) || decideArrangement(history);
}

/** Approves one that waits, which need not be the oldest, or else ends one. */
async function decideArrangement({ dice, model, world }: History) {
  const waiting = dice.pick(model.arrangements.filter(({ approved, to }) => !approved && to >= model.today));
  if (waiting) {
    await world.sweden.act(ops.ApproveArrangementDocument, { arrangementId: waiting.id });
    waiting.approved = { day: model.today, step: model.step };
    return true;
  }
  const found = dice.pick(model.arrangements);
  const day = model.today + dice.pick([0, 20]);
  if (
    !found ||
    !(await attempt(world.norway, ops.EndArrangementDocument, { arrangementId: found.id, effectiveOn: dayText(day) }))
  )
    return false;
  found.to = day - 1;
  return true;
}

const withRows = (document: Agreement, change: (limit: { lineKm: number; limitDbuVm: number }) => object) => ({
  ...document,
  rows: document.rows.map((row) => ({ ...row, limits: row.limits.map((limit) => ({ ...limit, ...change(limit) })) })),
});
const REVISIONS: Agreement[] = [
  ...MADE_UP,
  AGREEMENT_2016,
  { ...AGREEMENT_2016, band: { ...AGREEMENT_2016.band, lowMHz: 1820 } },
  withRows(AGREEMENT_2016, ({ lineKm }) => ({ lineKm: lineKm && 6 })),
  withRows(AGREEMENT_2016, ({ limitDbuVm }) => ({ limitDbuVm: limitDbuVm - 6 })),
];

async function revise(
  { dice, model, world }: History,
  documents = [dice.pick(REVISIONS)],
  from = model.today + dice.pick([0, 0, 25, 100]),
) {
  const { revision } = await world.norway.act(ops.ProposeRevisionDocument, {
    document: JSON.stringify(documents),
    effectiveOn: dayText(from),
  });
  await world.sweden.act(ops.ConfirmRevisionDocument, { revisionId: revision.id });
  model.versions.push(...documents.map((document) => ({ name: document.name ?? 'no-se-1800', from, document })));
  return true;
}

async function passDays({ dice, model, world }: History) {
  model.today += dice.pick([1, 1, 10, 21, 31, 66]);
  await world.hub.goTo(dayText(model.today));
  return true;
}

async function restart(history: History) {
  await history.world.hub.shutDown();
  if (history.dice.chance(0.5)) await passDays(history);
  await history.world.hub.boot(history.options);
  return true;
}

/** Each step with how often it is tried. It gives false if it changed nothing. */
export const STEPS: [step: (history: History) => Promise<boolean>, weight: number][] = [
  [saveStation, 12],
  [deleteStation, 1],
  [declareUse, 8],
  [endUse, 4],
  [assignBlock, 6],
  [endBlock, 4],
  [planChange, 8],
  [reviseNotice, 5],
  [sendCase, 10],
  [answerCase, 9],
  [proposeArrangement, 8],
  [decideArrangement, 3],
  [revise, 4],
  [passDays, 14],
  [restart, 1],
];

/** Gives the two holders that face each other more bands, uses and stations, so that the first steps already matter. */
export async function setScene(history: History) {
  const { dice, world } = history;
  await revise(history, [AGREEMENT_2016, ...MADE_UP.filter(() => dice.chance(0.7))], 0);
  for (const holder of history.players.filter(({ id }) => id === world.fjell.id || id === world.skog.id)) {
    for (const range of FREE_RANGES) if (dice.chance(0.6)) await assignBlock(history, holder, range);
    for (const name of STATION_NAMES.slice(1)) {
      await declareUse(history, holder);
      await saveStation(history, holder, name);
    }
  }
}
