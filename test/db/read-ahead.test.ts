import { setTimeout as pause } from 'node:timers/promises';
import { readAhead } from '../../src/db/read-ahead';

test('batches come in their order, whichever is read first', async () => {
  const seen = [];
  for await (const each of readAhead([20, 1, 10, 2, 5], (ms) => pause(ms, -ms))) seen.push(each);
  expect(seen).toEqual([20, 1, 10, 2, 5].map((ms) => [ms, -ms]));
});

test('a failure comes in its turn, and no read is left under way', async () => {
  let underWay = 0;
  const read = async (batch: number) => {
    if (batch === 2) throw new Error('Lost');
    underWay++;
    await pause(5 * batch);
    underWay--;
  };
  const seen: number[] = [];
  const reading = async () => {
    for await (const [batch] of readAhead([1, 2, 3, 4, 5, 6], read)) seen.push(batch);
  };
  await expect(reading()).rejects.toThrow('Lost');
  expect([seen, underWay]).toEqual([[1], 0]);
});
