import { connect, isIP } from 'node:net';
import { domainToASCII } from 'node:url';
import { createTransport } from 'nodemailer';
import type { MailSettings } from '../services/channels/settings';
import { SendFailure } from './attempt';

const MAX_REPLY_LENGTH = 300;

export interface Message {
  subject: string;
  text: string;
  replyTo?: string;
  attachments?: { filename: string; contentType: string; content: Buffer }[];
}

interface SmtpError {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

/** RFC 3463's codes for a recipient that does not exist, has moved or takes no mail. */
const BAD_RECIPIENT = /^\d+[ -]5\.1\.([12346]|10)\b/;
/** RFC 4954's replies about logging in, and RFC 3463's codes for the sender, the server's set-up, protocol and policy. */
const HUB_CODES = /^53\d|^\d+[ -]5\.(1\.[78]|3\.5|5\.\d+|7\.\d+)\b/;
/** For servers that give no such code, as Exim does. */
const HUB_WORDS = /\bsender\b|send ?as|\brelay(ing)?\b|authenticat|\b(auth|helo|ehlo|starttls|spf|dkim|dmarc)\b/i;

/** Servers such as Postfix put off their refusal of a sender or a missing login until the recipient is named. */
function refusesTheHub({ command, response = '', responseCode = 0 }: SmtpError): boolean {
  if (command !== 'RCPT TO' && command !== 'DATA') return true;
  if (responseCode < 500 || BAD_RECIPIENT.test(response)) return false;
  return HUB_CODES.test(response) || HUB_WORDS.test(response.replace(/\S+@\S+/g, ''));
}

function failureOf(cause: unknown): SendFailure {
  const { code = 'no code', response, responseCode = 0 } = cause as SmtpError;
  // The hub's operator can mend its login or sender, so the message must still be there then.
  if (!response || refusesTheHub(cause as SmtpError))
    return new SendFailure(`The hub could not hand it to its SMTP server (${code}).`, 'passing', { cause });
  const reply = response.replace(/[\p{Cc}\p{Cs}]+/gu, ' ').slice(0, MAX_REPLY_LENGTH);
  return new SendFailure(`The SMTP server answered: ${reply}`, responseCode >= 500 ? 'final' : 'passing');
}

/** Resolves once the SMTP server has accepted the message. */
export async function sendMail(
  { smtpUrl, from }: MailSettings,
  { id, to, date, ...message }: Message & { id: string; to: string; date: Date },
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  const transport = createTransport({
    url: smtpUrl,
    // nodemailer cannot cut off a message, but whoever opened its socket can.
    getSocket({ host, port, secure, localAddress }, answer) {
      const connection = connect({
        host,
        port: Number(port) || (secure ? 465 : 587),
        localAddress,
        family: isIP(localAddress ?? ''),
        signal,
      });
      connection.once('error', answer).once('connect', () => {
        connection.off('error', answer).on('error', () => undefined);
        answer(null, { connection });
      });
    },
  });
  try {
    await transport.sendMail({
      ...message,
      from: { name: 'Borderband', address: from },
      to: { name: '', address: to },
      date,
      messageId: `<${id}@${domainToASCII(from.slice(from.lastIndexOf('@') + 1)) || 'borderband.invalid'}>`,
      // RFC 3834: asks for no out-of-office replies.
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
  } catch (error) {
    throw failureOf(error);
  } finally {
    transport.close();
  }
}
