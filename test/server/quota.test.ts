import { setImmediate as turn } from 'node:timers/promises';
import { Quota } from '../../src/server/limits/quota';
import { limitsOf } from '../../src/server/limits/settings';

test('a spent burst comes back at the rate, and never grows beyond its size', () => {
  let nowMs = 0;
  const quota = new Quota(limitsOf({ rateBurst: 10, ratePerSecond: 2 }), () => nowMs);
  const spendAll = () => {
    for (let spent = 0; ; spent++) {
      try {
        quota.spend();
      } catch {
        return spent;
      }
    }
  };
  const spent = [0, 499, 500, 2000, 60_000].map((atMs) => ((nowMs = atMs), spendAll()));
  expect(spent).toEqual([10, 0, 1, 3, 10]);
});

test("a key's dear operations wait their turn in order, also behind one that fails", async () => {
  const quota = new Quota(limitsOf({ maxCost: 100 }));
  const running = new Map<string, (error: Error) => void>();
  const run = (name: string, cost: number) =>
    void quota.inTurn(cost, () => new Promise((_, fail) => running.set(name, fail))).catch(() => running.delete(name));
  Object.entries({ a: 100, b: 90, c: 100, d: 1 }).forEach(([name, cost]) => run(name, cost));
  await turn();
  expect([...running.keys()]).toEqual(['a', 'b']);
  running.get('a')!(new Error('Failed'));
  await turn();
  expect([...running.keys()]).toEqual(['b', 'c', 'd']);
});
