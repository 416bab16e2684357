import * as ops from '../../generated/operations';
import { edited, MADE_UP_3600, MADE_UP_800, MADE_UP_GSM } from '../../support/agreements';
import { startSmtpServer, until } from '../../support/receivers';
import { declareUse, GSM, inside, LTE, saveStation, startWorld, type World } from '../../support/world';
import { fileComplaint, reading, textOfPdf } from '../complaints/support';
import { verdictOf } from '../procedure/support';
import { assignOtherBands, cellOn, GSM_CHANNEL, load, LTE_800, messagesOf, NR_3600, read } from './support';

const OWN_PERIODS = edited(MADE_UP_800, (each) => {
  each.coordination = { replyDays: 30, reminderDays: 10, silenceDays: 40, clause: 'made-up 9.1' };
  each.complaint = { receiverHeightM: 10, occasions: 1, alongBorderM: 50, clause: 'made-up 9.2' };
});
const SE = 'se@example.org';

let world: World;
let smtp: Awaited<ReturnType<typeof startSmtpServer>>;
let mast: Awaited<ReturnType<typeof saveStation>>;
let tddUseId: string;
beforeAll(async () => {
  smtp = await startSmtpServer();
  const mail = { smtpUrl: `smtp://127.0.0.1:${smtp.port}`, from: 'hub@example.net' };
  world = await startWorld({ hub: { delivery: { mail, officialAddresses: { SE } } } });
  await load(world, [OWN_PERIODS, MADE_UP_3600, { ...MADE_UP_GSM, notice: { months: 6, clause: 'made up' } }]);
  await assignOtherBands(world);
  await declareUse(world.skog, LTE_800);
  tddUseId = (await declareUse(world.skog, NR_3600)).id;
  const cells = [
    LTE_800,
    LTE,
    { ...GSM_CHANNEL, erpDbw: 45 },
    { ...NR_3600, pci: 1007, erpDbw: 40 },
    { centreMHz: 2140 },
  ];
  mast = await saveStation(world.fjell, 'Mast', inside('NO', 1), cells.map(cellOn));
});
afterAll(async () => {
  await world.hub.stop();
  await smtp.stop();
});

test("each of a site's cells is judged by its own agreement, on its own lines", async () => {
  const fields = 'verdict { governingAgreement { name } exposures { lineKm } }';
  const { cells } = await read(world.fjell, 'Station', mast.id, `cells { frame ssbMHz ${fields} }`);
  const expected = (name: string | null, ...linesKm: number[]) => ({
    verdict: { governingAgreement: name && { name }, exposures: linesKm.map((lineKm) => ({ lineKm })) },
  });
  expect(cells).toMatchObject([
    expected('made-up-800', 0, 6),
    expected('no-se-1800', 0, 9),
    expected('made-up-gsm-1800', 0, 15),
    { ...expected('made-up-3600', 0, 6), frame: 'DDDSU', ssbMHz: 3550 },
    expected(null, 0),
  ]);
});

test('a band filter judges a station by its cells in that band alone, and totals are by band and agreement', async () => {
  const names = async (lowMHz: number, highMHz: number, status?: ops.VerdictStatus) =>
    (await world.fjell.run(ops.StationsDocument, { filter: { band: { lowMHz, highMHz }, status } })).stations
      .totalCount;
  expect([await names(2110, 2170), await names(925, 960)]).toEqual([1, 0]);
  expect([await names(2110, 2170, 'OUTSIDE_AGREEMENT'), await names(2110, 2170, 'COORDINATION_REQUIRED')]).toEqual([
    1, 0,
  ]);
  const { analytics } = await world.fjell.run(
    '{ analytics { cellTotals(groupBy: [BAND, AGREEMENT]) { groups { band agreementName cells } } } }',
  );
  expect(analytics.cellTotals.groups.map(Object.values).sort()).toEqual([
    ['1800', 'made-up-gsm-1800', 1],
    ['1800', 'no-se-1800', 1],
    ['2100', null, 1],
    ['3600 TDD', 'made-up-3600', 1],
    ['800', 'made-up-800', 1],
  ]);
});

