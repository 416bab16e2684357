import { playHistory } from './history';

const STEPS = 30;

// `npm run bench -- histories` plays many more, and longer.
test.each([1, 2, 3, 4])('random history %d agrees with the plain model after every step', async (seed) => {
  expect(await playHistory(seed, STEPS)).toHaveLength(STEPS);
});
