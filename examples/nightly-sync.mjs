// Makes a holder's stations in the hub those of a file, all or nothing, and says what that did.
//   node examples/nightly-sync.mjs FILE [--holder CODE] [--dry-run] [--max-removals N]
// To try it on the demo, export the holder's stations from the console, and change a power in the file.
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { connect } from './hub.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { holder: { type: 'string' }, 'dry-run': { type: 'boolean' }, 'max-removals': { type: 'string' } },
});
if (positionals.length !== 1) {
  console.error('Name the file of cells to mirror.');
  process.exit(2);
}
const hub = await connect(flags.holder ?? 'telenor-no');

const query = new URLSearchParams({ mirror: 'true', dryRun: String(flags['dry-run'] ?? false) });
if (flags['max-removals']) query.set('maxRemovals', flags['max-removals']);
const upload = await hub.fetch(`imports?${query}`, { method: 'POST', body: readFileSync(positionals[0]) });
const { id } = await upload.json();

const OUTCOME = `query ($id: ID!) {
  import(id: $id) {
    state
    faults { row column message }
    report {
      stations { created changed unchanged removed }
      changes { flips { station cell before after } lostCovers { station cell reference cause } }
    }
  }
}`;
let outcome;
while ((outcome = (await hub.query(OUTCOME, { id })).import).state === 'RUNNING') await setTimeout(250);

if (outcome.state !== 'SUCCEEDED') {
  console.error(`${outcome.state}: nothing was stored.`);
  for (const { row, column, message } of outcome.faults)
    console.error(row ? `Row ${row}, ${column}: ${message}` : message);
  process.exit(1);
}
const { stations, changes } = outcome.report;
console.log(
  Object.entries(stations)
    .map(([what, count]) => `${count} ${what}`)
    .join(', '),
);
for (const { station, cell, before, after } of changes.flips) console.log(`${station} ${cell}: ${before} -> ${after}`);
for (const { station, cell, reference, cause } of changes.lostCovers)
  console.log(`${station} ${cell} loses ${reference ?? 'its arrangement'}: ${cause}`);
