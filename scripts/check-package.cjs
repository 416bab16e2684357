// Installs the package outside the checkout, from its tarball and from its git URL, and uses it as a customer would.
const assert = require('node:assert/strict');
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const { mkdirSync, mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');

const root = join(__dirname, '..');
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const LIBRARY_USE = `
import { assess, type Verdict } from 'borderband';
const verdict: Verdict = assess({
  location: { latitude: 59.97, longitude: 12.17 },
  cell: { technology: 'LTE', centreMHz: 1815, bandwidthMHz: 5, erpDbw: 25, antenna: { heightM: 30 } },
  neighbourUses: [{ technology: 'GSM', centreMHz: 1815, bandwidthMHz: 5 }],
  on: '2026-03-02',
});
// @ts-expect-error It would compile if the package had no types.
export const wrong: number = verdict.status;
console.log(verdict.status);
`;

function checkLibrary(project) {
  writeFileSync(join(project, 'use.mts'), LIBRARY_USE);
  run(
    project,
    process.execPath,
    require.resolve('typescript/bin/tsc'),
    '--strict',
    '--module',
    'node16',
    '--lib',
    'es2023,dom',
    'use.mts',
  );
  assert.equal(run(project, process.execPath, 'use.mjs').trim(), 'COORDINATION_REQUIRED');
  const loaded = run(project, process.execPath, '--print', "require('borderband'), Object.keys(require.cache).join()");
  assert.doesNotMatch(loaded, /node_modules[\\/](sqlite3|pg|typeorm|express|graphql)[\\/]/);
}

async function checkDemo(project, command) {
  const demo = spawn(command, ['serve', '--demo', '--port', '0'], {
    cwd: project,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(demo, 'exit');
  try {
    let printed = '';
    for await (const chunk of demo.stdout.iterator({ destroyOnReturn: false }))
      if ((printed += chunk).includes('Try this')) break;
    const [url] = /http:\/\/[\d.:]+/.exec(printed);
    const page = await (await fetch(url)).text();
    const assets = [...page.matchAll(/(?:src|href)="([^"#]+)"/g)].map(([, path]) => new URL(path, url).pathname);
    assert.ok(
      assets.some((path) => path.includes('.js')),
      'The console has no script',
    );
    for (const path of [...assets, '/graphiql', '/readyz']) {
      const response = await fetch(url + path);
      assert.equal(response.status, 200, path);
      await response.arrayBuffer();
    }
    const headers = { authorization: `Bearer ${/bb_\S+/.exec(printed)}`, 'content-type': 'application/json' };
    const body = JSON.stringify({ query: '{ stations(first: 1) { nodes { verdict { explanation } } } }' });
    const { data } = await (await fetch(`${url}/graphql`, { method: 'POST', headers, body })).json();
    assert.match(data.stations.nodes[0].verdict.explanation, /dB\(µV\/m\)/);
  } finally {
    demo.kill();
  }
  assert.deepEqual(await exited, [0, null]);
}

async function checkInstall(project, source) {
  mkdirSync(project);
  writeFileSync(
    join(project, 'package.json'),
    JSON.stringify({ private: true, allowScripts: { sqlite3: true, borderband: true } }),
  );
  run(project, 'npm', 'install', '--no-audit', '--no-fund', source);
  const command = join(project, 'node_modules/.bin/borderband');
  const verdicts = JSON.parse(run(project, command, 'check', join(root, 'examples/cells.csv'), '--json'));
  assert.ok(verdicts.some(({ verdict }) => verdict.status === 'COORDINATION_REQUIRED'));
  checkLibrary(project);
  await checkDemo(project, command);
  console.log(`${source} installs and runs.`);
}

async function main() {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-package-'));
  try {
    const tarball = run(root, 'npm', 'pack', '--silent', '--pack-destination', folder).trim().split('\n').at(-1);
    await checkInstall(join(folder, 'from-tarball'), join(folder, tarball));
    await checkInstall(join(folder, 'from-git'), `git+${pathToFileURL(root)}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
