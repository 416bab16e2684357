// A new mutation fails the last test here until it has been given a step in one of the others.
import { getNamedType, isObjectType, type GraphQLObjectType } from 'graphql';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Transaction } from '../../../src/db/transaction';
import { AuditEntry } from '../../../src/entities/access/audit-entry';
import { schema } from '../../../src/resolvers';
import type { Client } from '../../support/client';
import { TODAY } from '../../support/hub';
import { TestProvider } from '../../support/identity-provider';
import { msiFile } from '../../support/patterns';
import { startHttpServer, startSmtpServer } from '../../support/receivers';
import { GSM, inside, LTE, lteCell, saveStation, startWorld, type World } from '../../support/world';
import { complaintInput } from '../complaints/support';
import { causeEvent, deliveryOf } from '../delivery/support';
import { cellFile, row } from '../imports/support';
import { ended } from '../remedies/support';
import { connect, trailOf } from './support';

const MUTATIONS = schema.getMutationType()!.getFields();
const reason = 'Made up';
const taken = new Set<string>();
let world: World;
let smtp: Awaited<ReturnType<typeof startSmtpServer>>;
let http: Awaited<ReturnType<typeof startHttpServer>>;

beforeAll(async () => {
  [smtp, http] = [await startSmtpServer(), await startHttpServer()];
  const mail = { smtpUrl: smtp.url, from: 'hub@example.net' };
  world = await startWorld({ hub: { delivery: { mail, allowPrivateWebhooks: true } } });
});
afterAll(() => world.hub.stop().finally(() => Promise.all([smtp.stop(), http.stop()])));
afterEach(() => jest.restoreAllMocks());

/** Takes a step, and checks that its entry names the record that it answers with. Returns that record's id. */
async function step(client: Client, name: string, input: object): Promise<string> {
  const { args, type } = MUTATIONS[name];
  const ids = Object.values((getNamedType(type) as GraphQLObjectType).getFields()).flatMap((field) => {
    if (String(field.type) === 'ID') return field.name;
    return isObjectType(field.type) && 'id' in field.type.getFields() ? `${field.name} { id }` : [];
  });
  const writes = (['insert', 'update', 'delete'] as const).map((method) =>
    jest.spyOn(Transaction.prototype, method).mockClear(),
  );
  const query = `mutation ($input: ${args[0].type}) { result: ${name}(input: $input) { ${ids} userErrors { message } } }`;
  const { userErrors, ...records } = (await client.run(query, { input })).result;
  expect([name, userErrors]).toEqual([name, []]);

  const statements = writes.flatMap(({ mock }) =>
    mock.calls.map(([entity], at) => ({ entity, tx: mock.contexts[at] })),
  );
  const { tx } = statements.find(({ entity }) => entity === AuditEntry)!;
  const isWithItsWrite = statements.some((each) => each.tx === tx && each.entity !== AuditEntry);
  const { actorId, subjectId } = (await trailOf(client, { first: 3 })).find(
    ({ action, kind }) => action === name && kind === 'WRITE',
  )!;
  const answered = Object.values<string | { id: string } | null>(records).map((each) =>
    typeof each === 'string' ? each : each?.id,
  );
  expect({ name, isWithItsWrite, actorId, answered }).toEqual({
    name,
    isWithItsWrite: true,
    actorId: (await client.run('{ viewer { apiKey { id } } }')).viewer.apiKey.id,
    answered: expect.arrayContaining([subjectId]),
  });
  taken.add(name);
  return subjectId!;
}

test('licences, uses and notices', async () => {
  const { norway, kyst, skog } = world;
  const holderId = await step(norway, 'registerLicenceHolder', { code: 'dal', name: 'Dal' });
  await step(norway, 'updateLicenceHolder', { holderId, name: 'Dal mobil' });
  const block = await step(norway, 'assignFrequencyBlock', {
    holderId,
    lowMHz: 1840,
    highMHz: 1850,
    validFrom: '2020-01-01',
  });
  await step(norway, 'transferFrequencyBlock', { blockId: block, toHolderId: kyst.id });
  await step(norway, 'endFrequencyBlock', { blockId: kyst.blockId, validTo: '2030-12-31' });
  const useId = await step(skog, 'declareSpectrumUse', { carrier: GSM, validFrom: '2025-01-01' });
  const noticeId = await step(skog, 'planChange', {
    retiredUseIds: [useId],
    newUses: [LTE],
    effectiveOn: '2026-09-01',
  });
  await step(skog, 'amendChange', { noticeId, effectiveOn: '2026-10-01' });
  await step(skog, 'withdrawChange', { noticeId });
  await step(skog, 'endSpectrumUse', { useId, validTo: '2030-12-31' });
});

test('stations and files', async () => {
  const { fjell } = world;
  await step(fjell, 'deleteAntennaPattern', {
    patternId: await step(fjell, 'saveAntennaPattern', { msi: msiFile('Panel', 20) }),
  });
  const stationId = await step(fjell, 'saveStation', { name: 'Brief', location: inside('NO', 5), cells: [lteCell()] });
  await step(fjell, 'deleteStation', { stationId });
  await step(fjell, 'importFile', { contentBase64: btoa(cellFile(row('Filed', 'A', inside('NO', 40)))) });
  const mappingId = await step(fjell, 'saveImportMapping', {
    name: 'Ours',
    columns: [{ header: 'Site', field: 'station' }],
  });
  await step(fjell, 'deleteImportMapping', { mappingId });
});

