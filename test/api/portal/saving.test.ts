import * as ops from '../../generated/operations';
import { inside, lteCell, startWorld, type World } from '../../support/world';
import { agreedCase, idsOf, save, sendCase } from './support';

let world: World;
beforeAll(async () => (world = await startWorld()));
afterAll(() => world.hub.stop());

const statuses = ({ cells }: { cells: { verdict: { status: string } | null }[] }) =>
  cells.map(({ verdict }) => verdict?.status);
const refusal = (input: Partial<ops.SaveStationInput> & { name: string }) =>
  world.fjell.refusal(ops.PortalSaveDocument, { location: inside('NO', 1), cells: [lteCell()], ...input });

async function coordinated(name: string, input: Partial<ops.SaveStationInput> = {}) {
  const { station } = await save(world.fjell, { name, ...input });
  return { ...station, caseId: await agreedCase(world, idsOf(station.cells)) };
}

describe('renaming', () => {
  test('a known external id renames the station, which keeps its id, cells and covers', async () => {
    const old = await coordinated('Old name', { externalId: 'NO-1' });
    const { station, changes } = await save(world.fjell, { name: 'New name', externalId: 'NO-1' });
    expect([station.id, idsOf(station.cells), statuses(station)]).toEqual([old.id, idsOf(old.cells), ['COORDINATED']]);
    expect(changes).toMatchObject({
      changed: [{ name: 'New name', formerName: 'Old name' }],
      flips: [],
      lostCovers: [],
    });
    const find = 'query ($name: String, $externalId: String) { station(name: $name, externalId: $externalId) { id } }';
    for (const by of [{ name: 'New name' }, { externalId: 'NO-1' }]) {
      expect(await world.fjell.run(find, by)).toEqual({ station: { id: old.id } });
      expect(await world.kyst.run(find, by)).toEqual({ station: null });
    }
    for (const name of ['Old name', 'New']) expect(await world.fjell.run(find, { name })).toEqual({ station: null });
  });

  test('a station gains an external id by its name, keeps it, and changes it by its own id', async () => {
    const { id } = (await save(world.fjell, { name: 'Plain' })).station;
    expect((await save(world.fjell, { name: 'Plain', externalId: 'NO-2' })).station.id).toBe(id);
    expect((await save(world.fjell, { name: 'Plain' })).station).toMatchObject({ id, externalId: 'NO-2' });
    const { station } = await save(world.fjell, { stationId: id, name: 'Other', externalId: 'NO-3' });
    expect(station).toMatchObject({ id, name: 'Other', externalId: 'NO-3', version: 4 });
  });

  test("a name or an external id that is another station's is refused", async () => {
    const { id } = (await save(world.fjell, { name: 'A', externalId: 'a' })).station;
    await save(world.fjell, { name: 'B', externalId: 'b' });
    expect(await refusal({ name: 'B', externalId: 'a' })).toEqual(['DUPLICATE name']);
    expect(await refusal({ name: 'B', externalId: 'c' })).toEqual(['DUPLICATE name']);
    expect(await refusal({ stationId: id, name: 'A', externalId: 'b' })).toEqual(['DUPLICATE externalId']);
    expect(await refusal({ name: 'C', externalId: ' ' })).toEqual(['INVALID externalId']);
    const theirs = await save(world.kyst, { name: 'A', externalId: 'a', cells: [lteCell({ centreMHz: 1870 })] });
    expect(await refusal({ stationId: theirs.station.id, name: 'Taken' })).toEqual(['NOT_FOUND stationId']);
    const { errors } = await world.norway.send('{ station(externalId: "a") { id } }');
    expect(errors?.[0].message).toMatch(/Several holders/);
  });

  test('a cell keeps its id under a new name, if it is otherwise the same or names its former self', async () => {
    const old = await coordinated('Cells', { cells: [lteCell({ name: 'a' }), lteCell({ name: 'b', pci: 11 })] });
    const cells = [lteCell({ name: 'x', pci: 11 }), lteCell({ name: 'y' })];
    const { station } = await save(world.fjell, { stationId: old.id, name: 'Cells', cells });
    expect([idsOf(station.cells), statuses(station)]).toEqual([
      idsOf(old.cells).reverse(),
      ['COORDINATED', 'COORDINATED'],
    ]);
    const retuned = [lteCell({ name: 'z', formerName: 'y', pci: 12 }), lteCell({ name: 'new', pci: 13 })];
    for (let attempt = 0; attempt < 2; attempt++) {
      const ids = idsOf((await save(world.fjell, { name: 'Cells', cells: retuned })).station.cells);
      expect(ids.map((id) => idsOf(old.cells).indexOf(id))).toEqual([0, -1]);
    }
    expect(await refusal({ name: 'Cells', cells: [lteCell({ name: 'q', formerName: 'typo' })] })).toEqual([
      'NOT_FOUND cells.0.formerName',
    ]);
  });
});

