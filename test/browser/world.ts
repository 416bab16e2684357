import { declareUse, GSM, inside, LTE, lteCell, saveStation, startWorld } from '../support/world';
import type { Browsing } from './browser';

/** `skog` runs GSM against `fjell`'s LTE. That puts "Near" over the limit, until `skog` turns to LTE. "Far" passes. */
async function startBorder({ webFolder }: Browsing) {
  const world = await startWorld({ server: { webFolder } });
  await declareUse(world.fjell, LTE);
  const gsm = await declareUse(world.skog, GSM);
  const near = await saveStation(world.fjell, 'Near', inside('NO', 5), [lteCell({ name: 'A' })]);
  const far = await saveStation(world.fjell, 'Far', inside('NO', 40), [lteCell({ name: 'A' })]);
  return { ...world, gsm, near, far };
}

type Border = Awaited<ReturnType<typeof startBorder>>;

/** A fresh border for each test. */
export function useBorder(browsing: () => Browsing) {
  const border = {} as Border;
  beforeEach(async () => void Object.assign(border, await startBorder(browsing())));
  // Its pages must close first, or they would log the lost connection.
  afterEach(() =>
    browsing()
      .endTest()
      .finally(() => border.hub.stop()),
  );
  const visit = ({ key }: { key: string }, path: string) => browsing().open(border.hub.url, { key, path });
  return { border, visit };
}
