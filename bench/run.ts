// `npm run bench` runs every measure in turn, and `npm run bench -- NAME…` only those named.
import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';

const BENCHES = [
  'search',
  'workers',
  'check',
  'recompute',
  'import',
  'linked-sheets',
  'analytics',
  'portal',
  'mirror',
  'cell-list',
  'alerts',
  'fanout',
  'audit',
  'remedies',
  'accuracy',
  'fuzz-readers',
  'histories',
];

const names = process.argv.length > 2 ? process.argv.slice(2) : BENCHES;
const unknown = names.find((name) => !BENCHES.includes(name));
if (unknown) {
  console.error(`There is no bench named ${unknown}. Choose from: ${BENCHES.join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
for (const name of names) {
  console.log(`\n== ${name}`);
  // Each in a process of its own, so that none inherits another's heap or compiled code.
  const script = `require(${JSON.stringify(join(__dirname, name))}).run()`;
  execFileSync(process.execPath, ['--require', 'tsx/cjs', '--eval', script], { stdio: 'inherit' });
}
