import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AGREEMENT_2016 } from '../../../src/engine/agreement/agreement';
import { borderLine } from '../../../src/engine/geography/lines';
import * as ops from '../../generated/operations';
import { runCli } from '../../support/cli';
import type { Client } from '../../support/client';
import { declareUse, inside, LTE, lteCell, startWorld, type World } from '../../support/world';
import { eventsFromNow, kinds, nearStation, readCase, sentCase, statusOf, verdictOf } from './support';

const EXAMPLE = 'examples/made-up-revision.json';
const document = readFileSync(join(__dirname, '../../..', EXAMPLE), 'utf8');
const changed = (changes: object) => JSON.stringify({ ...JSON.parse(document), ...changes });

/** The shipped border, about 280 m further east at Magnor. */
const shifted = borderLine().parts[0].map(([longitude, latitude]) => [longitude + 0.005, latitude]);
const lineOf = (coordinates: number[][]) => ({ type: 'LineString', coordinates });

// The tests share a hub, so each starts where the one before it ended.
let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

async function proposed(input: ops.ProposeAgreementRevisionInput) {
  return { revisionId: (await world.norway.act(ops.ProposeRevisionDocument, input)).revision.id };
}

const confirmed = async (input: ops.ProposeAgreementRevisionInput) =>
  (await world.sweden.act(ops.ConfirmRevisionDocument, await proposed(input))).revision;

const agreementOn = async (on?: string) => (await world.fjell.run(ops.ProcedureAgreementDocument, { on })).agreement;

async function read(client: Client, id: string) {
  const { node } = await client.run(ops.ProcedureRevisionDocument, { id });
  return node?.__typename === 'AgreementRevision' ? node : null;
}

test('a revision moves the outer line to 6 km and adds a row for NR, from its day, once it is confirmed', async () => {
  const { hub, fjell, skog, norway, sweden, analyst } = world;
  await declareUse(skog, { ...LTE, technology: 'NR' });
  const nr = await nearStation(fjell, [lteCell({ technology: 'NR' })]);
  // Just within the 9 km limit, and so over that at 6 km.
  const probe = await verdictOf(fjell, await nearStation(fjell, [lteCell()], inside('NO', 10)));
  const lte = await nearStation(fjell, [lteCell({ erpDbw: 25 + probe.marginDb! - 0.1 })], inside('NO', 10));
  const rules = async (on: string) =>
    (await verdictOf(fjell, nr, on)).checks.map(({ rule, lineKm }) => `${rule} ${lineKm}`);
  const told = await eventsFromNow(fjell);

  const target = await proposed({ document, comment: 'Between us' });
  expect(await read(sweden, target.revisionId)).toMatchObject({
    state: 'PROPOSED',
    actions: ['CONFIRM', 'REJECT'],
    changedParts: ['title', 'rows'],
    agreement: { linesKm: [0, 6] },
  });
  expect([await read(fjell, target.revisionId), await read(analyst, target.revisionId), await told(fjell)]).toEqual([
    null,
    null,
    [],
  ]);
  expect(await rules('2026-07-01')).toEqual(['all-other-cases 0', 'all-other-cases 9']);
  for (const other of [norway, skog])
    expect(await other.refusal(ops.ConfirmRevisionDocument, target)).toEqual(['FORBIDDEN']);

  await sweden.act(ops.ConfirmRevisionDocument, target);
  expect(await rules('2026-06-30')).toEqual(['all-other-cases 0', 'all-other-cases 9']);
  expect(await rules('2026-07-01')).toEqual(['nr-vs-nr 0', 'nr-vs-nr 6']);
  expect(await statusOf(fjell, lte, '2026-06-30')).toBe('NO_COORDINATION_NEEDED');
  expect(await statusOf(fjell, lte, '2026-07-01')).toBe('COORDINATION_REQUIRED');
  expect(await agreementOn()).toMatchObject({ title: AGREEMENT_2016.title, validTo: '2026-06-30' });
  expect(await norway.refusal(ops.WithdrawRevisionDocument, target)).toEqual(['WRONG_STATE revisionId']);

  for (const day of ['2026-07-01', '2026-07-02']) await hub.goTo(day);
  expect(await told(skog)).toEqual(['REVISION_CONFIRMED', 'REVISION_TOOK_EFFECT']);
  const seen = await read(skog, target.revisionId);
  expect(seen).toMatchObject({ state: 'IN_EFFECT', actions: [] });
  expect(JSON.stringify(seen)).not.toContain('Between us');
});

