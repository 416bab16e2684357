import { writeWorkbook } from '../../files/support/workbooks';
import * as ops from '../../generated/operations';
import { GSM, LTE, startWorld, type World } from '../../support/world';
import { complaintInput, fileComplaint, onBorder, reading } from './support';

let world: World;
beforeAll(async () => void (world = await startWorld()));
afterAll(() => world.hub.stop());

const WIDE = { ...LTE, centreMHz: 1815, bandwidthMHz: 20 };

test.each([
  ['GSM under a wider LTE carrier', GSM, WIDE, 'other-vs-gsm', 53.02, null],
  ['a PCI that is not Swedish', LTE, { ...LTE, pci: 10 }, 'lte-non-preferential', 41, null],
  ['an unknown PCI', LTE, LTE, 'lte-non-preferential', 41, /code is not given/],
  ['an unknown PCI on another centre', LTE, WIDE, 'all-other-cases', 71.02, null],
  ['a GSM interferer', LTE, { ...GSM, bandwidthMHz: 0.2 }, null, null, /September 1996/],
  ['an adjacent carrier', LTE, { ...LTE, centreMHz: 1817.5 }, null, null, /do not overlap/],
])('the limit for %s', async (_, affected, interferer, rule, limitDbuVm, note) => {
  const { findings } = await fileComplaint(world.fjell, { affected, interferer });
  expect(findings).toMatchObject({
    limit: limitDbuVm && { rule, limitDbuVm: expect.closeTo(limitDbuVm, 2) },
    excessDb: limitDbuVm && expect.closeTo(70 - limitDbuVm, 2),
    notes: note ? [expect.stringMatching(note)] : [],
  });
});

test('a Nordic CSV is read in local time, and sending it twice does not move the median', async () => {
  const rows = [
    ['10.02.2026', 0, '61,5'],
    ['11.02.2026', 300, '66,5'],
  ] as const;
  const csvOf = (some: readonly (readonly [string, number, string])[]) => {
    const lines = some.map(([day, metres, level]) => {
      const { latitude, longitude } = onBorder(metres);
      return [
        day,
        '12:30',
        `${latitude.toFixed(6)};${longitude.toFixed(6)}`.replaceAll('.', ','),
        3,
        level,
        'Åse',
      ].join(';');
    });
    const header = 'Dato;Klokkeslett;Breddegrad;Lengdegrad;Målehøyde (m);Feltstyrke (dBµV/m);Utført av';
    return { contentBase64: Buffer.from([header, ...lines].join('\r\n') + '\r\n', 'latin1').toString('base64') };
  };
  const { fjell } = world;
  const input = complaintInput({ measurements: null, measurementFile: csvOf(rows) });
  const { complaint, notes } = await fjell.act(ops.FileComplaintDocument, input);
  expect(complaint.findings).toMatchObject({ medianDbuVm: 64, excessDb: -1, missing: [] });
  expect(notes.join()).toMatch(/Europe\/Oslo.*Utført av/);

  const complaintId = complaint.id;
  expect(await fjell.refusal(ops.AmendComplaintDocument, { complaintId, measurementFile: csvOf(rows) })).toEqual([
    'INVALID',
  ]);
  const measurementFile = csvOf([...rows, ['09.02.2026', 100, '70'], ['12.02.2026', 100, '71']]);
  const amended = await fjell.act(ops.AmendComplaintDocument, { complaintId, measurementFile });
  expect(amended.complaint.findings).toMatchObject({ measurementCount: 4, medianDbuVm: 68.25 });
  expect(amended.notes).toContain('2 of the measurements were there already, and were passed over.');

  const page = async (after?: string | null) => {
    const { node } = await fjell.run(ops.ComplaintMeasurementsDocument, { id: complaintId, after });
    return (node as Extract<typeof node, { measurements: unknown }>).measurements;
  };
  const first = await page();
  expect(first).toMatchObject({ totalCount: 4, pageInfo: { hasNextPage: true } });
  expect(first.nodes[0]).toEqual({ measuredAt: '2026-02-09T11:30:00.000Z', fieldStrengthDbuVm: 70, excludedFor: [] });
  expect(await page(first.pageInfo.endCursor)).toMatchObject({
    pageInfo: { hasNextPage: false },
    nodes: [{ fieldStrengthDbuVm: 71 }],
  });
});

test('a workbook with a column of its own naming replaces the measurements, and wording is corrected', async () => {
  const { fjell } = world;
  const particulars = { receiverName: 'Van', transmitterName: 'Mast' };
  const { id: complaintId } = await fileComplaint(fjell, { particulars, actionRequested: 'Stop.' });
  const { latitude, longitude } = onBorder(0);
  const rows = [
    ['measured_at', 'latitude', 'longitude', 'receiver_height_m', 'E'],
    ['2026-02-10T10:00:00Z', latitude, longitude, 3, 55],
  ];
  const contentBase64 = (await writeWorkbook(rows).toBuffer()).toString('base64');
  const { complaint } = await fjell.act(ops.AmendComplaintDocument, {
    complaintId,
    replaceMeasurements: true,
    measurementFile: { contentBase64, columns: [{ header: 'E', field: 'field_strength_dbuv_m' }] },
    particulars: { receiverName: null },
    actionRequested: null,
  });
  expect(complaint).toMatchObject({
    findings: { measurementCount: 1, medianDbuVm: 55 },
    description: 'Calls drop.',
    actionRequested: null,
    particulars: { receiverName: null, transmitterName: 'Mast' },
  });
});

