import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { inside, LTE, lteCell, saveStation, startWorld, type World } from '../../support/world';
import { complaintInput, fileComplaint, reading, textOfPdf } from './support';

let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

const read = async (client: Client, id: string) =>
  (await client.run(ops.ComplaintByIdDocument, { id })).node as ops.ComplaintFieldsFragment | null;
const send = async (complaintId: string) =>
  (await world.norway.act(ops.SendComplaintDocument, { complaintId })).complaint;
const linesOf = async (client: Client, path: string) =>
  textOfPdf(Buffer.from(await (await client.fetch(path)).arrayBuffer()));

test('a complaint is completed, sent and answered, and each step reaches exactly those concerned', async () => {
  const { fjell, kyst, skog, norway, sweden, analyst } = world;
  const filed = await fileComplaint(fjell, { measurements: [reading(10, 0, 60), reading(20, 300, 90, 1.5)] });
  const complaintId = filed.id;
  expect(filed).toMatchObject({
    reference: expect.stringMatching(/^NO-INT-2026-\w{6}$/),
    state: 'FILED',
    actions: ['AMEND', 'WITHDRAW'],
  });
  expect(filed.findings.missing.map(({ requirement }) => requirement)).toEqual([
    'RECEIVER_HEIGHT',
    'OCCASIONS',
    'RANGE_ALONG_BORDER',
  ]);
  expect((await read(norway, complaintId))!.actions).toEqual(['AMEND', 'DECLINE', 'WITHDRAW']);
  expect(await norway.refusal(ops.SendComplaintDocument, { complaintId })).toEqual(['WRONG_STATE complaintId']);
  expect(await read(sweden, complaintId)).toBeNull();
  expect((await sweden.fetch(filed.reportPath)).status).toBe(404);

  const measurements = [reading(21, 300, 70), reading(21, 150, 72)];
  const { complaint } = await fjell.act(ops.AmendComplaintDocument, { complaintId, measurements });
  expect(complaint.findings).toMatchObject({
    missing: [],
    countedCount: 3,
    medianDbuVm: 70,
    limit: { rule: 'all-other-cases', limitDbuVm: 65 },
    excessDb: 5,
  });
  expect(await send(complaintId)).toMatchObject({ state: 'SENT', sentOn: '2026-03-02' });
  await sweden.act(ops.AnswerComplaintDocument, { complaintId, actionTaken: 'Looking into it.' });
  await sweden.act(ops.AnswerComplaintDocument, { complaintId, actionTaken: 'Tilted down.', close: true });

  expect(await read(fjell, complaintId)).toMatchObject({
    state: 'CLOSED',
    actions: [],
    timeline: [
      { kind: 'COMPLAINT_FILED', actor: { name: 'fjell mobil' } },
      { kind: 'COMPLAINT_AMENDED' },
      { kind: 'COMPLAINT_SENT', actor: { name: "Norway's administration" } },
      { kind: 'COMPLAINT_ANSWERED', comment: 'Looking into it.' },
      { kind: 'COMPLAINT_CLOSED', actor: { name: "Sweden's administration" }, comment: 'Tilted down.' },
    ],
  });
  expect((await read(sweden, complaintId))!.timeline).toHaveLength(3);
  const eventCount = async (client: Client) => (await client.run(ops.EventsDocument)).events.nodes.length;
  expect(await Promise.all([fjell, norway, sweden].map(eventCount))).toEqual([5, 5, 3]);
  for (const stranger of [kyst, skog, analyst]) {
    expect(await eventCount(stranger)).toBe(0);
    expect(await read(stranger, complaintId)).toBeNull();
    expect((await stranger.run(ops.ComplaintsDocument)).complaints).toEqual({ totalCount: 0, nodes: [] });
    expect((await stranger.fetch(filed.reportPath)).status).toBe(404);
  }
  expect((await fetch(world.hub.url + filed.reportPath)).status).toBe(401);
  expect((await sweden.run(ops.ComplaintsDocument, { state: 'CLOSED' })).complaints.totalCount).toBe(1);
  expect((await sweden.run(ops.ComplaintsDocument, { state: 'SENT' })).complaints.totalCount).toBe(0);
});

