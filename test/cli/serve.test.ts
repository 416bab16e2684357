import { post, VIEWER } from '../server/support';
import { runCli } from '../support/cli';
import { Client } from '../support/client';
import { TestHub } from '../support/hub';
import { ServeProcess } from '../support/process';

let hub: TestHub;
beforeAll(async () => void (hub = await TestHub.start()));
afterAll(() => hub.stop());

test('settings come from flags and the environment, and the log is JSON', async () => {
  const server = new ServeProcess(hub.database.location, {
    flags: ['--max-depth', '1'],
    env: { BORDERBAND_ALLOW_ORIGIN: 'https://a.example.org, https://B.example.org/', BORDERBAND_MAX_DEPTH: '5' },
  });
  try {
    const url = await server.listening;
    const client = new Client(() => url, (await hub.client('ANALYST')).key);
    const response = await post(client, { query: VIEWER }, { origin: 'https://b.example.org' });
    expect(response.headers.get('access-control-allow-origin')).toBe('https://b.example.org');
    expect(await response.json()).toMatchObject({ errors: [{ extensions: { limit: 'maxDepth', max: 1 } }] });
    expect(await (await fetch(`${url}/metrics`)).text()).toContain('\nprocess_resident_memory_bytes ');
  } finally {
    expect(await server.stop('SIGINT')).toBe(0);
  }
  const messages = server.log
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line).msg);
  expect(messages.slice(-3)).toEqual(['Listening', 'Request', 'Stopping']);
});

test('a port that is in use is named, and the process ends', async () => {
  const { port } = new URL(hub.url);
  expect(await runCli(['serve', '--database', hub.database.location, '--port', port])).toEqual({
    status: 2,
    stdout: '',
    stderr: `--port: Port ${port} on 127.0.0.1 is in use. Choose another, or 0 for a free one.\n`,
  });
});

test.each([
  ['--allow-origin', 'https://portal.example.org/path'],
  ['--max-cost', '0'],
])('%s %s is refused by name', async (flag, value) => {
  expect(await runCli(['serve', flag, value])).toMatchObject({ status: 2, stderr: expect.stringContaining(flag) });
});
