import { ALWAYS, raw } from '../../../src/db/sql';
import { AuditEntry } from '../../../src/entities/access/audit-entry';
import { ENTRIES_AN_HOUR } from '../../../src/services/audit/rationed';
import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { inside, LTE, lteCell, saveStation, startWorld, type World } from '../../support/world';
import { complaintInput } from '../complaints/support';
import { cellFile, HEADER, row, upload } from '../imports/support';
import { drafted } from '../remedies/support';
import { codeOf, everyField, inDays, makeKey, mayEnter, trailOf } from './support';

let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());
// Each test has an hour of its own, and so its own entries and rations.
beforeEach(() => void (world.hub.nowMs += 3_600_000));

const recent = (client: Client, filter: ops.AuditLogQueryVariables = {}) =>
  trailOf(client, { since: inDays(world.hub, 0), ...filter });
const actions = async (client: Client, filter?: ops.AuditLogQueryVariables) =>
  (await recent(client, filter)).map(({ action }) => action);
const fjellKey = (terms: Partial<ops.CreateApiKeyInput>) =>
  makeKey(world.hub, world.norway, { role: 'HOLDER', holderId: world.fjell.id, ...terms });

test('a deleted station is still known by name, with who saved it and who deleted it', async () => {
  const { fjell, norway, hub } = world;
  const portal = await fjellKey({ label: 'Portal' });
  const { id } = await saveStation(portal, 'Gone', inside('NO', 5));
  await norway.act(ops.DeleteStationDocument, { stationId: id });
  const common = { kind: 'WRITE', at: inDays(hub, 0), subjectId: id, subjectName: 'Gone', holder: { code: 'fjell' } };
  for (const client of [fjell, norway])
    expect(await trailOf(client, { subjectId: id })).toMatchObject([
      {
        ...common,
        action: 'deleteStation',
        actor: { name: `key …${norway.key.slice(-4)}` },
        actorRole: 'ADMINISTRATION',
      },
      { ...common, action: 'saveStation', actor: { name: 'Portal' }, actorId: portal.made.id, actorRole: 'HOLDER' },
    ]);
});

test('a write is not stored without its entry, nor an entry without its write', async () => {
  const { fjell, hub } = world;
  const input = { name: 'Unrecorded', location: inside('NO', 5), cells: [lteCell()] };
  const rename = (from: string, to: string) =>
    hub.hub.store.write((tx) => tx.query(raw(`ALTER TABLE ${from} RENAME TO ${to}`)));
  await rename('audit_entry', 'away');
  const codes = [
    await codeOf(fjell.send(ops.SaveStationDocument, { input })),
    (await fjell.fetch('/exports/stations')).status,
  ];
  await rename('away', 'audit_entry');
  expect(codes).toEqual(['INTERNAL_SERVER_ERROR', 500]);
  expect(
    (await fjell.run('{ stations(filter: { nameContains: "Unrecorded" }) { totalCount } }')).stations.totalCount,
  ).toBe(0);
  expect(await fjell.refusal(ops.SaveStationDocument, { ...input, expectedVersion: 7 })).toEqual([
    'STALE_VERSION expectedVersion',
  ]);
  expect(await recent(fjell)).toEqual([]);
});

test('several mutations in one request each get their own entry, and reads get none', async () => {
  const save = (name: string) =>
    `${name}: saveStation(input: { name: "${name}", location: $at, cells: $cells }) { station { verdict { status } } }`;
  const query = `mutation ($at: LocationInput!, $cells: [CellInput!]!) { ${save('one')} ${save('two')} }`;
  await world.fjell.run(query, { at: inside('NO', 5), cells: [lteCell()] }, 'ws');
  await world.fjell.run('{ stations { nodes { name } } }');
  expect((await recent(world.fjell)).map(({ subjectName }) => subjectName)).toEqual(['two', 'one']);
});

