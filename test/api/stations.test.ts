import * as ops from '../generated/operations';
import { msiFile } from '../support/patterns';
import { declareUse, GSM, inside, LTE, lteCell, saveStation, startWorld, type World } from '../support/world';

let world: World;
beforeAll(async () => {
  world = await startWorld();
  await declareUse(world.skog, GSM);
});
afterAll(() => world.hub.stop());

const station = { name: 'Refused', location: inside('NO', 5), cells: [lteCell()] };
const cells = (changes: Partial<ops.CellInput>) => ({ cells: [lteCell(), lteCell(changes)] });
const antenna = (changes: Partial<ops.AntennaInput>) => cells({ antenna: { heightM: 30, ...changes } });

test.each<[Partial<ops.SaveStationInput>, string]>([
  [{ name: ' ' }, 'INVALID name'],
  [{ name: 'a\u0000b' }, 'INVALID name'],
  [{ location: inside('SE', 0.3) }, 'WRONG_COUNTRY location'],
  [{ location: { latitude: 60.17, longitude: 24.94 } }, 'WRONG_COUNTRY location'],
  [{ location: { latitude: 91, longitude: 12 } }, 'INVALID location.latitude'],
  [{ cells: [] }, 'INVALID cells'],
  [{ expectedVersion: 1 }, 'STALE_VERSION expectedVersion'],
  [cells({ name: '1' }), 'DUPLICATE cells.1.name'],
  [cells({ centreMHz: 1828 }), 'OUTSIDE_LICENCE cells.1.centreMHz'],
  [cells({ centreMHz: 1717.5 }), 'OUT_OF_BAND cells.1.centreMHz'],
  [cells({ bandwidthMHz: 0 }), 'INVALID cells.1.bandwidthMHz'],
  [cells({ erpDbw: 200 }), 'INVALID cells.1.erpDbw'],
  [cells({ pci: 504 }), 'INVALID cells.1.pci'],
  [cells({ technology: 'UMTS', pci: null, scramblingCode: 512 }), 'INVALID cells.1.scramblingCode'],
  [antenna({ heightM: -1 }), 'INVALID cells.1.antenna.heightM'],
  [antenna({ azimuthDeg: 361 }), 'INVALID cells.1.antenna.azimuthDeg'],
  [antenna({ effectiveHeightsM: [1, 2] }), 'INVALID cells.1.antenna.effectiveHeightsM'],
  [antenna({ horizontalCode: '033ZZ03' }), 'INVALID cells.1.antenna.horizontalCode'],
  [antenna({ patternName: 'absent' }), 'NOT_FOUND cells.1.antenna.patternName'],
])('a bad station is refused, and nothing stored (%#)', async (changes, refusal) => {
  expect(await world.fjell.refusal(ops.SaveStationDocument, { ...station, ...changes })).toEqual([refusal]);
  expect(
    (await world.fjell.run(ops.StationsDocument, { filter: { nameContains: 'refused' } })).stations.totalCount,
  ).toBe(0);
});

test('a station is replaced whole, keeps its ids, refuses a stale version, and can be deleted', async () => {
  const { fjell, kyst, norway } = world;
  const first = await saveStation(fjell, 'Åsen', inside('NO', 6), [
    lteCell({ name: 'A' }),
    lteCell({ name: 'B', erpDbw: 10 }),
  ]);
  expect(first.verdict).toEqual(first.cells[0].verdict);
  expect(first.verdict?.status).toBe('COORDINATION_REQUIRED');

  const replacement = {
    name: 'Åsen',
    location: first.location,
    expectedVersion: 1,
    cells: [lteCell({ name: 'C', erpDbw: 0 }), lteCell({ name: 'A', erpDbw: first.verdict!.maxErpDbw! })],
  };
  const outcomes = await Promise.all(
    [1, 2, 3].map(() => norway.refusal(ops.SaveStationDocument, { ...replacement, holderId: fjell.id })),
  );
  expect(outcomes.flat()).toEqual(['STALE_VERSION expectedVersion', 'STALE_VERSION expectedVersion']);
  const [second] = (await fjell.run(ops.StationsDocument, { filter: { nameContains: 'Åsen' } })).stations.nodes;
  expect(second).toMatchObject({
    id: first.id,
    version: 2,
    cells: [{ name: 'C' }, { id: first.cells[0].id }],
    verdict: { status: 'NO_COORDINATION_NEEDED' },
  });
  expect((await fjell.run(ops.FindNodeDocument, { id: first.cells[1].id })).node).toBeNull();

  expect(await kyst.refusal(ops.DeleteStationDocument, { stationId: first.id })).toEqual(['NOT_FOUND stationId']);
  expect(await fjell.refusal(ops.DeleteStationDocument, { stationId: first.id, expectedVersion: 1 })).toEqual([
    'STALE_VERSION expectedVersion',
  ]);
  await fjell.act(ops.DeleteStationDocument, { stationId: first.id });
  for (const { id } of [first, ...second.cells])
    expect((await fjell.run(ops.FindNodeDocument, { id })).node).toBeNull();
});