const fileOf = (text: string) => ({ measurementFile: { contentBase64: Buffer.from(text).toString('base64') } });
const HEADER = 'measured_at,latitude,longitude,receiver_height_m,field_strength_dbuv_m\n';
const one = (changes: object) => ({ measurements: [{ ...reading(10, 0), ...changes }] });

test.each<[string, Partial<ops.FileComplaintInput>]>([
  ['OUTSIDE_LICENCE affected.centreMHz', { affected: { ...LTE, centreMHz: 1870 } }],
  ['OUT_OF_BAND interferer.centreMHz', { interferer: { ...LTE, centreMHz: 1717.5 } }],
  ['INVALID interferer.pci', { interferer: { ...LTE, pci: 504 } }],
  ['INVALID description', { description: ' ' }],
  ['INVALID actionRequested', { actionRequested: 'x'.repeat(4001) }],
  ['INVALID particulars.receiverName', { particulars: { receiverName: 'a\0b' } }],
  ['INVALID measurements.0.measuredAt', one({ measuredAt: '2026-03-02T11:00:00Z' })],
  ['INVALID measurements.0.measuredAt', one({ measuredAt: '0001-01-01T00:00:00Z' })],
  ['INVALID measurements.0.location.latitude', one({ location: { latitude: 91, longitude: 12 } })],
  ['INVALID measurements.0.receiverHeightM', one({ receiverHeightM: -1 })],
  ['INVALID measurements.0.fieldStrengthDbuVm', one({ fieldStrengthDbuVm: -85 })],
  ['INVALID measurements', { measurements: Array(2001).fill(reading(10, 0)) }],
  ['INVALID measurementFile.contentBase64', { measurementFile: { contentBase64: 'data:text/csv;base64,YQ==' } }],
  ['INVALID measurementFile.contentBase64', fileOf('x'.repeat(2 ** 21 + 1))],
  ['INVALID measurementFile', fileOf('')],
  ['INVALID measurementFile', fileOf(`${HEADER}2026-02-10T10:00Z,59.9,12.2,3,loud\n`)],
  ['INVALID measurementFile', fileOf(`${HEADER}2027-02-10T10:00Z,59.9,12.2,3,50\n`)],
])('bad input %# is refused as %s, and nothing is stored', async (refusal, changes) => {
  const count = async () => (await world.fjell.run(ops.ComplaintsDocument)).complaints.totalCount;
  const before = await count();
  expect(await world.fjell.refusal(ops.FileComplaintDocument, complaintInput(changes))).toEqual([refusal]);
  expect(await count()).toBe(before);
});

test('places far from the border are kept, and do not count', async () => {
  const places = [
    [0, 0],
    [-59.93, -167.76],
    [90, 0],
    [12.24, 59.93],
  ];
  const measurements = places.map(([latitude, longitude]) => ({
    ...reading(10, 0),
    location: { latitude, longitude },
  }));
  const { findings, reportPath } = await fileComplaint(world.fjell, { measurements });
  expect(findings).toMatchObject({ measurementCount: 4, countedCount: 0, medianDbuVm: null, excessDb: null });
  expect((await world.fjell.fetch(reportPath)).status).toBe(200);
});

test('a retry with an idempotency key files nothing new, and other times are other input', async () => {
  const idempotencyKey = 'drive 7';
  const { id } = await fileComplaint(world.fjell, { idempotencyKey, measurements: [reading(10, 0)] });
  expect((await fileComplaint(world.fjell, { idempotencyKey, measurements: [reading(10, 0)] })).id).toBe(id);
  const other = complaintInput({ idempotencyKey, measurements: [reading(11, 0)] });
  expect(await world.fjell.refusal(ops.FileComplaintDocument, other)).toEqual(['DUPLICATE idempotencyKey']);
});

test("an approved arrangement's limit holds for measurements made while it is in force", async () => {
  const { hub, fjell, skog, norway, sweden } = world;
  const terms = { partnerHolderId: skog.id, lowMHz: 1810, highMHz: 1815, limits: [{ lineKm: 0, limitDbuVm: 68 }] };
  const { id: arrangementId } = (await fjell.act(ops.ProposeArrangementDocument, terms)).arrangement;
  await skog.act(ops.AcceptArrangementDocument, { arrangementId });
  for (const administration of [norway, sweden])
    await administration.act(ops.ApproveArrangementDocument, { arrangementId });
  await hub.goTo('2026-03-10');
  const limitWith = async (changes: Partial<ops.FileComplaintInput>) =>
    (await fileComplaint(fjell, { interferer: WIDE, ...changes })).findings.limit!.limitDbuVm;
  const lately = one({ measuredAt: '2026-03-09T10:00:00Z' });

  expect(await limitWith(lately)).toBeCloseTo(74.02, 2);
  expect(await limitWith({})).toBeCloseTo(71.02, 2);
  expect(await limitWith({ ...lately, affected: { ...LTE, centreMHz: 1820 } })).toBeCloseTo(71.02, 2);
});
