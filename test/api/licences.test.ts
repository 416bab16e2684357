import * as ops from '../generated/operations';
import { TODAY } from '../support/hub';
import { declareUse, GSM, inside, LTE, lteCell, saveStation, startWorld, type World } from '../support/world';

let world: World;
beforeEach(async () => void (world = await startWorld()));
afterEach(() => world.hub.stop());

const holderOn = async (code: string, on?: string) =>
  (await world.norway.run(ops.HoldersDocument, { on })).licenceHolders.nodes.find((holder) => holder.code === code)!;

test('holders are registered by their administration, and edited under a version', async () => {
  const { norway, sweden, fjell, kyst, analyst } = world;
  const register = ops.RegisterHolderDocument;
  expect((await sweden.act(register, { code: 'ny', name: "Ö'); DROP TABLE cell;--" })).holder.country).toBe('SE');
  expect((await holderOn('ny')).name).toBe("Ö'); DROP TABLE cell;--");
  expect(await norway.refusal(register, { code: 'NY', name: 'x' })).toEqual(['DUPLICATE code']);
  expect(await norway.refusal(register, { code: 'a b', name: 'x\r\nBcc: y', contactEmail: 'a@b.no, c@d.no' })).toEqual([
    'INVALID name',
    'INVALID contactEmail',
    'INVALID code',
  ]);
  for (const client of [fjell, analyst])
    expect(await client.refusal(register, { code: 'z', name: 'z' })).toEqual(['FORBIDDEN']);

  const update = ops.UpdateHolderDocument;
  expect((await fjell.act(update, { contactEmail: 'radio@example.org', expectedVersion: 1 })).holder.version).toBe(2);
  expect(await fjell.refusal(update, { contactEmail: null, expectedVersion: 1 })).toEqual([
    'STALE_VERSION expectedVersion',
  ]);
  expect((await norway.act(update, { holderId: fjell.id, name: 'Ny' })).holder).toMatchObject({
    name: 'Ny',
    contactEmail: 'radio@example.org',
  });
  for (const client of [fjell, kyst, sweden])
    expect(await client.refusal(update, { holderId: fjell.id, name: 'x' })).toEqual(['FORBIDDEN']);
});

test('a block lies in the band, and overlaps none of its country on any day', async () => {
  const { norway, sweden, kyst } = world;
  const assign = (changes: Partial<ops.AssignFrequencyBlockInput>, client = norway) =>
    client.refusal(ops.AssignBlockDocument, { holderId: kyst.id, lowMHz: 1830, highMHz: 1835, ...changes });
  expect(await assign({ lowMHz: 1800, highMHz: 1805 })).toEqual(['OUT_OF_BAND lowMHz']);
  expect(await assign({ lowMHz: 1875, highMHz: 1880.001 })).toEqual(['OUT_OF_BAND highMHz']);
  expect(await assign({ highMHz: 1830 })).toEqual(['INVALID highMHz']);
  expect(await assign({ validFrom: '2026-05-01', validTo: '2026-04-30' })).toEqual(['INVALID validTo']);
  expect(await assign({ lowMHz: 1829.999 })).toEqual(['BLOCK_OVERLAP lowMHz']);
  expect(await assign({ holderId: 'none' })).toEqual(['NOT_FOUND holderId']);
  expect(await assign({}, sweden)).toEqual(['FORBIDDEN']);
  expect(await assign({}, kyst)).toEqual(['FORBIDDEN']);
  expect(await assign({ validFrom: '2030-01-01' })).toEqual([]);
  expect(await assign({ validTo: '2030-01-01' })).toEqual(['BLOCK_OVERLAP lowMHz']);
  const racing = await Promise.all([1, 2, 3, 4].map(() => assign({ validTo: '2029-12-31' })));
  expect(racing.filter((refusal) => refusal.length === 0)).toHaveLength(1);
});

test('blocks show their uplink and their overlaps across the border; touching is no overlap', async () => {
  const { nodes } = (
    await world.analyst.run(ops.BlocksDocument, { country: 'NO', overlapping: { lowMHz: 1820, highMHz: 1860 } })
  ).frequencyBlocks;
  expect(nodes).toMatchObject([
    {
      uplinkLowMHz: 1710,
      uplinkHighMHz: 1735,
      neighbourOverlaps: [
        { lowMHz: 1805, widthMHz: 20, block: { holder: { code: 'skog' } } },
        { lowMHz: 1825, widthMHz: 5, block: { holder: { code: 'sjo' } } },
      ],
    },
  ]);
});

test("a use lies in its holder's blocks, may span two, and lasts no longer than they do", async () => {
  const { norway, fjell } = world;
  const across = { ...LTE, centreMHz: 1830, bandwidthMHz: 10 };
  expect(await fjell.refusal(ops.DeclareUseDocument, { carrier: across })).toEqual([
    'OUTSIDE_LICENCE carrier.centreMHz',
  ]);
  expect(await fjell.refusal(ops.DeclareUseDocument, { carrier: LTE, validFrom: '2019-12-31' })).toEqual([
    'OUTSIDE_LICENCE carrier.centreMHz',
  ]);
  expect(await fjell.refusal(ops.DeclareUseDocument, { carrier: { ...LTE, centreMHz: 1717.5 } })).toEqual([
    'OUT_OF_BAND carrier.centreMHz',
  ]);
  expect(await norway.refusal(ops.DeclareUseDocument, { carrier: LTE })).toEqual(['INVALID holderId']);
  await norway.act(ops.AssignBlockDocument, { holderId: fjell.id, lowMHz: 1830, highMHz: 1835, validTo: '2027-12-31' });
  expect(await declareUse(fjell, across, TODAY)).toMatchObject({ validFrom: TODAY, validTo: '2027-12-31' });
});