test('in every state, each caller is offered the steps that it may take, and refused the others', async () => {
  const { fjell, norway, sweden, skog, analyst } = world;
  const steps = {
    AMEND: [ops.AmendComplaintDocument, { description: 'Worse.' }],
    SEND: [ops.SendComplaintDocument, {}],
    DECLINE: [ops.DeclineComplaintDocument, { reason: 'Your own cell.' }],
    ANSWER: [ops.AnswerComplaintDocument, { actionTaken: 'Done.', close: true }],
    WITHDRAW: [ops.WithdrawComplaintDocument, {}],
  } as const;
  type Action = keyof typeof steps;
  const take = (client: Client, action: Action, complaintId: string, expectedVersion?: number) =>
    client.refusal<object>(steps[action][0] as never, { ...steps[action][1], complaintId, expectedVersion });
  const table: [Action[], string, string, string | null][] = [
    [[], 'AMEND WITHDRAW', 'AMEND SEND DECLINE WITHDRAW', null],
    [['DECLINE'], '', '', null],
    [['WITHDRAW'], '', '', null],
    [['SEND'], 'WITHDRAW', 'ANSWER WITHDRAW', 'ANSWER'],
    [['SEND', 'ANSWER'], '', '', ''],
    [['SEND', 'WITHDRAW'], '', '', ''],
  ];
  for (const [path, ...offered] of table) {
    const { id } = await fileComplaint(fjell);
    for (const action of path) expect(await take(norway, action, id)).toEqual([]);
    for (const [at, client] of [fjell, norway, sweden].entries()) {
      expect((await read(client, id))?.actions.join(' ') ?? null).toBe(offered[at]);
      for (const action of Object.keys(steps) as Action[]) {
        // The version is checked last, so a wrong one shows that a step is allowed without taking it.
        const allowed = offered[at]?.includes(action);
        const refusal = offered[at] === null ? /^NOT_FOUND/ : allowed ? /^STALE_VERSION/ : /^(FORBIDDEN|WRONG_STATE)/;
        expect(await take(client, action, id, 99)).toEqual([expect.stringMatching(refusal)]);
      }
    }
    expect(await take(skog, 'WITHDRAW', id)).toEqual(['NOT_FOUND complaintId']);
    expect(await take(analyst, 'AMEND', id)).toEqual(['FORBIDDEN']);
  }
  expect(await sweden.refusal(ops.FileComplaintDocument, complaintInput({ holderId: fjell.id }))).toEqual([
    'FORBIDDEN',
  ]);
  expect((await fileComplaint(norway, { holderId: fjell.id })).holder.code).toBe('fjell');
});

test('the neighbouring administration alone sees the likeliest sources', async () => {
  const { fjell, skog, sjo, norway, sweden } = world;
  await saveStation(skog, 'Loud, other code', inside('SE', 2), [lteCell({ pci: 201 })]);
  await saveStation(skog, 'Culprit', inside('SE', 3), [lteCell({ pci: 200 })]);
  await saveStation(skog, 'Same code, far off', inside('SE', 120), [lteCell({ pci: 200 })]);
  await saveStation(skog, 'Other carrier', inside('SE', 2), [lteCell({ centreMHz: 1815 })]);
  await saveStation(skog, 'Touching', inside('SE', 2), [lteCell({ centreMHz: 1817.5, pci: 200 })]);
  await saveStation(sjo, 'Other block', inside('SE', 2), [lteCell({ centreMHz: 1830, pci: 200 })]);
  await saveStation(fjell, 'Norwegian', inside('NO', 2), [lteCell({ pci: 200 })]);
  const { id, reportPath } = await send((await fileComplaint(fjell)).id);
  const sourcesFor = async (client: Client) => {
    const { node } = await client.run(ops.ComplaintSourcesDocument, { id });
    return (node as Extract<typeof node, { likelySources: unknown }>).likelySources;
  };

  const sources = await sourcesFor(sweden);
  expect(sources.map(({ cell, sameCarrier, sameCode }) => [cell.station.name, sameCarrier, sameCode])).toEqual([
    ['Culprit', true, true],
    ['Loud, other code', true, false],
    ['Other carrier', false, false],
    ['Same code, far off', true, true],
  ]);
  expect(sources[0].predictedDbuVm).toBeLessThan(sources[1].predictedDbuVm);
  expect([await sourcesFor(fjell), await sourcesFor(norway)]).toEqual([[], []]);
  expect((await linesOf(sweden, reportPath)).join()).not.toContain('Culprit');
});

