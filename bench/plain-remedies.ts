// The yardstick for a plan: every tilt and azimuth run in full, with none of the plan's code or shortcuts.
import { judge } from '../src/engine/agreement/judge';
import { jurisdictionIn, type Situation } from '../src/engine/agreement/limits';
import { fieldsAtPoints } from '../src/engine/detail';
import { computeExposures } from '../src/engine/exposure';
import { destination } from '../src/engine/geography/geodesy';
import { countryAt } from '../src/engine/geography/geography';
import type { Cell, Location, Terrain } from '../src/engine/types';

export interface PlainSite {
  location: Location;
  situation: Situation;
  terrain?: Terrain;
}

export function plainVerdict({ location, situation, terrain }: PlainSite, cell: Cell): ReturnType<typeof judge> {
  const site = { country: situation.country, location, cells: [cell] };
  return judge({ cell }, computeExposures(site, jurisdictionIn(situation, cell).setting, terrain)[0], situation);
}

/** Gives the lost share of each changed form of the cell. */
export function plainLoss({ location, situation, terrain }: PlainSite, cell: Cell): (forms: Cell[]) => number[] {
  const { country } = situation;
  const neededDbuVm = -110 + 77.2 + 20 * Math.log10(cell.centreMHz) + 10 * Math.log10(60 * cell.bandwidthMHz);
  const setting = { linesKm: [0], receiver: { heightM: 1.5, timePercent: 50 } };
  const all = [];
  for (let km = 0.2; km <= 35; km *= 1.06) {
    for (let bearingDeg = 0; bearingDeg < 360; bearingDeg += 4)
      all.push({ location: destination(location, bearingDeg, km), receiverHeightM: 1.5, weight: km * km });
  }
  const [before] = fieldsAtPoints({ country, location, cells: [cell] }, setting, all, terrain);
  const served = all.filter((point, at) => before[at] >= neededDbuVm && countryAt(point.location) === country);
  const whole = served.reduce((sum, { weight }) => sum + weight, 0);
  return (cells) =>
    fieldsAtPoints({ country, location, cells }, setting, served, terrain).map(
      (fields) =>
        served.reduce((sum, { weight }, at) => sum + (fields[at] < neededDbuVm ? weight : 0), 0) / (whole || 1),
    );
}

/** The least lost share of a cell that is alone on its antenna, with no margin and with that PCI, if it helps. */
export function plainLeastLoss(site: PlainSite, cell: Cell, preferentialPci: number): number {
  const { antenna } = cell;
  const tiltField = antenna.pattern ? 'mechanicalTiltDeg' : 'downtiltDeg';
  const forms: Cell[] = [];
  for (let turnDeg = -30; turnDeg <= 30; turnDeg += 5) {
    for (let tiltDeg = 0; tiltDeg <= 6; tiltDeg++) {
      const azimuthDeg = ((antenna.azimuthDeg as number) + turnDeg + 360) % 360;
      const aimed = { ...antenna, azimuthDeg, [tiltField]: (antenna[tiltField] ?? 0) + tiltDeg };
      const form = { ...cell, pci: preferentialPci, antenna: aimed };
      forms.push({ ...form, erpDbw: cell.erpDbw + Math.min(0, plainVerdict(site, form).marginDb ?? 0) });
    }
  }
  return Math.min(...plainLoss(site, cell)(forms));
}