describe('covers', () => {
  test('a save says which are lost and why, and which statuses flip', async () => {
    const cells = [1, 2, 3, 4].map((pci) => lteCell({ name: `c${pci}`, pci }));
    await coordinated('Losing', { cells });
    const next = [
      { ...cells[0], erpDbw: 26 },
      { ...cells[1], antenna: { heightM: 31 } },
      { ...cells[2], erpDbw: 24 },
    ];
    const { changes } = await save(world.fjell, { name: 'Losing', cells: next });
    const cover = {
      station: 'Losing',
      cover: { kind: 'CASE' },
      reference: expect.stringMatching(/^NO-2026-/),
      pending: false,
      maxErpDbw: 25,
    };
    expect(changes.lostCovers).toEqual([
      { ...cover, cell: 'c1', cause: 'POWER_RAISED' },
      { ...cover, cell: 'c2', cause: 'CELL_CHANGED' },
      { ...cover, cell: 'c4', cause: 'CELL_REMOVED' },
    ]);
    expect(changes.flips.map(({ cell, before, after }) => `${cell} ${before} ${after}`).sort()).toEqual([
      'c1 COORDINATED COORDINATION_REQUIRED',
      'c2 COORDINATED COORDINATION_REQUIRED',
    ]);
    const undone = (await save(world.fjell, { name: 'Losing', cells: cells.slice(0, 3) })).changes;
    expect([undone.lostCovers, undone.flips.map(({ after }) => after)]).toEqual([[], ['COORDINATED', 'COORDINATED']]);
  });

  test('one that a case has yet to give is named too', async () => {
    await sendCase(world, idsOf((await save(world.fjell, { name: 'Waiting' })).station.cells));
    const { changes } = await save(world.fjell, { name: 'Waiting', cells: [lteCell({ erpDbw: 26 })] });
    expect(changes).toMatchObject({ flips: [], lostCovers: [{ pending: true }] });
  });

  test.each([
    [1e-14, 1e-12, 'COORDINATED'],
    [2e-7, 2e-5, 'COORDINATED'],
    [1e-6, 0, 'COORDINATION_REQUIRED'],
    [0, 1e-4, 'COORDINATION_REQUIRED'],
  ])('a difference of %d° and %d dB leaves the cell %s', async (deg, more, status) => {
    const name = `Noise ${deg} ${more}`;
    const cell = (by: number) =>
      lteCell({ erpDbw: 25 + by, antenna: { heightM: 30 + by, effectiveHeightsM: [40 - by] } });
    const old = await coordinated(name, { cells: [cell(0)] });
    const location = { ...old.location, longitude: old.location.longitude + deg };
    const { station } = await save(world.fjell, { name, location, cells: [cell(more)] });
    expect(statuses(station)).toEqual([status]);
    if (status === 'COORDINATED') expect([station.location, station.cells[0].erpDbw]).toEqual([old.location, 25]);
  });

  test('a cell shows its open and successful cases, with the conditions that are about it', async () => {
    const cells = [lteCell(), lteCell({ pci: 11 })];
    const [, id] = idsOf((await save(world.fjell, { name: 'Cases', cells })).station.cells);
    const casesOn = async (on?: string) => {
      const { node } = await world.fjell.run(ops.PortalCellCasesDocument, { id, on });
      return node && 'cases' in node ? node.cases : [];
    };
    await world.sweden.act(ops.ReplyToCaseDocument, {
      caseId: await sendCase(world, [id]),
      answer: 'REFUSE',
      comment: 'No',
    });
    const ids = idsOf((await save(world.fjell, { name: 'Cases', cells })).station.cells);
    const own = [
      { cellNumber: 2, maxErpDbw: 23, validTo: null },
      { cellNumber: null, maxErpDbw: null, validTo: '2026-12-31' },
    ];
    const caseId = await agreedCase(world, ids, [{ cellNumber: 1, maxErpDbw: 20 }, ...own]);
    const part = { coordinationCase: { id: caseId }, state: 'AGREED_WITH_CONDITIONS', cellNumber: 2, conditions: own };
    expect(await casesOn()).toEqual([
      { ...part, maxErpDbw: 23, validTo: '2026-12-31', changedSinceSubmitted: false, covers: false },
    ]);
    await save(world.fjell, { name: 'Cases', cells: [cells[0], { ...cells[1], erpDbw: 23 }] });
    expect([await casesOn(), await casesOn('2027-01-01')]).toMatchObject([[{ covers: true }], [{ covers: false }]]);
    await save(world.fjell, { name: 'Cases', cells: [cells[0], lteCell({ pci: 12 })] });
    await sendCase(world, [id]);
    expect(await casesOn()).toMatchObject([
      { state: 'AWAITING_REPLY', maxErpDbw: 25, changedSinceSubmitted: false, covers: false },
      { ...part, changedSinceSubmitted: true },
    ]);
  });
});