test('`check` takes the same file', async () => {
  const { status, stdout } = await runCli([
    'check',
    'examples/cells.csv',
    '--agreement',
    EXAMPLE,
    '--on',
    '2026-07-01',
    '--json',
  ]);
  const [{ verdict }] = JSON.parse(stdout);
  expect([status, verdict.exposures.map(({ lineKm }: { lineKm: number }) => lineKm)]).toEqual([0, [0, 6]]);
});

test('a late confirmation counts from its own day, and a sent case keeps its deadlines and its verdicts', async () => {
  const { hub, fjell, sweden } = world;
  const before = await sentCase(world);
  const coordination = { replyDays: 10, reminderDays: 5, silenceDays: 15, clause: '§5.1' };
  const target = await proposed({ document: changed({ coordination }), title: 'Quicker', effectiveOn: '2026-07-03' });
  await hub.goTo('2026-07-05');
  const { revision } = await sweden.act(ops.ConfirmRevisionDocument, target);
  expect(revision).toMatchObject({
    state: 'IN_EFFECT',
    effectiveOn: '2026-07-05',
    agreement: { validFrom: '2026-07-05' },
  });
  const { title } = JSON.parse(document);
  expect([(await agreementOn('2026-07-04'))!.title, (await agreementOn())!.title]).toEqual([title, 'Quicker']);
  expect(await readCase(fjell, before.caseId)).toMatchObject({
    lastDayToReplyOn: '2026-09-05',
    cells: { nodes: [{ verdict: { on: '2026-07-02', agreement: { title } } }] },
  });
  const after = await readCase(fjell, (await sentCase(world)).caseId);
  expect(after).toMatchObject({ replyDueOn: '2026-07-15', lastDayToReplyOn: '2026-07-20' });
});

test('a border line alone keeps the rest, whichever way it runs', async () => {
  const { fjell, sweden } = world;
  const station = await nearStation(fjell);
  const feature = {
    type: 'Feature',
    properties: {},
    geometry: lineOf(shifted.map((point) => [...point, 0]).reverse()),
  };
  const input = {
    borderGeoJson: JSON.stringify({ type: 'FeatureCollection', features: [feature] }),
    effectiveOn: '2026-09-01',
  };
  const outdated = await proposed(input);
  await confirmed({ document, title: 'Slower again', effectiveOn: '2026-08-01' });
  expect(await sweden.refusal(ops.ConfirmRevisionDocument, outdated)).toEqual(['STALE_VERSION revisionId']);

  expect(await confirmed(input)).toMatchObject({
    changedParts: ['border'],
    agreement: { title: 'Slower again', linesKm: [0, 6] },
  });
  const pathKm = async (on: string) => (await verdictOf(fjell, station, on)).exposures[0].pathKm;
  const movedKm = (await pathKm('2026-09-01')) - (await pathKm('2026-08-31'));
  expect(movedKm).toBeGreaterThan(0.05);
  expect(movedKm).toBeLessThan(0.3);
});

test('a proposal is refused by field and cause', async () => {
  const effectiveOn = '2027-01-01';
  const border = (json: unknown) => ({ borderGeoJson: JSON.stringify(json), effectiveOn });
  const rows: [ops.ProposeAgreementRevisionInput, string][] = [
    [{ effectiveOn }, 'document'],
    [{ document: '{' }, 'document'],
    [{ document: 'null' }, 'document'],
    [{ document }, 'document.validFrom'],
    [{ document, effectiveOn: '2026-07-04' }, 'effectiveOn'],
    [{ document: changed({ rows: [] }), effectiveOn }, 'document.rows'],
    [{ document: changed({ validTo: '2030-01-01' }), effectiveOn }, 'document.validTo'],
    [{ document, effectiveOn, title: 'Two\nlines' }, 'title'],
    [{ borderGeoJson: JSON.stringify(lineOf(shifted)) }, 'effectiveOn'],
    [border({ type: 'Point', coordinates: [12, 60] }), 'borderGeoJson'],
    [border(lineOf([])), 'borderGeoJson'],
    [border(lineOf(shifted.slice(0, 100))), 'borderGeoJson'],
    [border(lineOf(shifted.map((point) => point.toReversed()))), 'borderGeoJson'],
  ];
  for (const [input, field] of rows)
    expect(await world.norway.refusal(ops.ProposeRevisionDocument, input)).toEqual([`INVALID ${field}`]);
  expect(await world.fjell.refusal(ops.ProposeRevisionDocument, { document, effectiveOn })).toEqual(['FORBIDDEN']);
});

