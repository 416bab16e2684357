// What the example clients share: where the hub is, and a key.
import { HubClient } from 'borderband/client';

const url = process.env.BORDERBAND_URL ?? 'http://127.0.0.1:4000';

/** The hub as the key in BORDERBAND_KEY sees it, or else as the demo's key for that holder does. */
export async function connect(holderCode) {
  if (process.env.BORDERBAND_KEY) return new HubClient({ url, key: process.env.BORDERBAND_KEY });
  const response = await new HubClient({ url }).fetch('demo/keys').catch(() => undefined);
  const key = response && (await response.json()).keys.find((each) => each.holderCode === holderCode)?.key;
  if (key) return new HubClient({ url, key });
  console.error(`No demo with the holder ${holderCode} answers at ${url}. Run "npm start", or set BORDERBAND_KEY.`);
  process.exit(2);
}
