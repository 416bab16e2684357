import { sql } from '../../../src/db/sql';
import { AGREEMENT_2016, type Agreement } from '../../../src/engine/agreement/agreement';
import * as ops from '../../generated/operations';
import { edited, MADE_UP, MADE_UP_3600, MADE_UP_800 } from '../../support/agreements';
import { TODAY } from '../../support/hub';
import { inside, LTE, saveStation, startWorld, type World } from '../../support/world';
import { assignOtherBands, cellOn, load, LTE_800, messagesOf, NR_3600, read } from './support';

let world: World;
let mast: Awaited<ReturnType<typeof saveStation>>;
beforeAll(async () => {
  world = await startWorld();
  await assignOtherBands(world);
  mast = await saveStation(world.fjell, 'Mast', inside('NO', 1), [LTE_800, LTE, NR_3600].map(cellOn));
});
afterAll(() => world.hub.stop());

async function propose(documents: Agreement | Agreement[], effectiveOn?: string) {
  const input = { document: JSON.stringify(documents), effectiveOn };
  return (await world.norway.act(ops.ProposeRevisionDocument, input)).revision.id;
}

const confirm = (revisionId: string) => world.sweden.act(ops.ConfirmRevisionDocument, { revisionId });

async function namesOn(on: string) {
  const { agreements } = await world.analyst.run('query ($on: LocalDate) { agreements(on: $on) { name } }', { on });
  return agreements.map(({ name }: { name: string }) => name);
}

/** Each cell's status, or the error in its place. */
function statusesOn(on: string) {
  const query = 'query ($id: ID!, $on: LocalDate) { node(id: $id) { ... on Cell { verdict(on: $on) { status } } } }';
  return Promise.all(
    mast.cells.map(async ({ id }) => {
      const { data, errors } = await world.fjell.send(query, { id, on });
      return errors?.[0].message ?? data.node.verdict.status;
    }),
  );
}

async function statesOfFile(id: string) {
  const { proposedTogether } = await read(world.sweden, 'AgreementRevision', id, 'proposedTogether { state }');
  return proposedTogether.map(({ state }: { state: string }) => state);
}

test('a draft is read back with its faults, or with its tables, warnings and changes', async () => {
  const query = `query ($document: String!) {
    agreementDraft(document: $document) {
      faults { field } agreements { tables { heading } warnings { field } changes { item before after } }
    }
  }`;
  const draft = async (json: unknown) =>
    (await world.norway.run(query, { document: JSON.stringify(json) })).agreementDraft;
  expect(await draft([MADE_UP_800, { ...MADE_UP_3600, title: '' }])).toEqual({
    faults: [{ field: ['document', '1', 'title'] }],
    agreements: [],
  });
  const revised = edited(AGREEMENT_2016, ({ rows }) => (rows[3].limits[0].limitDbuVm = 40));
  expect((await draft([revised, MADE_UP_800])).agreements).toMatchObject([
    {
      warnings: [{ field: ['rows', '3', 'limits'] }],
      changes: [{ item: 'all-other-cases: At the border', before: '65', after: '40' }],
    },
    { tables: expect.arrayContaining([{ heading: 'Limits' }]), warnings: [], changes: null },
  ]);
  expect((await world.fjell.send(query, { document: '{}' })).errors?.[0].extensions?.code).toBe('FORBIDDEN');
});

test('a file with one bad document stores none', async () => {
  const refusal = (documents: Agreement[]) =>
    world.norway.refusal(ops.ProposeRevisionDocument, { document: JSON.stringify(documents) });
  expect(await refusal([MADE_UP_800, MADE_UP_800])).toEqual(['DUPLICATE document.1.name']);
  expect(await refusal([MADE_UP_800, { ...MADE_UP_800, name: 'second' }])).toEqual(['DUPLICATE document']);
  expect(await refusal([MADE_UP_800, AGREEMENT_2016])).toEqual(['INVALID document.1.validFrom']);
  expect((await world.norway.run('{ agreementRevisions { totalCount } }')).agreementRevisions.totalCount).toBe(0);
});

