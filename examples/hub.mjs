// What both example clients share: where the hub is, a key, and a plain GraphQL request.
export const url = process.env.BORDERBAND_URL ?? 'http://127.0.0.1:4000';

/** The key in BORDERBAND_KEY, or else the one that the demo hands out for that holder. */
export async function keyFor(holderCode) {
  if (process.env.BORDERBAND_KEY) return process.env.BORDERBAND_KEY;
  const response = await fetch(`${url}/demo/keys`).catch(() => undefined);
  const key = response?.ok && (await response.json()).keys.find((each) => each.holderCode === holderCode)?.key;
  if (key) return key;
  console.error(`No demo with the holder ${holderCode} answers at ${url}. Run "npm start", or set BORDERBAND_KEY.`);
  process.exit(2);
}

export async function request(key, query, variables) {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  const refusals = errors ?? Object.values(data).flatMap((payload) => payload?.userErrors ?? []);
  if (refusals.length > 0) throw new Error(refusals.map(({ message }) => message).join('\n'));
  return data;
}
