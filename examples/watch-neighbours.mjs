// Prints the neighbours' planned changes as they arrive, and misses none while it, or the hub, is down.
//   node examples/watch-neighbours.mjs [HOLDER_CODE] [CURSOR_FILE]
import { createClient } from 'graphql-ws';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { keyFor, request, url } from './hub.mjs';

const [holderCode = 'telenor-no', cursorFile = `${holderCode}.cursor`] = process.argv.slice(2);
const key = await keyFor(holderCode);
const FORBIDDEN = 4403;

const query = `subscription ($after: String) {
  neighbourChange(after: $after) {
    cursor kind summary
    notice {
      shortNotice
      impact(first: 10) {
        totalCount
        nodes { cell { name station { name } } before { status } after { status provisional } }
      }
    }
  }
}`;

function show({ kind, summary, notice: { shortNotice, impact } }) {
  const lines = impact.nodes.map(
    ({ cell, before, after }) =>
      `  ${cell.station.name} / ${cell.name}: ${before.status} -> ${after.status}${after.provisional ? ' (provisional)' : ''}`,
  );
  const heading = `${kind}${shortNotice ? ' [SHORT NOTICE]' : ''} ${summary}`;
  if (kind === 'CHANGE_WITHDRAWN') return console.log(heading);
  console.log([heading, `  Cells of ours that change status: ${impact.totalCount}`, ...lines].join('\n'));
}

function keep(cursor) {
  writeFileSync(`${cursorFile}.new`, cursor);
  renameSync(`${cursorFile}.new`, cursorFile);
}

async function follow() {
  // The library's own retry would resend the old cursor, so this script reconnects by itself.
  const client = createClient({
    url: `${url.replace(/^http/, 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${key}` },
    retryAttempts: 0,
    on: { connected: () => console.error(`Listening as ${holderCode}.`) },
  });
  for await (const { data, errors } of client.iterate({
    query,
    variables: { after: readFileSync(cursorFile, 'utf8') },
  })) {
    if (errors) throw new Error(errors[0].message);
    // First the work, then the cursor: a crash in between repeats an event, and never loses one.
    show(data.neighbourChange);
    keep(data.neighbourChange.cursor);
  }
}

if (!existsSync(cursorFile)) keep((await request(key, '{ latestEventCursor }')).latestEventCursor);
for (;;) {
  const failure = await follow().catch((error) => error);
  const badCursor = Array.isArray(failure) && failure[0].extensions?.code === 'BAD_USER_INPUT';
  if (badCursor || failure?.code === FORBIDDEN) {
    console.error(badCursor ? `${failure[0].message} Remove ${cursorFile} to start from now.` : 'The key was refused.');
    process.exit(1);
  }
  console.error('The connection is lost. Trying again.');
  await pause(1000);
}