test('a file is rejected, withdrawn and confirmed as one, and only its own cells are computed again', async () => {
  const rejected = await propose(MADE_UP);
  await world.sweden.act(ops.RejectRevisionDocument, { revisionId: rejected, reason: 'Not yet.' });
  const withdrawn = await propose(MADE_UP);
  await world.norway.act(ops.WithdrawRevisionDocument, { revisionId: withdrawn });
  expect([await statesOfFile(rejected), await statesOfFile(withdrawn)]).toEqual([
    Array(3).fill('REJECTED'),
    Array(3).fill('WITHDRAWN'),
  ]);

  const rival = await propose({ ...MADE_UP_800, name: 'rival' });
  const id = await propose(MADE_UP);
  expect(await statusesOn(TODAY)).toEqual(['OUTSIDE_AGREEMENT', 'COORDINATION_REQUIRED', 'OUTSIDE_AGREEMENT']);
  const { proposedTogether } = await read(world.sweden, 'AgreementRevision', id, 'proposedTogether { id }');
  await confirm(proposedTogether[2].id);
  expect(await statesOfFile(id)).toEqual(Array(3).fill('IN_EFFECT'));
  expect(await statusesOn(TODAY)).toEqual(Array(3).fill('COORDINATION_REQUIRED'));
  expect(await namesOn(TODAY)).toEqual(['made-up-800', 'no-se-1800', 'made-up-gsm-1800', 'made-up-3600']);
  expect(await namesOn('2026-03-01')).toEqual(['no-se-1800']);
  expect(await world.fjell.run('{ agreement { title } }')).toEqual({ agreement: { title: AGREEMENT_2016.title } });

  await world.fjell.run(ops.StationsDocument, { filter: { status: 'COORDINATED' } });
  const exposuresOf = ({ id: cellId }: { id: string }) =>
    world.hub.hub.store.reader.query(sql`SELECT setting_key FROM exposure WHERE cell_id = ${cellId}`);
  expect((await Promise.all(mast.cells.map(exposuresOf))).map(({ length }) => length)).toEqual([2, 1, 2]);

  expect(await messagesOf(world.sweden, ops.ConfirmRevisionDocument, { revisionId: rival })).toContain(
    'made-up-800 and rival could both govern',
  );
});

test("a revision that narrows the band leaves a stored cell with no agreement, and ends no other's version", async () => {
  await confirm(
    await propose(
      edited(MADE_UP_3600, ({ band }) => (band.highMHz = 3560)),
      '2026-06-01',
    ),
  );
  expect((await statusesOn('2026-05-31'))[2]).toBe('COORDINATION_REQUIRED');
  expect(await statusesOn('2026-06-01')).toEqual([
    'COORDINATION_REQUIRED',
    'COORDINATION_REQUIRED',
    'OUTSIDE_AGREEMENT',
  ]);
  expect((await world.fjell.run('{ agreements { validTo } }')).agreements).toEqual(
    [null, null, null, '2026-05-31'].map((validTo) => ({ validTo })),
  );
});

test('a cancellation gives an error for its own cells only, and lets a proposal for another agreement stand', async () => {
  const other = await propose({ ...MADE_UP_3600, title: 'Made up again' }, '2027-06-01');
  await world.sweden.act(ops.CancelAgreementDocument, { agreement: 'made-up-800', effectiveOn: '2027-04-01' });
  expect(await statusesOn('2027-04-01')).toEqual([
    expect.stringMatching(/No agreement is in force .* made-up-800/),
    'COORDINATION_REQUIRED',
    'OUTSIDE_AGREEMENT',
  ]);
  expect(await namesOn('2027-04-01')).not.toContain('made-up-800');
  expect(await statesOfFile(other)).toEqual(['PROPOSED']);
  const unknown = { agreement: 'none', effectiveOn: '2027-04-01' };
  expect(await world.sweden.refusal(ops.CancelAgreementDocument, unknown)).toEqual(['NOT_FOUND agreement']);
});

test("a block in an agreement's own band can still be read when that agreement lapses", async () => {
  const own = edited({ ...MADE_UP_3600, name: 'own-band' }, ({ band }) =>
    Object.assign(band, { lowMHz: 3800, highMHz: 4000 }),
  );
  await confirm(await propose(own, '2027-06-01'));
  const input = { holderId: world.fjell.id, lowMHz: 3800, highMHz: 3900 };
  const { block } = await world.norway.act(ops.AssignBlockDocument, input);
  await world.sweden.act(ops.CancelAgreementDocument, { agreement: 'own-band', effectiveOn: '2027-06-01' });
  expect(await read(world.fjell, 'FrequencyBlock', block.id, 'uplinkLowMHz')).toEqual({ uplinkLowMHz: 3800 });
});

test('the operator can correct a loaded text and its first day, but not put one before the shipped one', async () => {
  const at900 = edited({ ...MADE_UP_800, name: 'made-up-900', validFrom: '2031-07-01' }, ({ band }) =>
    Object.assign(band, { lowMHz: 925, highMHz: 960, duplexSpacingMHz: 45 }),
  );
  const titleToday = async () =>
    (await world.fjell.run('{ agreement(name: "made-up-900") { title } }')).agreement?.title;
  await load(world, [at900]);
  expect(await titleToday()).toBeUndefined();
  await load(world, [{ ...at900, validFrom: '2021-07-01' }]);
  await load(world, [{ ...at900, validFrom: '2021-07-01', title: 'Corrected' }]);
  expect(await titleToday()).toBe('Corrected');
  await expect(load(world, [{ ...AGREEMENT_2016, validFrom: '2016-06-30' }])).rejects.toThrow('validFrom');
});
