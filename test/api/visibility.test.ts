import { getNamedType, isObjectType } from 'graphql';
import { destination } from '../../src/engine/geography/geodesy';
import { schema } from '../../src/resolvers';
import * as ops from '../generated/operations';
import { TRANSPORTS, type Client, type Transport } from '../support/client';
import { msiFile } from '../support/patterns';
import { declareUse, GSM, inside, LTE, lteCell, saveStation, startWorld, type World } from '../support/world';
import { drafted } from './remedies/support';

const ROLES = ['fjell', 'norway', 'kyst', 'skog', 'sjo', 'sweden', 'analyst'] as const;
type Role = (typeof ROLES)[number];
const EFFECTIVE_ON = '2026-04-01';

let world: World;
const ids = {
  station: '',
  cell: '',
  pattern: '',
  import: '',
  gsm: '',
  notice: '',
  plannedUse: '',
  start: '',
  beforeNotice: '',
};

async function mutate(client: Client, mutation: string, field: string, input: object) {
  const type = `${mutation[0].toUpperCase()}${mutation.slice(1)}Input`;
  const data = await client.run(
    `mutation ($input: ${type}!) { ${mutation}(input: $input) { ${field} { id } userErrors { message } } }`,
    { input },
  );
  expect(data[mutation].userErrors).toEqual([]);
  return data[mutation][field].id as string;
}

// fjell has a station that flips on skog's notice, is in a case sent to Sweden, and is the source of skog's complaint.
beforeAll(async () => {
  world = await startWorld();
  const { fjell, skog, norway, sweden } = world;
  ids.start = (await fjell.run(ops.CursorDocument)).latestEventCursor;
  ids.gsm = (await declareUse(skog, GSM)).id;
  ids.pattern = (await fjell.act(ops.SavePatternDocument, { msi: msiFile('Secret pattern', 0) })).pattern.id;
  await declareUse(fjell, LTE);
  const station = await saveStation(fjell, 'Secret hill', inside('NO', 6));
  [ids.station, ids.cell] = [station.id, station.cells[0].id];
  ids.beforeNotice = (await fjell.run(ops.CursorDocument)).latestEventCursor;
  const { notice } = await skog.act(ops.PlanChangeDocument, {
    retiredUseIds: [ids.gsm],
    newUses: [LTE],
    effectiveOn: EFFECTIVE_ON,
    note: 'For neighbours',
  });
  [ids.notice, ids.plannedUse] = [notice.id, notice.newUses[0].id];

  const caseId = await mutate(fjell, 'submitCoordinationCase', 'coordinationCase', { cellIds: [ids.cell] });
  await mutate(norway, 'sendCoordinationCase', 'coordinationCase', { caseId });
  await mutate(fjell, 'proposeArrangement', 'arrangement', {
    partnerHolderId: skog.id,
    lowMHz: 1810,
    highMHz: 1815,
    cellIds: [ids.cell],
  });

  const measurements = [0, 0.3].map((km, at) => ({
    measuredAt: `2026-02-0${at + 1}T10:00:00Z`,
    location: destination(inside('SE', 0), 50, km),
    receiverHeightM: 3,
    fieldStrengthDbuVm: 52,
  }));
  const complaintId = await mutate(skog, 'fileComplaint', 'complaint', {
    affected: GSM,
    interferer: LTE,
    description: 'Noise',
    measurements,
  });
  await mutate(sweden, 'sendComplaint', 'complaint', { complaintId });

  const file =
    'station,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m\nSecret import,59.97,12.17,LTE,1815,5,25,30';
  ids.import = await mutate(fjell, 'importFile', 'import', {
    contentBase64: Buffer.from(file).toString('base64'),
    dryRun: true,
  });

  // An edit flips a second station, which gives a verdict event.
  await saveStation(fjell, 'Secret valley', inside('NO', 6), [lteCell({ erpDbw: -20 })]);
  await saveStation(fjell, 'Secret valley', inside('NO', 1));
  const { id: stationId } = await saveStation(fjell, 'Secret ruin', inside('NO', 60));
  await fjell.act(ops.DeleteStationDocument, { stationId });
  await drafted(fjell);
  await world.hub.settle();
});
afterAll(() => world.hub.stop());

const CELL = 'cell { id station { name } }';
const IMPACT = `{ totalCount nodes { ${CELL} } edges { node { ${CELL} } } }`;
const COPIES = 'cells { nodes { liveCell { id station { name } } } }';
const IMPORT = 'report { verdicts { worstCells { station } } }';
const OWNERS: Role[] = ['fjell', 'norway'];