test('one that is rejected, withdrawn or replaced for its day never counts', async () => {
  const { fjell, norway, sweden } = world;
  const input = { document, effectiveOn: '2026-10-01' };
  const [rejected, withdrawn, last] = [
    await proposed(input),
    await proposed(input),
    await proposed({ ...input, title: 'Last' }),
  ];
  expect(await sweden.refusal(ops.WithdrawRevisionDocument, withdrawn)).toEqual(['FORBIDDEN']);
  await sweden.act(ops.RejectRevisionDocument, { ...rejected, reason: 'No' });
  await norway.act(ops.WithdrawRevisionDocument, withdrawn);
  for (const target of [rejected, withdrawn]) {
    expect(await sweden.refusal(ops.ConfirmRevisionDocument, target)).toEqual(['WRONG_STATE revisionId']);
    expect(await read(fjell, target.revisionId)).toBeNull();
  }
  const replaced = await confirmed({ ...input, title: 'Replaced' });
  await sweden.act(ops.ConfirmRevisionDocument, last);
  expect((await agreementOn('2026-10-01'))!.title).toBe('Last');
  expect((await fjell.run(ops.ProcedureRevisionsDocument, { state: 'LAPSED' })).agreementRevisions.nodes).toEqual([
    { id: replaced.id },
  ]);
});

test("a cancellation needs twelve months' notice, and only a later revision undoes it", async () => {
  const { hub, fjell, norway, sweden } = world;
  const station = await nearStation(fjell);
  const beyond = await confirmed({ document, effectiveOn: '2028-01-01' });
  const pending = await proposed({ document, effectiveOn: '2027-01-01' });
  const cancel = (client: Client, effectiveOn: string) => client.refusal(ops.CancelAgreementDocument, { effectiveOn });
  expect(await cancel(fjell, '2027-07-05')).toEqual(['FORBIDDEN']);
  expect(await cancel(sweden, '2027-07-04')).toEqual(['INVALID effectiveOn']);
  const { revision } = await sweden.act(ops.CancelAgreementDocument, { effectiveOn: '2027-07-05' });
  expect(revision).toMatchObject({ kind: 'CANCELLATION', state: 'SCHEDULED', agreement: null, actions: [] });
  expect(await cancel(norway, '2027-08-01')).toEqual(['WRONG_STATE effectiveOn']);
  expect(await read(fjell, beyond.id)).toMatchObject({ state: 'LAPSED', timeline: [{}, { kind: 'REVISION_LAPSED' }] });
  expect(await statusOf(fjell, station, '2027-07-04')).toBe('COORDINATION_REQUIRED');
  for (const on of ['2027-07-05', '2028-01-01']) {
    expect(await agreementOn(on)).toBeNull();
    const { errors } = await fjell.send(ops.ProcedureVerdictDocument, { id: station.id, on });
    expect(errors?.[0].message).toContain('No agreement is in force');
  }

  const meantForBefore = await proposed({ document, effectiveOn: '2027-07-01' });
  await hub.goTo('2027-07-05');
  expect(kinds((await read(fjell, revision.id))!)).toEqual(['CANCELLATION_ANNOUNCED', 'CANCELLATION_TOOK_EFFECT']);
  for (const target of [pending, meantForBefore])
    expect(await sweden.refusal(ops.ConfirmRevisionDocument, target)).toEqual(['WRONG_STATE revisionId']);
  expect(await fjell.refusal(ops.SubmitCaseDocument, { cellIds: station.cellIds })).toEqual(['WRONG_STATE']);
  await confirmed({ document, title: 'Revived', effectiveOn: '2027-09-01' });
  expect([await agreementOn('2027-08-31'), await agreementOn('2028-01-01')]).toMatchObject([
    null,
    { title: 'Revived' },
  ]);
});

test('a revision for the day of a cancellation undoes it', async () => {
  const effectiveOn = '2030-01-01';
  const { revision } = await world.norway.act(ops.CancelAgreementDocument, { effectiveOn });
  await confirmed({ document, title: 'Carried on', effectiveOn });
  await world.hub.goTo(effectiveOn);
  expect((await agreementOn())!.title).toBe('Carried on');
  expect(kinds((await read(world.fjell, revision.id))!)).toEqual(['CANCELLATION_ANNOUNCED', 'REVISION_LAPSED']);
});
