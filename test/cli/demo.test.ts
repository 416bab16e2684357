import type { ChildProcessWithoutNullStreams as Child } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCli, spawnCli } from '../support/cli';
import { createDatabase, type TestDatabase } from '../support/database';
import { spawnExample } from '../support/examples';

const folder = mkdtempSync(join(tmpdir(), 'borderband-demo-'));
const children: Child[] = [];
let database: TestDatabase;
beforeAll(async () => void (database = await createDatabase()));
afterAll(async () => {
  for (const child of children) child.kill('SIGKILL');
  await database.drop();
  rmSync(folder, { recursive: true });
});

function watched(child: Child) {
  children.push(child);
  const exited = once(child, 'close');
  let output = '';
  let onOutput = () => {};
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => ((output += text), onOutput()));
  return {
    output: () => output,
    kill: () => (child.kill('SIGKILL'), exited),
    until: (pattern: RegExp) =>
      new Promise<RegExpExecArray>((resolve, reject) => {
        onOutput = () => void (pattern.test(output) && resolve(pattern.exec(output)!));
        onOutput();
        void exited.then(() => reject(new Error(`It ended with: ${output}`)));
      }),
  };
}

async function startDemo(port: string) {
  const demo = watched(spawnCli(['serve', '--demo', '--port', port, '--database', database.location]));
  const [, url] = await demo.until(/Console +(http:\S+)\/\n[^]*Try this/);
  return { ...demo, url };
}

test('the example clients show GSM to LTE in the demo, and resume after they or the hub are killed', async () => {
  let demo = await startDemo('0');
  expect(demo.output()).toMatch(/made up[^]*Telenor Norge +bb_/);
  const example = (name: string, ...args: string[]) =>
    watched(spawnExample(name, args, { cwd: folder, env: { BORDERBAND_URL: demo.url } }));
  const plan = () => example('plan-gsm-to-lte.mjs').until(/Affected: .*/);
  const [telenor, ice] = [example('watch-neighbours.mjs'), example('watch-neighbours.mjs', 'ice-no')];
  await Promise.all([telenor.until(/Listening/), ice.until(/Listening/)]);

  await plan();
  await telenor.until(
    /CHANGE_PLANNED \[SHORT NOTICE\] Telia Sverige.*\n.*status: [1-9].*\n.*COORDINATION_REQUIRED -> NO_COORDINATION_NEEDED/,
  );
  await telenor.until(
    /CHANGE_PLANNED[^]*VERDICTS_WILL_CHANGE.*\n.*\n.*fill-in \/ A: NO_COORDINATION_NEEDED -> COORDINATION_REQUIRED/,
  );

  await demo.kill();
  demo = await startDemo(new URL(demo.url).port);
  await telenor.until(/Listening[^]*Listening/);
  await telenor.kill();
  await plan();
  const resumed = example('watch-neighbours.mjs');
  await resumed.until(/CHANGE_PLANNED/);
  const kinds = (output: string) => output.match(/^CHANGE_\w+/gm);
  expect([kinds(telenor.output()), kinds(resumed.output())]).toEqual([
    ['CHANGE_PLANNED'],
    ['CHANGE_WITHDRAWN', 'CHANGE_PLANNED'],
  ]);

  // A change that does affect Ice comes as its first event, so none of the others reached it.
  await example('plan-gsm-to-lte.mjs', 'net4mobility-se').until(/Affected: Ice/);
  expect((await ice.until(/^CHANGE_.*/m))[0]).toContain('Net4Mobility');
});

test('the demo refuses to listen beyond loopback, or to use a database with other data', async () => {
  const other = await createDatabase();
  await runCli(['key', 'create', '--analyst', '--database', other.location]);
  const demo = (...flags: string[]) =>
    runCli(['serve', '--demo', '--port', '0', '--database', other.location, ...flags]);
  const results = [await demo('--host', '0.0.0.0'), await demo()];
  await other.drop();
  expect(results).toMatchObject(
    [/loopback only/, /empty or a demo's/].map((cause) => ({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    })),
  );
});
