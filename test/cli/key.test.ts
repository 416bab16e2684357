import * as ops from '../generated/operations';
import { runCli } from '../support/cli';
import { createDatabase } from '../support/database';
import { startWorld, type World } from '../support/world';

let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

const key = (...args: string[]) => runCli(['key', ...args, '--database', world.hub.database.location]);

test('key create works on an empty database, and reads its flags from the environment', async () => {
  const database = await createDatabase();
  const env = { BORDERBAND_DATABASE: database.location, BORDERBAND_ADMINISTRATION: 'SE', BORDERBAND_ANALYST: 'false' };
  const result = await runCli(['key', 'create'], { env }).finally(() => database.drop());
  expect(result).toEqual({ status: 0, stdout: expect.stringMatching(/^bb_[\w-]{43}\n$/), stderr: '' });
});

test('keys are made, listed and revoked beside a running server', async () => {
  const client = world.hub.clientWith(
    (await key('create', '--holder', 'fjell', '--label', 'From the shell')).stdout.trim(),
  );
  expect((await client.run(ops.ViewerDocument)).viewer.holder).toEqual({ code: 'fjell' });
  const line = (await key('list')).stdout.split('\n').find((each) => each.includes('From the shell'))!;
  expect(line).toContain(`HOLDER\tfjell\t…${client.key.slice(-4)}\tactive`);
  expect((await key('revoke', line.split('\t')[0])).status).toBe(0);
  expect((await client.send(ops.ViewerDocument)).errors).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
});

test.each([
  [[], 'exactly one of'],
  [['--administration', 'DK'], 'NO, SE'],
  [['--holder', 'nobody'], 'No holder has the code "nobody"'],
])('key create %j exits with 2 and the cause', async (flags, cause) => {
  expect(await key('create', ...flags)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