test('cases and arrangements', async () => {
  const { fjell, skog, norway, sweden } = world;
  const { cells } = await saveStation(
    fjell,
    'Near',
    inside('NO', 1),
    ['A', 'B', 'C'].map((name) => lteCell({ name })),
  );
  const submit = (at: number) => step(fjell, 'submitCoordinationCase', { cellIds: [cells[at].id] });
  let caseId = await submit(0);
  await step(norway, 'returnCoordinationCase', { caseId, reason });
  await step(fjell, 'resubmitCoordinationCase', { caseId });
  await step(norway, 'sendCoordinationCase', { caseId });
  await step(sweden, 'replyToCoordinationCase', { caseId, answer: 'AGREE' });
  await step(fjell, 'withdrawCoordinationCase', { caseId: await submit(1) });
  caseId = await submit(1);
  await step(norway, 'sendCoordinationCase', { caseId, sentByOtherMeansOn: TODAY });
  await step(norway, 'recordCaseReceipt', { caseId, receivedOn: TODAY });
  await step(norway, 'recordCaseReminder', { caseId, remindedOn: TODAY });
  await step(norway, 'recordCaseReply', { caseId, answer: 'AGREE', repliedOn: TODAY });

  const terms = { partnerHolderId: skog.id, lowMHz: 1805, highMHz: 1825, limits: [{ lineKm: 0, limitDbuVm: 50 }] };
  const propose = () => step(fjell, 'proposeArrangement', terms);
  await step(skog, 'rejectArrangement', { arrangementId: await propose(), reason });
  await step(fjell, 'withdrawArrangement', { arrangementId: await propose() });
  const arrangementId = await step(skog, 'acceptArrangement', { arrangementId: await propose() });
  for (const each of [norway, sweden]) await step(each, 'approveArrangement', { arrangementId });
  await step(skog, 'endArrangement', { arrangementId });
});

test('remedy plans', async () => {
  const { skog } = world;
  await saveStation(skog, 'Loud', inside('SE', 5), [lteCell({ erpDbw: 35 })]);
  for (const ending of ['cancelRemedyPlan', 'applyRemedyPlan']) {
    const planId = await step(skog, 'draftRemedyPlan', {});
    await ended(skog, planId);
    await step(skog, ending, { planId });
  }
});

test('complaints', async () => {
  const { fjell, norway, sweden } = world;
  const file = () => step(fjell, 'fileComplaint', complaintInput());
  await step(norway, 'declineComplaint', { complaintId: await file(), reason });
  await step(fjell, 'withdrawComplaint', { complaintId: await file() });
  const complaintId = await step(fjell, 'amendComplaint', {
    complaintId: await file(),
    description: 'Calls still drop.',
  });
  await step(norway, 'sendComplaint', { complaintId });
  await step(sweden, 'answerComplaint', { complaintId, actionTaken: 'Tilted.' });
});

test('delivery channels, whose secrets stay out of the trail', async () => {
  const { fjell } = world;
  await step(fjell, 'deleteDeliveryChannel', {
    channelId: await step(fjell, 'createEmailChannel', { address: 'noc@example.org' }),
  });
  http.answers.set('/hidden-token', (response) => response.writeHead(500).end());
  const channelId = await step(fjell, 'createWebhookChannel', { url: `${http.url}/hidden-token` });
  await step(fjell, 'rotateWebhookSecret', { channelId });
  const delivery = await deliveryOf(fjell, await causeEvent(world), ({ failure }) => failure);
  await step(fjell, 'resendDelivery', { deliveryId: delivery.id });
  await step(fjell, 'updateDeliveryChannel', { channelId, active: false });
  expect(await (await fjell.fetch('/exports/audit')).text()).not.toMatch(/hidden-token|whsec_/);
});

test('keys and people', async () => {
  const { hub, norway } = world;
  await step(norway, 'revokeApiKey', { keyId: await step(norway, 'createApiKey', { role: 'ANALYST' }) });
  const provider = await TestProvider.start();
  await connect(hub, provider, { name: 'norway', country: 'NO' }).finally(() => provider.stop());
  const personId = await step(norway, 'admitPerson', { subject: 'kari', name: 'Kari', scopes: ['READ'] });
  await step(norway, 'updatePerson', { personId, name: 'Kari N.' });
  await step(norway, 'removePerson', { personId });
});

test('the agreement', async () => {
  const { norway, sweden } = world;
  const document = readFileSync(join(__dirname, '../../../examples/made-up-revision.json'), 'utf8');
  const propose = () => step(norway, 'proposeAgreementRevision', { document, effectiveOn: '2027-01-01' });
  await step(sweden, 'rejectAgreementRevision', { revisionId: await propose(), reason });
  await step(norway, 'withdrawAgreementRevision', { revisionId: await propose() });
  await step(sweden, 'confirmAgreementRevision', { revisionId: await propose() });
  await step(sweden, 'cancelAgreement', { effectiveOn: '2029-01-01' });
});

test('no mutation in the schema is left out', () => {
  expect(Object.keys(MUTATIONS).filter((name) => !taken.has(name))).toEqual([]);
});