test('entries stay with the acting party and its administration, and a holder sees what was done on its behalf', async () => {
  const { fjell, kyst, skog, norway, sweden, analyst } = world;
  const { cells } = await saveStation(fjell, 'Near', inside('NO', 1));
  const caseId = (await fjell.act(ops.SubmitCaseDocument, { cellIds: [cells[0].id] })).coordinationCase.id;
  await norway.act(ops.SendCaseDocument, { caseId });
  await sweden.act(ops.ReplyToCaseDocument, { caseId, answer: 'AGREE' });
  await norway.act(ops.MakeKeyDocument, { role: 'ANALYST' });
  const ofFjell = ['sendCoordinationCase', 'submitCoordinationCase', 'saveStation'];
  expect(await actions(fjell)).toEqual(ofFjell);
  expect(await actions(norway)).toEqual(['createApiKey', ...ofFjell]);
  expect(await actions(norway, { holderId: fjell.id })).toEqual(ofFjell);
  expect(await recent(sweden)).toMatchObject([{ action: 'replyToCoordinationCase', subjectId: caseId, holder: null }]);
  const [{ id }] = await recent(fjell);
  for (const client of [kyst, skog, sweden, analyst]) {
    if (client !== sweden)
      expect((await client.run(ops.AuditLogDocument, { subjectId: caseId })).auditLog.totalCount).toBe(0);
    expect(await trailOf(client, { holderId: fjell.id })).toEqual([]);
    expect((await client.run(ops.FindNodeDocument, { id })).node).toBeNull();
    expect(await (await client.fetch('/exports/audit')).text()).not.toContain(id);
  }
});

test("an administration's file for several holders shows in each one's trail, and a dry run stores no import", async () => {
  const { norway, fjell, kyst } = world;
  await upload(fjell, cellFile(row('Tried', 'A', inside('NO', 9))), 'dryRun=true');
  expect(await actions(fjell)).toEqual(['POST /imports']);
  const rows = [
    `${row('Ours', 'A', inside('NO', 9))},fjell`,
    `${row('Theirs', 'A', inside('NO', 9), { centreMHz: 1870 })},kyst`,
  ];
  expect((await upload(norway, [`${HEADER},holder`, ...rows].join('\n'))).state).toBe('SUCCEEDED');
  expect(await actions(fjell)).toEqual(['import', 'POST /imports']);
  expect(await recent(kyst)).toMatchObject([{ action: 'import', actorRole: 'ADMINISTRATION', subjectId: kyst.id }]);
});

test("downloads are recorded, and so is an attempt on another party's", async () => {
  const { fjell } = world;
  const { complaint } = await fjell.act(ops.FileComplaintDocument, complaintInput());
  const paths = ['/exports/stations', complaint.reportPath, '/exports/audit', '/exports/stations?format=nothing'];
  const statuses = [];
  for (const path of paths) statuses.push((await fjell.fetch(path)).status);
  expect(statuses).toEqual([200, 200, 200, 400]);
  expect((await world.kyst.fetch(complaint.reportPath)).status).toBe(404);
  expect(await recent(world.kyst)).toMatchObject([{ kind: 'REFUSAL', subjectId: complaint.id }]);
  expect(await recent(fjell, { kind: 'EXPORT' })).toMatchObject([
    { action: 'GET /exports/audit' },
    { subjectId: complaint.id },
    { action: 'GET /exports/stations' },
  ]);
});

test('no mutation in the schema is left out: each one that is refused leaves an entry in its name', async () => {
  const reader = await fjellKey({ scopes: ['READ'] });
  for (const { name, query, variables } of everyField('mutation')) {
    world.hub.nowMs += 3_600_000;
    await reader.send(query, variables);
    expect(await recent(world.norway)).toMatchObject([{ kind: 'REFUSAL', action: name, actorId: reader.made.id }]);
  }
});

test("an attempt on another's record, a refused upload and a revoked key are recorded, and an unknown key is not", async () => {
  const { fjell, kyst, norway, hub } = world;
  const { id } = await saveStation(fjell, 'Coveted', inside('NO', 5));
  await kyst.refusal(ops.DeleteStationDocument, { stationId: id });
  expect(await recent(kyst)).toMatchObject([
    { kind: 'REFUSAL', action: 'deleteStation', subjectId: id, subjectName: null },
  ]);
  const reader = await fjellKey({ scopes: ['READ'] });
  await reader.fetch('/imports', { method: 'POST', body: 'x' });
  await norway.act(ops.RevokeKeysDocument, { keyId: reader.made.id });
  await mayEnter(reader);
  await mayEnter(hub.clientWith('bb_guess'));
  expect(await actions(fjell, { kind: 'REFUSAL' })).toEqual(['authenticate', 'POST /imports']);
  expect(await actions(norway, { kind: 'REFUSAL' })).toHaveLength(3);
});