test('a stored cell, assess, and a plain path agree', async () => {
  const stored = await saveStation(world.fjell, 'Same', inside('NO', 6));
  const { assess } = await world.analyst.run(ops.AssessDocument, { location: stored.location, cell: lteCell() });
  expect(stored.verdict).toEqual(assess);
  const paths = [{ frequencyMHz: 1812.5, erpDbw: 25, antennaHeightM: 30, landKm: assess.exposures[0].pathKm }];
  const [plain] = (await world.analyst.run(ops.PathsDocument, { paths })).pathPredictions;
  expect(assess.checks[0].fieldStrengthDbuVm).toBeCloseTo(plain.fieldStrengthDbuVm, 2);
  const supposed = await world.analyst.run(ops.AssessDocument, {
    location: stored.location,
    cell: lteCell({ pci: null }),
    neighbourUses: [LTE],
  });
  expect(supposed.assess).toMatchObject({
    checks: [{ rule: 'lte-non-preferential', limitDbuVm: 41 }],
    assumptions: [{ code: 'NO_TERRAIN' }, { code: 'CODE_UNKNOWN' }],
  });
});

test('bad arguments of a query are BAD_USER_INPUT, and name the field', async () => {
  const { fjell } = world;
  const path = { frequencyMHz: 1815, erpDbw: 25, antennaHeightM: 30, landKm: 5 };
  const results = await Promise.all([
    fjell.send(ops.AssessDocument, { location: inside('NO', 5), cell: lteCell({ centreMHz: 1717.5 }) }),
    fjell.send(ops.PathsDocument, { paths: [path, { ...path, timePercent: 90 }] }),
    fjell.send(ops.PathsDocument, { paths: Array(1001).fill(path) }),
    fjell.send(ops.StationsDocument, { first: 101 }),
    fjell.send(ops.StationsDocument, { after: 'nonsense' }),
  ]);
  expect(results.map(({ errors }) => errors?.[0])).toMatchObject(
    [/^cell.centreMHz.*§2.4.*1812.5 MHz/, /^paths.1.timePercent/, /^paths/, /^first/, /^after/].map((message) => ({
      message: expect.stringMatching(message),
      extensions: { code: 'BAD_USER_INPUT' },
    })),
  );
});

test('without an agreement in force the verdict is null with an error, and the page survives', async () => {
  await saveStation(world.fjell, 'Early', inside('NO', 60));
  const { data, errors } = await world.fjell.send(ops.StationsDocument, {
    filter: { nameContains: 'Early' },
    on: '2016-06-30',
  });
  expect(data?.stations.nodes).toMatchObject([{ name: 'Early', verdict: null, cells: [{ verdict: null }] }]);
  expect(errors?.[0].message).toContain('No agreement is in force on 2016-06-30');
});

test('remedies, the strongest path and the field along a line are given on request', async () => {
  const cell = lteCell({
    pci: 200,
    antenna: { heightM: 30, azimuthDeg: 140, verticalBeamwidthDeg: 7, downtiltDeg: 2 },
  });
  const query = { location: inside('NO', 7), cell, neighbourUses: [LTE] };
  const { assess } = await world.fjell.run(ops.DetailsDocument, { ...query, lineKm: 9 });
  expect(assess.remedies?.map(({ kind }) => kind)).toEqual([
    'LESS_POWER',
    'MORE_DOWNTILT',
    'TURN_AZIMUTH',
    'LOWER_ANTENNA',
    'PREFERENTIAL_CODE',
  ]);
  for (const { field, to, marginDb } of assess.remedies!) {
    const [outer, inner] = field.split('.');
    const changed = inner ? { ...cell, antenna: { ...cell.antenna, [inner]: to } } : { ...cell, [outer]: to };
    expect((await world.fjell.run(ops.AssessDocument, { ...query, cell: changed })).assess).toMatchObject({
      status: 'NO_COORDINATION_NEEDED',
      marginDb,
    });
  }
  const { fieldStrengthDbuVm } = assess.exposures[1];
  expect(assess.strongestPath?.fieldStrengthDbuVm).toBeCloseTo(fieldStrengthDbuVm, 2);
  expect(Math.max(...assess.fieldAlongLine!.map((point) => point.fieldStrengthDbuVm))).toBeCloseTo(
    fieldStrengthDbuVm,
    2,
  );
});

test('replacing a pattern changes the verdicts of the cells that name it', async () => {
  const { fjell, kyst } = world;
  expect(await fjell.refusal(ops.SavePatternDocument, { msi: 'NAME x\nHORIZONTAL 1\nabc' })).toEqual(['INVALID msi']);
  const { pattern } = await fjell.act(ops.SavePatternDocument, { msi: msiFile('panel', 0) });
  const cell = lteCell({ antenna: { heightM: 30, azimuthDeg: 320, patternName: 'panel' } });
  const before = await saveStation(fjell, 'Panel', inside('NO', 6), [cell]);
  expect(before.verdict?.status).toBe('COORDINATION_REQUIRED');

  expect((await fjell.act(ops.SavePatternDocument, { msi: msiFile('panel', 20) })).pattern.id).toBe(pattern.id);
  const filter = { nameContains: 'Panel', status: 'NO_COORDINATION_NEEDED' } as const;
  const [after] = (await fjell.run(ops.StationsDocument, { filter })).stations.nodes;
  expect(after.verdict!.marginDb! - before.verdict!.marginDb!).toBeCloseTo(20, 1);

  expect((await kyst.send(ops.AssessDocument, { location: inside('NO', 6), cell })).errors?.[0].message).toContain(
    'no antenna pattern',
  );
  expect(await fjell.refusal(ops.DeletePatternDocument, { patternId: pattern.id })).toEqual(['WRONG_STATE patternId']);
  await fjell.act(ops.DeleteStationDocument, { stationId: after.id });
  expect((await fjell.act(ops.DeletePatternDocument, { patternId: pattern.id })).deletedPatternId).toBe(pattern.id);
});