/** Each way to a station: the field, a query through it, and who may find anything there. */
const WAYS: [field: string, query: () => string, seers: Role[]][] = [
  ['Query.node', () => `{ node(id: "${ids.station}") { ... on Station { name } } }`, OWNERS],
  ['Query.node', () => `{ node(id: "${ids.cell}") { ... on Cell { station { name } } } }`, OWNERS],
  ['Query.node', () => `{ node(id: "${ids.pattern}") { ... on AntennaPattern { name } } }`, OWNERS],
  ['Query.node', () => `{ node(id: "${ids.import}") { ... on Import { ${IMPORT} } } }`, OWNERS],
  [
    'VerdictChange.cell',
    () => `{ events { nodes { ... on VerdictEvent { summary changes { nodes { stationName ${CELL} } } } } } }`,
    ['fjell'],
  ],
  ['Query.nodes', () => `{ nodes(ids: ["${ids.station}"]) { ... on Station { name } } }`, OWNERS],
  ['Query.station', () => '{ station(name: "Secret hill") { id } }', OWNERS],
  ['Query.cells', () => '{ cells { totalCount nodes { id cases { state } } } }', OWNERS],
  [
    'Query.cells',
    () => `{ cells(filter: { holderId: "${world.fjell.id}" }, orderBy: MARGIN) { totalCount nodes { id } } }`,
    OWNERS,
  ],
  [
    'Query.stationHistory',
    () => `{ stationHistory(stationId: "${ids.station}") { totalCount nodes { name } } }`,
    OWNERS,
  ],
  ['Query.deletedStations', () => '{ deletedStations { totalCount nodes { name } } }', OWNERS],
  ['Query.stations', () => '{ stations { totalCount nodes { name } edges { node { name } } } }', OWNERS],
  [
    'Query.stations',
    () => `{ stations(filter: { holderId: "${world.fjell.id}", status: COORDINATION_REQUIRED }) { totalCount } }`,
    OWNERS,
  ],
  ['Query.stations', () => '{ stations(filter: { country: NO, withinKmOfBorder: 10 }) { totalCount } }', OWNERS],
  [
    'Query.stationPoints',
    () => `{ stationPoints(filter: { holderId: "${world.fjell.id}" }) { points { name } } }`,
    OWNERS,
  ],
  [
    'Query.antennaPatterns',
    () => `{ antennaPatterns(holderId: "${world.fjell.id}") { totalCount nodes { name } } }`,
    OWNERS,
  ],
  ['RemedyStep.cell', () => `{ remedyPlans { totalCount nodes { steps { nodes { stationName ${CELL} } } } } }`, OWNERS],
  ['Query.import', () => `{ import(id: "${ids.import}") { ${IMPORT} } }`, OWNERS],
  ['Query.imports', () => `{ imports { totalCount nodes { ${IMPORT} } } }`, OWNERS],
  ['LicenceHolder.stations', () => '{ licenceHolders { nodes { stations { totalCount nodes { name } } } } }', OWNERS],
  [
    'LicenceHolder.stations',
    () => '{ frequencyBlocks { nodes { neighbourOverlaps { block { holder { stations { totalCount } } } } } } }',
    OWNERS,
  ],
  ['ChangeNotice.impact', () => `{ changeNotices { nodes { impact ${IMPACT} } } }`, OWNERS],
  ['ChangeNotice.impact', () => `{ events { nodes { ... on ChangeEvent { notice { impact ${IMPACT} } } } } }`, OWNERS],
  ['Analytics.tightestCells', () => `{ analytics { tightestCells { ${CELL} } } }`, OWNERS],
  ['Analytics.statusChanges', () => `{ analytics { statusChanges(by: "${EFFECTIVE_ON}") ${IMPACT} } }`, OWNERS],
  [
    'Analytics.supposedImpact',
    () =>
      `{ analytics { supposedImpact(change: { holderId: "${world.skog.id}", retiredUseIds: ["${ids.gsm}"], newUses: [] }) ${IMPACT} } }`,
    OWNERS,
  ],
  ['CellCopy.liveCell', () => `{ coordinationCases { nodes { ${COPIES} } } }`, OWNERS],
  ['CellCopy.liveCell', () => `{ arrangements { nodes { ${COPIES} } } }`, OWNERS],
  ['Complaint.likelySources', () => `{ complaints(first: 1) { nodes { likelySources { ${CELL} } } } }`, ['norway']],
];

/** These have one parent that passed a check above, or are a mutation's own result. */
const INNER_FIELDS =
  /(Connection|Edge|Payload)\.|^(Station\.(cells|history)|StationVersion\.cells|Cell\.station|(CellImpact|TightCell|LikelySource)\.cell|StationPoints\.points)$/;
/** A case, arrangement, notice or other record that names itself, and never a station. */
const OTHER_NODES = ['Cover.node', 'Deadline.subject'];

const revealsAnything = (result: unknown) => /Secret|stn_|cel_|"totalCount":[1-9]/.test(JSON.stringify(result));