test('remedies know the SSB and the codes of NR', async () => {
  const cell = cellOn({ ...NR_3600, pci: 1007 });
  const query = `query ($location: LocationInput!, $cell: CellInput!) {
    assess(location: $location, cell: $cell) { checks { rule } remedies { kind to marginDb } }
  }`;
  const { assess } = await world.fjell.run(query, { location: inside('NO', 3), cell });
  expect(assess.checks).toEqual([{ rule: 'synchronised-non-preferential' }]);
  const code = assess.remedies.find(({ kind }: { kind: string }) => /CODE|PCI/.test(kind));
  const after = await world.fjell.run(query, { location: inside('NO', 3), cell: { ...cell, pci: Number(code.to) } });
  expect(after.assess).toMatchObject({ checks: [{ rule: 'synchronised' }, { rule: 'synchronised' }], remedies: [] });
});

test("a neighbour's change of frame is a notice whose impact lists the cells that flip", async () => {
  const { fjell, skog } = world;
  const station = await saveStation(
    fjell,
    'In step',
    inside('NO', 8),
    [{ ...NR_3600, erpDbw: 37 }, LTE_800].map(cellOn),
  );
  const change = { retiredUseIds: [tddUseId], newUses: [{ ...NR_3600, frame: 'DSUUU' }], effectiveOn: '2026-12-01' };
  const { latestEventCursor: after } = await fjell.run(ops.CursorDocument);
  const changes = fjell.subscribe('subscription ($after: String) { neighbourChange(after: $after) { summary } }', {
    after,
  });
  const { notice } = await skog.act(ops.PlanChangeDocument, change);
  expect((await changes.next()).neighbourChange.summary).toMatch(/frame DDDSU.* ends; .*frame DSUUU.* starts/);
  await changes.stop();
  const fields = 'agreements { name } impact { nodes { cell { id } before { status } after { status } } }';
  expect(await read(fjell, 'ChangeNotice', notice.id, fields)).toEqual({
    agreements: [{ name: 'made-up-3600' }],
    impact: {
      nodes: [
        {
          cell: { id: station.cells[0].id },
          before: { status: 'NO_COORDINATION_NEEDED' },
          after: { status: 'COORDINATION_REQUIRED' },
        },
      ],
    },
  });
});

test('GSM to LTE touches two agreements, and takes the longer period', async () => {
  const { id } = await declareUse(world.skog, GSM);
  const change = { retiredUseIds: [id], newUses: [LTE], effectiveOn: '2026-08-01' };
  const { notice } = await world.skog.act(ops.PlanChangeDocument, change);
  expect(await read(world.fjell, 'ChangeNotice', notice.id, 'windowOpensOn shortNotice agreements { name }')).toEqual({
    windowOpensOn: '2026-02-01',
    shortNotice: true,
    agreements: [{ name: 'made-up-gsm-1800' }, { name: 'no-se-1800' }],
  });
});

test('cells of several agreements are refused with the split that would work', async () => {
  const [a, b, c] = mast.cells.map(({ id }) => id);
  expect(await messagesOf(world.fjell, ops.SubmitCaseDocument, { cellIds: [a, b, c] })).toContain(
    `made-up-800 (${a}); no-se-1800 (${b}); made-up-gsm-1800 (${c})`,
  );
});

test("an arrangement belongs to one agreement, and takes that one's lines", async () => {
  const { fjell, skog, norway, sweden } = world;
  const station = await saveStation(fjell, 'Arranged', inside('NO', 2), [cellOn(LTE_800)]);
  const terms = (lineKm: number) => ({
    partnerHolderId: skog.id,
    lowMHz: 801,
    highMHz: 811,
    validTo: '2026-03-03',
    limits: [0, lineKm].map((each) => ({ lineKm: each, limitDbuVm: 120 })),
  });
  expect(await messagesOf(fjell, ops.ProposeArrangementDocument, terms(9))).toContain('0 or 6 km');
  const { id: arrangementId } = (await fjell.act(ops.ProposeArrangementDocument, terms(6))).arrangement;
  await skog.act(ops.AcceptArrangementDocument, { arrangementId });
  for (const each of [norway, sweden]) await each.act(ops.ApproveArrangementDocument, { arrangementId });
  expect(await read(skog, 'Arrangement', arrangementId, 'agreementName')).toEqual({ agreementName: 'made-up-800' });
  expect(await verdictOf(fjell, station)).toMatchObject({ status: 'COORDINATED' });
  expect((await read(fjell, 'Station', station.id, 'verdict { explanation }')).verdict.explanation).not.toContain('§');
});

