import { pino } from 'pino';
import { AGREEMENT_2016 } from '../../../src/engine/agreement/agreement';
import { readCells } from '../../../src/files/read-cells';
import type { DeliverySettings } from '../../../src/services/channels/settings';
import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { startSmtpServer } from '../../support/receivers';
import { inside, lteCell, saveStation, startWorld, type World } from '../../support/world';
import { fileComplaint, textOfPdf } from '../complaints/support';
import { causeEvent, deleteChannels, deliveryOf } from './support';

const [NO, SE, from] = ['no@example.org', 'se@example.org', 'hub@example.net'];
const logged: string[] = [];
const log = pino({ level: 'warn' }, { write: (line) => logged.push(JSON.parse(line).msg) });
let world: World;
let smtp: Awaited<ReturnType<typeof startSmtpServer>>;
beforeAll(async () => {
  smtp = await startSmtpServer({
    authOptional: false,
    allowInsecureAuth: true,
    onAuth: ({ password }, _, done) => (password === 'p@ss' ? done(null, { user: 'hub' }) : done(new Error('No'))),
  });
  world = await startWorld({ hub: { log, delivery: { officialAddresses: { NO, SE } } } });
});
afterAll(async () => {
  await world.hub.stop();
  await smtp.stop();
});

async function restartWith(password: string, changes: DeliverySettings = {}) {
  const mail = { smtpUrl: `smtp://hub:${encodeURIComponent(password)}@127.0.0.1:${smtp.port}`, from };
  await world.hub.shutDown();
  await world.hub.boot({
    hub: { delivery: { mail, officialAddresses: { NO, SE }, publicUrl: 'https://hub.invalid', ...changes } },
  });
}

async function sendComplaint(sentByOtherMeans = false) {
  const { id: complaintId } = await fileComplaint(world.fjell, { description: 'Brudd i Áhkávággi og på Ørje.' });
  return (await world.norway.act(ops.SendComplaintDocument, { complaintId, sentByOtherMeans })).complaint;
}

async function lettersOf(client: Client, id: string) {
  const { node } = await client.run(ops.LettersAboutDocument, { id });
  return (node as Extract<typeof node, { letters: unknown }>).letters;
}

const isDelivered = ({ state }: { state: string }) => state === 'DELIVERED';
const mailsAbout = (address: string, reference: string) =>
  smtp.mailsTo(address).filter(({ headers }) => headers.subject.includes(reference));

test('without SMTP the hub says so and claims nothing; the letter goes when it is asked for, once mail works', async () => {
  const { fjell, norway, sweden } = world;
  const noSmtp = 'The hub has no SMTP server, so it sends no e-mail.';
  expect(logged).toEqual([noSmtp]);
  expect((await fjell.run(ops.DeliverySetupDocument)).deliverySetup).toMatchObject({
    sendsEmail: false,
    officialAddresses: [],
  });
  expect(await fjell.refusal(ops.CreateEmailChannelDocument, { address: 'a@example.org' })).toEqual(['WRONG_STATE']);
  const { id, reference } = await sendComplaint();
  const letter = await deliveryOf(norway, id, Boolean);
  expect(letter).toMatchObject({ state: 'NOT_SENT', attempts: 0, letterTo: 'SE', target: null, failure: noSmtp });
  expect(await Promise.all([norway, fjell, sweden].map((client) => lettersOf(client, id)))).toEqual([[letter], [], []]);
  expect(await norway.refusal(ops.ResendDeliveryDocument, { deliveryId: letter.id })).toEqual([
    'WRONG_STATE deliveryId',
  ]);

  await restartWith('wrong');
  expect(await lettersOf(norway, id)).toEqual([letter]);
  await norway.act(ops.ResendDeliveryDocument, { deliveryId: letter.id });
  expect(await deliveryOf(norway, id, ({ attempts }) => attempts)).toMatchObject({
    state: 'PENDING',
    failure: 'The hub could not hand it to its SMTP server (EAUTH).',
  });
  await restartWith('p@ss');
  await norway.act(ops.ResendDeliveryDocument, { deliveryId: letter.id });
  expect(await deliveryOf(norway, id, isDelivered)).toMatchObject({ id: letter.id, target: SE });
  expect(mailsAbout(SE, reference)).toHaveLength(1);
});

