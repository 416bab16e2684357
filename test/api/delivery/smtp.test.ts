import type { SendFailure } from '../../../src/delivery/attempt';
import { sendMail } from '../../../src/delivery/mail';
import { startSmtpServer } from '../../support/receivers';

let smtp: Awaited<ReturnType<typeof startSmtpServer>>;
let reply: string | undefined;
let caller: string;
beforeAll(async () => {
  smtp = await startSmtpServer({
    onRcptTo(_, session, done) {
      caller = session.remoteAddress;
      done(reply ? Object.assign(new Error(reply.slice(4)), { responseCode: Number(reply.slice(0, 3)) }) : null);
    },
  });
});
afterEach(() => (reply = undefined));
afterAll(() => smtp.stop());

const send = (to: string, { query = '', from = 'hub@example.net' } = {}) =>
  sendMail(
    { smtpUrl: smtp.url + query, from },
    { id: 'dlv_1', to, date: new Date(), subject: 'Subject', text: 'Text' },
    new AbortController().signal,
  );

test.each([
  ['passing', '530 Must log in first'],
  ['passing', '554 5.7.1 <a@example.org>: Relay access denied'],
  ['passing', '553 5.7.1 <hub@example.net>: Sender address rejected: not owned by user hub'],
  ['passing', '550 5.1.8 <hub@example.net>: Domain not found'],
  ['passing', '550 5.1.0 <hub@example.net>: Sender address rejected: User unknown'],
  ['passing', '554 5.7.1 <unknown[192.0.2.1]>: Client host rejected: Access denied'],
  ['passing', '550 Sender verify failed'],
  ['passing', '550 relay not permitted'],
  ['passing', '550 SMTP AUTH is required for message submission on port 587'],
  ['passing', '450 4.2.0 Greylisted'],
  ['final', '550 5.1.1 <a@example.org>: Recipient address rejected: User unknown in relay recipient table'],
  ['final', '550 No mailbox <sender@auth.example.org>'],
  ['final', '552 5.2.2 Mailbox full'],
])('a refusal at RCPT TO is %s: %s', async (kind, refusal) => {
  reply = refusal;
  expect(await send('a@example.org').catch((failure: SendFailure) => failure.kind)).toBe(kind);
});

test("a Message-ID has the sender's domain in ASCII", async () => {
  await send('id@example.org', { from: 'hub@frekvensmyndighet-på-ørje.example' });
  expect(smtp.mailsTo('id@example.org')[0].headers['message-id']).toMatch(/^<dlv_1@xn--[a-z\d-]+\.example>$/);
});

// Only Linux has all of 127.0.0.0/8 on loopback without being told to.
(process.platform === 'linux' ? test : test.skip)(
  'localAddress in the URL is where the hub connects from',
  async () => {
    await send('local@example.org', { query: '?localAddress=127.0.0.2' });
    expect(caller).toBe('127.0.0.2');
  },
);