test('a flood of refusals on two replicas leaves a ration of entries, the last of which says so', async () => {
  const { hub, norway } = world;
  const reader = await fjellKey({ scopes: ['READ'] });
  const replica = await hub.replica();
  const [{ query, variables }] = everyField('mutation');
  const flood = (client: Client) =>
    Promise.all(Array.from({ length: 40 }, () => codeOf(client.send(query, variables))));
  const codes = await Promise.all([flood(reader), flood(replica.clientWith(reader.key))]).finally(() =>
    replica.shutDown(),
  );
  expect(new Set(codes.flat())).toEqual(new Set(['FORBIDDEN']));
  const entries = await trailOf(norway, { actorId: reader.made.id });
  expect(entries).toHaveLength(ENTRIES_AN_HOUR.REFUSAL);
  expect(entries.map(({ detail }) => detail!.includes('may be more'))).toEqual(entries.map((_, at) => at === 0));
  hub.nowMs += 3_600_000;
  await reader.send(query, variables);
  expect(await recent(norway)).toHaveLength(1);
});

test("no entry holds a secret, and users' text stays text in the export", async () => {
  const { fjell, hub } = world;
  const key = await fjellKey({ label: '=HYPERLINK("x"), too' });
  await saveStation(key, 'Exported', inside('NO', 5));
  const stored = JSON.stringify(await hub.hub.store.reader.rows(AuditEntry, ALWAYS));
  for (const { key: secret } of [key, fjell]) expect(stored).not.toContain(secret.slice(3, 30));
  const lines = (await (await fjell.fetch(`/exports/audit?actorId=${key.made.id}`)).text()).trimEnd().split('\r\n');
  expect(lines).toEqual([
    'at,kind,action,actor,actor_role,actor_id,country,holder,subject,subject_id,detail,id',
    expect.stringContaining(
      `"WRITE","saveStation","'=HYPERLINK(""x""), too","HOLDER","${key.made.id}","NO","fjell","Exported"`,
    ),
  ]);
  for (const query of ['since=yesterday', 'actor=me'])
    expect((await fjell.fetch(`/exports/audit?${query}`)).status).toBe(400);
});

test('pages go from the newest to the oldest, and agree with the export', async () => {
  const { norway } = world;
  const exported = (await (await norway.fetch('/exports/audit')).text()).match(/aud_\w+/g);
  const ids = [];
  for (let after: string | null = null, more = true; more;) {
    const { auditLog }: ops.AuditLogQuery = await norway.run(ops.AuditLogDocument, { first: 30, after });
    ids.push(...auditLog.nodes.map(({ id }) => id));
    [after, more] = [auditLog.pageInfo.endCursor, auditLog.pageInfo.hasNextPage];
    expect(auditLog.totalCount).toBe(exported!.length);
  }
  expect(ids).toEqual(exported);
  expect(ids).toEqual([...new Set(ids)].sort().reverse());
  expect(await trailOf(norway, { subjectId: 'no\0id' })).toEqual([]);
  expect(await codeOf(norway.send(ops.AuditLogDocument, { after: 'nonsense' }))).toBe('BAD_USER_INPUT');
});

test("an entry is its own record's holder's, whoever else's record the input names", async () => {
  const { fjell, kyst, skog, norway } = world;
  const theirs = await saveStation(kyst, 'Theirs', inside('NO', 9), [lteCell({ centreMHz: 1870 })]);
  const station = { holderId: fjell.id, name: 'Shared mast', location: inside('NO', 9), cells: [lteCell()] };
  await norway.act(ops.SaveStationDocument, { ...station, externalId: theirs.id });
  const { notice } = await skog.act(ops.PlanChangeDocument, {
    effectiveOn: '2026-12-01',
    retiredUseIds: [],
    newUses: [LTE],
  });
  await drafted(norway, { holderId: fjell.id, noticeId: notice.id });
  expect((await recent(kyst)).map(({ subjectName }) => subjectName)).toEqual(['Theirs']);
  expect(await actions(fjell)).toEqual(['draftRemedyPlan', 'saveStation']);
});
