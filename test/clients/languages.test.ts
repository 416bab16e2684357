import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { cursorOf, planOn, VIEWER } from '../server/support';
import { describeWithProgram, works } from '../support/programs';
import { startWorld, type World } from '../support/world';

const PYTHON = process.env.TEST_PYTHON || 'python3';
const HOLDER = { viewer: { role: 'HOLDER' } };

let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

/** Each line that it prints, as JSON. */
async function run(command: string, ...args: string[]) {
  const { stdout } = await promisify(execFile)(command, args, { env: { ...process.env, no_proxy: '127.0.0.1' } });
  return stdout.split('\n').flatMap((line) => (line ? JSON.parse(line) : []));
}

describeWithProgram("Python's gql", works(PYTHON, '-c', 'import gql, requests_toolbelt, websockets'), () => {
  test('reads the schema, asks and subscribes', async () => {
    const cursor = await cursorOf(world.fjell);
    await planOn(world.skog, 0);
    expect(
      await run(PYTHON, join(__dirname, 'portal.py'), `${world.hub.url}/graphql`, world.fjell.key, cursor),
    ).toEqual([HOLDER, { events: { kind: 'CHANGE_PLANNED' } }]);
  });
});

describeWithProgram("Java's HttpClient", works('javac', '-version'), () => {
  test('is answered although it offers HTTP/2', async () => {
    const quickStart = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
    const answers = await run('java', ...quickStart, join(__dirname, 'Portal.java'), world.hub.url, world.fjell.key);
    expect(answers).toMatchObject([{ data: HOLDER }, { status: 'ok' }, { data: HOLDER }]);
  });
});

describeWithProgram('curl', works('curl', '--http2', '--version'), () => {
  test.each([
    ['a body of known length', []],
    ['a chunked body', ['-H', 'Transfer-Encoding: chunked']],
  ])('with --http2 and %s is answered, twice on one connection', async (_, flags) => {
    const url = `${world.hub.url}/graphql`;
    const headers = ['-H', `Authorization: Bearer ${world.fjell.key}`, '-H', 'Content-Type: application/json'];
    const body = ['-d', JSON.stringify({ query: VIEWER })];
    expect(await run('curl', '--http2', ...headers, ...flags, ...body, url, url)).toMatchObject([
      { data: HOLDER },
      { data: HOLDER },
    ]);
  });
});
