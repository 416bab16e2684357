import { plainVerdict } from '../../../bench/plain-remedies';
import { AGREEMENT_2016 } from '../../../src/engine/agreement/agreement';
import type { Situation } from '../../../src/engine/agreement/limits';
import type { Antenna, Carrier, Cell, Terrain } from '../../../src/engine/types';

export const LTE = { technology: 'LTE', centreMHz: 1815, bandwidthMHz: 10 } as const;
export const GSM = { ...LTE, technology: 'GSM' } as const;
export const SECTOR: Antenna = {
  heightM: 40.5,
  azimuthDeg: 90,
  beamwidthDeg: 65,
  verticalBeamwidthDeg: 7,
  downtiltDeg: 1.2,
};
/** West of the border at Kongsvinger. */
export const KONGSVINGER = { latitude: 60.2, longitude: 12.35 };
export const TODAY = '2026-01-01';

export const HILLS: Terrain = {
  heightM: (latitude, longitude) => 200 + 40 * Math.sin(60 * latitude) * Math.cos(35 * longitude),
  describeGap: () => 'none',
};

const cut = (lossAt: (offDeg: number) => number) =>
  Array.from({ length: 360 }, (_, at) => lossAt(((at + 180) % 360) - 180));
/** The upper side lobe comes down onto the horizon at 8° of tilt, so more tilt is not always better. */
export const LOBED = {
  horizontalLossDb: cut((offDeg) => Math.min(12 * (offDeg / 65) ** 2, 30)),
  verticalLossDb: cut((offDeg) => Math.min(12 * (offDeg / 7) ** 2, 1 + (offDeg + 8) ** 2, 25)),
};

export const facing = (neighbourUses: Carrier[], rest: Partial<Situation> = {}): Situation => ({
  on: TODAY,
  today: TODAY,
  agreements: [AGREEMENT_2016],
  country: 'NO',
  neighbourUses,
  ...rest,
});

/** A cell at Kongsvinger, with the power that puts it so far over its limit. */
export function cellOverBy(overDb: number, situation: Situation, changes: Partial<Cell> = {}, terrain?: Terrain): Cell {
  const cell: Cell = { ...LTE, erpDbw: 20, antenna: SECTOR, ...changes };
  const { marginDb } = plainVerdict({ location: KONGSVINGER, situation, terrain }, cell);
  return { ...cell, erpDbw: cell.erpDbw + marginDb! + overDb };
}
