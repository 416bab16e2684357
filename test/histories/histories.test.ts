import { ComputePool } from '../../src/compute/pool';
import { playHistory } from './history';

const STEPS = 30;
let pool: ComputePool;
beforeAll(async () => void (pool = await ComputePool.open({ threads: 1 })));
afterAll(() => pool.close());

// `npm run bench -- histories` plays many more, and longer.
test.each([1, 2, 3])('random history %d agrees with the plain model after every step', async (seed) => {
  expect(await playHistory(seed, STEPS, pool)).toHaveLength(STEPS);
});