test('an ended use keeps its history, and those affected are told of its start and end', async () => {
  const { skog, sjo, fjell, kyst, norway } = world;
  const use = await declareUse(skog, GSM);
  expect(await sjo.refusal(ops.EndUseDocument, { useId: use.id })).toEqual(['FORBIDDEN']);
  expect(await skog.refusal(ops.EndUseDocument, { useId: use.id, validTo: '2024-01-01' })).toEqual(['INVALID validTo']);
  await skog.act(ops.EndUseDocument, { useId: use.id, validTo: '2026-02-01' });
  expect(await skog.refusal(ops.EndUseDocument, { useId: use.id })).toEqual(['WRONG_STATE validTo']);
  expect((await holderOn('skog', '2026-02-01')).uses).toHaveLength(1);
  expect((await holderOn('skog', '2026-02-02')).uses).toEqual([]);
  const kinds = await Promise.all(
    [fjell, norway, kyst, sjo].map(async (client) =>
      (await client.run(ops.EventsDocument)).events.nodes.map(({ kind }) => kind),
    ),
  );
  expect(kinds).toEqual([['USE_DECLARED', 'USE_ENDED'], ['USE_DECLARED', 'USE_ENDED'], [], []]);
});

test('a transfer ends the uses in the block, and keeps its cells as unlicensed', async () => {
  const { norway, fjell, kyst, skog } = world;
  await declareUse(fjell, LTE);
  await saveStation(fjell, 'Kept', inside('NO', 5));
  const transfer = { blockId: fjell.blockId, toHolderId: kyst.id, effectiveOn: '2026-04-01' };
  expect(await norway.refusal(ops.TransferBlockDocument, { ...transfer, toHolderId: skog.id })).toEqual(['FORBIDDEN']);
  expect(await norway.act(ops.TransferBlockDocument, transfer)).toMatchObject({
    endedBlock: { validTo: '2026-03-31', holder: { code: 'fjell' } },
    block: { validFrom: '2026-04-01', validTo: null, lowMHz: 1805, holder: { code: 'kyst' } },
  });
  expect(await holderOn('fjell', '2026-03-31')).toMatchObject({ blocks: [{}], uses: [{ validTo: '2026-03-31' }] });
  expect(await holderOn('fjell', '2026-04-01')).toMatchObject({ blocks: [], uses: [] });
  expect((await skog.run(ops.EventsDocument)).events.nodes.at(-1)?.kind).toBe('USE_ENDED');
  await world.hub.goTo('2026-04-01');
  expect((await fjell.run(ops.StationsDocument)).stations.nodes).toMatchObject([{ cells: [{ licensed: false }] }]);
  expect((await fjell.run(ops.StationsDocument, { on: TODAY })).stations.nodes).toMatchObject([
    { cells: [{ licensed: true }] },
  ]);
  expect((await kyst.run(ops.StationsDocument)).stations.totalCount).toBe(0);
  expect(
    await fjell.refusal(ops.SaveStationDocument, { name: 'New', location: inside('NO', 5), cells: [lteCell()] }),
  ).toEqual(['OUTSIDE_LICENCE cells.0.centreMHz']);
  expect(await norway.refusal(ops.EndBlockDocument, { blockId: fjell.blockId })).toEqual(['WRONG_STATE validTo']);
});

test("keys are stored hashed, listed for their own, and managed by their country's administration", async () => {
  const { hub, norway, sweden, fjell, kyst, analyst } = world;
  const { secret, apiKey } = await norway.act(ops.CreateKeyDocument, {
    role: 'HOLDER',
    holderId: fjell.id,
    label: 'Portal',
  });
  expect(JSON.stringify(await hub.hub.store.reader.manager.query('SELECT * FROM api_key'))).not.toContain(
    secret.slice(3, 20),
  );
  expect((await hub.clientWith(secret).run(ops.ViewerDocument)).viewer).toEqual({
    role: 'HOLDER',
    country: 'NO',
    today: TODAY,
    holder: { code: 'fjell' },
  });
  const counts = await Promise.all(
    [fjell, kyst, norway, analyst].map(async (client) => (await client.run(ops.KeysDocument)).apiKeys.nodes.length),
  );
  expect(counts).toEqual([2, 1, 4, 0]);
  for (const client of [sweden, fjell])
    expect(await client.refusal(ops.CreateKeyDocument, { role: 'HOLDER', holderId: fjell.id })).toEqual(['FORBIDDEN']);
  for (const client of [sweden, kyst])
    expect(await client.refusal(ops.RevokeKeyDocument, { keyId: apiKey.id })).toEqual(['NOT_FOUND keyId']);

  const revoked = hub.clientWith(secret);
  const subscription = revoked.subscribe(
    ops.OnEventDocument,
    await fjell.run(ops.CursorDocument).then((data) => ({ after: data.latestEventCursor })),
  );
  await declareUse(fjell, LTE);
  await subscription.next();
  const ending = subscription.next().catch((event) => event.code);
  await norway.act(ops.RevokeKeyDocument, { keyId: apiKey.id });
  expect(await ending).toBe(4403);
  for (const client of [revoked, hub.clientWith('bb_guess'), hub.clientWith('')]) {
    expect((await client.send(ops.ViewerDocument)).errors).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
  }
});
