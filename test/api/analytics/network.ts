import { Dice } from '../../../bench/cells';
import { destination } from '../../../src/engine/geography/geodesy';
import { countryAt, pointOnBorder } from '../../../src/engine/geography/geography';
import type { Country } from '../../../src/engine/types';
import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { declareUse, GSM, LTE, lteCell, saveStation, startWorld } from '../../support/world';

export const CHANGE_DAY = '2026-09-01';
export const ARRANGEMENT_ENDS = '2026-06-30';

function place(dice: Dice, country: Country) {
  for (;;) {
    const location = destination(pointOnBorder(dice.pick([300, 1300])), dice.between(0, 360), dice.between(1, 9) ** 2);
    if (countryAt(location) === country) return location;
  }
}

function cellsOf(dice: Dice, centresMHz: number[]) {
  // Given heights make a pass firm, unless the neighbour's use is unknown.
  const antenna = { heightM: 30, effectiveHeightsM: dice.pick([null, [40]]) };
  return Array.from({ length: dice.whole(1, 3) }, () =>
    lteCell({
      centreMHz: dice.pick(centresMHz),
      erpDbw: dice.whole(10, 35),
      antenna,
      ...dice.pick<Partial<ops.CellInput>>([
        { pci: 10 },
        { pci: 200 },
        { pci: null },
        { pci: 10 },
        { technology: 'NR' },
        { technology: 'GSM', bandwidthMHz: 0.2, pci: null },
      ]),
    }),
  );
}

export const singleVerdicts = async (client: Client, on?: string, filter?: ops.StationFilter) =>
  (await client.run(ops.SingleVerdictsDocument, { on, filter: { ...filter, on } })).stations.nodes;

export async function singleCells(client: Client, on?: string) {
  return (await singleVerdicts(client, on)).flatMap((station) =>
    station.cells.map(({ verdict, ...cell }) => ({ ...cell, ...verdict!, station })),
  );
}

/** Stations of every status, with a planned change, an agreed case, and an arrangement that ends before the change. */
export async function startNetwork() {
  const world = await startWorld();
  const { fjell, kyst, skog, norway, sweden } = world;
  const dice = new Dice(11);
  const gsm = await declareUse(skog, GSM);
  await declareUse(skog, { ...LTE, centreMHz: 1817.5 });
  await declareUse(fjell, { ...LTE, centreMHz: 1817.5 });
  await skog.act(ops.PlanChangeDocument, { retiredUseIds: [gsm.id], newUses: [LTE], effectiveOn: CHANGE_DAY });
  for (const [holder, country, count, centresMHz] of [
    [fjell, 'NO', 70, [1812.5, 1817.5]],
    [kyst, 'NO', 20, [1870]],
    [skog, 'SE', 30, [1812.5, 1817.5]],
  ] as const) {
    for (let at = 0; at < count; at++)
      await saveStation(holder, `${holder.code} ${at}`, place(dice, country), cellsOf(dice, [...centresMHz]));
  }
  const over = (await singleCells(fjell))
    .filter(({ status }) => status === 'COORDINATION_REQUIRED')
    .map(({ id }) => id);
  const caseId = (await fjell.act(ops.SubmitCaseDocument, { cellIds: over.slice(0, 2) })).coordinationCase.id;
  await norway.act(ops.SendCaseDocument, { caseId });
  await sweden.act(ops.ReplyToCaseDocument, { caseId, answer: 'AGREE' });
  const terms = {
    partnerHolderId: skog.id,
    lowMHz: 1810,
    highMHz: 1820,
    cellIds: over.slice(2, 8),
    validTo: ARRANGEMENT_ENDS,
  };
  const arrangementId = (await fjell.act(ops.ProposeArrangementDocument, terms)).arrangement.id;
  await skog.act(ops.AcceptArrangementDocument, { arrangementId });
  for (const administration of [norway, sweden])
    await administration.act(ops.ApproveArrangementDocument, { arrangementId });
  return { ...world, gsmId: gsm.id, arrangementId };
}

export type Network = Awaited<ReturnType<typeof startNetwork>>;
