import { connect } from 'node:net';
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

function failureOf(cause: unknown): SendFailure {
  const { code = 'no code', command, response, responseCode = 0 } = cause as SmtpError;
  // Other refusals are of the hub's own login or sender, which its operator can mend.
  if (!response || (command !== 'RCPT TO' && command !== 'DATA'))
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
    getSocket({ host, port, secure }, answer) {
      const connection = connect({ host, port: Number(port) || (secure ? 465 : 587), signal });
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
      messageId: `<${id}@${from.slice(from.lastIndexOf('@') + 1)}>`,
      // RFC 3834: asks for no out-of-office replies.
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
  } catch (error) {
    throw failureOf(error);
  } finally {
    transport.close();
  }
}
