// Prints the neighbours' planned changes and our cells' new verdicts, and misses none while it, or the hub, is down.
//   node examples/watch-neighbours.mjs [HOLDER_CODE] [CURSOR_FILE]
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { connect } from './hub.mjs';

const [holderCode = 'telenor-no', cursorFile = `${holderCode}.cursor`] = process.argv.slice(2);
const hub = await connect(holderCode);

// One subscription to `events` keeps both kinds in order, under one cursor.
const query = `subscription { events { kind summary
  ... on ChangeEvent { notice { shortNotice holder { country } impact(first: 10) {
    totalCount nodes { cell { name station { name } } before { status } after { status provisional } } } } }
  ... on VerdictEvent { effectiveOn changes(first: 10) {
    totalCount nodes { stationName cellName before after provisionalAfter } } }
} }`;

const line = (station, cell, before, after, provisional) =>
  console.log(`  ${station} / ${cell}: ${before} -> ${after}${provisional ? ' (provisional)' : ''}`);

function show({ kind, summary, notice, effectiveOn, changes }, ourCountry) {
  if (changes) {
    console.log(`${kind} ${summary}\n  Cells with a new status from ${effectiveOn}: ${changes.totalCount}`);
    for (const each of changes.nodes)
      line(each.stationName, each.cellName, each.before, each.after, each.provisionalAfter);
  } else if (notice && notice.holder.country !== ourCountry) {
    console.log(`${kind}${notice.shortNotice ? ' [SHORT NOTICE]' : ''} ${summary}`);
    if (kind === 'CHANGE_WITHDRAWN') return;
    console.log(`  Cells of ours that change status: ${notice.impact.totalCount}`);
    for (const { cell, before, after } of notice.impact.nodes)
      line(cell.station.name, cell.name, before.status, after.status, after.provisional);
  }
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
  let country;
  for await (const { cursor, data, errors } of hub.subscribe(query, {}, { after, onConnection })) {
    // First the work, then the cursor: a crash in between repeats an event, and never loses one.
    if (data) show(data.events, (country ??= (await hub.query('{ viewer { country } }')).viewer.country));
    else console.error(`The hub could not show the event at ${cursor}: ${errors[0].message}`);
    keep(cursor);
  }
} catch (error) {
  console.error(error.message, error.code === 'BAD_USER_INPUT' ? `Remove ${cursorFile} to start from now.` : '');
  process.exit(1);
}
