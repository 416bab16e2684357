// Servers on loopback that stand in for users' mail and webhook receivers.
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';

/** Polls until `read` gives something. */
export async function until<Value>(read: () => Value | Promise<Value>) {
  for (let polls = 0; polls < 4000; polls++) {
    const value = await read();
    if (value) return value;
    await sleep(25);
  }
  throw new Error(`Never came true: ${read}`);
}

export interface Post {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

export async function startHttpServer() {
  const posts: Post[] = [];
  /** By path. Others get 204. */
  const answers = new Map<string, (response: ServerResponse) => void>();
  let connections = 0;
  const server = createServer(async (request, response) => {
    posts.push({ path: request.url!, headers: request.headers, body: (await buffer(request)).toString() });
    (answers.get(request.url!) ?? (() => response.writeHead(204).end()))(response);
  }).on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const postsTo = (path: string) => posts.filter((post) => post.path === path);
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    answers,
    postsTo,
    connections: () => connections,
    received: (path: string, count = 1) =>
      until(() => postsTo(path).length >= count && postsTo(path)) as Promise<Post[]>,
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

const unquote = (text: string) =>
  Buffer.from(
    text.replace(/=\r\n/g, '').replace(/=([\dA-F]{2})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16))),
    'latin1',
  );

function parsePart(source: string) {
  const end = source.indexOf('\r\n\r\n');
  const lines = source
    .slice(0, end)
    .replace(/\r\n(?=[ \t])/g, '')
    .split('\r\n');
  const decoded = (value: string) =>
    value
      .replace(/\?= =\?/g, '?==?')
      .replace(/=\?UTF-8\?([QB])\?(.*?)\?=/g, (_, how, text) =>
        (how === 'B' ? Buffer.from(text, 'base64') : unquote(text.replaceAll('_', ' '))).toString(),
      );
  const headers: Record<string, string> = Object.fromEntries(
    lines.map((line) => [line.split(':')[0].toLowerCase(), decoded(line.slice(line.indexOf(':') + 1).trim())]),
  );
  const body = source.slice(end + 4);
  const encoding = headers['content-transfer-encoding'];
  const bytes =
    encoding === 'quoted-printable' ? unquote(body) : Buffer.from(body, encoding === 'base64' ? 'base64' : 'latin1');
  return { headers, body, bytes };
}

/** Reads as much of MIME as the hub writes. */
function parseMail(source: string, recipients: string[]) {
  const whole = parsePart(source);
  const boundary = /boundary="(.*)"/.exec(whole.headers['content-type'])?.[1];
  const [text, ...files] = boundary
    ? whole.body
        .split(`--${boundary}`)
        .slice(1, -1)
        .map((part) => parsePart(part.slice(2, -2)))
    : [whole];
  const nameOf = (disposition: string) => /filename="?([^"]*)/.exec(disposition)![1];
  return {
    recipients,
    headers: whole.headers,
    text: text.bytes.toString().replaceAll('\r\n', '\n'),
    attachments: Object.fromEntries(files.map(({ headers, bytes }) => [nameOf(headers['content-disposition']), bytes])),
  };
}

export type Mail = ReturnType<typeof parseMail>;

export async function startSmtpServer(options: SMTPServerOptions = {}) {
  /** Refused ones too. */
  const mails: Mail[] = [];
  /** By recipient: the code to refuse a message with, once it has been read. */
  const refusals = new Map<string, number>();
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    logger: false,
    onData: async (stream, { envelope }, done) => {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      mails.push(parseMail((await buffer(stream)).toString('latin1'), recipients));
      const responseCode = refusals.get(recipients[0]);
      done(responseCode ? Object.assign(new Error('Mailbox unavailable'), { responseCode }) : null);
    },
    ...options,
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.server.address() as AddressInfo;
  const mailsTo = (address: string) => mails.filter(({ recipients }) => recipients.includes(address));
  return {
    port,
    url: `smtp://127.0.0.1:${port}`,
    refusals,
    mailsTo,
    received: (address: string, count = 1) =>
      until(() => mailsTo(address).length >= count && mailsTo(address)) as Promise<Mail[]>,
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
