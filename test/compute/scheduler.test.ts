import { setImmediate as pause } from 'node:timers/promises';
import { Scheduler, type Work } from '../../src/compute/scheduler';
import type { Thread } from '../../src/compute/thread';

const schedulerOf = (threads: number) => new Scheduler(Array.from({ length: threads }, () => ({}) as Thread));

/** Logs its name as each piece starts. */
function workOf(name: string, pieces: number, log: string[], background = false): Work {
  return {
    background,
    get waiting() {
      return pieces > 0;
    },
    async runPiece() {
      pieces--;
      log.push(name);
      await pause();
      if (name === '!') throw new Error('A piece failed');
    },
  };
}

test('a small job waits for one piece of a large one, and background work for both', async () => {
  const [scheduler, log] = [schedulerOf(1), [] as string[]];
  await Promise.all([
    scheduler.submit(workOf('b', 3, log, true)),
    scheduler.submit(workOf('L', 4, log)),
    scheduler.submit(workOf('s', 1, log)),
  ]);
  expect(log.join('')).toBe('bLsLLLbb');
});

test('uses every thread, and resolves only when the last piece has ended', async () => {
  const [scheduler, log] = [schedulerOf(3), [] as string[]];
  const done = scheduler.submit(workOf('a', 7, log));
  expect(log).toHaveLength(3);
  await done;
  expect(log).toHaveLength(7);
});

test('a failure or an abort stops that work alone', async () => {
  const [scheduler, log, stop] = [schedulerOf(1), [] as string[], new AbortController()];
  const outcomes = Promise.allSettled([
    scheduler.submit(workOf('a', 5, log), stop.signal),
    scheduler.submit(workOf('!', 5, log)),
    scheduler.submit(workOf('c', 2, log)),
  ]);
  stop.abort(new Error('No longer wanted'));
  expect(await outcomes).toMatchObject([
    { reason: stop.signal.reason },
    { reason: { message: 'A piece failed' } },
    { status: 'fulfilled' },
  ]);
  expect(log.join('')).toBe('a!cc');
});
