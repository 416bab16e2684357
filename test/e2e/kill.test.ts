import { killTest } from '../../scripts/kill-test/rounds';
import { createDatabase } from '../support/database';

test('a server that is killed under load loses, doubles and halves nothing', async () => {
  const { location, drop } = await createDatabase();
  const moments = new Set<string>();
  const tally = await killTest({
    rounds: 4,
    seed: 36,
    database: location,
    onRound: (_, moment) => moments.add(moment),
  }).finally(drop);
  expect([...moments].sort()).toEqual(['import', 'start-up', 'writes']);
  expect(Math.min(tally.writes, tally.imports, tally.events, tally.flips)).toBeGreaterThan(0);
}, 600_000);