describe('with SMTP', () => {
  beforeAll(() => restartWith('p@ss'));

  test('a complaint goes to the official address with its report, and the answer comes back', async () => {
    const { norway, sweden } = world;
    const byHand = await sendComplaint(true);
    const { id, reference } = await sendComplaint();
    await sweden.act(ops.AnswerComplaintDocument, { complaintId: id, actionTaken: 'Effekten är sänkt.' });
    await Promise.all([deliveryOf(norway, id, isDelivered), deliveryOf(sweden, id, isDelivered)]);

    const [mail] = mailsAbout(SE, reference);
    expect(mail.headers).toMatchObject({ from: `Borderband <${from}>`, 'reply-to': NO });
    expect(mail.text).toMatch(/5\.0 dB above the limit.*Brudd i Áhkávággi og på Ørje.*https:\/\/hub\.invalid/s);
    const report = textOfPdf(mail.attachments[`${reference}.pdf`]);
    expect(report).toContain('Brudd i Áhkávággi og på Ørje.');
    expect(report).not.toContain('Effekten är sänkt.');
    expect(mailsAbout(NO, reference)[0].text).toContain('Effekten är sänkt.');
    expect(await lettersOf(norway, byHand.id)).toEqual([]);
  });

  test('a request has its cells as XLSX and HCM, says what HCM lost, and is followed by a reminder', async () => {
    const { hub, fjell, norway } = world;
    const { cells } = await saveStation(fjell, 'Čáhppesčohkka nord for riksgrensen', inside('NO', 1), [
      lteCell({ erpDbw: 31.234 }),
    ]);
    const { id: caseId, reference } = (await fjell.act(ops.SubmitCaseDocument, { cellIds: [cells[0].id] }))
      .coordinationCase;
    await norway.act(ops.SendCaseDocument, { caseId });
    await deliveryOf(norway, caseId, isDelivered);

    const [{ text, attachments }] = mailsAbout(SE, reference);
    expect(text).toMatch(/Čáhppesčohkka.*the workbook holds:\n- HCM cannot hold/s);
    const read = async (extension: string) =>
      (await readCells(attachments[`${reference}.${extension}`], { technology: 'LTE', agreement: AGREEMENT_2016 }))
        .stations;
    expect(await read('xlsx')).toMatchObject([
      { name: 'Čáhppesčohkka nord for riksgrensen', cells: [{ erpDbw: 31.234 }] },
    ]);
    expect(await read('hcm')).toMatchObject([{ cells: [{ centreMHz: 1812.5, erpDbw: 31.234 }] }]);

    await hub.goTo('2026-04-17');
    await deliveryOf(norway, caseId, (each) => isDelivered(each) && each.event.kind === 'CASE_REMINDED');
    expect(mailsAbout(SE, reference)[1].headers.subject).toMatch(/^Reminder/);
    expect(await lettersOf(norway, caseId)).toHaveLength(2);
  });

  test('a channel retries a full mailbox with one Message-ID, gives up on a missing one, and serves the rest', async () => {
    const { hub, fjell, norway } = world;
    const [full, missing, fine] = ['full', 'missing', 'fine'].map((name) => `${name}@example.org`);
    smtp.refusals.set(full, 452).set(missing, 550);
    await norway.act(ops.UpdateHolderDocument, { holderId: fjell.id, name: 'Fjell & Sønn\u2028Bcc: x@example.org' });
    for (const address of [full, missing, fine]) await fjell.act(ops.CreateEmailChannelDocument, { address });
    const address = `${fine}\r\nBcc: x@example.org`;
    expect(await fjell.refusal(ops.CreateEmailChannelDocument, { address })).toEqual(['INVALID address']);
    const subjectId = await causeEvent(world);
    const tried = (to: string, count = 1) =>
      deliveryOf(fjell, subjectId, ({ target, attempts }) => target === to && attempts === count);

    const { event } = await tried(fine);
    expect(smtp.mailsTo(fine)).toMatchObject([
      { recipients: [fine], headers: { subject: event.summary }, text: expect.stringContaining(event.cursor) },
    ]);
    expect(await tried(missing)).toMatchObject({
      state: 'FAILED',
      failure: 'The SMTP server answered: 550 Mailbox unavailable',
    });
    const { id } = await tried(full);
    smtp.refusals.clear();
    hub.nowMs += 5000;
    expect((await tried(full, 2)).state).toBe('DELIVERED');
    expect(smtp.mailsTo(full).map(({ headers }) => headers['message-id'])).toEqual(
      Array(2).fill(`<${id}@example.net>`),
    );
    await deleteChannels(fjell);
  });

  test('a letter to an administration whose address the hub lacks is not sent', async () => {
    await restartWith('p@ss', { officialAddresses: { NO } });
    expect(await deliveryOf(world.norway, (await sendComplaint()).id, Boolean)).toMatchObject({
      state: 'NOT_SENT',
      failure: 'The hub has no official address for Sweden.',
    });
  });
});
