// Installs the package outside the checkout, from its tarball and from its git URL, and uses it as a customer would.
//   node scripts/check-package.cjs [ANOTHER_NODE ...]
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

const CLIENT_USE = `
import { HubClient, type Operation } from 'borderband/client';
export async function roleAt(url: string, key: string): Promise<string> {
  const query: Operation<{ viewer: { role: string } }> = '{ viewer { role } }';
  const { viewer } = await new HubClient({ url, key }).query(query);
  // @ts-expect-error It would compile if the client had no types.
  void viewer.nothing;
  return viewer.role;
}
`;
const SERVER_CODE = /node_modules[\\/](sqlite3|pg|typeorm|express|graphql)[\\/]/;

function compileUses(project) {
  writeFileSync(join(project, 'use.mts'), LIBRARY_USE);
  writeFileSync(join(project, 'client.mts'), CLIENT_USE);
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
    'client.mts',
  );
}

function checkLibrary(project, node) {
  assert.equal(run(project, node, 'use.mjs').trim(), 'COORDINATION_REQUIRED');
  for (const entry of ['borderband', 'borderband/client'])
    assert.doesNotMatch(
      run(project, node, '--print', `require('${entry}'), Object.keys(require.cache).join()`),
      SERVER_CODE,
    );
}

/** The examples run where they are installed. On Node 24 the watcher uses a WebSocket, and on Node 20 an event stream. */
async function checkClient(project, node, url, key) {
  const script = `console.log(await (await import('./client.mjs')).roleAt('${url}', '${key}'))`;
  assert.match(run(project, node, '--input-type=module', '--eval', script), /^(HOLDER|ADMINISTRATION|ANALYST)$/m);
  const options = { cwd: project, env: { ...process.env, BORDERBAND_URL: url }, timeout: 60_000 };
  const example = (name) => join(project, 'node_modules/borderband/examples', name);
  rmSync(join(project, 'telenor-no.cursor'), { force: true });
  const watcher = spawn(node, [example('watch-neighbours.mjs')], options);
  try {
    await once(watcher.stderr, 'data');
    execFileSync(node, [example('plan-gsm-to-lte.mjs')], options);
    let printed = '';
    for await (const chunk of watcher.stdout) if ((printed += chunk).includes('CHANGE_PLANNED')) break;
    assert.match(printed, /CHANGE_PLANNED/);
  } finally {
    watcher.kill();
  }
}

async function checkDemo(project, node, command) {
  const demo = spawn(node, [command, 'serve', '--demo', '--port', '0'], {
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
    const [key] = /bb_\S+/.exec(printed);
    const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
    const body = JSON.stringify({ query: '{ stations(first: 1) { nodes { verdict { explanation } } } }' });
    const { data } = await (await fetch(`${url}/graphql`, { method: 'POST', headers, body })).json();
    assert.match(data.stations.nodes[0].verdict.explanation, /dB\(µV\/m\)/);
    await checkClient(project, node, url, key);
  } finally {
    demo.kill();
  }
  assert.deepEqual(await exited, [0, null]);
}

async function checkInstall(project, source, nodes) {
  mkdirSync(project);
  writeFileSync(
    join(project, 'package.json'),
    JSON.stringify({ private: true, allowScripts: { sqlite3: true, borderband: true } }),
  );
  run(project, 'npm', 'install', '--no-audit', '--no-fund', source);
  const command = join(project, 'node_modules/.bin/borderband');
  assert.match(run(project, command, '--version'), /^\d+\./);
  compileUses(project);
  // The one native module is built for Node-API, so an install serves every version of Node.
  for (const node of nodes) {
    const verdicts = JSON.parse(run(project, node, command, 'check', join(root, 'examples/cells.csv'), '--json'));
    assert.ok(verdicts.some(({ verdict }) => verdict.status === 'COORDINATION_REQUIRED'));
    checkLibrary(project, node);
    await checkDemo(project, node, command);
    console.log(`${source} installs and runs on Node ${run(project, node, '--version').trim()}.`);
  }
}

async function main() {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-package-'));
  try {
    const tarball = run(root, 'npm', 'pack', '--silent', '--pack-destination', folder).trim().split('\n').at(-1);
    await checkInstall(join(folder, 'from-tarball'), join(folder, tarball), [
      process.execPath,
      ...process.argv.slice(2),
    ]);
    await checkInstall(join(folder, 'from-git'), `git+${pathToFileURL(root)}`, [process.execPath]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
