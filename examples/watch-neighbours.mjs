// Prints the neighbours' planned changes as they arrive, and misses none while it, or the hub, is down.
//   node examples/watch-neighbours.mjs [HOLDER_CODE] [CURSOR_FILE]
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { connect } from './hub.mjs';

const [holderCode = 'telenor-no', cursorFile = `${holderCode}.cursor`] = process.argv.slice(2);
const hub = await connect(holderCode);

const query = `subscription {
  neighbourChange {
    kind summary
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

const onConnection = (connected) =>
  console.error(connected ? `Listening as ${holderCode}.` : 'The connection is lost. Trying again.');

try {
  if (!existsSync(cursorFile)) keep(await hub.latestCursor());
  const after = readFileSync(cursorFile, 'utf8');
  for await (const { cursor, data, errors } of hub.subscribe(query, {}, { after, onConnection })) {
    // First the work, then the cursor: a crash in between repeats an event, and never loses one.
    if (data) show(data.neighbourChange);
    else console.error(`The hub could not show the event at ${cursor}: ${errors[0].message}`);
    keep(cursor);
  }
} catch (error) {
  console.error(
    error.code === 'BAD_USER_INPUT' ? `${error.message} Remove ${cursorFile} to start now.` : error.message,
  );
  process.exit(1);
}