async function whoFinds(
  ask: (client: Client) => Promise<unknown>,
  finds: (result: unknown) => boolean = revealsAnything,
) {
  const results = await Promise.all(ROLES.map((role) => ask(world[role])));
  return ROLES.filter((_, at) => finds(results[at]));
}

test('the table has every field that can reach a station', () => {
  const secret =
    /^(Node|Station|Cell|StationVersion|CellVersion|AntennaPattern|Import|CellImpact|TightCell|LikelySource|StationPoints?)(Connection|Edge)?$/;
  const fields = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) =>
      Object.values(type.getFields()).flatMap((field) =>
        secret.test(getNamedType(field.type).name) ? `${type.name}.${field.name}` : [],
      ),
    );
  expect(new Set(fields.filter((field) => !INNER_FIELDS.test(field)))).toEqual(
    new Set([...WAYS.map(([field]) => field), ...OTHER_NODES]),
  );
});

describe.each(TRANSPORTS)('over %s', (transport: Transport) => {
  test.each(WAYS)('%s (%#)', async (_, query, seers) => {
    expect(await whoFinds((client) => client.send(query(), {}, transport))).toEqual(seers);
  });

  test("nobody else can save over, delete or submit a holder's station", async () => {
    const attempts = [
      `saveStation(input: { holderId: "${world.fjell.id}", name: "Secret hill", location: { latitude: 59.97, longitude: 12.17 }, cells: [] })`,
      `deleteStation(input: { stationId: "${ids.station}", expectedVersion: 9 })`,
      `deleteAntennaPattern(input: { patternId: "${ids.pattern}" })`,
      `submitCoordinationCase(input: { cellIds: ["${ids.cell}"] })`,
    ];
    for (const role of ROLES.filter((each) => !OWNERS.includes(each))) {
      for (const attempt of attempts) {
        const { data, errors } = await world[role].send(
          `mutation { result: ${attempt} { userErrors { code } } }`,
          {},
          transport,
        );
        const code = errors?.[0].extensions?.code ?? data.result.userErrors[0]?.code;
        expect(`${role} ${attempt} ${code}`).toMatch(/ (FORBIDDEN|NOT_FOUND|INVALID)$/);
      }
    }
  });

  test('a planned change is hidden from those that it does not affect', async () => {
    const told: Role[] = ['fjell', 'norway', 'skog', 'sweden'];
    const whoReads = (query: string, sign: string) =>
      whoFinds(
        (client) => client.run(query, {}, transport),
        (result) => JSON.stringify(result).includes(sign),
      );
    expect(await whoReads('{ changeNotices { totalCount } }', ':1')).toEqual(told);
    for (const id of [ids.notice, ids.plannedUse])
      expect(await whoReads(`{ node(id: "${id}") { id } }`, id)).toEqual(told);
    expect(
      await whoReads(`{ licenceHolders { nodes { uses(on: "${EFFECTIVE_ON}") { id } } } }`, ids.plannedUse),
    ).toEqual(told);
    expect(
      await whoReads(
        `{ analytics(on: "${EFFECTIVE_ON}") { holderMatrix { facings { neighbourUse { id } } } deadlines { subject { id } } } }`,
        ids.notice,
      ),
    ).toEqual(told);
    expect(await whoReads('{ frequencyBlocks { nodes { uses { validTo } } } }', '2026-03-31')).toEqual(told);
    const assess = (client: Client) =>
      client.run(ops.AssessDocument, { location: inside('NO', 6), cell: lteCell(), on: EFFECTIVE_ON }, transport);
    expect(await whoFinds(assess, (result) => !JSON.stringify(result).includes('other-vs-gsm'))).toEqual(told);
  });
});

test('one pushed event shows each recipient only its own cells', async () => {
  const query = `subscription ($after: String) { events(after: $after) { ... on ChangeEvent { notice { impact ${IMPACT} } } } }`;
  const recipients = [world.fjell, world.norway, world.skog, world.sweden];
  const pushes = await Promise.all(
    recipients.map((client) => client.subscribe(query, { after: ids.beforeNotice }).take(1)),
  );
  expect(pushes.map(revealsAnything)).toEqual([true, true, false, false]);
});

test('an export holds only what the graph would show', async () => {
  const exported = (client: Client) =>
    client.fetch(`/exports/stations?format=csv&holderId=${world.fjell.id}`).then((response) => response.text());
  expect(await whoFinds(exported)).toEqual(OWNERS);
});

test('a change is public once it takes effect, but its note and its impact are not', async () => {
  await world.hub.goTo(EFFECTIVE_ON);
  expect((await world.kyst.run(ops.NoticesDocument)).changeNotices.nodes).toMatchObject([
    { state: 'IN_EFFECT', note: null, newUses: [{ technology: 'LTE' }], impact: { totalCount: 0 } },
  ]);
  expect((await world.fjell.run(ops.NoticesDocument)).changeNotices.nodes[0].note).toBe('For neighbours');
});
