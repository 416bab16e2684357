import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Thread } from '../../src/compute/thread';
import { InputError } from '../../src/engine/faults';
import { FileError } from '../../src/files/file-error';
import { scratchFolders } from '../support/terrain';
import type { UnrulyJob } from './unruly-worker';

const folder = scratchFolders();
const threadOf = (name: string) => new Thread({ filename: join(__dirname, name), workerData: {} });
const thread = threadOf('unruly-worker.ts');
afterAll(() => thread.close());

async function run(...script: UnrulyJob['script']) {
  const tally = join(folder(), 'tally');
  const result = await thread.run<number>({ tally, script }).catch((error: unknown) => error);
  return { result, attempts: readFileSync(tally).length };
}

test.each(['exit', 'uncaught'] as const)('after a crash (%s), the job runs again on a new worker', async (crash) => {
  const { result: before } = await run();
  const { result, attempts } = await run(crash);
  expect([typeof result, attempts]).toEqual(['number', 2]);
  expect(result).not.toBe(before);
});

test('a job that crashes twice fails, and the next one works', async () => {
  const { result, attempts } = await run('exit', 'exit', 'exit');
  expect(attempts).toBe(2);
  expect((result as Error).message).toBe('A worker thread crashed twice on the same job: worker exited with code: 3');
  expect(await run()).toEqual({ result: expect.any(Number), attempts: 1 });
});

test('errors cross as themselves, with no retry and no new worker', async () => {
  const { result: before } = await run();
  const [refusal, fileRefusal, bug] = [await run('refuse'), await run('refuseFile'), await run('throw')];
  expect([refusal.attempts, fileRefusal.attempts, bug.attempts]).toEqual([1, 1, 1]);
  expect(refusal.result).toBeInstanceOf(InputError);
  expect(refusal.result).not.toBeInstanceOf(FileError);
  expect(refusal.result).toMatchObject({
    message: 'antenna.heightM: Too high.',
    faults: [{ field: ['antenna', 'heightM'] }],
  });
  expect(fileRefusal.result).toBeInstanceOf(FileError);
  expect(fileRefusal.result).toMatchObject({
    name: 'FileError',
    message: 'Line 7: Not a number.',
    fileFaults: [{ row: 7 }],
  });
  expect(bug.result).not.toBeInstanceOf(InputError);
  expect(bug.result).toMatchObject({
    name: 'RangeError',
    message: 'A bug',
    stack: expect.stringContaining('unruly-worker'),
  });
  await expect(thread.run({ callback: () => 1 })).rejects.toThrow('could not be cloned');
  expect((await run()).result).toBe(before);
});

test('a worker that cannot start fails its job rather than hanging', async () => {
  const absent = threadOf('no-such-worker.ts');
  await expect(absent.run({})).rejects.toThrow(/crashed twice.*no-such-worker/);
  await absent.close();
});

test('closing rejects a running job and later ones', async () => {
  const closing = threadOf('unruly-worker.ts');
  const running = closing.run({ tally: join(folder(), 'tally'), script: ['hang'] });
  await Promise.all([expect(running).rejects.toThrow('have been closed'), closing.close()]);
  await expect(closing.run({})).rejects.toThrow('have been closed');
});