test('the search for sources is bounded, and a crowd of nearer cells does not hide the one with the code', async () => {
  const { fjell, skog, sweden } = world;
  const carrier = { ...LTE, centreMHz: 1822.5 };
  const crowd = Array.from({ length: 100 }, (_, at) => lteCell({ ...carrier, name: String(at), pci: at }));
  for (const km of [2, 2.1, 2.2]) await saveStation(skog, `Crowd ${km}`, inside('SE', km), crowd);
  await saveStation(skog, 'Behind the crowd', inside('SE', 4), [lteCell({ ...carrier, pci: 200 })]);
  const { id } = await send(
    (await fileComplaint(fjell, { affected: carrier, interferer: { ...carrier, pci: 200 } })).id,
  );
  const predictions = jest.spyOn(world.hub.hub.pool, 'fieldsAtPoints');

  const { node } = await sweden.run(ops.ComplaintSourcesDocument, { id });
  const { likelySources } = node as Extract<typeof node, { likelySources: unknown }>;
  expect(likelySources).toHaveLength(10);
  expect(likelySources[0].cell.station.name).toBe('Behind the crowd');
  expect(predictions.mock.calls.length).toBeLessThanOrEqual(240);
});

test('the report holds items a to x, Nordic and Sami letters, long texts and every measurement', async () => {
  const { fjell, sweden } = world;
  const name = 'Blåbærøya, Töcksfors, Čáhcesuolu: č đ ŋ š ŧ ž Đ Ŋ Ŧ';
  const words = Array.from({ length: 500 }, (_, at) => `ord${at}`);
  const { id } = await fileComplaint(fjell, {
    particulars: { receiverName: name.normalize('NFD') },
    description: words.join(' '),
    measurements: Array.from({ length: 300 }, (_, at) => reading(10 + (at % 2), at, at < 100 ? 50 : 75)),
  });
  const { reportPath, reference } = await send(id);
  await sweden.act(ops.AnswerComplaintDocument, { complaintId: id, actionTaken: 'Effekten är sänkt.' });

  const { headers } = await fjell.fetch(reportPath);
  expect(headers.get('content-type')).toBe('application/pdf');
  expect(headers.get('content-disposition')).toBe(`attachment; filename=${reference}.pdf`);
  const lines = await linesOf(fjell, reportPath);
  expect(lines.filter((line) => /^[a-z]$/.test(line)).join('')).toBe('abcdefghijklmnopqrstuvwx');
  expect(lines).toEqual(expect.arrayContaining([name, 'Effekten är sänkt.', 'Swedish Post and Telecom Authority']));
  expect(lines.join(' ').match(/ord\d+/g)).toEqual(words);
  expect(lines.join(' ')).toContain('The median is 75.0 dB(µV/m), 10.0 dB above the limit of 65.0');
  expect(lines.filter((line) => line === 'yes')).toHaveLength(300);
});

test('a complaint is only sent if it can arrive', async () => {
  const { fjell, norway, sweden } = world;
  const { id: complaintId } = await fileComplaint(fjell);
  const { apiKeys } = await sweden.run(ops.KeysDocument);
  await sweden.act(ops.RevokeKeyDocument, { keyId: apiKeys.nodes.find(({ role }) => role === 'ADMINISTRATION')!.id });

  expect(await norway.refusal(ops.SendComplaintDocument, { complaintId })).toEqual(['WRONG_STATE sentByOtherMeans']);
  await norway.act(ops.SendComplaintDocument, { complaintId, sentByOtherMeans: true });
  const { complaint } = await norway.act(ops.AnswerComplaintDocument, { complaintId, actionTaken: 'Mended.' });
  expect(complaint.timeline.at(-1)!.summary).toMatch(/^Norway's administration recorded an answer from Sweden/);
});
