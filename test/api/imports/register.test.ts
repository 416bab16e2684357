import * as ops from '../../generated/operations';
import { startWorld, type World } from '../../support/world';
import { counts, faultsOf, post, upload } from './support';

let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

const licences = (...rows: string[]) => ['country,holder,name,low_mhz,high_mhz', ...rows].join('\n');
const uses = (...rows: string[]) => ['country,technology,centre_mhz,bandwidth_mhz,valid_from', ...rows].join('\n');
const holderCount = async () => (await world.norway.run(ops.HoldersDocument)).licenceHolders.nodes.length;

test('licences import all or nothing, and the next day change nothing', async () => {
  const { norway, fjell, hub } = world;
  const sound = ['NO,dal,Dal,1830,1840', 'NO,dal,Dal,1850,1855', 'NO,kyst,Kyst AS,1855,1860'];
  const faulty = [
    'NO,vik,Vik,1835,1845',
    'SE,norr,Norr,1870,1880',
    'NO,skog,Skog,1845,1850',
    'NO,two words,Two,1845,1850',
    'NO,elv,Elv,low,1850',
  ];
  expect(faultsOf(await upload(norway, licences(...sound, ...faulty), 'kind=LICENCES'))).toEqual([
    '5 low_mhz BLOCK_OVERLAP',
    '6 country WRONG_COUNTRY',
    '7 country WRONG_COUNTRY',
    '8 holder INVALID',
    '9 low_mhz INVALID',
  ]);
  const dry = await upload(norway, licences(...sound), 'kind=LICENCES&dryRun=true');
  expect(dry.report).toMatchObject({
    holders: counts({ created: 1, changed: 1 }),
    blocks: counts({ created: 3 }),
    cells: null,
  });
  expect(await holderCount()).toBe(4);
  expect((await upload(norway, licences(...sound), 'kind=LICENCES')).report).toEqual(dry.report);
  expect(await holderCount()).toBe(5);
  await hub.goTo('2026-03-03');
  const again = await upload(norway, licences(...sound), 'kind=LICENCES');
  expect(again.report).toMatchObject({ holders: counts({ unchanged: 2 }), blocks: counts({ unchanged: 3 }) });
  expect((await post(fjell, licences(...sound), 'kind=LICENCES')).status).toBe(403);
});

test('uses go to the holder whose blocks they lie in, and the neighbour is told once', async () => {
  const { sweden, skog, fjell } = world;
  const sound = ['SE,GSM,1812.5,5,', 'SE,LTE,1840,10,2025-01-01'];
  const told = async () => (await fjell.run(ops.EventsDocument)).events.nodes.map(({ kind }) => kind);
  expect(faultsOf(await upload(sweden, uses(...sound, 'SE,LTE,1825,10,', 'NO,LTE,1815,10,'), 'kind=USES'))).toEqual([
    '4 centre_mhz OUTSIDE_LICENCE',
    '5 country WRONG_COUNTRY',
  ]);
  expect(faultsOf(await upload(skog, uses(...sound), 'kind=USES'))).toEqual(['3 centre_mhz OUTSIDE_LICENCE']);
  await upload(sweden, uses(...sound), 'kind=USES&dryRun=true');
  expect(await told()).toEqual([]);

  expect((await upload(sweden, uses(...sound), 'kind=USES')).report!.uses).toEqual(counts({ created: 2 }));
  expect((await upload(sweden, uses(...sound), 'kind=USES')).report!.uses).toEqual(counts({ unchanged: 2 }));
  expect((await upload(skog, uses(sound[0]), 'kind=USES')).report!.uses).toEqual(counts({ unchanged: 1 }));
  expect(await told()).toEqual(['USE_DECLARED', 'USE_DECLARED']);
  expect(faultsOf(await upload(sweden, uses('SE,LTE,1840,10,2024-01-01'), 'kind=USES'))).toEqual([
    '2 valid_from DUPLICATE',
  ]);
});

test('too many rows are refused', async () => {
  const { faults } = await upload(world.skog, uses(...new Array(501).fill('SE,GSM,1812.5,5,')), 'kind=USES');
  expect(faults).toMatchObject([{ row: null, message: expect.stringContaining('limit for its kind is 500') }]);
});