test("a complaint is weighed by its own agreement's rule, and its report quotes no other's clauses", async () => {
  const { id } = await fileComplaint(world.fjell, {
    affected: LTE_800,
    interferer: { ...LTE_800, pci: 200 },
    measurements: [reading(10, 0, 70, 10), reading(10, 60, 70, 10)],
  });
  const fields = 'agreementName reportPath findings { missing { message } limit { rule limitDbuVm } }';
  const complaint = await read(world.fjell, 'Complaint', id, fields);
  expect(complaint).toMatchObject({
    agreementName: 'made-up-800',
    findings: { missing: [], limit: { rule: 'all-other-cases', limitDbuVm: expect.closeTo(62.01) } },
  });
  const report = textOfPdf(Buffer.from(await (await world.fjell.fetch(complaint.reportPath)).arrayBuffer())).join('\n');
  expect(report).toContain(OWN_PERIODS.title);
  expect(report.match(/.*§.*/g)).toBeNull();
});

test('a complaint says so where it takes an unknown frame as unsynchronised', async () => {
  const { id } = await fileComplaint(world.fjell, {
    affected: NR_3600,
    interferer: { ...NR_3600, frame: null, pci: 200 },
  });
  const { findings } = await read(world.fjell, 'Complaint', id, 'findings { limit { rule } notes }');
  expect(findings).toEqual({ limit: { rule: 'unsynchronised' }, notes: [expect.stringContaining('frame')] });
});

test("a case runs by its own agreement's periods, and its letter names that agreement", async () => {
  const { fjell, norway, hub } = world;
  const cellIds = [mast.cells[0].id];
  const { id: caseId, reference } = (await fjell.act(ops.SubmitCaseDocument, { cellIds })).coordinationCase;
  await norway.act(ops.SendCaseDocument, { caseId });
  const fields = 'agreementName state lastDayToReplyOn cells { nodes { verdict { governingAgreement { name } } } }';
  expect(await read(world.sweden, 'CoordinationCase', caseId, fields)).toMatchObject({
    agreementName: 'made-up-800',
    lastDayToReplyOn: '2026-04-11',
    cells: { nodes: [{ verdict: { governingAgreement: { name: 'made-up-800' } } }] },
  });
  const letter = await until(() => smtp.mailsTo(SE).find(({ headers }) => headers.subject.includes(reference)));
  expect(letter.text).toContain(`under made-up 9.1 of this agreement: ${OWN_PERIODS.title}`);
  await hub.goTo('2026-04-12');
  expect(await read(fjell, 'Cell', cellIds[0], 'verdict { status }')).toEqual({ verdict: { status: 'COORDINATED' } });
});

test('a verdict event says under which agreement each cell flipped', async () => {
  const { fjell, hub } = world;
  await hub.goTo('2026-11-30');
  await hub.settle();
  const { latestEventCursor: after } = await fjell.run(ops.CursorDocument);
  await hub.goTo('2026-12-01');
  await hub.settle();
  const { events } = await fjell.run(
    `query ($after: String) {
      events(after: $after) { nodes { ... on VerdictEvent { changes { nodes { stationName after agreementName } } } } }
    }`,
    { after },
  );
  expect(events.nodes).toContainEqual({
    changes: { nodes: [{ stationName: 'In step', after: 'COORDINATION_REQUIRED', agreementName: 'made-up-3600' }] },
  });
});
