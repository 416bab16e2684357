// Makes a holder's stations in the hub those of a file, all or nothing, and says what that did.
//   node examples/nightly-sync.mjs FILE [--holder CODE] [--dry-run] [--max-removals N]
// To try it on the demo, export the holder's stations from the console, and change a power in the file.
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { connect } from './hub.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { holder: { type: 'string' }, 'dry-run': { type: 'boolean' }, 'max-removals': { type: 'string' } },
});
const [file] = positionals;
if (positionals.length !== 1 || !existsSync(file)) {
  console.error('Name a file of cells to mirror. On the demo, export one from the map in the console.');
  process.exit(2);
}
const hub = await connect(flags.holder ?? 'telenor-no');

const query = new URLSearchParams({
  mirror: 'true',
  dryRun: String(flags['dry-run'] ?? false),
  fileName: basename(file),
});
if (flags['max-removals']) query.set('maxRemovals', flags['max-removals']);
const upload = await hub.fetch(`imports?${query}`, { method: 'POST', body: readFileSync(file) });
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
